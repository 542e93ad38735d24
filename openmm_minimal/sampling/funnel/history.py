"""The samples that the sampler keeps while it learns, and their weights in any state."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.special import logsumexp, softmax

from ...analysis.statistics.mbar import Mbar
from ...core.mixture import Funnels, Landmarks, Mixture
from ...core.units import BOLTZMANN


class History:
    """Rows in the order of time. A row's state counts through the temperatures and then through some mixtures."""

    def __init__(self, landmarks: Landmarks) -> None:
        self._landmarks = landmarks
        no_rows = np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros((0, self._landmarks.width), np.float16)
        self._parts: list[tuple[np.ndarray, ...]] = [no_rows]

    def add(self, replicas: np.ndarray, states: np.ndarray, energies: np.ndarray, conformations: np.ndarray) -> None:
        """Half precision, good to 0.02 Å and 0.1 degrees, is enough for learning and keeps checkpoints small."""
        torsions, positions = self._landmarks.split(conformations[replicas])
        centred = (positions - positions.mean(axis=1, keepdims=True)).reshape(len(replicas), -1)
        rows = np.hstack([(torsions + np.pi) % (2 * np.pi) - np.pi, centred]).astype(np.float16)
        self._parts.append((replicas, states[replicas], energies[replicas], rows))

    def __len__(self) -> int:
        return sum(len(part[0]) for part in self._parts)

    def keep(self, rows: int, least_state: int = 0) -> None:
        """Only so many first rows, without those of the lower states."""
        columns = [column[:rows] for column in self.save()]
        self._parts = [tuple(column[columns[1] >= least_state] for column in columns)]

    def merge_rungs(self, first: int, paths: Sequence[Mixture], every: int) -> list[Mixture]:
        """The states from the `first` on are the rungs of the paths. Each path becomes one, with every n-th sample.

        Returns the paths with those weights under which a mixture would have given these samples. That keeps the
        states few, and lets a sample count as much as one of a mixture.
        """
        replicas, states, energies, conformations = self.save()
        merged, kept, weighted, start = states.copy(), states < first, [], first
        for number, path in enumerate(paths):
            rows = np.flatnonzero((states >= start) & (states < start + len(path.funnel)))
            biases = path.funnels.biases(*self._landmarks.split(conformations[rows].astype(np.float32)))
            potentials = path.rung_potentials(energies[rows], biases)
            log_sums = logsumexp(_log_weights(potentials, states[rows] - start) - potentials, axis=1)
            weighted.append(replace(path, log_weights=log_sums[0] - log_sums))
            merged[rows], start = first + number, start + len(path.funnel)
            kept[rows[np.argsort(states[rows], kind="stable")][every - 1 :: every]] = True
        self._parts = [tuple(column[kept] for column in (replicas, merged, energies, conformations))]
        return weighted

    def save(self) -> list[np.ndarray]:
        return [np.concatenate(column) for column in zip(*self._parts, strict=True)]

    def restore(self, columns: Any) -> None:
        self._parts = [tuple(map(np.array, columns))]

    def reweighted(self, temperatures: np.ndarray, funnels: Funnels | None, mixtures: Sequence[Mixture]) -> "Evidence":
        replicas, states, energies, conformations = self.save()
        torsions, positions = self._landmarks.split(conformations.astype(np.float32))
        biases = funnels.biases(torsions, positions) if funnels else np.zeros((0, len(energies)))
        potentials = [
            *np.outer(1 / (BOLTZMANN * temperatures), energies),
            *(mixture.reduced_potentials(energies, biases) for mixture in mixtures),
        ]
        log_weights = _log_weights(np.array(potentials), states)
        return Evidence(self._landmarks, temperatures, replicas, energies, torsions, positions, biases, log_weights)


def _log_weights(potentials: np.ndarray, states: np.ndarray) -> np.ndarray:
    """Rounding keeps the last digits, which depend on the threads of the linear algebra, out of all that follows."""
    log_weights = Mbar(potentials, states).log_weights
    return (log_weights - log_weights[0]).round(3)


@dataclass(frozen=True, eq=False)
class Evidence:
    """In a state with the reduced potential u, a row has the weight exp(log_weights - u)."""

    landmarks: Landmarks
    temperatures: np.ndarray
    replicas: np.ndarray
    energies: np.ndarray
    torsions: np.ndarray
    positions: np.ndarray
    biases: np.ndarray  # (funnels, rows)
    log_weights: np.ndarray

    @cached_property
    def weights(self) -> np.ndarray:
        """As (temperatures, rows)."""
        return softmax(self.log_weights - np.outer(1 / (BOLTZMANN * self.temperatures), self.energies), axis=1)

    @cached_property
    def cold_weights(self) -> np.ndarray:
        """Half at the lowest temperature, and half over the lower half of the ladder."""
        return (self.weights[0] + self.weights[: (len(self.weights) + 1) // 2].mean(axis=0)) / 2

    @cached_property
    def sides(self) -> np.ndarray:
        return self.positions[:, self.landmarks.sides]

    def population(self, members: np.ndarray) -> float:
        """The highest at any temperature."""
        return float(self.weights[:, members].sum(axis=1).max())
