"""Fits a torsion tree's rigid geometry to coordinates."""

import numpy as np

from ..conformation import torsion_values
from ..dihedrals import measure_torsions
from ..sequence import LETTERS
from ..structure.targets import heavy_atoms
from ..tree import TorsionTree
from .clashes import Clashes
from .completion import settle_open_torsions
from .least_squares import Objective, minimise
from .pose import Pose, placed

__all__ = ["Clashes", "Pose", "backbone_atoms", "fit_tree"]

# Weights beside 1 for the backbone. Hydrogens only need to decide the torsions that nothing else does.
_SIDE_CHAIN_WEIGHT = 0.25
_HYDROGEN_WEIGHT = 0.01
# What holds a backbone atom to its target while clashes relax, in kJ/mol/nm^2: a shift of 0.5 Å costs about kT.
_TETHER = 2000.0


def backbone_atoms(tree: TorsionTree) -> np.ndarray:
    """A mask of the amino acids' N, CA, C and O."""
    return np.array([a.name in ("N", "CA", "C", "O") and a.residue.name in LETTERS for a in tree.topology.atoms()])


def fit_tree(tree: TorsionTree, targets: np.ndarray, clashes: Clashes | None, relax: bool = False) -> Pose:
    """The pose nearest to `targets`, which are in nm and NaN for missing atoms.

    `clashes` guides the torsions that the targets leave open and, with `relax`, all the others too.
    """
    known = np.isfinite(targets[:, 0])
    weights = known * np.select([backbone_atoms(tree), heavy_atoms(tree)], [1.0, _SIDE_CHAIN_WEIGHT], _HYDROGEN_WEIGHT)
    torsions = measure_torsions(tree, targets, torsion_values(tree, "extended"))
    # Working about the origin keeps the digits that long lever arms would lose.
    centre = targets[known].mean(axis=0)
    targets = np.nan_to_num(targets - centre)
    pose = Pose(torsions, placed(tree, torsions, targets, weights))
    pose = minimise(Objective(tree, targets, weights), pose, damping=10.0)
    if clashes is not None:
        pose = settle_open_torsions(tree, pose, known, clashes)
        if relax:
            pose = minimise(Objective(tree, targets, _TETHER * weights, clashes), pose, damping=0.1 * _TETHER)
    return Pose(np.angle(np.exp(1j * pose.torsions)), pose.positions + centre)
