"""The entry `kinetics` of a summary in words, for the terminal and the page alike."""

from typing import Any

from ..analysis.kinetics.target import target_text
from .findings import phrase
from .quantities import SHARE, time_quantity
from .tables import Table, describe

_DEFAULTS = {
    "energy": "the ensemble's final level",
    "backbone_rmsd": "scaled to the native's size",
    "overlap": "the model's reference fold",
}
_ORDERS = {
    "collapse": "The collapse precedes hydrogen-bond formation",
    "hydrogen_bonds": "Hydrogen bonds form before the chain collapses",
    "neither": "Collapse and hydrogen-bond formation go together, within the errors",
    None: "The order of collapse and hydrogen-bond formation is unknown, as they do not both change clearly",
}


def mean_passage_statement(summary: dict[str, Any]) -> str:
    passage, time = summary["kinetics"] and summary["kinetics"]["first_passage"], time_quantity(summary)
    if not passage:
        return "not determined"
    if passage["mean"] is None:
        return f"more than {time.phrase(passage['lower_bound'], None)}"
    return time.phrase(passage["mean"], passage["mean_error"])


def passage_statements(summary: dict[str, Any]) -> list[str]:
    kinetics, time = summary["kinetics"], time_quantity(summary)
    target, passage = kinetics["target"], kinetics["first_passage"]
    origin = ""
    if target["default"]:
        origin = f" (the default, {_DEFAULTS[target['observable']]})"
    unit = describe(summary, target["observable"]).in_nm.unit.replace("%", "")
    statements = [f"Target: {f'{target_text(target)} {unit}'.rstrip()}{origin}."]
    if passage:
        statements.append(f"Runs that reached it: {passage['finished']} of {kinetics['runs']}.")
        if passage["at_start"]:
            statements.append(f"Of those, {passage['at_start']} met it at the start.")
        if passage["median"] is not None:
            statements.append(f"Median: {time.phrase(passage['median'], None)}.")
        if passage["mean"] is not None and passage["finished"] < kinetics["runs"]:
            statements.append(
                "The mean assumes that the others go on arriving at the same rate; "
                f"it is at least {time.phrase(passage['lower_bound'], None)}."
            )
    return statements


def nucleation_statements(summary: dict[str, Any]) -> list[str]:
    """Empty unless runs arrive as a helix."""
    if not (nucleation := summary["kinetics"]["nucleation"]):
        return []
    statements, resolved = [], nucleation["single"] + nucleation["multiple"]
    if resolved:
        statements.append(
            f"The helix grew from one nucleus in {nucleation['single']} of {resolved} resolved runs "
            f"({phrase(nucleation, 'single_share', SHARE)}), and from several in {nucleation['multiple']}."
        )
    if nucleation["unresolved"]:
        statements.append(
            f"Runs whose helix appeared between two samples: {nucleation['unresolved']}. "
            "Sample more often for its nuclei."
        )
    return statements


def omitted_averages(summary: dict[str, Any]) -> list[str]:
    reason = summary["kinetics"]["omitted_averages"]
    return [f"No averages against time: {reason}."] if reason else []


def relaxation_table(summary: dict[str, Any], in_nm: bool = False) -> Table:
    kinetics, time = summary["kinetics"], time_quantity(summary)
    rows = []
    for key, fit in kinetics["relaxation"].items():
        shown = describe(summary, key).in_nm if in_nm else describe(summary, key)
        start = shown.format(kinetics["averages"][key][0], kinetics["averages"][f"{key}_error"][0])
        plateau = shown.format(fit["plateau"], fit["plateau_error"])
        rows.append(
            [shown.label, time.format(fit["time"], fit["time_error"]), start, plateau, f"{fit['chi2_per_dof']:.2g}"]
        )
    return [["Observable", time.label, "At step 0", "Plateau", "χ²/dof"], *rows] if rows else []


def omitted_relaxations(summary: dict[str, Any]) -> list[str]:
    """One sentence for each reason."""
    reasons = summary["kinetics"]["omitted_relaxation"]
    return [
        f"{', '.join(describe(summary, key).name for key in reasons if reasons[key] == reason)}: {reason}."
        for reason in dict.fromkeys(reasons.values())
    ]


def order_statements(summary: dict[str, Any]) -> list[str]:
    """Empty for a model without hydrogen bonds."""
    order, fits, time = summary["kinetics"]["order"], summary["kinetics"]["relaxation"], time_quantity(summary)
    if order is None:
        return []
    fitted = {key: time.phrase(fit["time"], fit["time_error"]) for key, fit in fits.items()}
    keys = order["collapse"], order["hydrogen_bonds"]
    times = "; ".join(f"{describe(summary, key).name} {fitted.get(key, 'not fitted')}" for key in keys)
    lag = f" (delay of the bonds: {time.phrase(order['delay'], order['delay_error'])})" if order["first"] else ""
    return [f"{_ORDERS[order['first']]}{lag}.", f"Relaxation times: {times}."]
