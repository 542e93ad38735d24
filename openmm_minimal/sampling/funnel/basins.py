"""The basins in the sampler's early samples, and whether plain exchange is slow to enter and leave them."""

from typing import NamedTuple

import numpy as np

from ...analysis.statistics.ensemble import resampled
from ...analysis.structures.clustering import CoreRmsd, find_folds
from .history import Evidence

_DRAWS = 600
_WIDENING = 1.25  # of the radius of a cluster of CA atoms, for CB atoms
INNER = 0.6  # radii. So near to the centre, a chain hardly ever has another fold
# So many samples count as having the typical backbone. Each further torsion that differs costs the penalty, in kT.
_ALIKE, _PENALTY = 14, 1.5
# Atoms are in contact if their median distance is below a limit, in nm: (names, limit, separation).
_CONTACTS = (("H", "O", 0.27, 3), ("CA", "CA", 0.6, 3), ("CB", "CB", 0.6, 3), ("CB", "CB", 0.75, 5))
_FRAMES_FOR_MEDIANS = 40
# A chain has left a basin once it is so many radii from the centre.
_GONE = 1.6
# In moves: a basin is slow if visits to it last longer than the first, and begin more rarely than the second.
_LASTING_VISIT, _RARE_VISIT = 100_000, 1_000_000


class Basin(NamedTuple):
    """`distances` is each sample's from the centre, in radii. `population` is the highest at any temperature.

    `typical` weighs the samples of its commonest backbone in the cold. It is all zero if none is near the centre.
    """

    centre: np.ndarray
    distances: np.ndarray
    population: float
    typical: np.ndarray
    energy: float  # their mean, or infinity
    contacts: dict[tuple[int, ...], float]  # their pairs of landmarks, with the median distance

    @property
    def members(self) -> np.ndarray:
        return self.distances < 1


def fold_metric(residues: int) -> CoreRmsd:
    """For the `sides` of the landmarks."""
    return CoreRmsd(residues, widening=_WIDENING)


def find_basins(evidence: Evidence, temperatures: np.ndarray) -> list[Basin]:
    """The most populated first."""
    drawn = resampled(cold_weights(evidence, temperatures), _DRAWS)
    sides = evidence.sides[drawn > 0]
    peaks = find_folds(sides, drawn[drawn > 0], widening=_WIDENING)
    basins = [basin_around(sides[peak], evidence, temperatures) for peak in peaks]
    return sorted(basins, key=lambda basin: -basin.population)


def basin_around(centre: np.ndarray, evidence: Evidence, temperatures: np.ndarray) -> Basin:
    metric = fold_metric(len(centre))
    distances = metric.between(evidence.sides, centre[None])[:, 0] / metric.radius
    population = _population(distances < 1, evidence, temperatures)
    typical = _typical_weights(distances, evidence, temperatures)
    if not typical.any():
        return Basin(centre, distances, population, typical, np.inf, {})
    energy = round(float((typical * evidence.energies).sum()), 6)
    return Basin(centre, distances, population, typical, energy, _contacts(evidence, typical))


def without_overlap(basins: list[Basin], evidence: Evidence, temperatures: np.ndarray) -> list[Basin]:
    """With each sample counted only in the population of the nearest, or of the last of equally near ones."""
    nearest = len(basins) - 1 - np.argmin([basin.distances for basin in basins[::-1]], axis=0) if basins else None
    return [
        basin._replace(population=_population(basin.members & (nearest == k), evidence, temperatures))
        for k, basin in enumerate(basins)
    ]


def _population(members: np.ndarray, evidence: Evidence, temperatures: np.ndarray) -> float:
    return max(float(evidence.weights(temperature)[members].sum()) for temperature in temperatures)


def cold_weights(evidence: Evidence, temperatures: np.ndarray) -> np.ndarray:
    """Half at the lowest temperature, and half over the lower half of the ladder."""
    by_temperature = [evidence.weights(temperature) for temperature in temperatures[: (len(temperatures) + 1) // 2]]
    return (by_temperature[0] + np.mean(by_temperature, axis=0)) / 2


def _typical_weights(distances: np.ndarray, evidence: Evidence, temperatures: np.ndarray) -> np.ndarray:
    """A basin can hold several turns, and a bias towards their average folds none of them. So one is picked."""
    weights = cold_weights(evidence, temperatures) * (distances < 1)
    inner = weights * (distances < INNER)
    if not inner.any():
        return inner
    drawn, members = resampled(inner / inner.sum(), _DRAWS // 4), np.flatnonzero(weights)
    landmarks, rows = evidence.landmarks, np.flatnonzero(drawn)
    within = (landmarks.torsion_residues > 0) & (landmarks.torsion_residues < landmarks.residues.max())
    backbone = evidence.torsions[:, landmarks.in_backbone & within].astype(float)

    def differences(some: np.ndarray, others: np.ndarray) -> np.ndarray:
        """About the number of torsions that are turned over."""
        return (np.sin((backbone[some, None] - backbone[others]) / 2) ** 4).sum(axis=2).round(6)

    densities = (np.exp(-_PENALTY * differences(rows, rows)) * drawn[rows] * (rows[:, None] != rows)).sum(axis=1)
    own = differences(members, rows[[densities.round(9).argmax()]])[:, 0]
    weights[members] *= np.exp(-_PENALTY * np.maximum(0, own - np.sort(own)[:_ALIKE].max()))
    return weights / weights.sum()


def _contacts(evidence: Evidence, weights: np.ndarray) -> dict[tuple[int, ...], float]:
    names, residues = evidence.landmarks.names, evidence.landmarks.residues
    counts = np.rint(resampled(weights, _FRAMES_FOR_MEDIANS) * _FRAMES_FOR_MEDIANS).astype(int)
    positions, separations = np.repeat(evidence.positions, counts, axis=0), np.abs(residues[:, None] - residues)
    distances: dict[tuple[int, ...], float] = {}
    for one, other, limit, separation in _CONTACTS:
        pairs = np.argwhere((names[:, None] == one) & (names == other) & (separations >= separation))
        medians = np.median(np.linalg.norm(positions[:, pairs[:, 0]] - positions[:, pairs[:, 1]], axis=2), axis=0)
        distances |= {tuple(sorted(pair)): r for pair, r in zip(pairs.tolist(), medians, strict=True) if r < limit}
    return distances


def same_basin(one: Basin, other: Basin) -> bool:
    return bool(one.typical[other.distances < INNER].sum() > 0.5)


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
