"""Whether one quantity is sampled well enough for its error to be trusted, judged by its influence function."""

from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc

from .timeseries import correlation_time, initial_sequence, lagged_products, sum_variance

FEWEST_EFFECTIVE_SAMPLES = 50
FEWEST_CORRELATION_TIMES = 2.5
FEWEST_VISITS = 4
LARGEST_TREND = 4.0
BLIND_FACTOR = 2  # how many times as long to run where nothing tells how much is missing
_LEAST_AGREEMENT = 1e-3


class Convergence(NamedTuple):
    """The diagnostics of one quantity.

    `correlation_times` is the run's length in the quantity's own, and `effective_samples` that summed over replicas.
    `visits` is the number of separate episodes that make up its error, and `error_ratio` that error over one that would
    not matter. `trend` is the slope over time in standard errors, and `agreement` the p-value of the repeats' scatter.
    """

    correlation_times: float
    effective_samples: float
    visits: float
    error_ratio: float
    trend: float
    agreement: float

    @property
    def slow_by(self) -> float:
        """By which factor the run is too short for its correlation time. Up to 1 it is long enough."""
        return max(FEWEST_EFFECTIVE_SAMPLES / self.effective_samples, FEWEST_CORRELATION_TIMES / self.correlation_times)

    @property
    def rare_by(self) -> float:
        """By which factor it is too short to see a rare state often, or else to make its error negligible."""
        return min(FEWEST_VISITS / self.visits, self.error_ratio**2)

    @property
    def drifts(self) -> bool:
        return abs(self.trend) > LARGEST_TREND

    @property
    def repeats_disagree(self) -> bool:
        return self.agreement < _LEAST_AGREEMENT

    @property
    def short_by(self) -> float:
        """By which factor the run is too short for any of these reasons."""
        return max(self.slow_by, self.rare_by, BLIND_FACTOR if self.drifts or self.repeats_disagree else 0)

    @property
    def converged(self) -> bool:
        return self.short_by <= 1


def assess(influence: np.ndarray, negligible_error: float, repeats: int = 1) -> Convergence:
    """From the influence of each window on the quantity, as (series, windows, temperatures).

    A curve gets one verdict. Its temperatures count by their variances, so that the least certain ones decide.
    """
    series, length, _ = influence.shape
    products = lagged_products(influence)
    time = correlation_time(initial_sequence(products.sum(axis=1)))
    error = np.sqrt(sum_variance(initial_sequence(products), series).variance.max())
    return Convergence(
        length / time,
        series * length / time,
        _visits(influence, time),
        float(error / negligible_error) if negligible_error > 0 else np.inf,
        _trend(influence),
        _agreement(influence, repeats) if repeats > 1 else np.nan,
    )


def _total_variance(influence: np.ndarray, means: int = 1) -> tuple[float, float]:
    """Summed over the temperatures, with its degrees of freedom."""
    variance, freedom = sum_variance(initial_sequence(lagged_products(influence).sum(axis=1)), len(influence), means)
    return float(variance), float(freedom)


def _visits(influence: np.ndarray, time: float) -> float:
    """The participation ratio (sum v)² / sum v² of the variances v that spans of one correlation time contribute.

    It is a third of the effective samples if the replicas change state often, and 1 if one visit makes the error.
    """
    starts = np.arange(0, influence.shape[1], round(time))
    variances = np.square(np.add.reduceat(influence, starts, axis=1)).sum(axis=2)
    return float(1 / np.square(variances / variances.sum()).sum()) if variances.any() else np.inf


def _trend(influence: np.ndarray) -> float:
    """The slope of the sum over replicas. A drift that they share can be too slight to show along any one of them."""
    time = np.arange(influence.shape[1]) - (influence.shape[1] - 1) / 2
    moments = time @ influence.sum(axis=0)
    variance, _ = _total_variance(influence - np.outer(time, moments) / (len(influence) * time @ time))
    if not variance > 0:
        return 0.0
    return float(np.sign(moments.sum()) * np.sqrt(moments @ moments / (variance * np.mean(time**2))))


def _agreement(influence: np.ndarray, repeats: int) -> float:
    """An analysis of variance: the F test of the scatter between repeats against the errors within them."""
    by_repeat = influence.reshape(repeats, -1, influence.shape[2])
    between = np.square(by_repeat.sum(axis=1)).sum() * repeats / (repeats - 1)
    centred = (by_repeat - by_repeat.mean(axis=1, keepdims=True)).reshape(influence.shape)
    within, freedom = _total_variance(centred, repeats)
    return float(fdtrc(repeats - 1, freedom, between / within)) if within > 0 else float(between == 0)
