"""Bond angles, torsions and chirality. Each function adds its forces and returns its energy."""

import numpy as np

from ....terms.four_sites import Angles, Chirality, SwitchedTorsions
from ...kernels.compilation import inline, kernel
from ...kernels.simd import Lanes, inverse_sqrt, item, where, zeros_like
from ...kernels.space import Point, cross, dot, minus, plus, scaled
from .functions import arccos
from .lanes import between, pull, push


@inline
def _bend(one: Point, other: Point, rest: float, stiffness: float) -> tuple[Lanes, Point, Point]:
    """The harmonic energy of the angle between two vectors, and the force on the tip of each."""
    one_inverse, other_inverse = inverse_sqrt(dot(one, one)), inverse_sqrt(dot(other, other))
    u, v = scaled(one, one_inverse), scaled(other, other_inverse)
    cosine = dot(u, v)
    angle, inverse_sine = arccos(cosine)
    torque = stiffness * (angle - rest)
    return (
        0.5 * torque * (angle - rest),
        scaled(minus(v, scaled(u, cosine)), torque * inverse_sine * one_inverse),
        scaled(minus(u, scaled(v, cosine)), torque * inverse_sine * other_inverse),
    )


@kernel
def angle_forces(angles: Angles, xyz: np.ndarray, forces: np.ndarray) -> Lanes:
    energy, sites = zeros_like(xyz), angles.triples
    for index in range(len(sites)):
        first, vertex, last = item(sites, (index, 0)), item(sites, (index, 1)), item(sites, (index, 2))
        one, other = between(xyz, vertex, first), between(xyz, vertex, last)
        own, on_first, on_last = _bend(one, other, item(angles.rest, index), angles.stiffness)
        energy = energy + own
        push(forces, first, on_first)
        push(forces, last, on_last)
        pull(forces, vertex, plus(on_first, on_last))
    return energy


@inline
def _quartet(sites: np.ndarray, index: int) -> tuple[int, int, int, int]:
    return item(sites, (index, 0)), item(sites, (index, 1)), item(sites, (index, 2)), item(sites, (index, 3))


@kernel
def chirality_forces(chirality: Chirality, xyz: np.ndarray, forces: np.ndarray) -> Lanes:
    """Chi is a right angle less the angle between CA-CB and the plane's normal."""
    energy = zeros_like(xyz)
    for index in range(len(chirality.quartets)):
        ca, n, c, cb = _quartet(chirality.quartets, index)
        to_n, to_c, to_cb = between(xyz, ca, n), between(xyz, ca, c), between(xyz, ca, cb)
        own, on_normal, on_cb = _bend(cross(to_n, to_c), to_cb, np.pi / 2 - chirality.rest, chirality.stiffness)
        energy = energy + own
        on_n, on_c = cross(to_c, on_normal), cross(on_normal, to_n)
        push(forces, n, on_n)
        push(forces, c, on_c)
        push(forces, cb, on_cb)
        pull(forces, ca, plus(plus(on_n, on_c), on_cb))
    return energy


@inline
def _twist(strengths: np.ndarray, index: int, cosine: Lanes, sine: Lanes) -> tuple[Lanes, Lanes]:
    """The energy of a torsion, and its derivative by the angle."""
    v1 = item(strengths, (index, 0))
    v2 = where(sine < 0, item(strengths, (index, 1)), item(strengths, (index, 2)))
    v3 = where(sine < 0, item(strengths, (index, 3)), item(strengths, (index, 5)))
    v3 = where(cosine > 0.5, item(strengths, (index, 4)), v3)
    square = 4 * cosine * cosine
    energy = 0.5 * (v1 * (1 + cosine) + v3 * (1 + cosine * (square - 3))) + v2 * sine * sine
    return energy, sine * (2 * v2 * cosine - 0.5 * (v1 + 3 * v3 * (square - 1)))


@kernel
def torsion_forces(torsions: SwitchedTorsions, xyz: np.ndarray, forces: np.ndarray) -> Lanes:
    energy = zeros_like(xyz)
    for index in range(len(torsions.quartets)):
        a, b, c, d = _quartet(torsions.quartets, index)
        first, axis, last = between(xyz, a, b), between(xyz, b, c), between(xyz, c, d)
        near, far = cross(first, axis), cross(axis, last)
        near_inverse, far_inverse = inverse_sqrt(dot(near, near)), inverse_sqrt(dot(far, far))
        axis_inverse = inverse_sqrt(dot(axis, axis))
        length, norm = dot(axis, axis) * axis_inverse, near_inverse * far_inverse
        own, slope = _twist(torsions.strengths, index, dot(near, far) * norm, dot(first, far) * length * norm)
        energy = energy + own
        on_a = scaled(near, slope * length * near_inverse * near_inverse)
        against_d = scaled(far, slope * length * far_inverse * far_inverse)
        # The inner sites take the reactions, shared by the lever rule.
        lever = axis_inverse * axis_inverse
        shift = plus(scaled(on_a, dot(first, axis) * lever), scaled(against_d, dot(last, axis) * lever))
        push(forces, a, on_a)
        pull(forces, b, plus(on_a, shift))
        push(forces, c, plus(against_d, shift))
        pull(forces, d, against_d)
    return energy
