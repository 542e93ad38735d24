"""The parameters of Zimm and Bragg (1959) at each temperature, from the helical hydrogen bonds of one chain.

A bond weighs s after another bond, and sigma s otherwise. The most likely s and sigma are those with which a chain of
this length has the observed mean numbers of bonds and of segments of consecutive bonds.
"""

import numpy as np

from ..statistics.estimate import Estimate

_ITERATIONS = 40
_LONGEST_STEP = 1.0
_SOLVED = 1e-5
_DIFFERENCE = 1e-5


def mean_counts(sites: int, logs: np.ndarray) -> np.ndarray:
    """The mean numbers of bonds and of segments, as (..., 2), from ln s and ln sigma, as (..., 2)."""
    s, sigma = np.exp(logs[..., :1]), np.exp(logs[..., 1:])
    # The weights of chains that end without and with a bond, and the same sums times the two counts.
    coil, helix = np.ones_like(s), np.zeros_like(s)
    coil_counts = helix_counts = np.zeros_like(logs)
    for _ in range(sites):
        started, continued = sigma * s * coil, s * helix
        total = coil + helix + started + continued
        extended = sigma * s * coil_counts + s * helix_counts + started + continued * [1, 0]
        coil_counts, helix_counts = (coil_counts + helix_counts) / total, extended / total
        coil, helix = (coil + helix) / total, (started + continued) / total
    return coil_counts + helix_counts


def zimm_bragg(sites: int, bonds: Estimate, segments: Estimate) -> tuple[Estimate, Estimate]:
    """s and sigma, by Newton's method. They are NaN where no finite ones fit, as when no segment exceeds one bond.

    This solves all temperatures and replicates at once, where `scipy.optimize.root` would take thousands of calls.
    """
    wanted = np.stack([bonds.replicates, segments.replicates], axis=-1)
    possible = (wanted[..., 1] > 0) & (wanted[..., 0] > wanted[..., 1] * (1 + _SOLVED))
    logs, solution = np.zeros_like(wanted) + [0, -3], np.full_like(wanted, np.nan)
    for _ in range(_ITERATIONS):
        if not possible.any():
            break
        step = _newton_step(sites, logs[possible], wanted[possible])
        length = np.linalg.norm(step, axis=-1)
        logs[possible] += step / np.maximum(length / _LONGEST_STEP, 1)[:, None]
        solved = np.zeros_like(possible)
        solved[possible] = length < _SOLVED
        solution[solved] = np.exp(logs[solved])
        possible[possible] = length >= _SOLVED
    return bonds.derive(solution[..., 0]), bonds.derive(solution[..., 1])


def _newton_step(sites: int, logs: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    here, *beside = mean_counts(sites, logs + _DIFFERENCE * np.array([[0, 0], [1, 0], [0, 1]])[:, None])
    (a, c), (b, d) = ((counts - here).T / _DIFFERENCE for counts in beside)
    x, y = (wanted - here).T
    determinant = a * d - b * c
    step = np.array([d * x - b * y, a * y - c * x]) / np.where(determinant > 1e-8 * a * d, determinant, np.nan)
    return step.T
