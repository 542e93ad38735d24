"""Contacts between side chains, each taken as one point (Kolinski, Ilkowski and Skolnick, 1999)."""

import math
from typing import NamedTuple

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from .distances import distances, distant_pairs
from .residues import amino_acids, atom_indices, is_one_ring, labels

DEFAULT_CUTOFF = 0.65
FEWEST_NATIVE = 3
LEAST_SEPARATION = 3
MAIN_CHAIN = {"N", "CA", "C", "O", "OXT"}


class SideChains:
    """`cutoffs` is a model's own rule, in nm for each two residues. Residues are numbered as in `amino_acids`."""

    def __init__(self, topology: mdtraj.Topology, cutoffs: np.ndarray | None = None) -> None:
        groups = [_side_chain(residue) for residue in amino_acids(topology)]
        self.own_rule, self._labels, self._ring = cutoffs is not None, labels(topology), is_one_ring(topology)
        self._atoms, self._sizes = np.concatenate(groups), np.array([len(group) for group in groups])
        self._cutoffs = np.broadcast_to(DEFAULT_CUTOFF if cutoffs is None else cutoffs, (len(groups),) * 2)

    @property
    def pairs(self) -> np.ndarray:
        """The residues of one chain that can make a contact."""
        return distant_pairs(len(self._sizes), LEAST_SEPARATION, self._ring)

    def centres(self, xyz: np.ndarray) -> np.ndarray:
        """As (frames, residues, 3)."""
        sums = np.add.reduceat(xyz[:, self._atoms], np.cumsum(self._sizes) - self._sizes, axis=1)
        return sums / self._sizes[:, None].astype(np.float32)

    def touching(self, xyz: np.ndarray, pairs: np.ndarray, box: np.ndarray | None = None) -> np.ndarray:
        """As (frames, pairs). A side chain with an unknown position touches nothing."""
        return distances(self.centres(xyz), pairs, box) < self._cutoffs[pairs[:, 0], pairs[:, 1]]

    def frequent_pairs(self, xyz: np.ndarray) -> np.ndarray:
        """The pairs that touch in more than half of the frames."""
        pairs = self.pairs
        pieces = np.array_split(xyz, 1 + len(xyz) * len(pairs) // 10**7)
        return pairs[2 * sum(self.touching(piece, pairs).sum(axis=0) for piece in pieces) > len(xyz)]

    def names(self, pairs: np.ndarray) -> list[str]:
        return [f"{self._labels[one]}-{self._labels[other]}" for one, other in pairs]


class NativeContacts(NamedTuple):
    """`source` is where the (pairs, 2) residues touch: in the "native", the "model"'s reference or a "cluster"."""

    pairs: np.ndarray
    source: str

    @property
    def folded_from(self) -> int:
        """A chain with at least so many is folded."""
        return math.ceil(len(self.pairs) / 2)

    @property
    def unfolded_to(self) -> int:
        """A chain with at most so many is unfolded."""
        return len(self.pairs) // 5


def _side_chain(residue: Residue) -> list[int]:
    """The heavy atoms or the bead off the main chain, or else CA."""
    heavy = [atom for atom in residue.atoms if atom.element != mdtraj.element.hydrogen]
    return [atom.index for atom in heavy if atom.name not in MAIN_CHAIN] or [atom_indices(residue)["CA"]]
