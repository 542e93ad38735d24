"""The microcanonical entropy S(E) / k: the logarithm of the density of states, up to a constant."""

from typing import NamedTuple

import numpy as np

from ..statistics.ensemble import Ensemble
from ..statistics.estimate import Estimate

_BINS = 50


class Entropy(NamedTuple):
    """At the centres of equal bins, NaN in empty ones, and zero in the fullest."""

    energy: np.ndarray
    entropy: Estimate


def microcanonical_entropy(ensemble: Ensemble, energy: np.ndarray) -> Entropy | None:
    """From the samples of any equilibrium sampler. None if the energy does not vary."""
    edges = np.linspace(energy.min(), np.quantile(energy, 0.9995), _BINS + 1)
    if not edges[-1] > edges[0]:
        return None
    cells = np.where(energy < edges[-1], np.digitize(energy, edges) - 1, -1)
    states = ensemble.log_states(cells, _BINS)
    fullest = np.bincount(cells[cells >= 0]).argmax()
    return Entropy((edges[1:] + edges[:-1]) / 2, states.derive(states.replicates - states.replicates[:, [fullest]]))
