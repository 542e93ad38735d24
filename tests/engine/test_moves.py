"""Each move against the Boltzmann integral of a tiny molecule, and the same checks failing on broken moves."""

import types
from dataclasses import replace

import numba
import numpy as np
import pytest
from scipy.stats import qmc
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.kernels.compilation import inline
from openmm_minimal.engines.kernels.random import uniform
from openmm_minimal.engines.torsion.kernels import biased_gaussian, metropolis, moves
from openmm_minimal.engines.torsion.walker import TorsionEngine

MODEL = omm.load_model("irback2003")
TEMPERATURE = 600.0

# The molecule and the mix. Mirror moves cannot reach every conformation, and small steps hardly cross the barrier at
# phi = 0, so a few pivots go with both.
CASES = {
    "side_chain": ("D", {"side_chain": 1}),
    "pivot": ("GG", {"pivot": 1}),
    "semi_local": ("GGGG", {"semi_local": 0.98, "pivot": 0.02}),
    "mirror": ("GGG", {"mirror": 0.9, "pivot": 0.1}),
}


def prepare(move):
    sequence, weights = CASES[move]
    engine = TorsionEngine(MODEL, MODEL.tree(sequence), replace(MODEL.moves(), mixes={0: weights}))
    free = engine.molecule.side_chain if move == "side_chain" else engine.molecule.backbone
    return engine, engine.walker_at(MODEL.build(sequence).torsions, np.random.SeedSequence(1)), free


def observe(walker, free):
    replica = walker.replica
    return [*replica.torsions[free], replica.energies.sum(), *replica.current.xyz.mean(axis=1)]


def observables(rows):
    rows = np.array(rows)
    angles, energy, reach = rows[:, :-4], rows[:, -4], np.linalg.norm(rows[:, -3:], axis=1)
    return np.column_stack([energy, reach, np.cos(angles), np.sin(angles), np.cos(2 * angles)])


@pytest.fixture(scope="module", params=CASES)
def integral(request):
    """Averages by quasi-random quadrature over the free torsions; independent scramblings give the error."""
    engine, walker, free = prepare(request.param)
    averages = []
    for seed in range(16):
        rows = []
        for point in qmc.Sobol(len(free), seed=seed).random(4096 if len(free) > 4 else 1024):
            walker.replica.torsions[free] = 2 * np.pi * point
            metropolis.refresh(engine.molecule, walker.replica)
            rows.append(observe(walker, free))
        values = observables(rows)
        weights = np.exp(-values[:, 0] / (BOLTZMANN * TEMPERATURE))
        averages.append([*(weights @ values), weights.sum()])
    sums = np.array(averages)
    mean = sums[:, :-1].sum(axis=0) / sums[:, -1].sum()
    error = (sums[:, :-1] - mean * sums[:, -1:]).std(axis=0, ddof=1) / sums[:, -1].mean() / np.sqrt(len(sums))
    return request.param, (mean, error)


def sampled(move):
    _, walker, free = prepare(move)
    stride = 200 if move == "semi_local" else 50
    walker.advance(10_000, TEMPERATURE)
    rows = []
    for _ in range(10_000):
        walker.advance(stride, TEMPERATURE)
        rows.append(observe(walker, free))
    return block_mean(observables(rows))


def test_move_samples_the_boltzmann_distribution(integral):
    move, exact = integral
    assert largest_deviation(sampled(move), exact) < LIMIT


@pytest.fixture(scope="module")
def broken_advance():
    """The engine with side-chain and mirror turns that go one way only, and Gaussian steps without their ratio."""

    @inline
    def one_way_single(candidates, random, turns):
        count = moves.propose_single(candidates, random, turns)
        if len(candidates) < 6:  # the pivots that go with other moves stay sound
            turns.angles[0] = abs(turns.angles[0])
        return count

    @inline
    def one_way_mirror(table, backbone, chains, xyz, random, turns):
        count = moves.propose_mirror(table, backbone, chains, xyz, random, turns)
        return count if turns.angles[1] > 0 else 0

    @inline
    def no_forward(windows, xyz, random, turns, work):
        count, window, _ = biased_gaussian.propose_gaussian(windows, xyz, random, turns, work)
        return count, window, 0.0

    @inline
    def no_reverse(windows, window, xyz, turns, work):
        return 0.0

    names = vars(metropolis) | {
        "propose_single": one_way_single,
        "propose_mirror": one_way_mirror,
        "propose_gaussian": no_forward,
        "log_reverse_density": no_reverse,
    }
    for name in ("_propose", "_attempt"):
        names[name] = inline(types.FunctionType(names[name].py_func.__code__, names))
    return numba.njit(_nrt=False)(types.FunctionType(metropolis.advance.py_func.__code__, names))


@pytest.mark.slow  # it compiles the engine anew
def test_a_broken_move_is_caught(integral, broken_advance, monkeypatch):
    move, exact = integral
    monkeypatch.setattr(metropolis, "advance", broken_advance)
    assert largest_deviation(sampled(move), exact) > LIMIT


@pytest.mark.parametrize("seed", range(5))
def test_mirror_translates_the_tail_undoes_itself_and_keeps_volume(seed):
    engine = TorsionEngine(MODEL, MODEL.tree("GGGG"), replace(MODEL.moves(), mixes={0: {"mirror": 1}}))

    def mirrored(torsions):
        walker = engine.walker_at(torsions, np.random.SeedSequence(seed))
        assert walker.advance(1, 1e30)[1].sum() == 1
        return walker.replica.torsions.copy()

    def wrapped(angles):
        return (angles + np.pi) % (2 * np.pi) - np.pi

    before = MODEL.build("GGGG", "random", seed).torsions
    after = mirrored(before)
    assert np.count_nonzero(np.abs(wrapped(after - before)) > 1e-9) == 3
    shift = (engine.tree.positions(after) - engine.tree.positions(before))[-3:]
    assert np.ptp(shift, axis=0).max() < 1e-5
    assert np.abs(wrapped(mirrored(after) - before)).max() < 1e-3
    jacobian = [wrapped(mirrored(before + step) - mirrored(before - step)) / 0.02 for step in 0.01 * np.eye(8)]
    assert abs(np.linalg.det(jacobian)) == pytest.approx(1, abs=0.01)


def test_generator_is_xoshiro256plusplus():
    """The first outputs from the state 1, 2, 3, 4 follow by hand from the published definition."""
    draw = numba.njit(lambda state: uniform(state))
    state = np.array([1, 2, 3, 4], np.uint64)
    assert [draw(state) * 2**53 for _ in range(3)] == [41943041 >> 11, 58720359 >> 11, 3588806011781223 >> 11]
