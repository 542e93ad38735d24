"""The main results for a terminal."""

from typing import Any

from . import tables
from .quantities import Quantity

_COLUMNS = {
    "energy": Quantity("E", "kJ/mol"),
    "heat_capacity": Quantity("Cv", "kJ/mol/K"),
    "helix_fraction": Quantity("helix", "%", 100),
    "strand_fraction": Quantity("strand", "%", 100),
    "radius_of_gyration": Quantity("Rg", "nm"),
}


def summary_lines(summary: dict[str, Any]) -> list[str]:
    """Everything but the warnings, in ASCII, which any terminal or pipe can take."""
    native = {"rmsd": Quantity("RMSD", "nm")} if summary["rmsd_reference"] == "native" else {}
    sections = {
        "Averages": tables.averages_table(summary, _COLUMNS | native),
        "Moves accepted": tables.moves_table(summary),
        "Temperature exchanges": tables.exchanges_table(summary),
    }
    lines = [f"Melting temperature: {_ascii(tables.melting_statement(summary))}"]
    for title, table in sections.items():
        if table:
            lines += ["", f"{title}:", *_aligned(table)]
    if summary["round_trips"] is not None:
        lines += ["", f"Round trips: {summary['round_trips']}"]
    return lines


def _ascii(text: str) -> str:
    return text.replace("±", "+/-")


def _aligned(table: tables.Table) -> list[str]:
    rows = [[_ascii(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["".join(cell.rjust(width + 2) for cell, width in zip(row, widths, strict=True)) for row in rows]
