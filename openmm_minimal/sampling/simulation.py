"""The loop that advances replicas under a sampler and writes what they do."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from ..core.errors import InputError, SimulationError
from ..core.ranks import Ranks
from ..engines.protocol import Engine
from ..storage import RunWriter, Sample
from . import create_sampler
from .replicas import Replicas, Start, merged
from .settings import Settings
from .stopping import Stopper

# Says which of some samples have reached the goal, so that their replicas can stop.
Finish = Callable[[list[Sample]], np.ndarray]

_CHECKPOINT_SECONDS = 20


class Simulation:
    """Every rank runs the same sampler on the same energies, so an exchange passes nothing else.

    Only rank 0 has a writer. Coordinates travel to it when a sample is due.
    """

    def __init__(self, engine: Engine, settings: Settings, start: Start, threads: int, ranks: Ranks) -> None:
        self.engine, self.settings, self.ranks, self.step = engine, settings, ranks, 0
        sampler_seed, *seeds = np.random.SeedSequence(settings.seed).spawn(settings.replicas + 1)
        self.sampler = create_sampler(settings, sampler_seed)
        if self.sampler.multicanonical and not engine.multicanonical:
            raise InputError(
                f"The sampler {settings.sampler} needs Monte Carlo in the compiled engine. Use replica-exchange here."
            )
        self.replicas = Replicas(engine, start, seeds, threads, ranks)
        self.finish: Finish | None = None
        self._active = np.ones(settings.replicas, bool)
        self._energies = np.zeros((settings.replicas, len(engine.terms)))
        self._counts = np.zeros((len(settings.temperatures), 2, len(engine.moves)), np.int64)

    def begin(self, writer: RunWriter | None, sample: bool) -> None:
        """Write the first checkpoint, with or without a sample of the starting conformations."""
        if sample:
            own = {replica: walker.energies() for replica, walker in self.replicas.walkers.items()}
            for replica, terms in merged(self.ranks.share(own)).items():
                self._energies[replica] = terms
            self._sample(writer)
        self._commit(writer)

    def run(self, writer: RunWriter | None, progress: Callable[[int], Any], stopper: Stopper) -> int:
        """Go on until `settings.steps`, and return 0, or else the stopper's reason. Both leave a checkpoint."""
        settings, saved, reason = self.settings, time.monotonic(), 0
        while self.step < settings.steps and not reason:
            intervals = (settings.exchange_interval, settings.sample_interval)
            steps = min(interval - self.step % interval for interval in intervals)
            if self.step + steps > settings.steps:
                progress(self._last_stretch(writer))
                break
            self._advance(steps)
            reason, due = self._agree(stopper.reason(), time.monotonic() - saved > _CHECKPOINT_SECONDS)
            if self.step % settings.sample_interval == 0:
                self._sample(writer)
            if self.step % settings.exchange_interval == 0:
                self.sampler.update(self.step, self._energies.sum(axis=1))
            if not self._active.any():
                self.step = settings.steps
            if reason or due or self.step == settings.steps:
                self._commit(writer)
                saved = time.monotonic()
            progress(steps)
        return reason if self.step < settings.steps else 0

    def _last_stretch(self, writer: RunWriter | None) -> int:
        """Steps that end between two intervals. A longer run would not pause there, so resuming does them again."""
        self._commit(writer)
        steps = self.settings.steps - self.step
        self._advance(steps)
        if self.step < self.settings.sample_interval:  # so that the shortest run has a result
            self._sample(writer)
        if writer:
            writer.commit_provisionally(self._progress())
        return steps

    def save(self) -> dict[str, Any]:
        """Complete on rank 0."""
        walkers = self.replicas.collect(lambda walker: walker.save(), range(self.settings.replicas))
        return self._progress() | {"sampler": self.sampler.save(), "active": self._active.copy(), "walkers": walkers}

    def restore(self, state: dict[str, Any]) -> None:
        self.step, self._active[:] = int(state["step"]), state["active"]
        self.sampler.restore(state["sampler"])
        for move, name in enumerate(self.engine.moves):
            counts = state["statistics"]["moves"][name]
            self._counts[:, 0, move], self._counts[:, 1, move] = counts["attempted"], counts["accepted"]
        for replica, walker in self.replicas.walkers.items():
            walker.restore(state["walkers"][replica])

    def _progress(self) -> dict[str, Any]:
        moves = {
            name: {"attempted": self._counts[:, 0, move].tolist(), "accepted": self._counts[:, 1, move].tolist()}
            for move, name in enumerate(self.engine.moves)
        }
        return {"step": self.step, "statistics": {"moves": moves, **self.sampler.statistics()}}

    def _advance(self, steps: int) -> None:
        rungs, terms = self.sampler.rungs, len(self.engine.terms)
        # Cold replicas are compact and therefore slow. Starting them first keeps all threads busy to the end.
        order = [replica for replica in np.argsort(rungs, kind="stable").tolist() if self._active[replica]]
        try:
            own = self.replicas.advance(order, steps, self.sampler.conditions())
        except SimulationError as error:
            raise SimulationError(
                f"{error}, between steps {self.step} and {self.step + steps}. "
                "The run directory keeps the last good checkpoint."
            ) from error
        for replica, row in merged(self.ranks.share(own)).items():
            self._energies[replica] = row[:terms]
            self._counts[rungs[replica]] += row[terms:].reshape(2, -1).astype(np.int64)
        self.step += steps

    def _agree(self, reason: int, due: bool) -> tuple[int, bool]:
        """Clocks and signals differ between ranks, and all must stop and save at the same step."""
        reasons, dues = zip(*self.ranks.share((reason, due)), strict=True)
        return max(reasons, key=abs), any(dues)

    def _sample(self, writer: RunWriter | None) -> None:
        active, rungs = np.flatnonzero(self._active).tolist(), self.sampler.filed_under(self._energies.sum(axis=1))
        positions = self.replicas.collect(lambda walker: walker.positions(), active)
        samples = [
            Sample(self.step, replica, int(rungs[replica]), self._energies[replica].copy(), xyz)
            for replica, xyz in zip(active, positions, strict=False)
        ]
        if writer:
            writer.record(samples)
        if self.finish and active:
            self._active[active] = ~self.ranks.from_first(self.finish(samples) if samples else None)

    def _commit(self, writer: RunWriter | None) -> None:
        state = self.save()
        if writer:
            writer.commit(state)
