"""Disulfide bonds, one at a time and in double precision."""

import math
from typing import NamedTuple

import numpy as np

from ....terms.disulfides import CA, CB, OTHER_CA, OTHER_CB, OTHER_SG, SG, Disulfides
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
    chi2: tuple[float, ...]
    chi3: tuple[float, ...]


def disulfide_tables(bonds: Disulfides, positions: np.ndarray) -> DisulfideTables:
    sulfurs = np.sort(bonds.atoms[:, [SG, OTHER_SG]].ravel())
    return DisulfideTables(
        spans=span_table(sulfurs, sulfurs, len(positions)),
        atoms=np.ascontiguousarray(bonds.atoms, np.int64),
        length=bonds.length,
        bond_stiffness=bonds.bond_stiffness,
        cosine=math.cos(bonds.angle),
        cosine_stiffness=bonds.cosine_stiffness,
        chi2=bonds.chi2,
        chi3=bonds.chi3,
    )


@kernel
def disulfide_energy(tables: DisulfideTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the bonds whose sulfurs lie in different bodies. CA and CB never move without their sulfur."""
    energy, atoms = 0.0, tables.atoms
    for row in range(len(atoms)):
        if item(bodies.of_atom, atoms[row, SG]) == item(bodies.of_atom, atoms[row, OTHER_SG]):
            continue
        first, near = _vector(atoms, row, CA, CB, frame), _vector(atoms, row, CB, SG, frame)
        far, last = _vector(atoms, row, OTHER_SG, OTHER_CB, frame), _vector(atoms, row, OTHER_CB, OTHER_CA, frame)
        bond = _vector(atoms, row, SG, OTHER_SG, frame)
        bent = (-_cosine(near, bond) - tables.cosine) ** 2 + (-_cosine(bond, far) - tables.cosine) ** 2
        energy += tables.bond_stiffness / 2 * (math.sqrt(dot(bond, bond)) - tables.length) ** 2
        energy += tables.cosine_stiffness / 2 * bent
        energy += _series(tables.chi2, first, near, bond) + _series(tables.chi2, bond, far, last)
        energy += _series(tables.chi3, near, bond, far)
    return energy


@inline
def _vector(atoms: np.ndarray, row: int, start: int, end: int, frame: Frame) -> Point:
    return minus(in_double(point_at(frame.xyz, atoms[row, end])), in_double(point_at(frame.xyz, atoms[row, start])))


@inline
def _cosine(one: Point, other: Point) -> float:
    return dot(one, other) / math.sqrt(dot(one, one) * dot(other, other))


@inline
def _series(amplitudes: tuple[float, ...], first: Point, axis: Point, last: Point) -> float:
    x = _cosine(cross(first, axis), cross(axis, last))
    return amplitudes[0] * x + amplitudes[1] * (2 * x * x - 1) + amplitudes[2] * x * (4 * x * x - 3)


_NONE = Disulfides(np.zeros((0, 6), int), 1.0, 0.0, 1.0, 0.0, (0.0,) * 3, (0.0,) * 3)
KERNELS = FormKernels(DisulfideTables, disulfide_tables, disulfide_energy, stand_ins=(_NONE,))
