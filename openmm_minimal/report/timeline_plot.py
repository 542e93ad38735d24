"""One replica against time, in strips above one axis."""

import textwrap
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..analysis.structures.timeline import Timeline
from .canvas import PAGE_WIDTH, Plot, ticks
from .quantities import term_name, time_quantity
from .style import BLUE, GREEN, GREY, INK, ORANGE, PURPLE

_DSSP_COLOURS = ListedColormap(["white", PURPLE, ORANGE, "#bfe3d5"])
_CONTACT_COLOURS = ListedColormap(["white", BLUE])
_MOST_LABELS = 20
_INCHES_PER_LABEL = 0.115
_CURVE_HEIGHT = 0.62

Strip = tuple[float, Callable[[Axes], None]]
"""A height in inches, and what draws there."""


def timeline_plots(timeline: Timeline, summary: dict[str, Any], with_contacts: bool) -> Iterator[Plot]:
    """The terms are shown only in equilibrium at one temperature: kinetics has their averages instead."""
    time = time_quantity(summary)
    edges = time.scale * np.append(0, timeline.steps)
    strips: list[Strip] = []
    captions = [f"{'Run' if summary['kinetics'] else 'Replica'} {timeline.replica}."]
    if summary["entropy_sampling"]:
        captions.append("It moves under the weight of entropy sampling, and not at one temperature.")
    if summary["biased_samples"]:
        captions.append("It passes through the biased state as well as the temperatures.")
    if timeline.dssp is not None:
        strips.append(_map_strip(edges, timeline.dssp, summary["residues"], _DSSP_COLOURS))
        captions.append("DSSP by residue: helix purple, strand orange, turn green.")
    if timeline.contacts is not None and with_contacts:
        order = np.argsort(summary["folding_events"]["mean_rank"] or range(timeline.contacts.shape[1]))[::-1]
        names = [summary["contacts"]["pairs"][index] for index in order]
        strips.append(_map_strip(edges, timeline.contacts[:, order], names, _CONTACT_COLOURS))
        captions.append("Native contacts are blue.")
    if summary["entropy_sampling"] or summary["kinetics"] or np.isnan(timeline.temperatures).any():
        strips.append((_CURVE_HEIGHT, partial(_curve, edges[1:], timeline.energies["energy"], "E (kJ/mol)", INK)))
    elif np.ptp(timeline.temperatures) > 1e-6:
        strips.append((_CURVE_HEIGHT, partial(_curve, edges[1:], timeline.temperatures, "T (K)", GREY)))
    else:
        varying = {name: values for name, values in timeline.energies.items() if np.ptp(values) > 0}
        for name, values in varying.items():
            label, colour = ("total", INK) if name == "energy" else (textwrap.fill(term_name(name), 12), GREEN)
            strips.append((_CURVE_HEIGHT, partial(_curve, edges[1:], values, label, colour)))
        captions += ["The energy and its terms are in kJ/mol."] if varying else []
    if strips and len(timeline.steps) > 2:
        yield Plot(_stack(strips, time.label, edges[-1]), " ".join(captions))


def _stack(strips: list[Strip], label: str, end: float) -> Figure:
    gap, below = 0.12, 0.5
    height = below + sum(inches + gap for inches, _ in strips)
    figure, top = Figure(figsize=(PAGE_WIDTH, height)), height
    for inches, draw in strips:
        top -= inches + gap
        axes = figure.add_axes((1.2 / PAGE_WIDTH, top / height, 1 - 1.4 / PAGE_WIDTH, inches / height), xlim=(0, end))
        draw(axes)
    for upper in figure.axes[:-1]:
        upper.set_xticks([])
    figure.axes[-1].set_xlabel(label)
    return figure


def _map_strip(edges: np.ndarray, codes: np.ndarray, names: list[str], colours: ListedColormap) -> Strip:
    def draw(axes: Axes) -> None:
        axes.pcolormesh(edges, np.arange(len(names) + 1) - 0.5, codes.T, cmap=colours, vmin=0, vmax=colours.N - 1)
        axes.set_yticks(*ticks(names, _MOST_LABELS), fontsize=7)

    return _INCHES_PER_LABEL * min(len(names), _MOST_LABELS), draw


def _curve(x: np.ndarray, values: np.ndarray, label: str, colour: str, axes: Axes) -> None:
    axes.plot(x, values, color=colour, linewidth=0.8)
    # The clashes of a random start would flatten the rest.
    if values[0] > values[1:].max() + np.ptp(values[1:]) > values[1:].max():
        axes.set_ylim(values[1:].min(), values[1:].max() + 0.2 * np.ptp(values[1:]))
    axes.yaxis.set_major_locator(MaxNLocator(3))
    axes.tick_params("y", labelsize=7.5)
    axes.text(-1.15 / (PAGE_WIDTH - 1.4), 0.5, label, transform=axes.transAxes, va="center", fontsize=8.5)
