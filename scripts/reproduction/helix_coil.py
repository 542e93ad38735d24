"""The helix by the definitions of van Giessen and Straub (2006), where they differ from those of a run's summary."""

import math

import mdtraj
import numpy as np
from scipy.optimize import brentq, least_squares

# In nm. The paper does not say when a bond counts; here the attraction of C and N is down to a tenth.
BOND_LENGTH = 0.5
_LARGEST_LOG = 12.0


def helical_bonds(frames: mdtraj.Trajectory) -> np.ndarray:
    """N_H of Eq. 32, from the model's own sites: C(i) with N(i + 4)."""
    carbons, nitrogens = (frames.topology.select(f"name {name}") for name in ("C", "N"))
    return (mdtraj.compute_distances(frames, np.column_stack([carbons[:-4], nitrogens[4:]])) < BOND_LENGTH).sum(axis=1)


def helical_rows(frames: mdtraj.Trajectory, window: list[list[float]]) -> np.ndarray:
    """The number of rows of consecutive residues in the helical window, however short."""
    angles = np.degrees([mdtraj.compute_phi(frames)[1][:, :-1], mdtraj.compute_psi(frames)[1][:, 1:]])
    low, high = np.transpose(window)[..., None, None]
    helical = ((low < angles) & (angles < high)).all(axis=0)
    return (np.diff(helical.astype(int), axis=1, prepend=0) == 1).sum(axis=1)


def ring_distribution(sites: int, s: float, sigma: float) -> np.ndarray:
    """The probability of each number of helical sites under Eqs. 35 and 36, whose Q is that of a closed ring."""
    counts = np.arange(1, sites)
    mixed = [
        sum(sites / j * math.comb(k - 1, j - 1) * math.comb(sites - k - 1, j - 1) * sigma**j for j in range(1, k + 1))
        for k in counts
    ]
    weights = np.array([1, *mixed, 1]) * s ** np.arange(sites + 1.0)
    return weights / weights.sum()


def ring_s(sites: int, sigma: float, helicity: float) -> float:
    """The s with which Eq. 33 gives a helicity, for a known sigma."""
    if not 0 < helicity < 1:
        return math.nan
    shares = np.linspace(0, 1, sites + 1)

    def miss(log_s: float) -> float:
        return ring_distribution(sites, math.exp(log_s), sigma) @ shares - helicity

    return math.exp(brentq(miss, -5 * _LARGEST_LOG, _LARGEST_LOG))


def ring_sigma(sites: int, helicity: float, mixing: float) -> float:
    """One helicity cannot fix both s and sigma. The second condition is `mixing`, the mean of θ (1 - θ) over frames."""
    if not (0 < helicity < 1 and mixing > 0):
        return math.nan
    shares = np.linspace(0, 1, sites + 1)

    def miss(log_sigma: np.ndarray) -> float:
        sigma = math.exp(log_sigma[0])
        return math.log(ring_distribution(sites, ring_s(sites, sigma, helicity), sigma) @ (shares - shares**2) / mixing)

    return math.exp(least_squares(miss, [-3.0], bounds=(-_LARGEST_LOG, _LARGEST_LOG / 2)).x[0])
