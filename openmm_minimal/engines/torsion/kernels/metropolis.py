"""Metropolis Monte Carlo in torsion space.

The torsions and each chain's anchors, in double precision, are the conformation. Moves act on a single-precision copy
of its coordinates, which `refresh` rebuilds from them at fixed intervals, so rounding errors have no time to add up.
"""

import math
from typing import NamedTuple

import numpy as np

from ....molecule import placement
from ....molecule.placement import ZMatrix
from ...kernels.acceptance import Acceptance, allowed_rise, draw_slack
from ...kernels.compilation import entry_point, inline, kernel
from ...kernels.random import uniform
from ...kernels.simd import item
from .biased_gaussian import Windows, log_reverse_density, propose_gaussian
from .chains import Chains, Motion, centre_anchors, move_anchors, no_motion, propose_other_side, propose_rigid
from .change import keep_change, try_change
from .concerted import leads_back, move_window, propose_concerted
from .energy import full_energy
from .flips import draw_flip, flips_back, propose_flip
from .frame import Bodies, Frame, blocks, copy_block, fill
from .links import Loops, Workspace
from .mixture import BETA, MixtureTables, bias_change, draw_rung, propose_learned, propose_likely_flip
from .moves import propose_mirror, propose_single
from .potential import Potential
from .tiles import Tiles
from .turning import Turns, move_body, settle, survey, turn

MOVES = ("side_chain", "pivot", "semi_local", "mirror")
CHAIN_MOVES = ("translation", "rotation")
LOOP_MOVES = ("concerted", "flip")
ALL_MOVES = (*MOVES, *CHAIN_MOVES, *LOOP_MOVES)
SIDE_CHAIN, PIVOT, SEMI_LOCAL, MIRROR, TRANSLATION, ROTATION, CONCERTED, FLIP = range(len(ALL_MOVES))

REFRESH_INTERVAL = 2000
# A refresh that is due is put off until the average atom has moved this often, as in a long chain it may not have.
_LEAST_WEAR = 4

# In kJ/mol. A drop this large, out of a clash, leaves a rounding error in the running energy that would matter.
_LARGE_CHANGE = 1000.0

_place_atoms = inline(placement.place_atoms)


class Molecule(NamedTuple):
    """What never changes. Replicas share it."""

    zmatrix: ZMatrix
    n_atoms: int
    torsions: np.ndarray
    side_chain: np.ndarray
    backbone: np.ndarray  # without those that would open a loop
    windows: Windows
    loops: Loops
    flips: Loops
    chains: Chains
    potential: Potential


class Replica(NamedTuple):
    """One conformation, with the scratch space for moving it."""

    torsions: np.ndarray
    random: np.ndarray
    wear: np.ndarray  # one number: how many atoms have moved since the last refresh
    energies: np.ndarray  # running sums, by slot
    current: Frame
    trial: Frame
    bodies: Bodies
    tiles: Tiles
    turns: Turns
    change: np.ndarray
    work: np.ndarray
    loop_work: Workspace
    points: np.ndarray  # the atoms as of the last refresh, and then the anchors
    anchors: np.ndarray  # those last rows
    exact: Frame  # the same atoms, for the energy kernels


@entry_point
def advance(
    molecule: Molecule,
    replica: Replica,
    step: int,
    stop: int,
    rule: Acceptance,
    mixture: MixtureTables,
    mix: np.ndarray,
    counts: np.ndarray,
) -> None:
    """Do the moves numbered from `step` to `stop`, and add to the `counts` of attempted and accepted ones.

    `mix` is the cumulative probability of each move. A `mixture` that has rungs takes the place of the `rule`, and
    each call begins by drawing one. Apart from that, nothing depends on how a run is cut into calls.
    """
    rung, next_draw = -1, step if len(mixture.rungs) else stop
    while step < stop:
        if step == next_draw:
            energy = _total_energy(molecule, replica)
            rung = draw_rung(mixture, energy, replica.torsions, replica.current.xyz, replica.random)
            next_draw += mixture.moves.interval
        move, choice = 0, uniform(replica.random)
        while choice >= mix[move]:
            move += 1
        stale = False
        for _ in range(mixture.moves.flip_tries if rung >= 0 and move == FLIP else 1):
            accepted, far_off = _attempt(molecule, replica, move, rule, mixture, rung)
            counts[0, move] += 1
            counts[1, move] += accepted
            stale |= far_off
        step += 1
        if stale or (step % REFRESH_INTERVAL == 0 and replica.wear[0] >= _LEAST_WEAR * molecule.n_atoms):
            _refresh(molecule, replica)


@entry_point
def refresh(molecule: Molecule, replica: Replica) -> None:
    """Recompute the coordinates and energies from the torsions."""
    _refresh(molecule, replica)


@inline
def _attempt(
    molecule: Molecule, replica: Replica, move: int, rule: Acceptance, mixture: MixtureTables, rung: int
) -> tuple[bool, bool]:
    """Try one move. Returns whether it was accepted, and whether the running energy needs a refresh.

    The `rung` is negative without a mixture.
    """
    current, trial, turns, random = replica.current, replica.trial, replica.turns, replica.random
    log_ratio, backbone = 0.0, move != SIDE_CHAIN
    if rung >= 0 and move <= PIVOT:
        candidates = molecule.backbone if backbone else molecule.side_chain
        count, log_ratio = propose_learned(mixture, rung, candidates, backbone, replica.torsions, random, turns)
        window, log_forward, motion = 0, 0.0, no_motion()
    elif move == CONCERTED:
        loops, work = molecule.loops, replica.loop_work
        count, window, log_ratio = propose_concerted(loops, molecule.torsions, current.xyz, random, turns, work)
        log_forward, motion = 0.0, no_motion()
    elif move == FLIP:
        count, window, log_ratio = _propose_flip(molecule, replica, mixture, rung)
        log_forward, motion = 0.0, no_motion()
    else:
        count, window, log_forward, motion = _propose(molecule, replica, move)
    if motion.chain >= 0:
        start, stop = molecule.chains.starts[motion.chain], motion.stop
        move_body(motion.matrix, motion.origin, motion.destination, start, stop, 1, current, trial, replica.bodies)
    elif count == 0:
        return False, False
    elif move == CONCERTED:
        start, stop = move_window(molecule.loops, window, replica.loop_work, current, trial, replica.bodies)
    elif move == FLIP:
        start, stop = move_window(molecule.flips, window, replica.loop_work, current, trial, replica.bodies)
    else:
        start, stop = turn(molecule.torsions, turns, count, current, trial, replica.bodies)
    survey(trial, replica.bodies, start, stop)

    # Drawing Metropolis's random number first turns it into a rise in energy that the move may not exceed.
    slack = draw_slack(random)
    if move == SEMI_LOCAL:
        slack += log_reverse_density(molecule.windows, window, trial.xyz, turns, replica.work) - log_forward
    if rung >= 0:
        bias = bias_change(mixture, rung, backbone, replica.torsions, turns, count, current.xyz, trial.xyz)
        allowance = (slack + log_ratio - bias) / item(mixture.rungs, (rung, BETA))
    else:
        allowance = allowed_rise(rule, _total_energy(molecule, replica), slack + log_ratio)
    if not try_change(
        molecule.potential,
        current,
        trial,
        replica.bodies,
        start,
        stop,
        replica.tiles,
        replica.energies,
        allowance,
        replica.change,
    ) or not _is_reversible(molecule, replica, move, window):
        settle(current, trial, replica.bodies, start, stop)
        return False, False

    keep_change(replica.tiles, replica.bodies, start, stop)
    settle(trial, current, replica.bodies, start, stop)
    for k in range(count):
        replica.torsions[turns.torsions[k]] += turns.angles[k]
    if motion.chain >= 0:
        move_anchors(replica.anchors, motion)
    replica.wear[0] += stop - start
    stale = False
    for slot in range(1 + len(molecule.potential.others)):
        replica.energies[slot] += replica.change[slot]
        stale |= abs(item(molecule.potential.weights, slot) * replica.change[slot]) > _LARGE_CHANGE
    return True, stale


@inline
def _is_reversible(molecule: Molecule, replica: Replica, move: int, window: int) -> bool:
    if move == CONCERTED:
        return leads_back(molecule.loops, window, replica.loop_work)
    return move != FLIP or flips_back(molecule.flips, window, replica.loop_work)


@inline
def _total_energy(molecule: Molecule, replica: Replica) -> float:
    energy = 0.0
    for slot in range(1 + len(molecule.potential.others)):
        energy += replica.energies[slot]
    return energy


@inline
def _propose(molecule: Molecule, replica: Replica, move: int) -> tuple[int, int, float, Motion]:
    """How many torsions turn; a semi-local move's window and log density; and any motion of a chain's start."""
    xyz, turns, random, chains = replica.current.xyz, replica.turns, replica.random, molecule.chains
    if move >= TRANSLATION:
        return 0, 0, 0.0, propose_rigid(chains, move == TRANSLATION, xyz, random)
    if move == SEMI_LOCAL:
        count, window, log_forward = propose_gaussian(molecule.windows, xyz, random, turns, replica.work)
        return count, window, log_forward, no_motion()
    if move == MIRROR:
        return propose_mirror(molecule.torsions, molecule.backbone, chains, xyz, random, turns), 0, 0.0, no_motion()
    count = propose_single(molecule.side_chain if move == SIDE_CHAIN else molecule.backbone, random, turns)
    if len(chains.starts) > 2:
        return count, 0, 0.0, propose_other_side(chains, molecule.torsions, turns, xyz, random)
    return count, 0, 0.0, no_motion()


@inline
def _propose_flip(molecule: Molecule, replica: Replica, mixture: MixtureTables, rung: int) -> tuple[int, int, float]:
    """How many torsions turn, the window, and ln of the factor in the acceptance."""
    flips, table, xyz = molecule.flips, molecule.torsions, replica.current.xyz
    turns, random, work = replica.turns, replica.random, replica.loop_work
    if rung >= 0:
        return propose_likely_flip(mixture, flips, table, replica.torsions, xyz, random, turns, work)
    window, step = draw_flip(flips, random)
    count, log_jacobian = propose_flip(flips, window, step, table, xyz, turns, work)
    return count, window, log_jacobian


@kernel
def _refresh(molecule: Molecule, replica: Replica) -> None:
    for k in range(len(replica.torsions)):
        replica.torsions[k] -= math.tau * np.rint(replica.torsions[k] / math.tau)
    replica.wear[0] = 0
    centre_anchors(replica.anchors, molecule.chains.firsts, molecule.chains.side)
    _place_atoms(molecule.zmatrix, replica.torsions, replica.points)
    fill(replica.exact, replica.points, molecule.n_atoms)
    for block in blocks(0, molecule.n_atoms):
        copy_block(replica.exact, replica.current, block)
        copy_block(replica.exact, replica.trial, block)
    full_energy(molecule.potential, replica.exact, replica.tiles, replica.energies)
