"""First-passage times as van Giessen and Straub (2006) treat them. A run that never arrived has the time NaN."""

import math

import numpy as np
from scipy.optimize import least_squares

from .values import Value, jackknife

_POINTS = 400


def survival_time(times: np.ndarray, end: float) -> Value:
    """τ of A exp(−t / τ), fitted to the share of runs that are yet to fold (Eq. 39), for runs that stop at `end`.

    The paper names no weights, so all times count alike. The error is from leaving out each run.
    """
    if np.isfinite(times).sum() < 2:
        return Value(math.nan, math.nan)
    grid = np.linspace(0, 1, _POINTS)
    waiting = ~(times[:, None] <= grid * end)

    def fit(survival: np.ndarray) -> float:
        start = [1.0, 1 / max(survival.mean(), grid[1])]
        return end / least_squares(lambda guess: guess[0] * np.exp(-guess[1] * grid) - survival, start).x[1]

    return jackknife(fit(waiting.mean(axis=0)), map(fit, (waiting.sum(axis=0) - waiting) / (len(times) - 1)))


def later_over_early_rate(ensembles: list[tuple[np.ndarray, float]]) -> Value:
    """Arrivals over the time watched, after and before half the mean time. An exponential has one rate throughout.

    Each ensemble is its times and its end, in units of its own mean time.
    """
    arrivals, watched = np.zeros(2), np.zeros(2)
    for times, end in ensembles:
        ends = np.nan_to_num(times, nan=end)
        arrivals += (times <= 0.5).sum(), (times > 0.5).sum()
        watched += np.minimum(ends, 0.5).sum(), np.maximum(ends - 0.5, 0).sum()
    if not arrivals.all():
        return Value(math.nan, math.nan)
    early, late = (
        Value(count, math.sqrt(count)).scaled(1 / time) for count, time in zip(arrivals, watched, strict=True)
    )
    return late.over(early)
