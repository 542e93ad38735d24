"""Remembers the repulsion of each tile, so that a backbone move computes only its new energy and not the old one too.

That is one number for 256 atom pairs: 1 MB for a chain of 500 residues.
"""

from typing import NamedTuple

import numpy as np

from ..compilation import inline
from ..simd import LANES, aligned, bits, item, lane, load, padded, pop_bit, store, total, where, zeros_like
from .frame import Bodies, blocks


class Tiles(NamedTuple):
    current: np.ndarray  # row i, column j <= i: the energy between blocks i and j
    trial: np.ndarray  # what a move would make of it


def new_tiles(n_atoms: int) -> Tiles:
    count = padded(n_atoms) // LANES
    return Tiles(*(aligned(np.zeros((count, padded(count)))) for _ in Tiles._fields))


@inline
def changed_energy(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> float:
    """The present energy of the tiles that a backbone move does not keep rigid."""
    energy = zeros_like(tiles.current)
    for block in blocks(start, stop):
        highest = item(bodies.of_atom, block * LANES + LANES - 1)
        for first in range(0, block + 1, LANES):
            energy = energy + where(load(bodies.lowest, first) < highest, load(tiles.current, (block, first)), 0)
    return total(energy)


@inline
def replace_changed(tiles: Tiles, bodies: Bodies, start: int, stop: int) -> None:
    """After a backbone move, whose new tiles are whole."""
    for block in blocks(start, stop):
        highest = item(bodies.of_atom, block * LANES + LANES - 1)
        for first in range(0, block + 1, LANES):
            new, old = load(tiles.trial, (block, first)), load(tiles.current, (block, first))
            store(tiles.current, (block, first), where(load(bodies.lowest, first) < highest, new, old))


@inline
def add_changes(tiles: Tiles, start: int, stop: int) -> None:
    """After a side-chain move, whose trial tiles are changes."""
    for block in blocks(start, stop):
        for first in range(0, len(tiles.current), LANES):
            changes = load(tiles.trial, (block, first))
            others = bits(changes * changes > 0)
            while others:
                other, others = pop_bit(others)
                high, low = max(block, first + other), min(block, first + other)
                tiles.current[np.uint64(high), np.uint64(low)] += lane(changes, other)
