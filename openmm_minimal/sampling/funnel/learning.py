"""The stages in which the sampler learns its biased state.

1. Watching: plain replica exchange, until some basins prove slow. If none do, that is all that the run ever does.
2. Searching: the further replicas fold again and again, to find the basins that last.
3. Scouting: each basin gets a funnel, and the further replicas are led along its path and back.
4. Exploring: they sample the mixture that the scouting suggests, whose weights are corrected a few times. A populated
   basin that turns up meanwhile is scouted too.
5. Frozen.
"""

import math
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from ...core.mixture import Funnels, Landmarks, Mixture
from .basins import Basin, basin_around, find_basins, slow_population, without_overlap
from .choice import newcomers, worth_a_funnel
from .fitting import unbiased_funnel, with_funnels
from .history import Evidence, History
from .rungs import SCOUTED_RUNGS, scouting_rungs, single_rung, tuned_mixture
from .search import Search

WATCHING, SEARCHING, SCOUTING, EXPLORING, FROZEN = "watching", "searching", "scouting", "exploring", "frozen"
PLAIN = "plain"

# The lengths below count periods, at whose ends samples are kept. A period is five exchange intervals for a chain of
# `_SHORT_CHAIN` residues, and grows with the root of the length.
PERIOD = 5
_SHORT_CHAIN = 20
_CLASHING_PERIODS = 10
_WATCHING_PERIODS, _MOST_LOOKS = 200, 5
# What slow basins must hold to pay for the learning. At the first look, one long visit to a rare fold can hold a tenth.
_FIRST_SLOW_POPULATION, _SLOW_POPULATION = 0.2, 0.1
_SEARCHING_PERIODS = 1100
_EXPLORING_PERIODS = 80  # with one set of weights
_TUNINGS, _LAST_TUNINGS = 6, 2  # how many sets there are, and how many of them follow the last scouting at least

_SCOUTING_TRIPS = 2  # along each funnel, at least
_MOST_FINDS, _FIRST_FUNNELS = 40, 12


def learning_intervals(residues: int, temperatures: int) -> int:
    """How many exchange intervals the learning takes, if no basin turns up late."""
    scouting = _scouting_periods(_FIRST_FUNNELS, temperatures)
    return _period(residues) * (_WATCHING_PERIODS + _SEARCHING_PERIODS + scouting + _TUNINGS * _EXPLORING_PERIODS)


def _period(residues: int) -> int:
    return PERIOD * max(1, round(math.sqrt(residues / _SHORT_CHAIN)))


def _scouting_periods(funnels: int, replicas: int) -> int:
    return 2 * SCOUTED_RUNGS * math.ceil(_SCOUTING_TRIPS * funnels / replicas)


class Learner:
    """`mixture` is the biased state, while it explores and once it is frozen. The further replicas count from 0."""

    def __init__(self, temperatures: np.ndarray, landmarks: Landmarks, exchange_interval: int) -> None:
        self._temperatures, self._landmarks, self._exchange_interval = temperatures, landmarks, exchange_interval
        self._period = _period(len(landmarks.alphas))
        self.stage, self._intervals = WATCHING, 0
        self._history, self._earlier_rows = History(landmarks), 0  # those from before this stage
        self._search = Search(temperatures, landmarks)
        self._funnels: Funnels | None = None
        self._centres, self._scouted = np.zeros((0, len(landmarks.alphas), 3), np.float32), 0
        self._scouting: list[Mixture] = []
        self._mixtures: list[Mixture] = []

    @property
    def mixture(self) -> Mixture | None:
        return self._mixtures[-1] if self.stage in (EXPLORING, FROZEN) else None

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
        if self.stage == SEARCHING:
            return self._search.state_of(further, self._funnels)
        return self.mixture or self._scouting[self._scouting_place(further)]

    def state_at(self, temperature: float) -> Mixture:
        """Without a bias, but with the moves of the mixtures."""
        assert self._funnels is not None
        return single_rung(self._funnels, temperature)

    def update(
        self, rungs: np.ndarray, energies: np.ndarray, conformations: np.ndarray, random: np.random.Generator
    ) -> None:
        """`rungs` holds each replica's temperature, and one past those for the further replicas."""
        count = len(self._temperatures)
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
            self._end_search()
        elif self.stage == SEARCHING:
            self._search.end_period(energies[rungs == count], conformations[rungs == count], random)
        elif self.stage == SCOUTING and self._periods == _scouting_periods(len(self._centres) - self._scouted, count):
            self._end_scouting()
        elif self.stage == EXPLORING and self._periods % _EXPLORING_PERIODS == 0:
            self._review()

    def save(self) -> dict[str, Any]:
        return {
            "stage": self.stage,
            "intervals": self._intervals,
            "history": self._history.save(),
            "earlier_rows": self._earlier_rows,
            "search": self._search.save(),
            "funnels": self._funnels and asdict(self._funnels),
            "centres": self._centres,
            "scouted": self._scouted,
            "mixtures": [{key: own for key, own in vars(one).items() if key != "funnels"} for one in self._mixtures],
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.stage, self._intervals = state["stage"], int(state["intervals"])
        self._centres, self._scouted, self._mixtures = state["centres"], int(state["scouted"]), []
        self._history.restore(state["history"])
        self._earlier_rows = int(state["earlier_rows"])
        self._search.restore(state["search"])
        if state["funnels"]:
            funnels = self._use(Funnels(**state["funnels"]))
            self._mixtures = [Mixture(funnels, **own) for own in state["mixtures"]]
            self.state_of(0).check(self._landmarks)

    def _scouting_place(self, further: int) -> int:
        """Out along a new funnel's path and back, with a period on each rung, and then along another's."""
        passes, rung = divmod(self._periods, 2 * SCOUTED_RUNGS)
        funnel = self._scouted + (passes * len(self._temperatures) + further) % (len(self._centres) - self._scouted)
        return funnel * SCOUTED_RUNGS + min(rung, 2 * SCOUTED_RUNGS - 1 - rung)

    def _kept_states(self, rungs: np.ndarray) -> np.ndarray:
        """Each replica's state as the history numbers them, or -1 if its sample is not kept.

        After the watching, the replicas at the temperatures move too little for their samples to count as new ones.
        """
        count = len(self._temperatures)
        states, further = np.full(len(rungs), -1), rungs == count
        if self.stage == WATCHING:
            return np.where(further | (self._periods < _CLASHING_PERIODS), states, rungs)
        if self.stage == SEARCHING:
            states[further] = [self._search.rung if self._search.is_free(k) else -1 for k in range(count)]
        elif self.stage == SCOUTING:
            states[further] = [count + self._scouting_place(k) for k in range(count)]
        else:
            states[further] = count + len(self._scouting) + len(self._mixtures) - 1
        return states

    def _evidence(self) -> Evidence:
        return self._history.reweighted(self._temperatures, [*self._scouting, *self._mixtures])

    def _look(self) -> None:
        evidence, moves_per_sample = self._evidence(), self._period * self._exchange_interval
        basins = find_basins(evidence, self._temperatures)
        least = _FIRST_SLOW_POPULATION if self._periods == _WATCHING_PERIODS else _SLOW_POPULATION
        if slow_population(basins, evidence.replicas, moves_per_sample) >= least:
            self._use(unbiased_funnel(evidence, self._temperatures))
            self._search.begin(evidence)
            self._begin(SEARCHING)
        elif self._periods == _MOST_LOOKS * _WATCHING_PERIODS:
            self._begin(PLAIN)

    def _end_search(self) -> None:
        """Its samples show what the basins look like, but not their populations, so they are not kept.

        Nor are the cold ones of the watching. They lack the slow folds, which would count against those.
        """
        evidence = self._evidence()
        finds = [basin_around(centre, evidence, self._temperatures) for centre in self._search.finds[:_MOST_FINDS]]
        basins = [*finds, *find_basins(evidence, self._temperatures)]
        self._history.keep(self._earlier_rows, min(self._search.rung + 2, len(self._temperatures) - 1))
        self._search = Search(self._temperatures, self._landmarks)
        if chosen := worth_a_funnel(basins, evidence, self._temperatures, _FIRST_FUNNELS):
            self._scout(chosen, evidence)
        else:
            self._explore(evidence)

    def _scout(self, basins: list[Basin], evidence: Evidence) -> None:
        assert self._funnels is not None
        self._history.insert_states(len(self._temperatures) + len(self._scouting), len(basins) * SCOUTED_RUNGS)
        self._use(with_funnels(self._funnels, basins, evidence, self._temperatures))
        self._centres = np.concatenate([self._centres, [basin.centre for basin in basins]])
        self._begin(SCOUTING)

    def _end_scouting(self) -> None:
        """Its samples are thinned. Else they would outweigh the better ones to come."""
        evidence, self._scouted = self._evidence(), len(self._centres)
        self._history.thin(self._earlier_rows, PERIOD)
        self._explore(evidence)

    def _review(self) -> None:
        assert self._funnels is not None
        evidence = self._evidence()
        if len(self._mixtures) <= _TUNINGS - _LAST_TUNINGS:
            known, found = self._funnelled(evidence), find_basins(evidence, self._temperatures)
            if basins := newcomers(found, known, self._funnels, evidence, self._temperatures):
                self._scout(basins, evidence)
                return
        self._explore(evidence)

    def _explore(self, evidence: Evidence) -> None:
        assert self._funnels is not None
        self._mixtures.append(tuned_mixture(self._funnels, self._funnelled(evidence), evidence, self._temperatures))
        self._begin(EXPLORING if len(self._mixtures) <= _TUNINGS else FROZEN)

    def _funnelled(self, evidence: Evidence) -> list[Basin]:
        basins = [basin_around(centre, evidence, self._temperatures) for centre in self._centres]
        return without_overlap(basins, evidence, self._temperatures)

    def _use(self, funnels: Funnels) -> Funnels:
        self._funnels, self._scouting = funnels, scouting_rungs(funnels, self._temperatures)
        self._mixtures = [replace(mixture, funnels=funnels) for mixture in self._mixtures]
        return funnels

    def _begin(self, stage: str) -> None:
        if stage in (FROZEN, PLAIN):
            self._history.keep(0)
            del self._mixtures[:-1]
        self.stage, self._intervals, self._earlier_rows = stage, 0, len(self._history)
