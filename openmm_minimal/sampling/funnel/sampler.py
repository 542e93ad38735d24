"""Replica exchange between the temperatures and one biased state."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.mixture import Landmarks
from ...core.states import Condition
from ..exchange import ReplicaExchange
from ..settings import Settings
from .learning import FROZEN, PERIOD, PLAIN, WATCHING, Learner

# Once there are funnels, the moves that a replica makes in ten steps of the run: at a temperature, and in the biased
# state. A move costs more there, so that a step takes about as long as in plain exchange.
EFFORTS = (2, 7)
_SWEEPS = 4  # of trials between the temperatures and the biased state, at each update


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
        states: list[Condition] = self.temperatures[np.minimum(self.rungs, len(self.temperatures) - 1)].tolist()
        for scout, replica in enumerate([] if self._is_plain else np.flatnonzero(self._is_further).tolist()):
            states[replica] = self._learner.state_of(scout)
        return states

    def pace(self) -> int:
        return self._learner.pace

    def moves(self, start: int, stop: int) -> np.ndarray:
        efforts = (10, 0) if self._is_plain else EFFORTS
        at_temperature, biased = (effort * stop // 10 - effort * start // 10 for effort in efforts)
        return np.where(self._is_further, biased, at_temperature)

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
            learner.update(sampled, energies, self._conformations)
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
