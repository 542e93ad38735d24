"""The stages in which the sampler learns its biased state.

1. Watching: plain replica exchange, until a basin proves slow. If none does, that is all that the run ever does.
2. Searching: the further replicas fold again and again, to find the basins that last.
3. Scouting: each basin gets a funnel, and the further replicas are led along its path and back.
4. Exploring: they sample the mixture that the scouting suggests, which gives the basins' populations. Stages 3 and 4
   are then repeated with better funnels for the populated basins, and once more if an important basin is new.
5. Frozen.
"""

import math
from dataclasses import asdict
from typing import Any

import numpy as np

from ...core.mixture import Funnels, Landmarks, Mixture
from .basins import Basin, basin_around, find_basins, is_slow, same_basin
from .fitting import fit_funnels
from .history import Evidence, History
from .rungs import SCOUTED_RUNGS, hot_temperature, scouting_rungs, single_rung, tuned_mixture
from .search import has_settled, search_rung

WATCHING, SEARCHING, SCOUTING, EXPLORING, FROZEN = "watching", "searching", "scouting", "exploring", "frozen"
PLAIN = "plain"

# The lengths below count periods, at whose ends samples are kept. A period is five exchange intervals for a chain of
# `_SHORT_CHAIN` residues, and grows with the root of the length.
PERIOD = 5
_SHORT_CHAIN = 20
_CLASHING_PERIODS = 10
_WATCHING_PERIODS, _MOST_LOOKS = 200, 5
_SEARCHING_PERIODS, _MELTING_PERIODS, _PERIODS_BETWEEN_MELTS = 900, 2, 10
_EXPLORING_PERIODS = 250
_LEAST_ROUNDS, _MOST_ROUNDS = 2, 3

_SCOUTING_TRIPS = 16  # at least so many in all, which is more than there are funnels
_MOST_FUNNELS = 8  # after the first round
_LEAST_POPULATION = 0.015  # of a basin that keeps its funnel
_IMPORTANT_POPULATION = 0.15  # of a new basin that is worth another round
_UNBIASED_SHARE_EXPLORING, _UNBIASED_SHARE_FROZEN = 0.25, 0.2


class Learner:
    """`mixture` is the biased state, from the exploring on. The further replicas are numbered from 0."""

    def __init__(self, temperatures: np.ndarray, landmarks: Landmarks, exchange_interval: int) -> None:
        self._temperatures, self._landmarks, self._exchange_interval = temperatures, landmarks, exchange_interval
        residues = np.count_nonzero(landmarks.names == "CA")
        self._period = PERIOD * max(1, round(math.sqrt(residues / _SHORT_CHAIN)))
        self.stage, self._intervals, self._rounds = WATCHING, 0, 0
        self.mixture: Mixture | None = None
        self._funnels: Funnels | None = None
        self._scouting: list[Mixture] = []
        self._centres = np.zeros((0, residues, 3), np.float32)
        self._search_rung, self._melted_at = 0, np.zeros(len(temperatures), int)
        self._history = History(landmarks)

    @property
    def is_learning(self) -> bool:
        return self.stage not in (FROZEN, PLAIN)

    @property
    def pace(self) -> int:
        """Exchange intervals between two updates. Within a mixture, a replica changes its rung without any."""
        return PERIOD if self.stage in (SEARCHING, EXPLORING, FROZEN) else 1

    @property
    def _periods(self) -> int:
        """Those that the stage has completed."""
        return self._intervals // self._period

    def records_next(self) -> bool:
        """Whether the next update keeps samples. Scouting keeps five of each rung."""
        between = self._period // PERIOD if self.stage == SCOUTING else self._period
        return self.is_learning and (self._intervals + self.pace) % between == 0

    def state_of(self, further: int) -> Mixture:
        assert self._funnels is not None
        if self.stage != SEARCHING:
            return self.mixture or self._scouting[self._scouting_place(further)]
        heat = (
            hot_temperature(self._temperatures) if self._is_melting(further) else self._temperatures[self._search_rung]
        )
        return single_rung(self._funnels, heat)

    def update(self, rungs: np.ndarray, energies: np.ndarray, conformations: np.ndarray) -> None:
        """`rungs` holds each replica's temperature, and one past those for the further replicas."""
        if self.records_next():
            states = self._kept_states(rungs)
            if (states >= 0).any():
                self._history.add(np.flatnonzero(states >= 0), states, energies, conformations)
        self._intervals += self.pace
        if self._intervals % self._period:
            return
        if self.stage == WATCHING and self._periods % _WATCHING_PERIODS == 0:
            self._look()
        elif self.stage == SEARCHING and self._periods == _SEARCHING_PERIODS:
            evidence = self._evidence()
            self._scout(find_basins(evidence, self._temperatures), evidence)
        elif self.stage == SEARCHING and self._periods % _PERIODS_BETWEEN_MELTS == 0:
            self._melt(np.flatnonzero(rungs == len(self._temperatures)))
        elif self.stage == SCOUTING and self._periods == 2 * SCOUTED_RUNGS * self._scouting_passes:
            self._explore()
        elif self.stage == EXPLORING and self._periods == _EXPLORING_PERIODS:
            self._review()

    def save(self) -> dict[str, Any]:
        mixture = self.mixture and {name: value for name, value in vars(self.mixture).items() if name != "funnels"}
        return {
            "stage": self.stage,
            "intervals": self._intervals,
            "rounds": self._rounds,
            "search_rung": self._search_rung,
            "melted_at": self._melted_at.copy(),
            "centres": self._centres,
            "funnels": self._funnels and asdict(self._funnels),
            "mixture": mixture,
            "history": self._history.save(),
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.stage, self._intervals, self._rounds = state["stage"], int(state["intervals"]), int(state["rounds"])
        self._search_rung, self._melted_at[:] = int(state["search_rung"]), state["melted_at"]
        self._centres, self.mixture = state["centres"], None
        self._history.restore(state["history"])
        if state["funnels"]:
            funnels = self._use(Funnels(**state["funnels"]))
            self.mixture = state["mixture"] and Mixture(funnels, **state["mixture"])
            self.state_of(0).check(self._landmarks)

    def _is_melting(self, further: int) -> bool:
        return bool(self._periods - self._melted_at[further] < _MELTING_PERIODS)

    @property
    def _scouting_passes(self) -> int:
        return math.ceil(_SCOUTING_TRIPS / len(self._temperatures))

    def _scouting_place(self, further: int) -> int:
        """Out along a funnel's path and back, with a period on each rung, and then along another's."""
        passes, rung = divmod(self._periods, 2 * SCOUTED_RUNGS)
        funnel = (passes * len(self._temperatures) + further) % len(self._centres)
        return funnel * SCOUTED_RUNGS + min(rung, 2 * SCOUTED_RUNGS - 1 - rung)

    def _kept_states(self, rungs: np.ndarray) -> np.ndarray:
        """Each replica's state as the history numbers them, or -1 if its sample is not kept."""
        count, states = len(self._temperatures), rungs.copy()
        numbers, further = range(count), rungs == count
        if self.stage == WATCHING:
            states[further | (self._periods < _CLASHING_PERIODS)] = -1
        elif self.stage == SEARCHING:
            states[further], states[~further] = [-1 if self._is_melting(k) else self._search_rung for k in numbers], -1
        elif self.stage == SCOUTING:
            states[further] = [count + self._scouting_place(k) for k in numbers]
            states[~further & ((self._intervals + 1) % self._period > 0)] = -1
        else:
            states[further] = count + len(self._scouting)
        return states

    def _evidence(self) -> Evidence:
        return self._history.reweighted(self._temperatures, [*self._scouting, *filter(None, [self.mixture])])

    def _look(self) -> None:
        evidence, moves_per_sample = self._evidence(), self._period * self._exchange_interval
        if any(
            is_slow(basin, evidence.replicas, moves_per_sample) for basin in find_basins(evidence, self._temperatures)
        ):
            self._use(fit_funnels([], evidence, self._temperatures))
            self._search_rung = search_rung(evidence, self._temperatures)
            self.stage, self._intervals = SEARCHING, 0
        elif self._periods == _MOST_LOOKS * _WATCHING_PERIODS:
            self._begin(PLAIN)

    def _melt(self, replicas: np.ndarray) -> None:
        counts = np.maximum(0, self._periods - self._melted_at - _MELTING_PERIODS)
        self._melted_at[[has_settled(alphas) for alphas in self._history.alphas_of(replicas, counts)]] = self._periods

    def _scout(self, basins: list[Basin], evidence: Evidence) -> None:
        if not basins:
            self._freeze({}, evidence)
            return
        self._use(fit_funnels(basins, evidence, self._temperatures))
        self._centres, self.mixture = np.array([basin.centre for basin in basins]), None
        self._rounds += 1
        self._begin(SCOUTING)

    def _explore(self) -> None:
        evidence = self._evidence()
        self._tune(self._funnelled(evidence), evidence, _UNBIASED_SHARE_EXPLORING)
        self.stage, self._intervals = EXPLORING, 0

    def _review(self) -> None:
        evidence = self._evidence()
        kept = {k: basin for k, basin in self._funnelled(evidence).items() if basin.population >= _LEAST_POPULATION}
        found = find_basins(evidence, self._temperatures)
        new = [basin for basin in found if not any(same_basin(basin, other) for other in kept.values())]
        incomplete = any(basin.population >= _IMPORTANT_POPULATION for basin in new)
        if self._rounds >= (_MOST_ROUNDS if incomplete else _LEAST_ROUNDS):
            self._freeze(kept, evidence)
            return
        candidates = [*kept.values(), *(basin for basin in new if basin.population >= _LEAST_POPULATION)]
        self._scout(sorted(candidates, key=lambda basin: -basin.population)[:_MOST_FUNNELS], evidence)

    def _freeze(self, basins: dict[int, Basin], evidence: Evidence) -> None:
        self._tune(basins, evidence, _UNBIASED_SHARE_FROZEN)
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
        self.stage, self._intervals = stage, 0
        self._history.clear()
