"""The heat capacity as a two-state peak on a linear baseline."""

import numpy as np
from scipy.special import expit

from ....core.units import BOLTZMANN
from ...statistics.estimate import Estimate
from .least_squares import Fit, FitError, fit_curve
from .two_state import log_equilibrium_constant, typical_energy_change


def peak_on_baseline(
    temperatures: np.ndarray,
    calorimetric_energy: float,
    energy_change: float,
    midpoint: float,
    baseline: float,
    baseline_slope: float,
) -> np.ndarray:
    """The peak's area is `calorimetric_energy`; its width is set by the van 't Hoff `energy_change`."""
    folded = expit(log_equilibrium_constant(temperatures, energy_change, midpoint))
    unfolding_rate = folded * (1 - folded) * energy_change / (BOLTZMANN * temperatures**2)
    return calorimetric_energy * unfolding_rate + baseline + baseline_slope * (temperatures - midpoint)


def fit_heat_capacity(temperatures: np.ndarray, heat_capacity: Estimate, midpoint: Estimate) -> Fit:
    """All five parameters are free; the given midpoint is only the starting value."""
    width = typical_energy_change(temperatures)
    guess = {
        "calorimetric_energy": 4 * BOLTZMANN * midpoint.value**2 * np.ptp(heat_capacity.value) / width,
        "energy_change": width,
        "midpoint": midpoint.value,
        "baseline": heat_capacity.value.min(),
        "baseline_slope": 0.0,
    }
    fit = fit_curve(peak_on_baseline, temperatures, heat_capacity, guess)
    fit.require_positive("calorimetric_energy", "energy_change")
    if not temperatures[0] < fit.parameters["midpoint"].value < temperatures[-1]:
        raise FitError("its midpoint falls outside the temperature range")
    return fit
