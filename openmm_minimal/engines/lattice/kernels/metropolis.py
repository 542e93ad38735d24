"""The Monte Carlo loop. A move recomputes only the shares of the energy that it can have changed."""

import numpy as np

from ...kernels.acceptance import Acceptance, allowed_rise, draw_slack
from ...kernels.compilation import entry_point, inline
from ...kernels.simd import LANES, item, pop_bit
from .energy import aware_of, local_terms, packing_terms
from .moves import choose, propose
from .shape import copy_points, copy_shape, is_allowed, orient
from .tables import WINDOW, Chain, Moves, Replica


@entry_point
def refresh(chain: Chain, replica: Replica, terms: np.ndarray) -> None:
    """Work out everything from the current beads. `terms` gets the energies in the order of `potential.TERMS`."""
    shape = replica.current
    for i in range(1, chain.residues + 1):
        orient(chain, shape, i)
    copy_shape(shape, replica.trial, 0, chain.residues + 1)
    for term in range(len(terms)):
        terms[term] = 0.0
    for i in range(1, chain.residues + 1):
        stiffness, structure_bias, short_range = local_terms(chain, shape, i)
        pair, packing_map, hydrogen_bond, surface, multibody = packing_terms(chain, shape, i)
        replica.shares[2 * i] = stiffness + structure_bias + short_range
        replica.shares[2 * i + 1] = pair + packing_map + hydrogen_bond + surface + multibody
        own = pair, stiffness, packing_map, structure_bias, hydrogen_bond, short_range, surface, multibody
        for term in range(len(own)):
            terms[term] += own[term]


@entry_point
def advance(
    chain: Chain, moves: Moves, replica: Replica, steps: int, rule: Acceptance, energy: float, counts: np.ndarray
) -> float:
    """Attempt moves, and add the attempted and the accepted ones to `counts`. Takes and returns the total energy."""
    current, trial, random = replica.current, replica.trial, replica.random
    for _ in range(steps):
        kind = choose(moves, random)
        counts[0, kind] += 1
        first, last = propose(moves, kind, chain.residues, trial.beads, random)
        if not is_allowed(chain, trial.beads, first, last):
            copy_points(current.beads, trial.beads, first, last)
            continue
        rise, count = _energy_change(chain, replica, max(1, first - 1), min(chain.residues, last + 1))
        low, high = max(0, first - 1), last + 1
        if rise <= 0 or rise < allowed_rise(rule, energy, draw_slack(random)):
            counts[1, kind] += 1
            energy += rise
            copy_shape(trial, current, low, high)
            for k in range(count):
                replica.shares[np.uint64(item(replica.changed, k))] = item(replica.new_shares, k)
        else:
            copy_shape(current, trial, low, high)
    return energy


@inline
def _energy_change(chain: Chain, replica: Replica, low: int, high: int) -> tuple[float, int]:
    """The rise when the residues from `low` to `high` get new bonds, and how many shares are noted as changed."""
    trial, rise, count = replica.trial, 0.0, 0
    for i in range(low, high + 1):
        orient(chain, trial, i)
    for i in range(max(1, low - WINDOW), high + 1):
        stiffness, structure_bias, short_range = local_terms(chain, trial, i)
        rise += _note(replica, count, 2 * i, stiffness + structure_bias + short_range)
        count += 1
    for block in range(1, chain.residues + 1, LANES):
        affected = 0
        for j in range(low, high + 1):
            affected |= aware_of(chain, replica.current, j, block) | aware_of(chain, trial, j, block)
            affected |= 1 << (j - block) if block <= j < block + LANES else 0
        while affected:
            lane, affected = pop_bit(affected)
            i = block + lane
            pair, packing_map, hydrogen_bond, surface, multibody = packing_terms(chain, trial, i)
            rise += _note(replica, count, 2 * i + 1, pair + packing_map + hydrogen_bond + surface + multibody)
            count += 1
    return rise, count


@inline
def _note(replica: Replica, count: int, place: int, share: float) -> float:
    replica.changed[np.uint64(count)], replica.new_shares[np.uint64(count)] = place, share
    return share - item(replica.shares, place)
