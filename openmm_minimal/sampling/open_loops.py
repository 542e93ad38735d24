"""Replica exchange whose ladder goes on above the temperatures, to rungs on which the disulfides open."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..core.states import Condition, Weakened
from ..core.units import BOLTZMANN
from ..terms.disulfides import DISULFIDE
from .base import LadderSampler
from .settings import Settings

# Stored runs go on with the values below, so a change of one needs a record in the run.
# The moves that a replica makes in ten steps of the run: at a temperature, and above them. Disulfides need more rungs
# and dearer moves than a ring alone, so they get fewer.
_RING_EFFORTS, _DISULFIDE_EFFORTS = (8, 3), (4, 2)
_HOTTEST, _LEAST_HEATING = 800.0, 1.1  # the last rung's kelvin, and its least ratio to the highest temperature
_WEAKEST = 3e-4  # the weight of the disulfides on that rung, which lets their sulfurs part by about 1 nm
_LOOSENING = 1.15  # an exponent that shortens the first steps in ln weight, on which the torsions give way too

_HEAT_CAPACITY = 3.0  # of a hot chain, in k for each residue
_SPACING = 1.45  # between rungs, in standard deviations of the difference of their reduced potentials


def opening_rungs(temperatures: Sequence[float], residues: int, disulfides: int) -> int:
    """So many rungs let about a third of the exchanges succeed. A disulfide has three springs."""
    heating = _HEAT_CAPACITY * residues * math.log(_hottest(temperatures) / max(temperatures)) ** 2
    return math.ceil(math.sqrt(heating + 1.2 * disulfides * math.log(_WEAKEST) ** 2) / _SPACING)


def _hottest(temperatures: Sequence[float]) -> float:
    return max(_HOTTEST, _LEAST_HEATING * max(temperatures))


class OpenLoopExchange(LadderSampler):
    """From rung to rung above the temperatures, the heat rises and the weight of the term `disulfide` falls.

    At the top a chain can pass through its loops, and it comes down with them closed in any threading. A ring stays
    closed, and only meets the heat. Neighbours trade rungs with the probability min(1, exp[u_i(x) + u_j(y) - u_i(y) -
    u_j(x)]), where u is the reduced potential. Only the samples at the temperatures are kept.
    """

    name = "open-loops"
    least_temperatures = 1

    def __init__(self, settings: Settings, seed: np.random.SeedSequence, terms: Sequence[str]) -> None:
        super().__init__(settings, seed)
        top, places = self.temperatures[-1], np.arange(1, settings.opening_replicas + 1) / settings.opening_replicas
        self._heats = np.append(self.temperatures, top * (_hottest(settings.temperatures) / top) ** places)
        self._weights = np.append(np.ones(len(self.temperatures)), _WEAKEST ** (places**_LOOSENING))
        self._has_disulfides = DISULFIDE in terms
        self.betas, self.rungs, self.parity = 1 / (BOLTZMANN * self._heats), np.arange(len(self._heats)), 0
        self.reset_counters()

    def conditions(self) -> Sequence[Condition]:
        states = zip(self._heats[self.rungs].tolist(), self._weights[self.rungs].tolist(), strict=True)
        return [Weakened(heat, DISULFIDE, weight) if self._has_disulfides else heat for heat, weight in states]

    def moves(self, start: int, stop: int) -> np.ndarray:
        """At least one, so that every replica reports its energy."""
        efforts = _DISULFIDE_EFFORTS if self._has_disulfides else _RING_EFFORTS
        kept, above = (max(1, effort * stop // 10 - effort * start // 10) for effort in efforts)
        return np.where(self.rungs < len(self.temperatures), kept, above)

    def filed_under(self, energies: np.ndarray) -> np.ndarray:
        return np.where(self.rungs < len(self.temperatures), self.rungs, -1)

    def update_from_terms(self, step: int, energies: np.ndarray, terms: Mapping[str, np.ndarray]) -> None:
        potentials = self.reduced_potentials(energies, terms.get(DISULFIDE, np.zeros(len(energies))))
        replica_on = np.argsort(self.rungs)
        for pair in range(self.parity, len(self.betas) - 1, 2):
            cold, hot = replica_on[pair], replica_on[pair + 1]
            gains = potentials[pair] - potentials[pair + 1]
            if self.metropolis(pair, gains[cold] - gains[hot]):
                self.rungs[cold], self.rungs[hot] = pair + 1, pair
        self.parity = (self.parity + 1) % min(2, len(self.betas) - 1)
        self.count_round_trips()

    def reduced_potentials(self, energies: np.ndarray, disulfides: np.ndarray) -> np.ndarray:
        """As (rungs, replicas)."""
        return self.betas[:, None] * (energies - disulfides + self._weights[:, None] * disulfides)

    def statistics(self) -> dict[str, Any]:
        """`exchanges` are those between the temperatures, and a round trip goes to the last rung."""
        pairs, counts = len(self.temperatures) - 1, {"attempted": self.attempted, "accepted": self.accepted}
        return super().statistics() | {
            "exchanges": {name: own[:pairs].tolist() for name, own in counts.items()} if pairs else None,
            "opening_exchanges": {name: own[pairs:].tolist() for name, own in counts.items()},
        }
