"""The energy of one restraint, for the engines of all off-lattice models. It is always in double precision."""

import math
from typing import NamedTuple

import numpy as np

from ...terms.restraints import Restraints
from .compilation import inline
from .space import Point, cross, dot


class RestraintTables(NamedTuple):
    """The arrays of `Restraints`. A row of atoms ends with 1 if it is periodic."""

    pairs: np.ndarray
    pair_values: np.ndarray
    quartets: np.ndarray
    quartet_values: np.ndarray


def restraint_tables(restraints: Restraints) -> RestraintTables:
    return RestraintTables(
        np.ascontiguousarray(np.column_stack([restraints.pairs, restraints.periodic_pairs]), np.int64),
        np.array(restraints.pair_values, np.float64, order="C"),
        np.ascontiguousarray(np.column_stack([restraints.quartets, restraints.periodic_quartets]), np.int64),
        np.array(restraints.quartet_values, np.float64, order="C"),
    )


@inline
def in_double(point: Point) -> Point:
    return np.float64(point[0]), np.float64(point[1]), np.float64(point[2])


@inline
def distance_restraint(tables: RestraintTables, row: int, vector: Point) -> tuple[float, float]:
    """The energy for the vector between a pair's atoms, and its derivative by their distance."""
    values, r = tables.pair_values, math.sqrt(dot(vector, vector))
    k, pull = values[row, 0], values[row, 3]
    excess = max(0.0, r - values[row, 2]) - max(0.0, values[row, 1] - r)
    return 0.5 * k * excess * excess - pull * r, k * excess - pull


@inline
def dihedral_restraint(
    tables: RestraintTables, row: int, first: Point, axis: Point, last: Point
) -> tuple[float, float]:
    """The energy for the three vectors along a quartet, and its derivative by their dihedral angle."""
    values, far = tables.quartet_values, cross(axis, last)
    gap = math.atan2(math.sqrt(dot(axis, axis)) * dot(first, far), dot(cross(first, axis), far)) - values[row, 1]
    gap -= math.tau * np.rint(gap / math.tau)
    k, excess = values[row, 0], math.copysign(max(0.0, abs(gap) - values[row, 2]), gap)
    return 0.5 * k * excess * excess, k * excess
