"""Coordinates as the energy kernels see them: blocks of 16 atoms, each in a bounding box."""

from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import (
    LANES,
    Lanes,
    aligned,
    bits,
    item,
    lane_table,
    largest,
    load,
    maximum,
    minimum,
    padded,
    smallest,
    where,
)
from ...kernels.space import Point, load_points, minus, plus, point_at, scaled, store_points
from .periodic import image_shifts

Box = tuple[Point, Point]


class Frame(NamedTuple):
    """The last block is filled up with copies of the last atom, which move with it and interact with nothing."""

    xyz: np.ndarray  # (3, padded atoms)
    boxes: np.ndarray  # (6, padded blocks): the low corners, then the high ones
    side: float | None  # of the periodic box


class Bodies(NamedTuple):
    """A number for each atom, shared by atoms that a move keeps rigid and 0 for those it leaves in place.

    The pairs that the move changes are those whose numbers differ. Kernels visit each once, from its higher side.
    """

    of_atom: np.ndarray
    lowest: np.ndarray  # of each block
    highest: np.ndarray
    regions: np.ndarray  # a count, and then the first block of each run of 16 that the moved atoms may reach


def new_frame(n_atoms: int, dtype: type, side: float | None) -> Frame:
    size = padded(n_atoms)
    boxes = lane_table(np.zeros((6, size // LANES)), dtype=dtype)
    return Frame(aligned(np.zeros((3, size)), dtype), boxes, None if side is None else dtype(side))


def new_bodies(numbers: np.ndarray) -> Bodies:
    of_atom = lane_table(numbers, fill=numbers[-1])
    by_block = of_atom.reshape(-1, LANES)
    firsts = range(0, len(by_block), LANES)
    lowest, highest = lane_table(by_block.min(axis=1), fill=np.inf), lane_table(by_block.max(axis=1))
    return Bodies(of_atom, lowest, highest, aligned(np.array([len(firsts), *firsts]), np.int64))


@inline
def blocks(start: int, stop: int) -> range:
    """The blocks that hold the atoms from start to stop."""
    return range(start >> 4, (stop + LANES - 1) >> 4)


@inline
def enclose(frame: Frame, block: int) -> None:
    """Fit a block's box to its atoms."""
    for axis in range(3):
        coordinates = load(frame.xyz, (axis, block * LANES))
        frame.boxes[axis, np.uint64(block)] = smallest(coordinates)
        frame.boxes[axis + 3, np.uint64(block)] = largest(coordinates)


@inline
def fill(frame: Frame, positions: np.ndarray, n_atoms: int) -> None:
    """Set a frame from the first rows of `positions`."""
    size = frame.xyz.shape[1]
    for axis in range(3):
        for atom in range(size):
            frame.xyz[axis, atom] = positions[min(atom, n_atoms - 1), axis]
    for block in blocks(0, size):
        enclose(frame, block)


@inline
def box_at(frame: Frame, block: int) -> Box:
    boxes = frame.boxes
    return point_at(boxes, block), (item(boxes, (3, block)), item(boxes, (4, block)), item(boxes, (5, block)))


@inline
def load_boxes(frame: Frame, first: int) -> Box:
    boxes = frame.boxes
    return load_points(boxes, first), (load(boxes, (3, first)), load(boxes, (4, first)), load(boxes, (5, first)))


@inline
def lowest_corner(one: Point, other: Point) -> Point:
    return minimum(one[0], other[0]), minimum(one[1], other[1]), minimum(one[2], other[2])


@inline
def highest_corner(one: Point, other: Point) -> Point:
    return maximum(one[0], other[0]), maximum(one[1], other[1]), maximum(one[2], other[2])


@inline
def common_box(boxes: Box, mask: Lanes) -> Box:
    """The box around the boxes in a mask's lanes."""
    (x, y, z), far = boxes[0], np.inf
    low = smallest(where(mask, x, far)), smallest(where(mask, y, far)), smallest(where(mask, z, far))
    x, y, z = boxes[1]
    return low, (largest(where(mask, x, -far)), largest(where(mask, y, -far)), largest(where(mask, z, -far)))


@inline
def gap2(one: Box, other: Box, side: float | None) -> Lanes:
    """The squared distance from 16 boxes to the nearest images of another. A point is a box with equal corners."""
    (low, high), (other_low, other_high) = one, other
    if side is not None:
        shifts = image_shifts(scaled(minus(plus(low, high), plus(other_low, other_high)), 0.5), side)
        low, high = minus(low, shifts), minus(high, shifts)
    x = maximum(maximum(low[0] - other_high[0], other_low[0] - high[0]), 0)
    y = maximum(maximum(low[1] - other_high[1], other_low[1] - high[1]), 0)
    z = maximum(maximum(low[2] - other_high[2], other_low[2] - high[2]), 0)
    return x * x + y * y + z * z


@inline
def regions(bodies: Bodies) -> range:
    """The places in `bodies.regions` that are in use."""
    return range(1, 1 + item(bodies.regions, 0))


@inline
def choose_regions(old: Frame, new: Frame, bodies: Bodies, start: int, stop: int, reach2: float) -> None:
    """Those within reach of the moved blocks' old or new places. One look at all boxes then serves every term."""
    low, high = box_at(old, start >> 4)
    for block in blocks(start, stop):
        for a, b in (box_at(old, block), box_at(new, block)):
            low = min(low[0], a[0]), min(low[1], a[1]), min(low[2], a[2])
            high = max(high[0], b[0]), max(high[1], b[1]), max(high[2], b[2])
    count = 0
    for first in range(0, len(bodies.lowest), LANES):
        bodies.regions[count + 1] = first
        count += bits(gap2(load_boxes(old, first), (low, high), old.side) < reach2) != 0
    bodies.regions[0] = count


@inline
def copy_block(source: Frame, target: Frame, block: int) -> None:
    store_points(target.xyz, block * LANES, load_points(source.xyz, block * LANES))
    for row in range(6):
        target.boxes[row, np.uint64(block)] = item(source.boxes, (row, block))
