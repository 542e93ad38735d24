"""Searches for folds: replicas stay near the melting temperature, and each is melted as soon as it has settled in one.

That is no equilibrium, but it wastes no time in a fold that is known or at a heat where none forms.
"""

import numpy as np

from ...analysis.structures.clustering import CoreRmsd
from .history import Evidence

# A replica has settled once most of its last samples resemble one of the latest.
_SETTLING_SAMPLES, _REFERENCE, _MOST = 60, -20, 0.7


def search_rung(evidence: Evidence, temperatures: np.ndarray) -> int:
    """The last temperature at which the mean energy is nearer to its cold value than to its hot one."""
    means = np.array([(evidence.weights(temperature) * evidence.energies).sum() for temperature in temperatures])
    return int(np.flatnonzero(means <= (means[0] + means[-1]) / 2).max(initial=0))


def has_settled(alphas: np.ndarray) -> bool:
    """From a replica's CA coordinates since it was last melted, as (samples, residues, 3)."""
    if len(alphas) < _SETTLING_SAMPLES:
        return False
    metric = CoreRmsd(alphas.shape[1])
    distances = metric.between(alphas[-_SETTLING_SAMPLES:], alphas[[_REFERENCE]])
    return bool((distances < metric.radius).mean() > _MOST)
