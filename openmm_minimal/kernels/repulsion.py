"""Excluded volume, where most of the engine's time goes."""

from typing import NamedTuple

import numpy as np

from ..interactions import Repulsion
from .compilation import inline, kernel
from .frame import Bodies, Frame, blocks
from .simd import LANES, Lanes, aligned, bits, item, largest, load, padded, pop_bit, total, where, zeros_like
from .space import distance2, load_points, point_at


class RepulsionTables(NamedTuple):
    """A row holds one atom's squared diameters and cut-offs against the 16 atoms of one block.

    Excluded and special pairs are close in sequence, so each atom has rows of its own only for the blocks within
    `window` of its own. For all other blocks, atoms of one radius share rows. Memory thus grows linearly.
    """

    rows: np.ndarray  # (rows, 2, 16)
    first_row: np.ndarray  # (2, padded atoms): where block 0's row would be, outside and inside the window
    reach: np.ndarray  # (2 window + 2, padded atoms): longest cut-off into each block of the window, and beyond it
    window: int
    longest_cutoff: np.float32
    epsilon: float


def repulsion_tables(repulsion: Repulsion) -> RepulsionTables:
    n_atoms, size = len(repulsion.radii), padded(len(repulsion.radii))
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
        reach=aligned(reach),
        window=window,
        longest_cutoff=np.float32(reach.max()),
        epsilon=repulsion.epsilon,
    )


@kernel
def repulsion_energy(
    tables: RepulsionTables, frame: Frame, bodies: Bodies, start: int, stop: int, limit: float
) -> float:
    """The energy between the atoms from start to stop and all atoms of lower bodies.

    No pair's energy is negative, so once the sum passes `limit` the rest is skipped.
    """
    energy = zeros_like(frame.xyz)
    for block in blocks(start, stop):
        highest = largest(load(bodies.of_atom, block * LANES))
        centre = point_at(frame.spheres, block)
        radius = item(frame.spheres, (3, block)) + tables.longest_cutoff
        for first in range(0, len(bodies.lowest), LANES):
            reach = load(frame.spheres, (3, first)) + radius
            close = distance2(load_points(frame.spheres, first), centre) < reach * reach
            others = bits(close & (load(bodies.lowest, first) < highest))
            while others:
                other, others = pop_bit(others)
                energy = energy + _between_blocks(tables, frame, bodies, block, first + other)
        if bits(energy > limit / tables.epsilon):
            break
    return tables.epsilon * total(energy)


@inline
def _between_blocks(tables: RepulsionTables, frame: Frame, bodies: Bodies, block: int, other: int) -> Lanes:
    first = block * LANES
    slot = min(np.uint64(other - block + tables.window), np.uint64(2 * tables.window + 1))
    in_window = int(slot <= np.uint64(2 * tables.window))
    cutoff = load(tables.reach, (slot, first))
    reach = cutoff + item(frame.spheres, (3, other))
    close = distance2(load_points(frame.xyz, first), point_at(frame.spheres, other)) < reach * reach
    atoms = bits(close & (cutoff > 0) & (load(bodies.of_atom, first) > item(bodies.lowest, other)))

    partners, partner_bodies = load_points(frame.xyz, other * LANES), load(bodies.of_atom, other * LANES)
    energy = zeros_like(frame.xyz)
    while atoms:
        atom, atoms = pop_bit(atoms)
        atom += first
        row = item(tables.first_row, (in_window, atom)) + other
        r2 = distance2(partners, point_at(frame.xyz, atom))
        q2 = load(tables.rows, (row, 0, 0)) / r2
        q6 = q2 * q2 * q2
        counted = (r2 < load(tables.rows, (row, 1, 0))) & (partner_bodies < item(bodies.of_atom, atom))
        energy = where(counted, energy + q6 * q6, energy)
    return energy
