"""The energy between successive peptide units. The 16 pairs of their atoms fill one vector."""

import math
from typing import NamedTuple

import numpy as np

from ....terms.unit_pairs import UnitPairs
from ...kernels.compilation import inline, kernel
from ...kernels.simd import LANES, Lanes, absolute, aligned, item, lane, load, sqrt, total, where, zeros_like
from ...kernels.space import Point, distance2, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .sites import span_table, touched

_C, _O, _N, _H = range(4)


class UnitPairTables(NamedTuple):
    """Lane 4 i + j is for atom i of the first unit and atom j of the second."""

    spans: np.ndarray
    atoms: np.ndarray  # (rows, 2, 4)
    places: np.ndarray  # (2, 16): i and j
    strengths: np.ndarray  # (rows, 16)
    penalties: np.ndarray
    steepness: float


def unit_pair_tables(units: UnitPairs, positions: np.ndarray) -> UnitPairTables:
    n_atoms = len(positions)
    first, second = np.divmod(np.arange(LANES), 4)
    strengths = units.coulomb[:, None] * units.charges[:, 0, first] * units.charges[:, 1, second]
    return UnitPairTables(
        spans=span_table(units.atoms[:, 0, _O], units.atoms[:, 1, _O], n_atoms),
        atoms=aligned(units.atoms, np.int32),
        places=aligned(np.array([first, second])),
        strengths=aligned(strengths, np.float64),  # the terms are a thousand times their sum
        penalties=np.ascontiguousarray(units.penalties, float),
        steepness=units.steepness,
    )


@kernel
def unit_pair_energy(tables: UnitPairTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the residues whose phi or psi has turned, which puts the two oxygens in different bodies."""
    energy, atoms, xyz = 0.0, tables.atoms, frame.xyz
    for row in touched(tables.spans, start, stop):
        if item(bodies.of_atom, item(atoms, (row, 0, _O))) == item(bodies.of_atom, item(atoms, (row, 1, _O))):
            continue
        r = sqrt(distance2(_spread(xyz, atoms, row, 0, tables.places), _spread(xyz, atoms, row, 1, tables.places)))
        energy += total(load(tables.strengths, (row, 0)) * (1 / r))
        energy += item(tables.penalties, (row, 0)) * _parallel(r, _C, _O, tables.steepness)
        energy += item(tables.penalties, (row, 1)) * _parallel(r, _N, _H, tables.steepness)
    return energy


@inline
def _spread(xyz: np.ndarray, atoms: np.ndarray, row: int, unit: int, places: np.ndarray) -> Point:
    """A unit's four atoms, each in its four lanes. That is faster than a gather."""
    x, y, z = zeros_like(xyz), zeros_like(xyz), zeros_like(xyz)
    for k in range(4):
        own, atom = absolute(load(places, (unit, 0)) - k) < 1, point_at(xyz, item(atoms, (row, unit, k)))
        x, y, z = where(own, atom[0], x), where(own, atom[1], y), where(own, atom[2], z)
    return x, y, z


@inline
def _parallel(r: Lanes, inner: int, outer: int, steepness: float) -> float:
    x = min(lane(r, 4 * outer + inner), lane(r, 4 * inner + outer)) - lane(r, 4 * outer + outer)
    return 1 - 2 / (math.exp(2 * steepness * x) + 1) if x > 0 else 0.0  # tanh


_NONE = UnitPairs(np.zeros((0, 2, 4), int), np.zeros((0, 2, 4)), np.zeros(0), np.zeros((0, 2)), 1.0)
KERNELS = FormKernels(UnitPairTables, unit_pair_tables, unit_pair_energy, stand_ins=(_NONE,))
