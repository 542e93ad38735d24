"""Moves in a mixture of rungs (core/mixture.py).

The rung is an auxiliary variable. It is drawn from its distribution given the conformation, and the next moves obey
its temperature and bias alone. Both steps keep the joint distribution, whose marginal is the mixture.
"""

import math
from typing import NamedTuple

import numpy as np
from numba import int64

from ....core.mixture import BINS, WELL_WIDTH
from ...kernels.compilation import inline, kernel
from ...kernels.random import below, uniform
from ...kernels.simd import LANES, Lanes, item, lane, load, sqrt, total, zeros_like
from ...kernels.space import distance2, gather_points
from .flips import draw_flip, propose_flip, psi_place, span2
from .links import TORSION, Loops, Workspace
from .turning import Turns

BETA, STRENGTH, LOG_WEIGHT = range(3)
DISTANCE, DEPTH = range(2)

# A rung that is so many kT less likely than another is never drawn.
_NEGLIGIBLE = 40.0

# A flip whose window spans more than a turn does, in nm, is tried only so often.
_TURN_SPAN, _STRAND_SHARE = 0.8, 0.1
_LOG_LIKELY_TICKETS = math.log(6)


class FunnelTables(NamedTuple):
    torsion_bias: np.ndarray  # (torsions, BINS, padded funnels), so that one load serves 16 funnels
    pairs: np.ndarray  # (funnels, 2, padded pairs)
    wells: np.ndarray  # (funnels, 2, padded pairs): DISTANCE and DEPTH
    sizes: np.ndarray  # the number of each funnel's pairs
    tickets: np.ndarray  # (funnels, torsions, tickets): bins, each as often as a proposal should fall into it
    log_tickets: np.ndarray  # (funnels, torsions, BINS): the logarithm of that count


class MixtureMoves(NamedTuple):
    interval: int  # moves between two draws of the rung
    small_share: float  # of the side-chain moves and pivots, those that take a small step
    small_step: float  # the largest such step, in radians
    double_share: float  # of the pivots, those that draw two successive torsions
    flip_tries: int  # in one move. Most end at once, since `propose_likely_flip` passes them over


class MixtureTables(NamedTuple):
    """Without rungs, this stands for a plain temperature or entropy."""

    rungs: np.ndarray  # (rungs, 3): BETA, STRENGTH and LOG_WEIGHT
    funnel_of: np.ndarray
    funnels: FunnelTables
    moves: MixtureMoves


@inline
def _bin_of(angle: float) -> int:
    return int(math.floor(angle * (BINS / math.tau))) & (BINS - 1)


@inline
def _wells(funnels: FunnelTables, funnel: int, xyz: np.ndarray) -> float:
    bias = zeros_like(xyz)
    for first in range(0, item(funnels.sizes, funnel), LANES):
        one, other = load(funnels.pairs, (funnel, 0, first)), load(funnels.pairs, (funnel, 1, first))
        r = sqrt(distance2(gather_points(xyz, one), gather_points(xyz, other)))
        excess = (r - load(funnels.wells, (funnel, DISTANCE, first))) * (1 / WELL_WIDTH)
        bias = bias - load(funnels.wells, (funnel, DEPTH, first)) / (1 + excess * excess)
    return np.float64(total(bias))


@inline
def _torsion_biases(funnels: FunnelTables, group: int, torsions: np.ndarray) -> Lanes:
    """Of a group of 16 funnels."""
    biases = zeros_like(funnels.torsion_bias)
    for torsion in range(len(torsions)):
        biases = biases + load(funnels.torsion_bias, (torsion, _bin_of(torsions[torsion]), group * LANES))
    return biases


@kernel
def draw_rung(tables: MixtureTables, energy: float, torsions: np.ndarray, xyz: np.ndarray, random: np.ndarray) -> int:
    """The rung whose log probability is highest after a Gumbel number is added to each has the right distribution."""
    rungs, funnels, funnel, bias, highest, chosen = tables.rungs, tables.funnels, -1, 0.0, -np.inf, 0
    group, biases = -1, zeros_like(funnels.torsion_bias)
    for rung in range(len(rungs)):
        if tables.funnel_of[rung] != funnel:
            funnel = tables.funnel_of[rung]
            if funnel // LANES != group:
                group = funnel // LANES
                biases = _torsion_biases(funnels, group, torsions)
            bias = _wells(funnels, funnel, xyz) + lane(biases, funnel % LANES)
        score = rungs[rung, LOG_WEIGHT] - rungs[rung, BETA] * energy - rungs[rung, STRENGTH] * bias
        gap = max(0.0, highest - score)
        if gap < _NEGLIGIBLE:
            number = uniform(random)
            # To close the gap the number must be below exp(-gap). A bound on that saves most logarithms.
            if number * (1 + gap * (1 + gap * (1 / 2 + gap / 6))) < 1:
                score -= math.log(-math.log(1 - number))
                if score > highest:
                    highest, chosen = score, rung
    return chosen


@inline
def propose_learned(
    tables: MixtureTables,
    rung: int,
    candidates: np.ndarray,
    backbone: bool,
    torsions: np.ndarray,
    random: np.ndarray,
    turns: Turns,
) -> tuple[int, float]:
    """Side-chain and pivot moves. Returns how many torsions turn, and ln of the reverse over the forward density.

    A small step is symmetric. Otherwise one torsion, or two successive ones of the backbone, get values from the
    funnel's histograms whatever their old ones, so the ratio is that of the densities at the old and the new values.
    """
    first, choice, moves = below(random, len(candidates)), uniform(random), tables.moves
    if choice < moves.small_share:
        turns.torsions[0], turns.angles[0] = candidates[first], moves.small_step * (uniform(random) - uniform(random))
        return 1, 0.0
    count = 2 if backbone and choice > 1 - moves.double_share and first + 1 < len(candidates) else 1
    funnels, funnel, log_ratio = tables.funnels, item(tables.funnel_of, rung), 0.0
    for k in range(count):
        torsion = candidates[first + k]
        new = item(funnels.tickets, (funnel, torsion, below(random, funnels.tickets.shape[2])))
        turns.torsions[k], turns.angles[k] = torsion, (new + uniform(random)) * (math.tau / BINS) - torsions[torsion]
        log_ratio += item(funnels.log_tickets, (funnel, torsion, _bin_of(torsions[torsion])))
        log_ratio -= item(funnels.log_tickets, (funnel, torsion, new))
    return count, log_ratio


@inline
def propose_likely_flip(
    tables: MixtureTables,
    flips: Loops,
    table: np.ndarray,
    torsions: np.ndarray,
    xyz: np.ndarray,
    random: np.ndarray,
    turns: Turns,
    work: Workspace,
) -> tuple[int, int, float]:
    """Most flips would break a strand or lead to torsions that the chain avoids, and few of those are worked out.

    Returns how many torsions turn, the window, and ln of the Jacobian times the reverse over the forward chance.
    """
    window, step = draw_flip(flips, random)
    place = psi_place(flips, window)
    psi, phi = flips.torsions[window, place, TORSION], flips.torsions[window, place + 1, TORSION]
    forward = _log_chance(tables, psi, torsions[psi] + step) + _log_chance(tables, phi, torsions[phi] - step)
    share = 1.0 if span2(flips, window, table, xyz) < _TURN_SPAN**2 else _STRAND_SHARE
    if uniform(random) >= share * math.exp(forward):
        return int64(0), window, 0.0
    count, log_jacobian = propose_flip(flips, window, step, table, xyz, turns, work)
    new_phi = torsions[phi] + turns.angles[place + 1]
    reverse = _log_chance(tables, psi, torsions[psi]) + _log_chance(tables, phi, new_phi + step)
    return count, window, log_jacobian + reverse - forward


@inline
def _log_chance(tables: MixtureTables, torsion: int, angle: float) -> float:
    """Zero for an angle that is common without a bias."""
    return 2 * min(0.0, item(tables.funnels.log_tickets, (0, torsion, _bin_of(angle))) - _LOG_LIKELY_TICKETS)


@inline
def bias_change(
    tables: MixtureTables,
    rung: int,
    backbone: bool,
    torsions: np.ndarray,
    turns: Turns,
    count: int,
    old: np.ndarray,
    new: np.ndarray,
) -> float:
    """In kT. Only a move of the `backbone` changes the wells."""
    strength, funnels, funnel = item(tables.rungs, (rung, STRENGTH)), tables.funnels, item(tables.funnel_of, rung)
    if strength == 0:
        return 0.0
    change = _wells(funnels, funnel, new) - _wells(funnels, funnel, old) if backbone else 0.0
    for k in range(count):
        torsion = turns.torsions[k]
        change += item(funnels.torsion_bias, (torsion, _bin_of(torsions[torsion] + turns.angles[k]), funnel))
        change -= item(funnels.torsion_bias, (torsion, _bin_of(torsions[torsion]), funnel))
    return strength * change
