"""The slow behaviour of one series: its transient, its correlation time and its trend."""

import numpy as np

_WINDOWS = 128
_EARLIEST_START = 0.1
_LATEST_START = 0.5
_ROUNDING = 1e-9


def window_means(series: np.ndarray, count: int = _WINDOWS) -> np.ndarray:
    """Means over at most `count` consecutive windows. Fast noise averages out and leaves the slow modes in view."""
    count = min(count, len(series))
    window = np.arange(len(series)) * count // len(series)
    return np.bincount(window, series) / np.bincount(window)


def equilibration_length(series: np.ndarray) -> int:
    """How many leading points to drop: between a tenth and a half, by White's marginal standard error rule."""
    means = window_means(series)
    starts = np.arange(round(_EARLIEST_START * len(means)), int(_LATEST_START * len(means)) + 1)
    best = min(starts, key=lambda start: means[start:].var() / len(means[start:]))
    return int(best * len(series) // len(means))


def statistical_inefficiency(series: np.ndarray) -> float:
    """The number of points that are worth one independent point, for one series or for rows with a common mean.

    The autocorrelation is summed until it first turns negative. Subtracting the data's own mean lowers every term,
    which matters in a short series, so the sum is corrected for it to first order.
    """
    if np.ptp(series) <= _ROUNDING * max(1, np.abs(series).max()):
        return 1.0
    rows = np.atleast_2d(series) - series.mean()
    length = rows.shape[1]
    covariance = np.sum([np.correlate(row, row, "full")[length - 1 :] for row in rows], axis=0)
    lags = int(np.argmax(np.append(covariance[1:], -1) < 0))
    return float((2 * covariance[: lags + 1].sum() / covariance[0] - 1) * (1 + (2 * lags + 1) / rows.size))


def independent_stretches(series: np.ndarray) -> float:
    """How many times the slow part of a series (or of each row) forgets its past, up to the number of windows."""
    means = np.array([window_means(row) for row in np.atleast_2d(series)])
    return means.shape[1] / statistical_inefficiency(means)


def trend_score(series: np.ndarray) -> float:
    """The slope of a straight line through the series, in units of its standard error."""
    means = window_means(series)
    time = np.arange(len(means)) - (len(means) - 1) / 2
    slope = time @ (means - means.mean()) / (time @ time)
    residuals = means - means.mean() - slope * time
    variance = residuals.var(ddof=2) * statistical_inefficiency(residuals) / (time @ time)
    return float(slope / np.sqrt(variance)) if variance > 0 else 0.0
