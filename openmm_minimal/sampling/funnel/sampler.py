"""Replica exchange between the temperatures and one biased state."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.mixture import Landmarks
from ...core.states import Condition
from ..exchange import ReplicaExchange
from ..settings import Settings
from .learning import FROZEN, PERIOD, PLAIN, WATCHING, Learner, learning_intervals

# The moves that a replica makes in ten steps of the run: in the colder and in the hotter half of the temperatures, and
# in the biased state. A move costs more than in plain exchange, so that a step takes about as long.
_PLAIN_EFFORTS, _LEARNING_EFFORTS, _FROZEN_EFFORTS = (10, 10, 0), (1, 1, 8), (2, 1, 8)
_LONGEST_CHAIN, _FEWEST_TEMPERATURES, _LEAST_LENGTH = 30, 6, 1.5
_SWEEPS = 4  # of trials between the temperatures and the biased state, at each update


def efforts_in(stage: str, temperatures: int) -> np.ndarray:
    """For each temperature, and then for the biased state."""
    efforts = {WATCHING: _PLAIN_EFFORTS, PLAIN: _PLAIN_EFFORTS, FROZEN: _FROZEN_EFFORTS}.get(stage, _LEARNING_EFFORTS)
    return np.repeat(efforts, [temperatures - temperatures // 2, temperatures // 2, 1])


def is_worthwhile(settings: Settings, residues: int) -> bool:
    """Whether a run is of the kind for which funnels are made, and goes on well beyond their learning."""
    count = len(settings.temperatures)
    learning = learning_intervals(residues, count) * settings.exchange_interval
    return residues <= _LONGEST_CHAIN and count >= _FEWEST_TEMPERATURES and settings.steps >= _LEAST_LENGTH * learning


class FunnelExchange(ReplicaExchange):
    """One replica is at each temperature, as in plain exchange. As many again sample the biased state.

    Replicas with the conformations x and y trade the states i and j with the probability
    min(1, exp[u_i(x) + u_j(y) - u_i(y) - u_j(x)]), where u is the reduced potential. That keeps each temperature's
    Boltzmann distribution whatever the biased state is, so a poor bias costs time and not accuracy.
    """

    name = "funnel"
    biased = True
    slowest_pace = PERIOD

    def __init__(self, settings: Settings, seed: np.random.SeedSequence, landmarks: Landmarks) -> None:
        super().__init__(settings, seed)
        count = len(self.temperatures)
        self.rungs = np.append(self.rungs, np.full(count, count))
        self.reset_counters()
        self.adapted_at: int | None = 0
        self._landmarks, self._interval = landmarks, settings.exchange_interval
        self._learner = Learner(self.temperatures, landmarks, settings.exchange_interval)
        self._conformations, self._potentials = np.zeros((2 * count, landmarks.width)), np.zeros(2 * count)

    def reset_counters(self) -> None:
        super().reset_counters()
        self.biased_trades = np.zeros(2, np.int64)  # attempted and accepted

    @property
    def _is_plain(self) -> bool:
        return self._learner.stage in (WATCHING, PLAIN)

    @property
    def _is_further(self) -> np.ndarray:
        return self.rungs == len(self.temperatures)

    def conditions(self) -> Sequence[Condition]:
        temperatures = self.temperatures[np.minimum(self.rungs, len(self.temperatures) - 1)].tolist()
        if self._is_plain:
            return temperatures
        learner, places = self._learner, (np.cumsum(self._is_further) - 1).tolist()
        return [
            learner.state_of(place) if is_further else learner.state_at(temperature)
            for temperature, is_further, place in zip(temperatures, self._is_further, places, strict=True)
        ]

    def pace(self) -> int:
        return self._learner.pace

    def moves(self, start: int, stop: int) -> np.ndarray:
        efforts = efforts_in(self._learner.stage, len(self.temperatures))[self.rungs]
        return efforts * stop // 10 - efforts * start // 10

    def wants_conformations(self, step: int) -> bool:
        return not self._is_plain or (step % self._interval == 0 and self._learner.records_next())

    def observe(self, energies: np.ndarray, conformations: np.ndarray) -> None:
        self._conformations = conformations
        if mixture := self._learner.mixture:
            biases = mixture.funnels.biases(*self._landmarks.split(conformations))
            self._potentials = mixture.reduced_potentials(energies, biases)

    def biased_potentials(self) -> np.ndarray | None:
        return self._potentials if self._learner.stage == FROZEN else None

    def filed_under(self, energies: np.ndarray) -> np.ndarray:
        return self.rungs if self._learner.stage == FROZEN else np.where(self._is_further, -1, self.rungs)

    def update(self, step: int, energies: np.ndarray) -> None:
        learner, sampled = self._learner, self.rungs.copy()
        for _ in range(_SWEEPS if learner.mixture else 1):
            super().update(step, energies)
            if learner.mixture:
                self._trade_with_biased_state(energies)
        if learner.is_learning:
            learner.update(sampled, energies, self._conformations, self.random)
            self.adapted_at = 0 if self._is_plain else step + 1 if learner.stage == FROZEN else None
            if learner.stage == FROZEN:
                self.reset_counters()

    def _trade_with_biased_state(self, energies: np.ndarray) -> None:
        """Each temperature's replica meets one of the further replicas, drawn at random."""
        count = len(self.temperatures)
        replica_on = np.argsort(self.rungs, kind="stable")
        own, further = replica_on[:count], self.random.permutation(replica_on[count:])
        accepted = self.log_ratios(own, further, energies) > -self.random.standard_exponential(count)
        self.rungs[own[accepted]], self.rungs[further[accepted]] = count, np.flatnonzero(accepted)
        self.biased_trades += count, accepted.sum()

    def log_ratios(self, own: np.ndarray, further: np.ndarray, energies: np.ndarray) -> np.ndarray:
        """For the replica at each temperature and its partner."""
        return self.betas * (energies[own] - energies[further]) + self._potentials[further] - self._potentials[own]

    def statistics(self) -> dict[str, Any]:
        mixture, (attempted, accepted) = self._learner.mixture, self.biased_trades.tolist()
        funnels = None
        if mixture and self._learner.stage == FROZEN:
            funnels = {
                "count": len(np.unique(mixture.funnel)) - 1,
                "rungs": len(mixture.funnel),
                "exchange_acceptance": accepted / attempted if attempted else None,
            }
        return super().statistics() | {"adapted_at": self.adapted_at, "funnels": funnels}

    def save(self) -> dict[str, Any]:
        return super().save() | {"learner": self._learner.save()}

    def restore(self, state: dict[str, Any]) -> None:
        super().restore(state)
        self._learner.restore(state["learner"])
