"""Restraints on distances and dihedral angles. They are few, so the lanes take turns."""

import math

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.restraints import RestraintTables, dihedral_restraint, distance_restraint, in_double
from ...kernels.simd import LANES
from ...kernels.space import Point, cross, dot, minus, plus, scaled


@kernel
def restraint_forces(
    tables: RestraintTables, xyz: np.ndarray, forces: np.ndarray, energies: np.ndarray, term: int
) -> None:
    """Add the forces, and put the energy into the row `term`."""
    for lane in range(LANES):
        energy = 0.0
        for row in range(len(tables.pairs)):
            energy += _distance(tables, row, xyz, forces, lane)
        for row in range(len(tables.quartets)):
            energy += _dihedral(tables, row, xyz, forces, lane)
        energies[term, lane] = energy


@inline
def _distance(tables: RestraintTables, row: int, xyz: np.ndarray, forces: np.ndarray, lane: int) -> float:
    a, b = tables.pairs[row, 0], tables.pairs[row, 1]
    vector = _between(xyz, a, b, lane)
    energy, slope = distance_restraint(tables, row, vector)
    on_a = scaled(vector, slope / math.sqrt(dot(vector, vector)))
    _push(forces, a, lane, on_a, 1.0)
    _push(forces, b, lane, on_a, -1.0)
    return energy


@inline
def _dihedral(tables: RestraintTables, row: int, xyz: np.ndarray, forces: np.ndarray, lane: int) -> float:
    """The outer sites move normal to their planes, and the inner ones take the reactions by the lever rule."""
    a, b, c, d = tables.quartets[row, 0], tables.quartets[row, 1], tables.quartets[row, 2], tables.quartets[row, 3]
    first, axis, last = _between(xyz, a, b, lane), _between(xyz, b, c, lane), _between(xyz, c, d, lane)
    energy, slope = dihedral_restraint(tables, row, first, axis, last)
    near, far, length2 = cross(first, axis), cross(axis, last), dot(axis, axis)
    torque = slope * math.sqrt(length2)
    on_a, against_d = scaled(near, torque / dot(near, near)), scaled(far, torque / dot(far, far))
    shift = plus(scaled(on_a, dot(first, axis) / length2), scaled(against_d, dot(last, axis) / length2))
    _push(forces, a, lane, on_a, 1.0)
    _push(forces, b, lane, plus(on_a, shift), -1.0)
    _push(forces, c, lane, plus(against_d, shift), 1.0)
    _push(forces, d, lane, against_d, -1.0)
    return energy


@inline
def _between(xyz: np.ndarray, start: int, end: int, lane: int) -> Point:
    tail = in_double((xyz[start, 0, lane], xyz[start, 1, lane], xyz[start, 2, lane]))
    return minus(in_double((xyz[end, 0, lane], xyz[end, 1, lane], xyz[end, 2, lane])), tail)


@inline
def _push(forces: np.ndarray, site: int, lane: int, force: Point, sign: float) -> None:
    for axis in range(3):
        forces[site, axis, lane] += sign * force[axis]
