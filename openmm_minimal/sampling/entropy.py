"""Entropy sampling: one weight exp(-S(E)) under which all energies of a range of temperatures are equally likely."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.special import logsumexp, softmax

from ..core.multicanonical import Multicanonical
from ..core.states import Condition
from .base import LadderSampler
from .settings import Settings

_FIRST_STAGE = 40  # updates; each later stage is twice as long as the one before
_LEAST_STAGES, _MOST_STAGES = 5, 7
_FLAT = 0.6  # the lowest count over the mean, at which S may freeze
_KNOTS = 40
_LARGEST_CORRECTION = 2.0
_SLOPES = (0.1, 4.0)  # the least and the most, relative to 1/kT at the hot and at the cold end


class EntropySampling(LadderSampler):
    """The replicas share S, and refine it in stages of doubling length by Berg's recursion until it freezes.

    The first stage is at the ladder's temperatures, and gives the first dS/dE = 1/kT. Beyond the mean energies of
    the ladder's ends the weight stays Boltzmann's, so that no replica gets lost there.
    Any fixed S gives exact averages; a poor one only makes them noisy.
    """

    name = "entropy"
    multicanonical = True

    def __init__(self, settings: Settings, seed: np.random.SeedSequence) -> None:
        super().__init__(settings, seed)
        self.stage, self.updates, self.stage_began = 0, 0, 0
        self.adapted_at: int | None = None
        self.seen = np.zeros((_FIRST_STAGE << (_MOST_STAGES - 1), settings.replicas), np.float32)  # in this stage
        self.knots, self.histogram = np.arange(_KNOTS, dtype=float), np.zeros(_KNOTS)
        self.slopes, self.evidence = np.zeros(_KNOTS - 1), np.zeros(_KNOTS - 1)
        self.free_energies, self.ends = np.zeros(len(self.betas)), np.zeros(2)

    def conditions(self) -> Sequence[Condition]:
        return super().conditions() if self.stage == 0 else [self._weight()] * len(self.rungs)

    def filed_under(self, energies: np.ndarray) -> np.ndarray:
        """A temperature, drawn by how likely it makes the energy. Its frames are then close to canonical."""
        if self.stage == 0:
            return self.rungs
        below = self._chances(energies).cumsum(axis=1)[:, :-1] < self.random.random((len(energies), 1))
        return below.sum(axis=1)

    def update(self, step: int, energies: np.ndarray) -> None:
        if self.stage > 0:
            self.histogram += self._binned(energies)
            self.rungs = self._chances(energies).argmax(axis=1)
            self.count_trips(energies <= self.ends[0], energies >= self.ends[1])
        if self.adapted_at is None:
            self.seen[self.updates] = energies
            self.updates += 1
            if self.updates == _FIRST_STAGE << self.stage:
                self._next_stage(step)

    def statistics(self) -> dict[str, Any]:
        weight = self._weight()
        entropy = {
            "energies": weight.energies.tolist(),
            "entropies": weight.entropies.tolist(),
            "since": self.stage_began,
            "flatness": self._flatness(),
        }
        own = {"exchanges": None, "adapted_at": self.adapted_at, "entropy": entropy if self.stage else None}
        return super().statistics() | own

    def _weight(self) -> Multicanonical:
        inside = np.clip(self.slopes, _SLOPES[0] * self.betas[-1], _SLOPES[1] * self.betas[0])
        slopes = np.select([self.knots[1:] < self.ends[0], self.knots[:-1] > self.ends[1]], self.betas[[0, -1]], inside)
        slopes[[0, -1]] = self.betas[[0, -1]]  # these go on beyond the knots
        middle = float(np.sqrt(self.temperatures[0] * self.temperatures[-1]))
        return Multicanonical(self.knots, self._integral(slopes), middle)

    def _integral(self, slopes: np.ndarray) -> np.ndarray:
        return np.append(0, np.cumsum(slopes * np.diff(self.knots)))

    def _chances(self, energies: np.ndarray) -> np.ndarray:
        return softmax(self.free_energies - np.outer(energies, self.betas), axis=1)

    def _binned(self, energies: np.ndarray) -> np.ndarray:
        nearest = np.rint((energies - self.knots[0]) / (self.knots[1] - self.knots[0]))
        return np.bincount(nearest[(nearest >= 0) & (nearest < _KNOTS)].astype(int), minlength=_KNOTS)

    def _flatness(self) -> float | None:
        """Of the bins between the mean energies of the ladder's ends: the lowest count over the mean."""
        counts = self.histogram[(self.knots >= self.ends[0]) & (self.knots <= self.ends[1])]
        if counts.sum() == 0:
            return None
        # Merged bins keep the gaps of a discrete spectrum, and the noise of single bins, from counting.
        merged = [part.mean() for part in np.array_split(counts, np.clip(len(counts) // 3, 1, 8))]
        return float(min(merged) / np.mean(merged))

    def _next_stage(self, step: int) -> None:
        flat = (self._flatness() or 0) >= _FLAT
        if self.stage == 0:
            self._first_estimate(self.seen[self.updates // 2 : self.updates].astype(float))
        else:  # replicas first relax under a new S
            self._refine(self.seen[self.updates // 8 : self.updates].astype(float).ravel())
        self.stage += 1
        self.updates, self.stage_began, self.histogram = 0, step, np.zeros(_KNOTS)
        if self.stage >= (_LEAST_STAGES if flat else _MOST_STAGES):
            self.adapted_at = step
            self.reset_counters()

    def _first_estimate(self, energies: np.ndarray) -> None:
        means = np.sort([np.median(energies[:, self.rungs == rung]) for rung in range(len(self.betas))])
        self._span(energies.min(), means[-1])
        self.slopes = np.interp(self._midpoints(), means, self.betas)
        self.free_energies = np.append(0, np.cumsum(np.diff(self.betas) * (means[1:] + means[:-1]) / 2))
        self.ends = means[[0, -1]]

    def _refine(self, energies: np.ndarray) -> None:
        """The ratio of neighbouring counts corrects the slope between them, weighted against all earlier stages."""
        used, before = self._weight(), self._midpoints()
        self._span(min(self.knots[0], energies.min()), max(self.ends[1], np.quantile(energies, 0.99)))
        slopes = np.interp(self._midpoints(), before, self.slopes)
        earlier = np.interp(self._midpoints(), before, self.evidence, left=0, right=0)

        counts = self._binned(energies) + 1.0
        correction = np.clip(np.diff(np.log(counts)), -_LARGEST_CORRECTION, _LARGEST_CORRECTION)
        found = (np.diff(used.entropy(self.knots)) + correction) / np.diff(self.knots)
        evidence = 1 / (1 / counts[1:] + 1 / counts[:-1]) - 0.5  # none where both bins are empty
        self.evidence = earlier + evidence
        self.slopes = slopes + (found - slopes) * evidence / np.maximum(self.evidence, 1e-9)

        log_shares = self._integral(self.slopes) - np.outer(self.betas, self.knots)
        self.free_energies = -logsumexp(log_shares, axis=1)
        self.ends = softmax(log_shares[[0, -1]], axis=1) @ self.knots

    def _span(self, low: float, high: float) -> None:
        self.knots = np.linspace(low, max(high, low + 4 / self.betas[0]), _KNOTS)

    def _midpoints(self) -> np.ndarray:
        return (self.knots[1:] + self.knots[:-1]) / 2
