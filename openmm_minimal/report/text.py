"""The main results for a terminal."""

from typing import Any

from . import basin_tables, findings, kinetics_tables, quench_tables, restraint_tables, tables
from .measurement_tables import DICHROISM, experiment_statements
from .quantities import OBSERVABLES, SHARE, Quantity
from .sampling_tables import sampling_statements
from .topics import COLUMNS, mostly_helix, topics

_MOST_RESTRAINTS = 5
_LENGTH = Quantity("RMSD", "nm")
_COLUMNS = {
    "energy": Quantity("E", "kJ/mol"),
    "heat_capacity": Quantity("Cv", "kJ/mol/K"),
    "helix_fraction": Quantity("helix", "%", 100),
    "strand_fraction": Quantity("strand", "%", 100),
    "radius_of_gyration": Quantity("Rg", "nm"),
}
_STRUCTURE = {
    "helicity": Quantity("helicity", "%", 100),
    "helical_segments": Quantity("segments"),
    "zimm_bragg_s": Quantity("s"),
    "zimm_bragg_sigma": Quantity("σ"),
    "hairpin_fraction": Quantity("hairpin", "%", 100),
    "overlap": Quantity("overlap"),
    "native_contacts": Quantity("contacts"),
    "folded_fraction": Quantity("folded", "%", 100),
    "largest_oligomer": Quantity("largest oligomer"),
    "parallel_bonds": Quantity("parallel bonds"),
    "antiparallel_bonds": Quantity("antiparallel bonds"),
}
_SPELLED = str.maketrans({"±": "+/-", "²": "2", "×": "x", "χ": "chi", "Δ": "d", "σ": "sigma", "θ": "theta", "³": "^3"})


def headline(summary: dict[str, Any]) -> str:
    count = len(summary.get("restraints", []))
    restrained = f", under {count} restraint{'s' * (count > 1)}" if count else ""
    if summary["method"] == "kinetics":
        return f"Mean first-passage time: {kinetics_tables.mean_passage_statement(summary)}{restrained}"
    return (_content(summary) or _melting(summary)) + restrained


def remarks(summary: dict[str, Any]) -> list[str]:
    """What is missing, and why."""
    return [*([_melting(summary)] if _content(summary) else []), *tables.undefined_statements(summary)]


def _melting(summary: dict[str, Any]) -> str:
    return f"Melting temperature: {tables.melting_statement(summary)}"


def _content(summary: dict[str, Any]) -> str | None:
    """The headline of a run at one temperature."""
    if len(summary["temperatures"]) > 1 or summary["kinetics"]:
        return None
    names = {"hairpin_fraction": "hairpin", "strand_fraction": "strand residues", "helix_fraction": "helical residues"}
    names |= {"folded_fraction": "folded"} if "contacts" in topics(summary) else {}
    known = [key for key in names if summary[key][0] is not None]
    parts = [f"{names[key]} {findings.phrase(summary, key, SHARE, 0)}" for key in known]
    return f"At {summary['temperatures'][0]:.1f} K: {', '.join(parts)}" if parts else None


def summary_lines(summary: dict[str, Any]) -> list[str]:
    """The answer first, then what it rests on, without the warnings. In ASCII, which any terminal or pipe can take."""
    lines = [headline(summary)]
    if basins := basin_tables.overview_table(summary, _LENGTH):
        lines += ["", *aligned(basins), *basin_tables.remarks(summary), ""]
    else:
        lines += basin_tables.remarks(summary)
    lines += [_model(summary), *remarks(summary), *experiment_statements(summary)]
    lines += _kinetics_lines(summary) if summary["kinetics"] else _average_lines(summary)
    lines += _restraint_lines(summary) if summary.get("restraints") else []
    if statements := sampling_statements(summary):
        lines += ["", " ".join(statements)]
    return list(map(in_ascii, lines))


def quench_lines(summary: dict[str, Any]) -> list[str]:
    """The best clusters of a quenched run, in ASCII."""
    quench = summary["quench"]
    if quench is None:
        return ["The run has not been quenched."]
    clusters = quench_tables.clusters_table(quench, _LENGTH)
    statements = [in_ascii(_model(summary)), *quench_tables.quench_statements(quench, _LENGTH)]
    return statements + _titled("Clusters by energy", clusters)


def _model(summary: dict[str, Any]) -> str:
    system = f", for {tables.system_statement(summary)}" if summary["box"] else ""
    return f"Model: {tables.model_description(summary)}{system}"


def _average_lines(summary: dict[str, Any]) -> list[str]:
    native = {"rmsd": Quantity("RMSD", "nm"), "q": Quantity("Q")} if summary["rmsd_reference"] == "native" else {}
    lines = findings.main_statements(summary, _LENGTH)
    lines += _titled("Averages", tables.averages_table(summary, _COLUMNS | native))
    keys = [key for topic in topics(summary) for key in COLUMNS[topic] if key in _STRUCTURE]
    keys = [key for key in keys if mostly_helix(summary) or not key.startswith("zimm_bragg")]
    lines += _titled("Structure", tables.averages_table(summary, {key: _STRUCTURE[key] for key in keys}))
    if "helix" in topics(summary):
        lines += _titled("Circular dichroism", tables.averages_table(summary, {k: OBSERVABLES[k] for k in DICHROISM}))
    lines += _titled("Chains in oligomers of each size (%)", findings.sizes_table(summary))
    if len(summary["temperatures"]) == 1:
        lines += _titled("Turns (% of the frames)", findings.turns_table(summary))
        if states := findings.states_table(summary):
            lines += [*_titled("Mean energies", states), findings.states_statement(summary, _LENGTH)]
    return lines


def _restraint_lines(summary: dict[str, Any]) -> list[str]:
    rows = restraint_tables.overview_table(summary, _LENGTH, _MOST_RESTRAINTS)
    more = len(summary["restraints"]) - _MOST_RESTRAINTS
    rest = [f"The report has the other {more}."] if more > 0 else []
    return _titled(restraint_tables.overview_title(summary, _LENGTH), rows) + rest


def _kinetics_lines(summary: dict[str, Any]) -> list[str]:
    lines = kinetics_tables.passage_statements(summary) + kinetics_tables.nucleation_statements(summary)
    lines += findings.main_statements(summary, _LENGTH) + kinetics_tables.omitted_averages(summary)
    lines += _titled("Single-exponential fits", kinetics_tables.relaxation_table(summary, in_nm=True))
    if refusals := kinetics_tables.omitted_relaxations(summary):
        lines += ["", "Not fitted:", *(f"  {refusal}" for refusal in refusals)]
    if order := kinetics_tables.order_statements(summary):
        lines += ["", *order]
    return lines


def _titled(title: str, table: tables.Table) -> list[str]:
    return ["", f"{title}:", *aligned(table)] if table else []


def in_ascii(text: str) -> str:
    return text.translate(_SPELLED).encode("ascii", "replace").decode()


def aligned(table: tables.Table) -> list[str]:
    rows = [[in_ascii(cell) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["".join(cell.rjust(width + 2) for cell, width in zip(row, widths, strict=True)) for row in rows]
