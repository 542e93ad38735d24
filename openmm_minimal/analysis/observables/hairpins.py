"""Beta-hairpins: two antiparallel DSSP bridges in a row, closed by a short loop."""

import mdtraj
import numpy as np

from .backbone_bonds import BackboneBonds
from .residues import chain_numbers, labels, shifted

_LOOP_LENGTHS = range(2, 7)
# The bonds (CO, NH) that a bridge between i and j can have, as offsets from them: two direct ones, or two flanking.
_DIRECT = (((0, 0), (1, 0)), ((1, 0), (0, 0)))
_FLANKING = (((0, -1), (1, 1)), ((1, -1), (0, 1)))


class Hairpins:
    """Each candidate is a pair of residues i and j that close a loop. It needs the bridges i, j and i - 1, j + 1."""

    def __init__(self, topology: mdtraj.Topology) -> None:
        self._bonds, self._chain = BackboneBonds(topology), chain_numbers(topology)
        after = {steps: shifted(topology, steps) for steps in range(-2, _LOOP_LENGTHS.stop + 3)}
        lengths = np.bincount(self._chain)[self._chain]
        # In a ring, the outer bridge needs a loop on its other side too.
        starts = {
            loop: np.flatnonzero((after[-2] >= 0) & (after[loop + 3] >= 0) & (lengths >= loop + 6))
            for loop in _LOOP_LENGTHS
        }
        self._middles = np.concatenate([2 * after[(n + 1) // 2][i] + (n + 1) % 2 for n, i in starts.items()])
        self._count = len(middle_labels(topology))

        def residues(end: int, offset: int, bridge: int) -> np.ndarray:
            return np.concatenate([after[(n + 1 + bridge if end else -bridge) + offset][i] for n, i in starts.items()])

        needed = np.array(
            [
                [[np.column_stack([residues(*end, bridge) for end in bond]) for bridge in (0, 1)] for bond in kind]
                for kind in (_DIRECT, _FLANKING)
            ]
        )
        self._pairs, places = np.unique(needed.reshape(-1, 2), axis=0, return_inverse=True)
        self._places = places.reshape(needed.shape[:-1])

    def __len__(self) -> int:
        return len(self._middles)

    def middles(self, frames: mdtraj.Trajectory) -> np.ndarray:
        """Whether a hairpin has its middle at each half step along the residues, as (frames, `middle_labels`).

        The middle, (i + j) / 2, names the register of the strands, and stays when the loop opens by a bridge.
        """
        bonds = np.ascontiguousarray(self._bonds.formed(frames, self._pairs).T)
        bridges = bonds[self._places].all(axis=1).any(axis=0)
        middles = np.zeros((self._count, frames.n_frames), bool)
        for middle, present in zip(self._middles, np.logical_and.reduce(bridges), strict=True):
            middles[middle] |= present
        return middles.T

    def fraction(self, middles: np.ndarray) -> np.ndarray:
        """The share of chains that hold a hairpin, for each frame."""
        owner = np.repeat(self._chain, 2)[: self._count]
        return np.mean([middles[:, owner == chain].any(axis=1) for chain in np.unique(owner)], axis=0)


def middle_labels(topology: mdtraj.Topology) -> list[str]:
    """A residue, such as A8, or two with the middle between them, such as G6-G7."""
    names, following = labels(topology), shifted(topology, 1)
    following = np.where(following < 0, np.arange(len(names)) + 1, following)
    pairs = [f"{name}-{names[k]}" if k < len(names) else None for name, k in zip(names, following, strict=True)]
    return [label for both in zip(names, pairs, strict=True) for label in both if label]
