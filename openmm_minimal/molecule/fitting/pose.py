"""A torsion tree placed in space, and how its atoms move with each degree of freedom."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.transform import Rotation

from ..box import chain_ranges
from ..superposition import superposed
from ..tree import TorsionTree


def placed(tree: TorsionTree, torsions: np.ndarray, targets: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The positions for these torsions, with each chain laid on its targets."""
    positions = tree.points(torsions)[: tree.n_atoms]
    for chain in chain_ranges(tree.topology):
        positions[chain] = superposed(positions[chain], targets[chain], weights[chain])
    return positions


@dataclass(frozen=True, eq=False)
class Pose:
    """Torsions in radians, and the positions in nm that they give with each chain in its place."""

    torsions: np.ndarray
    positions: np.ndarray


class Freedoms:
    """A pose's degrees of freedom: three turns and three shifts for each chain, and then the torsions.

    Each is a screw (w, v) that gives the atoms from `starts` to `stops` the velocity w x r + v. Two such ranges are
    either apart or nested, with the outer one first.
    """

    def __init__(self, tree: TorsionTree) -> None:
        self._tree = tree
        self._chains = chain_ranges(tree.topology)
        self._axes = np.array([torsion.axis for torsion in tree.torsions], int).reshape(-1, 2)
        ranges = [(chain.start, chain.stop) for chain in self._chains for _ in range(6)]
        ranges += [(torsion.moved.start, torsion.moved.stop) for torsion in tree.torsions]
        self.starts, self.stops = np.array(ranges).T

    def screws(self, positions: np.ndarray) -> np.ndarray:
        """Shape (freedoms, 6). A chain turns about its centre."""
        unit = np.eye(3)
        rigid = [
            np.block([[unit, np.cross(positions[chain].mean(axis=0), unit)], [0 * unit, unit]])
            for chain in self._chains
        ]
        pivots = positions[self._axes[:, 1]]
        directions = pivots - positions[self._axes[:, 0]]
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        return np.vstack([*rigid, np.hstack([directions, np.cross(pivots, directions)])])

    def totals(self, values: np.ndarray) -> np.ndarray:
        """For each freedom, the sum of a per-atom quantity over the atoms that it moves."""
        running = np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])
        return running[self.stops] - running[self.starts]

    def moves(self, atoms: np.ndarray) -> np.ndarray:
        """Whether each freedom moves each of these atoms; shape (atoms, freedoms)."""
        return (self.starts <= atoms[:, None]) & (atoms[:, None] < self.stops)

    def advance(self, pose: Pose, step: np.ndarray) -> Pose:
        """The pose after a step in every freedom.

        The chains are laid on the positions that the step predicts to first order. Holding each chain's first atom
        instead would swing its far end by the step's second-order error.
        """
        screws = self.screws(pose.positions) * step[:, None]
        changes = np.zeros((len(pose.positions) + 1, 6))
        np.add.at(changes, self.starts, screws)
        np.subtract.at(changes, self.stops, screws)
        motion = np.cumsum(changes, axis=0)[:-1]
        predicted = pose.positions + np.cross(motion[:, :3], pose.positions) + motion[:, 3:]
        torsions = pose.torsions + step[6 * len(self._chains) :]
        return Pose(torsions, placed(self._tree, torsions, predicted, np.ones(len(predicted))))


def turned(points: np.ndarray, near: np.ndarray, far: np.ndarray, angles: np.ndarray) -> np.ndarray:
    """Points turned right-handedly about the line from `near` to `far`; shape (angles, points, 3)."""
    direction = (far - near) / np.linalg.norm(far - near)
    return (points - far) @ Rotation.from_rotvec(angles[:, None] * direction).as_matrix().transpose(0, 2, 1) + far


def wrenches(points: np.ndarray, forces: np.ndarray) -> np.ndarray:
    """Torque about the origin and force. Its product with a screw is the work along that screw."""
    return np.hstack([np.cross(points, forces), forces])
