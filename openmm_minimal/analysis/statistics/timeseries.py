"""The slow behaviour of time series: the transient, the autocovariance and the variance of a sum.

`pymbar.timeseries` is not used. It takes one observable at a time, and importing pymbar has side effects on JAX.
"""

from typing import NamedTuple

import numpy as np

ROUNDING = 1e-6
"""An observable that varies less than this, relative to its size, is constant."""

_WINDOWS = 128
_EARLIEST_START = 0.1
_LATEST_START = 0.5
_NEAR_THE_MINIMUM = 1.5


class SumVariance(NamedTuple):
    variance: np.ndarray
    degrees_of_freedom: np.ndarray


def window_means(series: np.ndarray, count: int = _WINDOWS) -> np.ndarray:
    """Means over at most `count` consecutive windows. Fast noise averages out and leaves the slow modes in view."""
    count = min(count, len(series))
    window = np.arange(len(series)) * count // len(series)
    return np.bincount(window, series) / np.bincount(window)


def equilibration_length(series: np.ndarray) -> int:
    """How many leading points to drop: between a tenth and a half, by the marginal standard error rule (White, 1997).

    The rule minimises the variance of the remaining points over their number. Where a series is short beside its
    correlation time, that minimum is mostly chance, so this takes the first start that comes near it.
    """
    means = window_means(series)
    starts = np.arange(round(_EARLIEST_START * len(means)), int(_LATEST_START * len(means)) + 1)
    scores = np.array([means[start:].var() / len(means[start:]) for start in starts])
    best = starts[np.argmax(scores <= _NEAR_THE_MINIMUM * scores.min())]
    return int(best * len(series) // len(means))


def lagged_products(deviations: np.ndarray) -> np.ndarray:
    """c_t, the sum of x_i x_(i+t) along independent series, as (lags, ...) from (series, points, ...)."""
    length = deviations.shape[1]
    return np.array(
        [np.einsum("si...,si...->...", deviations[:, : length - t], deviations[:, t:]) for t in range(length)]
    )


def initial_sequence(products: np.ndarray) -> np.ndarray:
    """The `lagged_products` made positive and falling, which cuts off their noise (after Geyer, 1992)."""
    return np.minimum.accumulate(np.maximum(products, 0), axis=0)


def sum_variance(products: np.ndarray, series: int, means: int = 1) -> SumVariance:
    """The variance of the sum of all points, c_0 + 2 c_1 + 2 c_2 + ..., from an `initial_sequence`.

    The deviations were taken from so many `means` of the data's own, which lowers every product. The sum is divided by
    1 - means * (pairs of points summed) / (all pairs) for that, which without correlation is Bessel's correction.
    """
    length = len(products)
    pairs = series * (2 * np.tensordot(length - np.arange(1, length), products[1:] > 0, 1) + length)
    independent = (series * length) ** 2 / pairs
    freedom = np.maximum(independent - means, 1)
    return SumVariance((2 * products.sum(axis=0) - products[0]) * independent / freedom, freedom)


def correlation_time(products: np.ndarray) -> float:
    """The statistical inefficiency g = 1 + 2 tau of the modes that dominate the error, in points.

    The usual sum of the autocorrelation is lowered by fast noise, even if that adds next to nothing to the error. So
    the decay time is taken from lag 1 on, as sum C(t) / C(1), and multiplied by the share of those lags in the error.
    For white noise plus an exponential decay that is the mean lag m = sum |t| C(t) / sum C(t). An exponential decay
    alone has g = m + sqrt(1 + m²). `products` is an `initial_sequence`.
    """
    covariance = products / (len(products) - np.arange(len(products)))
    if not (tail := covariance[1:].sum()) > 0:
        return 1.0
    mean_lag = tail / covariance[1] * 2 * tail / (covariance[0] + 2 * tail)
    return float(min(mean_lag + np.hypot(1, mean_lag), len(products)))
