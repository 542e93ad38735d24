"""Proposals for torsion Monte Carlo. Each fills in `Turns` and returns how many torsions it turns; 0 is a refusal."""

import math

import numpy as np

from ..compilation import inline
from ..random import below, uniform
from ..space import Point, cross, dot
from .turning import Turns, axis_of

# The squared sine below which two axes count as parallel.
_PARALLEL = 1e-4


@inline
def propose_single(candidates: np.ndarray, random: np.ndarray, turns: Turns) -> int:
    """Side-chain and pivot moves: one torsion gets a value drawn uniformly from the circle.

    The proposal does not depend on the conformation, so it is symmetric.
    """
    turns.torsions[0] = candidates[below(random, len(candidates))]
    turns.angles[0] = math.pi * (2 * uniform(random) - 1)
    return 1


@inline
def propose_mirror(table: np.ndarray, backbone: np.ndarray, xyz: np.ndarray, random: np.ndarray, turns: Turns) -> int:
    """Of three backbone bonds, reflect the middle one in the plane of the other two. The tail is only translated.

    The three axes span a spherical triangle, and rotations about its corners by twice its angles cancel. The move is
    its own inverse. It flips the middle torsion about a constant and shifts the outer two by amounts that depend on
    the middle one alone, so its Jacobian is 1. It keeps the angles between the axes, so refusing parallel ones is
    symmetric too.
    """
    a, b, c = below(random, len(backbone)), below(random, len(backbone) - 1), below(random, len(backbone) - 2)
    b += b >= a
    a, b = min(a, b), max(a, b)
    c += c >= a
    c += c >= b
    first, last = min(a, c), max(b, c)
    torsions = backbone[first], backbone[a + b + c - first - last], backbone[last]

    u, v, w = axis_of(table, torsions[0], xyz), axis_of(table, torsions[1], xyz), axis_of(table, torsions[2], xyz)
    if max(dot(u, v) ** 2, dot(v, w) ** 2, dot(w, u) ** 2) > 1 - _PARALLEL:
        return 0
    turns.torsions[0], turns.torsions[1], turns.torsions[2] = torsions
    turns.angles[0], turns.angles[1], turns.angles[2] = 2 * _corner(u, v, w), 2 * _corner(v, w, u), 2 * _corner(w, u, v)
    return 3


@inline
def _corner(axis: Point, start: Point, end: Point) -> float:
    """The angle about `axis` from `start` to `end`."""
    return math.atan2(dot(axis, cross(start, end)), dot(start, end) - dot(axis, start) * dot(axis, end))
