"""Which basins get a funnel, and how much of the time each funnel gets.

A population from early samples can be wrong by a factor of five, but a basin's energy is known well. A low one means
long visits, which only a funnel can shorten. So both count.
"""

from collections.abc import Sequence

import numpy as np

from ...core.mixture import Funnels, torsion_bins
from .basins import Basin, same_basin, without_overlap
from .history import Evidence

# With this share of its contacts in another basin, one is a frayed form of that, and needs no funnel of its own.
_FRAYED, _UNLIKE = 0.85, 0.5
_LEAST_POPULATION = 0.025

# The population that a funnel's time is measured by, at least: for the few lowest in energy, and for the others.
_DEEPEST, _DEEP_CLAIM, _LEAST_CLAIM = 3, 0.08, 0.015
_MOST_CLAIM = 0.25

# A basin that turns up late needs this population, and an energy below this share of the known ones.
_LATE_POPULATION, _LATE_QUANTILE, _MOST_NEWCOMERS = 0.05, 0.7, 2
_MOST_MISFIT = 2.5  # kT. Each torsion of another turn adds about 2


def worth_a_funnel(basins: Sequence[Basin], evidence: Evidence, temperatures: np.ndarray, most: int) -> list[Basin]:
    """A third for their population, a quarter for being unlike the others, and the rest for their energy."""
    distinct: list[Basin] = []
    for basin in _by_energy(basins):
        if not any(same_basin(basin, other) or _shared(basin, other) >= _FRAYED for other in distinct):
            distinct.append(basin)
    distinct = without_overlap(distinct, evidence, temperatures)
    populated = sorted(range(len(distinct)), key=lambda k: -distinct[k].population)[: most // 3]
    populated = [k for k in populated if distinct[k].population >= _LEAST_POPULATION]
    order = list(dict.fromkeys([*populated, *range(len(distinct))]))
    chosen = order[: most - most // 4]
    for k in order[len(chosen) :]:
        if all(_shared(distinct[k], distinct[other]) < _UNLIKE for other in chosen):
            chosen.append(k)
    return [distinct[k] for k in list(dict.fromkeys([*chosen, *order]))[:most]]


def newcomers(
    found: list[Basin], known: list[Basin], funnels: Funnels, evidence: Evidence, temperatures: np.ndarray
) -> list[Basin]:
    """The populated and deep basins that no funnel serves. A `known` one's commonest backbone may have changed."""
    energies = [basin.energy for basin in _by_energy(known)]
    highest = np.quantile(energies, _LATE_QUANTILE) if energies else np.inf
    new: list[Basin] = []
    for basin in _by_energy([*known, *found]):
        alike = [k for k, other in enumerate(known) if same_basin(basin, other) or _shared(basin, other) >= _FRAYED]
        if basin.energy > highest or any(_misfit(basin, funnels, k + 1, evidence) < _MOST_MISFIT for k in alike):
            continue
        own = without_overlap([*known, *new, basin], evidence, temperatures)[-1]
        if own.population >= _LATE_POPULATION and not any(same_basin(basin, other) for other in new):
            new.append(basin)
    return new[:_MOST_NEWCOMERS]


def claims_of(basins: list[Basin]) -> np.ndarray:
    """Each funnel's share of the time, which is none without samples in its basin.

    Shares by population make the least variance.
    """
    energies = np.array([basin.energy for basin in basins])
    least = np.where(np.argsort(np.argsort(energies)) < _DEEPEST, _DEEP_CLAIM, _LEAST_CLAIM)
    claims = np.clip([basin.population for basin in basins], least, _MOST_CLAIM) * np.isfinite(energies)
    return claims / max(claims.sum(), _LEAST_CLAIM)


def _shared(basin: Basin, other: Basin) -> float:
    """The share of its contacts that the other has too."""
    return len(basin.contacts.keys() & other.contacts) / len(basin.contacts) if basin.contacts else 1.0


def _misfit(basin: Basin, funnels: Funnels, funnel: int, evidence: Evidence) -> float:
    """The sum of the funnel's bias over those of the basin's backbone torsions that it opposes."""
    rows, backbone = np.flatnonzero(basin.typical), np.flatnonzero(evidence.landmarks.in_backbone)
    biases = funnels.torsion_bias[funnel, backbone, torsion_bins(evidence.torsions[rows][:, backbone])]
    return float(np.maximum((basin.typical[rows, None] * biases).sum(axis=0), 0).sum())


def _by_energy(basins: Sequence[Basin]) -> list[Basin]:
    return sorted((basin for basin in basins if np.isfinite(basin.energy)), key=lambda basin: basin.energy)
