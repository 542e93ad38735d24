"""The samples that the sampler keeps while it learns, and their weights in any state."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.special import softmax

from ...analysis.statistics.mbar import Mbar
from ...core.mixture import Landmarks, Mixture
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

    def thin(self, first: int, every: int) -> None:
        """From the `first` row on, keep only each replica's every n-th."""
        columns = self.save()
        kept = np.arange(len(self)) < first
        for replica in np.unique(columns[0]):
            kept[first + np.flatnonzero(columns[0][first:] == replica)[::-1][::every]] = True
        self._parts = [tuple(column[kept] for column in columns)]

    def insert_states(self, first: int, count: int) -> None:
        """Renumber the states from the `first` on, to make room for so many."""
        replicas, states, *rest = self.save()
        self._parts = [(replicas, states + count * (states >= first), *rest)]

    def save(self) -> list[np.ndarray]:
        return [np.concatenate(column) for column in zip(*self._parts, strict=True)]

    def restore(self, columns: Any) -> None:
        self._parts = [tuple(map(np.array, columns))]

    def reweighted(self, temperatures: np.ndarray, mixtures: Sequence[Mixture]) -> "Evidence":
        replicas, states, energies, conformations = self.save()
        torsions, positions = self._landmarks.split(conformations.astype(np.float32))
        potentials = list(np.outer(1 / (BOLTZMANN * temperatures), energies))
        if mixtures:
            biases = mixtures[0].funnels.biases(torsions, positions)
            potentials += [mixture.reduced_potentials(energies, biases) for mixture in mixtures]
        log_weights = Mbar(np.array(potentials), states).log_weights
        # Rounding keeps the last digits, which depend on the threads of the linear algebra, out of all that follows.
        log_weights = (log_weights - log_weights[0]).round(3)
        return Evidence(self._landmarks, replicas, energies, torsions, positions, log_weights)


class Evidence(NamedTuple):
    """In a state with the reduced potential u, a row has the weight exp(log_weights - u)."""

    landmarks: Landmarks
    replicas: np.ndarray
    energies: np.ndarray
    torsions: np.ndarray
    positions: np.ndarray
    log_weights: np.ndarray

    def weights(self, temperature: float) -> np.ndarray:
        return softmax(self.log_weights - self.energies / (BOLTZMANN * temperature))

    @property
    def sides(self) -> np.ndarray:
        return self.positions[:, self.landmarks.sides]
