"""The basins in the sampler's early samples, and whether plain exchange is slow to enter and leave them."""

from typing import NamedTuple

import numpy as np

from ...analysis.statistics.ensemble import resampled
from ...analysis.structures.clustering import CoreRmsd, find_folds
from .history import Evidence

_DRAWS = 600
_WIDENING = 1.25  # of the radius of a cluster of CA atoms, for CB atoms
INNER = 0.6  # radii. So near to the centre, a chain hardly ever has another fold
# A chain has left a basin once it is so many radii from the centre.
_GONE = 1.6
# In moves: a basin is slow if visits to it last longer than the first, and begin more rarely than the second.
_LASTING_VISIT, _RARE_VISIT = 100_000, 1_000_000


class Basin(NamedTuple):
    """`distances` is each sample's from the centre, in radii. `population` is the highest at any temperature."""

    distances: np.ndarray
    population: float


def fold_metric(residues: int) -> CoreRmsd:
    """For the `sides` of the landmarks."""
    return CoreRmsd(residues, widening=_WIDENING)


def find_basins(evidence: Evidence) -> list[Basin]:
    drawn = resampled(evidence.cold_weights, _DRAWS)
    sides = evidence.sides[drawn > 0]
    return basins_around(sides[find_folds(sides, drawn[drawn > 0], widening=_WIDENING)], evidence)


def basins_around(centres: np.ndarray, evidence: Evidence) -> list[Basin]:
    return [Basin(own, evidence.population(own < 1)) for own in distances_from(centres, evidence)]


def distances_from(centres: np.ndarray, evidence: Evidence) -> np.ndarray:
    """In radii, as (centres, samples)."""
    if not len(centres):
        return np.zeros((0, len(evidence.energies)))
    metric = fold_metric(centres.shape[1])
    return metric.between(evidence.sides, centres).T / metric.radius


def slow_population(basins: list[Basin], replicas: np.ndarray, moves_per_sample: int) -> float:
    return sum(basin.population for basin in basins if _is_slow(basin, replicas, moves_per_sample))


def _is_slow(basin: Basin, replicas: np.ndarray, moves_per_sample: int) -> bool:
    visits = inside = 0
    for replica in np.unique(replicas):
        distances = basin.distances[replicas == replica]
        decided = np.flatnonzero((distances < 1) | (distances > _GONE))
        within = distances[decided] < 1
        visits += int(np.count_nonzero(np.diff(within.astype(int), prepend=0) > 0))
        inside += np.diff(decided, append=len(distances))[within].sum()
    return bool(
        inside * moves_per_sample > _LASTING_VISIT * visits and len(replicas) * moves_per_sample > _RARE_VISIT * visits
    )
