"""Small-angle X-ray scattering by Debye's (1915) formula, I(q) = Σ f_i f_j sin(q r_ij) / (q r_ij).

Each residue or cap is one scatterer, at the centre of its heavy atoms or beads and as strong as their number. All share
a Gaussian form factor as wide as the frame's mean residue, which makes the Guinier radius that of the heavy atoms.
The displaced water, the hydration shell and interference between chains are left out.
"""

import mdtraj
import numpy as np

from .distances import distances, distant_pairs
from .residues import heavy_atoms

WAVENUMBERS = np.arange(21) / 5  # in 1/nm. Beyond 4, the atoms within a residue matter.

_BIN = 0.005  # nm
_PAIRS_AT_ONCE = 250_000
_MOST_FRAMES = 500


def scattering(frames: mdtraj.Trajectory, wavenumbers: np.ndarray = WAVENUMBERS) -> np.ndarray:
    """I(q) / I(0), as (frames, wavenumbers). The intensities of several chains add."""
    atoms = heavy_atoms(frames.topology)
    residue, chain = np.array([(a.residue.index, a.residue.chain.index) for a in frames.topology.atoms])[atoms].T
    intensity, forward = np.zeros((frames.n_frames, len(wavenumbers))), 0
    for own in (chain == index for index in np.unique(chain)):
        sizes = np.unique(residue[own], return_counts=True)[1]
        step = int(np.clip(_PAIRS_AT_ONCE // len(sizes) ** 2, 1, _MOST_FRAMES))
        for part in (slice(first, first + step) for first in range(0, frames.n_frames, step)):
            intensity[part] += _debye(frames.xyz[part, atoms[own]], sizes, wavenumbers)
        forward += sizes.sum() ** 2
    return (intensity / forward).astype(np.float32)


def _debye(xyz: np.ndarray, sizes: np.ndarray, q: np.ndarray) -> np.ndarray:
    """The pairs are summed as a histogram of their distances, which costs the same for any number of wavenumbers."""
    centres = np.add.reduceat(xyz, np.cumsum(sizes) - sizes, axis=1) / sizes[:, None].astype(np.float32)
    spread = np.square(xyz - np.repeat(centres, sizes, axis=1)).sum(axis=(1, 2)) / sizes.sum()
    pairs = distant_pairs(len(sizes), 1)
    bins = np.rint(distances(centres, pairs) / _BIN).astype(int)
    count = bins.max(initial=0) + 1
    strengths = np.tile(2.0 * sizes[pairs].prod(axis=1), len(xyz))
    histograms = np.bincount((bins + count * np.arange(len(xyz))[:, None]).ravel(), strengths, count * len(xyz))
    cross = histograms.reshape(len(xyz), count) @ np.sinc(np.outer(_BIN * np.arange(count), q) / np.pi)
    return (np.square(sizes).sum() + cross) * np.exp(-np.outer(spread, q**2) / 3)
