"""First-passage times, where runs that have not arrived by the end are censored there."""

from typing import NamedTuple

import numpy as np

from ..statistics.estimate import Estimate


class Passage(NamedTuple):
    """`times` has the first sampled step at which each run meets the target, or NaN.

    `survival` is the share of runs yet to arrive at each step. `lower_bound` is the mean if the unfinished runs
    arrived at the last step. `mean` lets them go on arriving at the rate seen so far.
    """

    times: np.ndarray
    survival: np.ndarray
    mean: Estimate
    lower_bound: float
    median: float

    @property
    def finished(self) -> int:
        return int(np.isfinite(self.times).sum())

    @property
    def at_start(self) -> int:
        return int((self.times == 0).sum())

    @property
    def survival_error(self) -> np.ndarray:
        return np.sqrt(self.survival * (1 - self.survival) / len(self.times))


def first_passage(steps: np.ndarray, inside: np.ndarray) -> Passage:
    """From whether each run meets the target, as (times, runs)."""
    arrived = np.logical_or.accumulate(inside, axis=0)
    times = np.where(arrived[-1], steps[inside.argmax(axis=0)], np.nan)
    observed = np.where(arrived[-1], times, steps[-1])
    survival = 1 - arrived.mean(axis=1)
    median = steps[np.argmax(survival <= 0.5)] if survival[-1] <= 0.5 else np.nan
    return Passage(times, survival, _censored_mean(observed, ~arrived[0], arrived[-1]), observed.mean(), median)


def _censored_mean(observed: np.ndarray, waiting: np.ndarray, finished: np.ndarray) -> Estimate:
    """The maximum-likelihood mean of a censored exponential, (time observed) / arrivals, times the share that waited.

    If all runs finish, this is their plain mean. The error is from leaving out each run in turn.
    """
    columns = np.column_stack([observed, waiting & finished, waiting, np.ones(len(observed))])
    whole = columns.sum(axis=0)
    time, arrivals, waited, runs = np.vstack([whole, whole - columns]).T
    with np.errstate(divide="ignore", invalid="ignore"):
        means = np.where(waited > 0, time / arrivals, 0) * waited / runs
    return Estimate(np.where(np.isfinite(means), means, np.nan))
