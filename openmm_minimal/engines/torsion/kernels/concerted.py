"""The concerted rotation: a move of up to 16 torsions that keeps rings and disulfides closed.

It is the step on a manifold of Zappa, Holmes-Cerfon and Goodman (2018). With J the derivatives of the links' gaps, a
Gaussian step v is drawn among the directions that J leaves at zero. Newton's method then moves along the rows of J
until the gaps have their goals. A ring's goal is exact closure, and a disulfide's is a symmetric step from its gaps.

The way back has a step v' of its own. The move is refused unless Newton's method leads from there to the start, and
the ratio of the reverse to the forward density is sqrt(det J J^T / det J' J'^T) exp[(v^2 - v'^2) / 2 width^2]. With
that Jacobian, a ring has the distribution of those conformations of the open chain that happen to be closed.
"""

import math

import numpy as np
from numba import int64

from ...kernels.compilation import inline, kernel
from ...kernels.random import below, normal_pair, uniform
from ...kernels.restraints import in_double
from ...kernels.simd import absolute, largest, load, store, total
from ...kernels.space import point_at
from .frame import Bodies, Frame
from .links import (
    DISULFIDE,
    KIND,
    LINKS,
    SEGMENTS,
    TORSION,
    TORSIONS,
    Loops,
    Workspace,
    evaluate,
    motion_of,
    moved,
    note_start,
)
from .newton import CLOSED, SAME, newton_step, orthonormalise, tangent_part
from .turning import Turns, move_body

_MOST_ITERATIONS, _LONGEST_CORRECTION = 8, 1.5
# A disulfide's gaps step by this share of their thermal spread, but by no more than a lever of 0.15 nm would move them.
_GAP_STEP, _LEVER = 0.6, 0.15


@kernel
def propose_concerted(
    loops: Loops, table: np.ndarray, xyz: np.ndarray, random: np.ndarray, turns: Turns, work: Workspace
) -> tuple[int, int, float]:
    """Returns how many torsions turn (0 is a refusal), the window, and ln of the reverse over the forward density."""
    others = len(loops.sizes) - loops.local
    is_local = uniform(random) < loops.local_share
    window = below(random, loops.local) if is_local else loops.local + below(random, others)
    count, (least, greatest) = int64(loops.sizes[window, TORSIONS]), loops.widths
    width = least * math.exp(uniform(random) * math.log(greatest / least))

    note_start(loops, window, table, xyz, work)
    store(work.angles, 0, 0)
    rows = evaluate(loops, window, work)
    log_volume = orthonormalise(work, rows)
    _choose_goal(loops, window, width, random, work)
    for k in range(0, count, 2):
        one, other = normal_pair(random)
        work.angles[k], work.angles[k + 1] = width * one, width * other * (k + 1 < count)
    step = tangent_part(work, rows, load(work.angles, 0))
    store(work.angles, 0, step)
    if not (log_volume > -np.inf and _project(loops, window, work)):
        return int64(0), window, 0.0

    new_log_volume = orthonormalise(work, rows)
    back = tangent_part(work, rows, load(work.angles, 0)) * -1.0
    store(work.step_back, 0, back)
    for k in range(count):
        turns.torsions[k], turns.angles[k] = loops.torsions[window, k, TORSION], work.angles[k]
    log_ratio = log_volume - new_log_volume + total(step * step - back * back) / (2 * width * width)
    return count * (new_log_volume > -np.inf), window, log_ratio


@kernel
def leads_back(loops: Loops, window: int, work: Workspace) -> bool:
    """Whether the reverse of the last proposal finds the start. It costs as much, so it is asked last."""
    store(work.angles, 0, load(work.angles, 0) + load(work.step_back, 0))
    store(work.goal, 0, load(work.gaps_before, 0))
    return _project(loops, window, work) and largest(absolute(load(work.angles, 0))) < SAME


@kernel
def move_window(loops: Loops, window: int, work: Workspace, old: Frame, new: Frame, bodies: Bodies) -> tuple[int, int]:
    """As `turn`, for the last proposal."""
    segments, count = loops.segments, loops.sizes[window, SEGMENTS]
    for k in range(count):
        start, body, stop = int64(segments[window, k, 0]), segments[window, k, 1], int64(segments[window, k + 1, 0])
        origin = in_double(point_at(old.xyz, start))
        move_body(motion_of(work, body)[0], origin, moved(work, body, origin), start, stop, k + 1, old, new, bodies)
    return int64(segments[window, 0, 0]), int64(segments[window, count, 0])


@inline
def _choose_goal(loops: Loops, window: int, width: float, random: np.ndarray, work: Workspace) -> None:
    store(work.goal, 0, 0)
    store(work.gaps_before, 0, 0)
    row = 0
    for link in range(loops.sizes[window, LINKS]):
        if loops.links[window, link, KIND] != DISULFIDE:
            row += 6
            continue
        for gap in range(3):
            spread = min(_GAP_STEP * (loops.looseness[1] if gap else loops.looseness[0]), _LEVER * width)
            work.gaps_before[row] = work.gaps[row]
            work.goal[row] = work.gaps[row] + 2 * spread * (uniform(random) - uniform(random))
            row += 1


@kernel
def _project(loops: Loops, window: int, work: Workspace) -> bool:
    """Newton's method along the normals, from `work.angles`. It gives up as soon as it stops gaining."""
    previous = np.inf
    for _ in range(_MOST_ITERATIONS):
        rows, miss2 = evaluate(loops, window, work), 0.0
        for row in range(rows):
            miss2 += (work.goal[row] - work.gaps[row]) ** 2
        if miss2 < CLOSED**2:
            return True
        correction = newton_step(work, rows, loops.sizes[window, TORSIONS])
        if not (miss2 < previous and total(correction * correction) < _LONGEST_CORRECTION**2):
            return False
        store(work.angles, 0, load(work.angles, 0) + correction)
        previous = miss2
    return False
