"""Excluded volume, Coulomb's term and solvation, between one atom and a block of 16."""

from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline
from ...kernels.simd import LANES, Lanes, lane_numbers, load, maximum, minimum, sqrt, total, where, zeros_like
from ...kernels.space import Point, distance2, load_points, point_at

# In the order of SolventReferenced.between.
CONTACT, DEPTH, CHARGE_PRODUCT, RAMP, TAIL = range(5)


class Pairs(NamedTuple):
    """The numbers of `terms.solvent_referenced` for every pair, already scaled or set to zero by its bonds."""

    table: np.ndarray  # (blocks, atoms, rows, 16), without the row TAIL unless the model has that form
    slope: float  # of the ramp
    tail_cutoff: float


@inline
def pair_energies(pairs: Pairs, block: int, atom: int, place: Point, partners: Point) -> tuple[Lanes, Lanes, Lanes]:
    table = pairs.table
    r2 = distance2(partners, place)
    inverse = 1 / sqrt(r2)
    r, contact = r2 * inverse, load(table, (block, atom, CONTACT, 0))
    ratio = contact * inverse
    square = ratio * ratio
    overlap = maximum(square * square * square - 1, 0)
    burial = maximum(minimum(1 + (contact - r) * pairs.slope, 1), 0)
    solvation = load(table, (block, atom, RAMP, 0)) * burial
    if table.shape[2] > TAIL:
        solvation = solvation + where(r < pairs.tail_cutoff, load(table, (block, atom, TAIL, 0)) * square * square, 0)
    excluded_volume = load(table, (block, atom, DEPTH, 0)) * overlap * overlap
    return excluded_volume, load(table, (block, atom, CHARGE_PRODUCT, 0)) * inverse, solvation


@inline
def pair_change(pairs: Pairs, start: int, stop: int, xyz: np.ndarray, trial: np.ndarray) -> float:
    """Of the atoms from `start` to `stop` with all others. Recomputing the old energy costs less than keeping it."""
    change = zeros_like(xyz)
    for block in range(len(pairs.table)):
        first = block * LANES
        if start <= first and first + LANES <= stop:
            continue
        partners, part = load_points(xyz, first), zeros_like(xyz)
        for atom in range(start, stop):
            old = pair_energies(pairs, block, atom, point_at(xyz, atom), partners)
            new = pair_energies(pairs, block, atom, point_at(trial, atom - start), partners)
            part = part + ((new[0] + new[1] + new[2]) - (old[0] + old[1] + old[2]))
        change = change + where((lane_numbers() < start - first) | (lane_numbers() >= stop - first), part, 0)
    return total(change)
