"""The energy between successive peptide units. The 16 pairs of their atoms fill one vector."""

import math
from typing import NamedTuple

import numpy as np

from ...interactions import UnitPairs
from ..compilation import inline, kernel
from ..simd import LANES, Lanes, aligned, item, lane, load, sqrt, total
from ..space import distance2, gather_points
from .frame import Bodies, Frame
from .sites import span_table, touched

_C, _O, _N, _H = range(4)


class UnitPairTables(NamedTuple):
    """Lane 4 i + j is for atom i of the first unit and atom j of the second."""

    spans: np.ndarray
    atoms: np.ndarray  # (rows, 2, 16)
    strengths: np.ndarray  # (rows, 16)
    penalties: np.ndarray
    steepness: float


def unit_pair_tables(units: UnitPairs, n_atoms: int) -> UnitPairTables:
    first, second = np.divmod(np.arange(LANES), 4)
    strengths = units.coulomb[:, None] * units.charges[:, 0, first] * units.charges[:, 1, second]
    return UnitPairTables(
        spans=span_table(units.atoms[:, 0, _O], units.atoms[:, 1, _O], n_atoms),
        atoms=aligned(np.stack([units.atoms[:, 0, first], units.atoms[:, 1, second]], axis=1), np.int32),
        strengths=aligned(strengths, np.float64),  # the terms are a thousand times their sum
        penalties=np.ascontiguousarray(units.penalties, float),
        steepness=units.steepness,
    )


@kernel
def unit_pair_energy(tables: UnitPairTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the residues whose phi or psi has turned, which puts the two oxygens in different bodies."""
    energy, atoms, xyz = 0.0, tables.atoms, frame.xyz
    for row in touched(tables.spans, start, stop):
        if item(bodies.of_atom, item(atoms, (row, 0, 4 * _O))) == item(bodies.of_atom, item(atoms, (row, 1, _O))):
            continue
        r = sqrt(distance2(gather_points(xyz, load(atoms, (row, 0, 0))), gather_points(xyz, load(atoms, (row, 1, 0)))))
        energy += total(load(tables.strengths, (row, 0)) * (1 / r))
        energy += item(tables.penalties, (row, 0)) * _parallel(r, _C, _O, tables.steepness)
        energy += item(tables.penalties, (row, 1)) * _parallel(r, _N, _H, tables.steepness)
    return energy


@inline
def _parallel(r: Lanes, inner: int, outer: int, steepness: float) -> float:
    x = min(lane(r, 4 * outer + inner), lane(r, 4 * inner + outer)) - lane(r, 4 * outer + outer)
    return 1 - 2 / (math.exp(2 * steepness * x) + 1) if x > 0 else 0.0  # tanh
