"""Moves that carry a chain, or the start of one, through space. A chain's place is that of its three anchors."""

import math
from typing import NamedTuple

import numpy as np
from numba import int64

from ...kernels.compilation import inline
from ...kernels.random import below, normal_pair, uniform
from ...kernels.simd import item
from ...kernels.space import Matrix, Point, dot, minus, plus, point_at, rotated, rotation, scaled
from .turning import AXIS_END, CHAIN, FIRST_MOVED, STOP_MOVED, Turns, axis_of


class Chains(NamedTuple):
    starts: np.ndarray  # each chain's first atom, and then the end of the last block
    backbones: np.ndarray  # likewise among the backbone torsions
    firsts: np.ndarray  # the first chain of each one's molecule
    side: float | None  # of the periodic box
    shifts: tuple[float, ...]  # the least and the greatest width of a step
    turns: tuple[float, ...]


class Motion(NamedTuple):
    """The atoms of `chain` up to `stop` turn about `origin`, which goes to `destination`."""

    chain: int
    stop: int
    matrix: Matrix
    origin: Point
    destination: Point


@inline
def no_motion() -> Motion:
    origin = 0.0, 0.0, 0.0
    return Motion(-1, 0, ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)), origin, origin)


@inline
def propose_rigid(chains: Chains, translate: bool, xyz: np.ndarray, random: np.ndarray) -> Motion:
    """Shift a chain by a Gaussian vector, or turn it by a Gaussian angle about a random axis through one of its atoms.

    That atom stays in place, and the opposite step is as likely, so both proposals are symmetric. The width is drawn
    anew each time, because a chain in an aggregate needs small steps and a free one large ones.
    """
    chain = below(random, len(chains.starts) - 1)
    start, stop = chains.starts[chain], chains.starts[chain + 1]
    least, greatest = chains.shifts if translate else chains.turns
    width = least * math.exp(uniform(random) * math.log(greatest / least))
    (x, y), (z, angle) = normal_pair(random), normal_pair(random)
    origin = _atom(xyz, start + below(random, stop - start))
    if translate:
        return Motion(chain, stop, no_motion().matrix, origin, plus(origin, scaled((x, y, z), width)))
    axis = scaled((x, y, z), 1 / math.sqrt(dot((x, y, z), (x, y, z))))
    return Motion(chain, stop, rotation(axis, width * angle), origin, origin)


@inline
def propose_other_side(chains: Chains, table: np.ndarray, turns: Turns, xyz: np.ndarray, random: np.ndarray) -> Motion:
    """Half of the time, turn a torsion of the main chain by moving the atoms before it, and not those after it.

    Otherwise the first residues of a chain in an aggregate could not move. The way back is as likely as for a pivot.
    """
    torsion = turns.torsions[0]
    chain = int64(item(table, (torsion, CHAIN)))
    if item(table, (torsion, STOP_MOVED)) < chains.starts[chain + 1] or uniform(random) < 0.5:
        return no_motion()
    matrix, pivot = rotation(axis_of(table, torsion, xyz), -turns.angles[0]), _atom(xyz, table[torsion, AXIS_END])
    return Motion(chain, int64(item(table, (torsion, FIRST_MOVED))), matrix, pivot, pivot)


@inline
def move_anchors(anchors: np.ndarray, motion: Motion) -> None:
    for row in range(3 * motion.chain, 3 * motion.chain + 3):
        arm = minus((anchors[row, 0], anchors[row, 1], anchors[row, 2]), motion.origin)
        anchors[row, 0], anchors[row, 1], anchors[row, 2] = plus(rotated(motion.matrix, arm), motion.destination)


@inline
def centre_anchors(anchors: np.ndarray, firsts: np.ndarray, side: float | None) -> None:
    """Take the image of each molecule that starts nearest to the origin, where single precision is finest."""
    if side is None:
        return
    for chain in range(len(firsts) - 1, -1, -1):
        for axis in range(3):
            shift = side * np.rint(anchors[3 * firsts[chain], axis] / side)
            for row in range(3 * chain, 3 * chain + 3):
                anchors[row, axis] -= shift


@inline
def _atom(xyz: np.ndarray, atom: int) -> Point:
    x, y, z = point_at(xyz, atom)
    return np.float64(x), np.float64(y), np.float64(z)
