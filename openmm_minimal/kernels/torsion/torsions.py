"""Periodic torsion potentials, from coordinates."""

import math
from typing import NamedTuple

import numpy as np

from ...interactions import Torsions
from ..compilation import kernel
from ..simd import item
from ..space import cross, dot, minus, point_at
from .frame import Bodies, count_before


class TorsionTables(NamedTuple):
    quartets: np.ndarray  # ordered by their last atom, which is the end farther along the chain
    signs: np.ndarray
    before: np.ndarray  # how many quartets end before each atom
    strength: float
    periodicity: int


def torsion_tables(torsions: Torsions, n_atoms: int) -> TorsionTables:
    given = torsions.quartets
    quartets = np.where(given[:, :1] < given[:, 3:], given, given[:, ::-1])
    order = np.argsort(quartets[:, 3])
    return TorsionTables(
        quartets=np.ascontiguousarray(quartets[order], np.int32),
        signs=torsions.signs[order].astype(float),
        before=count_before(quartets[order, 3], n_atoms),
        strength=torsions.strength,
        periodicity=torsions.periodicity,
    )


@kernel
def torsion_energy(tables: TorsionTables, xyz: np.ndarray, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the torsions whose last atom lies from start to stop, in another body than their first."""
    energy, atoms = 0.0, tables.quartets
    for row in range(item(tables.before, start), item(tables.before, stop)):
        first, last = item(atoms, (row, 0)), item(atoms, (row, 3))
        if item(bodies.of_atom, first) == item(bodies.of_atom, last):
            continue
        near, far = point_at(xyz, item(atoms, (row, 1))), point_at(xyz, item(atoms, (row, 2)))
        axis = minus(far, near)
        one, other = cross(minus(near, point_at(xyz, first)), axis), cross(axis, minus(point_at(xyz, last), far))
        cosine = dot(one, other) / math.sqrt(dot(one, one) * dot(other, other))
        previous, multiple = 1.0, cosine  # Chebyshev's recurrence for cos(n theta)
        for _ in range(tables.periodicity - 1):
            previous, multiple = multiple, 2 * cosine * multiple - previous
        energy += 1 + item(tables.signs, row) * multiple
    return tables.strength * energy
