"""Preferences of residues for regions of the Ramachandran plot. A residue's wells fill one vector."""

import math
from typing import NamedTuple

import numpy as np

from ....terms.ramachandran import Ramachandran
from ...kernels.compilation import inline, kernel
from ...kernels.simd import LANES, Lanes, absolute, aligned, item, load, total, where, zeros_like
from ...kernels.space import Point, cross, dot, minus, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .sites import span_table, touched

_PHI, _PSI = range(2)
# In kJ/mol. The far tails of a well would otherwise reach subnormal numbers, which are slow.
_NEGLIGIBLE = 1e-12


class RamachandranTables(NamedTuple):
    spans: np.ndarray
    atoms: np.ndarray  # ordered by the highest of each row
    centres: np.ndarray  # (4, 16): the cosine and the sine of phi, and then of psi
    energies: np.ndarray  # (residues, 16)
    power: int


def ramachandran_tables(wells: Ramachandran, positions: np.ndarray) -> RamachandranTables:
    order, unused = np.argsort(wells.atoms.max(axis=1)), ((0, 0), (0, LANES - len(wells.centres)))
    atoms, centres = wells.atoms[order], np.pad(wells.centres.T, unused)
    return RamachandranTables(
        spans=span_table(atoms.min(axis=1), atoms.max(axis=1), len(positions)),
        atoms=np.ascontiguousarray(atoms, np.int32),
        centres=aligned(np.array([part(angles) for angles in centres for part in (np.cos, np.sin)])),
        energies=aligned(np.pad(wells.energies[order], unused)),
        power=wells.power,
    )


@kernel
def ramachandran_energy(tables: RamachandranTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the residues whose five atoms lie in more than one body."""
    energy, atoms, xyz = zeros_like(frame.xyz), tables.atoms, frame.xyz
    for row in touched(tables.spans, start, stop):
        body, turned = item(bodies.of_atom, item(atoms, (row, 0))), False
        for place in range(1, 5):
            turned |= item(bodies.of_atom, item(atoms, (row, place))) != body
        if not turned:
            continue
        first, second = _bond(xyz, atoms, row, 0), _bond(xyz, atoms, row, 1)
        third, fourth = _bond(xyz, atoms, row, 2), _bond(xyz, atoms, row, 3)
        nearness = _nearness(tables, _PHI, first, second, third) * _nearness(tables, _PSI, second, third, fourth)
        wells = load(tables.energies, (row, 0)) * nearness
        for _ in range(tables.power - 1):
            wells = where(absolute(wells) > _NEGLIGIBLE, wells * nearness, 0)
        energy = energy + wells
    return total(energy)


@inline
def _bond(xyz: np.ndarray, atoms: np.ndarray, row: int, place: int) -> Point:
    return minus(point_at(xyz, item(atoms, (row, place + 1))), point_at(xyz, item(atoms, (row, place))))


@inline
def _nearness(tables: RamachandranTables, angle: int, before: Point, axis: Point, after: Point) -> Lanes:
    """(1 + cos(theta - centre)) / 2 for the dihedral theta of three bonds."""
    normal = cross(axis, after)
    x, y = dot(cross(before, axis), normal), dot(before, normal) * math.sqrt(dot(axis, axis))
    cosine = load(tables.centres, (2 * angle, 0)) * x + load(tables.centres, (2 * angle + 1, 0)) * y
    return (1 + cosine * (1 / math.sqrt(x * x + y * y))) * 0.5


_NONE = Ramachandran(np.zeros((0, 5), int), np.zeros((0, 2)), np.zeros((0, 0)), 1)
KERNELS = FormKernels(RamachandranTables, ramachandran_tables, ramachandran_energy, stand_ins=(_NONE,))
