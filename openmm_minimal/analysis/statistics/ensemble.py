"""Canonical averages at any temperature from the samples of all states."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.special import logsumexp, softmax

from ...core.units import BOLTZMANN
from .blocks import Blocks
from .estimate import Estimate
from .mbar import Mbar
from .samples import Samples

_ROWS_AT_ONCE = 1024
_FEWEST_EFFECTIVE = 20


class _Repeat:
    """The MBAR solution of one independent ladder, whose samples are `rows`.

    `factors` turns the weights into those of each replicate: with all samples, and without each of its own blocks.
    """

    def __init__(self, samples: Samples, blocks: Blocks, rows: np.ndarray, energy_zero: float) -> None:
        self.rows, self.energy = rows, samples.energy[rows] - energy_zero
        self.mbar = Mbar(*samples.reduced_potentials(rows, energy_zero))
        own = blocks.of_repeat(samples.repeat[rows[0]], samples.repeats)
        self.factors = np.ones((len(own) + 1, len(rows)))
        for factors, block in zip(self.factors[1:], own, strict=True):
            factors[:] = self.mbar.factors_without(blocks.index[rows] == block)
        self.sizes = np.count_nonzero(self.factors, axis=1)

    def exponents(self, temperature: float | np.ndarray, places: np.ndarray | slice = slice(None)) -> np.ndarray:
        """The logarithms of the weights, up to a constant."""
        return self.mbar.log_weights[places] - self.energy[places] / (BOLTZMANN * temperature)

    def weights(self, temperature: float) -> np.ndarray:
        return softmax(self.exponents(temperature))

    def histograms(self, cells: np.ndarray, count: int, weights: np.ndarray) -> np.ndarray:
        """For each replicate. The first column is for the cell -1."""
        return np.array([np.bincount(cells[self.rows] + 1, factors * weights, count + 1) for factors in self.factors])


class Ensemble:
    """Weights from all samples, and again without each block, so that errors include those of MBAR's free energies.

    Each repeat of a run has states of its own, and so its own MBAR solution. Their normalised weights are averaged.
    """

    def __init__(self, samples: Samples, blocks: Blocks) -> None:
        self.blocks, self.samples, zero = blocks, samples, float(np.median(samples.energy))
        self._energy = samples.energy - zero
        self.multicanonical = samples.weights is not None
        members = (np.flatnonzero(samples.repeat == repeat) for repeat in range(samples.repeats))
        self._repeats = [_Repeat(samples, blocks, rows, zero) for rows in members]

    def weights(self, temperature: float) -> np.ndarray:
        """Each sample's probability at the temperature."""
        weights = np.empty(len(self._energy))
        for repeat in self._repeats:
            weights[repeat.rows] = repeat.weights(temperature) * len(repeat.rows) / len(weights)
        return weights

    def average(self, values: np.ndarray, temperatures: np.ndarray) -> Estimate:
        """The mean of (samples, ...) values, as (temperatures, ...)."""
        return self.average_of_pieces([(np.arange(len(values)), values)], temperatures)

    def average_of_pieces(self, pieces: Iterable[tuple[np.ndarray, np.ndarray]], temperatures: np.ndarray) -> Estimate:
        """The same from rows and their values, which together cover every sample once. Only sums are kept."""
        scales = [np.array([[repeat.exponents(t).max()] for t in temperatures]) for repeat in self._repeats]
        sums: dict[int, np.ndarray] = {}
        for rows, values in pieces:
            table = values.reshape(len(rows), -1)
            for index, (repeat, scale) in enumerate(zip(self._repeats, scales, strict=True)):
                own = np.flatnonzero(self.samples.repeat[rows] == index)
                for first in range(0, len(own), _ROWS_AT_ONCE):
                    part = own[first : first + _ROWS_AT_ONCE]
                    places = np.searchsorted(repeat.rows, rows[part])
                    weights = np.exp(repeat.exponents(temperatures[:, None], places) - scale)
                    columns = np.vstack([table[part].T, np.ones(len(part))])
                    products = _weighted_products(repeat.factors[:, places], weights, columns)
                    products += sums.get(index, 0)
                    sums[index] = products
        means = self._pooled([_normalised(sums[i][..., :-1], sums[i][..., -1]) for i in range(len(sums))])
        return self.blocks.estimate(means.reshape(*means.shape[:2], *values.shape[1:]))

    def averages_by_repeat(self, values: np.ndarray, temperature: float) -> np.ndarray:
        """The mean of (samples, ...) values in each repeat alone, as (repeats, ...)."""
        return np.array([repeat.weights(temperature) @ values[repeat.rows] for repeat in self._repeats])

    def influence(self, values: np.ndarray, temperatures: np.ndarray, windows: Blocks, power: int = 1) -> np.ndarray:
        """How much the samples of each window move the mean of one observable, as (series, windows, temperatures).

        With a `power` of 2 it is how much they move the observable's variance. The sum over all windows is zero.
        """
        sums, means = np.zeros((windows.count, len(temperatures))), []
        for repeat in self._repeats:
            count, window = len(repeat.rows), windows.index[repeat.rows]
            weights = np.column_stack([repeat.weights(temperature) for temperature in temperatures])
            own = values[repeat.rows, None].astype(float)
            if power > 1:
                own = (own - (weights * own).sum(axis=0)) ** power
            means.append((weights * own).sum(axis=0))
            groups = csr_array((np.ones(count), (window, np.arange(count))), (windows.count, count))
            sums += count * repeat.mbar.influence(weights * (own - means[-1]), groups)
        # A sample also adds to the share of its repeat.
        offsets = means - np.average(means, axis=0, weights=[len(repeat.rows) for repeat in self._repeats])
        for repeat, offset in zip(self._repeats, offsets, strict=True):
            sums += np.outer(np.bincount(windows.index[repeat.rows], minlength=windows.count), offset)
        return sums.reshape(windows.series, -1, len(temperatures)) / len(values)

    def is_sampled(self, subset: np.ndarray, temperature: float) -> bool:
        """Whether the samples in a mask are enough for averages of their own, by Kish's effective sample size."""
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
        histograms = [repeat.histograms(cells, count, repeat.weights(temperature)) for repeat in self._repeats]
        return self.blocks.estimate(self._pooled([_normalised(sums[:, 1:], sums.sum(axis=1)) for sums in histograms]))

    def log_states(self, cells: np.ndarray, count: int) -> Estimate:
        """The logarithm of the number of states in each cell, up to a constant; NaN if empty."""
        # The repeats share one scale once each is normalised at the same temperature.
        middle = float(np.median(self.samples.temperatures))
        log_weights, highest = np.empty(len(cells)), np.full(count + 1, -np.inf)
        for repeat in self._repeats:
            log_weights[repeat.rows] = repeat.mbar.log_weights - logsumexp(repeat.exponents(middle))
        np.maximum.at(highest, cells + 1, log_weights)
        weights = np.exp(log_weights - highest[cells + 1])
        sums = self._pooled(
            [
                _normalised(
                    repeat.histograms(cells, count, weights[repeat.rows]), repeat.factors @ repeat.weights(middle)
                )
                for repeat in self._repeats
            ]
        )
        return self.blocks.estimate((highest + np.log(np.where(sums > 0, sums, np.nan)))[:, 1:])

    def overlaps(self, temperatures: np.ndarray) -> np.ndarray:
        """The area that neighbouring temperatures' energy distributions share, from 0 to 1."""
        return np.array([np.minimum(*pair).sum() for pair in pairwise(map(self.weights, temperatures))])

    def _pooled(self, replicates: list[np.ndarray]) -> np.ndarray:
        """From each repeat's replicates to the run's. A repeat counts by the samples that it has left."""
        if len(replicates) == 1:
            return replicates[0]
        count = len(self._energy)
        total = sum(len(repeat.rows) * own[0] for repeat, own in zip(self._repeats, replicates, strict=True))
        pooled = [total / count]
        for repeat, own in zip(self._repeats, replicates, strict=True):
            others = total - len(repeat.rows) * own[0]
            pooled += [
                (others + (size * row if size else 0)) / (count - len(repeat.rows) + size)
                for size, row in zip(repeat.sizes[1:], own[1:], strict=True)
            ]
        return np.array(pooled)


def resampled(weights: np.ndarray, count: int) -> np.ndarray:
    """Weights with the same expectation on at most `count` samples, by systematic resampling."""
    if len(weights) <= count:
        return weights
    drawn = np.searchsorted(np.cumsum(weights), (np.arange(count) + 0.5) / count)
    return np.bincount(drawn, minlength=len(weights)) / count


def _weighted_products(factors: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """The sum over n of factors[r, n] one[i, n] other[j, n], as (r, i, j). The smaller table takes the factors."""
    if len(one) > len(other):
        return _weighted_products(factors, other, one).swapaxes(1, 2)
    return ((factors[:, None] * one).reshape(-1, one.shape[1]) @ other.T).reshape(len(factors), len(one), -1)


def _normalised(sums: np.ndarray, totals: np.ndarray) -> np.ndarray:
    """NaN for a replicate whose missing block held all the weight."""
    return sums / np.where(totals > 0, totals, np.nan)[..., None]
