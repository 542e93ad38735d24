"""Finds the torsions that lie in closed loops, and the windows of them that a concerted move or a flip turns."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...molecule.fitting.closure import RingJoint, ring_joints, with_closed_rings
from ...molecule.fitting.pose import Freedoms, wrenches
from ...molecule.tree import BACKBONE_TORSIONS, TorsionTree
from ..kernels.simd import LANES, aligned, padded
from .kernels.links import DISULFIDE, HOLD, MOST_LINKS, RING, Loops

# Stored runs go on with the values below, so a change of one needs a record in the run.
_FREEDOM = 2  # the torsions that a window should have beyond its gaps
_MOST_RESIDUES, _MOST_HINGES = 8, 300
_LOCAL_SHARE = 0.35
_FLIP_RUN = 8  # the backbone torsions around a unit that flips


class _Link(NamedTuple):
    kind: int
    near: int
    far: int
    atoms: tuple[int, ...]


class _Window(NamedTuple):
    torsions: list[int]  # in the order of their atoms
    links: list[_Link]
    whole: bool  # whether it keeps every disulfide that it bends
    freedom: int


def held_torsions(tree: TorsionTree, disulfides: bool = True) -> np.ndarray:
    """A mask of the backbone torsions that cannot turn alone: those in rings, and those between bonded cysteines."""
    chain_of = [residue.chain.index for residue in tree.topology.residues()]
    held = np.array([chain_of[torsion.residue] in tree.sequence.rings for torsion in tree.torsions], bool)
    bonds = tree.closing_bonds[len(tree.sequence.rings) :] if disulfides else []
    atom_chain = [atom.residue.chain.index for atom in tree.topology.atoms()]
    across = [atom for bond in bonds if atom_chain[bond[0]] != atom_chain[bond[1]] for atom in bond]
    for one, other in [*bonds, *combinations(across, 2)]:
        if atom_chain[one] == atom_chain[other]:
            held |= [(one in torsion.moved) != (other in torsion.moved) for torsion in tree.torsions]
    return held & [torsion.name in BACKBONE_TORSIONS for torsion in tree.torsions]


def loop_tables(tree: TorsionTree, widths: tuple[float, ...]) -> Loops:
    """Stretches of the chain turn with the rest held, or swing it. Two short stretches together act as a hinge."""
    local: list[_Window] = []
    hinges: list[_Window] = []
    if (held := held_torsions(tree)).any():
        finder = _WindowFinder(tree)
        for residues, joint in finder.by_chain(held):
            if not (stretches := list(finder.stretches(residues, joint))) and joint:
                raise InputError(
                    f"The ring of {tree.sequence.with_options()} has too few free torsions to move with fixed bond "
                    "angles, so Monte Carlo cannot sample it. Use dynamics: --engine openmm --integrator langevin."
                )
            local += stretches
            hinges += finder.hinges(residues, joint)
    return _laid_out(tree, [*local, *hinges], len(local), widths)


def flip_tables(tree: TorsionTree, drivers: np.ndarray) -> Loops:
    """Two windows for each peptide unit whose psi is in the mask `drivers`, unless its flip would bend a disulfide.

    The unit needs three more backbone torsions on both sides. Each window leaves out one of two torsions whose axes are
    nearly parallel.
    """
    if not drivers.any():
        return _laid_out(tree, [], 0, (0.0, 0.0))
    finder, windows, units = _WindowFinder(tree), [], []
    for residues, joint in finder.by_chain(np.array([torsion.name in BACKBONE_TORSIONS for torsion in tree.torsions])):
        chain = [k for own in residues for k in own]
        path = chain + chain[: _FLIP_RUN - 1] if joint and len(chain) >= _FLIP_RUN else chain
        for run in (path[first : first + _FLIP_RUN] for first in range(len(path) - _FLIP_RUN + 1)):
            if drivers[run[3]] and (tree.torsions[run[3]].name, tree.torsions[run[4]].name) == ("psi", "phi"):
                for left_out in (1, 6):
                    torsions = sorted(k for k in run if k != run[left_out])
                    if window := finder.flip(torsions, run[3], joint if chain[-1] in run else None):
                        windows.append(window)
                        units.append([torsions.index(run[3]), torsions.index(run[4])])
    flips = _laid_out(tree, windows, len(windows), (0.0, 0.0))
    for row, unit in enumerate(units):
        flips.sides[row, 0, unit[0]], flips.guesses[row, unit] = 0, (1, -1)
    return flips


class _WindowFinder:
    """Judges windows by the rank of their gaps' derivatives, in one conformation that has nothing special."""

    def __init__(self, tree: TorsionTree) -> None:
        self._tree, self._random = tree, np.random.default_rng(0)
        torsions = with_closed_rings(tree, self._random.uniform(-np.pi, np.pi, len(tree.torsions)))
        self._positions = tree.positions(torsions)
        self._screws = Freedoms(tree).screws(self._positions)[-len(torsions) :]
        self._chain_of = [residue.chain.index for residue in tree.topology.residues()]
        self._chi1 = {own.residue: index for index, own in enumerate(tree.torsions) if own.name == "chi1"}
        self._cysteines = [tuple(map(tree.sequence.index, pair)) for pair in tree.sequence.disulfides]
        self._arms = {r: (tree.atoms_of(r)["CB"], tree.atoms_of(r)["SG"]) for pair in self._cysteines for r in pair}

    def by_chain(self, mask: np.ndarray) -> Iterator[tuple[list[list[int]], RingJoint | None]]:
        """For each chain that has some, the torsions of each residue in the mask, and its joint if it is a ring."""
        tree, joints = self._tree, dict(zip(self._tree.sequence.rings, ring_joints(self._tree), strict=True))
        for chain, own in groupby(np.flatnonzero(mask).tolist(), lambda k: self._chain_of[tree.torsions[k].residue]):
            yield [list(run) for _, run in groupby(own, lambda k: tree.torsions[k].residue)], joints.get(chain)

    def stretches(self, residues: list[list[int]], joint: RingJoint | None) -> Iterator[_Window]:
        count = len(residues)
        for first in range(count):
            lengths = range(1, min(_MOST_RESIDUES, count if joint else count - first) + 1)
            runs = [sorted(k for step in range(size) for k in residues[(first + step) % count]) for size in lengths]
            if joint:
                inside = [first + size < count for size in lengths]
                yield from _best(self._window(run, joint, hold) for run, hold in zip(runs, inside, strict=True))
            else:
                yield from _best(self._window(run, None, hold=True) for run in runs)
                yield from _best(self._window(run, None, hold=False) for run in runs)

    def hinges(self, residues: list[list[int]], joint: RingJoint | None) -> Iterator[_Window]:
        count = len(residues)
        pairs = [(one, other) for one, other in combinations(range(count), 2) if 3 <= other - one <= count - 3]
        for index in sorted(self._random.permutation(len(pairs))[:_MOST_HINGES]):
            order = [first + step for step in range(_MOST_RESIDUES // 2) for first in pairs[index]]
            members = [k % count for k in order if joint or k < count]
            runs = (sorted({k for own in members[:size] for k in residues[own]}) for size in range(2, len(members) + 1))
            yield from _best(self._window(run, joint, hold=False) for run in runs)

    def flip(self, torsions: list[int], driver: int, joint: RingJoint | None) -> _Window | None:
        """With a `joint`, the window goes across it."""
        last, free = torsions[-1], self._screws[[k for k in torsions if k != driver]]
        link = _ring_link(torsions, last, joint) if joint else self._hold(torsions, last)
        if self._bent(torsions, last) or np.linalg.matrix_rank(free, tol=1e-7) < _gap_count([link]):
            return None
        return _Window(torsions, [link], True, 1)

    def _bent(self, backbone: list[int], fixed: int | None) -> list[tuple[int, ...]]:
        """The disulfides whose cysteines these torsions move against each other."""
        bodies = {residue: _body(self._tree, backbone, arm[1], fixed) for residue, arm in self._arms.items()}
        return [pair for pair in self._cysteines if bodies[pair[0]] != bodies[pair[1]]]

    def _hold(self, torsions: list[int], last: int) -> _Link:
        start, pivot = self._tree.torsions[last].axis
        return _Link(HOLD, 0, torsions.index(last) + 1, (0, 0, 0, pivot, start, pivot + 1))

    def _window(self, backbone: list[int], joint: RingJoint | None, hold: bool) -> _Window | None:
        """With chi1 of the cysteines whose bond it bends, and with as many of these bonds as it can keep."""
        tree, last = self._tree, backbone[-1]
        fixed = last if hold or joint else None
        bent = self._bent(backbone, fixed)
        chain = self._chain_of[tree.torsions[last].residue]
        chis = [self._chi1[residue] for pair in bent for residue in pair if self._chain_of[residue] == chain]
        torsions = sorted([*backbone, *chis[: max(0, LANES - len(backbone))]])
        links = []
        if hold:
            links.append(self._hold(torsions, last))
        elif joint:
            links.append(_ring_link(torsions, last, joint))
        if len(torsions) > LANES or not self._is_solvable(torsions, links):
            return None
        whole = True
        for pair in bent:
            one, other = (self._arms[residue] for residue in pair)
            near, far = (_body(tree, torsions, arm[1], fixed) for arm in (one, other))
            link = _Link(DISULFIDE, near, far, (*one, 0, *other, 0))
            kept = len(links) < MOST_LINKS and self._is_solvable(torsions, [*links, link])
            links, whole = links + [link] * kept, whole and kept
        return _Window(torsions, links, whole, len(torsions) - _gap_count(links)) if links else None

    def _is_solvable(self, torsions: list[int], links: list[_Link]) -> bool:
        if len(torsions) <= _gap_count(links):
            return False
        rows = [
            _sides(self._tree, torsions, link) * (self._wrenches(link) @ self._screws[torsions].T) for link in links
        ]
        return not rows or int(np.linalg.matrix_rank(np.vstack(rows), tol=1e-7)) == _gap_count(links)

    def _wrenches(self, link: _Link) -> np.ndarray:
        if link.kind != DISULFIDE:
            return np.eye(6)
        carbon, sulfur, _, other_carbon, other_sulfur, _ = self._positions[list(link.atoms)]
        near, far = np.array([sulfur, carbon, sulfur]), np.array([other_sulfur, other_sulfur, other_carbon])
        return wrenches(far, far - near)


def _ring_link(torsions: list[int], last: int, joint: RingJoint) -> _Link:
    return _Link(RING, 0, torsions.index(last) + 1, (*joint.head, *joint.tail))


def _best(growing: Iterator[_Window | None]) -> Iterator[_Window]:
    """The first that keeps all bonds with freedom to spare, or else the one nearest to that, if there is any."""
    seen = []
    for window in filter(None, growing):
        seen.append(window)
        if window.whole and window.freedom >= _FREEDOM:
            break
    if seen:
        yield max(seen, key=lambda window: (window.whole, len(window.links), min(window.freedom, _FREEDOM)))


def _gap_count(links: Sequence[_Link]) -> int:
    return sum(3 if link.kind == DISULFIDE else 6 for link in links)


def _body(tree: TorsionTree, torsions: list[int], atom: int, fixed: int | None = None) -> int:
    """The torsion `fixed` leaves its atoms in place, since a link holds them."""
    movers = [k for k, torsion in enumerate(torsions) if atom in tree.torsions[torsion].moved]
    return movers[-1] + 1 if movers and torsions[movers[-1]] != fixed else 0


def _sides(tree: TorsionTree, torsions: list[int], link: _Link) -> np.ndarray:
    return _movers(tree, torsions, link.far) - _movers(tree, torsions, link.near)


def _movers(tree: TorsionTree, torsions: list[int], body: int) -> np.ndarray:
    """1 for each torsion that moves a body."""
    atom = tree.torsions[torsions[body - 1]].moved.start if body else -1
    return np.array([atom in tree.torsions[torsion].moved for torsion in torsions], float)


def _segments(tree: TorsionTree, window: _Window) -> list[tuple[int, int]]:
    """The last one is where the moved atoms end."""
    first = window.links[0]
    fixed = window.torsions[first.far - 1] if first.kind == HOLD else None
    ranges = [tree.torsions[torsion].moved for torsion in window.torsions]
    starts = sorted({end for moved in ranges for end in (moved.start, moved.stop)})
    bodies = [_body(tree, window.torsions, start, fixed) for start in starts]
    count = max(k for k, body in enumerate(bodies) if body) + 2
    return [(padded(k) if k == tree.n_atoms else k, body) for k, body in zip(starts[:count], bodies, strict=False)]


def _laid_out(tree: TorsionTree, windows: list[_Window], local: int, widths: tuple[float, ...]) -> Loops:
    count, joints = len(windows), {joint.head[0]: joint.places for joint in ring_joints(tree)}
    loops = Loops(
        sizes=np.zeros((count, 3), np.int64),
        torsions=np.zeros((count, LANES, 2), np.int64),
        links=np.zeros((count, MOST_LINKS, 9), np.int64),
        sides=aligned(np.zeros((count, MOST_LINKS, LANES)), np.float64),
        guesses=aligned(np.zeros((count, LANES)), np.float64),
        places=np.zeros((count, 3, 3)),
        segments=np.zeros((count, 2 * LANES + 1, 2), np.int64),
        local=local,
        local_share=_LOCAL_SHARE if 0 < local < count else float(local > 0),
        widths=widths,
        looseness=(0.0, 0.0),
    )
    for row, window in enumerate(windows):
        torsions, segments = window.torsions, _segments(tree, window)
        loops.sizes[row] = len(torsions), len(window.links), len(segments) - 1
        for k, torsion in enumerate(torsions):
            loops.torsions[row, k] = torsion, _body(tree, torsions[:k], tree.torsions[torsion].moved.start)
        for k, link in enumerate(window.links):
            loops.links[row, k] = *link[:3], *link.atoms
            loops.sides[row, k, : len(torsions)] = _sides(tree, torsions, link)
        loops.places[row] = joints.get(window.links[0].atoms[0], 0.0)
        loops.segments[row, : len(segments)] = segments
    return loops
