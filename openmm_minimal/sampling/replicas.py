"""A run's walkers, spread over ranks and threads. Each has its own random stream, so that changes no result."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

import numpy as np

from ..core.errors import SimulationError
from ..core.multicanonical import Condition, temperature_of
from ..core.ranks import Ranks
from ..engines.protocol import Engine
from ..molecule.peptide import Peptide

T = TypeVar("T")

# Gives a replica its first conformation, from a seed.
Start = Callable[[np.random.SeedSequence], Peptide]


class Replicas:
    """`walkers` holds those of this rank, by their number. A replica stays on its rank for the whole of a job."""

    def __init__(
        self, engine: Engine, start: Start, seeds: Sequence[np.random.SeedSequence], threads: int, ranks: Ranks
    ) -> None:
        self.engine, self.ranks, self.count = engine, ranks, len(seeds)
        own = [replica for replica in range(self.count) if replica // engine.lanes % ranks.size == ranks.rank]
        self.walkers = {replica: engine.walker(start(seeds[replica].spawn(1)[0]), seeds[replica]) for replica in own}
        self._pool = ThreadPoolExecutor(threads)

    def advance(self, order: Iterable[int], steps: int, conditions: Sequence[Condition]) -> dict[int, np.ndarray]:
        """Advance this rank's share of the replicas in `order`. Returns a row for each: its terms, then its counts."""

        def advance(group: list[int]) -> dict[int, np.ndarray]:
            walkers = [self.walkers[replica] for replica in group]
            try:
                counts = self.engine.advance(walkers, steps, [conditions[replica] for replica in group])
                rows = [np.append(walker.energies(), row) for walker, row in zip(walkers, counts, strict=True)]
            except SimulationError as error:
                raise _failure(group[0], conditions, str(error)) from error
            for replica, row in zip(group, rows, strict=True):
                if not np.isfinite(row.sum()):
                    raise _failure(replica, conditions, "the energy is not finite")
            return dict(zip(group, rows, strict=True))

        return merged(self._over_groups(advance, order))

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


def _failure(replica: int, conditions: Sequence[Condition], cause: str) -> SimulationError:
    return SimulationError(f"Replica {replica}, at {temperature_of(conditions[replica]):.1f} K, failed: {cause}")
