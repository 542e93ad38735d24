"""Canonical averages at any temperature from the samples of all temperatures."""

from itertools import pairwise

import numpy as np
from scipy.special import softmax

from ...core.units import BOLTZMANN
from . import mbar
from .blocks import Blocks
from .estimate import Estimate
from .samples import Samples

_ROWS_AT_ONCE = 1024
_FEWEST_EFFECTIVE = 20


class Ensemble:
    """Weights from all samples, and again without each block, so that errors include those of MBAR's free energies.

    Samples from entropy sampling need no MBAR: their weight is known.
    """

    def __init__(self, samples: Samples, blocks: Blocks) -> None:
        self._inflation = blocks.inflation
        self._energy = samples.energy - np.median(samples.energy)
        self.multicanonical = samples.weight is not None
        # A replicate's weights differ from the full ones by a factor that is the same at every temperature.
        self._factors = np.ones((blocks.count + 1, len(samples)))
        self._factors[1:] = blocks.index != np.arange(blocks.count)[:, None]
        if samples.weight is not None:
            self._log_weights = samples.weight.entropy(samples.energy)
            return
        betas = 1 / (BOLTZMANN * samples.temperatures)
        guess = mbar.first_guess(self._energy, samples.state, betas)
        free_energies, self._log_weights = mbar.solve(self._energy, samples.state, betas, guess)
        for block in range(blocks.count):
            rest = blocks.index != block
            _, log_weights = mbar.solve(self._energy[rest], samples.state[rest], betas, free_energies)
            self._factors[block + 1, rest] = softmax(log_weights - self._log_weights[rest])

    def weights(self, temperature: float) -> np.ndarray:
        """Each sample's probability at the temperature."""
        return softmax(self._log_weights - self._energy / (BOLTZMANN * temperature))

    def average(self, values: np.ndarray, temperatures: np.ndarray) -> Estimate:
        """The mean of (samples, ...) values, as (temperatures, ...)."""
        table, count = values.reshape(len(values), -1), len(self._factors)
        betas = 1 / (BOLTZMANN * temperatures[:, None])
        highest = np.array([[(self._log_weights - beta * self._energy).max()] for beta in betas])
        sums = np.zeros((count, len(temperatures), table.shape[1] + 1))
        for first in range(0, len(table), _ROWS_AT_ONCE):
            rows = slice(first, first + _ROWS_AT_ONCE)
            weights = np.exp(self._log_weights[rows] - betas * self._energy[rows] - highest)
            columns = np.vstack([table[rows].T, np.ones(weights.shape[1])])
            sums += _weighted_products(self._factors[:, rows], weights, columns)
        means = _normalised(sums[..., :-1], sums[..., -1])
        return Estimate(means.reshape(*means.shape[:2], *values.shape[1:]), self._inflation)

    def is_sampled(self, subset: np.ndarray, temperature: float) -> bool:
        """Whether the samples in a mask are, given their weights, enough for averages of their own."""
        weights = self.weights(temperature)[subset]
        return bool(weights.sum() ** 2 > _FEWEST_EFFECTIVE * (weights**2).sum())

    def average_within(self, values: np.ndarray, subset: np.ndarray, temperature: float) -> Estimate:
        """The mean of (samples, columns) values over the samples in a mask."""
        means = self.average(np.column_stack([values * subset[:, None], subset]), np.array([temperature]))[0]
        return means[:-1] / means[-1:]

    def heat_capacity(self, temperatures: np.ndarray) -> Estimate:
        """The energy's variance over kT², in kJ/(mol K)."""
        moments = self.average(np.column_stack([self._energy, self._energy**2]), temperatures)
        variance = moments.replicates[..., 1] - moments.replicates[..., 0] ** 2
        return moments.derive(variance / (BOLTZMANN * temperatures**2))

    def probabilities(self, cells: np.ndarray, count: int, temperature: float) -> Estimate:
        """The probability of each of `count` cells, given each sample's cell; -1 is outside them all."""
        weights = self.weights(temperature)
        sums = np.array([np.bincount(cells + 1, factors * weights, count + 1) for factors in self._factors])
        return Estimate(_normalised(sums[:, 1:], sums.sum(axis=1)), self._inflation)

    def log_states(self, cells: np.ndarray, count: int) -> Estimate:
        """The logarithm of the number of states in each cell, up to a constant in each replicate; NaN if empty."""
        highest = np.full(count + 1, -np.inf)
        np.maximum.at(highest, cells + 1, self._log_weights)
        weights = np.exp(self._log_weights - highest[cells + 1])
        sums = np.array([np.bincount(cells + 1, factors * weights, count + 1) for factors in self._factors])
        return Estimate((highest + np.log(np.where(sums > 0, sums, np.nan)))[:, 1:], self._inflation)

    def overlaps(self, temperatures: np.ndarray) -> np.ndarray:
        """The area that neighbouring temperatures' energy distributions share, from 0 to 1."""
        return np.array([np.minimum(*pair).sum() for pair in pairwise(map(self.weights, temperatures))])


def _weighted_products(factors: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """The sum over n of factors[r, n] one[i, n] other[j, n], as (r, i, j). The smaller table takes the factors."""
    if len(one) > len(other):
        return _weighted_products(factors, other, one).swapaxes(1, 2)
    return ((factors[:, None] * one).reshape(-1, one.shape[1]) @ other.T).reshape(len(factors), len(one), -1)


def _normalised(sums: np.ndarray, totals: np.ndarray) -> np.ndarray:
    """NaN for a replicate whose missing block held all the weight."""
    return sums / np.where(totals > 0, totals, np.nan)[..., None]
