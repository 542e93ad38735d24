"""Chooses the equilibrated part of a run, and cuts it into time blocks for the jackknife."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.multicanonical import Multicanonical
from .estimate import student_spread
from .samples import Samples
from .timeseries import equilibration_length, independent_stretches, trend_score

FEWEST_TIMES = 20
_FEWEST_BLOCKS = 6
_MOST_BLOCKS = 16
_STRETCHES_PER_BLOCK = 3


@dataclass(frozen=True)
class Blocks:
    """Consecutive spans of time, each with all replicas. There are none if the samples are too few for errors.

    `stretches` is the length of the data in correlation times of its slowest column, `inflation` the factor by which
    the blocks understate errors, and `trend` the energy's drift in standard errors.
    """

    count: int
    index: np.ndarray
    stretches: float = np.nan
    inflation: float = 1.0
    trend: float = np.nan


def stationary_samples(samples: Samples, statistics: dict[str, Any]) -> Samples:
    """The samples to average over, given the sampler's statistics. Of entropy sampling, those under its latest S."""
    entropy = statistics.get("entropy")
    if entropy is None:
        return drop_equilibration(samples, statistics["adapted_at"])
    weight = Multicanonical(np.array(entropy["energies"]), np.array(entropy["entropies"]), np.nan)
    return replace(drop_equilibration(samples, min(entropy["since"] + 1, int(samples.step[-1]))), weight=weight)


def drop_equilibration(samples: Samples, stationary_from: int | None) -> Samples:
    """Drop the transient of the energy, and all steps before the sampler became stationary (if any are left)."""
    steps, energy = samples.over_time("energy")
    start = int(steps[equilibration_length(energy)])
    if stationary_from is not None and stationary_from <= steps[-1]:
        start = max(start, stationary_from)
    return samples.since(start)


def choose_blocks(samples: Samples) -> Blocks:
    steps, time = np.unique(samples.step, return_inverse=True)
    if len(steps) < FEWEST_TIMES:
        return Blocks(0, np.zeros_like(time))
    series = {name: samples.over_time(name)[1] for name in samples.columns}
    stretches = min(map(independent_stretches, [*series.values(), *map(samples.by_replica, samples.columns)]))
    count = int(np.clip(stretches / _STRETCHES_PER_BLOCK, _FEWEST_BLOCKS, _MOST_BLOCKS))
    index = time * count // len(steps)
    inflation = student_spread(count) * error_inflation(stretches, count)
    return Blocks(count, index, stretches, inflation, trend_score(series["energy"]))


def error_inflation(stretches: float, count: int) -> float:
    """The true standard error over the one that `count` blocks give, for an exponential autocorrelation.

    With V(t) the variance of a mean over a time t, blocks estimate (V(block) - V(whole)) / (count - 1) where V(whole)
    is wanted. A stretch is two relaxation times.
    """

    def variance(relaxation_times: float) -> float:
        return 2 * (relaxation_times + np.expm1(-relaxation_times)) / relaxation_times**2

    whole, block = variance(2 * stretches), variance(2 * stretches / count)
    return float(np.sqrt((count - 1) * whole / (block - whole)))
