"""Values for the torsions that a structure leaves open, such as those of missing hydrogens and side chains."""

from collections.abc import Iterator

import numpy as np

from ..box import chain_ranges
from ..tree import TorsionTree
from .clashes import Clashes
from .pose import Pose, turned

_TURNS = np.radians(np.arange(0, 360, 15))
# Costs in kJ/mol of leaving the starting value, and of leaving the staggered positions that go with it.
_PREFERENCE = 0.25 * (1 - np.cos(_TURNS)) + 1.5 * (1 - np.cos(3 * _TURNS))
_ROUNDS = 3


def settle_open_torsions(tree: TorsionTree, pose: Pose, known: np.ndarray, clashes: Clashes) -> Pose:
    """Turn each torsion that moves no `known` atom to where it clashes least.

    The first round grows the missing parts outwards, blind to the atoms not yet placed. Later rounds see them all.
    """
    torsions, positions = pose.torsions.copy(), pose.positions.copy()
    ends = sorted(_open_ends(tree, known), key=lambda end: -len(end[1]))
    # How many open torsions each atom still waits for.
    waiting = np.zeros(tree.n_atoms, int)
    for _, atoms, _ in ends:
        waiting[atoms] += 1
    choices = np.zeros(len(torsions), int)
    for _ in range(_ROUNDS):
        for index, atoms, sense in ends:
            waiting[atoms] = np.maximum(waiting[atoms] - 1, 0)
            near, far = positions[list(tree.torsions[index].axis)]
            angles = _TURNS - _TURNS[choices[index]]
            trials = turned(positions[atoms], near, far, sense * angles)
            choices[index] = np.argmin(_PREFERENCE + _energies(trials, atoms, positions, waiting == 0, clashes))
            positions[atoms] = trials[choices[index]]
    return Pose(torsions + _TURNS[choices], positions)


def _open_ends(tree: TorsionTree, known: np.ndarray) -> Iterator[tuple[int, np.ndarray, int]]:
    """Each open torsion, the atoms on its unknown side, and the sense in which they turn. A closed loop has none."""
    chains = chain_ranges(tree.topology)
    known = known.copy()
    known[np.array(tree.closing_bonds, int).ravel()] = True
    for _, last in tree.ring_ends():
        known[tree.atoms_of(last)["O"]] = True
    for index, torsion in enumerate(tree.torsions):
        start, stop = torsion.moved.start, torsion.moved.stop
        if not known[start:stop].any():
            yield index, np.arange(start, stop), 1
            continue
        chain = next(chain for chain in chains if start < chain.stop)
        rest = np.r_[chain.start : torsion.axis[1], stop : chain.stop]
        rest = rest[rest != torsion.axis[0]]
        if len(rest) and not known[rest].any() and chains.index(chain) not in tree.sequence.rings:
            yield index, rest, -1


def _energies(
    trials: np.ndarray, atoms: np.ndarray, positions: np.ndarray, placed: np.ndarray, clashes: Clashes
) -> np.ndarray:
    """The repulsion between the turned atoms and all others, for each trial."""
    centre = trials.mean(axis=(0, 1))
    reach = np.linalg.norm(trials - centre, axis=2).max() + clashes.reach
    around = placed & (np.linalg.norm(positions - centre, axis=1) < reach)
    around[atoms] = False
    own, others = (grid.ravel() for grid in np.meshgrid(np.flatnonzero(placed[atoms]), np.flatnonzero(around)))
    distances = np.linalg.norm(trials[:, own] - positions[others], axis=2)
    return clashes.penalties(np.column_stack([atoms[own], others]), distances).energy.sum(axis=1)
