"""Which folds get a funnel, and how much of the time each funnel gets.

A population from early samples can be wrong by a factor of five, but a fold's energy is known well. A low one means
long visits, which only a funnel can shorten. So both count.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.mixture import Landmarks
from .folds import Fold, is_served
from .history import Evidence

_UNLIKE = 0.5  # a fold is unlike another if that has under this share of its contacts
_LATE_POPULATION = 0.01

# Below the first population a funnel gets no time. Otherwise its time is measured by the second at least, and by the
# third if its fold is among the few lowest in energy.
_NEGLIGIBLE, _LEAST_POPULATION, _DEEP_POPULATION = 1e-4, 1e-3, 0.04
_DEEPEST = 5
_LISTED_POPULATION = 0.01  # a rarer fold changes no result much, so its time goes by its population
# A fold whose contacts span so few residues is a helix, which forms soon unaided and gets only this part of its time.
_HELICAL_SPAN, _HELICAL_SHARE = 5, 0.4


class Targets(NamedTuple):
    """What is kept of the folds that have a funnel. The first is that of funnel 1."""

    centres: np.ndarray
    backbones: np.ndarray
    energies: np.ndarray
    spans: np.ndarray

    @classmethod
    def none(cls, landmarks: Landmarks) -> "Targets":
        return cls(np.zeros((0, len(landmarks.alphas), 3)), np.zeros((0, landmarks.torsions)), np.zeros(0), np.zeros(0))

    def plus(self, folds: Sequence[Fold]) -> "Targets":
        new = zip(*((fold.centre, fold.backbone, fold.energy, fold.span) for fold in folds), strict=True)
        return Targets(*(np.concatenate([old, rows]) for old, rows in zip(self, new, strict=True)))


def worth_a_funnel(folds: Sequence[Fold], most: int) -> list[Fold]:
    """Half for their population, a quarter for being unlike the others, and the rest for their energy."""
    distinct = _unserved(sorted(folds, key=lambda fold: fold.energy), [])
    # Of a fold that was found twice, the deeper find stands for both.
    populations = [max(one.population for one in folds if is_served(one, [fold.backbone])) for fold in distinct]
    populated = np.argsort(-np.array(populations), kind="stable")[: most // 2].tolist()
    order = list(dict.fromkeys([*populated, *range(len(distinct))]))
    chosen = order[: most - most // 4]
    for k in order[len(chosen) :]:
        if all(_shared(distinct[k], distinct[other]) < _UNLIKE for other in chosen):
            chosen.append(k)
    return [distinct[k] for k in list(dict.fromkeys([*chosen, *order]))[:most]]


def newcomers(folds: Sequence[Fold], known: Sequence[np.ndarray], most: int) -> list[Fold]:
    """The most populated folds that no funnel to the `known` backbones serves. A helix needs none."""
    populated = [fold for fold in folds if fold.population >= _LATE_POPULATION and fold.span > _HELICAL_SPAN]
    return _unserved(sorted(populated, key=lambda fold: -fold.population), known)[:most]


def claims_of(known: Targets, members: np.ndarray, biases: np.ndarray, evidence: Evidence) -> np.ndarray:
    """Each funnel's share of the time, from the masks of its basin and its bias, both as (targets, samples).

    A sample counts for the funnel that draws it most. Shares by population would make the least variance, but a rare
    basin's error is to be trusted only after as many visits as a common one's. So they go by its root.
    """
    if not len(members):
        return np.zeros(0)
    best = np.where(members, biases, np.inf).argmin(axis=0)
    populations = np.array([evidence.population(own & (best == k)) for k, own in enumerate(members)])
    deep = (np.argsort(np.argsort(known.energies)) < _DEEPEST) & members.any(axis=1)
    least = np.where(deep, _DEEP_POPULATION, _LEAST_POPULATION * (populations > _NEGLIGIBLE))
    populations = np.maximum(populations, least) * (least > 0)
    claims = populations / np.sqrt(populations + _LISTED_POPULATION)
    claims *= np.where(known.spans > _HELICAL_SPAN, 1, _HELICAL_SHARE)
    return claims / claims.sum() if claims.any() else claims


def _unserved(folds: Sequence[Fold], backbones: Sequence[np.ndarray]) -> list[Fold]:
    """Those that neither the backbones nor an earlier one of them serve."""
    kept: list[Fold] = []
    for fold in folds:
        if not is_served(fold, [*backbones, *(other.backbone for other in kept)]):
            kept.append(fold)
    return kept


def _shared(fold: Fold, other: Fold) -> float:
    """The share of its contacts that the other has too."""
    return len(fold.contacts.keys() & other.contacts) / len(fold.contacts)
