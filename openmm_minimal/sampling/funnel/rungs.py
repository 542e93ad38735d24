"""Places and weighs the rungs of the biased state.

A funnel's rungs lie on a path in the plane of 1/T and the bias's strength. It leads from the hottest temperature of
the ladder, where the chain is unfolded, to twice the ladder's middle one. There the bias rises until the chain folds,
which at that heat takes little time. It then leads straight to the coldest temperature without a bias, and the chain
stays folded all the way, because a basin's free energy changes about linearly along a straight line.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp, softmax

from ...core.mixture import Funnels, Mixture
from ...core.units import BOLTZMANN
from .basins import Basin
from .history import Evidence

_HEATING = 2.0
_SCOUTED_STRENGTHS = (0.3, 1.2)
_SCOUTED_POINTS = (5, 9, 10)  # on the three legs of the path
SCOUTED_RUNGS = sum(_SCOUTED_POINTS)

_UNFOLDED, _FOLDED = 0.05, 0.8  # the basin's population at the path's two corners, over its highest at that heat
_FINE_POINTS = 20  # on each leg, for measuring its length
_SPACING = 0.8  # between rungs, in standard deviations of the difference of their reduced potentials
_LINGERING = 8.0  # the time on a rung where the chain folds, over that on the way there
_LEAST_SHARE = 0.06  # funnels share their time by their basins' populations, counted as at least this


class Path(NamedTuple):
    temperatures: np.ndarray
    strengths: np.ndarray


def single_rung(funnels: Funnels, temperature: float, funnel: int = 0, strength: float = 0.0) -> Mixture:
    return Mixture(funnels, np.array([funnel]), np.array([temperature]), np.array([strength]), np.zeros(1))


def scouting_rungs(funnels: Funnels, temperatures: np.ndarray) -> list[Mixture]:
    """Single rungs that replicas are led along, before any weights are known: those of each funnel in turn."""
    path = _path(temperatures, *_SCOUTED_STRENGTHS, _SCOUTED_POINTS)
    return [
        single_rung(funnels, path.temperatures[k], funnel, path.strengths[k])
        for funnel in range(1, len(funnels.torsion_bias))
        for k in range(SCOUTED_RUNGS)
    ]


def tuned_mixture(
    funnels: Funnels, basins: dict[int, Basin], evidence: Evidence, temperatures: np.ndarray, unbiased_share: float
) -> Mixture:
    """For the funnels that `basins` lists by number. A rung's weight is its share of time over its partition sum."""
    biases = funnels.biases(evidence.torsions, evidence.positions)
    numbers, paths = [np.zeros(len(temperatures), int)], [Path(temperatures, np.zeros(len(temperatures)))]
    shares = [np.full(len(temperatures), unbiased_share / len(temperatures))]
    claims = {funnel: max(basin.population, _LEAST_SHARE) for funnel, basin in basins.items()}
    for funnel, basin in basins.items():
        path, times = _tuned_path(evidence, biases[funnel], basin.members, temperatures)
        numbers.append(np.full(len(times), funnel))
        paths.append(path)
        shares.append((1 - unbiased_share) * claims[funnel] / sum(claims.values()) * times / times.sum())
    heats, strengths = map(np.concatenate, zip(*paths, strict=True))
    unweighted = Mixture(funnels, np.concatenate(numbers), heats, strengths, np.zeros(len(heats)))
    log_sums = logsumexp(evidence.log_weights - unweighted.rung_potentials(evidence.energies, biases), axis=1)
    return replace(unweighted, log_weights=np.log(np.concatenate(shares)) - log_sums + log_sums[0])


def _path(temperatures: np.ndarray, low: float, high: float, points: Sequence[int]) -> Path:
    """Without its two ends, which are temperatures of the ladder. `low` and `high` are the corners' strengths."""
    places = np.concatenate([leg + np.arange(1, count + 1) / count for leg, count in enumerate(points)])
    places[-1] = 3 - 0.5 / points[-1]
    hot = hot_temperature(temperatures)
    inverses = np.interp(places, range(4), 1 / np.array([temperatures[-1], hot, hot, temperatures[0]]))
    return Path(1 / inverses, np.interp(places, range(4), [0, low, high, 0]))


def hot_temperature(temperatures: np.ndarray) -> float:
    return max(_HEATING * float(np.sqrt(temperatures[0] * temperatures[-1])), float(temperatures[-1]))


def _tuned_path(
    evidence: Evidence, bias: np.ndarray, members: np.ndarray, temperatures: np.ndarray
) -> tuple[Path, np.ndarray]:
    """Rungs at equal thermodynamic distances, and their times. They linger where the chain folds, which is slow."""

    def potentials(path: Path) -> np.ndarray:
        return np.outer(1 / (BOLTZMANN * path.temperatures), evidence.energies) + np.outer(path.strengths, bias)

    def weights(path: Path) -> np.ndarray:
        return softmax(evidence.log_weights - potentials(path), axis=1)

    strengths = np.linspace(0, _SCOUTED_STRENGTHS[1], 45)
    folded = weights(Path(np.full(len(strengths), hot_temperature(temperatures)), strengths))[:, members].sum(axis=1)
    low, high = (strengths[np.argmax(folded >= level * folded.max())] for level in (_UNFOLDED, _FOLDED))

    fine = _path(temperatures, low, high, [_FINE_POINTS] * 3)
    shares, gaps = weights(fine), np.diff(potentials(fine), axis=0)
    deviations = gaps - (shares[:-1] * gaps).sum(axis=1, keepdims=True)
    lengths = np.append(0, np.cumsum(np.sqrt((shares[:-1] * deviations**2).sum(axis=1))))
    count = max(2, int(np.ceil(lengths[-1] / _SPACING)))
    places = (np.arange(count) + 0.5) / count * lengths[-1]
    path = Path(*(np.interp(places, lengths, values) for values in fine))
    corners = lengths[[_FINE_POINTS - 1, 2 * _FINE_POINTS - 1]] + np.array([-0.5, 0.5]) * _SPACING
    return path, np.where((corners[0] < places) & (places < corners[1]), _LINGERING, 1.0)
