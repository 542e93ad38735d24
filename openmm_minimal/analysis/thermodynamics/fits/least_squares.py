"""Fits a curve to an estimate over temperatures or times, once for each jackknife replicate."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import leastsq

from ...statistics.estimate import Estimate

Curve = Callable[..., np.ndarray]
"""Takes the points, then the free parameters, then the fixed ones."""

_SPARE_POINTS = 2
_SIGNIFICANT_ERRORS = 2
_CONVERGED = (1, 2, 3, 4)


class FitError(Exception):
    """The fit would mean nothing for these data. The message gives the reason."""


@dataclass(frozen=True)
class Fit:
    parameters: dict[str, Estimate]
    curve: Callable[[np.ndarray], np.ndarray]
    chi2_per_dof: float

    def require_positive(self, *names: str) -> None:
        for name in names:
            if not self.parameters[name].exceeds(_SIGNIFICANT_ERRORS):
                raise FitError(f"the data do not determine a positive {name.replace('_', ' ')}")


def fit_curve(
    curve: Curve,
    points: np.ndarray,
    data: Estimate,
    guess: dict[str, float],
    fixed: Sequence[Estimate] = (),
    errors: np.ndarray | None = None,
) -> Fit:
    """Least squares weighted by `errors`, which by default are the data's own.

    The points share their samples, so the parameters' errors come from refitting each replicate and not from
    the curvature of chi².
    """
    if len(points) < len(guess) + _SPARE_POINTS:
        raise FitError(f"it needs at least {len(guess) + _SPARE_POINTS} temperatures")
    errors = data.error if errors is None else errors
    if not (errors > 0).all() or not all(np.isfinite(estimate.replicates).all() for estimate in fixed):
        raise FitError("some of its data have no error estimate")

    def residuals(free: np.ndarray, row: int) -> np.ndarray:
        model = curve(points, *free, *(estimate.replicates[row] for estimate in fixed))
        return (model - data.replicates[row]) / errors

    best = _minimise(residuals, np.array(list(guess.values())), 0)
    parameters = data.derive([best, *(_minimise(residuals, best, row) for row in range(1, len(data.replicates)))])
    return Fit(
        {name: parameters[i] for i, name in enumerate(guess)},
        lambda others: curve(others, *best, *(estimate.value for estimate in fixed)),
        float((residuals(best, 0) ** 2).sum() / (len(points) - len(guess))),
    )


def _minimise(residuals: Callable[[np.ndarray, int], np.ndarray], start: np.ndarray, row: int) -> np.ndarray:
    """By MINPACK's Levenberg-Marquardt, which `least_squares` wraps at several times the cost."""
    with np.errstate(all="ignore"):
        best, _, info, _, status = leastsq(residuals, start, (row,), full_output=True, maxfev=1000 * (len(start) + 1))
    if status not in _CONVERGED or not np.isfinite(info["fvec"]).all():
        raise FitError("it does not converge")
    return best
