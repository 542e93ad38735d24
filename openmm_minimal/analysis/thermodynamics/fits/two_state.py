"""An observable's melting curve as an equilibrium between a folded and an unfolded state."""

import numpy as np
from scipy.special import expit

from ....core.units import BOLTZMANN
from ...statistics.estimate import Estimate
from .least_squares import Curve, Fit, FitError, fit_curve

_CHANGE_ERRORS = 5
_LARGEST_RETREAT = 0.1


def log_equilibrium_constant(temperatures: np.ndarray, energy_change: float, midpoint: float) -> np.ndarray:
    """ln K = (1/kT - 1/kTm) ΔE, which is positive where the folded state prevails."""
    return (1 / temperatures - 1 / midpoint) * energy_change / BOLTZMANN


def typical_energy_change(temperatures: np.ndarray) -> float:
    """A starting value: the ΔE that changes ln K by 6 over the range."""
    return 6 * BOLTZMANN / (1 / temperatures[0] - 1 / temperatures[-1])


def two_state(
    temperatures: np.ndarray, energy_change: float, unfolded: float, folded: float, midpoint: float
) -> np.ndarray:
    """(unfolded + K folded) / (1 + K)."""
    return unfolded + (folded - unfolded) * expit(log_equilibrium_constant(temperatures, energy_change, midpoint))


def fit_transition(curve: Curve, temperatures: np.ndarray, data: Estimate, midpoint: Estimate) -> Fit:
    """Fit `two_state`, or a curve with the same parameters, with the midpoint held fixed."""
    # The coldest point is often the least certain, so any point that differs from the hottest shows a change.
    changes = [data[-1] - data[index] for index in range(len(temperatures))]
    if not any(abs(change.value) > _CHANGE_ERRORS * change.error for change in changes):
        raise FitError("the observable does not change clearly with temperature")
    if np.ptp(data.value) > (1 + _LARGEST_RETREAT) * abs(changes[0].value):
        raise FitError("the observable does not change in one direction")
    guess = {"energy_change": typical_energy_change(temperatures), "unfolded": data.value[-1], "folded": data.value[0]}
    fit = fit_curve(curve, temperatures, data, guess, [midpoint])
    fit.require_positive("energy_change")
    if fit.parameters["energy_change"].value < typical_energy_change(temperatures) / 6:  # K changes by less than e
        raise FitError("the curve is too straight to show a transition")
    return fit
