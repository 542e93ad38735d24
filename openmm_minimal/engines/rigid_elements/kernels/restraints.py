"""Restraints on distances and dihedral angles, with some atoms at their trial places."""

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.restraints import RestraintTables, dihedral_restraint, distance_restraint, in_double
from ...kernels.space import Point, minus, point_at


@kernel
def restraint_energy(tables: RestraintTables, xyz: np.ndarray, trial: np.ndarray, start: int, stop: int) -> float:
    """The atoms from `start` to `stop` lie at the beginning of `trial`, and all others in `xyz`."""
    pairs, quartets, energy = tables.pairs, tables.quartets, 0.0
    for row in range(len(pairs)):
        a, b = _atom(pairs[row, 0], xyz, trial, start, stop), _atom(pairs[row, 1], xyz, trial, start, stop)
        energy += distance_restraint(tables, row, minus(b, a))[0]
    for row in range(len(quartets)):
        a, b = _atom(quartets[row, 0], xyz, trial, start, stop), _atom(quartets[row, 1], xyz, trial, start, stop)
        c, d = _atom(quartets[row, 2], xyz, trial, start, stop), _atom(quartets[row, 3], xyz, trial, start, stop)
        energy += dihedral_restraint(tables, row, minus(b, a), minus(c, b), minus(d, c))[0]
    return energy


@inline
def restraint_change(tables: RestraintTables, xyz: np.ndarray, trial: np.ndarray, start: int, stop: int) -> float:
    if len(tables.pairs) + len(tables.quartets) == 0:
        return 0.0
    return restraint_energy(tables, xyz, trial, start, stop) - restraint_energy(tables, xyz, trial, start, start)


@inline
def _atom(atom: int, xyz: np.ndarray, trial: np.ndarray, start: int, stop: int) -> Point:
    return in_double(point_at(trial, atom - start) if start <= atom < stop else point_at(xyz, atom))
