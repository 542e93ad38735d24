"""How many steps a second an engine takes."""

import time
from collections.abc import Callable, Sequence

from .protocol import Engine, Walker


def steps_per_second(advance: Callable[[int], object], first: int, seconds: float) -> float:
    """After `first` steps that compile the kernels, in batches that double until one has taken half of `seconds`."""
    advance(first)
    steps = first
    while (taken := _seconds(advance, steps)) < seconds / 2:
        steps *= 2
    return steps / taken


def engine_rate(engine: Engine, walkers: Sequence[Walker], temperature: float, interval: int, seconds: float) -> float:
    """Summed over one group of walkers, which pause as for an exchange after every `interval` steps."""

    def advance(steps: int) -> None:
        for done in range(0, max(steps, 1), interval):
            engine.advance(walkers, min(interval, steps - done), [temperature] * len(walkers))

    # Even one interval can take minutes, so a pause and a step are timed apart.
    advance(1)
    pause, steps = min(_seconds(advance, 0) for _ in range(2)), 4
    while (taken := _seconds(advance, steps)) < seconds / 2:
        steps *= 2
    if steps < interval:
        taken = pause + max(taken - pause, taken / 100) * interval / steps
    return len(walkers) * max(steps, interval) / taken


def _seconds(advance: Callable[[int], object], steps: int) -> float:
    start = time.perf_counter()
    advance(steps)
    return time.perf_counter() - start
