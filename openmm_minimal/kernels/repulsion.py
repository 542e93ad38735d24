"""Excluded volume, where most of the engine's time goes."""

from typing import NamedTuple

import numpy as np
from numba import int64

from ..errors import InputError
from ..interactions import Repulsion
from .compilation import inline, kernel
from .frame import QUEUE_BATCH, Bodies, Box, Frame, blocks, box_at, gap2, load_boxes
from .simd import (
    LANES,
    Lanes,
    aligned,
    append_lanes,
    bits,
    item,
    largest,
    load,
    padded,
    pop_bit,
    smallest,
    total,
    where,
    zeros_like,
)
from .space import distance2, load_points, point_at

# A queue entry packs an atom, whether a block is in its window, and that block, into 31 bits.
_ATOM_BITS = 17
MOST_ATOMS = 1 << _ATOM_BITS

# Keeps rounding in the distance to a box from hiding a pair that is just inside its cut-off.
_MARGIN = 1.0001


class RepulsionTables(NamedTuple):
    """A row holds one atom's squared diameters and cut-offs against the 16 atoms of one block.

    Excluded and special pairs are close in sequence, so each atom has rows of its own only for the blocks within
    `window` of its own. For all other blocks, atoms of one radius share rows. Memory thus grows linearly.
    """

    rows: np.ndarray  # (rows, 2, 16)
    first_row: np.ndarray  # (2, padded atoms): where block 0's row would be, outside and inside the window
    reach2: np.ndarray  # (2 window + 2, padded atoms): the longest cut-off into each block of the window, and beyond
    window: int
    longest_reach2: np.float32
    epsilon: float


def repulsion_tables(repulsion: Repulsion) -> RepulsionTables:
    n_atoms, size = len(repulsion.radii), padded(len(repulsion.radii))
    if size > MOST_ATOMS:
        raise InputError(f"The compiled engine takes up to {MOST_ATOMS:,} atoms, not {n_atoms:,}. Use a shorter chain.")
    real = np.arange(size) < n_atoms
    radii = np.pad(repulsion.radii, (0, size - n_atoms))
    pairs = np.concatenate([repulsion.excluded_pairs, repulsion.special_pairs])
    window = int(np.ptp(pairs // LANES, axis=1).max(initial=0))

    distinct, kinds = np.unique(radii, return_inverse=True)
    shared = np.stack(np.broadcast_arrays(distinct[:, None] + radii, repulsion.cutoff * real))

    first_partner = (np.arange(size) // LANES - window) * LANES
    partners = first_partner[:, None] + np.arange((2 * window + 1) * LANES)
    exists = real[:, None] & (partners >= 0) & (partners < n_atoms)
    own = np.stack([radii[:, None] + radii[partners % size], repulsion.cutoff * exists])
    own[1, np.arange(size), np.arange(size) - first_partner] = 0
    for atom, partner in (repulsion.excluded_pairs.T, repulsion.excluded_pairs.T[::-1]):
        own[1, atom, partner - first_partner[atom]] = 0
    for atom, partner in (repulsion.special_pairs.T, repulsion.special_pairs.T[::-1]):
        own[0, atom, partner - first_partner[atom]] = repulsion.special_diameters
        own[1, atom, partner - first_partner[atom]] = repulsion.special_cutoff

    rows = np.concatenate([table.reshape(2, -1, LANES) for table in (shared, own)], axis=1)
    n_blocks = size // LANES
    own_rows = len(distinct) * n_blocks + np.arange(size) * (2 * window + 1) - first_partner // LANES
    reach = np.vstack([own[1].reshape(size, -1, LANES).max(axis=2).T, repulsion.cutoff * real])
    return RepulsionTables(
        rows=aligned(rows.transpose(1, 0, 2) ** 2),
        first_row=np.array([kinds * n_blocks, own_rows], np.int32),
        reach2=aligned(_MARGIN * reach**2),
        window=window,
        longest_reach2=np.float32(_MARGIN * reach.max() ** 2),
        epsilon=repulsion.epsilon,
    )


@kernel
def repulsion_energy(
    tables: RepulsionTables, frame: Frame, bodies: Bodies, start: int, stop: int, limit: float
) -> float:
    """The energy between the atoms from start to stop and all atoms of lower bodies.

    Boxes rule out most blocks, and then most atoms of the remaining ones. What is left goes into a queue, since one
    long loop runs much faster than many of unpredictable length. No pair's energy is negative, so once the sum
    passes `limit` the rest is skipped.
    """
    energy, queued = zeros_like(frame.xyz), int64(0)
    for block in blocks(start, stop):
        highest, box = largest(load(bodies.of_atom, block * LANES)), _moved_box(frame, bodies, block)
        for first in range(0, len(bodies.lowest), LANES):
            close = gap2(load_boxes(frame, first), box) < tables.longest_reach2
            others = bits(close & (load(bodies.lowest, first) < highest))
            while others:
                other, others = pop_bit(others)
                queued = _queue_close_atoms(tables, frame, bodies, block, first + other, queued)
        if queued >= QUEUE_BATCH or (block + 1) * LANES >= stop:
            energy, queued = energy + _queued_energy(tables, frame.xyz, bodies, queued), int64(0)
            if bits(energy > limit / tables.epsilon):
                break
    return tables.epsilon * total(energy)


@inline
def _moved_box(frame: Frame, bodies: Bodies, block: int) -> Box:
    if item(bodies.lowest, block) > 0:
        return box_at(frame, block)
    moved = load(bodies.of_atom, block * LANES) > 0
    x, y, z = load_points(frame.xyz, block * LANES)
    return (
        (smallest(where(moved, x, np.inf)), smallest(where(moved, y, np.inf)), smallest(where(moved, z, np.inf))),
        (largest(where(moved, x, -np.inf)), largest(where(moved, y, -np.inf)), largest(where(moved, z, -np.inf))),
    )


@inline
def _queue_close_atoms(
    tables: RepulsionTables, frame: Frame, bodies: Bodies, block: int, other: int, queued: int
) -> int:
    first = block * LANES
    slot = min(np.uint64(other - block + tables.window), np.uint64(2 * tables.window + 1))
    in_window = int(slot <= np.uint64(2 * tables.window))
    atoms = load_points(frame.xyz, first)
    close = gap2((atoms, atoms), box_at(frame, other)) < load(tables.reach2, (slot, first))
    higher = load(bodies.of_atom, first) > item(bodies.lowest, other)
    return append_lanes(bodies.queue, queued, close & higher, (((other << 1) + in_window) << _ATOM_BITS) + first)


@inline
def _queued_energy(tables: RepulsionTables, xyz: np.ndarray, bodies: Bodies, queued: int) -> Lanes:
    energy = zeros_like(xyz)
    for k in range(queued):
        entry = item(bodies.queue, k)
        atom, in_window, other = entry & (MOST_ATOMS - 1), (entry >> _ATOM_BITS) & 1, entry >> (_ATOM_BITS + 1)
        row = item(tables.first_row, (in_window, atom)) + other
        r2 = distance2(load_points(xyz, other * LANES), point_at(xyz, atom))
        q2 = load(tables.rows, (row, 0, 0)) / r2
        q6 = q2 * q2 * q2
        lower = load(bodies.of_atom, other * LANES) < item(bodies.of_atom, atom)
        energy = where(lower & (r2 < load(tables.rows, (row, 1, 0))), energy + q6 * q6, energy)
    return energy
