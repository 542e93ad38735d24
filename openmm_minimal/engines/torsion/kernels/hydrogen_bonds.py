"""Hydrogen bonds: 16 dipoles at a time against those of the other kind that are near."""

from typing import NamedTuple

import numpy as np

from ....terms.hydrogen_bonds import LINEAR_BELOW, HydrogenBonds
from ...kernels.compilation import inline, kernel
from ...kernels.simd import (
    LANES,
    Lanes,
    bits,
    inverse_sqrt,
    item,
    lane_numbers,
    load,
    maximum,
    minimum,
    total,
    where,
    zeros_like,
)
from ...kernels.space import Point, dot, gather_points, minus, point_at
from .form import FormKernels
from .frame import Bodies, Frame, regions
from .periodic import image_offsets
from .sites import count_before, in_place, load_batch, separations, site_table, sites_near, span_table, swept_box

OUTER, INNER = range(2)
POSITION, WEIGHT, CAPPING_WEIGHT, BACKBONE, RING_SIZE, TRUE_POSITION, TRUE_RING_SIZE = range(7)

# A position in no chain.
_NOWHERE = -1000


class HydrogenBondTables(NamedTuple):
    """Donors are numbered first, and acceptors after them.

    Positions are shifted so that two dipoles pair unless theirs differ by less than `least_separation`. The true
    ones, which side chains have too, tell capping bonds.
    """

    spans: np.ndarray
    atoms: np.ndarray  # the rows OUTER (H or O) and INNER (N or C)
    values: np.ndarray  # the rows from POSITION to TRUE_RING_SIZE
    before: np.ndarray  # (2, padded atoms + 1): the number of the first donor, and acceptor, from each atom on
    least_separation: np.float32
    capping: tuple[np.float32, np.float32]  # both 0 without capping bonds
    epsilon: tuple[float, float]  # for pairs with a side chain, and for backbone pairs
    sigma2: float
    cutoff2: float
    smoothing: tuple[float, float]
    squared_cosines: bool
    has_rings: bool


class _Dipoles(NamedTuple):
    """The 16 from `first` on."""

    first: int
    outer: Point
    inward: Point


def hydrogen_bond_tables(bonds: HydrogenBonds, positions: np.ndarray) -> HydrogenBondTables:
    n_atoms = len(positions)
    donors, acceptors, (first, last) = bonds.donors, bonds.acceptors, bonds.skipped
    places = (
        np.where(donors.backbone, donors.position + (first + last) / 2, _NOWHERE),
        np.where(acceptors.backbone, acceptors.position, _NOWHERE * (2 if bonds.between_side_chains else 1)),
    )
    values = [
        np.broadcast_arrays(
            position, *side.weights(), side.backbone, side.ring_size * side.backbone, side.position, side.ring_size
        )
        for position, side in zip(places, (donors, acceptors), strict=True)
    ]
    least, most = map(np.float32, bonds.capping or (0, 0))
    outer = np.sort(np.concatenate([donors.outer, acceptors.outer]))
    return HydrogenBondTables(
        spans=span_table(outer, outer, n_atoms),
        atoms=site_table(np.hstack([[side.outer, side.inner] for side in (donors, acceptors)]), np.int32),
        values=site_table(np.hstack(values)),
        before=np.array(
            [count_before(donors.outer, n_atoms), len(donors.outer) + count_before(acceptors.outer, n_atoms)], np.int32
        ),
        least_separation=np.float32((last - first + 1) / 2),
        capping=(least, most),
        epsilon=(bonds.side_chain_epsilon, bonds.backbone_epsilon),
        sigma2=bonds.sigma**2,
        cutoff2=bonds.cutoff**2,
        smoothing=bonds.smoothing(),
        squared_cosines=bonds.squared_cosines,
        has_rings=bool(np.any(donors.ring_size)),
    )


@kernel
def hydrogen_bond_energy(tables: HydrogenBondTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy between the dipoles from start to stop and all dipoles of lower bodies."""
    energy = zeros_like(frame.xyz)
    for kind in range(2):
        moved = _between(tables, kind, start, stop)
        for first in range(moved.start, moved.stop, LANES):
            atoms = load(tables.atoms, (OUTER, first))
            batch = load_batch(frame, bodies, atoms, atoms, moved.stop - first)
            dipoles = _load_dipoles(tables, frame, first, batch.points)
            for region in regions(bodies):
                near = sites_near(
                    frame, bodies, batch.box, batch.highest, tables.cutoff2, tables.before, 1 - kind, region
                )
                for other in near:
                    lower = batch.bodies > item(bodies.of_atom, item(tables.atoms, (OUTER, other)))
                    energy = _plus_bonds(energy, tables, frame, dipoles, lower, other)
    return total(energy)


@kernel
def _all_bonds(tables: HydrogenBondTables, frame: Frame) -> float:
    """The whole energy of a small molecule: every acceptor against every donor."""
    energy, size = zeros_like(frame.xyz), frame.xyz.shape[1]
    donors, acceptors = _between(tables, 0, 0, size), _between(tables, 1, 0, size)
    for first in range(acceptors.start, acceptors.stop, LANES):
        dipoles = _load_dipoles(tables, frame, first, gather_points(frame.xyz, load(tables.atoms, (OUTER, first))))
        for donor in donors:
            energy = _plus_bonds(energy, tables, frame, dipoles, lane_numbers() < acceptors.stop - first, donor)
    return total(energy)


@inline
def hydrogen_bond_total(tables: HydrogenBondTables, frame: Frame, single_atoms: Bodies) -> float:
    return _all_bonds(tables, frame)


@kernel
def hydrogen_bond_change(
    tables: HydrogenBondTables, old: Frame, new: Frame, bodies: Bodies, start: int, stop: int
) -> float:
    """The change from turning a side chain. Its few dipoles meet 16 of those that stay in place at a time."""
    before = after = zeros_like(old.xyz)
    for kind in range(2):
        moved = _between(tables, kind, start, stop)
        if moved.start == moved.stop:
            continue
        box = swept_box(old, new, tables.atoms, OUTER, moved)
        for region in regions(bodies):
            near = sites_near(old, bodies, box, 1, tables.cutoff2, tables.before, 1 - kind, region)
            for first in range(near.start, near.stop, LANES):
                dipoles = _load_dipoles(tables, old, first, gather_points(old.xyz, load(tables.atoms, (OUTER, first))))
                used = in_place(first, near, _between(tables, 1 - kind, start, stop))
                for own in moved:
                    before = _plus_bonds(before, tables, old, dipoles, used, own)
                    after = _plus_bonds(after, tables, new, dipoles, used, own)
    return total(after - before)


@inline
def _between(tables: HydrogenBondTables, kind: int, start: int, stop: int) -> range:
    """The donors (kind 0) or acceptors among the atoms from start to stop."""
    return range(item(tables.before, (kind, start)), item(tables.before, (kind, stop)))


@inline
def _load_dipoles(tables: HydrogenBondTables, frame: Frame, first: int, outer: Point) -> _Dipoles:
    return _Dipoles(first, outer, minus(gather_points(frame.xyz, load(tables.atoms, (INNER, first))), outer))


@inline
def _plus_bonds(
    energy: Lanes, tables: HydrogenBondTables, frame: Frame, dipoles: _Dipoles, counted: Lanes, other: int
) -> Lanes:
    """Written for 16 acceptors and one donor, and the same the other way round."""
    first, values = dipoles.first, tables.values
    h = point_at(frame.xyz, item(tables.atoms, (OUTER, other)))
    ho = image_offsets(dipoles.outer, h, frame.side)
    r2 = dot(ho, ho)
    apart = separations(values, POSITION, RING_SIZE, first, other, tables.has_rings) >= tables.least_separation
    near = (r2 < tables.cutoff2) & apart & counted
    if not bits(near):
        return energy
    nh, oc = minus(h, point_at(frame.xyz, item(tables.atoms, (INNER, other)))), dipoles.inward
    alpha, beta = dot(nh, ho), dot(ho, oc)  # both positive where the angles are obtuse
    bonded = near & (minimum(alpha, beta) > 0)
    if not bits(bonded):
        return energy
    product = alpha * beta * inverse_sqrt(r2 * r2 * dot(nh, nh) * dot(oc, oc))
    angular = product * product if tables.squared_cosines else product * inverse_sqrt(maximum(product, LINEAR_BELOW))
    q2 = tables.sigma2 / r2
    radial = (5 * q2 - 6) * (q2 * q2) * (q2 * q2) * q2 + tables.smoothing[0] + tables.smoothing[1] * r2
    backbone = load(values, (BACKBONE, first)) * item(values, (BACKBONE, other)) > 0
    weight = load(values, (WEIGHT, first)) * item(values, (WEIGHT, other))
    if tables.capping[1] > 0:
        residues = separations(values, TRUE_POSITION, TRUE_RING_SIZE, first, other, tables.has_rings)
        capping = load(values, (CAPPING_WEIGHT, first)) * item(values, (CAPPING_WEIGHT, other))
        weight = where((residues >= tables.capping[0]) & (residues <= tables.capping[1]), capping, weight)
    return where(
        bonded, energy + where(backbone, tables.epsilon[1], tables.epsilon[0]) * weight * radial * angular, energy
    )


KERNELS = FormKernels(
    HydrogenBondTables,
    hydrogen_bond_tables,
    hydrogen_bond_energy,
    side_chain_change=hydrogen_bond_change,
    total=hydrogen_bond_total,
)
