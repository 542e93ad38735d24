"""Periodic torsion potentials, from coordinates."""

import math
from typing import NamedTuple

import numpy as np

from ....terms.torsions import Torsions
from ...kernels.compilation import kernel
from ...kernels.simd import item
from ...kernels.space import cross, dot, minus, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .sites import span_table, touched


class TorsionTables(NamedTuple):
    spans: np.ndarray
    quartets: np.ndarray  # each runs along the chain, and they are ordered by their farthest atom
    amplitudes: np.ndarray
    periodicities: np.ndarray
    offset: float


def torsion_tables(torsions: Torsions, positions: np.ndarray) -> TorsionTables:
    n_atoms = len(positions)
    given = torsions.quartets
    quartets = np.where(given[:, 1:2] < given[:, 2:3], given, given[:, ::-1])
    order = np.argsort(quartets[:, 2:].max(axis=1))
    quartets = np.ascontiguousarray(quartets[order], np.int32)
    return TorsionTables(
        spans=span_table(quartets[:, 2], quartets[:, 2:].max(axis=1), n_atoms),
        quartets=quartets,
        amplitudes=torsions.amplitudes[order].astype(float),
        periodicities=torsions.periodicities[order].astype(np.int32),
        offset=torsions.offset,
    )


@kernel
def torsion_energy(tables: TorsionTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the torsions that have turned, which puts their last two atoms in different bodies."""
    energy, atoms, xyz = 0.0, tables.quartets, frame.xyz
    for row in touched(tables.spans, start, stop):
        if item(bodies.of_atom, item(atoms, (row, 2))) == item(bodies.of_atom, item(atoms, (row, 3))):
            continue
        first, last = point_at(xyz, item(atoms, (row, 0))), point_at(xyz, item(atoms, (row, 3)))
        near, far = point_at(xyz, item(atoms, (row, 1))), point_at(xyz, item(atoms, (row, 2)))
        axis = minus(far, near)
        one, other = cross(minus(near, first), axis), cross(axis, minus(last, far))
        cosine = dot(one, other) / math.sqrt(dot(one, one) * dot(other, other))
        previous, multiple = 1.0, cosine  # Chebyshev's recurrence for cos(n theta)
        for _ in range(item(tables.periodicities, row) - 1):
            previous, multiple = multiple, 2 * cosine * multiple - previous
        energy += tables.offset + item(tables.amplitudes, row) * multiple
    return energy


_NONE = Torsions(np.zeros((0, 4), int), np.zeros(0), np.zeros(0, int))
KERNELS = FormKernels(TorsionTables, torsion_tables, torsion_energy, stand_ins=(_NONE,))
