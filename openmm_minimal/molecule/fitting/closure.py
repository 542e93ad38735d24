"""How far a tree's rings and disulfides are from closed, and the torsions that close its rings exactly."""

from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...terms.disulfides import Disulfides
from ..tree import BACKBONE_TORSIONS, TorsionTree
from .pose import Freedoms, wrenches

_CLOSED = 1e-10  # nm
_LONGEST_STEP, _MOST_STEPS, _MOST_STARTS = 0.3, 60, 40


class RingJoint(NamedTuple):
    """A ring is closed when its `tail` atoms lie at `places` in the frame of its `head` atoms.

    The head is N, CA and H (or proline's CD) of the first residue, and the tail is C, CA and O of the last.
    """

    head: tuple[int, int, int]
    tail: tuple[int, int, int]
    places: np.ndarray  # (3 atoms, 3)

    def goals(self, positions: np.ndarray) -> np.ndarray:
        return positions[self.head[0]] + self.places @ frame_of(positions[list(self.head)])


class Gaps(NamedTuple):
    """Lengths in nm that vanish at closure. Moving the atom `far` along a screw changes each by screw . wrench.

    Moving the atom `near` changes it by the opposite.
    """

    values: np.ndarray
    wrenches: np.ndarray
    near: np.ndarray
    far: np.ndarray

    def jacobian(self, freedoms: Freedoms, positions: np.ndarray) -> np.ndarray:
        sides = freedoms.moves(self.far).astype(np.int8) - freedoms.moves(self.near)
        return sides * (self.wrenches @ freedoms.screws(positions).T)


class Closure:
    """The rings of a tree, and with `disulfides` those too: the S-S bond and the two distances across its angles."""

    def __init__(self, tree: TorsionTree, disulfides: Disulfides | None = None) -> None:
        self.tree, self.joints = tree, ring_joints(tree)
        self._pairs, self._lengths = np.zeros((0, 2), int), np.zeros(0)
        if disulfides is not None:
            rest = tree.positions(np.zeros(len(tree.torsions)))
            self._pairs, self._lengths = disulfides.ideal_distances(rest)

    def gaps(self, positions: np.ndarray) -> Gaps:
        """Those of the rings come first, nine for each."""
        tails = np.array([joint.tail for joint in self.joints], int).reshape(-1)
        heads = np.repeat([joint.head[0] for joint in self.joints], 9).astype(int)
        goals = np.reshape([joint.goals(positions) for joint in self.joints], (-1, 3))
        vectors = positions[self._pairs[:, 1]] - positions[self._pairs[:, 0]]
        lengths = np.linalg.norm(vectors, axis=1)
        far = np.append(np.repeat(tails, 3), self._pairs[:, 1])
        directions = np.vstack([np.tile(np.eye(3), (len(tails), 1)), vectors / np.maximum(lengths, 1e-9)[:, None]])
        values = np.append(positions[tails] - goals, lengths - self._lengths)
        return Gaps(values, wrenches(positions[far], directions), np.append(heads, self._pairs[:, 0]), far)


def frame_of(points: np.ndarray) -> np.ndarray:
    """Three unit vectors: from the first point to the second, towards the third, and across."""
    along = (points[1] - points[0]) / np.linalg.norm(points[1] - points[0])
    across = np.cross(along, points[2] - points[0])
    across /= np.linalg.norm(across)
    return np.array([along, np.cross(across, along), across])


def ring_joints(tree: TorsionTree) -> list[RingJoint]:
    if not tree.sequence.rings:
        return []
    points, joints = tree.points(np.zeros(len(tree.torsions))), []
    for ring, (first, last) in zip(tree.sequence.rings, tree.ring_ends(), strict=True):
        start, end = tree.atoms_of(first), tree.atoms_of(last)
        head, tail = (start["N"], start["CA"], start.get("H", start.get("CD", 0))), (end["C"], end["CA"], end["O"])
        # The first residue grows from two anchors as from C and CA. The oxygen lies opposite the nitrogen.
        anchors = [tree.n_atoms + 3 * ring, tree.n_atoms + 3 * ring + 1, head[0]]
        flat = (points[list(tail)] - points[tail[0]]) @ frame_of(points[list(tail)]).T * [1, -1, 1]
        goals = points[anchors[0]] + flat @ frame_of(points[anchors])
        joints.append(RingJoint(head, tail, (goals - points[head[0]]) @ frame_of(points[list(head)]).T))
    return joints


def close_rings(tree: TorsionTree, torsions: np.ndarray) -> np.ndarray | None:
    """The nearest torsions that close all rings, by Newton's method, or None if that finds none."""
    closure, freedoms, torsions = Closure(tree), Freedoms(tree), np.array(torsions, float)
    for _ in range(_MOST_STEPS):
        positions = tree.points(torsions)[: tree.n_atoms]
        gaps = closure.gaps(positions)
        if np.abs(gaps.values).max(initial=0) < _CLOSED:
            return torsions
        step = np.linalg.lstsq(gaps.jacobian(freedoms, positions)[:, -len(torsions) :], -gaps.values, rcond=1e-6)[0]
        torsions += step * _LONGEST_STEP / max(_LONGEST_STEP, np.abs(step).max())
    return None


def with_closed_rings(tree: TorsionTree, torsions: np.ndarray) -> np.ndarray:
    """Near these torsions if possible, and else anywhere."""
    if not tree.sequence.rings:
        return torsions
    random, trial = np.random.default_rng(0), torsions
    for _ in range(_MOST_STARTS):
        if (closed := close_rings(tree, trial)) is not None:
            return closed
        trial = with_random_backbone(tree, torsions, random)
    raise UnclosableRing(
        f"The ring of {tree.sequence.with_options()} cannot close with the model's fixed bond angles, flat peptide "
        "bonds and proline's fixed phi. Small rings often have cis bonds: give them with --cis."
    )


def with_random_backbone(tree: TorsionTree, torsions: np.ndarray, random: np.random.Generator) -> np.ndarray:
    backbone = [torsion.name in BACKBONE_TORSIONS for torsion in tree.torsions]
    return np.where(backbone, random.uniform(-np.pi, np.pi, len(torsions)), torsions)


class UnclosableRing(InputError):
    """No conformation of the rigid geometry closes a ring."""
