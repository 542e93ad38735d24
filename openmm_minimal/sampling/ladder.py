"""One repeat of a run: a sampler, and what its replicas have done."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..engines.protocol import Engine
from .base import Sampler
from .replicas import Outcome, Task


class Ladder:
    """`replicas` holds the numbers of its replicas among those of the run."""

    def __init__(self, sampler: Sampler, replicas: range, engine: Engine, exchange_interval: int) -> None:
        self.sampler, self.replicas, self.step = sampler, replicas, 0
        self.energies = np.zeros((len(replicas), len(engine.terms)))
        self._terms, self._moves, self._exchange_interval = engine.terms, engine.moves, exchange_interval
        self._counts = np.zeros(
            (len(sampler.temperatures) + 1, 2, len(engine.moves)), np.int64
        )  # the last for all other states

    @property
    def interval(self) -> int:
        return self._exchange_interval * self.sampler.pace()

    def next_update(self) -> int:
        return (self.step // self.interval + 1) * self.interval

    def tasks(self, stop: int) -> dict[int, Task]:
        """The longest come first, and of equal ones the cold, which are compact and slow. That keeps threads busy."""
        sampler = self.sampler
        moves, states, wanted = sampler.moves(self.step, stop), sampler.conditions(), sampler.wants_conformations(stop)
        order = np.lexsort((sampler.rungs, -moves)).tolist()
        return {self.replicas[k]: Task(int(moves[k]), states[k], wanted) for k in order if moves[k] or wanted}

    def take(self, outcomes: Mapping[int, Outcome], stop: int) -> None:
        """Of the tasks up to `stop`."""
        for k, replica in enumerate(self.replicas):
            if outcome := outcomes.get(replica):
                self.energies[k] = outcome.terms
                self._counts[min(self.sampler.rungs[k], len(self._counts) - 1)] += outcome.counts
        if self.sampler.wants_conformations(stop):
            conformations = np.array([outcomes[replica].conformation for replica in self.replicas])
            self.sampler.observe(self.energies.sum(axis=1), conformations)
        self.step = stop

    def update_if_due(self) -> None:
        if self.step % self.interval == 0:
            terms = dict(zip(self._terms, self.energies.T, strict=True))
            self.sampler.update_from_terms(self.step, self.energies.sum(axis=1), terms)

    def statistics(self) -> dict[str, Any]:
        attempted, accepted = self._counts[:-1].transpose(1, 2, 0).tolist()
        moves = {name: {"attempted": attempted[k], "accepted": accepted[k]} for k, name in enumerate(self._moves)}
        return {"moves": moves, **self.sampler.statistics()}

    def restore(self, step: int, sampler: dict[str, Any], statistics: dict[str, Any]) -> None:
        self.step = step
        self.sampler.restore(sampler)
        for move, name in enumerate(self._moves):
            counts = statistics["moves"][name]
            self._counts[:-1, 0, move], self._counts[:-1, 1, move] = counts["attempted"], counts["accepted"]


def pooled_statistics(repeats: list[dict[str, Any]]) -> dict[str, Any]:
    """Counts are summed, and the run has adapted when its last repeat has. The rest is only in `repeats`."""
    if len(repeats) == 1:
        return repeats[0]
    adapted = [own["adapted_at"] for own in repeats]
    summed = ("moves", "exchanges", "round_trips", "opening_exchanges")
    counts = {key: _summed([own[key] for own in repeats]) for key in summed if key in repeats[0]}
    return counts | {
        "adapted_at": None if None in adapted else max(adapted),
        "equilibrium": repeats[0]["equilibrium"],
        "repeats": repeats,
    }


def _summed(items: list[Any]) -> Any:
    if isinstance(items[0], dict):
        return {key: _summed([item[key] for item in items]) for key in items[0]}
    return None if items[0] is None else np.sum(items, axis=0).tolist()
