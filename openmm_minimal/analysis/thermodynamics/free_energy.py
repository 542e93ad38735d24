"""Free energies F = -kT ln P over one or two observables, in kJ/mol above the lowest cell."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter

from ...core.units import BOLTZMANN
from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate
from ..statistics.peak import peak_position
from .modes import mode_regions

_BINS = 40
_TAIL = 5e-4


class Minimum(NamedTuple):
    """A local minimum's position by observable, and its height above the deepest."""

    position: dict[str, Estimate]
    height: Estimate


class Landscape(NamedTuple):
    """F on a grid, NaN in empty cells. `axes` holds the bins' centres, and `minimum` a position, by observable.

    The errors of `minimum` cover the chance that another basin is the deepest. Those of `minima` stay within a basin.
    """

    temperature: float
    axes: dict[str, np.ndarray]
    free_energy: Estimate
    minimum: dict[str, Estimate]
    minima: list[Minimum]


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
    histogram = ensemble.probabilities(cells, _BINS ** len(shape), temperature)
    probability = histogram.replicates.reshape(-1, *shape)

    axes = {name: (bounds[:-1] + bounds[1:]) / 2 for name, bounds in edges.items()}
    relative = np.where(probability > 0, probability, np.nan) / probability[0].max()
    free_energy = histogram.derive(-BOLTZMANN * temperature * np.log(relative))
    # Smoothing over one bin makes a minimum mark a basin and not a lucky cell.
    smooth = histogram.derive([gaussian_filter(replicate, 1.0, mode="constant") for replicate in probability])
    deepest = _position(axes, smooth, np.ones(shape, bool))
    return Landscape(temperature, axes, free_energy, deepest, _local_minima(axes, smooth, temperature))


def _edges(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Bins over all but the far tails, with a margin so that no mode lies in an outer bin."""
    low, high = np.quantile(values.astype(float), [_TAIL, 1 - _TAIL], weights=weights, method="inverted_cdf")
    margin = 0.04 * (high - low)
    return np.linspace(low - margin, high + margin, _BINS + 1)


def _local_minima(axes: dict[str, np.ndarray], probability: Estimate, temperature: float) -> list[Minimum]:
    regions = list(mode_regions(probability.value))
    peaks = np.array([probability.replicates[:, region].max(axis=1) for region in regions])
    heights = BOLTZMANN * temperature * np.log(peaks[0] / np.where(peaks > 0, peaks, np.nan))
    return [
        Minimum(_position(axes, probability, region), probability.derive(height))
        for region, height in zip(regions, heights, strict=True)
    ]


def _position(axes: dict[str, np.ndarray], probability: Estimate, region: np.ndarray) -> dict[str, Estimate]:
    modes = probability.derive([_mode(list(axes.values()), row, region) for row in probability.replicates])
    return {name: modes[i] for i, name in enumerate(axes)}


def _mode(axes: list[np.ndarray], probability: np.ndarray, region: np.ndarray) -> list[float]:
    """The most probable point of the region, between the centres of the cells."""
    top = np.unravel_index(np.where(region, probability, -1).argmax(), probability.shape)
    near = [slice(max(index - 1, 0), index + 2) for index in map(int, top)]
    lines = [np.moveaxis(probability, i, -1)[top[:i] + top[i + 1 :]] for i in range(len(axes))]
    return [peak_position(axis[part], line[part]) for axis, line, part in zip(axes, lines, near, strict=True)]
