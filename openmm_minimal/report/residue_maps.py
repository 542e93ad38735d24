"""Plots of per-residue averages against temperature."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes

from .canvas import HALF_WIDTH, Plot, legend_beside, panel, ticks

_MAPS = {"dssp_helix": ("helix", "Purples"), "dssp_strand": ("strand", "Oranges")}
_MOST_RESIDUE_TICKS = 28
_MOST_TEMPERATURE_TICKS = 12
_MOST_PROFILES = 4


def residue_plots(summary: dict[str, Any], key: str) -> Iterator[Plot]:
    if key not in summary:
        return
    (name, colours), count = _MAPS[key], len(summary["residues"])
    values, errors = (100 * np.array(summary[key + end], float) for end in ("", "_error"))
    if len(values) == 1:
        figure, axes = panel("", f"{name.capitalize()} (%)", HALF_WIDTH)
        axes.errorbar(range(count), values[0], errors[0], fmt="o-", color=colormaps[colours](0.75))
        axes.set_ylim(0, 100)
    else:
        figure, axes = panel("", "Temperature (K)", HALF_WIDTH)
        image = axes.imshow(values, cmap=colours, vmin=0, vmax=100, origin="lower", aspect="auto")
        temperatures = [f"{temperature:.0f}" for temperature in summary["temperatures"]]
        axes.set_yticks(*ticks(temperatures, _MOST_TEMPERATURE_TICKS))
        figure.colorbar(image, ax=axes, label=f"{name.capitalize()} (%)", pad=0.03, fraction=0.12)
    _name_residues(axes, summary)
    yield Plot(figure, f"How often DSSP calls each residue {name}.")


def bond_profile_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    if "hydrogen_bond_profile" not in summary:
        return
    figure, axes = panel("", "Mean bond energy / ε", HALF_WIDTH)
    values, errors = (np.array(summary[f"hydrogen_bond_profile{end}"], float) for end in ("", "_error"))
    known = np.flatnonzero(summary["samples"])
    shown = known[:: math.ceil(len(known) / _MOST_PROFILES)]
    for index, colour in zip(shown, colormaps["plasma"](np.linspace(0, 0.85, len(shown))), strict=True):
        label = f"{summary['temperatures'][index]:.0f} K"
        axes.errorbar(range(values.shape[1]), values[index], errors[index], fmt="o-", color=colour, label=label)
    _name_residues(axes, summary)
    axes.invert_yaxis()
    legend_beside(axes, 1.0)
    yield Plot(
        figure,
        "The mean energy of the hydrogen bond from the CO of each residue to the NH four residues on. An ideal bond "
        "has about −1, so stable helix is high in the plot. There is a gap where that residue has no NH.",
    )


def _name_residues(axes: Axes, summary: dict[str, Any]) -> None:
    axes.set_xticks(*ticks(summary["residues"], _MOST_RESIDUE_TICKS), rotation=90, fontsize=7.5)
