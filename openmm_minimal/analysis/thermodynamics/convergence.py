"""The convergence of each average and peak of an equilibrium run."""

import math

import numpy as np

from ...core.units import BOLTZMANN
from ..statistics.blocks import choose_windows
from ..statistics.convergence import Convergence, assess
from ..statistics.ensemble import Ensemble
from ..statistics.timeseries import ROUNDING

_MOST_TEMPERATURES = 8
_NEGLIGIBLE = 0.02  # of an observable's range; for a share, two percentage points
_SLOPE_STEP = 0.005  # of a peak's temperature


class Assessor:
    """For an ensemble with samples enough for errors. Curves are judged at up to eight of the `temperatures`."""

    def __init__(self, ensemble: Ensemble, temperatures: np.ndarray) -> None:
        self._ensemble, self._windows = ensemble, choose_windows(ensemble.samples)
        self._temperatures = temperatures[:: math.ceil(len(temperatures) / _MOST_TEMPERATURES)]

    def averages(self, observables: dict[str, np.ndarray]) -> dict[str, Convergence]:
        """Of the observables that have one number for each sample, and are not constant."""
        scalars = {name: values.astype(float) for name, values in observables.items() if values.ndim == 1}
        return {
            name: self._assess(self._influence(values, self._temperatures), _NEGLIGIBLE * np.ptp(values))
            for name, values in scalars.items()
            if np.ptp(values) > ROUNDING * np.abs(values).max()
        }

    def population(self, members: np.ndarray) -> Convergence:
        """For a free energy, which depends on the rarer state's share however small, so that no error is negligible."""
        return self._assess(self._influence(members.astype(float), self._temperatures), 0)

    def heat_capacity(self, highest: float) -> Convergence:
        return self._assess(self._heat_capacity(self._temperatures), _NEGLIGIBLE * highest)

    def melting_temperature(self, temperature: float) -> Convergence:
        """A peak moves in proportion to the change in the curve's slope there."""
        return self._assess(np.diff(self._heat_capacity(_around(temperature))), 0)

    def fluctuation_peak(self, values: np.ndarray, temperature: float) -> Convergence:
        return self._assess(np.diff(self._influence(values, _around(temperature), power=2)), 0)

    def _heat_capacity(self, temperatures: np.ndarray) -> np.ndarray:
        return self._influence(self._ensemble.samples.energy, temperatures, power=2) / (BOLTZMANN * temperatures**2)

    def _influence(self, values: np.ndarray, temperatures: np.ndarray, power: int = 1) -> np.ndarray:
        return self._ensemble.influence(values, temperatures, self._windows, power)

    def _assess(self, influence: np.ndarray, negligible_error: float) -> Convergence:
        return assess(influence, negligible_error, self._ensemble.samples.repeats)


def _around(temperature: float) -> np.ndarray:
    return temperature * (1 + np.array([-_SLOPE_STEP, _SLOPE_STEP]))
