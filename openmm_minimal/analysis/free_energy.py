"""Free energies F = -kT ln P over one or two observables, in kJ/mol above the lowest cell."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter

from ..units import BOLTZMANN
from .ensemble import Ensemble
from .estimate import Estimate
from .peak import peak_position

_BINS = 40
_TAIL = 5e-4


class Landscape(NamedTuple):
    """F on a grid, NaN in empty cells. `axes` holds the bins' centres, and `minimum` a position, by observable."""

    temperature: float
    axes: dict[str, np.ndarray]
    free_energy: Estimate
    minimum: dict[str, Estimate]


def landscape(ensemble: Ensemble, observables: dict[str, np.ndarray], temperature: float) -> Landscape | None:
    """None if an observable does not vary."""
    weights = ensemble.weights(temperature)
    edges = {name: _edges(values, weights) for name, values in observables.items()}
    if not all(np.diff(bounds).min() > 0 for bounds in edges.values()):
        return None
    shape = (_BINS,) * len(observables)
    bins = np.array([np.digitize(values, edges[name]) - 1 for name, values in observables.items()])
    inside = ((bins >= 0) & (bins < _BINS)).all(axis=0)
    cells = np.where(inside, np.ravel_multi_index(tuple(bins), shape, mode="clip"), -1)
    found = ensemble.probabilities(cells, _BINS ** len(shape), temperature)
    probability = found.replicates.reshape(-1, *shape)

    axes = {name: (bounds[:-1] + bounds[1:]) / 2 for name, bounds in edges.items()}
    modes = found.derive([_mode(list(axes.values()), replicate) for replicate in probability])
    relative = np.where(probability > 0, probability, np.nan) / probability[0].max()
    free_energy = found.derive(-BOLTZMANN * temperature * np.log(relative))
    return Landscape(temperature, axes, free_energy, {name: modes[i] for i, name in enumerate(axes)})


def _edges(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Bins over all but the far tails, with a margin so that no mode lies in an outer bin."""
    low, high = np.quantile(values.astype(float), [_TAIL, 1 - _TAIL], weights=weights, method="inverted_cdf")
    margin = 0.04 * (high - low)
    return np.linspace(low - margin, high + margin, _BINS + 1)


def _mode(axes: list[np.ndarray], probability: np.ndarray) -> list[float]:
    """The most probable point after smoothing over one bin, so that it marks a basin and not a lucky cell."""
    smooth = gaussian_filter(probability, 1.0, mode="constant")
    top = np.unravel_index(smooth.argmax(), smooth.shape)
    return [peak_position(axis, np.moveaxis(smooth, i, -1)[top[:i] + top[i + 1 :]]) for i, axis in enumerate(axes)]
