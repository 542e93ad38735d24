"""Beta-hairpins: two antiparallel DSSP bridges in a row, closed by a short loop."""

import mdtraj
import numpy as np

from .backbone_bonds import BackboneBonds
from .residues import chain_numbers, inner_mask, labels

_LOOP_LENGTHS = range(2, 7)
# The bonds (CO, NH) that a bridge between i and j can have, as offsets from them: two direct ones, or two flanking.
_DIRECT = (((0, 0), (1, 0)), ((1, 0), (0, 0)))
_FLANKING = (((0, -1), (1, 1)), ((1, -1), (0, 1)))


class Hairpins:
    """Each candidate is a pair of residues i and j that close a loop. It needs the bridges i, j and i - 1, j + 1."""

    def __init__(self, topology: mdtraj.Topology) -> None:
        self._bonds, self._chain, inner = BackboneBonds(topology), chain_numbers(topology), inner_mask(topology)
        ends = [(i, i + loop + 1) for loop in _LOOP_LENGTHS for i in range(1, len(inner) - loop - 2)]
        self._ends = np.array([(i, j) for i, j in ends if inner[i - 1 : j + 2].all()], int).reshape(-1, 2)
        bridges = np.stack([self._ends, self._ends + [-1, 1]])
        needed = np.array(
            [[[bridges[..., end] + offset for end, offset in bond] for bond in kind] for kind in (_DIRECT, _FLANKING)]
        )
        needed = np.moveaxis(needed, 2, -1)
        self._pairs, places = np.unique(needed.reshape(-1, 2), axis=0, return_inverse=True)
        self._places = places.reshape(needed.shape[:-1])

    def __len__(self) -> int:
        return len(self._ends)

    def middles(self, frames: mdtraj.Trajectory) -> np.ndarray:
        """Whether a hairpin has its middle at each half step along the residues, as (frames, 2 N - 1).

        The middle, (i + j) / 2, names the register of the strands, and stays when the loop opens by a bridge.
        """
        bonds = np.ascontiguousarray(self._bonds.formed(frames, self._pairs).T)
        bridges = bonds[self._places].all(axis=1).any(axis=0)
        middles = np.zeros((2 * len(self._chain) - 1, frames.n_frames), bool)
        for middle, present in zip(self._ends.sum(axis=1), np.logical_and.reduce(bridges), strict=True):
            middles[middle] |= present
        return middles.T

    def fraction(self, middles: np.ndarray) -> np.ndarray:
        """The share of chains that hold a hairpin, for each frame."""
        owner = np.repeat(self._chain, 2)[:-1]
        return np.mean([middles[:, owner == chain].any(axis=1) for chain in np.unique(owner)], axis=0)


def middle_labels(topology: mdtraj.Topology) -> list[str]:
    """A residue, such as A8, or two with the middle between them, such as G6-G7."""
    names = labels(topology)
    return ["-".join(names[half // 2 : (half + 1) // 2 + 1]) for half in range(2 * len(names) - 1)]
