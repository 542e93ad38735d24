"""Single-exponential relaxation of an ensemble average (Fig. 4 of Irbäck et al., 2003)."""

from typing import NamedTuple

import numpy as np
from scipy.special import exprel

from ..statistics.estimate import Estimate
from ..statistics.independent import FEWEST_REPLICAS
from ..thermodynamics.fits.least_squares import Fit, FitError, fit_curve

SETTLED_TIMES = 4
_FEWEST_TIMES = 2
_TRANSIENT_IN_TIMES = 0.25
FEWEST_POINTS = 8
_CLEAR_ERRORS = 4
FINAL_SHARE = 0.2
_ROUNDING = 1e-6
_TOO_FAST = "it relaxes within one sample interval"


class TooShortError(FitError):
    """The fit needs longer runs, or more of them."""


class Relaxation(NamedTuple):
    """plateau + amplitude exp(-step / time), fitted from `first_step` on."""

    time: Estimate
    plateau: Estimate
    amplitude: Estimate
    first_step: int
    chi2_per_dof: float

    def curve(self, steps: np.ndarray) -> np.ndarray:
        return self.plateau.value + self.amplitude.value * np.exp(-steps / self.time.value)


def final_level(average: Estimate) -> Estimate:
    """The mean over the last fifth of the time."""
    count = max(1, round(FINAL_SHARE * len(average.value)))
    return average.derive(average.replicates[:, -count:].mean(axis=1))


def changes_clearly(average: Estimate, errors: float = _CLEAR_ERRORS) -> bool:
    change = final_level(average) - average[0]
    return bool(abs(change.value) > errors * change.error + _ROUNDING * abs(average.value[0]))


def fit_relaxation(steps: np.ndarray, average: Estimate) -> Relaxation:
    """A first fit, without step 0, sets the length of the transient that the second one leaves out."""
    _require_signal(steps, average)
    time = steps / steps[-1]
    rough_rate = _fit(time, average, 1).parameters["rate"].value
    first = max(1, int(np.searchsorted(time, _TRANSIENT_IN_TIMES / max(rough_rate, _FEWEST_TIMES))))
    fit = _fit(time, average, first)
    rate = fit.parameters["rate"]
    if rate.value < _FEWEST_TIMES:
        raise TooShortError("the run is too short to fix the time and the plateau")
    if rate.value * time[1] > 1:
        raise FitError(_TOO_FAST)
    if not rate.exceeds(1) or not (rate.replicates > 0).all():
        raise TooShortError("the runs are too few or too short to fix the time")
    start, change = fit.parameters["start"].replicates, fit.parameters["slope"].replicates / rate.replicates
    rows = steps[-1] / rate.replicates, start + change, -change * np.exp(rate.replicates * time[first])
    relaxation_time, plateau, amplitude = map(rate.derive, rows)
    return Relaxation(relaxation_time, plateau, amplitude, int(steps[first]), fit.chi2_per_dof)


def _require_signal(steps: np.ndarray, average: Estimate) -> None:
    if len(average.replicates) == 1:
        raise FitError(f"it needs at least {FEWEST_REPLICAS} runs")
    if len(steps) < FEWEST_POINTS:
        raise TooShortError(f"it needs at least {FEWEST_POINTS} sampling times")
    if not changes_clearly(average):
        raise FitError("it does not change clearly")
    if not changes_clearly(average[1:], errors=2):
        raise FitError(_TOO_FAST)


def _exponential(time: np.ndarray, start: float, slope: float, rate: float) -> np.ndarray:
    """In this form a straight line is the rate 0, so data without a plateau do not send the fit to infinity."""
    return start + slope * time * exprel(-rate * time)


def _fit(time: np.ndarray, average: Estimate, first: int) -> Fit:
    """All times weigh alike: weights from each time's own error would favour those at which the runs agree by luck."""
    data, time = average[first:], time[first:] - time[first]
    change = final_level(data).value - data.value[0]
    halfway = np.argmax(np.sign(change) * (data.value - data.value[0]) >= abs(change) / 2)
    rate = np.log(2) / time[max(halfway, 1)]
    errors = np.full(len(time), np.sqrt(np.mean(data.error**2)))
    return fit_curve(
        _exponential, time, data, {"start": data.value[0], "slope": change * rate, "rate": rate}, (), errors
    )
