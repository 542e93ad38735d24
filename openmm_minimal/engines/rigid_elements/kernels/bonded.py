"""Bonds, angles and torsions, in batches of up to 16 of each among up to 16 atoms."""

import math
from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import Lanes, absolute, load, maximum, sqrt, total, where, zeros_like
from ...kernels.space import Point, cross, distance2, dot, gather_points, minus
from .lanes import permute
from .motion import Motion, chosen, moved

# The first rows of each kind of term in `Batches.lanes`, and the rows of `Batches.constants`.
BOND_ATOMS, ANGLE_ATOMS, TORSION_ATOMS, ATOM_ROWS = 0, 2, 5, 9
MOVING, BOND_K, LENGTH, ANGLE_K, ANGLE, POLYNOMIAL, CONSTANT_ROWS = 0, 1, 2, 3, 4, 5, 9

# Keeps the lanes that hold no term finite.
_TINY = 1e-24


class Batches(NamedTuple):
    """A torsion is a cubic in the cosine of its dihedral angle, since AMBER's phases are 0 or 180 degrees."""

    atoms: np.ndarray  # (batches, 16)
    lanes: np.ndarray  # (batches, ATOM_ROWS, 16): where among those atoms each term finds its own
    constants: np.ndarray  # (batches, CONSTANT_ROWS, 16)


@inline
def batch_points(batches: Batches, batch: int, xyz: np.ndarray) -> Point:
    atoms = load(batches.atoms, (batch, 0))
    return gather_points(xyz, atoms)


@inline
def _atoms(batches: Batches, batch: int, row: int, points: Point) -> Point:
    lanes = load(batches.lanes, (batch, row, 0))
    return permute(points[0], lanes), permute(points[1], lanes), permute(points[2], lanes)


@inline
def _cosine(u: Point, v: Point) -> Lanes:
    return dot(u, v) / sqrt(dot(u, u) * dot(v, v) + _TINY)


@inline
def _arccos(cosine: Lanes) -> Lanes:
    """To 2e-8, by formula 4.4.46 of Abramowitz and Stegun."""
    x = absolute(cosine)
    high = 0.0308918810 + x * (-0.0170881256 + x * (0.0066700901 - x * 0.0012624911))
    low = 1.5707963050 + x * (-0.2145988016 + x * (0.0889789874 - x * 0.0501743046))
    acute = sqrt(maximum(1 - x, 0)) * (low + (x * x) * (x * x) * high)
    return where(cosine < 0, math.pi - acute, acute)


@inline
def _spring(batches: Batches, batch: int, k_row: int, ideal_row: int, value: Lanes) -> Lanes:
    strain = value - load(batches.constants, (batch, ideal_row, 0))
    return load(batches.constants, (batch, k_row, 0)) * strain * strain


@inline
def _bonds(batches: Batches, batch: int, points: Point) -> Lanes:
    a, b = _atoms(batches, batch, BOND_ATOMS, points), _atoms(batches, batch, BOND_ATOMS + 1, points)
    return _spring(batches, batch, BOND_K, LENGTH, sqrt(distance2(a, b)))


@inline
def _angles(batches: Batches, batch: int, points: Point) -> Lanes:
    a, b = _atoms(batches, batch, ANGLE_ATOMS, points), _atoms(batches, batch, ANGLE_ATOMS + 1, points)
    c = _atoms(batches, batch, ANGLE_ATOMS + 2, points)
    return _spring(batches, batch, ANGLE_K, ANGLE, _arccos(_cosine(minus(a, b), minus(c, b))))


@inline
def _torsions(batches: Batches, batch: int, points: Point) -> Lanes:
    a, b = _atoms(batches, batch, TORSION_ATOMS, points), _atoms(batches, batch, TORSION_ATOMS + 1, points)
    c, d = _atoms(batches, batch, TORSION_ATOMS + 2, points), _atoms(batches, batch, TORSION_ATOMS + 3, points)
    axis = minus(c, b)
    cosine = _cosine(cross(minus(b, a), axis), cross(axis, minus(d, c)))
    c0, c1 = load(batches.constants, (batch, POLYNOMIAL, 0)), load(batches.constants, (batch, POLYNOMIAL + 1, 0))
    c2, c3 = load(batches.constants, (batch, POLYNOMIAL + 2, 0)), load(batches.constants, (batch, POLYNOMIAL + 3, 0))
    return c0 + cosine * (c1 + cosine * (c2 + cosine * c3))


@inline
def batch_energies(batches: Batches, batch: int, points: Point) -> tuple[Lanes, Lanes, Lanes]:
    return _bonds(batches, batch, points), _angles(batches, batch, points), _torsions(batches, batch, points)


@inline
def bonded_change(batches: Batches, first: int, last: int, motion: Motion, xyz: np.ndarray) -> float:
    change = zeros_like(xyz)
    for batch in range(first, last):
        points = batch_points(batches, batch, xyz)
        trial = chosen(load(batches.constants, (batch, MOVING, 0)) > 0, moved(motion, points), points)
        old, new = batch_energies(batches, batch, points), batch_energies(batches, batch, trial)
        change = change + (new[0] - old[0]) + (new[1] - old[1]) + (new[2] - old[2])
    return total(change)
