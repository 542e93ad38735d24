"""Turns torsions of a conformation, and then keeps or discards the result."""

import math
from typing import NamedTuple

import numpy as np
from numba import int64

from ...kernels.compilation import inline
from ...kernels.simd import LANES, item, lane_numbers, load, store, where
from ...kernels.space import (
    Matrix,
    Point,
    direction,
    load_points,
    minus,
    plus,
    point_at,
    rotated,
    rotation_by,
    store_points,
)
from .frame import Bodies, Frame, blocks, copy_block, enclose

# The columns of a table of torsions: the two atoms of the axis, the range of atoms that turn, and their chain.
AXIS_START, AXIS_END, FIRST_MOVED, STOP_MOVED, CHAIN = range(5)

MOST_TURNS = 8  # of a move other than a concerted one

_COSINE, _SINE = (tuple((-1) ** k / math.factorial(2 * k + odd) for k in range(8, -1, -1)) for odd in (0, 1))


class Turns(NamedTuple):
    """A proposed move. For `turn`, each torsion lies among the atoms that the one before it moves."""

    torsions: np.ndarray
    angles: np.ndarray


@inline
def axis_of(table: np.ndarray, torsion: int, xyz: np.ndarray) -> Point:
    return direction(xyz, item(table, (torsion, AXIS_START)), item(table, (torsion, AXIS_END)))


@inline
def turn_matrix(axis: Point, angle: float) -> Matrix:
    """With Taylor's series for half of the angle, good to 1e-11. A call of the library would stall the moves."""
    half = 0.5 * (angle - math.tau * np.rint(angle / math.tau))
    cos = sin = 0.0
    for k in range(len(_COSINE)):
        cos, sin = cos * (half * half) + _COSINE[k], sin * (half * half) + _SINE[k]
    sin *= half
    return rotation_by(axis, 1 - 2 * sin * sin, 2 * sin * cos)


@inline
def turn(table: np.ndarray, turns: Turns, count: int, old: Frame, new: Frame, bodies: Bodies) -> tuple[int, int]:
    """Put the moved atoms into `new`, number the rigid bodies among them, and return their range.

    Each atom is moved once, by the product of the rotations before it.
    """
    start, stop = item(table, (turns.torsions[0], FIRST_MOVED)), item(table, (turns.torsions[0], STOP_MOVED))
    matrix = turn_matrix(axis_of(table, turns.torsions[0], old.xyz), turns.angles[0])
    for k in range(count):
        torsion = turns.torsions[k]
        if k > 0:
            rows = turn_matrix(axis_of(table, torsion, old.xyz), -turns.angles[k])  # the transpose of the turn
            matrix = rotated(rows, matrix[0]), rotated(rows, matrix[1]), rotated(rows, matrix[2])
        end = item(table, (turns.torsions[k + 1], FIRST_MOVED)) if k + 1 < count else stop
        pivot = item(table, (torsion, AXIS_END))
        origin, destination = point_at(old.xyz, pivot), point_at(new.xyz, pivot)
        move_body(matrix, origin, destination, item(table, (torsion, FIRST_MOVED)), end, k + 1, old, new, bodies)
    return int64(start), int64(stop)


@inline
def move_body(
    matrix: Matrix,
    origin: Point,
    destination: Point,
    start: int,
    stop: int,
    body: int,
    old: Frame,
    new: Frame,
    bodies: Bodies,
) -> None:
    """Rotate a range of atoms about `origin`, and carry them from there to `destination`."""
    for block in blocks(start, stop):
        first = block * LANES
        inside = (lane_numbers() >= start - first) & (lane_numbers() < stop - first)
        x, y, z = plus(rotated(matrix, minus(load_points(old.xyz, first), origin)), destination)
        kept = load_points(new.xyz, first)
        store_points(new.xyz, first, (where(inside, x, kept[0]), where(inside, y, kept[1]), where(inside, z, kept[2])))
        store(bodies.of_atom, first, where(inside, body, load(bodies.of_atom, first)))


@inline
def survey(frame: Frame, bodies: Bodies, start: int, stop: int) -> None:
    """Renew the boxes and the ranges of bodies of the moved blocks. Bodies are numbered upward from start to stop."""
    for block in blocks(start, stop):
        enclose(frame, block)
        first, last = block * LANES, block * LANES + LANES - 1
        bodies.lowest[block] = min(item(bodies.of_atom, first), item(bodies.of_atom, last))
        bodies.highest[block] = item(bodies.of_atom, min(last, stop - 1))


@inline
def settle(winner: Frame, loser: Frame, bodies: Bodies, start: int, stop: int) -> None:
    """End a move: make the two frames equal again, and all atoms one body."""
    for block in blocks(start, stop):
        copy_block(winner, loser, block)
        store(bodies.of_atom, block * LANES, 0)
        bodies.lowest[block] = bodies.highest[block] = 0
