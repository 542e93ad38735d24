"""Least squares of a rigid geometry against target positions, over its torsions and each chain's placement."""

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from ..tree import TorsionTree
from .clashes import Clashes
from .closure import Closure
from .pose import Freedoms, Pose, wrenches

_MOST_STEPS = 200
# The search ends when a step gains less than this share of the cost.
_TOLERANCE = 1e-4
# Only the stiffest clashes enter the Hessian, which bounds its memory. All of them enter the gradient.
_STIFFEST_PAIRS = 2000


class Objective:
    """Half the sum of stiffness times squared distance to the targets, plus the clashes if they are given.

    The gaps of a `closure` count like distances to targets, with the stiffness `tension`.
    """

    def __init__(
        self,
        tree: TorsionTree,
        targets: np.ndarray,
        stiffness: np.ndarray,
        clashes: Clashes | None = None,
        closure: Closure | None = None,
        tension: float = 0.0,
    ) -> None:
        self.freedoms = Freedoms(tree)
        self._targets, self._stiffness, self._clashes = targets, stiffness, clashes
        self._closure, self._tension = closure, tension
        starts, stops = self.freedoms.starts, self.freedoms.stops
        self._nested = np.triu((starts[:, None] <= starts) & (stops <= stops[:, None]))

    def cost(self, positions: np.ndarray) -> float:
        cost = self._stiffness @ np.square(positions - self._targets).sum(axis=1) / 2
        if self._clashes is not None:
            pairs = self._clashes.close_pairs(positions)
            distances = np.linalg.norm(positions[pairs[:, 0]] - positions[pairs[:, 1]], axis=1)
            cost += self._clashes.penalties(pairs, distances).energy.sum()
        if self._closure is not None:
            cost += self._tension * np.square(self._closure.gaps(positions).values).sum() / 2
        return float(cost)

    def derivatives(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The gradient, and the upper triangle of the Gauss-Newton Hessian."""
        screws = self.freedoms.screws(positions)
        pulls = self._stiffness[:, None] * (positions - self._targets)
        gradient = (screws * self.freedoms.totals(wrenches(positions, pulls))).sum(axis=1)
        # Two freedoms are coupled through the atoms of the inner one, so the Jacobian itself is never needed.
        levers = np.stack([wrenches(positions, np.broadcast_to(axis, positions.shape)) for axis in np.eye(3)], axis=1)
        inertia = self.freedoms.totals(np.einsum("n,nki,nkj->nij", self._stiffness, levers, levers))
        hessian = self._nested * (screws @ np.einsum("fij,fj->if", inertia, screws))
        if self._clashes is not None:
            self._add_clashes(self._clashes, positions, screws, gradient, hessian)
        if self._closure is not None:
            gaps = self._closure.gaps(positions)
            jacobian = gaps.jacobian(self.freedoms, positions)
            gradient += self._tension * gaps.values @ jacobian
            hessian += self._tension * jacobian.T @ jacobian
        return gradient, hessian

    def _add_clashes(
        self, clashes: Clashes, positions: np.ndarray, screws: np.ndarray, gradient: np.ndarray, hessian: np.ndarray
    ) -> None:
        pairs = clashes.close_pairs(positions)
        one, other = pairs.T
        separations = positions[one] - positions[other]
        distances = np.linalg.norm(separations, axis=1)
        _, slope, curvature = clashes.penalties(pairs, distances)
        pushes = wrenches(positions[one], separations / np.maximum(distances, 1e-9)[:, None])

        by_atom = np.zeros((len(positions), 6))
        np.add.at(by_atom, one, slope[:, None] * pushes)
        np.subtract.at(by_atom, other, slope[:, None] * pushes)
        gradient += (screws * self.freedoms.totals(by_atom)).sum(axis=1)

        stiff = np.argsort(curvature)[-_STIFFEST_PAIRS:]
        rows = (np.sqrt(curvature[stiff, None]) * pushes[stiff]) @ screws.T
        rows *= self.freedoms.moves(one[stiff]).astype(np.int8) - self.freedoms.moves(other[stiff])
        hessian += rows.T @ rows


def minimise(objective: Objective, pose: Pose, damping: float, tolerance: float = _TOLERANCE) -> Pose:
    """Levenberg-Marquardt from `pose`, starting with this damping.

    SciPy's version wants the dense Jacobian, which for a protein is ten times the size of the Hessian. The damping
    is the same for every torsion, so a drift of the chain is taken up by many small turns instead of a few large.
    """
    cost, least_damping = objective.cost(pose.positions), 1e-6 * damping
    for _ in range(_MOST_STEPS):
        gradient, hessian = objective.derivatives(pose.positions)
        while True:
            factor = cho_factor(hessian + damping * np.eye(len(gradient)), overwrite_a=True, check_finite=False)
            step = -cho_solve(factor, gradient)
            trial = objective.freedoms.advance(pose, step)
            gain = cost - objective.cost(trial.positions)
            if gain > 0:
                break
            if np.abs(step).max() < 1e-5:
                return pose
            damping *= 8
        pose, cost, damping = trial, cost - gain, max(damping / 4, least_damping)
        if gain < tolerance * cost:
            break
    return pose
