"""The peptide flip: one peptide unit turns over, and the chain on both sides of it stays in place.

In a fold, that changes the type of a turn without breaking the strands apart. The psi before the unit drives the move
with a large step. Six torsions around it are then found by Newton's method, starting with the opposite step in the phi
after the unit. The move is refused unless the opposite steps lead back in the same way. It is then a map that is its
own inverse, and its Jacobian is det J / det J', where J holds the derivatives of the gaps by those six torsions.
"""

import math

import numpy as np
from numba import int64

from ...kernels.compilation import inline, kernel
from ...kernels.random import below, uniform
from ...kernels.simd import absolute, largest, load, store, total
from ...kernels.space import distance2, point_at
from .links import TORSION, TORSIONS, Loops, Workspace, evaluate, note_start
from .newton import CLOSED, SAME, newton_step, orthonormalise
from .turning import AXIS_END, AXIS_START, Turns

_LEAST_STEP = 1.2  # radians, like the next two
_LONGEST_CORRECTION, _HOPELESS_CORRECTION = 0.8, 4.0
_MOST_ITERATIONS = 9


@inline
def draw_flip(flips: Loops, random: np.ndarray) -> tuple[int, float]:
    """A window, and the step of its psi."""
    return below(random, len(flips.sizes)), _LEAST_STEP + 2 * (math.pi - _LEAST_STEP) * uniform(random)


@inline
def psi_place(flips: Loops, window: int) -> int:
    """Where the window has the psi before the unit. The phi after the unit comes next."""
    place = 0
    while flips.guesses[window, place] <= 0:
        place += 1
    return place


@inline
def span2(flips: Loops, window: int, table: np.ndarray, xyz: np.ndarray) -> float:
    """The squared distance between the window's first and last axis, which no flip of it changes."""
    first, last = flips.torsions[window, 0, TORSION], flips.torsions[window, flips.sizes[window, TORSIONS] - 1, TORSION]
    return distance2(point_at(xyz, table[first, AXIS_END]), point_at(xyz, table[last, AXIS_START]))


@kernel
def propose_flip(
    flips: Loops, window: int, step: float, table: np.ndarray, xyz: np.ndarray, turns: Turns, work: Workspace
) -> tuple[int, float]:
    """Returns how many torsions turn (0 is a refusal), and ln of the Jacobian."""
    note_start(flips, window, table, xyz, work)
    store(work.angles, 0, 0)
    log_volume = orthonormalise(work, evaluate(flips, window, work))
    store(work.angles, 0, load(flips.guesses, (window, 0)) * step)
    store(work.step_back, 0, load(work.angles, 0) * -1.0)
    if not (log_volume > -np.inf and _close(flips, window, work)):
        return int64(0), 0.0
    new_log_volume, count = orthonormalise(work, 6), int64(flips.sizes[window, TORSIONS])
    for k in range(count):
        turns.torsions[k], turns.angles[k] = flips.torsions[window, k, TORSION], work.angles[k]
    return count * (new_log_volume > -np.inf), log_volume - new_log_volume


@kernel
def flips_back(flips: Loops, window: int, work: Workspace) -> bool:
    """Whether the reverse of the last proposal finds the start."""
    store(work.angles, 0, load(work.angles, 0) + load(work.step_back, 0))
    if not _close(flips, window, work):
        return False
    for k in range(flips.sizes[window, TORSIONS]):
        work.angles[k] -= math.tau * np.rint(work.angles[k] / math.tau)
    return largest(absolute(load(work.angles, 0))) < SAME


@kernel
def _close(flips: Loops, window: int, work: Workspace) -> bool:
    """The normals span the six free torsions, so it does not matter where they were taken."""
    store(work.goal, 0, 0)
    for _ in range(_MOST_ITERATIONS):
        rows, miss2 = evaluate(flips, window, work), 0.0
        for row in range(rows):
            miss2 += work.gaps[row] ** 2
        if miss2 < CLOSED**2:
            return True
        correction = newton_step(work, rows, flips.sizes[window, TORSIONS])
        length = math.sqrt(total(correction * correction))
        if not length < _HOPELESS_CORRECTION:
            return False
        store(work.angles, 0, load(work.angles, 0) + correction * min(1.0, _LONGEST_CORRECTION / length))
    return False
