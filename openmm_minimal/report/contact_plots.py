"""Plots of side-chain contacts and of turns."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..analysis.observables.turns import TYPES
from ..analysis.results import Analysis
from .canvas import HALF_WIDTH, Plot, legend_beside, panel, ticks
from .style import BLUE, GREEN, GREY, INK, ORANGE, PALE, PURPLE, RED

_MOST_TICKS = 20
_MOST_TURN_TICKS = 28


def distribution_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    contacts = summary["contacts"]
    if not contacts or contacts["distribution"] is None:
        return
    ends = dict.fromkeys(np.flatnonzero(summary["samples"])[[0, -1]])
    rows = [(summary["temperatures"][i], contacts["distribution"][i], contacts["distribution_error"][i]) for i in ends]
    if contacts["distribution_at_melting"]:
        melting = contacts["distribution_at_melting"], contacts["distribution_at_melting_error"]
        rows.insert(1, (summary["melting_temperature"], *melting))
    figure, axes = panel("Native contacts", "Chains (%)")
    colours = (BLUE, GREY, RED) if len(rows) == 3 else (BLUE, RED)
    for (temperature, *shares), colour in zip(rows, colours, strict=False):
        values, errors = 100 * np.array(shares, float)
        axes.errorbar(range(len(values)), values, errors, fmt="o-", color=colour, label=f"{temperature:.0f} K")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_ylim(bottom=0)
    axes.legend()
    where = " Grey is at the melting temperature." if len(rows) == 3 else ""
    yield Plot(figure, f"The distribution of the number of native contacts.{where}")


def map_plots(analysis: Analysis, summary: dict[str, Any]) -> Iterator[Plot]:
    maps = analysis.equilibrium.contact_maps if analysis.equilibrium else []
    if not maps:
        return
    names = summary["residues"]
    grid = np.full((len(names),) * 2, np.nan)
    for contact_map, half in ((maps[0], grid.T), (maps[-1], grid)):
        half[tuple(contact_map.pairs.T)] = 100 * contact_map.probability.value
    figure, axes = panel("", "")
    image = axes.imshow(grid, cmap="Blues", vmin=0, vmax=100, origin="lower", interpolation="nearest")
    axes.axline((0, 0), slope=1, color=PALE, linewidth=0.8)
    axes.set_xticks(*ticks(names, _MOST_TICKS), rotation=90, fontsize=7)
    axes.set_yticks(*ticks(names, _MOST_TICKS), fontsize=7)
    figure.subplots_adjust(left=0.11, right=0.89)
    figure.colorbar(image, ax=axes, label="In contact (%)", pad=0.03, fraction=0.08)
    caption = f"Contact map at {maps[0].temperature:.1f} K"
    caption += f", and below the diagonal at {maps[1].temperature:.1f} K." if maps[1:] else "."
    if native := analysis.references.contacts:
        axes.plot(*native.pairs.T, "o", color=ORANGE, markersize=min(3.5, 90 / len(names)), markeredgewidth=0)
        caption += " Dots mark the native contacts."
    yield Plot(figure, caption)


def turn_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    if not (turns := summary["turns"]):
        return
    figure, axes = panel("", "Frames (%)", HALF_WIDTH)
    places, top = np.arange(len(turns["positions"])), np.zeros(len(turns["positions"]))
    for name, colour in zip(TYPES, (BLUE, GREEN, PURPLE, ORANGE, PALE), strict=True):
        bottom, top = top, top + 100 * np.array(turns["types"][name])
        axes.stairs(top, np.append(places, len(places)) - 0.5, baseline=bottom, fill=True, color=colour, label=name)
    axes.errorbar(places, top, 100 * np.array(turns["probability_error"], float), fmt="none", color=INK, linewidth=0.8)
    axes.set_xticks(*ticks(turns["positions"], _MOST_TURN_TICKS), rotation=90, fontsize=7.5)
    axes.set_ylim(bottom=0)
    figure.subplots_adjust(bottom=0.2)
    legend_beside(axes, 0.95)
    yield Plot(figure, f"β-turns by type at {turns['temperature']:.1f} K, named after their two middle residues.")
