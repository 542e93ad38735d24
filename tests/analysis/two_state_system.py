"""A folding model with exact thermodynamics and one slow mode, sampled by replica exchange.

A chain is folded or unfolded. Either state has a Gaussian density of states, so its energy at any temperature is a
Gaussian that can be drawn afresh at every step. Only the change of state is slow.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import expit, logit

from openmm_minimal.analysis.statistics.samples import Samples
from openmm_minimal.core.units import BOLTZMANN

INTERVAL = 1000
BIASED_TEMPERATURE = 340.0
BIASED_RELAXATION = 10


@dataclass(frozen=True)
class TwoStateSystem:
    gap: float = 50.0
    midpoint: float = 305.0
    width: float = 10.0

    def folded_share(self, temperature):
        return expit(self.gap / BOLTZMANN * (1 / temperature - 1 / self.midpoint))

    def unfolded_energy(self, temperature):
        return -(self.width**2) / (BOLTZMANN * temperature)

    def energy(self, temperature):
        return self.unfolded_energy(temperature) - self.gap * self.folded_share(temperature)

    def heat_capacity(self, temperature):
        share = self.folded_share(temperature)
        return (self.width**2 + self.gap**2 * share * (1 - share)) / (BOLTZMANN * temperature**2)

    def melting_temperature(self):
        bounds = (self.midpoint - 30, self.midpoint + 30)
        return minimize_scalar(lambda t: -self.heat_capacity(t), bounds=bounds, method="bounded").x

    def biased_potential(self, energy, folded):
        """The reduced potential of a hot state whose bias makes half of the chains fold."""
        return energy / (BOLTZMANN * BIASED_TEMPERATURE) + folded * logit(self.folded_share(BIASED_TEMPERATURE))

    def simulate(self, temperatures, times, relaxation, runs=1, seed=0, biased=0):
        """Energies, states and replica numbers, each as (runs, times, places), from unfolded chains.

        The places are the temperatures and then the `biased` replicas. A chain draws its state anew once in
        `relaxation` steps on average, but in the biased state once in `BIASED_RELAXATION`.
        """
        rng, count = np.random.default_rng(seed), len(temperatures)
        heat = np.append(temperatures, [BIASED_TEMPERATURE] * biased)
        shape, betas, at_temperature = (runs, len(heat)), 1 / (BOLTZMANN * heat), np.arange(len(heat)) < count
        share = np.where(at_temperature, self.folded_share(heat), 0.5)
        rate = 1 / np.where(at_temperature, relaxation, BIASED_RELAXATION)
        bias = np.where(at_temperature, 0, self.biased_potential(0, 1))
        folded, replica, history = np.zeros(shape, bool), np.tile(np.arange(len(heat)), (runs, 1)), []
        for time in range(times):
            redrawn = rng.random(shape) < share
            folded = np.where(rng.random(shape) < rate, redrawn, folded)
            energy = rng.normal(self.unfolded_energy(heat) - self.gap * folded, self.width)
            low = np.arange(time % 2, count - 1, 2)
            pairs = [(low, low + 1)] + [(np.arange(count), count + rng.permutation(biased)[:count])] * bool(biased)
            for one, other in pairs:
                gain = (betas[one] - betas[other]) * (energy[:, one] - energy[:, other])
                gain += (bias[one] - bias[other]) * (1.0 * folded[:, one] - folded[:, other])
                swap = np.log(rng.random(gain.shape)) < gain
                for values in (energy, folded, replica):
                    first, second = values[:, one], values[:, other]
                    values[:, one], values[:, other] = np.where(swap, second, first), np.where(swap, first, second)
            history.append((energy, folded, replica.copy()))
        return tuple(np.stack(values, axis=1) for values in zip(*history, strict=True))

    def histories(self, temperatures, times, relaxation, runs=1, biased=0, repeats=1):
        """Independent runs as `Samples`, with the column `folded`."""
        places, simulated = (
            len(temperatures) + biased,
            self.simulate(temperatures, times, relaxation, runs * repeats, biased=biased),
        )
        by_run = (values.reshape(runs, repeats, times, places).swapaxes(1, 2).reshape(runs, -1) for values in simulated)
        time, repeat, place = np.indices((times, repeats, places)).reshape(3, -1)
        state = np.minimum(place, len(temperatures))
        return [
            Samples(
                temperatures,
                (time + 1) * INTERVAL,
                repeat * places + replica,
                repeat,
                state,
                time,
                {"energy": energy, "folded": 1.0 * folded},
                self.biased_potential(energy, folded) if biased else None,
            )
            for energy, folded, replica in zip(*by_run, strict=True)
        ]


def hopping(times, runs, time, plateau=1.0, seed=0):
    """Whether each run is folded, as (times, runs): a two-state Poisson process that starts unfolded.

    The folded share is plateau (1 - exp(-t / time)), with t in samples.
    """
    rng = np.random.default_rng(seed)
    folded = np.zeros((times, runs), bool)
    for now in range(1, times):
        folded[now] = np.where(rng.random(runs) < np.exp(-1 / time), folded[now - 1], rng.random(runs) < plateau)
    return folded


def mean_passage(time, plateau=1.0):
    """The steps until `hopping` is first seen folded."""
    return INTERVAL / (plateau * -np.expm1(-1 / time))


def as_samples(energy, replica, temperatures):
    """From arrays of (times, temperatures)."""
    table = {
        "step": np.repeat(np.arange(1, len(energy) + 1) * INTERVAL, len(temperatures)),
        "replica": replica.ravel(),
        "temperature": np.tile(temperatures, len(energy)),
        "energy": energy.ravel(),
    }
    return Samples.from_table(table, temperatures)
