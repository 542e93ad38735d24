"""Plots of averages against temperature, with their fits."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..analysis.equilibrium import Equilibrium
from ..analysis.estimate import Estimate
from ..analysis.results import Analysis
from ..analysis.thermodynamics import Thermodynamics
from .canvas import Plot, panel
from .quantities import OBSERVABLES, Quantity
from .style import BLUE, GREEN, GREY, ORANGE
from .tables import FIT_NAMES, describe

_CAPTIONS = {
    "heat_capacity": "Heat capacity. The melting temperature is at its maximum.",
    "energy": "The total energy.",
    "radius_of_gyration": "Radius of gyration, with equal weight on every atom.",
    "rmsd": "Heavy-atom RMSD after superposition.",
    "backbone_radius_of_gyration": "Radius of gyration of the N, CA and C atoms.",
    "backbone_rmsd": "RMSD of the N, CA and C atoms from the native structure.",
    "q": "Similarity to the native structure, exp(−backbone RMSD² / 100 Å²).",
    "helix_fraction": "Inner residues with φ and ψ in the model's helical window.",
    "helix_content": "Residues in helical segments, as a share of the N − 4 possible.",
    "strand_fraction": "Inner residues that DSSP calls strand or bridge.",
}


def temperature_plots(analysis: Analysis, summary: dict[str, Any]) -> Iterator[Plot]:
    """One plot for each observable that has a single number per sample."""
    temperatures = analysis.samples.temperatures[analysis.samples.visited]
    if len(temperatures) < 2:
        return
    for key in in_reading_order([key for key, average in analysis.averages.items() if average.value.ndim == 1]):
        shown, average = describe(summary, key), analysis.averages[key]
        figure, axes = panel("Temperature (K)", shown.label)
        if analysis.equilibrium:
            _draw_average(axes, analysis.equilibrium.thermodynamics, key, shown.scale)
            _draw_fits(axes, analysis.equilibrium, key, shown.scale)
            _mark_melting(axes, summary, labelled=key == "heat_capacity")
        else:
            axes.errorbar(temperatures, shown.scale * average.value, shown.scale * average.error, fmt="o-", color=BLUE)
        yield Plot(figure, finish_observable(axes, summary, key, shown))


def in_reading_order(keys: Collection[str]) -> list[str]:
    return list(dict.fromkeys([*(key for key in OBSERVABLES if key in keys), *keys]))


def finish_observable(axes: Axes, summary: dict[str, Any], key: str, shown: Quantity) -> str:
    """Add the native value, the limits and the legend to an observable's plot, and return its caption."""
    if (native := summary.get(f"native_{key}")) is not None:
        axes.axhline(shown.scale * native, color=GREEN, linewidth=0.8, label=f"native, {shown.scale * native:.2f}")
    if shown.unit == "%":
        axes.set_ylim(0, min(100, max(10, axes.get_ylim()[1])))
    if axes.get_legend_handles_labels()[1]:
        axes.legend()
    return _CAPTIONS.get(key, f"{shown.name}.")


def draw_band(
    axes: Axes, x: np.ndarray, estimate: Estimate, scale: float = 1.0, colour: Any = BLUE, label: str = ""
) -> None:
    """A curve with one standard error on either side."""
    value, error = scale * estimate.value, scale * estimate.error
    axes.fill_between(x, value - error, value + error, color=colour, alpha=0.18, linewidth=0)
    axes.plot(x, value, color=colour, label=label)


def _draw_average(axes: Axes, results: Thermodynamics, key: str, scale: float) -> None:
    draw_band(axes, results.grid, results.curves[key], scale)
    axes.plot(results.temperatures, scale * results.averages[key].value, "o", color=BLUE)


def _draw_fits(axes: Axes, found: Equilibrium, key: str, scale: float) -> None:
    grid = found.thermodynamics.grid
    fits = [(model, fit) for model, observable, fit, _ in found.fits if fit and observable == key]
    for (model, fit), colour, dashes in zip(fits, (ORANGE, GREEN), ("--", ":"), strict=False):
        axes.plot(grid, scale * fit.curve(grid), dashes, color=colour, label=FIT_NAMES[model])


def _mark_melting(axes: Axes, summary: dict[str, Any], labelled: bool) -> None:
    if summary["melting_temperature"] is not None:
        label = "Tm" if summary["melting_temperature_reliable"] else "Tm (unreliable)"
        axes.axvline(summary["melting_temperature"], color=GREY, linewidth=0.8, label=label if labelled else None)
