"""Restraints on distances and dihedral angles, one at a time."""

from typing import NamedTuple

import numpy as np

from ....terms.restraints import NO_RESTRAINTS, Restraints
from ...kernels.compilation import inline, kernel
from ...kernels.restraints import RestraintTables, dihedral_restraint, distance_restraint, in_double, restraint_tables
from ...kernels.simd import item
from ...kernels.space import Point, minus, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .periodic import shortest_image
from .sites import span_table


class RestrainedAtoms(NamedTuple):
    spans: np.ndarray
    restraints: RestraintTables


def restrained_atoms(restraints: Restraints, positions: np.ndarray) -> RestrainedAtoms:
    atoms = np.union1d(restraints.pairs, restraints.quartets)
    return RestrainedAtoms(span_table(atoms, atoms, len(positions)), restraint_tables(restraints))


@kernel
def restraint_energy(tables: RestrainedAtoms, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the restraints whose atoms lie in more than one body."""
    restraints, energy = tables.restraints, 0.0
    for row in range(len(restraints.pairs)):
        if _is_deformed(restraints.pairs, row, bodies):
            energy += distance_restraint(restraints, row, _vector(restraints.pairs, row, 0, frame))[0]
    quartets = restraints.quartets
    for row in range(len(quartets)):
        if _is_deformed(quartets, row, bodies):
            first, last = _vector(quartets, row, 0, frame), _vector(quartets, row, 2, frame)
            energy += dihedral_restraint(restraints, row, first, _vector(quartets, row, 1, frame), last)[0]
    return energy


@inline
def _is_deformed(atoms: np.ndarray, row: int, bodies: Bodies) -> bool:
    deformed = False
    for place in range(1, atoms.shape[1] - 1):
        deformed |= item(bodies.of_atom, atoms[row, place]) != item(bodies.of_atom, atoms[row, 0])
    return deformed


@inline
def _vector(atoms: np.ndarray, row: int, place: int, frame: Frame) -> Point:
    """From one of a row's atoms to the next."""
    start, end = point_at(frame.xyz, atoms[row, place]), point_at(frame.xyz, atoms[row, place + 1])
    vector = minus(in_double(end), in_double(start))
    return shortest_image(vector, frame.side) if atoms[row, atoms.shape[1] - 1] else vector


KERNELS = FormKernels(RestrainedAtoms, restrained_atoms, restraint_energy, stand_ins=(NO_RESTRAINTS,))
