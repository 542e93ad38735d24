"""Atoms that lie so close that their repulsion swamps every other energy."""

from typing import NamedTuple

import numpy as np
from openmm import app

from .bonds import BondGraph
from .periodic import Cell, close_pairs

# In nm, for pairs with no, one and two hydrogens. All lie well below a hydrogen bond or a disulfide bond.
_LIMITS = np.array([0.19, 0.13, 0.1])


class Overlap(NamedTuple):
    one: app.Atom
    other: app.Atom
    distance: float  # nm


def closest_overlap(topology: app.Topology, positions: np.ndarray, across_cube: float | None = None) -> Overlap | None:
    """The pair that is closest for its kind of atoms, among those more than two bonds apart.

    With `across_cube`, the side of a periodic box, only pairs of an atom and another's image count.
    """
    graph = BondGraph(topology)
    cell = None if across_cube is None else Cell(across_cube * np.eye(3))
    one, other, distances, images = close_pairs(positions, _LIMITS.max(), cell)
    hydrogens = np.array([graph.symbol(atom) == "H" for atom in range(len(positions))], int)
    shares = distances / _LIMITS[hydrogens[one] + hydrogens[other]]
    counted = (shares < 1) & (cell is None or images.any(axis=1))
    for pair in sorted(np.flatnonzero(counted), key=lambda pair: shares[pair]):
        around_one, around_other = ({atom, *graph.neighbours[atom]} for atom in (one[pair], other[pair]))
        if cell is not None or not around_one & around_other:
            return Overlap(graph.atoms[one[pair]], graph.atoms[other[pair]], float(distances[pair]))
    return None
