"""Contacts between groups of atoms: 16 groups at a time against those that are near."""

from typing import NamedTuple

import numpy as np
from numba import int64

from ....terms.contacts import Contacts
from ...kernels.compilation import inline, kernel
from ...kernels.simd import (
    LANES,
    Lanes,
    absolute,
    aligned,
    bits,
    item,
    load,
    minimum,
    padded,
    pop_bit,
    total,
    zeros_like,
)
from ...kernels.space import Point, gather_points, load_points, point_at
from .form import FormKernels
from .frame import Bodies, Frame, regions
from .periodic import image_distance2
from .sites import (
    count_before,
    in_place,
    load_batch,
    separations,
    site_table,
    sites_near,
    span_table,
    swept_box,
    touched,
    touches,
)

SIZE, KIND, CENTRE, TIP, WINDOW = range(5)
POSITION, EXTENT, RING_SIZE = range(3)


class ContactTables(NamedTuple):
    """A group's atoms all lie within 16 successive ones, its window, which one vector can hold."""

    spans: np.ndarray
    atoms: np.ndarray  # (groups, 16), each group's atoms repeated to fill the row
    members: np.ndarray  # (groups, 16): 1 for the atoms of the window that belong to the group
    groups: np.ndarray  # the rows SIZE, KIND, CENTRE (first atom), TIP (last atom) and WINDOW (its start)
    places: np.ndarray  # the rows POSITION (in sequence), EXTENT (from the centre to the farthest atom) and RING_SIZE
    before: np.ndarray  # (1, padded atoms + 1): how many centres precede each atom
    strengths: np.ndarray  # by kind and group
    saturation: np.ndarray  # by kind and kind
    weights: np.ndarray  # by separation; the last holds for all that are larger
    least_separation: np.float32
    has_rings: bool
    reach2: float  # between centres
    no_contact: float
    far2: float  # the square of that
    slope: float  # of an atom's score, by the squared distance


def contact_tables(contacts: Contacts, positions: np.ndarray) -> ContactTables:
    """`positions` is any conformation of the molecule."""
    n_atoms, groups = len(positions), contacts.groups
    atoms = np.array([np.resize(group, LANES) for group in groups], np.int32).reshape(-1, LANES)
    centres, tips = atoms[:, 0], np.array([group[-1] for group in groups], int)
    windows = np.minimum(atoms.min(axis=1), padded(n_atoms) - LANES)
    members = np.zeros(atoms.shape)
    np.put_along_axis(members, atoms - windows[:, None], 1, axis=1)
    extents = np.linalg.norm(positions[atoms] - positions[centres, None], axis=2).max(axis=1) + 1e-3
    counted = range(contacts.least_separation + len(contacts.near_weights) + 1)
    return ContactTables(
        spans=span_table(tips, tips, n_atoms),
        atoms=atoms,
        members=aligned(members),
        groups=site_table([list(map(len, groups)), contacts.kinds, centres, tips, windows], np.int32),
        places=site_table(np.broadcast_arrays(contacts.position, extents, contacts.ring_size)),
        before=count_before(centres, n_atoms)[np.newaxis],
        strengths=site_table(contacts.strengths[:, contacts.kinds]),
        saturation=np.ascontiguousarray(contacts.saturation, float),
        weights=np.array([contacts.weight(separation) for separation in counted]),
        least_separation=np.float32(contacts.least_separation),
        has_rings=bool(np.any(contacts.ring_size)),
        reach2=float(2 * extents.max(initial=0) + contacts.no_contact) ** 2,
        no_contact=contacts.no_contact,
        far2=contacts.no_contact**2,
        slope=1 / (contacts.no_contact**2 - contacts.full_contact**2),
    )


@kernel
def contact_energy(tables: ContactTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy between the groups that have their tips from start to stop and all groups of lower bodies."""
    groups, moved, energy = tables.groups, touched(tables.spans, start, stop), 0.0
    for first in range(moved.start, moved.stop, LANES):
        batch = load_batch(frame, bodies, load(groups, (CENTRE, first)), load(groups, (TIP, first)), moved.stop - first)
        for region in regions(bodies):
            for other in sites_near(frame, bodies, batch.box, batch.highest, tables.reach2, tables.before, 0, region):
                lower = batch.bodies > item(bodies.of_atom, item(groups, (TIP, other)))
                lanes = bits(
                    lower & _attracted(tables, first, other) & _close(tables, frame, batch.points, first, other)
                )
                while lanes:
                    lane, lanes = pop_bit(lanes)
                    energy += _pair_energy(tables, frame, first + lane, other)
    return energy


@inline
def contact_total(tables: ContactTables, frame: Frame, single_atoms: Bodies) -> float:
    start, stop = int64(0), frame.xyz.shape[1]
    return contact_energy(tables, frame, single_atoms, start, stop) if touches(tables.spans, start, stop) else 0.0


@kernel
def contact_change(tables: ContactTables, old: Frame, new: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The change from turning a side chain. Its group meets 16 of those that stay in place at a time."""
    groups, moved, change = tables.groups, touched(tables.spans, start, stop), 0.0
    for own in moved:
        box = swept_box(old, new, groups, CENTRE, range(own, own + 1))
        for region in regions(bodies):
            near = sites_near(old, bodies, box, 1, tables.reach2, tables.before, 0, region)
            for first in range(near.start, near.stop, LANES):
                centres = gather_points(old.xyz, load(groups, (CENTRE, first)))
                counted = _attracted(tables, first, own) & in_place(first, near, moved)
                for frame, sign in ((new, 1.0), (old, -1.0)):
                    lanes = bits(counted & _close(tables, frame, centres, first, own))
                    while lanes:
                        lane, lanes = pop_bit(lanes)
                        change += sign * _pair_energy(tables, frame, own, first + lane)
    return change


@inline
def _attracted(tables: ContactTables, first: int, other: int) -> Lanes:
    """Which of the 16 groups from `first` on have an energy with another when they touch it."""
    apart = separations(tables.places, POSITION, RING_SIZE, first, other, tables.has_rings) >= tables.least_separation
    return apart & (absolute(load(tables.strengths, (item(tables.groups, (KIND, other)), first))) > 0)


@inline
def _close(tables: ContactTables, frame: Frame, centres: Point, first: int, other: int) -> Lanes:
    """Which of them may touch it."""
    reach = load(tables.places, (EXTENT, first)) + tables.no_contact + item(tables.places, (EXTENT, other))
    centre = point_at(frame.xyz, item(tables.groups, (CENTRE, other)))
    return image_distance2(centres, centre, frame.side) < reach * reach


@inline
def _pair_energy(tables: ContactTables, frame: Frame, one: int, other: int) -> float:
    score = _score(tables, frame, one, other)
    if score == 0:
        return 0.0
    groups, places = tables.groups, tables.places
    degree = (score + _score(tables, frame, other, one)) / (item(groups, (SIZE, one)) + item(groups, (SIZE, other)))
    kind, other_kind = item(groups, (KIND, one)), item(groups, (KIND, other))
    separation = int(abs(item(places, (POSITION, one)) - item(places, (POSITION, other))))
    separation = min(separation, abs(separation - int(item(places, (RING_SIZE, one)))))
    strength = item(tables.weights, min(separation, len(tables.weights) - 1)) * item(tables.strengths, (kind, other))
    return strength * min(1.0, degree / item(tables.saturation, (kind, other_kind)))


@inline
def _score(tables: ContactTables, frame: Frame, one: int, other: int) -> float:
    """The summed scores of one group's atoms for their distance to the other group."""
    atoms = load_points(frame.xyz, item(tables.groups, (WINDOW, one)))
    nearest2 = zeros_like(frame.xyz) + tables.far2
    for member in range(item(tables.groups, (SIZE, other))):
        partner = point_at(frame.xyz, item(tables.atoms, (other, member)))
        nearest2 = minimum(nearest2, image_distance2(atoms, partner, frame.side))
    return total(minimum((tables.far2 - nearest2) * tables.slope, 1) * load(tables.members, (one, 0)))


_NONE = Contacts([], np.zeros(0, int), np.zeros(0, int), np.zeros((1, 1)), np.ones((1, 1)), 0, 0.0, 0.1)
KERNELS = FormKernels(
    ContactTables,
    contact_tables,
    contact_energy,
    side_chain_change=contact_change,
    total=contact_total,
    search_radius2=lambda tables: tables.reach2,
    stand_ins=(_NONE, _NONE),
)
