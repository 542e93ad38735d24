"""The summary of a mutation scan as text, for the terminal, the page and a spreadsheet."""

from typing import Any

from ...analysis.summary.scan import COMPARED, SIGNIFICANT_ERRORS
from ..quantities import MISSING, SHARE, Quantity
from ..tables import Table, model_description
from ..text import aligned, in_ascii

CHANGES = {
    "folding_free_energy": Quantity("ΔΔG", "kJ/mol"),
    "melting_temperature": Quantity("ΔTm", "K"),
    "cd_helix_fraction": Quantity("Δhelix", "% of residues", 100),
}
_PARENT = {
    "folding_free_energy": Quantity("ΔG of folding", "kJ/mol"),
    "melting_temperature": Quantity("Tm", "K"),
    "cd_helix_fraction": Quantity("helix by CD", "%", 100),
}


def entries(summary: dict[str, Any]) -> list[dict[str, Any]]:
    return [summary["parent"], *summary["variants"].values()]


def setting_statements(summary: dict[str, Any], length: Quantity) -> list[str]:
    parent, state = summary["parent"], summary["folded_state"]
    values = [
        f"{shown.name} {shown.phrase(parent[key], parent[f'{key}_error'])}{'' if parent[f'{key}_reliable'] else ' ?'}"
        for key, shown in _PARENT.items()
        if parent[key] is not None
    ]
    if state:
        folded = (
            f"Folded means a CA RMSD below {length.phrase(round(state['radius'], 3), None)} from {state['source']}, "
            "without frayed ends."
        )
        folded += f" By DSSP that fold is {state['secondary_structure']}" if state["secondary_structure"] else ""
    elif parent["steps"] is None:
        folded = "No ΔΔG: the parent's run, which defines the folded state, has no results yet."
    else:
        folded = "No ΔΔG: the parent's run has found no fold. Run more steps, or scan with a native structure."
    statements = [
        f"Mutations of {parent['sequence']} at {summary['temperature']:.1f} K, with {model_description(summary)}.",
        f"Parent: {', '.join(values) or parent['status']}.",
        folded,
    ]
    measured = [entry for entry in entries(summary) if entry["folded_fraction"] is not None]
    if one_state := [entry["name"] for entry in measured if entry["folding_free_energy"] is None]:
        statements.append(f"No ΔG for {', '.join(one_state)}: no frame is folded, or none unfolded. Run more steps.")
    if parent["steps"] and parent["cd_helix_fraction"] is None:
        statements.append("No Δhelix: it needs samples from a model with the backbone atoms N and C.")
    if unmelted := [entry["name"] for entry in entries(summary) if entry["steps"] and not entry["melting_temperature"]]:
        statements.append(f"No melting temperature for {', '.join(unmelted)}. Each run's report says why.")
    return statements


def changes_table(summary: dict[str, Any]) -> Table:
    rows = [
        [
            entry["name"],
            entry["status"],
            SHARE.format(entry["folded_fraction"], entry["folded_fraction_error"]),
            *(_change(entry, key) for key in COMPARED),
        ]
        for entry in entries(summary)
    ]
    return [["Variant", "Status", "Folded (%)", *(shown.label for shown in CHANGES.values())], *rows]


def table_legend() -> list[str]:
    return [
        "Changes are variant less parent, with one standard error. A positive ΔΔG means a less stable fold.",
        f"A ~ marks a change within {SIGNIFICANT_ERRORS} standard errors of zero, and a ? one with warnings.",
    ]


def spreadsheet_rows(summary: dict[str, Any]) -> list[dict[str, Any]]:
    """The changes come first, and the parent has none."""
    first = next(iter(summary["variants"].values()))
    columns = dict.fromkeys(
        ["name", "sequence", "status", "temperature", *(key for key in first if "_change" in key), *first]
    )
    return [columns | entry | {"temperature": summary["temperature"]} for entry in entries(summary)]


def scan_lines(summary: dict[str, Any]) -> list[str]:
    """For a terminal, in ASCII."""
    statements = setting_statements(summary, Quantity("RMSD", "nm"))
    return list(map(in_ascii, [*statements, "", *aligned(changes_table(summary)), "", *table_legend()]))


def _change(entry: dict[str, Any], key: str) -> str:
    name = f"{key}_change"
    if name not in entry:
        return ""
    if entry[name] is None:
        return MISSING
    marks = " ~" * (entry[f"{name}_significant"] is False) + " ?" * (not entry[f"{name}_reliable"])
    return CHANGES[key].format(entry[name], entry[f"{name}_error"]) + marks
