"""An exponential fit whose plateau is known from equilibrium, as in Fig. 4 of Irbäck et al. (2003).

With few runs that is far more precise than the fit in a summary, which has to find the plateau too.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

import openmm_minimal as omm

from .values import Value, jackknife, mean, pick

_WINDOWS = 12
# The paper leaves out a brief, rapid change at the start.
_TRANSIENT_SHARE = 0.04


class Relaxation(NamedTuple):
    """The mean `distance` from equilibrium in each window of time, and the `curve` through it."""

    steps: np.ndarray
    distance: np.ndarray
    errors: np.ndarray
    curve: np.ndarray
    time: Value
    chi2_per_dof: float


def relaxation(run: omm.Run, term: str, equilibrium: list[omm.Run]) -> Relaxation:
    """The error of the time is from a jackknife over the runs, and from that of the plateau."""
    plateau = mean(_at(other, term, run.temperatures[0]) for other in equilibrium)
    table = run.observables()
    late = table["step"] > _TRANSIENT_SHARE * run.steps
    rows = np.column_stack([table["step"], table[term]])[late].reshape(-1, table["replica"].max() + 1, 2)
    windows = np.array([part.mean(axis=0) for part in np.array_split(rows, _WINDOWS)])
    steps, values = windows[:, 0, 0], windows[..., 1]
    errors = values.std(axis=1, ddof=1) / math.sqrt(values.shape[1])

    def fit(distance: np.ndarray) -> tuple[float, np.ndarray]:
        def curve(guess: np.ndarray) -> np.ndarray:
            return guess[0] * np.exp(-guess[1] * steps / run.steps)

        best = least_squares(lambda guess: curve(guess) - distance, [distance[0], 2.0]).x
        return best[1], curve(best)

    distance = values.mean(axis=1) - plateau.value
    best, curve = fit(distance)
    others = (np.delete(values, k, axis=1).mean(axis=1) - plateau.value for k in range(values.shape[1]))
    shift = np.nan_to_num(plateau.error)
    from_plateau = (fit(distance + shift)[0] - fit(distance - shift)[0]) / 2
    rate = Value(best, math.hypot(jackknife(best, (fit(other)[0] for other in others)).error, from_plateau))
    chi2_per_dof = np.square((curve - distance) / errors).sum() / (_WINDOWS - 2)
    return Relaxation(steps, distance, errors, curve, Value(run.steps).over(rate), chi2_per_dof)


def _at(run: omm.Run, term: str, temperature: float) -> Value:
    """Between the two nearest temperatures of a ladder."""
    values = np.array([pick(run.summary, "terms", term, index=k) for k in range(len(run.temperatures))])
    return Value(*(float(np.interp(temperature, run.temperatures, column)) for column in values.T))
