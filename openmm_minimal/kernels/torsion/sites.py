"""Finds, among the few atoms that a term involves, those that a move changes and those that are near them.

A kernel takes 16 moved sites at a time and meets the sites around them one by one. The blocks' boxes say where those
are, so the cost of turning a side chain hardly depends on the size of the molecule.
"""

from typing import Any, NamedTuple

import numpy as np
from numba import int64

from ..compilation import inline
from ..simd import LANES, Lanes, bits, gather, item, lane_numbers, lane_table, largest, load, padded, pop_bit, where
from ..space import Point, gather_points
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
def load_batch(frame: Frame, bodies: Bodies, centres: Lanes, tips: Lanes, count: int) -> Batch:
    """A site lies at the atom in `centres`, and belongs to the body of the atom in `tips`."""
    used = lane_numbers() < count
    points, own = gather_points(frame.xyz, centres), where(used, gather(bodies.of_atom, 0, tips), 0)
    return Batch(points, own, common_box((points, points), used), largest(own))


@inline
def sites_near(
    frame: Frame, bodies: Bodies, batch: Batch, reach2: float, before: np.ndarray, row: int, region: int
) -> range:
    """A run of sites that includes those of lower bodies within reach of a batch, in one of the `regions`.

    `before[row]` is the sites' `count_before`.
    """
    first = item(bodies.regions, region)
    close = gap2(load_boxes(frame, first), batch.box, frame.side) < reach2
    near = bits(close & (load(bodies.lowest, first) < batch.highest))
    if not near:
        return range(int64(0), int64(0))
    start, stop = (first + pop_bit(near)[0]) * LANES, (first + bit_length(near)) * LANES
    return range(int64(item(before, (row, start))), int64(item(before, (row, stop))))
