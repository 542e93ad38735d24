"""Entropy sampling of a two-state system whose density of states is known, and of a real peptide."""

import numpy as np
import pytest
from scipy.special import logsumexp, softmax
from statistics_tools import LIMIT, largest_deviation

import openmm_minimal as omm
from openmm_minimal.analysis import diagnostics
from openmm_minimal.analysis.statistics.blocks import choose_blocks, stationary_samples
from openmm_minimal.analysis.statistics.ensemble import Ensemble
from openmm_minimal.analysis.statistics.samples import Samples
from openmm_minimal.analysis.thermodynamics.entropy import microcanonical_entropy
from openmm_minimal.core.multicanonical import Multicanonical
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.sampling.entropy import EntropySampling
from openmm_minimal.sampling.settings import Settings

TEMPERATURES = np.geomspace(260, 350, 4)
LEVELS = np.arange(-130.0, 130.0)


def log_states(energy):
    """Two equally likely peaks at 300 K, with a barrier of 7 kT between them."""
    return energy / (BOLTZMANN * 300) + logsumexp([-((energy + 40) ** 2) / 200, -((energy - 40) ** 2) / 200], axis=0)


LOG_STATES = log_states(LEVELS)


def simulate(updates):
    sampler = EntropySampling(Settings(updates, tuple(TEMPERATURES), 4, "entropy", 2, 1, 1), np.random.SeedSequence(2))
    random, level, rows = np.random.default_rng(1), np.full(4, 170), []
    for step in range(1, updates + 1):
        conditions = sampler.conditions()
        if isinstance(conditions[0], Multicanonical):
            log_weight = np.tile(LOG_STATES - conditions[0].entropy(LEVELS), (4, 1))
        else:
            log_weight = LOG_STATES - LEVELS / (BOLTZMANN * np.array(conditions))[:, None]
        for jump, slack in zip(random.integers(-15, 16, (5, 4)), random.standard_exponential((5, 4)), strict=True):
            trial = (level + jump) % len(LEVELS)
            level = np.where(log_weight[range(4), level] - log_weight[range(4), trial] < slack, trial, level)
        rows.append([[step] * 4, range(4), TEMPERATURES[sampler.filed_under(LEVELS[level])], LEVELS[level]])
        sampler.update(step, LEVELS[level])
    table = dict(zip(("step", "replica", "temperature", "energy"), np.hstack(rows), strict=True))
    return Samples.from_table(table, TEMPERATURES), sampler.statistics()


@pytest.fixture(scope="module")
def converged():
    return simulate(10_000)


def estimates(history, statistics):
    samples = stationary_samples(history, statistics)
    ensemble, temperatures = Ensemble(samples, choose_blocks(samples)), samples.temperatures
    found = [ensemble.average(samples.energy, temperatures), ensemble.heat_capacity(temperatures)]
    return np.hstack([(estimate.value, estimate.error) for estimate in found])


def exact():
    shares = softmax(LOG_STATES - LEVELS / (BOLTZMANN * TEMPERATURES[:, None]), axis=1)
    mean = shares @ LEVELS
    return np.append(mean, (shares @ LEVELS**2 - mean**2) / (BOLTZMANN * TEMPERATURES**2)), 0


def test_it_crosses_the_barrier_and_gives_the_exact_thermodynamics(converged):
    history, statistics = converged
    assert statistics["adapted_at"] and statistics["entropy"]["flatness"] > 0.5 and statistics["round_trips"] > 100
    assert not list(diagnostics.sampler_problems(statistics, history))
    assert largest_deviation(estimates(history, statistics), exact()) < LIMIT

    samples = stationary_samples(history, statistics)
    energy, entropy = microcanonical_entropy(Ensemble(samples, choose_blocks(samples)), samples.energy)
    inner = np.abs(energy) < 50
    width = energy[1] - energy[0]
    expected = np.array([logsumexp(LOG_STATES[np.abs(LEVELS - centre) < width / 2]) for centre in energy])
    found = entropy.derive(entropy.replicates[:, inner] - entropy.replicates[:, inner].mean(axis=1, keepdims=True))
    assert largest_deviation((found.value, found.error), (expected[inner] - expected[inner].mean(), 0)) < LIMIT


def test_a_wrong_weight_is_caught(converged):
    history, statistics = converged
    wrong = statistics["entropy"] | {"entropies": 1.03 * np.array(statistics["entropy"]["entropies"])}
    assert largest_deviation(estimates(history, statistics | {"entropy": wrong}), exact()) > LIMIT


def test_it_warns_until_it_has_converged(converged):
    history, statistics = simulate(200)
    assert "still adapting" in next(diagnostics.sampler_problems(statistics, history)).cause
    history, statistics = converged
    uneven = statistics | {"entropy": statistics["entropy"] | {"flatness": 0.1}}
    assert "entropy has not converged" in next(diagnostics.sampler_problems(uneven, history)).cause


def test_a_peptide_agrees_with_replica_exchange(tmp_path, monkeypatch):
    monkeypatch.setattr("openmm_minimal.jobs.launch.write_report", lambda run: None)
    options = {
        "model": "favrin2002",
        "temperatures": "220:400:3",
        "sample_interval": 1000,
        "seed": 1,
        "progress": False,
    }
    found = {}
    for sampler in ("entropy", "replica-exchange"):
        run = omm.fold("ALAAL", tmp_path / sampler, sampler=sampler, steps=5.5e5, **options)
        found[sampler] = estimates(Samples.from_table(run.observables(), run.temperatures), run.statistics)
    assert largest_deviation(*found.values()) < LIMIT
