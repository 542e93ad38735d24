"""The folds of a basin. It can hold several turns, and a bias towards their average folds none of them."""

from typing import NamedTuple

import numpy as np

from ...analysis.statistics.ensemble import resampled
from ...core.mixture import Landmarks
from .basins import Basin
from .history import Evidence

_MOST_FOLDS, _FEWEST_SAMPLES = 6, 8  # in a basin, and of a fold
_DRAWS = 100
# So many samples count as having the typical backbone. Each further torsion that differs costs the penalty, in kT.
_ALIKE, _PENALTY = 14, 1.5
_ORDERED = 0.85  # the length of a torsion's mean direction, from which on it has one well
# In degrees, how far a torsion may differ: a sample's from its fold's, the same if it has two wells, and two folds'.
_WITHIN_FOLD, _WITHIN_WELL, _BETWEEN_FOLDS = 90, 45, 65
_COVERED = 0.85  # of those torsions, by a funnel that serves the fold
_FRAYING = 2  # residues, at each end of a fold, that are not of its core
# Atoms are in contact if their median distance is below a limit, in nm: (names, limit, separation).
_CONTACTS = (("H", "O", 0.27, 3), ("CA", "CA", 0.6, 3), ("CB", "CB", 0.6, 3), ("CB", "CB", 0.75, 5))
_FRAMES_FOR_MEDIANS = 40
_CONTACTS_PER_RESIDUE = 0.5  # with fewer, a chain is no fold

Contacts = dict[tuple[int, ...], float]  # pairs of landmarks, with their median distance


class Fold(NamedTuple):
    """One backbone within a basin. `typical` weighs its samples in the cold, and `energy` is their mean.

    `backbone` has the mean of each phi and psi that the fold fixes in its core, and NaN for other torsions.
    Nine in ten of its contacts are between residues that are at most `span` apart.
    """

    centre: np.ndarray
    backbone: np.ndarray
    energy: float
    population: float
    span: int
    typical: np.ndarray
    contacts: Contacts


def folds_of(basin: Basin, evidence: Evidence) -> list[Fold]:
    """The commonest first. Each is picked from the samples that the earlier ones leave."""
    folds: list[Fold] = []
    left = basin.distances < 1
    for _ in range(_MOST_FOLDS):
        if np.count_nonzero(evidence.cold_weights[left]) < _FEWEST_SAMPLES:
            break
        centre, typical = _commonest_backbone(left, evidence)
        typical = _with_one_turn(evidence, typical, centre)
        contacts = _contacts(evidence, typical)
        backbone = _fixed_torsions(evidence, typical, contacts)
        members = typical > 0
        if members.sum() >= _FEWEST_SAMPLES and len(contacts) >= _CONTACTS_PER_RESIDUE * evidence.sides.shape[1]:
            energy = round(float((typical * evidence.energies).sum()), 6)
            span = int(np.quantile(np.ptp(evidence.landmarks.residues[np.array(list(contacts))], axis=1), 0.9))
            population = evidence.population(members)
            folds.append(Fold(evidence.sides[centre], backbone, energy, population, span, typical, contacts))
        left &= ~members
    return folds


def is_served(fold: Fold, backbones: list[np.ndarray]) -> bool:
    """Whether a funnel to one of the backbones leads to the fold too, as to a frayed form of its own."""
    fixed = np.isfinite(fold.backbone)
    return any(
        np.isfinite(other[fixed]).sum() >= _COVERED * fixed.sum() and not differ_between_folds(fold.backbone, other)
        for other in backbones
    )


def differ_between_folds(backbones: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Whether a torsion along the last axis makes them two folds."""
    return np.asarray(_differ(backbones, others, _BETWEEN_FOLDS).any(axis=-1))


def ordered_means(torsions: np.ndarray) -> np.ndarray:
    """Over the rows, and NaN for a torsion that has more than one well."""
    return _where_ordered(np.exp(1j * torsions).mean(axis=0))


def _where_ordered(directions: np.ndarray) -> np.ndarray:
    return np.where(np.abs(directions) > _ORDERED, np.angle(directions), np.nan)


def _differ(torsions: np.ndarray, others: np.ndarray, degrees: float | np.ndarray) -> np.ndarray:
    """By more than so many degrees. Never where either is NaN."""
    return np.cos(torsions - others) < np.cos(np.radians(degrees))


def _commonest_backbone(among: np.ndarray, evidence: Evidence) -> tuple[int, np.ndarray]:
    """The sample that has it, and the weights of all that resemble that one."""
    members, landmarks = np.flatnonzero(among), evidence.landmarks
    weights = evidence.cold_weights[members]
    within = (landmarks.torsion_residues > 0) & (landmarks.torsion_residues < landmarks.residues.max())
    backbone = evidence.torsions[members][:, landmarks.in_backbone & within]
    drawn = resampled(weights / weights.sum(), _DRAWS)
    rows = np.flatnonzero(drawn)

    def differences(some: np.ndarray, others: np.ndarray) -> np.ndarray:
        """About the number of torsions that are turned over."""
        return np.square((1 - np.cos(some[:, None] - others)) / 2).sum(axis=2)

    closeness = np.exp(-_PENALTY * differences(backbone[rows], backbone[rows]))
    densest = rows[(closeness * drawn[rows] * (rows[:, None] != rows)).sum(axis=1).argmax()]
    own, typical = differences(backbone, backbone[[densest]])[:, 0], np.zeros(len(among))
    typical[members] = weights * np.exp(-_PENALTY * np.maximum(0, own - np.sort(own)[:_ALIKE].max()))
    return int(members[densest]), typical / typical.sum()


def _with_one_turn(evidence: Evidence, weights: np.ndarray, centre: int) -> np.ndarray:
    """Without the samples that differ from the centre in the core."""
    core, rows = _core(evidence.landmarks, _contacts(evidence, weights)), np.flatnonzero(weights)
    limits = np.where(np.abs(_mean_directions(evidence, weights)) > _ORDERED, _WITHIN_FOLD, _WITHIN_WELL)
    weights = weights.copy()
    weights[rows] *= ~_differ(evidence.torsions[rows], evidence.torsions[centre], limits)[:, core].any(axis=1)
    return weights / weights.sum()


def _mean_directions(evidence: Evidence, weights: np.ndarray) -> np.ndarray:
    """Of each torsion, as a complex number."""
    rows = np.flatnonzero(weights)
    return (weights[rows, None] * np.exp(1j * evidence.torsions[rows])).sum(axis=0)


def _contacts(evidence: Evidence, weights: np.ndarray) -> Contacts:
    names, residues = evidence.landmarks.names, evidence.landmarks.residues
    counts = np.rint(resampled(weights, _FRAMES_FOR_MEDIANS) * _FRAMES_FOR_MEDIANS).astype(int)
    positions, separations = np.repeat(evidence.positions, counts, axis=0), np.abs(residues[:, None] - residues)
    distances: Contacts = {}
    for one, other, limit, separation in _CONTACTS:
        pairs = np.argwhere((names[:, None] == one) & (names == other) & (separations >= separation))
        medians = np.median(np.linalg.norm(positions[:, pairs[:, 0]] - positions[:, pairs[:, 1]], axis=2), axis=0)
        distances |= {tuple(sorted(pair)): r for pair, r in zip(pairs.tolist(), medians, strict=True) if r < limit}
    return distances


def _fixed_torsions(evidence: Evidence, weights: np.ndarray, contacts: Contacts) -> np.ndarray:
    return np.where(_core(evidence.landmarks, contacts), _where_ordered(_mean_directions(evidence, weights)), np.nan)


def _core(landmarks: Landmarks, contacts: Contacts) -> np.ndarray:
    """Marks each phi and psi between the first and the last residue with a contact, but for those that may fray."""
    touching, places = landmarks.residues[np.array(list(contacts), int)], landmarks.torsion_residues
    first, last = touching.min(initial=places.max()) + _FRAYING, touching.max(initial=0) - _FRAYING
    return landmarks.in_backbone & (places > first) & (places < last)
