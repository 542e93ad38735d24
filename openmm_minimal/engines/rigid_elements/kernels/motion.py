"""The proposal of every move: a rigid motion of one range of atoms.

A rotation is given by its Gibbs vector, the axis times tan(angle / 2), whose negative is the inverse rotation. A free
motion turns about a point that moves with the element and then shifts it; the other kind turns about the line through
two atoms that stay in place. Either is undone by the negative of its random numbers, which is drawn as often, and a
rigid motion keeps volume. So the proposals are symmetric.
"""

import math
from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline
from ...kernels.random import uniform
from ...kernels.simd import LANES, lane_numbers, where
from ...kernels.space import Point, cross, direction, dot, load_points, minus, plus, point_at, scaled, store_points


class Motion(NamedTuple):
    centre: Point
    gibbs: Point
    shift: Point


@inline
def _in_cube(random: np.ndarray, half_width: float) -> Point:
    return scaled((uniform(random) - 0.5, uniform(random) - 0.5, uniform(random) - 0.5), 2 * half_width)


@inline
def free_motion(points: np.ndarray, near: int, far: int, turn: float, shift: float, random: np.ndarray) -> Motion:
    """A small turn about the middle of two of the element's atoms, and a small shift."""
    centre = scaled(plus(point_at(points, near), point_at(points, far)), 0.5)
    return Motion(centre, _in_cube(random, turn / 2), _in_cube(random, shift))


@inline
def axial_motion(points: np.ndarray, near: int, far: int, turn: float, random: np.ndarray) -> Motion:
    """A turn by up to `turn` radians either way about the line through two atoms."""
    gibbs = scaled(direction(points, near, far), math.tan(turn * (uniform(random) - 0.5)))
    return Motion(point_at(points, far), gibbs, (0.0, 0.0, 0.0))


@inline
def moved(motion: Motion, points: Point) -> Point:
    """Rodrigues's formula."""
    centre, gibbs, shift = motion
    arm = minus(points, centre)
    swing = cross(scaled(gibbs, 2 / (1 + dot(gibbs, gibbs))), plus(arm, cross(gibbs, arm)))
    return plus(points, plus(swing, shift))


@inline
def chosen(mask: np.ndarray, one: Point, other: Point) -> Point:
    return where(mask, one[0], other[0]), where(mask, one[1], other[1]), where(mask, one[2], other[2])


@inline
def preview(motion: Motion, start: int, stop: int, xyz: np.ndarray, trial: np.ndarray) -> None:
    """Write the new places of the atoms from `start` to `stop` to the beginning of `trial`."""
    for first in range(start, stop, LANES):
        store_points(trial, first - start, moved(motion, load_points(xyz, first)))


@inline
def carry_out(motion: Motion, start: int, stop: int, points: np.ndarray, xyz: np.ndarray) -> None:
    """Move the atoms in double precision, and round them anew for the single-precision copy."""
    for first in range(start, stop, LANES):
        old = load_points(points, first)
        new = chosen(lane_numbers() < stop - first, moved(motion, old), old)
        store_points(points, first, new)
        store_points(xyz, first, new)
