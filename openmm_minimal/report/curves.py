"""Plots of averages against temperature, with their fits."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..analysis.estimate import Estimate
from ..analysis.results import Findings
from ..analysis.thermodynamics import Thermodynamics
from .canvas import Plot, panel
from .quantities import OBSERVABLES
from .style import BLUE, GREEN, GREY, ORANGE
from .tables import FIT_NAMES, describe

_CAPTIONS = {
    "heat_capacity": "Heat capacity. The melting temperature is at its maximum.",
    "energy": "The total energy.",
    "radius_of_gyration": "Radius of gyration, with equal weight on every atom.",
    "rmsd": "Heavy-atom RMSD after superposition.",
    "helix_fraction": "Inner residues with φ and ψ in the model's helical window.",
    "helix_content": "Residues in helical segments, as a share of the N − 4 possible.",
    "strand_fraction": "Inner residues that DSSP calls strand or bridge.",
}


def temperature_plots(findings: Findings, summary: dict[str, Any]) -> Iterator[Plot]:
    """One plot for each observable that has a single number per sample."""
    results = findings.thermodynamics
    if len(results.temperatures) < 2:
        return
    for key in dict.fromkeys([*(key for key in OBSERVABLES if key in results.curves), *results.curves]):
        shown = describe(summary, key)
        figure, axes = panel("Temperature (K)", shown.label)
        _draw_average(axes, results, key, shown.scale)
        _draw_fits(axes, findings, key, shown.scale)
        _mark_melting(axes, summary, labelled=key == "heat_capacity")
        if shown.unit == "%":
            axes.set_ylim(0, min(100, max(10, axes.get_ylim()[1])))
        if axes.get_legend_handles_labels()[1]:
            axes.legend()
        yield Plot(figure, _CAPTIONS.get(key, f"{shown.name}."))


def draw_band(axes: Axes, x: np.ndarray, estimate: Estimate, scale: float = 1.0) -> None:
    """A curve with one standard error on either side."""
    value, error = scale * estimate.value, scale * estimate.error
    axes.fill_between(x, value - error, value + error, color=BLUE, alpha=0.18, linewidth=0)
    axes.plot(x, value, color=BLUE)


def _draw_average(axes: Axes, results: Thermodynamics, key: str, scale: float) -> None:
    draw_band(axes, results.grid, results.curves[key], scale)
    axes.plot(results.temperatures, scale * results.averages[key].value, "o", color=BLUE)


def _draw_fits(axes: Axes, findings: Findings, key: str, scale: float) -> None:
    grid = findings.thermodynamics.grid
    fits = [(model, fit) for model, observable, fit, _ in findings.fits if fit and observable == key]
    for (model, fit), colour, dashes in zip(fits, (ORANGE, GREEN), ("--", ":"), strict=False):
        axes.plot(grid, scale * fit.curve(grid), dashes, color=colour, label=FIT_NAMES[model])


def _mark_melting(axes: Axes, summary: dict[str, Any], labelled: bool) -> None:
    if summary["melting_temperature"] is not None:
        label = "Tm" if summary["melting_temperature_reliable"] else "Tm (unreliable)"
        axes.axvline(summary["melting_temperature"], color=GREY, linewidth=0.8, label=label if labelled else None)
