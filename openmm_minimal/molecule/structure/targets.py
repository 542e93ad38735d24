"""Where a structure puts each atom of a torsion tree."""

import numpy as np
from openmm import app
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from ..bonds import BondGraph
from ..tree import TorsionTree
from .residues import Residue
from .symmetry import relabel_equivalent_atoms

# A hydrogen lies this far (nm) from its heavy atom, give or take the tolerance. The next heavy atom is at 0.2.
_HYDROGEN_BOND_LENGTH = 0.105
_TOLERANCE = 0.05


def heavy_atoms(tree: TorsionTree) -> np.ndarray:
    """A mask of the atoms other than hydrogen."""
    return np.array([atom.element is not app.element.hydrogen for atom in tree.topology.atoms()])


def target_positions(tree: TorsionTree, residues: list[Residue | None]) -> np.ndarray:
    """Positions in nm, with NaN for the atoms that the structure lacks. Atoms that the tree lacks are left out."""
    graph = BondGraph(tree.topology, without=tree.closing_bonds)
    targets = np.full((tree.n_atoms, 3), np.nan)
    for own, found in zip(tree.topology.residues(), residues, strict=True):
        if found is None:
            continue
        for atom in own.atoms():
            targets[atom.index] = found.heavy.get(atom.name, np.nan)
        _assign_hydrogens(graph, [atom for atom in own.atoms() if graph.symbol(atom.index) == "H"], found, targets)
    return relabel_equivalent_atoms(tree, graph, targets)


def _assign_hydrogens(graph: BondGraph, atoms: list[app.Atom], found: Residue, targets: np.ndarray) -> None:
    """By name if all names agree and none repeats. Otherwise by the atom that each is bonded to."""
    named = dict(found.hydrogens)
    if len(named) == len(found.hydrogens) and all(atom.name in named for atom in atoms):
        for atom in atoms:
            targets[atom.index] = named[atom.name]
    elif named:
        positions = np.array([position for _, position in found.hydrogens])
        parents = targets[[graph.neighbours[atom.index][0] for atom in atoms]]
        misfit = np.fmin(np.abs(cdist(parents, positions) - _HYDROGEN_BOND_LENGTH), _TOLERANCE)
        renamed = np.array([[atom.name != name for name, _ in found.hydrogens] for atom in atoms])
        for row, column in zip(*linear_sum_assignment(misfit + 0.01 * _TOLERANCE * renamed), strict=True):
            if misfit[row, column] < _TOLERANCE:
                targets[atoms[row].index] = positions[column]
