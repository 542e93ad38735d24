"""Contacts between groups of atoms."""

from typing import NamedTuple

import numpy as np

from ...interactions import Contacts
from ..compilation import inline, kernel
from ..simd import (
    LANES,
    bits,
    gather,
    item,
    lane_numbers,
    lane_table,
    load,
    maximum,
    minimum,
    pop_bit,
    total,
    where,
    zeros_like,
)
from ..space import distance2, gather_points, point_at
from .frame import Bodies, count_before


class ContactTables(NamedTuple):
    atoms: np.ndarray  # (groups, 16), each group's atoms repeated to fill the lanes
    groups: np.ndarray  # (3, padded groups): the rows SIZE, KIND and CENTRE
    places: np.ndarray  # (2, padded groups): position in sequence, and distance from the centre to the farthest atom
    before: np.ndarray  # (2, padded atoms + 1): how many groups end, and how many begin, before each atom
    strengths: np.ndarray  # (kinds, padded groups)
    least_separation: np.float32
    no_contact: float
    full_contact: float


SIZE, KIND, CENTRE = range(3)


def contact_tables(contacts: Contacts, positions: np.ndarray) -> ContactTables:
    """`positions` is any conformation of the molecule."""
    groups = contacts.groups
    extents = [np.linalg.norm(positions[group] - positions[group[0]], axis=1).max() + 1e-4 for group in groups]
    return ContactTables(
        atoms=np.array([np.resize(group, LANES) for group in groups], np.int32).reshape(-1, LANES),
        groups=lane_table(np.array([list(map(len, groups)), contacts.kinds, [g[0] for g in groups]]), dtype=np.int32),
        places=lane_table(np.array([contacts.position, extents])),
        before=np.array([count_before(np.array(list(map(end, groups))), len(positions)) for end in (max, min)]),
        strengths=lane_table(contacts.strengths[:, contacts.kinds]),
        least_separation=np.float32(contacts.least_separation),
        no_contact=contacts.no_contact,
        full_contact=contacts.full_contact,
    )


@kernel
def contact_energy(tables: ContactTables, xyz: np.ndarray, bodies: Bodies, start: int, stop: int) -> float:
    """The energy between the groups that have atoms from start to stop and all groups of lower bodies."""
    groups = range(item(tables.before, (0, start)), item(tables.before, (1, stop)))
    if len(groups) == 0:
        return 0.0
    energy = 0.0
    for first in range(0, tables.groups.shape[1], LANES):
        indices = load(tables.groups, (CENTRE, first))
        centres, centre_bodies = gather_points(xyz, indices), gather(bodies.of_atom, 0, indices)
        for group in groups:
            body = np.float32(0)
            for member in range(item(tables.groups, (SIZE, group))):
                body = max(body, item(bodies.of_atom, item(tables.atoms, (group, member))))
            kind = item(tables.groups, (KIND, group))
            strength = load(tables.strengths, (kind, first))
            separation = load(tables.places, (0, first)) - item(tables.places, (0, group))
            apart = maximum(separation, 0 - separation) >= tables.least_separation
            reach = load(tables.places, (1, first)) + (item(tables.places, (1, group)) + tables.no_contact)
            close = distance2(centres, point_at(xyz, item(tables.groups, (CENTRE, group)))) < reach * reach
            others = bits(close & apart & (centre_bodies < body) & (strength * strength > 0))
            while others:
                other, others = pop_bit(others)
                energy += item(tables.strengths, (kind, first + other)) * _degree(tables, xyz, group, first + other)
    return energy


@inline
def _degree(tables: ContactTables, xyz: np.ndarray, one: int, other: int) -> float:
    score = _score(tables, xyz, one, other)
    if score == 0:
        return 0.0
    sizes = item(tables.groups, (SIZE, one)) + item(tables.groups, (SIZE, other))
    return (score + _score(tables, xyz, other, one)) / sizes


@inline
def _score(tables: ContactTables, xyz: np.ndarray, one: int, other: int) -> float:
    """The summed scores of one group's atoms for their distance to the other group."""
    far2, near2 = tables.no_contact**2, tables.full_contact**2
    atoms = gather_points(xyz, load(tables.atoms, (one, 0)))
    nearest2 = zeros_like(xyz) + far2
    for member in range(item(tables.groups, (SIZE, other))):
        nearest2 = minimum(nearest2, distance2(atoms, point_at(xyz, item(tables.atoms, (other, member)))))
    scores = minimum((far2 - nearest2) * (1 / (far2 - near2)), 1)
    return total(where(lane_numbers() < item(tables.groups, (SIZE, one)), scores, 0))
