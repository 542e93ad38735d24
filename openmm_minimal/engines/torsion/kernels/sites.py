"""Finds, among the few atoms that a term involves, those that a move changes and those that are near them.

A kernel takes 16 moved sites at a time and meets the sites around them one by one, or for a side chain the other way
round. The blocks' boxes say where those are, so the cost of turning it hardly depends on the size of the molecule.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import int64

from ...kernels.compilation import inline
from ...kernels.simd import (
    LANES,
    Lanes,
    absolute,
    bits,
    gather,
    item,
    lane_numbers,
    lane_table,
    largest,
    load,
    minimum,
    padded,
    pop_bit,
    where,
)
from ...kernels.space import Point, gather_points, point_at
from .frame import Bodies, Box, Frame, common_box, gap2, load_boxes
from .vectors import bit_length


class Batch(NamedTuple):
    """Up to 16 moved sites. The unused lanes are of body 0, which is higher than no other."""

    points: Point
    bodies: Lanes
    box: Box
    highest: float


def count_before(atoms: np.ndarray, n_atoms: int) -> np.ndarray:
    """How many of some ascending atoms precede each index. It turns a range of atoms into a range of these."""
    return np.searchsorted(atoms, np.arange(padded(n_atoms) + 1)).astype(np.int32)


def span_table(firsts: np.ndarray, lasts: np.ndarray, n_atoms: int) -> np.ndarray:
    """For `touched`, from the lowest and the highest atom of items that are sorted by the highest."""
    return np.array([count_before(lasts, n_atoms), count_before(np.minimum.accumulate(firsts[::-1])[::-1], n_atoms)])


def site_table(values: Any, dtype: Any = np.float32) -> np.ndarray:
    """A table from which a vector can be loaded at any site."""
    array = np.asarray(values)
    return lane_table(np.pad(array, [(0, 0)] * (array.ndim - 1) + [(0, LANES)]), dtype=dtype)


@inline
def touched(spans: np.ndarray, start: int, stop: int) -> range:
    """The items that can have an atom from start to stop."""
    return range(int64(item(spans, (0, start))), int64(item(spans, (1, stop))))


@inline
def touches(spans: np.ndarray, start: int, stop: int) -> bool:
    """Whether there are any. Most moves touch few forms, and a call is not free."""
    items = touched(spans, start, stop)
    return items.start < items.stop


@inline
def load_batch(frame: Frame, bodies: Bodies, centres: Lanes, tips: Lanes, count: int) -> Batch:
    """A site lies at the atom in `centres`, and belongs to the body of the atom in `tips`."""
    used = lane_numbers() < count
    points, own = gather_points(frame.xyz, centres), where(used, gather(bodies.of_atom, 0, tips), 0)
    return Batch(points, own, common_box((points, points), used), largest(own))


@inline
def in_place(first: int, sites: range, moved: range) -> Lanes:
    """Which of the 16 from `first` on are among `sites`, but not among those that moved."""
    numbers = lane_numbers() + first
    return (numbers < sites.stop) & ((numbers < moved.start) | (numbers >= moved.stop))


@inline
def separations(values: np.ndarray, position: int, ring_size: int, first: int, other: int, has_rings: bool) -> Lanes:
    """In sequence, from the 16 sites from `first` on to another, the shorter way round a ring. Two rows are named."""
    apart = absolute(load(values, (position, first)) - item(values, (position, other)))
    if has_rings:
        return minimum(apart, absolute(apart - item(values, (ring_size, other))))
    return apart


@inline
def swept_box(old: Frame, new: Frame, atoms: np.ndarray, row: int, sites: range) -> Box:
    """The box around the old and new places of a few sites, whose atoms are in `atoms[row]`."""
    low = high = point_at(old.xyz, item(atoms, (row, sites.start)))
    for site in sites:
        for x, y, z in (point_at(old.xyz, item(atoms, (row, site))), point_at(new.xyz, item(atoms, (row, site)))):
            low = min(low[0], x), min(low[1], y), min(low[2], z)
            high = max(high[0], x), max(high[1], y), max(high[2], z)
    return low, high


@inline
def sites_near(
    frame: Frame, bodies: Bodies, box: Box, body: float, reach2: float, before: np.ndarray, row: int, region: int
) -> range:
    """A run of sites that includes those below `body` within reach of a box, in one of the `regions`.

    `before[row]` is the sites' `count_before`.
    """
    first = item(bodies.regions, region)
    close = gap2(load_boxes(frame, first), box, frame.side) < reach2
    near = bits(close & (load(bodies.lowest, first) < body))
    if not near:
        return range(int64(0), int64(0))
    start, stop = (first + pop_bit(near)[0]) * LANES, (first + bit_length(near)) * LANES
    return range(int64(item(before, (row, start))), int64(item(before, (row, stop))))
