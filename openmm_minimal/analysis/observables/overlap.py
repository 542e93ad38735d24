"""The overlap chi with a fold (Eq. 30 of van Giessen and Straub, 2006, scaled so that the fold itself has 1)."""

import mdtraj
import numpy as np

from ...storage import Native
from .distances import distances, distant_pairs
from .residues import amino_acids, atoms_named, is_one_ring

_TOLERANCE = 0.05
_LEAST_SEPARATION = 3


class Overlap:
    """Over the CA atoms of one chain that the fold has."""

    def __init__(self, topology: mdtraj.Topology, fold: Native) -> None:
        alphas = atoms_named(amino_acids(topology), "CA")
        pairs = alphas[distant_pairs(len(alphas), _LEAST_SEPARATION, is_one_ring(topology))]
        self._pairs = pairs[np.isin(pairs, fold.atoms).all(axis=1)]
        self._alphas, xyz = alphas, all_positions(topology, fold)
        self._lengths, self._chiralities = (
            distances(xyz, self._pairs)[0],
            np.nan_to_num(_chiralities(xyz[:, alphas])[0]),
        )

    def of(self, frames: mdtraj.Trajectory) -> np.ndarray | None:
        """The share of CA distances within 0.05 nm of the fold's, for each frame. None without any such pair."""
        if not len(self._pairs):
            return None
        return (np.abs(distances(frames.xyz, self._pairs) - self._lengths) < _TOLERANCE).mean(axis=1)

    def mirrored(self, frames: mdtraj.Trajectory) -> np.ndarray:
        """Whether each frame has the opposite handedness to the fold. A mirror image has an overlap of 1."""
        return _chiralities(frames.xyz[:, self._alphas]) @ self._chiralities < 0


def _chiralities(alphas: np.ndarray) -> np.ndarray:
    """The triple product of each three successive steps along the chain, which a mirror negates."""
    steps = np.diff(alphas, axis=1)
    return np.einsum("...k,...k", np.cross(steps[:, :-2], steps[:, 1:-1]), steps[:, 2:])


def all_positions(topology: mdtraj.Topology, fold: Native) -> np.ndarray:
    """A fold as one frame, (1, atoms, 3), with NaN for the atoms that it lacks."""
    xyz = np.full((1, topology.n_atoms, 3), np.nan, np.float32)
    xyz[0, fold.atoms] = fold.positions
    return xyz
