"""The page's section on restraints."""

from typing import Any

import numpy as np

from . import restraint_tables
from .canvas import Plot, figures, panel
from .markup import Markup, element, note, section, table
from .quantities import LENGTH
from .style import BLUE

_MOST_PLOTS = 6


def restraint_section(summary: dict[str, Any]) -> Markup:
    if not summary["restraints"]:
        return Markup()
    parts = [
        note(f"{restraint_tables.overview_title(summary, LENGTH)}. The mean of an angle is the circular one."),
        table(restraint_tables.overview_table(summary, LENGTH), "words"),
    ]
    if np.count_nonzero(summary["samples"]) > 1:
        shown = sorted(summary["restraints"], key=lambda entry: entry["kind"] != "pull")[:_MOST_PLOTS]
        everything = table(restraint_tables.temperature_table(summary, LENGTH), "words")
        parts.append(figures(_mean_plot(summary["temperatures"], entry) for entry in shown))
        parts.append(element("details", element("summary", "At every temperature"), everything))
    return section("Restraints", *parts)


def _mean_plot(temperatures: list[float], entry: dict[str, Any]) -> Plot:
    shown = restraint_tables.unit_of(entry, LENGTH)
    values, errors = shown.scale * np.array([entry["mean"], entry["mean_error"]], float)
    if entry["kind"] == "dihedral":
        values[np.isfinite(values)] = np.unwrap(values[np.isfinite(values)], period=360)
    figure, axes = panel("Temperature (K)", shown.label)
    axes.errorbar(temperatures, values, errors, fmt="o-", color=BLUE)
    return Plot(figure, f"The mean under {entry['restraint']}.")
