"""Plots of averages against temperature, with their fits."""

from collections.abc import Collection, Iterator, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.ticker import MaxNLocator

from ..analysis.results import Analysis
from ..analysis.statistics.estimate import Estimate
from .canvas import THIRD_WIDTH, Plot, legend_beside, panel
from .quantities import OBSERVABLES, Quantity, term_name
from .style import BLUE, CYCLE, GREEN, GREY, INK
from .tables import describe, fit_name

_CAPTIONS = {
    "heat_capacity": "Heat capacity. The melting temperature is at its maximum.",
    "energy": "The total energy.",
    "radius_of_gyration": "A chain's radius of gyration, with equal weight on every atom.",
    "rmsd": "Heavy-atom RMSD after superposition.",
    "backbone_radius_of_gyration": "Radius of gyration of a chain's backbone.",
    "backbone_rmsd": "RMSD of the backbone from the native structure.",
    "q": "Similarity to the native structure, exp(−backbone RMSD² / 100 Å²).",
    "helix_fraction": "Inner residues with φ and ψ in the model's helical window.",
    "helix_content": "Residues in helical segments, as a share of the N − 4 possible.",
    "helicity": "Hydrogen bonds from residue i to i + 4, as a share of the N − 4 possible.",
    "cd_helix_fraction": "Helix as circular dichroism would report it: a helix of n peptide units counts n − 3.",
    "ellipticity_222": "Mean residue ellipticity at 222 nm, without the signal of strands or aromatic side chains.",
    "helical_segments": "The number of segments of three or more helical residues.",
    "zimm_bragg_s": "The weight of one more helical hydrogen bond.",
    "zimm_bragg_sigma": "The extra weight of the first bond of a segment.",
    "strand_fraction": "Inner residues that DSSP calls strand or bridge.",
    "hairpin_fraction": "Chains with two antiparallel bridges in a row, closed by a short loop.",
    "overlap": "The share of CA distances within 0.5 Å of those in the fold.",
    "overlap_fluctuation": "The variance of the overlap, which peaks where the chain folds.",
    "folded_fraction": "Chains with at least half of the native contacts.",
    "largest_oligomer": "The number of chains in the largest oligomer.",
    "parallel_bonds": "Backbone hydrogen bonds between chains, by whether these run the same way there.",
}
_MOST_FITTED = 3


def curve_plots(
    analysis: Analysis, summary: dict[str, Any], *groups: Sequence[str], size: tuple[float, float] = THIRD_WIDTH
) -> Iterator[Plot]:
    """One plot for each group of observables with one unit, as far as the run has them and several temperatures."""
    for group in groups if len(analysis.samples.visited) > 1 else []:
        if not (keys := [key for key in group if key in analysis.averages]):
            continue
        shown = describe(summary, keys[0])
        figure, axes = panel("Temperature (K)", shown.label if len(keys) == 1 else _common_label(shown), size)
        for key, colour in zip(keys, CYCLE, strict=False):
            _draw_average(axes, analysis, key, shown.scale, colour, describe(summary, key).name if keys[1:] else "")
            for name, grid, curve, dashes in _fits(analysis, key):
                axes.plot(grid, shown.scale * curve, dashes, color=INK, linewidth=1, label=name)
        _mark_melting(axes, summary, labelled=keys == ["heat_capacity"])
        if keys == ["heat_capacity"]:
            axes.set_ylim(top=axes.get_ylim()[1] + 0.22 * np.ptp(axes.get_ylim()))  # room for the legend
        finish_observable(axes, summary, keys[0], shown)
        yield Plot(figure, " ".join(_CAPTIONS[key] for key in keys if key in _CAPTIONS) or f"{shown.name}.")


def term_plots(analysis: Analysis, summary: dict[str, Any]) -> Iterator[Plot]:
    """All energy terms in one plot, each from its value at the highest temperature."""
    terms = [term for term in analysis.run.manifest["terms"] if np.ptp(analysis.averages[term].value) > 0]
    if not terms:
        return
    figure, axes = panel("Temperature (K)", "Change of energy (kJ/mol)", (2.05 * THIRD_WIDTH[0], THIRD_WIDTH[1]))
    lines, largest = {}, max(terms, key=lambda term: np.ptp(analysis.averages[term].value))
    for term, colour in zip(terms, cycle(CYCLE)):
        level = analysis.averages[term].value[-1]
        _draw_average(axes, analysis, term, 1, colour, term_name(term), level)
        for name, grid, curve, dashes in _fits(analysis, term) if term == largest or len(terms) <= _MOST_FITTED else []:
            axes.plot(grid, curve - level, dashes, color=INK, linewidth=0.8)
            lines[name] = dashes
    for name, dashes in lines.items():
        axes.plot([], [], dashes, color=INK, linewidth=0.8, label=name)
    _mark_melting(axes, summary, labelled=False)
    legend_beside(axes, 1.7)
    yield Plot(figure, "Each energy term, less its mean at the highest temperature.")


def size_plots(analysis: Analysis) -> Iterator[Plot]:
    """Oligomer sizes as stacked shares."""
    temperatures = analysis.samples.temperatures[analysis.samples.visited]
    if len(temperatures) < 2:
        return
    shares = 100 * analysis.averages["oligomer_sizes"].value.T
    figure, axes = panel("Temperature (K)", "Chains (%)")
    scale = ScalarMappable(Normalize(0.5, len(shares) + 0.5), colormaps["YlGnBu"].resampled(len(shares)))
    axes.stackplot(temperatures, shares[::-1], colors=scale.to_rgba(np.arange(len(shares), 0, -1)))
    axes.set(xlim=temperatures[[0, -1]], ylim=(0, 100))
    figure.subplots_adjust(right=0.9)
    figure.colorbar(scale, ax=axes, label="Chains in the oligomer", pad=0.03, ticks=MaxNLocator(integer=True))
    yield Plot(figure, "The share of chains in oligomers of each size.")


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


def _common_label(shown: Quantity) -> str:
    return "Share (%)" if shown.unit == "%" else "Mean number"


def _draw_average(
    axes: Axes, analysis: Analysis, key: str, scale: float, colour: str, label: str, level: float = 0.0
) -> None:
    temperatures, average = analysis.samples.temperatures[analysis.samples.visited], analysis.averages[key]
    points = scale * (average.value - level)
    if analysis.equilibrium is None:
        axes.errorbar(temperatures, points, scale * average.error, fmt="o-", color=colour, label=label)
        return
    results = analysis.equilibrium.thermodynamics
    draw_band(axes, results.grid, average.derive(results.curves[key].replicates - level), scale, colour, label)
    axes.plot(temperatures, points, "o", color=colour)


def _fits(analysis: Analysis, key: str) -> Iterator[tuple[str, np.ndarray, np.ndarray, str]]:
    """Each fit's name, temperatures, values and dashes."""
    if (equilibrium := analysis.equilibrium) is not None:
        grid = equilibrium.thermodynamics.grid
        for model, observable, fit, _ in equilibrium.fits:
            if fit and observable == key:
                yield fit_name(model, fit.chi2_per_dof), grid, fit.curve(grid), ":" if model == "square_well" else "--"


def _mark_melting(axes: Axes, summary: dict[str, Any], labelled: bool) -> None:
    if summary["melting_temperature"] is not None:
        label = "Tm" if summary["melting_temperature_reliable"] else "Tm (unreliable)"
        axes.axvline(summary["melting_temperature"], color=GREY, linewidth=0.8, label=label if labelled else None)
