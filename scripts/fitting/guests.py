"""The ensembles of a host-guest series, all from simulations of the host with alanine and with glycine as its guest.

Each guest takes their place in the same frames, with random side-chain torsions and Rosenbluth's weight. How often the
host happened to be a helix then cancels from the differences between guests. In separate simulations it would drown
them.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import mdtraj
import numpy as np
from scipy.special import logsumexp, softmax

import openmm_minimal as omm
from openmm_minimal.analysis.statistics.mbar import Mbar
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.torsion.kernels.building import place_atoms
from openmm_minimal.engines.torsion.walker import scorer
from openmm_minimal.models.torsion import TorsionModel
from openmm_minimal.molecule.tree import BACKBONE_TORSIONS

from .quantities import Measurement
from .simulation import Protocol, simulate

FRAMES = 5000  # of each guest, for an effort of 1
_HOSTS = (("ALA", 16000, 0.85), ("GLY", 8000, 0.15))  # the frames that are simulated, and its share of those chosen
_TRIALS_PER_TORSION = 5


class Ensemble(NamedTuple):
    """A frame weighs exp(`log_weights` - `energies` / kT). `times` is when the host had it, from 0 to 1."""

    trajectory: mdtraj.Trajectory
    energies: np.ndarray
    log_weights: np.ndarray
    times: np.ndarray


class Guest:
    """The host with one guest. Its torsions are the host's, which all guests share, and those of its side chain."""

    def __init__(self, model: omm.Model, measurement: Measurement) -> None:
        assert isinstance(model, TorsionModel)
        self.peptide = model.build(measurement.solution.sequence)
        self.tree, self.score = model.tree(self.peptide.sequence), scorer(model, self.peptide)
        middle = list(self.tree.topology.residues())[len(self.tree.templates) // 2]
        self.name, self.quantity = middle.name, measurement.quantity
        self.free = np.array(
            [own.residue == middle.index and own.name not in BACKBONE_TORSIONS for own in self.tree.torsions]
        )
        self._points = self.tree.points(np.zeros(len(self.free)))

    def build(self, host: np.ndarray, side_chains: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Positions and energies, for a row of torsions of each kind."""
        torsions, positions = np.empty((len(side_chains), len(self.free))), []
        torsions[:, ~self.free], torsions[:, self.free] = host, side_chains
        for row in torsions:
            place_atoms(self.tree.zmatrix, row, self._points)
            positions.append(self._points[: self.tree.n_atoms].copy())
        return np.array(positions), self.score(np.array(positions)).sum(axis=1)

    def trajectory(self, positions: np.ndarray) -> mdtraj.Trajectory:
        return mdtraj.Trajectory(positions, self.peptide.to_mdtraj().topology)

    def grown(
        self, host: np.ndarray, temperature: float, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The positions, energy and log Rosenbluth factor of one of several random side chains."""
        count = _TRIALS_PER_TORSION * self.free.sum() or 1
        positions, energies = self.build(host, rng.uniform(-np.pi, np.pi, (count, self.free.sum())))
        exponents = -energies / (BOLTZMANN * temperature)
        chosen = np.argmax(exponents + rng.gumbel(size=count))  # which picks by Boltzmann's weight
        return positions[chosen], energies[chosen], logsumexp(exponents - exponents[chosen]) - np.log(count)


def ensembles(
    model: omm.Model, series: Sequence[Measurement], effort: float, seed: np.random.SeedSequence
) -> Iterator[Ensemble]:
    """One for each measurement. They differ only in the middle residue, and Ala and Gly are among those."""
    guests, temperature = [Guest(model, own) for own in series], series[0].temperature
    rng = np.random.default_rng(seed.spawn(1)[0])
    hosts = [next(guest for guest in guests if guest.name == name) for name, _, _ in _HOSTS]
    torsions, log_weights, times = _host_frames(model, hosts, temperature, effort, seed, rng)
    for guest in guests:
        rows = [guest.grown(row, temperature, rng) for row in torsions]
        positions, energies, factors = map(np.array, zip(*rows, strict=True))
        yield Ensemble(guest.trajectory(positions), energies, log_weights + factors, times)


def _host_frames(
    model: omm.Model,
    hosts: Sequence[Guest],
    temperature: float,
    effort: float,
    seed: np.random.SeedSequence,
    rng: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The host's torsions, log weights and times. The two states of the ratio get equally many frames.

    Glycine's frames get a random angle for the methyl group, so that MBAR can pool them with alanine's.
    """
    ladder, parts = np.geomspace(temperature, 1.18 * temperature, 4), []
    for number, (host, (_, count, _)) in enumerate(zip(hosts, _HOSTS, strict=True)):
        starts = [np.asarray(model.build(host.peptide.sequence, shape).torsions) for shape in ("helix", "extended") * 2]
        run = simulate(model, host.peptide, Protocol(ladder, count, 2), effort, starts, 0.05, seed)
        size = len(run.rungs)
        methyl = run.torsions[:, host.free] if host.free.any() else rng.uniform(-np.pi, np.pi, (size, 1))
        parts.append((run.torsions[:, ~host.free], methyl, number * len(ladder) + run.rungs, np.arange(size) / size))
    torsions, methyls, states, times = map(np.concatenate, zip(*parts, strict=True))
    built = [host.build(torsions, methyls[:, : host.free.sum()]) for host in hosts]
    potentials = np.array([energies / (BOLTZMANN * t) for _, energies in built for t in ladder])
    log_weights, chances = Mbar(potentials, states).log_weights, np.zeros(len(states))
    columns = hosts[0].quantity.columns(hosts[0].trajectory(built[0][0]))
    for coldest, (_, _, share) in zip(potentials[:: len(ladder)], _HOSTS, strict=True):
        weights = softmax(log_weights - coldest)[:, None] * columns
        chances += share * (weights / weights.sum(axis=0)).mean(axis=1)
    chosen = rng.choice(len(chances), int(np.ceil(effort * FRAMES)), p=chances)
    return torsions[chosen], log_weights[chosen] - np.log(chances[chosen]), times[chosen]
