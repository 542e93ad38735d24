"""What samplers have in common."""

import copy
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from ..core.states import Condition
from ..core.units import BOLTZMANN
from .settings import Settings


class Sampler:
    """Places replicas on a ladder of temperatures. Unless it asks, it sees only their energies.

    Public attributes, but for the random generator, are arrays or plain values, and go into checkpoints by themselves.
    """

    name: ClassVar[str]
    least_temperatures: ClassVar[int] = 1
    multicanonical: ClassVar[bool] = False
    biased: ClassVar[bool] = False  # whether it has as many replicas again, for a state beyond the temperatures
    slowest_pace: ClassVar[int] = 1  # the most that `pace` can be

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        self.temperatures = np.array(settings.temperatures)
        self.rungs = np.arange(settings.replicas) % len(self.temperatures)
        self.random = np.random.default_rng(seed)

    def conditions(self) -> Sequence[Condition]:
        """What each replica samples until the next update."""
        return self.temperatures[self.rungs].tolist()

    def pace(self) -> int:
        """How many exchange intervals pass between two updates."""
        return 1

    def moves(self, start: int, stop: int) -> np.ndarray:
        """How many moves or time steps each replica makes between two steps of the run."""
        return np.full(len(self.rungs), stop - start)

    def wants_conformations(self, step: int) -> bool:
        return False

    def observe(self, energies: np.ndarray, conformations: np.ndarray) -> None:
        """Called at the steps at which it wants them, before a sample or an update."""

    def biased_potentials(self) -> np.ndarray | None:
        """Once there is a fixed biased state, each replica's reduced potential in it."""
        return None

    def filed_under(self, energies: np.ndarray) -> np.ndarray:
        """The temperature in whose trajectory each replica's sample belongs.

        One past the temperatures is the biased state, and -1 means that no sample is kept.
        """
        return self.rungs

    def update(self, step: int, energies: np.ndarray) -> None:
        """Change `rungs`, the index of each replica's temperature, given each replica's total energy."""

    def update_from_terms(self, step: int, energies: np.ndarray, terms: Mapping[str, np.ndarray]) -> None:
        """For a sampler that needs each term of those energies."""
        self.update(step, energies)

    def statistics(self) -> dict[str, Any]:
        return {"exchanges": None, "round_trips": None, "adapted_at": 0, "equilibrium": True}

    def save(self) -> dict[str, Any]:
        return copy.deepcopy(self._public() | {"random": self.random.bit_generator.state})

    def restore(self, state: dict[str, Any]) -> None:
        self.random.bit_generator.state = state["random"]
        for name, own in self._public().items():
            if isinstance(own, np.ndarray):
                own[...] = state[name]
            elif name != "random":
                setattr(self, name, state[name])

    def _public(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}


class ConstantTemperature(Sampler):
    """Each replica stays at its own temperature."""

    name = "constant"


class LadderSampler(Sampler):
    """Moves replicas between neighbouring rungs. Counts those moves, and trips from cold to hot and back."""

    least_temperatures = 2
    _UNSTARTED, _RISING, _FALLING = range(3)

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        super().__init__(settings, seed)
        self.betas = 1 / (BOLTZMANN * self.temperatures)
        self.reset_counters()

    def reset_counters(self) -> None:
        self.attempted = np.zeros(len(self.betas) - 1, np.int64)
        self.accepted = np.zeros(len(self.betas) - 1, np.int64)
        self.heading = np.where(self.rungs == 0, self._RISING, self._UNSTARTED)
        self.round_trips = 0

    def metropolis(self, pair: int, log_ratio: float) -> bool:
        """Decide a move between the rungs `pair` and `pair + 1`. A NaN is a rejection."""
        accepted = bool(log_ratio > -self.random.standard_exponential())
        self.attempted[pair] += 1
        self.accepted[pair] += accepted
        return accepted

    def count_round_trips(self) -> None:
        self.count_trips(self.rungs == 0, self.rungs == len(self.betas) - 1)

    def count_trips(self, coldest: np.ndarray, hottest: np.ndarray) -> None:
        self.round_trips += int(np.count_nonzero(coldest & (self.heading == self._FALLING)))
        self.heading[coldest] = self._RISING
        self.heading[hottest & (self.heading == self._RISING)] = self._FALLING

    def statistics(self) -> dict[str, Any]:
        exchanges = {"attempted": self.attempted.tolist(), "accepted": self.accepted.tolist()}
        return super().statistics() | {"exchanges": exchanges, "round_trips": self.round_trips}
