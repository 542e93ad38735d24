"""Coordinates as the energy kernels see them: blocks of 16 atoms, each in a bounding sphere."""

import math
from typing import NamedTuple

import numpy as np

from .compilation import inline
from .simd import LANES, aligned, lane_table, largest, padded, total
from .space import distance2, load_points, store_points

# Covers rounding in the spheres, so that they never hide a pair inside its cut-off.
_MARGIN = 1e-4


class Frame(NamedTuple):
    """The last block is filled up with copies of the last atom, which move with it and interact with nothing."""

    xyz: np.ndarray  # (3, padded atoms)
    spheres: np.ndarray  # (4, padded blocks): centres and radii


class Bodies(NamedTuple):
    """A number for each atom, shared by atoms that a move keeps rigid and 0 for those it leaves in place.

    The pairs that the move changes are those whose numbers differ. Kernels visit each once, from its higher side.
    """

    of_atom: np.ndarray
    lowest: np.ndarray  # of each block


def new_frame(n_atoms: int, dtype: type) -> Frame:
    size = padded(n_atoms)
    return Frame(aligned(np.zeros((3, size)), dtype), lane_table(np.zeros((4, size // LANES)), dtype=dtype))


def new_bodies(numbers: np.ndarray) -> Bodies:
    of_atom = lane_table(numbers, fill=numbers[-1])
    return Bodies(of_atom, lane_table(of_atom.reshape(-1, LANES).min(axis=1), fill=np.inf))


@inline
def blocks(start: int, stop: int) -> range:
    """The blocks that hold the atoms from start to stop."""
    return range(start >> 4, (stop + LANES - 1) >> 4)


@inline
def enclose(frame: Frame, block: int) -> None:
    """Fit a block's sphere to its atoms."""
    atoms = load_points(frame.xyz, block * LANES)
    share = np.float32(1 / LANES)
    centre = total(atoms[0]) * share, total(atoms[1]) * share, total(atoms[2]) * share
    frame.spheres[0, block], frame.spheres[1, block], frame.spheres[2, block] = centre
    frame.spheres[3, block] = math.sqrt(largest(distance2(atoms, centre))) + np.float32(_MARGIN)


@inline
def copy_block(source: Frame, target: Frame, block: int) -> None:
    store_points(target.xyz, block * LANES, load_points(source.xyz, block * LANES))
    for row in range(4):
        target.spheres[row, block] = source.spheres[row, block]
