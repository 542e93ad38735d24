"""Disulfide bonds, one at a time and in double precision."""

import math
from typing import NamedTuple

import numpy as np

from ....terms.disulfides import CB, COSINES, ORDERS, OTHER_CB, OTHER_SG, SG, SINES, TORSIONS, Disulfides
from ...kernels.compilation import inline, kernel
from ...kernels.restraints import in_double
from ...kernels.simd import item
from ...kernels.space import Point, cross, dot, minus, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .sites import span_table


class DisulfideTables(NamedTuple):
    spans: np.ndarray
    atoms: np.ndarray
    length: float
    bond_stiffness: float
    cosine: float
    cosine_stiffness: float
    amplitudes: np.ndarray


def disulfide_tables(bonds: Disulfides, positions: np.ndarray) -> DisulfideTables:
    sulfurs = np.sort(bonds.atoms[:, [SG, OTHER_SG]].ravel())
    return DisulfideTables(
        spans=span_table(sulfurs, sulfurs, len(positions)),
        atoms=np.ascontiguousarray(bonds.atoms, np.int64),
        length=bonds.length,
        bond_stiffness=bonds.bond_stiffness,
        cosine=math.cos(bonds.angle),
        cosine_stiffness=bonds.cosine_stiffness,
        amplitudes=np.ascontiguousarray(bonds.amplitudes, np.float64),
    )


@kernel
def disulfide_energy(tables: DisulfideTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the bonds whose sulfurs lie in different bodies. No torsion of the others can have changed."""
    energy, atoms = 0.0, tables.atoms
    for row in range(len(atoms)):
        if item(bodies.of_atom, atoms[row, SG]) == item(bodies.of_atom, atoms[row, OTHER_SG]):
            continue
        near, bond = _vector(atoms, row, CB, SG, frame), _vector(atoms, row, SG, OTHER_SG, frame)
        far = _vector(atoms, row, OTHER_SG, OTHER_CB, frame)
        bent = (-_cosine(near, bond) - tables.cosine) ** 2 + (-_cosine(bond, far) - tables.cosine) ** 2
        energy += tables.bond_stiffness / 2 * (math.sqrt(dot(bond, bond)) - tables.length) ** 2
        energy += tables.cosine_stiffness / 2 * bent
        first, axis = _vector(atoms, row, 0, 1, frame), _vector(atoms, row, 1, 2, frame)
        for torsion in range(len(TORSIONS)):
            last = _vector(atoms, row, torsion + 2, torsion + 3, frame)
            energy += _series(tables.amplitudes, row, torsion, first, axis, last)
            first, axis = axis, last
    return energy


@inline
def _vector(atoms: np.ndarray, row: int, start: int, end: int, frame: Frame) -> Point:
    return minus(in_double(point_at(frame.xyz, atoms[row, end])), in_double(point_at(frame.xyz, atoms[row, start])))


@inline
def _cosine(one: Point, other: Point) -> float:
    return dot(one, other) / math.sqrt(dot(one, one) * dot(other, other))


@inline
def _series(amplitudes: np.ndarray, row: int, torsion: int, first: Point, axis: Point, last: Point) -> float:
    far = cross(axis, last)
    x, y = dot(cross(first, axis), far), math.sqrt(dot(axis, axis)) * dot(first, far)
    scale = 1 / math.sqrt(x * x + y * y)
    x, y = x * scale, y * scale
    energy, cosine, sine = 0.0, x, y
    for order in range(ORDERS):
        energy += amplitudes[row, torsion, COSINES, order] * cosine + amplitudes[row, torsion, SINES, order] * sine
        cosine, sine = cosine * x - sine * y, sine * x + cosine * y
    return energy


_NONE = Disulfides(np.zeros((0, 8), int), 1.0, 0.0, 1.0, 0.0, np.zeros((0, len(TORSIONS), 2, ORDERS)))
KERNELS = FormKernels(DisulfideTables, disulfide_tables, disulfide_energy, stand_ins=(_NONE,))
