"""Fits a funnel to each fold: a bias that draws a hot chain towards it, and the torsions that moves propose."""

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.special import rel_entr

from ...core.mixture import BINS, Funnels, torsion_bins
from .folds import Fold
from .history import Evidence

_SMOOTHING = 1.5  # bins, for a histogram of at least `_ENOUGH` effective samples
_ENOUGH = 200
_FLOOR = 1e-3  # added to each bin's probability, which bounds the bias
_ROTAMERS = 30  # with so few effective samples, a side chain's histogram is half believed
_LOOSENESS = 0.1  # the hot chain's share in a funnel's torsions, which lets a variant of the fold use it too
_LEAST_DIVERGENCE = 0.1  # a torsion that differs less from the hot chain's is not biased
_FOLD_SHARE = 0.6  # of the proposals; the rest are those of the unbiased chain

_DEPTH_PER_RESIDUE = 0.75  # kT, shared among the wells. Twice that traps the chain in wrong folds


def unbiased_funnel(evidence: Evidence) -> Funnels:
    """Funnel 0, which has only proposals."""
    hot = _histograms(evidence, evidence.weights[-1])
    overall = _histograms(evidence, evidence.weights.mean(axis=0))
    return Funnels.of([np.zeros_like(hot)], [np.zeros((0, 4))], [(hot + overall) / 2])


def with_funnels(funnels: Funnels, folds: Sequence[Fold], evidence: Evidence) -> Funnels:
    """With one more for each fold."""
    hot = _histograms(evidence, evidence.weights[-1])
    tables, proposals = list(funnels.torsion_bias), list(funnels.proposals)
    wells = list(np.dstack([funnels.pairs, funnels.distances, funnels.depths]))
    for fold in folds:
        own, samples = _histograms(evidence, fold.typical), 1 / np.square(fold.typical).sum()
        looseness = np.where(
            evidence.landmarks.in_backbone, _LOOSENESS, max(_LOOSENESS, _ROTAMERS / (_ROTAMERS + samples))
        )
        tables.append(torsion_bias(own + looseness[:, None] * (hot - own), hot))
        proposals.append(proposals_for(own, hot))
        wells.append(_wells(fold))
    return Funnels.of(tables, wells, proposals)


def torsion_bias(wanted: np.ndarray, hot: np.ndarray) -> np.ndarray:
    """-ln(p_wanted / p_hot), which at full strength gives a hot chain the wanted torsions."""
    telling = rel_entr(wanted + _FLOOR, hot + _FLOOR).sum(axis=1, keepdims=True) > _LEAST_DIVERGENCE
    return -np.log((wanted + _FLOOR) / (hot + _FLOOR)) * telling


def proposals_for(wanted: np.ndarray, hot: np.ndarray) -> np.ndarray:
    return _FOLD_SHARE * wanted + (1 - _FOLD_SHARE) * hot


def _histograms(evidence: Evidence, weights: np.ndarray) -> np.ndarray:
    """Of each torsion, smoothed more widely if the samples are few."""
    width = _SMOOTHING * max(1, _ENOUGH * np.square(weights).sum()) ** 0.2
    rows = np.flatnonzero(weights)
    counts = np.array([np.bincount(bins, weights[rows], BINS) for bins in torsion_bins(evidence.torsions[rows]).T])
    return gaussian_filter1d(counts, width, axis=1, mode="wrap")


def _wells(fold: Fold) -> np.ndarray:
    depth = _DEPTH_PER_RESIDUE * len(fold.centre) / len(fold.contacts)
    return np.array([(*pair, distance, depth) for pair, distance in fold.contacts.items()])
