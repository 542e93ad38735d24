"""The main results for a terminal."""

from typing import Any

from . import kinetics_tables, quench_tables, tables
from .quantities import Quantity

_MOST_CLUSTERS = 10
_LENGTH = Quantity("RMSD", "nm")
_COLUMNS = {
    "energy": Quantity("E", "kJ/mol"),
    "heat_capacity": Quantity("Cv", "kJ/mol/K"),
    "helix_fraction": Quantity("helix", "%", 100),
    "strand_fraction": Quantity("strand", "%", 100),
    "radius_of_gyration": Quantity("Rg", "nm"),
}


def headline(summary: dict[str, Any]) -> str:
    if summary["method"] == "kinetics":
        return f"Mean first-passage time: {kinetics_tables.mean_passage_statement(summary)}"
    return f"Melting temperature: {tables.melting_statement(summary)}"


def summary_lines(summary: dict[str, Any]) -> list[str]:
    """Everything but the warnings, in ASCII, which any terminal or pipe can take."""
    lines = [headline(summary), *tables.undefined_statements(summary)]
    lines += _kinetics_lines(summary) if summary["kinetics"] else _average_lines(summary)
    lines += _titled("Moves accepted", tables.moves_table(summary))
    lines += _titled("Temperature exchanges", tables.exchanges_table(summary))
    if summary["round_trips"] is not None:
        lines += ["", f"Round trips: {summary['round_trips']}"]
    return list(map(_ascii, lines))


def quench_lines(summary: dict[str, Any]) -> list[str]:
    """The best clusters of a quenched run, in ASCII."""
    found = summary["quench"]
    if found is None:
        return ["The run has not been quenched."]
    clusters = quench_tables.clusters_table(found, _MOST_CLUSTERS, _LENGTH)
    return quench_tables.quench_statements(found, _LENGTH) + _titled("Clusters by energy", clusters)


def _average_lines(summary: dict[str, Any]) -> list[str]:
    native = {"rmsd": Quantity("RMSD", "nm"), "q": Quantity("Q")} if summary["rmsd_reference"] == "native" else {}
    return _titled("Averages", tables.averages_table(summary, _COLUMNS | native))


def _kinetics_lines(summary: dict[str, Any]) -> list[str]:
    lines = kinetics_tables.passage_statements(summary)
    lines += _titled("Single-exponential fits", kinetics_tables.relaxation_table(summary, in_nm=True))
    if refusals := kinetics_tables.omitted_relaxations(summary):
        lines += ["", "Not fitted:", *(f"  {refusal}" for refusal in refusals)]
    if order := kinetics_tables.order_statements(summary):
        lines += ["", *order]
    return lines


def _titled(title: str, table: tables.Table) -> list[str]:
    return ["", f"{title}:", *_aligned(table)] if table else []


def _ascii(text: str) -> str:
    return text.replace("±", "+/-").replace("χ²", "chi2")


def _aligned(table: tables.Table) -> list[str]:
    rows = [[_ascii(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["".join(cell.rjust(width + 2) for cell, width in zip(row, widths, strict=True)) for row in rows]
