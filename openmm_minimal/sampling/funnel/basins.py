"""The basins in the sampler's early samples, and whether plain exchange is slow to enter and leave them."""

from typing import NamedTuple

import numpy as np

from ...analysis.statistics.ensemble import resampled
from ...analysis.structures.clustering import CoreRmsd, find_folds
from .history import Evidence

_DRAWS = 600
# A chain has left a basin once it is so many radii from the centre.
_GONE = 1.6
# In moves: a basin is slow if visits to it last longer than the first, and begin more rarely than the second.
_LASTING_VISIT, _RARE_VISIT = 100_000, 1_000_000


class Basin(NamedTuple):
    """`distances` is each sample's from the centre, in radii. `population` is the highest at any temperature."""

    centre: np.ndarray
    distances: np.ndarray
    population: float

    @property
    def members(self) -> np.ndarray:
        return self.distances < 1


def find_basins(evidence: Evidence, temperatures: np.ndarray) -> list[Basin]:
    """The most populated first."""
    drawn = resampled(cold_weights(evidence, temperatures), _DRAWS)
    alphas = evidence.alphas[drawn > 0]
    basins = [basin_around(alphas[peak], evidence, temperatures) for peak in find_folds(alphas, drawn[drawn > 0])]
    return sorted(basins, key=lambda basin: -basin.population)


def basin_around(centre: np.ndarray, evidence: Evidence, temperatures: np.ndarray) -> Basin:
    metric = CoreRmsd(len(centre))
    distances = metric.between(evidence.alphas, centre[None])[:, 0] / metric.radius
    return Basin(centre, distances, max(float(evidence.weights(t)[distances < 1].sum()) for t in temperatures))


def cold_weights(evidence: Evidence, temperatures: np.ndarray) -> np.ndarray:
    """Half at the lowest temperature, and half over the lower half of the ladder."""
    by_temperature = [evidence.weights(temperature) for temperature in temperatures[: (len(temperatures) + 1) // 2]]
    return (by_temperature[0] + np.mean(by_temperature, axis=0)) / 2


def same_basin(one: Basin, other: Basin) -> bool:
    return bool((one.members & other.members).sum() > one.members.sum() / 2)


def is_slow(basin: Basin, replicas: np.ndarray, moves_per_sample: int) -> bool:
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
