"""The loop that advances walkers under a sampler and writes what they do."""

import time
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from typing import Any

import numpy as np

from ..errors import SimulationError
from ..molecule.peptide import Peptide
from ..storage import RunWriter, Sample
from ..walkers import Engine
from . import create_sampler
from .settings import Settings

# Gives a replica its first conformation, from a seed.
Start = Callable[[np.random.SeedSequence], Peptide]

_CHECKPOINT_SECONDS = 20


class Simulation:
    """Replicas under one sampler. Every replica has its own random stream, so threads do not affect the result."""

    def __init__(self, engine: Engine, settings: Settings, start: Start, threads: int) -> None:
        self.engine, self.settings, self.step = engine, settings, 0
        self._threads = min(threads, settings.replicas)
        sampler_seed, *seeds = np.random.SeedSequence(settings.seed).spawn(settings.replicas + 1)
        self.sampler = create_sampler(settings, sampler_seed)
        self.walkers = [engine.walker(start(seed.spawn(1)[0]), seed) for seed in seeds]
        self._counts = np.zeros((len(settings.temperatures), 2, len(engine.moves)), np.int64)

    def warm_up(self, engine: Engine, molecule: Peptide, steps: int, temperature: float) -> None:
        """Before the run, advance every replica in another engine of the same molecule."""

        def advance(group: list[int]) -> None:
            guests = [engine.walker(molecule, np.random.SeedSequence(0)) for _ in group]
            for guest, replica in zip(guests, group, strict=True):
                guest.restore(self.walkers[replica].save())
            engine.advance(guests, steps, [temperature] * len(group))
            for guest, replica in zip(guests, group, strict=True):
                self.walkers[replica].restore(guest.save())

        with ThreadPoolExecutor(self._threads) as pool:
            list(pool.map(advance, self._groups(list(range(len(self.walkers))))))

    def _groups(self, replicas: list[int]) -> list[list[int]]:
        return [replicas[first : first + self.engine.lanes] for first in range(0, len(replicas), self.engine.lanes)]

    def run(self, writer: RunWriter, progress: Callable[[int], Any], sample_start: bool = False) -> None:
        """Go on until `settings.steps`. `progress` is told of each batch of steps."""
        settings = self.settings
        if sample_start:
            writer.record(self._samples(np.array([walker.energies() for walker in self.walkers])))
        writer.commit(self.save())
        saved = time.monotonic()
        with ThreadPoolExecutor(self._threads) as pool:
            while self.step < settings.steps:
                intervals = (settings.exchange_interval, settings.sample_interval, settings.steps)
                steps = min(interval - self.step % interval for interval in intervals)
                energies = self._advance(pool, steps)
                if self.step % settings.sample_interval == 0:
                    writer.record(self._samples(energies))
                if self.step % settings.exchange_interval == 0:
                    self.sampler.update(self.step, energies.sum(axis=1))
                if self.step == settings.steps or time.monotonic() - saved > _CHECKPOINT_SECONDS:
                    writer.commit(self.save())
                    saved = time.monotonic()
                progress(steps)

    def save(self) -> dict[str, Any]:
        moves = {
            name: {"attempted": self._counts[:, 0, move].tolist(), "accepted": self._counts[:, 1, move].tolist()}
            for move, name in enumerate(self.engine.moves)
        }
        return {
            "step": self.step,
            "statistics": {"moves": moves, **self.sampler.statistics()},
            "sampler": self.sampler.save(),
            "walkers": [walker.save() for walker in self.walkers],
        }

    def _advance(self, pool: Executor, steps: int) -> np.ndarray:
        """Advance all replicas, and return their energy terms."""
        rungs, temperatures = self.sampler.rungs, self.sampler.temperatures

        def advance(group: list[int]) -> list[tuple[np.ndarray, np.ndarray]]:
            walkers, replica = [self.walkers[replica] for replica in group], group[0]
            try:
                counts = self.engine.advance(walkers, steps, temperatures[rungs[group]].tolist())
                energies = [walker.energies() for walker in walkers]
                for replica, terms in zip(group, energies, strict=True):  # noqa: B007
                    if not np.isfinite(terms.sum()):
                        raise SimulationError("the energy is not finite")
            except SimulationError as error:
                raise SimulationError(
                    f"Replica {replica}, at {temperatures[rungs[replica]]:.1f} K, failed between steps {self.step} and "
                    f"{self.step + steps}: {error}. The run directory keeps the last good checkpoint."
                ) from error
            return list(zip(counts, energies, strict=True))

        # Cold replicas are compact and therefore slow. Starting them first keeps all threads busy to the end.
        order = np.argsort(rungs, kind="stable").tolist()
        results = dict(zip(order, sum(pool.map(advance, self._groups(order)), []), strict=True))
        for replica, (counts, _) in results.items():
            self._counts[rungs[replica]] += counts
        self.step += steps
        return np.array([results[replica][1] for replica in range(len(rungs))])

    def _samples(self, energies: np.ndarray) -> list[Sample]:
        return [
            Sample(self.step, replica, int(self.sampler.rungs[replica]), energies[replica], walker.positions())
            for replica, walker in enumerate(self.walkers)
        ]
