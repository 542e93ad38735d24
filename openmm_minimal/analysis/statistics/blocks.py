"""Chooses the equilibrated part of a run, and cuts it into blocks by replica and time."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.multicanonical import Multicanonical
from .estimate import Estimate
from .samples import Samples
from .timeseries import ROUNDING, correlation_time, equilibration_length, initial_sequence, lagged_products

FEWEST_TIMES = 20
_JACKKNIFE_BLOCKS = 48
_WINDOWS = 512
_WINDOWS_IN_A_SERIES = (32, 256)


@dataclass(frozen=True)
class Blocks:
    """`index` is each sample's block. There are no blocks if the samples are too few for errors.

    The blocks form independent `series`, one after the other, and those of a series are consecutive spans of time.
    """

    count: int
    index: np.ndarray
    series: int = 1

    def of_repeat(self, repeat: int, repeats: int) -> range:
        return range(repeat * self.count // repeats, (repeat + 1) * self.count // repeats)

    def estimate(self, replicates: np.ndarray) -> Estimate:
        """From a result of all samples, followed by the results without each block."""
        return Estimate(replicates, series=self.series)

    def shares(self, sums: np.ndarray, totals: np.ndarray) -> Estimate:
        """The ratio of (blocks, ...) sums and (blocks,) totals. Without blocks, both have one row."""
        parts, wholes = (np.concatenate([[x.sum(axis=0)], x.sum(axis=0) - x[: self.count]]) for x in (sums, totals))
        return self.estimate((parts.T / np.where(wholes > 0, wholes, np.nan)).T)


def stationary_samples(samples: Samples, statistics: dict[str, Any]) -> Samples:
    """The samples to average over, given the sampler's statistics. Of entropy sampling, those under its latest S."""
    if not samples.unbiased.all():
        # The biased state is what equilibrates the slow modes, so their transient begins with it.
        return drop_equilibration(samples.since(_first_biased_step(samples)), None)
    tables = [own["entropy"] for own in by_repeat(statistics) if own.get("entropy")]
    if not tables:
        return drop_equilibration(samples, statistics["adapted_at"])
    weights = [Multicanonical(np.array(table["energies"]), np.array(table["entropies"]), np.nan) for table in tables]
    since = min(max(table["since"] for table in tables) + 1, int(samples.step[-1]))
    return drop_equilibration(replace(samples, weights=weights), since)


def by_repeat(statistics: dict[str, Any]) -> list[dict[str, Any]]:
    return statistics.get("repeats") or [statistics]


def _first_biased_step(samples: Samples) -> int:
    """From which every repeat that has a biased state samples it."""
    _, firsts = np.unique(samples.repeat[~samples.unbiased], return_index=True)
    return int(samples.step[~samples.unbiased][firsts].max())


def drop_equilibration(samples: Samples, stationary_from: int | None) -> Samples:
    """Drop the transient, and all steps before the sampler became stationary (if any are left).

    The transient of the mean energy can be lost in its noise, and still bias an average over many replicas. So at
    least one correlation time is dropped too, up to half of the run.
    """
    steps, energy = samples.over_time("energy")
    length = equilibration_length(energy)
    if len(steps) >= FEWEST_TIMES:
        share = _longest_correlation_time(samples.since(steps[length]))
        length = max(length, int(min(share * (len(steps) - length), len(steps) / 2)))
    start = int(steps[length])
    if stationary_from is not None and stationary_from <= steps[-1]:
        start = max(start, stationary_from)
    return samples.since(start)


def _longest_correlation_time(samples: Samples) -> float:
    """Among the columns' deviations from the mean of their state, as a share of the samples' span."""
    windows, times = choose_windows(samples), []
    state = np.zeros_like(samples.state) if samples.weights else samples.state
    for values in samples.columns.values():
        deviations = values - (np.bincount(state, values) / np.maximum(np.bincount(state), 1))[state]
        sums = np.bincount(windows.index, deviations, windows.count).reshape(windows.series, -1)
        if deviations.std() > ROUNDING * np.abs(values).max():
            times.append(correlation_time(initial_sequence(lagged_products(sums))))
    return max(times, default=0) * windows.series / windows.count


def choose_blocks(samples: Samples) -> Blocks:
    """About 48 blocks for the jackknife. More replicas than that are left out in groups."""
    if len(np.unique(samples.step)) < FEWEST_TIMES:
        return Blocks(0, np.zeros(len(samples), int))
    within_repeat, count = _series_within_repeat(samples)
    count = min(count, math.ceil(_JACKKNIFE_BLOCKS / samples.repeats))
    series = count * samples.repeats
    return _cut(samples, samples.repeat * count + within_repeat % count, series, math.ceil(_JACKKNIFE_BLOCKS / series))


def choose_windows(samples: Samples) -> Blocks:
    """Finer blocks, in which fast noise averages out while slow modes can still be timed."""
    within_repeat, count = _series_within_repeat(samples)
    series = count * samples.repeats
    spans = int(np.clip(_WINDOWS // series, *_WINDOWS_IN_A_SERIES))
    return _cut(samples, samples.repeat * count + within_repeat, series, spans)


def _series_within_repeat(samples: Samples) -> tuple[np.ndarray, int]:
    """Each sample's series, and the number of series in a repeat.

    A series is the path of one replica through all states. Exchanges couple the replicas, but hardly correlate their
    influence on an average, since that has a mean of zero in every state. Replicas that stay at their own temperatures
    are not copies of one process, and form one series together.
    """
    _, firsts, replica = np.unique(samples.replica, return_index=True, return_inverse=True)
    visits = len(np.unique(replica * (samples.state.max() + 1) + samples.state))
    if visits == len(firsts) and np.ptp(samples.state) > 0:
        return np.zeros_like(replica), 1
    # If only some repeats have biased replicas, theirs are grouped, so that all have equally many series.
    count = int(np.bincount(samples.repeat[firsts]).min())
    return replica % count, count


def _cut(samples: Samples, series: np.ndarray, count: int, spans: int) -> Blocks:
    steps, time = np.unique(samples.step, return_inverse=True)
    spans = min(spans, len(steps))
    return Blocks(count * spans, series * spans + time * spans // len(steps), count)
