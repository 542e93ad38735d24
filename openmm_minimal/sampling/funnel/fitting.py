"""Fits a funnel to each basin: a bias that draws a hot chain towards it, and the torsions that moves propose."""

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.special import rel_entr

from ...analysis.statistics.ensemble import resampled
from ...core.mixture import BINS, Funnels, torsion_bins
from .basins import Basin, cold_weights
from .history import Evidence

_SMOOTHING = 1.5  # bins, for a histogram of at least `_ENOUGH` effective samples
_ENOUGH = 200
_FLOOR = 1e-3  # added to each bin's probability, which bounds the bias
_LEAST_DIVERGENCE = 0.1  # a torsion that differs less from the hot chain's is not biased
_BASIN_SHARE = 0.6  # of the proposals; the rest are those of the unbiased chain

# Pairs of atoms get a well if their median distance in the basin is below a limit, in nm: (names, limit, separation).
_CONTACTS = (("H", "O", 0.27, 3), ("CA", "CA", 0.6, 3), ("CB", "CB", 0.6, 3), ("CB", "CB", 0.75, 5))
_DEPTH_PER_RESIDUE = 0.75  # kT, shared among the wells. Twice that traps the chain in wrong folds
_FRAMES_FOR_MEDIANS = 100


def fit_funnels(basins: Sequence[Basin], evidence: Evidence, temperatures: np.ndarray) -> Funnels:
    """Funnel 0 has no bias, and funnel k is for basin k - 1.

    The bias on a torsion is -ln(p_basin / p_hot), which at full strength gives a hot chain the basin's torsions.
    """
    hot = _histograms(evidence, evidence.weights(temperatures[-1]))
    overall = _histograms(evidence, np.mean([evidence.weights(temperature) for temperature in temperatures], axis=0))
    tables, proposals, wells = [np.zeros_like(hot)], [(hot + overall) / 2], [np.zeros((0, 4))]
    for basin in basins:
        weights = cold_weights(evidence, temperatures) * basin.members
        weights /= weights.sum()
        own = _histograms(evidence, weights)
        telling = rel_entr(own + _FLOOR, hot + _FLOOR).sum(axis=1, keepdims=True) > _LEAST_DIVERGENCE
        tables.append(-np.log((own + _FLOOR) / (hot + _FLOOR)) * telling)
        proposals.append(_BASIN_SHARE * own + (1 - _BASIN_SHARE) * hot)
        wells.append(_wells(evidence, weights))
    most = max(map(len, wells))
    rows = np.array([np.pad(own, [(0, most - len(own)), (0, 0)]) for own in wells])
    return Funnels(np.array(tables), rows[..., :2].astype(int), rows[..., 2], rows[..., 3], np.array(proposals))


def _histograms(evidence: Evidence, weights: np.ndarray) -> np.ndarray:
    """Of each torsion, smoothed more widely if the samples are few."""
    width = _SMOOTHING * max(1, _ENOUGH * np.square(weights).sum()) ** 0.2
    counts = np.array([np.bincount(bins, weights, BINS) for bins in torsion_bins(evidence.torsions).T])
    return gaussian_filter1d(counts, width, axis=1, mode="wrap")


def _wells(evidence: Evidence, weights: np.ndarray) -> np.ndarray:
    """Rows of two landmarks, their distance and the depth."""
    names, residues = evidence.landmarks.names, evidence.landmarks.residues
    counts = np.rint(resampled(weights, _FRAMES_FOR_MEDIANS) * _FRAMES_FOR_MEDIANS).astype(int)
    positions, separations = np.repeat(evidence.positions, counts, axis=0), np.abs(residues[:, None] - residues)
    distances: dict[tuple[int, ...], float] = {}
    for one, other, limit, separation in _CONTACTS:
        pairs = np.argwhere((names[:, None] == one) & (names == other) & (separations >= separation))
        medians = np.median(np.linalg.norm(positions[:, pairs[:, 0]] - positions[:, pairs[:, 1]], axis=2), axis=0)
        distances |= {tuple(sorted(pair)): r for pair, r in zip(pairs.tolist(), medians, strict=True) if r < limit}
    depth = _DEPTH_PER_RESIDUE * np.count_nonzero(names == "CA") / max(1, len(distances))
    return np.array([(*pair, distance, depth) for pair, distance in distances.items()]).reshape(-1, 4)
