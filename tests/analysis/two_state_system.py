"""A folding model with exact thermodynamics and one slow mode, sampled by replica exchange.

A chain is folded or unfolded. Either state has a Gaussian density of states, so its energy at any temperature is a
Gaussian that can be drawn afresh at every step. Only the change of state is slow.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import expit

from openmm_minimal.analysis.statistics.samples import Samples
from openmm_minimal.core.units import BOLTZMANN

INTERVAL = 1000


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

    def simulate(self, temperatures, times, relaxation, runs=1, seed=0):
        """Energies, states and replica numbers, each as (runs, times, temperatures), from unfolded chains.

        A chain draws its state anew once in `relaxation` steps on average.
        """
        rng = np.random.default_rng(seed)
        shape = (runs, len(temperatures))
        betas = 1 / (BOLTZMANN * temperatures)
        folded = np.zeros(shape, bool)
        replica = np.tile(np.arange(len(temperatures)), (runs, 1))
        history = []
        for time in range(times):
            redrawn = rng.random(shape) < self.folded_share(temperatures)
            folded = np.where(rng.random(shape) < 1 / relaxation, redrawn, folded)
            energy = rng.normal(self.unfolded_energy(temperatures) - self.gap * folded, self.width)
            low = np.arange(time % 2, len(temperatures) - 1, 2)
            gain = (betas[low] - betas[low + 1]) * (energy[:, low] - energy[:, low + 1])
            swap = np.log(rng.random(gain.shape)) < gain
            for values in (energy, folded, replica):
                cold, warm = values[:, low], values[:, low + 1]
                values[:, low], values[:, low + 1] = np.where(swap, warm, cold), np.where(swap, cold, warm)
            history.append((energy, folded, replica.copy()))
        return tuple(np.stack(values, axis=1) for values in zip(*history, strict=True))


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
