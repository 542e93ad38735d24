"""Debye-Hückel electrostatics: each charge against 16 others at a time."""

from typing import NamedTuple

import numpy as np

from ....terms.screened_charges import ScreenedCharges
from ...kernels.compilation import inline, kernel
from ...kernels.simd import LANES, Lanes, bits, gather, inverse_sqrt, item, lane_numbers, load, total, where, zeros_like
from ...kernels.space import Point, gather_points, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .periodic import image_distance2
from .sites import count_before, in_place, site_table, span_table


class ScreenedChargeTables(NamedTuple):
    """Ions are numbered first, and poles after them."""

    spans: np.ndarray
    atoms: np.ndarray
    charges: np.ndarray
    fields: np.ndarray  # each charge times the strength that it has with an ion
    before: np.ndarray  # (2, padded atoms + 1): the number of the first ion, and pole, from each atom on
    n_ions: int
    n_sites: int
    kappa: float
    cutoff2: float
    smoothing: tuple[float, float]


def screened_charge_tables(charges: ScreenedCharges, positions: np.ndarray) -> ScreenedChargeTables:
    n_atoms, ions, poles = len(positions), charges.ions, charges.poles
    atoms = np.concatenate([ions, poles])
    active = np.sort(atoms) if len(ions) else ions
    fields = [charges.ion_strength * charges.ion_charges, charges.pole_strength * charges.pole_charges]
    return ScreenedChargeTables(
        spans=span_table(active, active, n_atoms),
        atoms=site_table(atoms, np.int32),
        charges=site_table(charges.ion_charges),
        fields=site_table(np.concatenate(fields)),
        before=np.array([count_before(ions, n_atoms), len(ions) + count_before(poles, n_atoms)], np.int32),
        n_ions=len(ions),
        n_sites=len(atoms),
        kappa=float(charges.kappa),
        cutoff2=charges.cutoff**2,
        smoothing=charges.smoothing(),
    )


@kernel
def screened_charge_energy(tables: ScreenedChargeTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of the moved ions with all sites of lower bodies, and of the moved poles with such ions."""
    energy, before = zeros_like(frame.xyz), tables.before
    moved_ions = range(item(before, (0, start)), item(before, (0, stop)))
    for first in range(0, tables.n_sites if len(moved_ions) else 0, LANES):
        points, body = _sites(tables, frame, bodies, first)
        for ion in moved_ions:
            lower = body < item(bodies.of_atom, item(tables.atoms, ion))
            energy = _plus_ion(energy, tables, frame, points, first, lower, ion)
    last = item(before, (1, stop))
    for first in range(item(before, (1, start)), last, LANES):
        points, body = _sites(tables, frame, bodies, first)
        for ion in range(tables.n_ions):
            higher = (body > item(bodies.of_atom, item(tables.atoms, ion))) & (lane_numbers() < last - first)
            energy = _plus_ion(energy, tables, frame, points, first, higher, ion)
    return total(energy)


@kernel
def screened_charge_change(
    tables: ScreenedChargeTables, old: Frame, new: Frame, bodies: Bodies, start: int, stop: int
) -> float:
    """The change from turning a side chain. Its partners stay in place, and are fetched once."""
    if item(tables.before, (1, start)) < item(tables.before, (1, stop)):  # the end of a chain, with its poles
        energy = screened_charge_energy(tables, new, bodies, start, stop)
        return energy - screened_charge_energy(tables, old, bodies, start, stop)
    before = after = zeros_like(old.xyz)
    moved = range(item(tables.before, (0, start)), item(tables.before, (0, stop)))
    for first in range(0, tables.n_sites, LANES):
        points = gather_points(old.xyz, load(tables.atoms, first))
        others = in_place(first, range(tables.n_sites), moved)
        for ion in moved:
            before = _plus_ion(before, tables, old, points, first, others, ion)
            after = _plus_ion(after, tables, new, points, first, others, ion)
    return total(after - before)


@kernel
def _all_charges(tables: ScreenedChargeTables, frame: Frame) -> float:
    """The whole energy of a small molecule: every ion against the sites that are numbered after it."""
    energy = zeros_like(frame.xyz)
    for first in range(0, tables.n_sites, LANES):
        points = gather_points(frame.xyz, load(tables.atoms, first))
        for ion in range(min(tables.n_ions, first + LANES)):
            energy = _plus_ion(energy, tables, frame, points, first, lane_numbers() > ion - first, ion)
    return total(energy)


@inline
def screened_charge_total(tables: ScreenedChargeTables, frame: Frame, single_atoms: Bodies) -> float:
    return _all_charges(tables, frame) if tables.n_ions else 0.0


@inline
def _sites(tables: ScreenedChargeTables, frame: Frame, bodies: Bodies, first: int) -> tuple[Point, Lanes]:
    atoms = load(tables.atoms, first)
    return gather_points(frame.xyz, atoms), gather(bodies.of_atom, 0, atoms)


@inline
def _plus_ion(
    energy: Lanes, tables: ScreenedChargeTables, frame: Frame, points: Point, first: int, counted: Lanes, ion: int
) -> Lanes:
    """With an ion's energy in the `counted` among the 16 sites from `first` on. Those past the last have no charge."""
    r2 = image_distance2(points, point_at(frame.xyz, item(tables.atoms, ion)), frame.side)
    near = counted & (r2 > 0) & (r2 < tables.cutoff2)
    if not bits(near):
        return energy
    r2 = where(near, r2, tables.cutoff2)
    inverse = inverse_sqrt(r2)
    radial = _decay(tables.kappa * r2 * inverse) * inverse + tables.smoothing[0] + tables.smoothing[1] * r2
    return where(near, energy + load(tables.fields, first) * item(tables.charges, ion) * radial, energy)


@inline
def _decay(x: Lanes) -> Lanes:
    """exp(-x), as the 16th power of a series."""
    y = x * (-1 / 16)
    series = 1 + y * (1 + y * (1 / 2 + y * (1 / 6 + y * (1 / 24 + y * (1 / 120 + y * (1 / 720))))))
    for _ in range(4):
        series = series * series
    return series


_NOTHING = np.zeros(0, int)
_NONE = ScreenedCharges(_NOTHING, np.zeros(0), _NOTHING, np.zeros(0), 0.0, 0.0, 0.0, 0.1)
KERNELS = FormKernels(
    ScreenedChargeTables,
    screened_charge_tables,
    screened_charge_energy,
    side_chain_change=screened_charge_change,
    total=screened_charge_total,
    stand_ins=(_NONE,),
)
