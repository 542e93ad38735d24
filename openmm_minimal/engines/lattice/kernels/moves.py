"""The paper's local moves.

Each proposes a change and its reverse equally often, whatever the conformation. That is why a draw that the lattice
does not allow counts as a rejection, and is not repeated.
"""

import numpy as np

from ...kernels.compilation import inline
from ...kernels.random import below, uniform
from ...kernels.simd import item
from ...kernels.space import Point, minus, plus, point_at
from .shape import bond, set_point
from .tables import Moves

MOVES = ("two_bond", "three_bond", "swap", "end")
TWO_BOND, THREE_BOND, SWAP, END = range(len(MOVES))


@inline
def choose(moves: Moves, random: np.ndarray) -> int:
    draw, kind = uniform(random), 0
    for earlier in range(len(MOVES) - 1):
        kind += draw >= item(moves.mix, earlier)
    return kind


@inline
def propose(moves: Moves, kind: int, residues: int, beads: np.ndarray, random: np.ndarray) -> tuple[int, int]:
    """Change the beads, and return the first and the last that moved."""
    if kind == END:
        return _redraw_end(moves, residues, beads, random)
    if kind == SWAP:  # of the outer two of three bonds, which a second swap undoes
        first = 1 + below(random, residues - 1)
        last, shift = first + 1, minus(bond(beads, first + 1), bond(beads, first - 1))
    else:
        neighbours = kind - TWO_BOND
        first = below(random, residues + 2 - neighbours)
        last, shift = first + neighbours, _any(moves.shifts, random)
    one, other = point_at(beads, first), point_at(beads, last)
    set_point(beads, first, plus(one, shift))
    set_point(beads, last, plus(other, shift))
    return first, last


@inline
def _redraw_end(moves: Moves, residues: int, beads: np.ndarray, random: np.ndarray) -> tuple[int, int]:
    end, outward = (1, -1) if below(random, 2) else (residues, 1)
    set_point(beads, end, plus(point_at(beads, end - outward), _any(moves.bonds, random)))
    set_point(beads, end + outward, plus(point_at(beads, end), _any(moves.bonds, random)))
    return min(end, end + outward), max(end, end + outward)


@inline
def _any(vectors: np.ndarray, random: np.ndarray) -> Point:
    return point_at(vectors, below(random, vectors.shape[1]))
