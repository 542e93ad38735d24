"""Finds the folds among weighted frames of one chain, from their CA coordinates alone.

Frames are clustered as by Daura et al. (1999): the densest frame takes all within a radius, and so on with the rest.
But frames go to their nearest centre, and a centre must be the densest of the free frames that it wins, and win little
from earlier clusters. So the fringe of a broad cluster does not become a cluster of its own.
"""

import mdtraj
import numpy as np

from ..observables.distances import distances, distant_pairs
from ..observables.residues import amino_acids, is_one_ring
from ..observables.rmsd import rmsd_table

_FRAYING = 0.25  # the share of the residues, at the ends, that a frame need not have in place
_RADIUS = 0.06  # nm, times the root of the number of residues compared
_LEAST_WEIGHT = 0.01
_MOST_TAKEN = 0.3
_MOST_CLUSTERS = 12
_CONTACT = 0.7  # nm between CA atoms three or more residues apart
_LASTING = 0.7  # the share of a cluster that has a lasting contact
_CONTACTS_PER_RESIDUE = 0.25


class CoreRmsd:
    """The CA RMSD without frayed ends: the least over the first, the middle and the last three quarters of a chain.

    A ring has no ends, and counts whole. `widening` scales the radius, for atoms that move more than CA does.
    """

    def __init__(self, residues: int, ring: bool = False, widening: float = 1.0) -> None:
        frayed = 0 if ring else int(_FRAYING * residues)
        self._cores = [slice(first, first + residues - frayed) for first in sorted({0, frayed // 2, frayed})]
        self.radius = widening * _RADIUS * float(np.sqrt(residues - frayed))

    @classmethod
    def of(cls, topology: mdtraj.Topology) -> "CoreRmsd":
        return cls(len(amino_acids(topology)), is_one_ring(topology))

    def between(self, alphas: np.ndarray, others: np.ndarray) -> np.ndarray:
        """As (frames, others), from two sets of (frames, residues, 3) coordinates."""
        return np.min([rmsd_table(alphas[:, core], others[:, core]) for core in self._cores], axis=0)

    def nearest(self, table: np.ndarray) -> np.ndarray:
        """For each row of distances to centres, the nearest of those, or -1 if it is beyond the radius."""
        return np.where(table.min(axis=1) < self.radius, table.argmin(axis=1), -1)


def find_folds(alphas: np.ndarray, weights: np.ndarray, ring: bool = False, widening: float = 1.0) -> list[int]:
    """The frames that are centres of folded clusters, the densest first. The weights sum to 1."""
    metric = CoreRmsd(alphas.shape[1], ring, widening)
    table = metric.between(alphas, alphas)
    peaks = density_peaks(table, weights, metric.radius)[:_MOST_CLUSTERS]
    if not peaks:
        return []
    nearest = metric.nearest(table[:, peaks])
    return [peak for i, peak in enumerate(peaks) if _is_folded(alphas[nearest == i], weights[nearest == i], ring)]


def density_peaks(table: np.ndarray, weights: np.ndarray, radius: float) -> list[int]:
    """The centres of the clusters, the densest first, from a table of distances and weights that sum to 1."""
    density = np.exp(-0.5 * np.square(3 * table / radius)) @ weights
    nearest, peaks = np.full(len(table), radius), []
    for item in np.argsort(-density, kind="stable"):
        members, taken = table[item] < nearest, nearest < radius
        if taken[item] or density[members & ~taken].max(initial=0) > density[item]:
            continue
        share = weights[members].sum()
        if share >= _LEAST_WEIGHT and weights[members & taken].sum() < _MOST_TAKEN * share:
            peaks.append(int(item))
            nearest = np.minimum(nearest, table[item])
    return peaks


def _is_folded(alphas: np.ndarray, weights: np.ndarray, ring: bool) -> bool:
    """Extended chains resemble each other too, but a fold has contacts that last."""
    count = alphas.shape[1]
    pairs = distant_pairs(count, 3, ring)
    # A lasting contact is in one of a few frames, which spares a long chain the table of all pairs in all frames.
    pairs = pairs[distances(alphas[:: 1 + len(alphas) // 8], pairs).min(axis=0) < _CONTACT]
    lasting = weights @ (distances(alphas, pairs) < _CONTACT) > _LASTING * weights.sum()
    return bool(lasting.sum() >= _CONTACTS_PER_RESIDUE * count)
