"""One table and page for the runs of several sequences."""

from typing import Any

import matplotlib.style
import numpy as np

from ...storage import BatchDirectory, layout
from ...storage.batch import Record
from .. import style
from ..canvas import Plot, figures, panel
from ..markup import Markup, bullets, document, element, note, section
from ..quantities import MISSING, OBSERVABLES, with_error
from ..tables import model_description
from .spreadsheet import spreadsheet

_CONTENT = ("helix_fraction", "strand_fraction", "radius_of_gyration")
_HEADINGS = ("Melting (K)", "Helix (%)", "Strand (%)", "Rg (nm)")
_MOST_CURVES = 10


def comparison_files(batch: BatchDirectory) -> dict[str, str | bytes]:
    rows = _rows(batch)
    table = spreadsheet([{name: value for name, value in row.items() if name != "summary"} for row in rows])
    with matplotlib.style.context(["default", style.PLOTS]):
        return {layout.COMPARISON_TABLE: table, layout.COMPARISON_PAGE: _page(batch, rows)}


def comparison_lines(batch: BatchDirectory) -> list[str]:
    """For a terminal, under the folders' names, which are plain ASCII."""
    table = [["Run", "Status", *_HEADINGS, "Warnings"]]
    for row in _rows(batch):
        results = [cell.replace("±", "+/-") for cell in _results(row)]
        table.append([row["folder"], row["status"], *results, str(len(row["warnings"])) if row["summary"] else MISSING])
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in table]
    return [_setting(batch), "", *lines]


def comparison_table(batch: BatchDirectory) -> list[Markup]:
    """For a notebook, from which links to the reports would lead nowhere."""
    return [note(_setting(batch)), _table(_rows(batch), linked=False)]


def _rows(batch: BatchDirectory) -> list[dict[str, Any]]:
    return [_row(batch, record) for record in batch.records]


def _row(batch: BatchDirectory, record: Record) -> dict[str, Any]:
    """Structure content is that at the lowest temperature."""
    status, summary, error = batch.progress(record)
    names = [f"{name}{suffix}" for name in _CONTENT for suffix in ("", "_error")]
    return {
        "name": record.name,
        "folder": record.folder,
        "sequence": summary.get("sequence", record.text),
        "status": status,
        "steps": summary.get("steps"),
        **{f"melting_temperature{s}": summary.get(f"melting_temperature{s}") for s in ("", "_error", "_reliable")},
        "temperature": summary["temperatures"][0] if summary else None,
        **{name: summary[name][0] if summary else None for name in names},
        "warnings": summary.get("warnings", []),
        "error": error,
        "summary": summary,
    }


def _results(row: dict[str, Any]) -> list[str]:
    melting = with_error(row["melting_temperature"], row["melting_temperature_error"])
    doubt = " ?" if row["melting_temperature"] is not None and not row["melting_temperature_reliable"] else ""
    return [melting + doubt, *(OBSERVABLES[name].in_nm.format(row[name], row[f"{name}_error"]) for name in _CONTENT)]


def _setting(batch: BatchDirectory) -> str:
    manifest = batch.manifest
    return (
        f"{model_description(manifest)}. Helix, strand and Rg are at "
        f"{manifest['plan']['temperatures'][0]:.1f} K. A ? marks a melting temperature with warnings."
    )


def _page(batch: BatchDirectory, rows: list[dict[str, Any]]) -> str:
    title = f"{len(rows)} sequences compared"
    remarks = [
        element("div", element("strong", row["name"]), bullets(texts))
        for row in rows
        if (texts := [row["error"]] if row["error"] else row["warnings"])
    ]
    body = [
        element("h1", title),
        note(_setting(batch)),
        _table(rows, linked=True),
        section("Against temperature", figures(_curves(rows))),
        section("Warnings and errors", *remarks),
    ]
    return document(title, *body)


def _table(rows: list[dict[str, Any]], linked: bool) -> Markup:
    heading = element("tr", *(element("th", name) for name in ("Name", "Sequence", "Status", *_HEADINGS)))
    body = element("tbody", *(_table_row(row, linked and bool(row["summary"])) for row in rows))
    return element("div", element("table", element("thead", heading), body), class_="table words")


def _table_row(row: dict[str, Any], linked: bool) -> Markup:
    name = element("a", row["name"], href=f"{row['folder']}/{layout.REPORT}") if linked else row["name"]
    texts = [element("td", text, style="overflow-wrap: anywhere") for text in (name, row["sequence"])]
    numbers = [element("td", text, style="white-space: nowrap") for text in (row["status"], *_results(row))]
    return element("tr", *texts, *numbers)


def _curves(rows: list[dict[str, Any]]) -> list[Plot]:
    shown = [row for row in rows if len(row["summary"].get("temperatures", ())) > 1]
    plots = []
    for name in ("heat_capacity", "helix_fraction", "strand_fraction"):
        quantity = OBSERVABLES[name]
        if not any(value for row in shown[:_MOST_CURVES] for value in row["summary"][name]):
            continue
        figure, axes = panel("Temperature (K)", quantity.label)
        for row in shown[:_MOST_CURVES]:
            values, errors = (quantity.scale * np.array(row["summary"][key], float) for key in (name, f"{name}_error"))
            axes.errorbar(row["summary"]["temperatures"], values, errors, marker="o", label=row["folder"][:16])
        axes.legend()
        some = f" of the first {_MOST_CURVES} sequences" if len(shown) > _MOST_CURVES else ""
        plots.append(Plot(figure, f"{quantity.name}{some}. Bars are one standard error."))
    return plots
