"""A mixture of biased rungs, and trades with it, against the exact integral over a tiny molecule's torsions.

The funnel is a bad one on purpose: rough, with lopsided proposals, and drawn to a corner that the chain dislikes.
"""

from dataclasses import replace

import numpy as np
import pytest
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.mixture import BINS, Funnels, Mixture
from openmm_minimal.core.ranks import Ranks
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.torsion import mixture_tables, walker
from openmm_minimal.sampling.funnel.sampler import FunnelExchange
from openmm_minimal.sampling.settings import Settings
from openmm_minimal.sampling.simulation import Simulation
from openmm_minimal.sampling.stopping import Stopper

MODEL = omm.load_model("favrin2002")
SEQUENCE, TEMPERATURES = "AG", (700.0, 1100.0)


def new_engine():
    return walker.TorsionEngine(MODEL, MODEL.tree(SEQUENCE))


def bad_mixture(landmarks):
    random, angles = np.random.default_rng(0), (np.arange(BINS) + 0.5) * 2 * np.pi / BINS
    shape = (landmarks.torsions, BINS)
    bias = np.stack([np.zeros(shape), -1.5 * np.sin(angles) + random.normal(0, 0.3, shape)])
    proposals = np.stack([np.broadcast_to(1 + 0.9 * np.cos(angles + phase), shape) / BINS for phase in (0, 2)])
    ends = [np.flatnonzero(landmarks.names == "CB")[0], np.flatnonzero(landmarks.names == "O")[-1]]
    funnels = Funnels(bias, np.array([[ends], [ends]]), np.full((2, 1), 0.45), np.array([[0.0], [3.0]]), proposals)
    return Mixture(
        funnels, np.array([0, 1, 1]), np.array([900.0, 900, 1500]), np.array([0, 0.5, 1]), np.array([0.0, -1, -4])
    )


def observables(energies, torsions):
    """The last ones are the populations of the half circles, of which the funnel favours one."""
    return np.column_stack([energies, np.cos(torsions), np.sin(torsions), np.sin(torsions) < 0])


@pytest.fixture(scope="module")
def exact():
    """Averages with errors, by integration over uniform torsions: at each temperature, and then in the mixture."""
    engine = new_engine()
    probe, mixture, rows = (
        engine.walker(MODEL.build(SEQUENCE), np.random.SeedSequence(0)),
        bad_mixture(engine.landmarks),
        [],
    )
    for torsions in np.random.default_rng(1).uniform(-np.pi, np.pi, (60_000, engine.landmarks.torsions)):
        probe.replica.torsions[:] = torsions
        walker.metropolis.refresh(engine.molecule, probe.replica)
        rows.append([probe.energies().sum(), *probe.conformation()])
    energies, (torsions, positions) = np.array(rows)[:, 0], engine.landmarks.split(np.array(rows)[:, 1:])
    potentials = [energies / (BOLTZMANN * temperature) for temperature in TEMPERATURES]
    potentials.append(mixture.reduced_potentials(energies, mixture.funnels.biases(torsions, positions)))
    values, averages = observables(energies, torsions), []
    for potential in potentials:
        weights = np.exp(potential.min() - potential)[:, None]
        mean = (weights * values).sum(axis=0) / weights.sum()
        averages.append((mean, np.sqrt(np.square(weights * (values - mean)).sum(axis=0)) / weights.sum()))
    return averages


def sampled_in_mixture():
    engine = new_engine()
    replica, mixture, rows = (
        engine.walker(MODEL.build(SEQUENCE), np.random.SeedSequence(1)),
        bad_mixture(engine.landmarks),
        [],
    )
    for _ in range(4000):
        replica.advance(200, mixture)
        rows.append([replica.energies().sum(), *replica.torsions()])
    return block_mean(observables(np.array(rows)[:, 0], np.array(rows)[:, 1:]))


def test_moves_sample_the_mixture(exact):
    assert largest_deviation(sampled_in_mixture(), exact[-1]) < LIMIT
    assert largest_deviation(exact[0], exact[-1]) > 3 * LIMIT  # so the bias matters


def test_proposals_without_their_ratio_are_caught(exact, monkeypatch):
    def broken(funnels, atoms):
        tables = mixture_tables.funnel_tables(funnels, atoms)
        return tables._replace(log_tickets=0 * tables.log_tickets)

    monkeypatch.setattr(walker, "funnel_tables", broken)
    assert largest_deviation(sampled_in_mixture(), exact[-1]) > LIMIT


class Recorder:
    """Stands in for the run's writer."""

    def __init__(self, simulation):
        self.walkers, self.rows = simulation.replicas.walkers, []

    def record(self, samples):
        self.rows += [[s.temperature_index, s.terms.sum(), *self.walkers[s.replica].torsions()] for s in samples]

    def commit(self, state):
        pass


def deviations_of_a_frozen_run(exact):
    """With one move at a temperature between two trades, too few to repair a wrong one."""
    engine, settings = new_engine(), Settings(20_000, TEMPERATURES, 2, "funnel", 1, 1, 5)
    simulation = Simulation(engine, settings, lambda seed: MODEL.build(SEQUENCE), 1, Ranks())
    sampler, mixture = simulation.ladders[0].sampler, bad_mixture(engine.landmarks)
    state, rungs = sampler.save(), {name: value for name, value in vars(mixture).items() if name != "funnels"}
    state["learner"] |= {"stage": "frozen", "funnels": vars(mixture.funnels), "mixtures": [rungs]}
    sampler.restore(state)
    recorder = Recorder(simulation)
    simulation.run(recorder, lambda steps: None, Stopper())
    assert 0.2 < sampler.statistics()["funnels"]["exchange_acceptance"] < 0.95
    rows = [np.array([row[1:] for row in recorder.rows if row[0] == index]) for index in range(3)]
    return [
        largest_deviation(block_mean(observables(own[:, 0], own[:, 1:])), mean)
        for own, mean in zip(rows, exact, strict=True)
    ]


def test_the_temperatures_stay_exact_under_a_bad_bias(exact):
    assert max(deviations_of_a_frozen_run(exact)) < LIMIT


def test_an_exchange_rule_that_forgets_the_bias_is_caught(exact, monkeypatch):
    def forgetful(self, own, further, energies):
        return (self.betas - 1 / (BOLTZMANN * 900)) * (energies[own] - energies[further])

    monkeypatch.setattr(FunnelExchange, "log_ratios", forgetful)
    assert min(deviations_of_a_frozen_run(exact)[:2]) > LIMIT


def test_a_checkpoint_cannot_point_outside_the_molecule():
    landmarks = new_engine().landmarks
    mixture = bad_mixture(landmarks)
    mixture.check(landmarks)
    for faulty in (
        replace(mixture, funnel=mixture.funnel + 1),
        replace(mixture, funnels=replace(mixture.funnels, pairs=mixture.funnels.pairs + 100)),
        replace(mixture, funnels=replace(mixture.funnels, torsion_bias=mixture.funnels.torsion_bias[:, 1:])),
    ):
        with pytest.raises(ValueError, match="not those of this molecule"):
            faulty.check(landmarks)
