"""Points and rotations. A point is three coordinates: numbers, or vectors that hold one point in each lane."""

import math
from typing import Any

import numpy as np

from .compilation import inline
from .simd import Lanes, gather, item, load, store

Point = tuple[Any, Any, Any]
Matrix = tuple[Point, Point, Point]


@inline
def point_at(xyz: np.ndarray, index: int) -> Point:
    return item(xyz, (0, index)), item(xyz, (1, index)), item(xyz, (2, index))


@inline
def load_points(xyz: np.ndarray, first: int) -> Point:
    return load(xyz, (0, first)), load(xyz, (1, first)), load(xyz, (2, first))


@inline
def store_points(xyz: np.ndarray, first: int, points: Point) -> None:
    store(xyz, (0, first), points[0])
    store(xyz, (1, first), points[1])
    store(xyz, (2, first), points[2])


@inline
def gather_points(xyz: np.ndarray, indices: Lanes) -> Point:
    return gather(xyz, (0, 0), indices), gather(xyz, (1, 0), indices), gather(xyz, (2, 0), indices)


@inline
def plus(a: Point, b: Point) -> Point:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@inline
def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inline
def scaled(a: Point, factor: Any) -> Point:
    return a[0] * factor, a[1] * factor, a[2] * factor


@inline
def dot(a: Point, b: Point) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inline
def cross(a: Point, b: Point) -> Point:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inline
def distance2(a: Point, b: Point) -> Any:
    x, y, z = a[0] - b[0], a[1] - b[1], a[2] - b[2]
    return x * x + y * y + z * z


@inline
def direction(xyz: np.ndarray, start: int, end: int) -> Point:
    """The unit vector from one atom to another, in double precision."""
    x, y, z = minus(point_at(xyz, end), point_at(xyz, start))
    bond = np.float64(x), np.float64(y), np.float64(z)
    return scaled(bond, 1 / math.sqrt(dot(bond, bond)))


@inline
def rotation(axis: Point, angle: float) -> Matrix:
    """The rows of a right-handed rotation about a unit axis."""
    return rotation_by(axis, math.cos(angle), math.sin(angle))


@inline
def rotation_by(axis: Point, cos: float, sin: float) -> Matrix:
    (x, y, z), k = axis, 1 - cos
    return (
        (k * x * x + cos, k * x * y - sin * z, k * x * z + sin * y),
        (k * x * y + sin * z, k * y * y + cos, k * y * z - sin * x),
        (k * x * z - sin * y, k * y * z + sin * x, k * z * z + cos),
    )


@inline
def rotated(matrix: Matrix, point: Point) -> Point:
    return dot(matrix[0], point), dot(matrix[1], point), dot(matrix[2], point)
