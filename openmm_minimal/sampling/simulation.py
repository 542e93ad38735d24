"""The loop that advances replicas under a sampler and writes what they do."""

import math
import time
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from ..core.errors import SimulationError
from ..core.ranks import Ranks
from ..engines.protocol import Engine
from ..storage import RunWriter, Sample
from . import SAMPLERS, create_sampler, replicas_per_repeat
from .ladder import Ladder, pooled_statistics
from .replicas import Replicas, Start, merged
from .settings import Settings
from .stopping import Stopper

# Says which of some samples have reached the goal, so that their replicas can stop.
Finish = Callable[[list[Sample]], np.ndarray]

T = TypeVar("T")

_CHECKPOINT_SECONDS = 20


class Simulation:
    """Only rank 0 has a writer. Coordinates travel to it when a sample is due.

    If the repeats divide evenly among the ranks, each rank has whole ladders and exchanges pass nothing between ranks.
    Otherwise every rank runs every sampler on the same energies.
    """

    def __init__(self, engine: Engine, settings: Settings, start: Start, threads: int, ranks: Ranks) -> None:
        self.engine, self.settings, self.ranks, self.step = engine, settings, ranks, 0
        size = replicas_per_repeat(settings)
        whole = engine.lanes == 1 and settings.repeats % ranks.size == 0
        self._peers = Ranks() if whole else ranks
        self.ladders: dict[int, Ladder] = {}
        root, seeds = np.random.SeedSequence(settings.seed), []
        for repeat in range(settings.repeats):
            sampler_seed, *own_seeds = root.spawn(size + 1)
            seeds += own_seeds
            if not whole or repeat % ranks.size == ranks.rank:
                sampler, numbers = create_sampler(settings, sampler_seed, engine), range(len(seeds) - size, len(seeds))
                self.ladders[repeat] = Ladder(sampler, numbers, engine, settings.exchange_interval)
        share = math.ceil(len(seeds) / ranks.size)  # or an engine that packs would leave all replicas to one rank
        self.replicas = Replicas(engine, start, seeds, threads, ranks, size if whole else min(engine.lanes, share))
        self.finish: Finish | None = None
        self._active = np.ones(len(seeds), bool)

    def begin(self, writer: RunWriter | None, sample: bool) -> None:
        """Write the first checkpoint, with or without a sample of the starting conformations."""
        if sample:
            own = {replica: walker.energies() for replica, walker in self.replicas.walkers.items()}
            energies = merged(self._peers.share(own))
            for ladder in self.ladders.values():
                ladder.energies[:] = [energies[replica] for replica in ladder.replicas]
            self._sample(writer)
        self._commit(writer)

    def run(self, writer: RunWriter | None, progress: Callable[[int], Any], stopper: Stopper) -> int:
        """Go on until `settings.steps`, and return 0, or else the stopper's reason. Both leave a checkpoint."""
        settings, saved, reason = self.settings, time.monotonic(), 0
        intervals = (settings.exchange_interval * SAMPLERS[settings.sampler].slowest_pace, settings.sample_interval)
        while self.step < settings.steps and not reason:
            steps = min(interval - self.step % interval for interval in intervals)
            if self.step + steps > settings.steps:
                progress(self._last_steps(writer))
                break
            self._advance(self.step + steps)
            reason, due = self._agree(stopper.reason(), time.monotonic() - saved > _CHECKPOINT_SECONDS)
            if self.step % settings.sample_interval == 0:
                self._sample(writer)
            for ladder in self.ladders.values():
                ladder.update_if_due()
            if not self._active.any():
                self.step = settings.steps
            if reason or due or self.step == settings.steps:
                self._commit(writer)
                saved = time.monotonic()
            progress(steps)
        return reason if self.step < settings.steps else 0

    def _last_steps(self, writer: RunWriter | None) -> int:
        """Steps that end between two intervals. A longer run would not pause there, so resuming does them again."""
        self._commit(writer)
        steps = self.settings.steps - self.step
        self._advance(self.settings.steps)
        if self.step < self.settings.sample_interval:  # so that the shortest run has a result
            self._sample(writer)
        progress = self._progress()
        if writer:
            writer.commit_provisionally(progress)
        return steps

    def save(self) -> dict[str, Any]:
        """Complete on rank 0, and empty on the others."""
        walkers = self.replicas.collect(lambda walker: walker.save(), range(len(self._active)))
        samplers, progress = self._from_ladders(lambda ladder: ladder.sampler.save()), self._progress()
        if not samplers:
            return {}
        return progress | {
            "sampler": samplers[0],
            "further_samplers": samplers[1:],
            "active": self._active.copy(),
            "walkers": walkers,
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.step, self._active[:] = int(state["step"]), state["active"]
        samplers = [state["sampler"], *state.get("further_samplers", [])]
        statistics = state["statistics"].get("repeats", [state["statistics"]])
        for repeat, ladder in self.ladders.items():
            ladder.restore(self.step, samplers[repeat], statistics[repeat])
        for replica, walker in self.replicas.walkers.items():
            walker.restore(state["walkers"][replica])

    def _progress(self) -> dict[str, Any]:
        statistics = self._from_ladders(Ladder.statistics)
        return {"step": self.step, "statistics": statistics and pooled_statistics(statistics)}

    def _from_ladders(self, ask: Callable[[Ladder], T]) -> list[T]:
        """Something of each ladder, on rank 0."""
        own = {repeat: ask(ladder) for repeat, ladder in self.ladders.items()}
        answers = merged(self.ranks.collect(own if self._peers.rank == 0 else {}))
        return [answers[repeat] for repeat in sorted(answers)]

    def _advance(self, stop: int) -> None:
        """With all updates before `stop`. A ladder pauses only for its own, so the other repeats cannot change it."""
        while self.step < stop:
            pause = min(stop, *(ladder.next_update() for ladder in self.ladders.values()))
            due = [ladder for ladder in self.ladders.values() if pause in (stop, ladder.next_update())]
            tasks = merged(ladder.tasks(pause) for ladder in due)
            try:
                own = self.replicas.advance({replica: task for replica, task in tasks.items() if self._active[replica]})
            except SimulationError as error:
                raise SimulationError(
                    f"{error}, between steps {self.step} and {pause}. The run directory keeps the last good checkpoint."
                ) from error
            outcomes, self.step = merged(self._peers.share(own)), pause
            for ladder in due:
                ladder.take(outcomes, pause)
                if pause < stop:
                    ladder.update_if_due()

    def _agree(self, reason: int, due: bool) -> tuple[int, bool]:
        """Clocks and signals differ between ranks, and all must stop and save at the same step."""
        reasons, dues = zip(*self.ranks.share((reason, due)), strict=True)
        return max(reasons, key=abs), any(dues)

    def _sample(self, writer: RunWriter | None) -> None:
        own = {}
        for ladder in self.ladders.values():
            filed, potentials = (
                ladder.sampler.filed_under(ladder.energies.sum(axis=1)),
                ladder.sampler.biased_potentials(),
            )
            for k, replica in enumerate(ladder.replicas):
                if filed[k] >= 0 and self._active[replica] and replica in self.replicas.walkers:
                    terms, positions = ladder.energies[k].copy(), self.replicas.walkers[replica].positions()
                    potential = None if potentials is None else float(potentials[k])
                    own[replica] = Sample(self.step, replica, int(filed[k]), terms, positions, potential)
        samples = [sample for _, sample in sorted(merged(self.ranks.collect(own)).items())]
        if writer:
            writer.record(samples)
        if self.finish and self._active.any():
            self._active[self._active] = ~self.ranks.from_first(self.finish(samples) if samples else None)

    def _commit(self, writer: RunWriter | None) -> None:
        state = self.save()
        if writer:
            writer.commit(state)
