"""The stages in which the sampler learns its biased state.

1. Watching: plain replica exchange, until some basins prove slow. If none do, that is all that the run ever does.
2. Searching: the further replicas fold again and again, to find the basins that last.
3. Scouting: each of their folds gets a funnel, and the further replicas are led along its path and back.
4. Exploring: they sample the mixture that the scouting suggests, whose weights are corrected a few times. A populated
   fold that turns up meanwhile is scouted too.
5. Frozen.
"""

import math
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from ...core.mixture import Funnels, Landmarks, Mixture
from .basins import Basin, basins_around, find_basins, slow_population
from .choice import Targets, newcomers, worth_a_funnel
from .fitting import unbiased_funnel, with_funnels
from .folds import Fold, folds_of
from .history import Evidence, History
from .rungs import SCOUTED_RUNGS, scouting_path, single_rung, tuned_mixture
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
_SEARCHING_PERIODS = 900
_EXPLORING_PERIODS = 80  # with one set of weights
_TUNINGS, _LAST_TUNINGS = 6, 2  # how many sets there are, and how many of them follow the last scouting at least

_MOST_FINDS, _FIRST_FUNNELS, _MOST_NEWCOMERS = 80, 32, 8


def learning_intervals(residues: int, temperatures: int) -> int:
    """How many exchange intervals the learning takes, if no fold turns up late."""
    scouting = _scouting_periods(_FIRST_FUNNELS, temperatures)
    return _period(residues) * (_WATCHING_PERIODS + _SEARCHING_PERIODS + scouting + _TUNINGS * _EXPLORING_PERIODS)


def _period(residues: int) -> int:
    return PERIOD * max(1, round(math.sqrt(residues / _SHORT_CHAIN)))


def _scouting_periods(funnels: int, replicas: int) -> int:
    return 2 * SCOUTED_RUNGS * math.ceil(funnels / replicas)


class Learner:
    """`mixture` is the biased state, while it explores and once it is frozen. The further replicas count from 0."""

    def __init__(self, temperatures: np.ndarray, landmarks: Landmarks, exchange_interval: int) -> None:
        self._temperatures, self._landmarks, self._exchange_interval = temperatures, landmarks, exchange_interval
        self._period = _period(len(landmarks.alphas))
        self.stage, self._intervals = WATCHING, 0
        self._history, self._earlier_rows = History(landmarks), 0  # those from before this stage
        self._search = Search(temperatures, landmarks)
        self._funnels: Funnels | None = None
        self._targets = Targets.none(landmarks)
        self._scouted = self._tunings = 0  # how many funnels, and how many sets of weights
        self._mixtures: list[Mixture] = []  # all that the history has samples of, and last the present one
        self._scouting: list[Mixture] = []  # the paths of the other funnels
        self._single_rungs: dict[tuple[float, int, float], Mixture] = {}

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
        if self.mixture:
            return self.mixture
        path, rung = divmod(self._scouting_place(further), SCOUTED_RUNGS)
        own = self._scouting[path]
        return self._single_rung(own.temperatures[rung], own.funnel[rung], own.strengths[rung])

    def state_at(self, temperature: float) -> Mixture:
        """Without a bias, but with the moves of the mixtures."""
        return self._single_rung(temperature, 0, 0.0)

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
        elif self.stage == SCOUTING and self._periods == _scouting_periods(len(self._scouting), count):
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
            "targets": self._targets._asdict(),
            "scouted": self._scouted,
            "tunings": self._tunings,
            "mixtures": [{key: own for key, own in vars(one).items() if key != "funnels"} for one in self._mixtures],
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.stage, self._intervals = state["stage"], int(state["intervals"])
        self._targets, self._mixtures = Targets(**state["targets"]), []
        self._scouted, self._tunings = int(state["scouted"]), int(state["tunings"])
        self._history.restore(state["history"])
        self._earlier_rows = int(state["earlier_rows"])
        self._search.restore(state["search"])
        if state["funnels"]:
            funnels = self._use(Funnels(**state["funnels"]))
            self._mixtures = [Mixture(funnels, **own) for own in state["mixtures"]]
            self.state_of(0).check(self._landmarks)

    def _single_rung(self, *rung: Any) -> Mixture:
        """The same object each time, for which an engine can keep its tables."""
        assert self._funnels is not None
        if rung not in self._single_rungs:
            self._single_rungs[rung] = single_rung(self._funnels, *rung)
        return self._single_rungs[rung]

    def _scouting_place(self, further: int) -> int:
        """Out along a new funnel's path and back, with a period on each rung, and then along another's."""
        passes, rung = divmod(self._periods, 2 * SCOUTED_RUNGS)
        path = (passes * len(self._temperatures) + further) % len(self._scouting)
        return path * SCOUTED_RUNGS + min(rung, 2 * SCOUTED_RUNGS - 1 - rung)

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
            states[further] = [count + len(self._mixtures) + self._scouting_place(k) for k in range(count)]
        else:
            states[further] = count + len(self._mixtures) - 1
        return states

    def _evidence(self) -> Evidence:
        return self._history.reweighted(self._temperatures, self._funnels, self._mixtures)

    def _look(self) -> None:
        evidence, moves_per_sample = self._evidence(), self._period * self._exchange_interval
        least = _FIRST_SLOW_POPULATION if self._periods == _WATCHING_PERIODS else _SLOW_POPULATION
        if slow_population(find_basins(evidence), evidence.replicas, moves_per_sample) >= least:
            self._use(unbiased_funnel(evidence))
            self._search.begin(evidence)
            self._begin(SEARCHING)
        elif self._periods == _MOST_LOOKS * _WATCHING_PERIODS:
            self._begin(PLAIN)

    def _end_search(self) -> None:
        """Its samples show what the basins look like, but not their populations, so they are not kept.

        Nor are the cold ones of the watching. They lack the slow folds, which would count against those.
        """
        evidence = self._evidence()
        basins = [*basins_around(self._search.finds[:_MOST_FINDS], evidence), *find_basins(evidence)]
        self._history.keep(self._earlier_rows, min(self._search.rung + 2, len(self._temperatures) - 1))
        self._search = Search(self._temperatures, self._landmarks)
        if chosen := worth_a_funnel(_folds(basins, evidence), _FIRST_FUNNELS):
            self._scout(chosen, evidence)
        else:
            self._explore(self._evidence())

    def _scout(self, folds: list[Fold], evidence: Evidence) -> None:
        assert self._funnels is not None
        self._targets = self._targets.plus(folds)
        self._use(with_funnels(self._funnels, folds, evidence))
        self._begin(SCOUTING)

    def _end_scouting(self) -> None:
        first = len(self._temperatures) + len(self._mixtures)
        self._mixtures += self._history.merge_rungs(first, self._scouting, PERIOD)
        self._scouted, self._scouting = len(self._targets.energies), []
        self._explore(self._evidence())

    def _review(self) -> None:
        """The last scouting gives the commonest folds new funnels too, since there are now more samples to fit."""
        evidence, left = self._evidence(), _TUNINGS - _LAST_TUNINGS - self._tunings
        known = list(self._targets.backbones) if left else []
        if left >= 0 and (folds := newcomers(_folds(find_basins(evidence), evidence), known, _MOST_NEWCOMERS)):
            self._scout(folds, evidence)
        else:
            self._explore(evidence)

    def _explore(self, evidence: Evidence) -> None:
        assert self._funnels is not None
        self._mixtures.append(tuned_mixture(self._funnels, self._targets, evidence))
        self._tunings += 1
        self._begin(EXPLORING if self._tunings <= _TUNINGS else FROZEN)

    def _use(self, funnels: Funnels) -> Funnels:
        new = range(1 + self._scouted, len(funnels.torsion_bias))
        self._scouting = [scouting_path(funnels, funnel, self._temperatures) for funnel in new]
        self._funnels, self._single_rungs = funnels, {}
        self._mixtures = [replace(mixture, funnels=funnels) for mixture in self._mixtures]
        return funnels

    def _begin(self, stage: str) -> None:
        if stage in (FROZEN, PLAIN):
            self._history.keep(0)
            del self._mixtures[:-1]
        self.stage, self._intervals, self._earlier_rows = stage, 0, len(self._history)


def _folds(basins: list[Basin], evidence: Evidence) -> list[Fold]:
    return [fold for basin in basins for fold in folds_of(basin, evidence)]
