"""Proposals for torsion Monte Carlo. Each fills in `Turns` and returns how many torsions it turns; 0 is a refusal."""

import math

import numpy as np

from ...kernels.compilation import inline
from ...kernels.random import below, uniform
from ...kernels.space import Point, cross, dot
from .chains import Chains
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
def propose_mirror(
    table: np.ndarray, backbone: np.ndarray, chains: Chains, xyz: np.ndarray, random: np.ndarray, turns: Turns
) -> int:
    """Of three backbone bonds of a chain, reflect the middle one in the plane of the other two.

    The three axes span a spherical triangle, and rotations about its corners by twice its angles cancel, so the tail
    is only translated. The move is its own inverse. It flips the middle torsion about a constant and shifts the outer
    two by amounts that depend on the middle one alone, so its Jacobian is 1. It keeps the angles between the axes, so
    refusing parallel ones is symmetric too.
    """
    chain = below(random, len(chains.backbones) - 1) if len(chains.backbones) > 2 else 0
    offset = chains.backbones[chain]
    size = chains.backbones[chain + 1] - offset
    if size < 3:
        return 0
    a, b, c = below(random, size), below(random, size - 1), below(random, size - 2)
    b += b >= a
    a, b = min(a, b), max(a, b)
    c += c >= a
    c += c >= b
    first, last = min(a, c), max(b, c)
    torsions = backbone[offset + first], backbone[offset + a + b + c - first - last], backbone[offset + last]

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
