"""Excluded volume, where most of the engine's time goes."""

from typing import NamedTuple

import numpy as np
from numba import float32

from ....terms.repulsion import Repulsion
from ...kernels.compilation import inline, kernel
from ...kernels.simd import LANES, Lanes, aligned, bits, item, load, padded, pop_bit, store, total, where, zeros_like
from ...kernels.space import load_points, point_at
from .form import FormKernels
from .frame import Bodies, Frame, blocks, box_at, common_box, gap2, highest_corner, load_boxes, lowest_corner, regions
from .periodic import image_distance2
from .sites import span_table
from .tiles import changed, columns, rows
from .vectors import prefetch

# Keeps rounding in the distance to a box from hiding a pair that is just inside its cut-off.
_MARGIN = 1.0001
_WIDEST_WINDOW = 4  # blocks; only a bond that closes a loop reaches farther


class RepulsionTables(NamedTuple):
    """A row holds one atom's squared diameters (with epsilon folded in) and cut-offs against the 16 atoms of a block.
    For a `smooth` repulsion it has the inverses of the squared cut-offs.

    Excluded and special pairs are close in sequence, so each atom has rows of its own only for the blocks within
    `window` of its own, or as far as a bond that closes a loop. For all other blocks, atoms of one radius and kind
    share rows. Memory thus grows linearly.
    """

    spans: np.ndarray
    rows: np.ndarray  # (rows, 2, 16), flattened
    first_row: np.ndarray  # (2, padded atoms): where block 0's row would be, if shared and if its own
    own_blocks: np.ndarray  # (2, blocks): the first and the last block that a block's atoms have own rows for
    reach2: np.ndarray  # (2 window + 2, padded atoms): the longest cut-off into each block of the window, and beyond
    window: int
    longest_reach2: np.float32
    smooth: bool


def repulsion_tables(repulsion: Repulsion, positions: np.ndarray) -> RepulsionTables:
    repulsion.require(not repulsion.shifted, "no shift in the compiled engine")
    n_atoms, size = len(repulsion.radii), padded(len(repulsion.radii))
    real, block_of = np.arange(size) < n_atoms, np.arange(size) // LANES
    radii = np.pad(repulsion.radii, (0, size - n_atoms))
    window, own_blocks = _own_blocks(repulsion, size // LANES)

    kinds = np.pad(repulsion.kinds, (0, size - n_atoms))
    _, typical, types = np.unique(np.column_stack([radii, kinds]), axis=0, return_index=True, return_inverse=True)
    types = types.ravel()  # NumPy 2.0.0 gives it a second axis
    interacting = repulsion.interacting[kinds[typical, None], kinds] & real
    shared = np.stack([radii[typical, None] + radii, repulsion.cutoff * interacting])

    lowest, highest = own_blocks[:, block_of]
    counts = highest - lowest + 1
    first_row = np.cumsum(counts) - counts - lowest
    atoms = np.repeat(np.arange(size), counts)[:, None]
    partners = (np.arange(len(atoms))[:, None] - first_row[atoms]) * LANES + np.arange(LANES)
    exists = real[atoms] & (partners >= 0) & (partners < n_atoms) & (partners != atoms)
    exists &= repulsion.interacting[kinds[atoms], kinds[partners % size]]
    own = np.stack([radii[atoms] + radii[partners % size], repulsion.cutoff * exists]).reshape(2, -1)
    for atom, partner in (repulsion.excluded_pairs.T, repulsion.excluded_pairs.T[::-1]):
        own[1, first_row[atom] * LANES + partner] = 0
    for atom, partner in (repulsion.special_pairs.T, repulsion.special_pairs.T[::-1]):
        own[0, first_row[atom] * LANES + partner] = repulsion.special_diameters
        own[1, first_row[atom] * LANES + partner] = repulsion.special_cutoff

    lengths = np.concatenate([table.reshape(2, -1, LANES) for table in (shared, own)], axis=1)
    lengths[0] *= repulsion.epsilon ** (1 / 12)
    if repulsion.smooth:
        lengths[1] = np.divide(1, lengths[1], out=np.full_like(lengths[1], np.inf), where=lengths[1] > 0)
    reach = np.vstack([np.zeros((2 * window + 1, size)), repulsion.cutoff * real])
    offsets = partners[:, 0] // LANES - block_of[atoms[:, 0]]
    slots = np.where(np.abs(offsets) <= window, offsets + window, -1)
    np.maximum.at(reach, (slots, atoms[:, 0]), own[1].reshape(-1, LANES).max(axis=1))
    n_blocks = size // LANES
    return RepulsionTables(
        spans=span_table(np.arange(n_atoms), np.arange(n_atoms), n_atoms),
        rows=aligned(lengths.transpose(1, 0, 2).ravel() ** 2),
        first_row=np.array([types * n_blocks, len(typical) * n_blocks + first_row], np.int32),
        own_blocks=own_blocks.astype(np.int32),
        reach2=aligned(_MARGIN * reach**2),
        window=window,
        longest_reach2=np.float32(_MARGIN * reach.max() ** 2),
        smooth=repulsion.smooth,
    )


def _own_blocks(repulsion: Repulsion, n_blocks: int) -> tuple[int, np.ndarray]:
    """The window, and for each block the first and the last against which its atoms need rows of their own."""
    pairs = np.concatenate([repulsion.excluded_pairs, repulsion.special_pairs]) // LANES
    apart = np.ptp(pairs, axis=1)
    window = int(apart[apart <= _WIDEST_WINDOW].max(initial=0))
    lowest, highest = np.arange(n_blocks) - window, np.arange(n_blocks) + window
    np.minimum.at(lowest, pairs.max(axis=1), pairs.min(axis=1))
    np.maximum.at(highest, pairs.min(axis=1), pairs.max(axis=1))
    return window, np.array([lowest, highest])


@kernel
def repulsion_energy(
    tables: RepulsionTables,
    frame: Frame,
    bodies: Bodies,
    start: int,
    stop: int,
    limit: float,
    tiles: np.ndarray,
    queue: np.ndarray,
) -> float:
    """The energy of the tiles that a backbone move changes. A tile is all the pairs between two blocks.

    Each tile's energy also goes into `tiles`. None is negative, so once the sum passes `limit` the rest is skipped.
    """
    energy = 0.0
    for block in rows(bodies, start):
        box, atoms, count = box_at(frame, block), load_points(frame.xyz, block * LANES), 0
        for first in columns(block, start, stop):
            others = bits(changed(bodies, block, first))
            if others:
                store(tiles, (block, first), 0)
                others &= bits(gap2(load_boxes(frame, first), box, frame.side) < tables.longest_reach2)
            while others:
                other, others = pop_bit(others)
                other += first
                near = gap2((atoms, atoms), box_at(frame, other), frame.side) < _reach2(tables, block, other)
                count = _enqueue(queue, count, other, bits(near))
        for entry in range(count):
            other, near_atoms = _dequeue(queue, entry)
            tile = _tile_energy(tables, frame, block, other, near_atoms)
            tiles[np.uint64(block), np.uint64(other)] = tile
            energy += tile
        if energy > limit:
            break
    return energy


@kernel
def further_repulsion_energy(tables: RepulsionTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The same sum without the tiles' memory, for a potential's second repulsion."""
    energy = 0.0
    for block in rows(bodies, start):
        atoms = load_points(frame.xyz, block * LANES)
        for first in columns(block, start, stop):
            others = bits(changed(bodies, block, first))
            while others:
                other, others = pop_bit(others)
                other += first
                near = gap2((atoms, atoms), box_at(frame, other), frame.side) < _reach2(tables, block, other)
                energy += _tile_energy(tables, frame, block, other, bits(near))
    return energy


@inline
def _enqueue(queue: np.ndarray, count: int, other: int, atoms: int) -> int:
    """Note a block, with a bit for each atom within reach of it, unless there is none. Returns the new count.

    A row's tiles are all listed before any is computed. The processor then knows the loops' lengths in time, and
    does not wait for the arithmetic after each branch that it guessed wrong.
    """
    queue[np.uint64(count)] = other << LANES | atoms
    return count + (atoms != 0)


@inline
def _dequeue(queue: np.ndarray, entry: int) -> tuple[int, int]:
    return item(queue, entry) >> LANES, item(queue, entry) & ((1 << LANES) - 1)


@inline
def _tile_energy(tables: RepulsionTables, frame: Frame, block: int, other: int, atoms: int) -> float:
    """`atoms` has a bit for each atom of `block` that is within reach of `other`."""
    partners, energy = load_points(frame.xyz, other * LANES), zeros_like(frame.xyz)
    while atoms:
        atom, atoms = pop_bit(atoms)
        atom += block * LANES
        r2 = image_distance2(partners, point_at(frame.xyz, atom), frame.side)
        energy = _plus_pairs(energy, tables, _row(tables, block, other, atom), r2)
    return total(energy) * float32(0.5 if block == other else 1)


@inline
def prefetch_rows(tables: RepulsionTables, start: int, stop: int) -> None:
    """The rows of a long chain do not fit the cache. Those of a few atoms against the nearest blocks arrive in time."""
    for atom in range(start, stop):
        own = _row(tables, atom >> 4, atom >> 4, atom)
        for line in range(own - 2 * LANES, own + 4 * LANES, LANES):
            prefetch(tables.rows, line)


@kernel
def repulsion_change(
    tables: RepulsionTables,
    old: Frame,
    new: Frame,
    bodies: Bodies,
    start: int,
    stop: int,
    tiles: np.ndarray,
    queue: np.ndarray,
) -> float:
    """The change from turning the few atoms of a side chain. The change of each tile also goes into `tiles`."""
    change = float32(0)
    for block in blocks(start, stop):
        moved = load(bodies.of_atom, block * LANES) > 0
        before, after = load_points(old.xyz, block * LANES), load_points(new.xyz, block * LANES)
        swept = lowest_corner(before, after), highest_corner(before, after)
        box, count = common_box(swept, moved), 0
        for region in regions(bodies):
            first = item(bodies.regions, region)
            store(tiles, (block, first), 0)
            close = gap2(load_boxes(old, first), box, old.side) < tables.longest_reach2
            others = bits(close & (load(bodies.lowest, first) < 1))
            while others:
                other, others = pop_bit(others)
                other += first
                near = gap2(swept, box_at(old, other), old.side) < _reach2(tables, block, other)
                count = _enqueue(queue, count, other, bits(near & moved))
        for entry in range(count):
            other, near_atoms = _dequeue(queue, entry)
            tile = _tile_change(tables, old, new, bodies, block, other, near_atoms)
            tiles[np.uint64(block), np.uint64(other)] = tile
            change += tile
    return change


@inline
def _tile_change(
    tables: RepulsionTables, old: Frame, new: Frame, bodies: Bodies, block: int, other: int, atoms: int
) -> float:
    partners, before, after = load_points(old.xyz, other * LANES), zeros_like(old.xyz), zeros_like(old.xyz)
    while atoms:
        atom, atoms = pop_bit(atoms)
        atom += block * LANES
        row = _row(tables, block, other, atom)
        before = _plus_pairs(before, tables, row, image_distance2(partners, point_at(old.xyz, atom), old.side))
        after = _plus_pairs(after, tables, row, image_distance2(partners, point_at(new.xyz, atom), old.side))
    return total(where(load(bodies.of_atom, other * LANES) < 1, after - before, 0))


@inline
def _plus_pairs(energy: Lanes, tables: RepulsionTables, row: int, r2: Lanes) -> Lanes:
    q2 = load(tables.rows, row) / r2
    q6 = q2 * q2 * q2
    if tables.smooth:
        x = r2 * load(tables.rows, row + LANES)
        x3 = x * x * x
        return where(x < 1, energy + q6 * q6 * (1 + x3 * x3 * (6 * x - 7)), energy)
    return where(r2 < load(tables.rows, row + LANES), energy + q6 * q6, energy)


@inline
def _row(tables: RepulsionTables, block: int, other: int, atom: int) -> int:
    own = int((item(tables.own_blocks, (0, block)) <= other) & (other <= item(tables.own_blocks, (1, block))))
    return (item(tables.first_row, (own, atom)) + other) * 2 * LANES


@inline
def _reach2(tables: RepulsionTables, block: int, other: int) -> Lanes:
    slot = min(np.uint64(other - block + tables.window), np.uint64(2 * tables.window + 1))
    return load(tables.reach2, (slot, block * LANES))


KERNELS = FormKernels(
    RepulsionTables,
    repulsion_tables,
    further_repulsion_energy,
    search_radius2=lambda tables: 1.001 * float(tables.longest_reach2),
)
