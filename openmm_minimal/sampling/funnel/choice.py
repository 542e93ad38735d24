"""Which basins get a funnel, and how much of the time each funnel gets.

A population from early samples can be wrong by a factor of five, but a basin's energy is known well. A low one means
long visits, which only a funnel can shorten. So both count.
"""

from collections.abc import Sequence

import numpy as np

from .basins import Basin, same_basin, without_overlap
from .history import Evidence

_FRAYED = 0.85  # a basin is a frayed form of one that has this share of its contacts
# The population that a funnel's time is measured by, at least: for the few lowest in energy, and for the others.
_DEEPEST, _DEEP_CLAIM, _LEAST_CLAIM = 3, 0.08, 0.012
_MOST_CLAIM = 0.25
_LEAST_POPULATION, _LATE_POPULATION, _MOST_NEWCOMERS = 0.025, 0.06, 2


def worth_a_funnel(basins: Sequence[Basin], evidence: Evidence, temperatures: np.ndarray, most: int) -> list[Basin]:
    """The most populated ones, and then the lowest in energy."""
    distinct: list[Basin] = []
    for basin in _by_energy(basins):
        distinct += [] if _is_served(basin, distinct) else [basin]
    distinct = without_overlap(distinct, evidence, temperatures)
    populated = sorted(range(len(distinct)), key=lambda k: -distinct[k].population)[: most // 3]
    chosen = [k for k in populated if distinct[k].population >= _LEAST_POPULATION]
    return [distinct[k] for k in list(dict.fromkeys([*chosen, *range(len(distinct))]))[:most]]


def newcomers(found: list[Basin], known: list[Basin], evidence: Evidence, temperatures: np.ndarray) -> list[Basin]:
    """Those that are `found` to be populated and deep, and that no `known` funnel serves."""
    highest = np.median([basin.energy for basin in _by_energy(known)] or [np.inf])
    new = [basin for basin in _by_energy(found) if basin.energy < highest and not _is_served(basin, known)]
    populations = [basin.population for basin in without_overlap([*new, *known], evidence, temperatures)]
    return [basin for basin, own in zip(new, populations, strict=False) if own >= _LATE_POPULATION][:_MOST_NEWCOMERS]


def claims_of(basins: list[Basin]) -> np.ndarray:
    """Each funnel's share of the time, which is none without samples in its basin.

    Shares by population make the least variance.
    """
    energies = np.array([basin.energy for basin in basins])
    least = np.where(np.argsort(np.argsort(energies)) < _DEEPEST, _DEEP_CLAIM, _LEAST_CLAIM)
    claims = np.clip([basin.population for basin in basins], least, _MOST_CLAIM) * np.isfinite(energies)
    return claims / max(claims.sum(), _LEAST_CLAIM)


def _is_served(basin: Basin, others: list[Basin]) -> bool:
    """Whether it is one of the others, or a frayed form of one, which needs no funnel of its own."""
    least = _FRAYED * len(basin.contacts)
    return any(same_basin(basin, other) or len(basin.contacts.keys() & other.contacts) >= least for other in others)


def _by_energy(basins: Sequence[Basin]) -> list[Basin]:
    return sorted((basin for basin in basins if np.isfinite(basin.energy)), key=lambda basin: basin.energy)
