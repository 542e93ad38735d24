"""Helix content by the Lifson-Roig model, with a constant v and a van 't Hoff w."""

from dataclasses import replace

import numpy as np

from ....core.units import KCAL
from ...statistics.estimate import Estimate
from .least_squares import Fit, FitError, fit_curve
from .two_state import log_equilibrium_constant

_LEAST_CONTENT = 0.3


def lifson_roig_content(residues: int, v: float, w: np.ndarray) -> np.ndarray:
    """The mean share of the N - 4 possible residues that lie in helical segments, for each w.

    The two end residues are coil. A helical residue weighs w between two helical neighbours, and otherwise v.
    """
    # Chains that end in coil, in exactly one helical residue, or in more. The last residue has the weight v until a
    # helical successor shows it to be inside a segment. `counted` holds the same sums times the number of w's.
    sums = np.array([np.ones_like(w), np.zeros_like(w), np.zeros_like(w)])
    counted = np.zeros_like(sums)

    def extend(ends: np.ndarray) -> np.ndarray:
        return np.array([ends.sum(axis=0), v * ends[0], v * ends[1] + w * ends[2]])

    for _ in range(residues - 2):
        counted = extend(counted)
        counted[2] += w * sums[2]
        sums = extend(sums)
        total = sums.sum(axis=0)
        sums, counted = sums / total, counted / total
    return counted.sum(axis=0) / (residues - 4)


def zimm_bragg(v: np.ndarray, w: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The equivalent sigma and s."""
    return v**2 / (1 + v) ** 4, w / (1 + v)


def fit_lifson_roig(temperatures: np.ndarray, content: Estimate, residues: int) -> Fit:
    """`w` and `s` are the values at the lowest temperature, and `energy_change` is that of one residue."""
    if content.value.max() < _LEAST_CONTENT:
        raise FitError(f"the helix content stays below {_LEAST_CONTENT:.0%}")

    def curve(points: np.ndarray, log_v: float, log_w: float, energy_change: float) -> np.ndarray:
        w = np.exp(log_w + log_equilibrium_constant(points, energy_change, temperatures[0]))
        return lifson_roig_content(residues, np.exp(log_v), w)

    fit = fit_curve(curve, temperatures, content, {"log_v": -3.0, "log_w": 0.5, "energy_change": KCAL})
    if fit.parameters["log_v"].replicates.max() > 0:
        raise FitError("the helix does not form cooperatively (v is above 1)")
    v, w = (np.exp(fit.parameters[name].replicates) for name in ("log_v", "log_w"))
    sigma, s = zimm_bragg(v, w)
    weights = {name: content.derive(rows) for name, rows in {"v": v, "w": w, "sigma": sigma, "s": s}.items()}
    fit = replace(fit, parameters=weights | {"energy_change": fit.parameters["energy_change"]})
    fit.require_positive("energy_change", "w")
    return fit
