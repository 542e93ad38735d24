"""The stages in which the sampler learns its biased state.

1. Watching: plain replica exchange, until a basin proves slow. If none does, that is all that the run ever does.
2. Scouting: each basin gets a funnel, and the further replicas are led along its path and back.
3. Exploring: they sample the mixture that the scouting suggests. The basins are then found anew, with their
   populations in equilibrium, and stages 2 and 3 are repeated until no important basin is new.
4. Frozen.
"""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from ...core.mixture import Funnels, Landmarks, Mixture
from .basins import Basin, basin_around, find_basins, is_slow, same_basin
from .fitting import fit_funnels
from .history import Evidence, History
from .rungs import SCOUTED_RUNGS, scouting_rungs, tuned_mixture

WATCHING, SCOUTING, EXPLORING, FROZEN, PLAIN = "watching", "scouting", "exploring", "frozen", "plain"

# The lengths below count periods, at whose ends samples are kept. A period is five exchange intervals for up to
# `_SHORT_CHAIN` residues, and grows with the root of the length beyond.
PERIOD = 5
_SHORT_CHAIN = 20
_WATCHING_PERIODS, _MOST_LOOKS = 300, 4
_EXPLORING_PERIODS = 300
_LEAST_ROUNDS, _MOST_ROUNDS = 2, 4

_MOST_FUNNELS = 4
_LEAST_POPULATION = 0.05  # of a basin that keeps its funnel
_IMPORTANT_POPULATION = 0.15  # of a new basin that is worth another round
_UNBIASED_SHARE_EXPLORING, _UNBIASED_SHARE_FROZEN = 0.4, 0.2


class Learner:
    """`mixture` is the biased state, from the exploring on. `intervals` counts those that the stage has lasted."""

    def __init__(self, temperatures: np.ndarray, landmarks: Landmarks, exchange_interval: int) -> None:
        self._temperatures, self._landmarks, self._exchange_interval = temperatures, landmarks, exchange_interval
        residues = np.count_nonzero(landmarks.names == "CA")
        self._period = PERIOD * max(1, round(math.sqrt(residues / _SHORT_CHAIN)))
        self.stage, self.intervals, self.rounds = WATCHING, 0, 0
        self.mixture: Mixture | None = None
        self._funnels: Funnels | None = None
        self._scouting: list[Mixture] = []
        self._centres = np.zeros((0, residues, 3), np.float32)
        self._history = History(landmarks)

    @property
    def is_learning(self) -> bool:
        return self.stage not in (FROZEN, PLAIN)

    @property
    def pace(self) -> int:
        """Exchange intervals between two updates. Within a mixture, a replica changes its rung without any."""
        return PERIOD if self.mixture else 1

    def records_next(self) -> bool:
        """Whether the next update keeps samples."""
        return (
            self.is_learning
            and (self.intervals + self.pace) % (self._period // PERIOD if self.stage == SCOUTING else self._period) == 0
        )

    def state_of(self, scout: int) -> Mixture:
        """What the further replica of that number samples."""
        return self.mixture or self._scouting[self._scouting_place(scout)]

    def update(self, rungs: np.ndarray, energies: np.ndarray, conformations: np.ndarray) -> None:
        """`rungs` holds each replica's temperature, and one past those for the further replicas."""
        if self.records_next():
            self._record(rungs, energies, conformations)
        self.intervals += self.pace
        if self.stage == WATCHING and self.intervals % (_WATCHING_PERIODS * self._period) == 0:
            self._look()
        elif self.stage == SCOUTING and self.intervals == 2 * SCOUTED_RUNGS * self._period:
            self._explore()
        elif self.stage == EXPLORING and self.intervals == _EXPLORING_PERIODS * self._period:
            self._review()

    def save(self) -> dict[str, Any]:
        mixture = self.mixture and {name: value for name, value in vars(self.mixture).items() if name != "funnels"}
        return {
            "stage": self.stage,
            "intervals": self.intervals,
            "rounds": self.rounds,
            "centres": self._centres,
            "funnels": self._funnels and asdict(self._funnels),
            "mixture": mixture,
            "history": self._history.save(),
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.stage, self.intervals, self.rounds = state["stage"], int(state["intervals"]), int(state["rounds"])
        self._centres, self.mixture = state["centres"], None
        self._history.restore(state["history"])
        if state["funnels"]:
            funnels = self._use(Funnels(**state["funnels"]))
            self.mixture = state["mixture"] and Mixture(funnels, **state["mixture"])
            (self.mixture or self._scouting[0]).check(self._landmarks)

    def _scouting_place(self, scout: int) -> int:
        """Out along the funnel's path and back, a period on each rung."""
        rung = self.intervals // self._period
        return scout % len(self._centres) * SCOUTED_RUNGS + min(rung, 2 * SCOUTED_RUNGS - 1 - rung)

    def _record(self, rungs: np.ndarray, energies: np.ndarray, conformations: np.ndarray) -> None:
        count, states = len(self._temperatures), rungs.copy()
        further = np.flatnonzero(rungs == count)
        if self.stage == SCOUTING:
            states[further] = [count + self._scouting_place(scout) for scout in range(len(further))]
        else:
            states[further] = count + len(self._scouting)
        at_temperatures = (rungs < count) & ((self.intervals + self.pace) % self._period == 0)
        kept = at_temperatures | ((rungs == count) & (self.stage != WATCHING))
        if self.stage != WATCHING or self.intervals >= 10 * self._period:  # the first samples have clashes
            self._history.add(np.flatnonzero(kept), states, energies, conformations)

    def _evidence(self) -> Evidence:
        return self._history.reweighted(self._temperatures, [*self._scouting, *filter(None, [self.mixture])])

    def _look(self) -> None:
        evidence = self._evidence()
        basins = find_basins(evidence, self._temperatures)[:_MOST_FUNNELS]
        if any(is_slow(basin, evidence.replicas, self._period * self._exchange_interval) for basin in basins):
            self._scout(basins, evidence)
        elif self.intervals == _MOST_LOOKS * _WATCHING_PERIODS * self._period:
            self._begin(PLAIN)

    def _scout(self, basins: list[Basin], evidence: Evidence) -> None:
        basins = basins[: min(_MOST_FUNNELS, len(self._temperatures))]
        self._use(fit_funnels(basins, evidence, self._temperatures))
        self._centres, self.mixture = np.array([basin.centre for basin in basins]), None
        self.rounds += 1
        self._begin(SCOUTING)

    def _explore(self) -> None:
        evidence = self._evidence()
        self._tune(self._funnelled(evidence), evidence, _UNBIASED_SHARE_EXPLORING)
        self.stage, self.intervals = EXPLORING, 0

    def _review(self) -> None:
        evidence = self._evidence()
        basins, known = find_basins(evidence, self._temperatures), self._funnelled(evidence)
        new = [basin for basin in basins if not any(same_basin(basin, other) for other in known.values())]
        incomplete = any(basin.population >= _IMPORTANT_POPULATION for basin in new)
        if basins and (self.rounds < _LEAST_ROUNDS or (incomplete and self.rounds < _MOST_ROUNDS)):
            self._scout(basins, evidence)
            return
        kept = {funnel: basin for funnel, basin in known.items() if basin.population >= _LEAST_POPULATION}
        self._tune(kept, evidence, _UNBIASED_SHARE_FROZEN)
        self._begin(FROZEN)

    def _funnelled(self, evidence: Evidence) -> dict[int, Basin]:
        return {k: basin_around(centre, evidence, self._temperatures) for k, centre in enumerate(self._centres, 1)}

    def _tune(self, basins: dict[int, Basin], evidence: Evidence, unbiased_share: float) -> None:
        assert self._funnels is not None
        self.mixture = tuned_mixture(self._funnels, basins, evidence, self._temperatures, unbiased_share)

    def _use(self, funnels: Funnels) -> Funnels:
        self._funnels, self._scouting = funnels, scouting_rungs(funnels, self._temperatures)
        return funnels

    def _begin(self, stage: str) -> None:
        self.stage, self.intervals = stage, 0
        self._history.clear()
