"""Torsions measured from positions in which some atoms are missing (NaN)."""

from itertools import product

import numpy as np

from .bonds import BondGraph
from .tree import TorsionTree

# A hydrogen decides a torsion only where no heavy atom can.
_HYDROGEN_WEIGHT = 1e-3


def dihedrals(positions: np.ndarray, quartets: np.ndarray) -> np.ndarray:
    """The dihedral angle in radians for each row of four atom indices."""
    first, axis, last = np.diff(positions[quartets], axis=1).transpose(1, 0, 2)
    near, far = np.cross(first, axis), np.cross(axis, last)
    return np.arctan2(np.linalg.norm(axis, axis=1) * (first * far).sum(axis=1), (near * far).sum(axis=1))


def measure_torsions(tree: TorsionTree, positions: np.ndarray, defaults: np.ndarray) -> np.ndarray:
    """Each free torsion, averaged over the dihedrals about its bond, or its default where none can be measured."""
    graph = BondGraph(tree.topology, without=tree.closing_bonds)
    rows = [
        (index, first, near, far, last)
        for index, (near, far) in enumerate(torsion.axis for torsion in tree.torsions)
        if near >= 0
        for first, last in product(graph.neighbours[near], graph.neighbours[far])
        if first != far and last != near
    ]
    table = np.array(rows, int).reshape(-1, 5)
    owners, quartets = table[:, 0], table[:, 1:]
    turns = dihedrals(positions, quartets) - dihedrals(tree.positions(defaults), quartets)
    weights = np.array([_HYDROGEN_WEIGHT if graph.symbol(atom) == "H" else 1.0 for atom in range(tree.n_atoms)])
    sums = np.zeros(len(defaults), complex)
    np.add.at(sums, owners, np.nan_to_num(weights[quartets].prod(axis=1) * np.exp(1j * turns)))
    return defaults + np.angle(sums)
