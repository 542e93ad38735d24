"""Simulated tempering, with weights that are found automatically and then frozen."""

from typing import Any

import numpy as np

from .base import LadderSampler
from .settings import Settings

_FIRST_STAGE = 40  # updates; each later stage is twice as long as the one before
_LEAST_STAGES, _MOST_STAGES = 4, 7
_SETTLED = 0.3  # the largest change of weights, relative to each other, at which they may freeze
_LEAST_OVERLAP = 0.02


class SimulatedTempering(LadderSampler):
    """Each replica on its own steps to a neighbouring rung, with probability min(1, exp[dg - E dbeta]).

    For any fixed weights g that samples the Boltzmann distribution on every rung; with g = beta F all rungs are visited
    equally. The replicas share one set of weights, which they estimate in stages of doubling length until it settles.
    Only samples after `adapted_at` are in equilibrium, and the counters start there.
    """

    name = "tempering"

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        super().__init__(settings, seed)
        self.weights = np.zeros(len(self.betas))
        self.mean_energies = np.zeros(len(self.betas))
        self.adapted_at: int | None = None
        self.stage = 0
        self._begin_stage()

    def update(self, step: int, energies: np.ndarray) -> None:
        if self.adapted_at is None:
            self._adapt(step, energies)
        if self.stage == 0:  # without weights, every replica would go to one end of the ladder
            return
        for replica, energy in enumerate(energies):
            old = self.rungs[replica]
            new = old + (1 if self.random.random() < 0.5 else -1)
            if 0 <= new < len(self.betas) and self.metropolis(min(old, new), self._log_ratio(old, new, energy)):
                self.rungs[replica] = new
        self.count_round_trips()

    def statistics(self) -> dict[str, Any]:
        return super().statistics() | {"adapted_at": self.adapted_at, "weights": self.weights.tolist()}

    def _log_ratio(self, old: Any, new: Any, energy: Any) -> Any:
        return self.weights[new] - self.weights[old] - (self.betas[new] - self.betas[old]) * energy

    def _begin_stage(self) -> None:
        self.updates = 0
        # For each rung: visits, and the sums of the energy and of the chances to step down and up.
        self.sums = np.zeros((len(self.betas), 4))

    def _adapt(self, step: int, energies: np.ndarray) -> None:
        self.updates += 1
        length = _FIRST_STAGE << self.stage
        if self.updates > length // 4:  # the replicas first relax, from their starts or under the new weights
            neighbours = np.clip(self.rungs + np.array([[-1], [1]]), 0, len(self.betas) - 1)
            chances = np.exp(np.minimum(0, self._log_ratio(self.rungs, neighbours, energies)))
            np.add.at(self.sums, self.rungs, np.column_stack([np.ones(len(energies)), energies, *chances]))
        if self.updates < length:
            return
        before, self.weights = self.weights, self._estimate_weights()
        self.stage += 1
        settled = self.sums[:, 0].min() > 0 and np.ptp(self.weights - before) < _SETTLED
        if self.stage >= (_LEAST_STAGES if settled else _MOST_STAGES):
            self.adapted_at = step
            self.reset_counters()
        self._begin_stage()

    def _estimate_weights(self) -> np.ndarray:
        """By the ratio of acceptances, which is exact; where moves are too rare, by integrating E over beta."""
        visits = self.sums[:, 0]
        energy, down, up = (self.sums[:, 1:] / np.maximum(visits, 1)[:, None]).T
        self.mean_energies = np.where(visits > 0, energy, self.mean_energies)
        steps = np.diff(self.betas) * (self.mean_energies[1:] + self.mean_energies[:-1]) / 2
        overlap = np.minimum(up[:-1], down[1:]) > _LEAST_OVERLAP
        steps[overlap] = np.diff(self.weights)[overlap] + np.log(down[1:][overlap] / up[:-1][overlap])
        return np.concatenate([[0], np.cumsum(steps)])
