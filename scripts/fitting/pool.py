"""The samples of one solution, reweighted to any parameters.

The energy is linear in the parameters, but for the rare bond between a cap and another cap or a side chain. So a frame
is kept as its energy, its derivatives and its quantities.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import softmax

from openmm_minimal.core.units import BOLTZMANN

from .parameters import PARAMETERS
from .quantities import HelixContent, Measurement, Melting, Quantity

_RARE = 1e-4  # added to both means of a ratio, in case a state has no sample
# Helix content forgets more slowly than a block lasts. This is its variance times the effective samples, from the
# scatter of peptides that differ in one residue.
_HELIX_VARIANCE = 2.0


@dataclass(frozen=True)
class Pool:
    """A frame's energy is `rest` + `derivatives` @ values[`used`], in kJ/mol."""

    used: np.ndarray
    derivatives: np.ndarray
    rest: np.ndarray
    log_weights: np.ndarray
    blocks: np.ndarray  # of time, to which the frames belong
    columns: dict[Quantity, np.ndarray]

    def weights(self, values: np.ndarray, temperature: float) -> np.ndarray:
        return softmax(self.log_weights - self._energies(values) / (BOLTZMANN * temperature))

    def predict(self, values: np.ndarray, measurement: Measurement) -> tuple[float, np.ndarray]:
        """The value and its gradient."""
        if isinstance(measurement.quantity, Melting):
            value, _, gradient = self._melting(values, measurement.temperature, measurement.quantity.span)
            return value, gradient
        value, changes = self._average(values, measurement)
        return value, self._gradient(changes, measurement.temperature)

    def sampling_error(self, values: np.ndarray, measurement: Measurement) -> float:
        """From blocks of time. A ratio is also uncertain by as much as one of its states has too few samples."""
        if isinstance(measurement.quantity, Melting):
            changes = self._melting(values, measurement.temperature, measurement.quantity.span)[1]
            return float(np.linalg.norm(np.bincount(self.blocks, changes)))
        variance = np.square(np.bincount(self.blocks, self._average(values, measurement)[1])).sum()
        weights, columns = self.weights(values, measurement.temperature), self.columns[measurement.quantity]
        if columns.shape[1] == 2:
            variance += weights @ weights / ((weights @ columns).min() + _RARE)
        if isinstance(measurement.quantity, HelixContent):
            variance = max(variance, _HELIX_VARIANCE * weights @ weights)
        return float(np.sqrt(variance))

    def _average(self, values: np.ndarray, measurement: Measurement) -> tuple[float, np.ndarray]:
        """And its derivatives by each frame's log weight."""
        weights, columns = self.weights(values, measurement.temperature), self.columns[measurement.quantity]
        means = weights @ columns
        changes = weights[:, None] * (columns - means)
        if len(means) == 1:
            return means[0], changes[:, 0]
        means = means + _RARE
        return np.log(means[0] / means[1]), changes @ ([1, -1] / means)

    def _melting(self, values: np.ndarray, temperature: float, span: float) -> tuple[float, np.ndarray, np.ndarray]:
        """The value, its derivatives by each frame's log weight, and its gradient."""
        energies, temperatures = self._energies(values), temperature + span * np.array([-1, 0, 1])
        weights = np.array([self.weights(values, own) for own in temperatures])
        means = weights @ energies
        below, above = np.diff(means)
        slopes = np.array([1 / below, -1 / below - 1 / above, 1 / above])
        changes = slopes[:, None] * weights * (energies - means[:, None])
        gradient = np.sum(list(map(self._gradient, changes, temperatures)), axis=0)
        gradient[self.used] += slopes @ weights @ self.derivatives  # the energies change too, not only their weights
        return np.log(above / below), changes.sum(axis=0), gradient

    def _energies(self, values: np.ndarray) -> np.ndarray:
        return self.rest + self.derivatives @ values[self.used]

    def log_effective_samples(self, values: np.ndarray, temperature: float) -> tuple[float, np.ndarray]:
        """The logarithm of Kish's number, and its gradient."""
        weights = self.weights(values, temperature)
        squares = weights @ weights
        return -np.log(squares), self._gradient(2 * (weights - weights**2 / squares), temperature)

    def _gradient(self, changes: np.ndarray, temperature: float) -> np.ndarray:
        """From the derivatives by each frame's log weight."""
        gradient = np.zeros(len(PARAMETERS))
        gradient[self.used] = -(changes @ self.derivatives) / (BOLTZMANN * temperature)
        return gradient
