"""Plots of per-residue averages against temperature."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes

from .canvas import HALF_WIDTH, PAGE_WIDTH, Plot, panel

_MAPS = {"dssp_helix": ("helix", "Purples"), "dssp_strand": ("strand", "Oranges")}
_MOST_RESIDUE_TICKS = 32
_MOST_TEMPERATURE_TICKS = 12
_MOST_PROFILES = 8


def residue_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    temperatures = [f"{temperature:.0f}" for temperature in summary["temperatures"]]
    for key, (name, colours) in _MAPS.items():
        if key not in summary:
            continue
        figure, axes = panel("", "Temperature (K)", HALF_WIDTH)
        percentages = 100 * np.array(summary[key], float)
        image = axes.imshow(percentages, cmap=colours, vmin=0, vmax=100, origin="lower", aspect="auto")
        _name_residues(axes, summary, _MOST_RESIDUE_TICKS)
        axes.set_yticks(*_ticks(temperatures, _MOST_TEMPERATURE_TICKS))
        figure.colorbar(image, ax=axes, label=f"{name.capitalize()} (%)", pad=0.03, fraction=0.12)
        yield Plot(figure, f"How often DSSP calls each residue {name}.")


def bond_profile_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    if "hydrogen_bond_profile" not in summary:
        return
    figure, axes = panel("", "Mean bond energy / ε", (PAGE_WIDTH, 3.2))
    values, errors = (np.array(summary[f"hydrogen_bond_profile{end}"], float) for end in ("", "_error"))
    known = np.flatnonzero(summary["samples"])
    shown = known[:: math.ceil(len(known) / _MOST_PROFILES)]
    for index, colour in zip(shown, colormaps["plasma"](np.linspace(0, 0.85, len(shown))), strict=True):
        label = f"{summary['temperatures'][index]:.0f} K"
        axes.errorbar(range(values.shape[1]), values[index], errors[index], fmt="o-", color=colour, label=label)
    _name_residues(axes, summary, 2 * _MOST_RESIDUE_TICKS)
    axes.invert_yaxis()
    figure.subplots_adjust(right=1 - 1.0 / PAGE_WIDTH)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    yield Plot(
        figure,
        "The mean energy of the hydrogen bond from the CO of each residue to the NH four residues on. An ideal bond "
        "has about −1, so stable helix is high in the plot. There is a gap where that residue has no NH.",
    )


def _name_residues(axes: Axes, summary: dict[str, Any], most: int) -> None:
    axes.set_xticks(*_ticks(summary["residues"], most), rotation=90, fontsize=7.5)


def _ticks(labels: list[str], most: int) -> tuple[range, list[str]]:
    stride = math.ceil(len(labels) / most)
    return range(0, len(labels), stride), labels[::stride]
