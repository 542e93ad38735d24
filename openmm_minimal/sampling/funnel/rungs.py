"""Places and weighs the rungs of the biased state.

A funnel's rungs lie on a path in the plane of 1/T and the bias's strength. It leads from the hottest temperature of
the ladder, where the chain is unfolded, to twice the ladder's middle one. There the bias rises until the chain folds,
which at that heat takes little time. It then leads straight to the coldest temperature without a bias, and the chain
stays folded all the way, because a basin's free energy changes about linearly along a straight line.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp, softmax

from ...core.mixture import Funnels, Mixture
from ...core.units import BOLTZMANN
from .basins import distances_from
from .choice import Targets, claims_of
from .history import Evidence

_HEATING = 2.0
# Scouting ends with some bias left. Without it, its samples of each basin would pass for samples of the whole cold
# ensemble, and all basins would seem equally populated.
_SCOUTED_STRENGTHS = (0.3, 1.3, 0.35)
_SCOUTED_POINTS = (4, 9, 10)  # on the three legs of the path
_COLD_POINTS = 3  # at its end, where the samples for better funnels come from
SCOUTED_RUNGS = sum(_SCOUTED_POINTS) + _COLD_POINTS

_UNFOLDED, _FOLDED = 0.05, 0.8  # the basin's population at the path's two corners, over its highest at that heat
_FINE_POINTS = 14  # on each leg, for measuring its length
_SPACING = 0.8  # between rungs, in standard deviations of the difference of their reduced potentials
_UNBIASED_SHARE = 0.2  # of the time
_LINGERING = 3.0  # the time on a rung where the chain folds, over that on the way there


class Path(NamedTuple):
    temperatures: np.ndarray
    strengths: np.ndarray


def single_rung(funnels: Funnels, temperature: float, funnel: int = 0, strength: float = 0.0) -> Mixture:
    return Mixture(funnels, np.array([funnel]), np.array([temperature]), np.array([strength]), np.zeros(1))


def scouting_path(funnels: Funnels, funnel: int, temperatures: np.ndarray) -> Mixture:
    """The rungs that replicas are led along, before any weights are known."""
    heats, strengths = _path(temperatures, _SCOUTED_STRENGTHS, _SCOUTED_POINTS)
    heats = np.append(heats, [temperatures[0]] * _COLD_POINTS)
    strengths = np.append(strengths, [_SCOUTED_STRENGTHS[-1]] * _COLD_POINTS)
    return Mixture(funnels, np.full(SCOUTED_RUNGS, funnel), heats, strengths, np.zeros(SCOUTED_RUNGS))


def tuned_mixture(funnels: Funnels, targets: Targets, evidence: Evidence) -> Mixture:
    """A rung's weight is its share of time over its partition sum."""
    temperatures, biases, members = (
        evidence.temperatures,
        evidence.biases,
        distances_from(targets.centres, evidence) < 1,
    )
    numbers, paths = [np.zeros(len(temperatures), int)], [Path(temperatures, np.zeros(len(temperatures)))]
    shares = [_UNBIASED_SHARE * _unbiased_times(evidence)]
    claims = claims_of(targets, members, biases[1:], evidence)
    for funnel in 1 + np.flatnonzero(claims):
        path, times = _tuned_path(evidence, biases[funnel], members[funnel - 1])
        numbers.append(np.full(len(times), funnel))
        paths.append(path)
        shares.append((1 - _UNBIASED_SHARE) * claims[funnel - 1] * times / times.sum())
    log_sums = np.concatenate(
        [
            logsumexp(evidence.log_weights - _potentials(path, evidence.energies, biases[own[0]]), axis=1)
            for own, path in zip(numbers, paths, strict=True)
        ]
    )
    heats, strengths = map(np.concatenate, zip(*paths, strict=True))
    log_weights = np.log(np.concatenate(shares)) - log_sums + log_sums[0]
    return Mixture(funnels, np.concatenate(numbers), heats, strengths, log_weights)


def _potentials(path: Path, energies: np.ndarray, bias: np.ndarray) -> np.ndarray:
    """As (rungs, samples), in single precision for speed."""
    betas, strengths = (
        own.astype(np.float32)[:, None] for own in (1 / (BOLTZMANN * path.temperatures), path.strengths)
    )
    return betas * energies.astype(np.float32) + strengths * bias.astype(np.float32)


def _unbiased_times(evidence: Evidence) -> np.ndarray:
    """Half by the heat capacity, which is high where folds without a funnel come and go, and half evenly."""
    weights, temperatures = evidence.weights, evidence.temperatures
    deviations = evidence.energies - (weights * evidence.energies).sum(axis=1, keepdims=True)
    capacities = (weights * deviations**2).sum(axis=1) / temperatures**2
    return (capacities / capacities.sum() + 1 / len(temperatures)) / 2


def _path(temperatures: np.ndarray, strengths: Sequence[float], points: Sequence[int]) -> Path:
    """Without its two ends, which are at temperatures of the ladder. `strengths` are those at the ends of its legs."""
    places = np.concatenate([leg + np.arange(1, count + 1) / count for leg, count in enumerate(points)])
    places[-1] = 3 - 0.5 / points[-1]
    hot = hot_temperature(temperatures)
    inverses = np.interp(places, range(4), 1 / np.array([temperatures[-1], hot, hot, temperatures[0]]))
    return Path(1 / inverses, np.interp(places, range(4), [0, *strengths]))


def hot_temperature(temperatures: np.ndarray) -> float:
    return max(_HEATING * float(np.sqrt(temperatures[0] * temperatures[-1])), float(temperatures[-1]))


def _tuned_path(evidence: Evidence, bias: np.ndarray, members: np.ndarray) -> tuple[Path, np.ndarray]:
    """Rungs at equal thermodynamic distances, and their times.

    They linger where the chain folds, which is slow. On the way to the cold, each has about as much time in the basin.
    """
    temperatures, log_weights = evidence.temperatures, evidence.log_weights.astype(np.float32)

    def weights(path: Path) -> np.ndarray:
        return softmax(log_weights - _potentials(path, evidence.energies, bias), axis=1)

    strengths = np.linspace(0, _SCOUTED_STRENGTHS[1], 33)
    folded = weights(Path(np.full(len(strengths), hot_temperature(temperatures)), strengths))[:, members].sum(axis=1)
    low, high = (strengths[np.argmax(folded >= level * folded.max())] for level in (_UNFOLDED, _FOLDED))

    fine = _path(temperatures, (low, high, 0), [_FINE_POINTS] * 3)
    shares, gaps = weights(fine), np.diff(_potentials(fine, evidence.energies, bias), axis=0)
    deviations = gaps - (shares[:-1] * gaps).sum(axis=1, keepdims=True)
    lengths = np.append(0, np.cumsum(np.sqrt((shares[:-1] * deviations**2).sum(axis=1))))
    count = max(2, int(np.ceil(lengths[-1] / _SPACING)))
    places = (np.arange(count) + 0.5) / count * lengths[-1]
    path = Path(*(np.interp(places, lengths, values) for values in fine))
    corners = lengths[[_FINE_POINTS - 1, 2 * _FINE_POINTS - 1]] + np.array([-0.5, 0.5]) * _SPACING
    inside = weights(path)[:, members].sum(axis=1)
    cooling = inside.max() / np.maximum(inside, inside.max() / _LINGERING)
    return path, np.select([places < corners[0], places < corners[1]], [1.0, _LINGERING], cooling)
