"""One step of the fit: the best parameters among those to which the samples can still be reweighted."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.optimize import least_squares

from .parameters import DECIMALS, PARAMETERS
from .pool import Pool
from .quantities import HelixContent, Measurement, Solution

_OUTLIER = 2.0  # in errors; beyond this a residual's cost grows linearly, not as its square
_MOST_LOSS = 5.0  # the factor by which a solution's effective samples may shrink at no cost
_LOSS_WEIGHT = 3.0
_HELIX_OFFSET = 0.02  # keeps the slope of the root finite

Pools = Mapping[Solution, Pool]


def total_errors(values: np.ndarray, measurements: Sequence[Measurement], pools: Pools) -> np.ndarray:
    """Of measuring and of sampling."""
    return np.array([np.hypot(own.error, pools[own.solution].sampling_error(values, own)) for own in measurements])


def predictions(
    values: np.ndarray, measurements: Sequence[Measurement], errors: np.ndarray, pools: Pools
) -> tuple[np.ndarray, np.ndarray]:
    """And their gradients. A relative series is shifted to the weighted mean of its measured values."""
    rows = [pools[own.solution].predict(values, own) for own in measurements]
    predicted, gradients = np.array([row[0] for row in rows]), np.array([row[1] for row in rows])
    measured, weights = np.array([own.value for own in measurements]), errors**-2
    for series in {own.series for own in measurements if own.relative}:
        members = np.array([own.series == series for own in measurements])
        predicted[members] += np.average((measured - predicted)[members], weights=weights[members])
        gradients[members] -= np.average(gradients[members], axis=0, weights=weights[members])
    return predicted, gradients


def improved(
    values: np.ndarray,
    centre: np.ndarray,
    measurements: Sequence[Measurement],
    pools: Pools,
    free: np.ndarray | slice = slice(None),
) -> np.ndarray:
    """From `values`, under a prior about `centre`. Only the parameters that `free` picks change."""
    widths, least = np.array([(parameter.width, parameter.least) for parameter in PARAMETERS]).T
    errors = total_errors(values, measurements, pools)
    is_helix = np.array([isinstance(own.quantity, HelixContent) for own in measurements])
    measured, _ = _rooted(np.array([own.value for own in measurements]), is_helix)
    states = list(dict.fromkeys((own.solution, own.temperature) for own in measurements))
    floors = [pools[solution].log_effective_samples(values, t)[0] - np.log(_MOST_LOSS) for solution, t in states]

    def residuals(trial: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        predicted, gradients = predictions(trial, measurements, errors, pools)
        compared, stretches = _rooted(predicted, is_helix)
        misses, slopes = _softened((compared - measured) / errors)
        slopes *= stretches
        samples = [pools[solution].log_effective_samples(trial, t) for solution, t in states]
        losses = np.maximum(0, np.subtract(floors, [row[0] for row in samples]))
        loss_gradients = -np.array([row[1] for row in samples]) * (losses > 0)[:, None]
        return (
            np.concatenate([misses, (trial - centre) / widths, _LOSS_WEIGHT * losses]),
            np.vstack([gradients * (slopes / errors)[:, None], np.diag(1 / widths), _LOSS_WEIGHT * loss_gradients]),
        )

    def completed(own: np.ndarray) -> np.ndarray:
        trial = values.copy()
        trial[free] = own
        return trial

    best = least_squares(
        lambda own: residuals(completed(own))[0],
        np.maximum(values, least + 1e-6)[free],
        lambda own: residuals(completed(own))[1][:, free],
        bounds=(least[free], np.inf),
        x_scale=widths[free],
        ftol=1e-3,
        max_nfev=40,
    )
    return completed(best.x).round(DECIMALS)


def _rooted(values: np.ndarray, is_helix: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """With helix contents as their roots, and the slopes. Otherwise a chain with almost no helix would hardly pull."""
    roots = np.sqrt(np.maximum(values, 0) + _HELIX_OFFSET)
    return np.where(is_helix, roots, values), np.where(is_helix, 0.5 / roots, 1.0)


def _softened(misses: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Residuals whose squares are the pseudo-Huber cost, and their slopes."""
    root = np.sqrt(1 + (misses / _OUTLIER) ** 2)
    factor = np.sqrt(2 / (1 + root))
    return misses * factor, 1 / (root * factor)
