"""Searches for folds: replicas stay near the melting temperature, and each is melted once it has settled in one.

That is no equilibrium, but it wastes no time in a fold that is known or at a heat where none forms. Hairpins are the
slowest to form, and one that has formed has rivals with another turn. So once one is known, three of four replicas
are cooled under a bias towards such a rival (hairpins.py). One that ends in a deep fold is mostly heated and cooled
again under the same bias. Its strands stay paired, while its loop finds neighbouring forms that may be deeper still.
"""

from typing import Any

import numpy as np

from ...core.mixture import Funnels, Landmarks, Mixture
from .basins import INNER, fold_metric
from .folds import differ_between_folds, ordered_means
from .hairpins import Hairpin, hairpin_funnel, rival_of, turn_of
from .history import Evidence
from .rungs import hot_temperature, single_rung

# These count periods, each of which ends with a sample.
_MELTING, _COOLING = 1, 5
_SETTLING, _GUIDED_SETTLING = 48, 16  # a replica has settled once most of so many samples resemble one of the latest
_PROMISING, _MATURING = 4, 48  # a find among so many lowest stays for so long, in which flips can find its best turn
_PATIENCE = 100  # a replica that has found nothing for so long takes a guide, if it may
_GLANCE = 4  # so many samples tell that it is in a known fold, or in a shallow one
# A depth is an energy below the typical one, over that of the lowest find. A rival settles only beyond the first, and
# from the second on it has the best chance to be heated again.
_LEAST_DEPTH, _GREAT_DEPTH, _BEST_CHANCE = 0.3, 0.6, 0.95
_LEAST_SCALE = 1.0  # kJ/mol, should even the lowest find be no lower than the typical energy
_WARMTH = 0.87  # where the cooling begins, over the temperature of the melting
_LOOSE_ENDS = 3  # residues at each end of the chain, whose torsions make no new fold
_REFERENCE, _MOST = -10, 0.7
_UNGUIDED = Hairpin(-1, -1)


class Search:
    """`finds` holds the folds in which replicas have settled, as (finds, residues, 3), the lowest in energy first."""

    def __init__(self, temperatures: np.ndarray, landmarks: Landmarks) -> None:
        self._temperatures, self._landmarks = temperatures, landmarks
        count, residues = len(temperatures), len(landmarks.sides)
        self.rung, self._typical_energy = 0, 0.0
        self.finds, self._energies, self._turns = np.zeros((0, residues, 3), np.float32), np.zeros(0), np.zeros(0, int)
        places = landmarks.torsion_residues
        self._inner = landmarks.in_backbone & (places >= _LOOSE_ENDS) & (places < residues - _LOOSE_ENDS)
        self._backbones = np.zeros((0, self._inner.sum()))
        self._ages, self._guides = np.zeros(count, int), np.tile(_UNGUIDED, (count, 1))
        self._matures_until = np.zeros(count, int)  # an age
        self._recent = np.zeros((count, _SETTLING, 2, residues, 3), np.float32)  # the sides, and the CA atoms
        self._recent_energies = np.zeros((count, _SETTLING))
        self._recent_torsions = np.zeros((count, _SETTLING, self._inner.sum()))
        self._guide_funnels: dict[Hairpin, Funnels] = {}

    def begin(self, evidence: Evidence) -> None:
        """At the last temperature at which the mean energy is nearer to its cold value than to its hot one."""
        means = (evidence.weights * evidence.energies).sum(axis=1).round(1)
        self.rung = int(np.flatnonzero(means <= (means[0] + means[-1]) / 2).max(initial=0))
        self._typical_energy = float(means[self.rung])

    def state_of(self, replica: int, unbiased: Funnels) -> Mixture:
        hot, final = hot_temperature(self._temperatures), self._temperatures[self.rung]
        if self._ages[replica] < _MELTING or self.is_free(replica):
            return single_rung(unbiased, final if self.is_free(replica) else hot)
        guide, way = Hairpin(*self._guides[replica].tolist()), (self._ages[replica] - _MELTING + 0.5) / _COOLING
        if guide not in self._guide_funnels:
            self._guide_funnels[guide] = hairpin_funnel(guide, self._landmarks, unbiased.proposals[0])
        return single_rung(self._guide_funnels[guide], 1 / ((1 - way) / (_WARMTH * hot) + way / final), 0, 1 - way)

    def is_free(self, replica: int) -> bool:
        """Whether it is at the temperature of the search, without a bias."""
        return self._free_periods(replica) >= 0

    def end_period(self, energies: np.ndarray, conformations: np.ndarray, random: np.random.Generator) -> None:
        """With a sample of each searching replica."""
        (torsions, positions), landmarks = self._landmarks.split(conformations), self._landmarks
        for recent in (self._recent, self._recent_energies, self._recent_torsions):
            recent[:, :-1] = recent[:, 1:]
        self._recent[:, -1, 0], self._recent[:, -1, 1] = positions[:, landmarks.sides], positions[:, landmarks.alphas]
        self._recent_energies[:, -1], self._recent_torsions[:, -1] = energies, torsions[:, self._inner]
        self._ages += 1
        for replica in range(len(self._ages)):
            periods = self._free_periods(replica)
            has_failed = periods == 1 and self._is_guided(replica) and energies[replica] > self._typical_energy
            if has_failed or (periods > 0 and periods % _GLANCE == 0 and self._is_done(replica)):
                self._start_again(replica, random)

    def save(self) -> dict[str, Any]:
        return {name.lstrip("_"): np.array(vars(self)[name]) for name in _SAVED}

    def restore(self, state: dict[str, Any]) -> None:
        vars(self).update({name: np.array(state[name.lstrip("_")]) for name in _SAVED})
        self.rung, self._typical_energy = int(self.rung), float(self._typical_energy)

    def _start_again(self, replica: int, random: np.random.Generator) -> None:
        self._matures_until[replica] = 0
        if self._is_guided(replica) and random.random() < min(self._depth(replica) / _GREAT_DEPTH, _BEST_CHANCE):
            self._ages[replica] = _MELTING
        else:
            self._ages[replica] = 0
            self._guides[replica] = self._new_guide(random) if self._may_be_guided(replica) else _UNGUIDED

    def _may_be_guided(self, replica: int) -> bool:
        return bool(replica % 4 and (self._turns >= 0).any())

    def _is_guided(self, replica: int) -> bool:
        return bool(self._guides[replica, 0] >= 0)

    def _free_periods(self, replica: int) -> int:
        return int(self._ages[replica]) - _MELTING - _COOLING * self._is_guided(replica)

    def _is_done(self, replica: int) -> bool:
        if self._matures_until[replica]:
            if self._depth(replica) < 0:
                return True
            if is_mature := bool(self._ages[replica] >= self._matures_until[replica]):
                self._note_find(replica)
            return is_mature
        must_be_deep = self._is_guided(replica) or (self._may_be_guided(replica) and self._ages[replica] > _PATIENCE)
        if (must_be_deep and self._depth(replica) < _LEAST_DEPTH) or self._is_known(replica):
            return True
        place = self._note_find(replica)
        if place is not None and place < _PROMISING:
            self._matures_until[replica] = self._ages[replica] + _MATURING
        return place is not None and place >= _PROMISING

    def _depth(self, replica: int) -> float:
        """At a glance, once there is a find."""
        energy = self._recent_energies[replica, -_GLANCE:].mean()
        return float((self._typical_energy - energy) / max(self._typical_energy - self._energies[0], _LEAST_SCALE))

    def _is_known(self, replica: int) -> bool:
        """A rival is new if only its loop is, since each form of a loop needs a funnel of its own."""
        if not len(self.finds):
            return False
        metric = fold_metric(self.finds.shape[1])
        distances = metric.between(self.finds, self._recent[replica, [-_GLANCE, -1], 0])
        alike = (distances < INNER * metric.radius).all(axis=1)
        if self._is_guided(replica):
            backbone = ordered_means(self._recent_torsions[replica, -_GLANCE:])
            alike &= ~differ_between_folds(self._backbones, backbone)
        return bool(alike.any())

    def _note_find(self, replica: int) -> int | None:
        """If the replica has settled. Returns the find's place."""
        count = _GUIDED_SETTLING if self._is_guided(replica) else _SETTLING
        if self._free_periods(replica) < count:
            return None
        (sides, alphas), metric = self._recent[replica, -count:].swapaxes(0, 1), fold_metric(self.finds.shape[1])
        alike = np.flatnonzero(metric.between(sides, sides[[_REFERENCE]])[:, 0] < metric.radius)
        if len(alike) <= _MOST * count:
            return None
        centre = alike[metric.between(sides[alike], sides[alike]).sum(axis=1).round(3).argmin()]
        energy = self._recent_energies[replica, -count:][alike].mean()
        place = np.searchsorted(self._energies, energy)
        self.finds, self._energies = (
            np.insert(self.finds, place, sides[centre], 0),
            np.insert(self._energies, place, energy),
        )
        self._turns = np.insert(self._turns, place, turn_of(alphas[centre]))
        backbone = ordered_means(self._recent_torsions[replica, -count:][alike])
        self._backbones = np.insert(self._backbones, place, backbone, 0)
        return int(place)

    def _new_guide(self, random: np.random.Generator) -> Hairpin:
        """A rival of one of the known hairpins, each of which is a third as likely as the next lower in energy."""
        turns = self._turns[self._turns >= 0]
        return rival_of(int(turns[(random.geometric(2 / 3) - 1) % len(turns)]), self.finds.shape[1], random)


_SAVED = (
    "rung",
    "_typical_energy",
    "finds",
    "_energies",
    "_turns",
    "_backbones",
    "_ages",
    "_guides",
    "_matures_until",
    "_recent",
    "_recent_energies",
    "_recent_torsions",
)
