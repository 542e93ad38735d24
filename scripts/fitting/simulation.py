"""Short runs of replica exchange, which keep in memory what a fit or a test needs of their frames."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import mdtraj
import numpy as np

import openmm_minimal as omm
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.models.torsion import TorsionModel
from openmm_minimal.sampling.exchange import ReplicaExchange
from openmm_minimal.sampling.settings import Settings

from .quantities import Measurement, is_fold

_MOVES_BETWEEN_EXCHANGES = 1000
_MOSTLY_PIVOTS = {"side_chain": 55.0, "pivot": 33.0, "semi_local": 7.0, "mirror": 5.0}
_SHORT = 5  # residues; up to here a chain has no traps


class Frames(NamedTuple):
    """In the order of time. `last` has the final torsions at each temperature."""

    trajectory: mdtraj.Trajectory
    torsions: np.ndarray
    energies: np.ndarray
    rungs: np.ndarray
    last: np.ndarray


class Protocol(NamedTuple):
    temperatures: np.ndarray
    frames: int  # of all replicas, for an effort of 1
    exchanges_between_frames: int
    mostly_pivots: bool = True  # they are what grows and frays a helix, but folds need the model's own moves


def choose_protocol(measurements: Sequence[Measurement]) -> Protocol:
    """For the measurements on one solution."""
    low, high = (choose(own.temperature for own in measurements) for choose in (min, max))
    if is_fold(measurements):
        return Protocol(np.geomspace(low, max(1.1 * high, 350.0), 8), 4000, 15, mostly_pivots=False)
    if measurements[0].solution.length <= _SHORT:
        return Protocol(np.unique([low, high]), 4000, 1)
    return Protocol(np.geomspace(low, max(1.18 * low, high), 4), 1600, 5)


def random_starts(model: omm.Model, sequence: str, count: int, seed: np.random.SeedSequence) -> list[np.ndarray]:
    return [np.asarray(model.build(sequence, "random", int(own)).torsions) for own in seed.generate_state(count)]


def simulate(
    model: omm.Model,
    peptide: omm.Peptide,
    protocol: Protocol,
    effort: float,
    starts: Sequence[np.ndarray],
    discarded: float,
    seed: np.random.SeedSequence,
) -> Frames:
    """From the torsions `starts`, one for each temperature. A share of the run's length is `discarded` before it."""
    assert isinstance(model, TorsionModel)
    moves = replace(model.moves(), mixes={0.0: _MOSTLY_PIVOTS}) if protocol.mostly_pivots else None
    engine, count = TorsionEngine(model, model.tree(peptide.sequence), moves), len(protocol.temperatures)
    sampler_seed, *seeds = seed.spawn(count + 1)
    walkers = [engine.walker_at(start, own) for start, own in zip(starts, seeds, strict=True)]
    settings = Settings(1, tuple(protocol.temperatures), count, ReplicaExchange.name, 0, 1, 1)
    sampler, looks = ReplicaExchange(settings, sampler_seed), int(np.ceil(effort * protocol.frames / count))
    positions, torsions, energies, rungs = [], [], [], []
    for look in range(-round(discarded * looks), looks):
        for _ in range(protocol.exchanges_between_frames):
            if count > 1:
                sampler.update(0, np.array([walker.energies().sum() for walker in walkers]))
            for walker, temperature in zip(walkers, sampler.conditions(), strict=True):
                walker.advance(_MOVES_BETWEEN_EXCHANGES, temperature)
        if look >= 0:
            positions += [walker.positions() for walker in walkers]
            torsions += [walker.torsions().copy() for walker in walkers]
            energies += [walker.energies().sum() for walker in walkers]
            rungs += sampler.rungs.tolist()
    last = np.array([walkers[replica].torsions() for replica in np.argsort(sampler.rungs)])
    trajectory = mdtraj.Trajectory(np.array(positions), peptide.to_mdtraj().topology)
    return Frames(trajectory, np.array(torsions), np.array(energies), np.array(rungs), last)
