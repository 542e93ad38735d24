"""Which conformations are allowed, and the vectors that each residue's two bonds define."""

import math

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import LANES, bits, load
from ...kernels.space import Point, cross, distance2, dot, load_points, minus, plus, point_at, scaled
from .tables import Chain, Shape


@inline
def set_point(xyz: np.ndarray, index: int, point: Point) -> None:
    place = np.uint64(index)
    xyz[0, place], xyz[1, place], xyz[2, place] = point


@inline
def bond(beads: np.ndarray, i: int) -> Point:
    """The paper's v_i."""
    return minus(point_at(beads, i + 1), point_at(beads, i))


@inline
def is_allowed(chain: Chain, beads: np.ndarray, first: int, last: int) -> bool:
    """Whether an allowed conformation still is, after the beads from `first` to `last` have moved."""
    allowed = True
    for i in range(max(1, first - 1), min(chain.residues, last + 1) + 1):
        before, after = bond(beads, i - 1), bond(beads, i)
        a2, b2, ab = dot(before, before), dot(after, after), dot(before, after)
        span2 = a2 + b2 + ab + ab
        allowed &= (chain.bond[0] <= min(a2, b2)) & (max(a2, b2) <= chain.bond[1])
        allowed &= (chain.span[0] <= span2) & (span2 <= chain.span[1]) & (ab * ab != a2 * b2)
    if not allowed:
        return False
    overlaps = 0
    for block in range(1, chain.residues + 1, LANES):
        others = load_points(beads, block)
        for i in range(first, last + 1):
            overlaps |= bits(distance2(others, point_at(beads, i)) < load(chain.closest, (i, block)))
    return overlaps == 0


@inline
def orient(chain: Chain, shape: Shape, i: int) -> None:
    """Set w (Eqs. 1 and 2), h (Eq. 6) and the alpha carbon of one residue."""
    before, after = _double(bond(shape.beads, i - 1)), _double(bond(shape.beads, i))
    normal = cross(before, after)
    set_point(shape.w, i, _with_length(minus(normal, plus(before, after)), 1.0))
    h = minus(_with_length(normal, chain.hydrogen_length), _with_length(before, 1.0))
    set_point(shape.h, i, _nearest_point(chain, h))
    inward = _with_length(minus(after, before), chain.alpha_distances[np.uint64(i)])
    set_point(shape.alphas, i, plus(point_at(shape.beads, i), _nearest_point(chain, inward)))


@inline
def copy_points(source: np.ndarray, target: np.ndarray, first: int, last: int) -> None:
    for i in range(first, last + 1):
        set_point(target, i, point_at(source, i))


@inline
def copy_shape(source: Shape, target: Shape, first: int, last: int) -> None:
    for i in range(first, last + 1):
        set_point(target.beads, i, point_at(source.beads, i))
        set_point(target.alphas, i, point_at(source.alphas, i))
        set_point(target.h, i, point_at(source.h, i))
        set_point(target.w, i, point_at(source.w, i))


@inline
def _double(vector: Point) -> Point:
    return np.float64(vector[0]), np.float64(vector[1]), np.float64(vector[2])


@inline
def _with_length(vector: Point, length: float) -> Point:
    return scaled(vector, length / math.sqrt(dot(vector, vector)))


@inline
def _nearest_point(chain: Chain, vector: Point) -> Point:
    x, y, z = scaled(vector, chain.nudge)
    return np.rint(x), np.rint(y), np.rint(z)
