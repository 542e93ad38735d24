"""Hydrogen bonds: each donor against 16 acceptors at a time."""

import math
from typing import NamedTuple

import numpy as np

from ...interactions import LINEAR_BELOW, HydrogenBonds
from ..compilation import inline, kernel
from ..simd import LANES, bits, gather, item, lane_table, largest, load, pop_bit, smallest
from ..space import distance2, dot, gather_points, minus, point_at
from .frame import Bodies, count_before


class HydrogenBondTables(NamedTuple):
    donors: np.ndarray  # (2, donors): H and N
    acceptors: np.ndarray  # (2, padded acceptors): O and C
    before: np.ndarray  # (2, padded atoms + 1): how many donors and acceptors precede each atom
    skipped: np.ndarray  # (2, donors): the first and last acceptor position that a donor does not pair with
    position: np.ndarray  # of backbone acceptors; -1 for side chains, and NaN in unused lanes
    epsilon: tuple[float, float]  # for pairs with a side chain, and for backbone pairs
    sigma2: float
    cutoff2: float
    smoothing: tuple[float, float]
    squared_cosines: bool


def hydrogen_bond_tables(bonds: HydrogenBonds, n_atoms: int) -> HydrogenBondTables:
    donors, acceptors = bonds.donors, bonds.acceptors
    skipped = np.where(donors.backbone, donors.position + np.array(bonds.skipped)[:, None], -2)
    return HydrogenBondTables(
        donors=np.array([donors.outer, donors.inner], np.int32),
        acceptors=lane_table(np.array([acceptors.outer, acceptors.inner]), acceptors.outer.max(initial=0), np.int32),
        before=np.array([count_before(donors.outer, n_atoms), count_before(acceptors.outer, n_atoms)]),
        skipped=np.ascontiguousarray(skipped, np.float32),
        position=lane_table(np.where(acceptors.backbone, acceptors.position, -1), fill=np.nan),
        epsilon=(bonds.side_chain_epsilon, bonds.backbone_epsilon),
        sigma2=bonds.sigma**2,
        cutoff2=bonds.cutoff**2,
        smoothing=bonds.smoothing(),
        squared_cosines=bonds.squared_cosines,
    )


@kernel
def hydrogen_bond_energy(tables: HydrogenBondTables, xyz: np.ndarray, bodies: Bodies, start: int, stop: int) -> float:
    """The energy of all pairs in different bodies that have a dipole among the atoms from start to stop."""
    energy = 0.0
    for first in range(0, tables.acceptors.shape[1], LANES):
        donors = range(tables.before[0, start], tables.before[0, stop])
        if max(first, tables.before[1, start]) < min(first + LANES, tables.before[1, stop]):
            donors = range(np.int32(0), np.int32(tables.donors.shape[1]))
        if len(donors) == 0:
            continue
        indices, position = load(tables.acceptors, (0, first)), load(tables.position, first)
        oxygens, oxygen_bodies = gather_points(xyz, indices), gather(bodies.of_atom, 0, indices)
        lowest, highest = smallest(oxygen_bodies), largest(oxygen_bodies)
        for donor in donors:
            hydrogen = item(tables.donors, (0, donor))
            body = item(bodies.of_atom, hydrogen)
            if lowest == body == highest:
                continue
            close = distance2(oxygens, point_at(xyz, hydrogen)) < tables.cutoff2
            allowed = (position < item(tables.skipped, (0, donor))) | (position > item(tables.skipped, (1, donor)))
            acceptors = bits(close & allowed & ((oxygen_bodies < body) | (oxygen_bodies > body)))
            while acceptors:
                acceptor, acceptors = pop_bit(acceptors)
                energy += _pair_energy(tables, xyz, donor, first + acceptor)
    return energy


@inline
def _pair_energy(tables: HydrogenBondTables, xyz: np.ndarray, donor: int, acceptor: int) -> float:
    h, n = point_at(xyz, item(tables.donors, (0, donor))), point_at(xyz, item(tables.donors, (1, donor)))
    o, c = point_at(xyz, item(tables.acceptors, (0, acceptor))), point_at(xyz, item(tables.acceptors, (1, acceptor)))
    nh, ho, oc = minus(h, n), minus(o, h), minus(c, o)
    r2 = dot(ho, ho)
    alpha, beta = dot(nh, ho), dot(ho, oc)  # both positive where the angles are obtuse
    if min(alpha, beta) <= 0:
        return 0.0
    product = alpha * beta / (r2 * math.sqrt(dot(nh, nh) * dot(oc, oc)))
    angular = product * product if tables.squared_cosines else product / math.sqrt(max(product, LINEAR_BELOW))
    q2 = tables.sigma2 / r2
    radial = (5 * q2 - 6) * (q2 * q2) * (q2 * q2) * q2 + tables.smoothing[0] + tables.smoothing[1] * r2
    backbone = (item(tables.skipped, (1, donor)) >= 0) & (item(tables.position, acceptor) >= 0)
    return (tables.epsilon[1] if backbone else tables.epsilon[0]) * radial * angular
