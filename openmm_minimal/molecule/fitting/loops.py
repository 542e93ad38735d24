"""Closes the loops of a chain that was built from torsions alone."""

import numpy as np

from ...core.errors import InputError
from ...core.units import ANGSTROM
from .clashes import Clashes
from .closure import Closure, close_rings, with_closed_rings, with_random_backbone
from .least_squares import Objective, minimise
from .pose import Pose, placed

# In kJ/mol/nm^2. The ends are first drawn together gently, so that the chain goes round itself and not through.
_TENSIONS = (30.0, 3e3, 3e5)
_TOLERANCE = 0.02
_MOST_STARTS = 8
# A disulfide's gaps, in nm: the widest that counts as closed, and that which shows it to be impossible.
_CLOSED, _IMPOSSIBLE = 0.02, 0.05
_BEARABLE_CLASHES = 2.0  # kJ/mol for each atom; a relaxed chain has about half of that


def close_loops(closure: Closure, torsions: np.ndarray, clashes: Clashes, random: np.random.Generator) -> Pose:
    """A closed conformation that is reached from these torsions, or from random ones if that one would clash.

    Torsions that close the loops already are kept, clashes and all.
    """
    tree = closure.tree
    given, rings = Pose(torsions, tree.positions(torsions)), 9 * len(closure.joints)
    if np.abs(closure.gaps(given.positions).values).max() < _CLOSED and (pose := _with_exact_rings(closure, given)):
        return pose
    some = with_closed_rings(tree, torsions)  # which refuses a ring that cannot close
    judge = Objective(tree, given.positions, np.zeros(tree.n_atoms), clashes, closure, _TENSIONS[-1])
    best = Pose(some, tree.positions(some))
    for attempt in range(_MOST_STARTS):
        start = with_random_backbone(tree, torsions, random) if attempt else torsions
        pose = _with_exact_rings(closure, _drawn_together(closure, Pose(start, tree.positions(start)), clashes))
        if pose and judge.cost(pose.positions) < judge.cost(best.positions):
            best = pose
        if judge.cost(best.positions) < _BEARABLE_CLASHES * tree.n_atoms:
            break
    gaps = np.abs(closure.gaps(best.positions).values[rings:]).reshape(-1, 3).max(axis=1)
    for pair, gap in zip(tree.sequence.disulfides, gaps, strict=True):
        if gap > _IMPOSSIBLE:
            raise InputError(
                f"The disulfide {'-'.join(map(tree.sequence.label, pair))} of {tree.sequence} cannot close: it stays "
                f"{gap / ANGSTROM:.1f} Å from a bond's geometry. Check the numbers, and whether it needs a cis bond."
            )
    return Pose(np.angle(np.exp(1j * best.torsions)), best.positions)


def _drawn_together(closure: Closure, pose: Pose, clashes: Clashes) -> Pose:
    free = np.zeros(closure.tree.n_atoms)
    for tension in _TENSIONS:
        objective = Objective(closure.tree, pose.positions, free, clashes, closure, tension)
        pose = minimise(objective, pose, damping=1e3, tolerance=_TOLERANCE)
    return pose


def _with_exact_rings(closure: Closure, pose: Pose) -> Pose | None:
    tree = closure.tree
    torsions = close_rings(tree, pose.torsions)
    return None if torsions is None else Pose(torsions, placed(tree, torsions, pose.positions, np.ones(tree.n_atoms)))
