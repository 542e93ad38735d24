"""A run's walkers, spread over ranks and threads. Each has its own random stream, so that changes no result."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..core.errors import SimulationError
from ..core.ranks import Ranks
from ..core.states import Condition, temperature_of
from ..engines.protocol import Engine
from ..molecule.peptide import Peptide

T = TypeVar("T")

# Gives a replica its first conformation, from a seed.
Start = Callable[[np.random.SeedSequence], Peptide]


class Task(NamedTuple):
    steps: int
    condition: Condition
    conformation_wanted: bool = False


class Outcome(NamedTuple):
    terms: np.ndarray
    counts: np.ndarray  # attempted and accepted, by move
    conformation: np.ndarray | None


class Replicas:
    """`walkers` holds those of this rank, by their number. Ranks take a `block` of them in turn, and keep it."""

    def __init__(
        self,
        engine: Engine,
        start: Start,
        seeds: Sequence[np.random.SeedSequence],
        threads: int,
        ranks: Ranks,
        block: int,
    ) -> None:
        self.engine, self.ranks = engine, ranks
        own = [replica for replica in range(len(seeds)) if replica // block % ranks.size == ranks.rank]
        self.walkers = {replica: engine.walker(start(seeds[replica].spawn(1)[0]), seeds[replica]) for replica in own}
        self._pool = ThreadPoolExecutor(threads)

    def advance(self, tasks: Mapping[int, Task]) -> dict[int, Outcome]:
        """Do this rank's share of the tasks, beginning with the first. A group of lanes takes equal steps."""

        def advance(group: list[int]) -> dict[int, Outcome]:
            walkers: list[Any] = [self.walkers[replica] for replica in group]
            own = [tasks[replica] for replica in group]
            try:
                counts = self.engine.advance(walkers, own[0].steps, [task.condition for task in own])
                outcomes = [
                    Outcome(walker.energies(), row, walker.conformation() if task.conformation_wanted else None)
                    for walker, row, task in zip(walkers, counts, own, strict=True)
                ]
            except SimulationError as error:
                raise _failure(group[0], own[0], str(error)) from error
            for replica, task, outcome in zip(group, own, outcomes, strict=True):
                if not math.isfinite(outcome.terms.sum()):
                    raise _failure(replica, task, "the energy is not finite")
            return dict(zip(group, outcomes, strict=True))

        return merged(self._over_groups(advance, tasks))

    def warm_up(self, engine: Engine, molecule: Peptide, steps: int, temperature: float) -> None:
        """Advance every replica in another engine of the same molecule."""

        def advance(group: list[int]) -> None:
            guests = [engine.walker(molecule, np.random.SeedSequence(0)) for _ in group]
            for guest, replica in zip(guests, group, strict=True):
                guest.restore(self.walkers[replica].save())
            engine.advance(guests, steps, [temperature] * len(group))
            for guest, replica in zip(guests, group, strict=True):
                self.walkers[replica].restore(guest.save())

        self._over_groups(advance, self.walkers)

    def collect(self, ask: Callable[[Any], T], replicas: Sequence[int]) -> list[T]:
        """Something of each walker, on rank 0."""
        found = merged(self.ranks.collect({k: ask(self.walkers[k]) for k in replicas if k in self.walkers}))
        return [found[replica] for replica in replicas] if found else []

    def _over_groups(self, work: Callable[[list[int]], T], order: Iterable[int]) -> list[T]:
        own, lanes = [replica for replica in order if replica in self.walkers], self.engine.lanes
        groups = [own[first : first + lanes] for first in range(0, len(own), lanes)]
        return list((self._pool.map if len(groups) > 1 else map)(work, groups))


def merged(parts: Iterable[dict[int, T]]) -> dict[int, T]:
    return {key: value for part in parts for key, value in part.items()}


def _failure(replica: int, task: Task, cause: str) -> SimulationError:
    return SimulationError(f"Replica {replica}, at {temperature_of(task.condition):.1f} K, failed: {cause}")
