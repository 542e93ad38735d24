"""Remembers the repulsion of each tile, so that a backbone move computes only its new energy and not the old one too.

That is one number for 256 atom pairs: 1 MB for a chain of 500 residues.
"""

from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import (
    LANES,
    Lanes,
    aligned,
    bits,
    item,
    lane,
    lane_numbers,
    load,
    padded,
    pop_bit,
    store,
    total,
    where,
    zeros_like,
)
from .frame import Bodies, blocks, regions


class Tiles(NamedTuple):
    current: np.ndarray  # row i, column j <= i: the energy between blocks i and j
    trial: np.ndarray  # what a move would make of it
    queue: np.ndarray  # scratch space, with a number for each block


def new_tiles(n_atoms: int) -> Tiles:
    count = padded(n_atoms) // LANES
    table = np.zeros((count, padded(count)))
    return Tiles(aligned(table), aligned(table), aligned(np.zeros(count + 1), np.int64))


@inline
def rows(bodies: Bodies, start: int) -> range:
    """The rows in which moving atoms from `start` on can change a tile."""
    return blocks(start, len(bodies.of_atom))


@inline
def columns(row: int, start: int, stop: int) -> range:
    """Where the vectors of such a row begin. A row of a later chain changes only in the columns of the moved atoms."""
    moved = blocks(start, stop)
    if row < moved.stop:
        return range(0, row + 1, LANES)
    return range(moved.start & -LANES, moved.stop, LANES)


@inline
def changed(bodies: Bodies, row: int, first: int) -> Lanes:
    """Which of 16 tiles have atoms of more than one body."""
    lower, higher = load(bodies.lowest, first) < item(bodies.highest, row), load(bodies.highest, first)
    return (lower | (higher > item(bodies.lowest, row))) & (lane_numbers() < row + 1 - first)


@inline
def changed_energy(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> float:
    """The present energy of the tiles that a backbone move does not keep rigid."""
    energy = zeros_like(tiles.current)
    for row in rows(bodies, start):
        for first in columns(row, start, stop):
            energy = energy + where(changed(bodies, row, first), load(tiles.current, (row, first)), 0)
    return total(energy)


@inline
def replace_changed(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> None:
    """After a backbone move, whose new tiles are whole."""
    for row in rows(bodies, start):
        for first in columns(row, start, stop):
            new, old = load(tiles.trial, (row, first)), load(tiles.current, (row, first))
            store(tiles.current, (row, first), where(changed(bodies, row, first), new, old))


@inline
def add_changes(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> None:
    """After a side-chain move, whose trial tiles are changes."""
    for block in blocks(start, stop):
        for region in regions(bodies):
            first = item(bodies.regions, region)
            changes = load(tiles.trial, (block, first))
            others = bits(changes * changes > 0)
            while others:
                other, others = pop_bit(others)
                high, low = max(block, first + other), min(block, first + other)
                tiles.current[np.uint64(high), np.uint64(low)] += lane(changes, other)
