"""The Monte Carlo loop.

Double-precision coordinates are the conformation, so that rigid elements stay rigid over any run. Changes of energy
come from a single-precision copy.
"""

from typing import NamedTuple

import numpy as np

from ...kernels.acceptance import Acceptance, allowed_rise, draw_slack
from ...kernels.compilation import entry_point, inline
from ...kernels.random import below
from ...kernels.simd import item
from .bonded import Batches, bonded_change
from .energy import Potential
from .motion import axial_motion, carry_out, free_motion, preview
from .pairs import pair_change
from .restraints import restraint_change

# The columns of `Moves.sites` and of `Moves.sizes`.
KIND, START, STOP, NEAR, FAR, FIRST_BATCH, LAST_BATCH = range(7)
TURN, SHIFT = range(2)


class Moves(NamedTuple):
    """One row for each place where a move acts, repeated by its weight. A row without a shift turns about an axis."""

    sites: np.ndarray
    sizes: np.ndarray
    batches: Batches  # for each site, the bonded terms that it can change


class Replica(NamedTuple):
    points: np.ndarray  # (3, atoms and padding)
    xyz: np.ndarray  # the same in single precision
    trial: np.ndarray
    random: np.ndarray
    energy: np.ndarray  # one number: the running total, which only entropy sampling looks at


@entry_point
def advance(
    potential: Potential, moves: Moves, replica: Replica, steps: int, rule: Acceptance, kT: float, counts: np.ndarray
) -> None:
    """Try moves at sites drawn at random, and add to the `counts` of attempted and accepted ones."""
    for _ in range(steps):
        site = below(replica.random, len(moves.sites))
        kind = item(moves.sites, (site, KIND))
        counts[0, kind] += 1
        counts[1, kind] += _attempt(potential, moves, site, replica, rule, kT)


@inline
def _attempt(potential: Potential, moves: Moves, site: int, replica: Replica, rule: Acceptance, kT: float) -> bool:
    """A move must pass two tests, which is the delayed acceptance of Christen and Fox.

    The first is Metropolis's for the bonded terms alone, which are cheap and cause most rejections. The second
    divides that factor out again, so the product of the two probabilities keeps detailed balance.
    """
    sites, points, random = moves.sites, replica.points, replica.random
    start, stop = item(sites, (site, START)), item(sites, (site, STOP))
    near, far = item(sites, (site, NEAR)), item(sites, (site, FAR))
    turn, shift = item(moves.sizes, (site, TURN)), item(moves.sizes, (site, SHIFT))
    if shift > 0:
        motion = free_motion(points, near, far, turn, shift, random)
    else:
        motion = axial_motion(points, near, far, turn, random)

    first, last = item(sites, (site, FIRST_BATCH)), item(sites, (site, LAST_BATCH))
    strain = bonded_change(moves.batches, first, last, motion, replica.xyz)
    if not strain < kT * draw_slack(random):
        return False
    preview(motion, start, stop, replica.xyz, replica.trial)
    change = np.float64(strain) + pair_change(potential.pairs, start, stop, replica.xyz, replica.trial)
    change += restraint_change(potential.restraints, replica.xyz, replica.trial, start, stop)
    if not change < allowed_rise(rule, replica.energy[0], draw_slack(random) + strain / kT):
        return False
    carry_out(motion, start, stop, points, replica.xyz)
    replica.energy[0] += change
    return True
