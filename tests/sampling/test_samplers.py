"""Samplers on harmonic oscillators, whose energy follows a gamma distribution and whose free energy is known."""

import numpy as np
import pytest
from statistics_tools import LIMIT, block_mean, largest_deviation

from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.sampling import SAMPLERS
from openmm_minimal.sampling.exchange import ReplicaExchange
from openmm_minimal.sampling.settings import Settings
from openmm_minimal.sampling.tempering import SimulatedTempering

TEMPERATURES = np.geomspace(280, 420, 4)
COORDINATES = 60


def simulate(sampler, updates, first=0, state=None):
    """Each update refreshes the oscillators only in part, so that a wrong exchange leaves its mark."""
    random, x = state or (np.random.default_rng(1), np.zeros((len(TEMPERATURES), COORDINATES)))
    rows = []
    for step in range(first + 1, first + updates + 1):
        spread = np.sqrt(BOLTZMANN * TEMPERATURES[sampler.rungs])[:, None]
        x = 0.8 * x + 0.6 * spread * random.standard_normal(x.shape)
        energies = 500 + (x**2).sum(axis=1) / 2
        rows.append([sampler.rungs.copy(), energies])
        sampler.update(step, energies)
    return np.array(rows), (random, x)


def deviation(sampler):
    rows = simulate(sampler, 12_000)[0][max(100, sampler.statistics()["adapted_at"]) :]
    found = np.array([block_mean(rows[:, 1][rows[:, 0] == rung]) for rung in range(len(TEMPERATURES))]).T
    return largest_deviation(found, (500 + COORDINATES / 2 * BOLTZMANN * TEMPERATURES, 0))


def make(kind):
    return kind(Settings(12_000, tuple(TEMPERATURES), 4, kind.name, 2, 1, 1), np.random.SeedSequence(2))


@pytest.mark.parametrize("name", ["replica-exchange", "tempering", "constant"])
def test_every_rung_has_its_boltzmann_energy(name):
    assert deviation(make(SAMPLERS[name])) < LIMIT


@pytest.mark.parametrize("kind", [ReplicaExchange, SimulatedTempering])
def test_a_wrong_acceptance_rule_is_caught(kind):
    class TooWilling(kind):
        def metropolis(self, pair, log_ratio):
            return super().metropolis(pair, log_ratio / 2)

    assert deviation(make(TooWilling)) > LIMIT


def test_tempering_finds_the_free_energies_and_freezes_them():
    sampler = make(SimulatedTempering)
    assert sampler.statistics()["adapted_at"] is None
    _, state = simulate(sampler, 5100)
    frozen = sampler.statistics()
    assert 0 < frozen["adapted_at"] < 5100
    exact = 500 / (BOLTZMANN * TEMPERATURES) - COORDINATES / 2 * np.log(TEMPERATURES)
    assert np.ptp(frozen["weights"] - exact) < 0.5
    rows, _ = simulate(sampler, 4000, 5100, state)
    assert sampler.statistics()["weights"] == frozen["weights"]
    assert np.bincount(rows[:, 0].astype(int).ravel()).min() > 0.6 * 4000


def test_annealing_descends_in_equal_stages_and_stays_cold():
    rungs = simulate(make(SAMPLERS["annealing"]), 13_000)[0][:, 0]
    assert np.array_equal(rungs.T, [np.repeat([3, 2, 1, 0], [3000, 3000, 3000, 4000])] * 4)


def test_round_trips_when_every_exchange_succeeds():
    """Each replica then circles the four rungs in eight updates, and its count starts on the coldest one."""
    sampler = make(ReplicaExchange)
    for step in range(80):
        sampler.update(step, np.zeros(4))
    assert sampler.statistics()["exchanges"] == {"attempted": [40] * 3, "accepted": [40] * 3}
    assert sampler.statistics()["round_trips"] == 10 + 3 * 9


def test_an_undefined_energy_is_never_exchanged():
    sampler = make(ReplicaExchange)
    sampler.update(1, np.array([np.nan, 0, 1e9, 0]))
    assert sampler.rungs.tolist() == [0, 1, 3, 2]


@pytest.mark.parametrize("name", [name for name, kind in SAMPLERS.items() if not kind.biased and name != "open-loops"])
def test_a_restored_sampler_goes_on_alike(name):
    whole, first, second = make(SAMPLERS[name]), make(SAMPLERS[name]), make(SAMPLERS[name])
    expected, _ = simulate(whole, 700)
    _, state = simulate(first, 150)
    second.restore(first.save())
    assert np.array_equal(simulate(second, 550, 150, state)[0], expected[150:])
    assert second.statistics() == whole.statistics()
