"""A summary as rows of text, for the terminal and the page alike. A table's first row is its heading."""

from collections import Counter
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from ..core.units import KCAL
from ..models.options import model_statement
from .quantities import Quantity, percent, quantity, with_error

Table = list[list[str]]

FIT_NAMES = {
    "two_state": "Two-state",
    "square_well": "Square well",
    "peak_on_baseline": "Two-state peak on a baseline",
    "lifson_roig": "Lifson-Roig",
}
_MILLIMOLAR_IN_NM3 = 1660.54  # one molecule in a cubic nanometre
_POOR_FIT = 10
_ABSENT = {
    "rmsd": "RMSD, Q, overlap or native contacts",
    "cd_helix_fraction": "CD helix fraction, ellipticity or J couplings",
    "ellipticity_222": "CD helix fraction or ellipticity",
}
_ENERGY_PARAMETERS = {"energy_change": "ΔE", "calorimetric_energy": "ΔE(cal)"}
_OTHER_PARAMETERS = {
    "unfolded": Quantity("unfolded", "kJ/mol"),
    "folded": Quantity("folded", "kJ/mol"),
    "midpoint": Quantity("Tm", "K"),
    "baseline": Quantity("baseline at Tm", "kJ/mol/K"),
    "baseline_slope": Quantity("baseline slope", "kJ/mol/K²"),
    "sigma": Quantity("Zimm-Bragg σ"),
    "s": Quantity("Zimm-Bragg s"),
}


def describe(summary: dict[str, Any], key: str) -> Quantity:
    return quantity(key, list(summary["terms"]), summary["rmsd_reference"])


def model_description(record: Mapping[str, Any]) -> str:
    """From a summary or a manifest."""
    edited = f", an edited copy of {record['edited_from']}" if record.get("edited_from") else ""
    return model_statement(record["model"], record["model_options"]) + edited


def sequence_statement(summary: dict[str, Any]) -> str:
    """Copies of a chain are counted."""
    counts = Counter(summary["sequence"].split("/"))
    chains = " / ".join(chain if count == 1 else f"{count} × {chain}" for chain, count in counts.items())
    return " ".join([chains, *(f"--{key} {summary[key]}" for key in ("disulfides", "cis") if summary.get(key))])


def system_statement(summary: dict[str, Any]) -> str:
    if summary["box"] is None:
        return sequence_statement(summary)
    millimolar = _MILLIMOLAR_IN_NM3 * summary["chains"] / summary["box"] ** 3
    return f"{sequence_statement(summary)} in a box of {summary['box']:.3g} nm ({millimolar:.3g} mM)"


def melting_statement(summary: dict[str, Any]) -> str:
    if summary["melting_temperature"] is None:
        reason = summary["undefined"].get("melting_temperature")
        return f"not determined ({reason})" if reason else "not determined"
    number = with_error(summary["melting_temperature"], summary["melting_temperature_error"])
    return f"{number} K" if summary["melting_temperature_reliable"] else f"{number} K (unreliable: see the warnings)"


def undefined_statements(summary: dict[str, Any]) -> list[str]:
    """Why observables are missing. The melting temperature has a statement of its own."""
    reasons = {key: reason for key, reason in summary["undefined"].items() if key != "melting_temperature"}
    return [f"No {_ABSENT.get(key, key.replace('_', ' '))}: {reason}." for key, reason in reasons.items()]


def averages_table(summary: dict[str, Any], names: dict[str, Quantity]) -> Table:
    """Observables without any value are left out."""
    known = {key: shown for key, shown in names.items() if any(value is not None for value in summary.get(key, []))}
    rows = [
        [f"{temperature:.1f}", *(shown.format(summary[k][i], summary[f"{k}_error"][i]) for k, shown in known.items())]
        for i, temperature in enumerate(summary["temperatures"])
    ]
    return [["T (K)", *(shown.label for shown in known.values())], *rows] if known else []


def moves_table(summary: dict[str, Any]) -> Table:
    moves = summary["move_acceptance"]
    rows = [
        [f"{temperature:.1f}", *(percent(shares[i]) for shares in moves.values())]
        for i, temperature in enumerate(summary["temperatures"])
    ]
    return [["T (K)", *(name.replace("_", " ") for name in moves)], *rows] if moves else []


def exchanges_table(summary: dict[str, Any]) -> Table:
    if not summary["exchange_acceptance"]:
        return []
    columns = zip(
        pairwise(summary["temperatures"]), summary["exchange_acceptance"], summary["energy_overlap"], strict=True
    )
    rows = [[f"{low:.1f}-{high:.1f}", percent(share), percent(overlap)] for (low, high), share, overlap in columns]
    return [["Pair (K)", "accepted", "overlap"], *rows]


def derivatives_table(summary: dict[str, Any]) -> Table:
    pairs = summary["q_derivatives"]["pairs"]
    rows = [[name, with_error(pairs[name], pairs[f"{name}_error"])] for name in pairs if f"{name}_error" in pairs]
    return [["Pair", "∂⟨Q⟩/∂Δ"], *rows] if rows else []


def fit_name(model: str, chi2_per_dof: float) -> str:
    return FIT_NAMES[model] + (" (poor fit)" if chi2_per_dof > _POOR_FIT else "")


def fits_table(summary: dict[str, Any]) -> Table:
    rows = [
        [
            fit_name(model, fit["chi2_per_dof"]),
            describe(summary, key).name,
            _parameters(fit),
            f"{fit['chi2_per_dof']:.2g}",
        ]
        for model, fits in summary["fits"].items()
        for key, fit in fits.items()
    ]
    if summary["calorimetric_energy"] is not None:
        rows.append(["Highest minus lowest temperature", "Energy", _parameter(summary, "calorimetric_energy"), ""])
    return [["Model", "Observable", "Parameters", "χ²/dof"], *rows] if rows else []


def omitted_fits(summary: dict[str, Any]) -> list[str]:
    """One sentence for each model and reason."""
    grouped: dict[tuple[str, str], list[str]] = {}
    for model, reasons in summary["omitted_fits"].items():
        for key, reason in reasons.items():
            grouped.setdefault((FIT_NAMES[model], reason), []).append(describe(summary, key).name.lower())
    return [f"{model} ({', '.join(names)}): {reason}." for (model, reason), names in grouped.items()]


def _parameters(fit: dict[str, Any]) -> str:
    return ", ".join(_parameter(fit, key) for key in fit if f"{key}_error" in fit)


def _parameter(values: dict[str, Any], key: str) -> str:
    numbers = values[key], values[f"{key}_error"]
    if key in _ENERGY_PARAMETERS:
        in_kcal = Quantity(key, scale=1 / KCAL).format(*numbers)
        return f"{_ENERGY_PARAMETERS[key]} = {with_error(*numbers)} kJ/mol ({in_kcal} kcal/mol)"
    shown = _OTHER_PARAMETERS.get(key, Quantity(key))
    return f"{shown.name} = {shown.phrase(*numbers)}"
