"""The energy of one sequence on the lattice, as the plain arrays that both engines read.

Arrays count residues, without the dummy beads. Lengths are in lattice units, and energies in kJ/mol with their weights.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..molecule.lattice.grid import Lattice

TERMS = (
    "pair", "stiffness", "packing_map", "structure_bias", "hydrogen_bond", "short_range", "surface", "multibody"
)  # fmt: skip
CHIRAL = 3  # the separation whose distance has a sign


class StructureBias(NamedTuple):
    """Limits of the squared distance over four bonds, and of the product of two bonds. None is included."""

    strength: float
    helix_below: float
    strand_above: float
    strand_below: float
    product: float


@dataclass(frozen=True, eq=False)
class Packing:
    """Which residues touch, and how much of each other's surface they cover."""

    reach2: np.ndarray  # (n, n): residues are in contact below this squared distance, which is 0 if they never are
    alpha_distances: np.ndarray  # (n,): from a bead to its alpha carbon
    alpha_reach2: np.ndarray  # (n,): an alpha carbon covers a bead below this squared distance
    narrow: np.ndarray  # (n, n): 1 where a contact covers as little as an alpha carbon does, else 0
    cover: np.ndarray  # (2, side, side, side): the covered points as bits, by `narrow` and by offset from the middle


@dataclass(frozen=True, eq=False)
class Potential:
    lattice: Lattice
    packing: Packing
    core2: np.ndarray  # (n, n): a contact repels below this squared distance
    repulsion: float
    pair: np.ndarray  # (2, n, n): for antiparallel and for parallel contacts
    stiffness: np.ndarray  # (n, 2): the factor of max(0, w_i . w_i+4), if those residues are compact and if expanded
    packing_map: float
    structure_bias: StructureBias
    hydrogen_bond: float
    hydrogen_length: float  # of h, across the chain's plane
    hydrogen_reach2: np.ndarray  # (n, n): h finds a residue below this squared distance from its tip
    short_edges: tuple[np.ndarray, ...]  # for each separation from 1, the distances that divide its bins
    short_range: tuple[np.ndarray, ...]  # for each separation, (n - separation, bins)
    surface: np.ndarray  # (n, points + 1): by the number of covered points
    multibody: np.ndarray  # (n, most + 1, most + 1): by the numbers of antiparallel and of parallel contacts
