"""The arrays that the kernels read and write.

Coordinates are whole numbers held as floats, for which the vector type has exact arithmetic. Tables are zero for the
dummy beads and beyond the chain, so no loop needs a test for its ends.
"""

from typing import Any, NamedTuple

import numpy as np

from ....molecule.lattice.grid import NUDGE
from ....terms.lattice import CHIRAL, Potential, StructureBias
from ...kernels.simd import LANES, aligned, padded

WINDOW = 4  # the most bonds that a local term spans


class Chain(NamedTuple):
    """A `Potential` by bead, and the lattice's rules."""

    residues: int
    bond: tuple[float, float]
    span: tuple[float, float]
    nudge: float
    closest: np.ndarray
    reach2: np.ndarray
    alpha_distances: np.ndarray
    alpha_reach2: np.ndarray
    narrow: np.ndarray
    cover: np.ndarray
    core2: np.ndarray
    repulsion: float
    pair: np.ndarray
    stiffness: np.ndarray
    packing_map: float
    structure_bias: StructureBias
    hydrogen_bond: float
    hydrogen_length: float
    hydrogen_reach2: np.ndarray
    short_bins: np.ndarray  # by separation - 1, by whether the twist is left-handed, and by squared distance
    short_range: np.ndarray  # by bead, separation - 1 and bin
    surface: np.ndarray
    multibody: np.ndarray


class Shape(NamedTuple):
    """The beads, and what follows for each from its two bonds. All have the shape (3, beads and padding)."""

    beads: np.ndarray
    alphas: np.ndarray
    h: np.ndarray
    w: np.ndarray


class Replica(NamedTuple):
    """`trial` equals `current` between moves. The energy is kept in shares: a local and a packing one for each bead."""

    current: Shape
    trial: Shape
    shares: np.ndarray
    new_shares: np.ndarray  # those that a move changes,
    changed: np.ndarray  # and their places in `shares`
    random: np.ndarray


class Moves(NamedTuple):
    mix: np.ndarray  # cumulative probabilities
    shifts: np.ndarray  # (3, count), with the negative of each
    bonds: np.ndarray  # (3, count)


def chain_tables(potential: Potential) -> Chain:
    packing, lattice = potential.packing, potential.lattice
    count, most_bins = len(packing.reach2), max(len(edges) for edges in potential.short_edges) + 1
    short_range = np.zeros((count, WINDOW, most_bins))
    for k, table in enumerate(potential.short_range):
        short_range[: len(table), k, : table.shape[1]] = table
    return Chain(
        residues=count,
        bond=(float(lattice.bond[0]), float(lattice.bond[1])),
        span=(float(lattice.span[0]), float(lattice.span[1])),
        nudge=NUDGE,
        closest=_by_bead(lattice.closest * (1 - np.eye(count)), 2, np.float32),
        reach2=_by_bead(packing.reach2, 2, np.float32),
        alpha_distances=_by_bead(packing.alpha_distances),
        alpha_reach2=_by_bead(packing.alpha_reach2, 1, np.float32),
        narrow=_by_bead(packing.narrow, 2, np.uint8),
        cover=packing.cover.astype(np.int32),
        core2=_by_bead(potential.core2, 2, np.float32),
        repulsion=potential.repulsion,
        pair=_by_bead(np.moveaxis(potential.pair, 0, -1), 2),
        stiffness=_by_bead(potential.stiffness),
        packing_map=potential.packing_map,
        structure_bias=potential.structure_bias,
        hydrogen_bond=potential.hydrogen_bond,
        hydrogen_length=potential.hydrogen_length,
        hydrogen_reach2=_by_bead(potential.hydrogen_reach2, 2, np.float32),
        short_bins=_short_bins(potential.short_edges),
        short_range=_by_bead(short_range),
        surface=_by_bead(potential.surface),
        multibody=_by_bead(potential.multibody),
    )


def new_replica(chain: Chain) -> Replica:
    width = _width(chain.residues)
    current, trial = (
        Shape(*(aligned(np.zeros((3, width)), kind) for kind in (np.float32, np.float32, np.float32, np.float64)))
        for _ in range(2)
    )
    shares, new_shares, changed = (aligned(np.zeros(2 * width), kind) for kind in (np.float64, np.float64, np.int64))
    return Replica(current, trial, shares, new_shares, changed, aligned(np.zeros(4), np.uint64))


def _width(residues: int) -> int:
    return padded(residues) + LANES


def _by_bead(values: np.ndarray, axes: int = 1, dtype: Any = np.float64) -> np.ndarray:
    """The first `axes` count residues, and come to count beads."""
    margins = [(1, _width(len(values)) - len(values) - 1)] * axes + [(0, 0)] * (values.ndim - axes)
    return aligned(np.pad(values, margins), dtype)


def _short_bins(edges: tuple[np.ndarray, ...]) -> np.ndarray:
    """The last squared distance lies beyond every edge, and stands for all longer ones."""
    distances = np.sqrt(np.arange(int(max(np.abs(each).max() for each in edges) ** 2) + 2))
    bins = [
        [np.digitize(sign * distances, each) for sign in (1, -1 if k == CHIRAL else 1)]
        for k, each in enumerate(edges, 1)
    ]
    return np.array(bins, np.uint8)
