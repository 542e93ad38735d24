"""The page of a mutation scan: one table and one plot."""

from collections.abc import Iterator
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure

from ...analysis.summary.scan import SIGNIFICANT_ERRORS
from ...storage import layout
from .. import style
from ..canvas import PAGE_WIDTH, Plot, figures
from ..markup import Markup, bullets, document, element, note, section, table
from ..quantities import LENGTH
from .scan_tables import CHANGES, changes_table, entries, setting_statements, table_legend

_ROW_INCHES, _MOST_INCHES = 0.28, 60


def scan_page(summary: dict[str, Any]) -> str:
    title = f"Mutation scan of {summary['parent']['sequence']}"
    with matplotlib.style.context(["default", style.PLOTS]):
        plots = figures(_changes_plots(summary))
    remarks = [
        element("div", element("strong", entry["name"]), bullets(texts))
        for entry in entries(summary)
        if (texts := [entry["error"]] if entry["error"] else entry["warnings"])
    ]
    body = [*scan_overview(summary, linked=True), plots, section("Warnings and errors", *remarks)]
    return document(title, element("h1", title), *body)


def scan_overview(summary: dict[str, Any], linked: bool) -> list[Markup]:
    """In a notebook, links to the reports would lead nowhere."""
    rows = changes_table(summary)
    for row, entry in zip(rows[1:], entries(summary), strict=True):
        if linked and entry["steps"] is not None:
            row[0] = element("a", row[0], href=f"{entry['folder']}/{layout.REPORT}")
    return [element("p", " ".join(setting_statements(summary, LENGTH))), table(rows), note(" ".join(table_legend()))]


def _changes_plots(summary: dict[str, Any]) -> Iterator[Plot]:
    """A panel for each quantity that any variant has a change in."""
    variants = list(summary["variants"].values())
    if not (keys := [key for key in CHANGES if any(one[f"{key}_change"] is not None for one in variants)]):
        return
    figure = Figure(figsize=(PAGE_WIDTH, min(1.1 + _ROW_INCHES * len(variants), _MOST_INCHES)), layout="constrained")
    panels = figure.subplots(1, len(keys), sharey=True, squeeze=False)[0]
    for axes, key in zip(panels, keys, strict=True):
        name, shown = f"{key}_change", CHANGES[key]
        for row, variant in enumerate(variants):
            if variant[name] is None:
                axes.annotate(
                    "not determined", (0, row), (4, 0), textcoords="offset points", va="center", color=style.GREY
                )
                continue
            colour, error = style.BLUE if variant[f"{name}_significant"] else style.GREY, variant[f"{name}_error"]
            look: dict[str, Any] = {
                "color": colour,
                "markerfacecolor": colour if variant[f"{name}_reliable"] else "white",
            }
            axes.errorbar(
                shown.scale * variant[name], row, xerr=error and shown.scale * error, fmt="o", markersize=6, **look
            )
        axes.axvline(0, color=style.INK, linewidth=0.8)
        axes.grid(axis="y", color=style.PALE, linewidth=0.4)
        axes.set_xlabel(shown.label)
    panels[0].set_yticks(range(len(variants)), [variant["name"] for variant in variants])
    panels[0].set_ylim(len(variants) - 0.5, -0.5)
    yield Plot(
        figure,
        f"Each variant's change from the parent, with one standard error. Blue changes exceed {SIGNIFICANT_ERRORS} "
        "standard errors, and grey ones do not. An open dot has warnings.",
    )
