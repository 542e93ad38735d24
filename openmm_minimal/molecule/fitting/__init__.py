"""Fits a torsion tree's rigid geometry to coordinates."""

import numpy as np

from ..conformation import torsion_values
from ..dihedrals import measure_torsions
from ..sequence import CAPS
from ..structure.targets import heavy_atoms
from ..tree import TorsionTree
from .clashes import Clashes
from .closure import Closure, with_closed_rings
from .completion import settle_open_torsions
from .least_squares import Objective, minimise
from .pose import Pose, placed

__all__ = ["Clashes", "Closure", "Pose", "backbone_atoms", "fit_tree"]

# Weights beside 1 for the backbone. Hydrogens only need to decide the torsions that nothing else does.
_SIDE_CHAIN_WEIGHT = 0.25
_HYDROGEN_WEIGHT = 0.01
# What holds a backbone atom to its target while clashes relax, in kJ/mol/nm^2: a shift of 0.5 Å costs about kT.
_TETHER = 2000.0
# What holds a loop closed, beside 1 for a backbone atom. It is raised in steps, which the search follows more easily.
_TENSIONS = (1.0, 30.0, 1000.0)


def backbone_atoms(tree: TorsionTree) -> np.ndarray:
    """A mask of the amino acids' N, CA, C and O."""
    return np.array([a.name in ("N", "CA", "C", "O") and a.residue.name not in CAPS for a in tree.topology.atoms()])


def fit_tree(
    tree: TorsionTree, targets: np.ndarray, clashes: Clashes | None, relax: bool = False, closure: Closure | None = None
) -> Pose:
    """The pose nearest to `targets`, which are in nm and NaN for missing atoms.

    `clashes` guides the torsions that the targets leave open and, with `relax`, all the others too. A tree with
    closing bonds needs their `closure`.
    """
    known = np.isfinite(targets[:, 0])
    weights = known * np.select([backbone_atoms(tree), heavy_atoms(tree)], [1.0, _SIDE_CHAIN_WEIGHT], _HYDROGEN_WEIGHT)
    torsions = measure_torsions(tree, targets, torsion_values(tree, "extended"))
    # Working about the origin keeps the digits that long lever arms would lose.
    centre = targets[known].mean(axis=0)
    targets = np.nan_to_num(targets - centre)
    pose = Pose(torsions, placed(tree, torsions, targets, weights))
    for tension in _TENSIONS if closure else [0.0]:
        pose = minimise(Objective(tree, targets, weights, None, closure, tension), pose, damping=10.0)
    if clashes is not None:
        pose = settle_open_torsions(tree, pose, known, clashes)
        if relax:
            objective = Objective(tree, targets, _TETHER * weights, clashes, closure, _TETHER * tension)
            pose = minimise(objective, pose, damping=0.1 * _TETHER)
    if tree.sequence.rings:
        torsions = with_closed_rings(tree, pose.torsions)
        pose = Pose(torsions, placed(tree, torsions, targets, weights))
    return Pose(np.angle(np.exp(1j * pose.torsions)), pose.positions + centre)
