"""Nearest images in a cubic box.

Without a box the side is None. Numba then compiles a version of the engine that has no trace of these steps.
"""

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import Lanes, rint
from ...kernels.space import Point, dot, minus


@inline
def image_shifts(offsets: Point, side: float) -> Point:
    """The multiples of the side that are nearest to vectors of offsets."""
    inverse = np.float32(1) / side
    return rint(offsets[0] * inverse) * side, rint(offsets[1] * inverse) * side, rint(offsets[2] * inverse) * side


@inline
def image_offsets(points: Point, point: Point, side: float | None) -> Point:
    """To 16 points from the nearest images of one."""
    offsets = minus(points, point)
    if side is not None:
        return minus(offsets, image_shifts(offsets, side))
    return offsets


@inline
def image_distance2(points: Point, point: Point, side: float | None) -> Lanes:
    offsets = image_offsets(points, point, side)
    return dot(offsets, offsets)


@inline
def shortest_image(vector: Point, side: float | None) -> Point:
    """Of one vector."""
    x, y, z = vector
    if side is not None:
        return x - side * np.rint(x / side), y - side * np.rint(y / side), z - side * np.rint(z / side)
    return x, y, z
