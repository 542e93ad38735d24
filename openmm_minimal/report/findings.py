"""The structural results of a summary in words and tables, for the terminal and the page alike."""

from typing import Any

import numpy as np

from ..analysis.observables.turns import TYPES
from ..analysis.statistics.independent import FEWEST_REPLICAS
from ..analysis.structures.events import UNFOLDED_FOR
from ..core.units import KCAL
from .quantities import MISSING, OBSERVABLES, SHARE, Quantity
from .tables import Table, describe
from .topics import COLUMNS, mostly_helix, topics

_MOST_NAMED = 8
_MOST_ROWS = 12
_LEAST_HAIRPIN = 0.01
_LEAST_TURN = 0.1
_LEAST_TYPE = 0.02
_FOLDS = {
    "hairpin": "hold a hairpin",
    "helix": "have half of their inner residues in a DSSP helix",
    "contacts": "have half of the native contacts",
}
_SOURCES = {"native": "the native structure", "model": "the model's reference", "cluster": "the most populated cluster"}


def phrase(values: dict[str, Any], key: str, shown: Quantity, index: int | None = None) -> str:
    """An estimate with its error and unit, or the index-th of a list."""
    numbers = values[key], values[f"{key}_error"]
    return shown.phrase(*(numbers if index is None else (number[index] for number in numbers)))


def main_statements(summary: dict[str, Any], length: Quantity) -> list[str]:
    if not summary["representative"]:
        return []
    shown = topics(summary)
    statements = [
        _assembly(summary) if "oligomers" in shown and not summary["kinetics"] else None,
        _folding_temperature(summary) if "overlap" in shown else None,
        _helix_at_melting(summary) if mostly_helix(summary) else None,
        barrier_statement(summary),
        _cluster(summary["representative"], length),
        *(_hairpins(summary["turns"]) if "strands" in shown and summary["turns"] else []),
        _native_contacts(summary["contacts"]) if "contacts" in shown else None,
        events_statement(summary) if "contacts" in shown else None,
    ]
    return [statement for statement in statements if statement]


def _assembly(summary: dict[str, Any]) -> str:
    coldest = int(np.flatnonzero(summary["samples"])[0])
    keys = [key for key in COLUMNS["oligomers"] if key in summary]
    parts = [f"{OBSERVABLES[key].name.lower()} {phrase(summary, key, OBSERVABLES[key], coldest)}" for key in keys]
    return f"At {summary['temperatures'][coldest]:.1f} K: {', '.join(parts)}."


def _folding_temperature(summary: dict[str, Any]) -> str | None:
    if summary["folding_temperature"] is None:
        return None
    value = phrase(summary, "folding_temperature", Quantity("", "K"))
    doubt = "" if summary["folding_temperature_reliable"] else " (unreliable)"
    return f"The overlap fluctuates most at {value}{doubt}."


def _helix_at_melting(summary: dict[str, Any]) -> str | None:
    at_melting = summary["at_melting_temperature"] or {}
    names = {"zimm_bragg_s": "Zimm-Bragg s", "zimm_bragg_sigma": "σ", "helical_segments": "helical segments"}
    parts = [
        f"{name} {phrase(at_melting, key, OBSERVABLES[key])}" for key, name in names.items() if at_melting.get(key)
    ]
    return f"At the melting temperature: {', '.join(parts)}." if parts else None


def barrier_statement(summary: dict[str, Any]) -> str | None:
    if (barrier := summary["barrier"]) is None:
        return None
    height, temperature = (
        phrase(barrier, "height_kt", Quantity("", "kT")),
        phrase(barrier, "temperature", Quantity("", "K")),
    )
    return f"Barrier in F(E): {height}, at {temperature}, where its two minima are level."


def _cluster(representative: dict[str, Any], length: Quantity) -> str | None:
    if representative["cluster_backbone_rmsd"] is None:
        return None
    centre, mean = (length.scale * representative[f"{part}_backbone_rmsd"] for part in ("native", "cluster"))
    return (
        f"Most populated cluster at {representative['temperature']:.1f} K ({representative['population']:.0%} of the "
        f"frames): backbone RMSD to the native {centre:#.3g} {length.unit} at its centre, "
        f"{mean:#.3g} {length.unit} on average."
    )


def _hairpins(turns: dict[str, Any]) -> list[str | None]:
    """Of the coldest frames. A helix may pass through hairpins as it melts, and have next to none there."""
    middles = turns["hairpin_middles"] or {}
    names = [name for name in middles if f"{name}_error" in middles]
    if not names or middles[names[0]] < _LEAST_HAIRPIN:
        return []
    common = [name for name in names[:3] if middles[name] >= _LEAST_TURN * middles[names[0]]]
    places = ", ".join(f"{name} ({phrase(middles, name, SHARE)})" for name in common)
    where = f"Middles of hairpins at {turns['temperature']:.1f} K, with their share of the frames: {places}."
    return [where, _hairpin_turn(turns)]


def _hairpin_turn(turns: dict[str, Any]) -> str | None:
    if not (turn := turns["hairpin_turn"]):
        return None
    common = sorted((name for name in TYPES if turn[name] >= _LEAST_TYPE), key=lambda name: -turn[name])
    shares = ", ".join(f"{name} {phrase(turn, name, SHARE)}" for name in common)
    return f"Type of the turn {turn['position']} in those hairpins: {shares}." if common else None


def _native_contacts(contacts: dict[str, Any]) -> str:
    return (
        f"Native contacts: the {len(contacts['pairs'])} of {_SOURCES[contacts['reference']]}. "
        f"A chain with at least {contacts['folded_from']} is folded."
    )


def events_statement(summary: dict[str, Any]) -> str | None:
    if not (events := summary["folding_events"]):
        return None
    if not events["count"]:
        return "No folding events."
    if summary.get("biased_samples"):
        return f"Folding events: {events['count']}. A bias helps them, so they do not show the order of the contacts."
    counts = f"Folding events: {events['count']}, {events['resolved']} of them resolved."
    if events["mean_rank"] is None:
        remedy = "Sample more often" if events["count"] >= FEWEST_REPLICAS else "Run more steps"
        return f"{counts} {remedy} to see the order of the contacts."
    names = [summary["contacts"]["pairs"][index] for index in np.argsort(events["mean_rank"], kind="stable")]
    order = ", ".join(names[:_MOST_NAMED]) + (", and the rest" if len(names) > _MOST_NAMED else "")
    return f"{counts} Mean order of the contacts: {order}."


def contacts_statement(summary: dict[str, Any], length: Quantity) -> str:
    contacts, cutoff = summary["contacts"], summary["contact_cutoff"]
    rule = f"{length.scale * cutoff:g} {length.unit}" if cutoff else "the model's contact distance"
    return (
        f"Two side chains touch if their centres are within {rule}. {_native_contacts(contacts)} A folding event leads "
        f"there from {UNFOLDED_FOR} samples in a row with at most {contacts['unfolded_to']}, and is resolved if a "
        "sample lies between."
    )


def order_table(summary: dict[str, Any]) -> Table:
    """The contacts that form first."""
    events, names = summary["folding_events"], summary["contacts"]["pairs"]
    if not events or events["mean_rank"] is None:
        return []
    rows = [
        [names[i], phrase(events, "mean_rank", Quantity(""), i), phrase(events, "first_share", SHARE, i)]
        for i in np.argsort(events["mean_rank"], kind="stable")[:_MOST_ROWS].tolist()
    ]
    return [["Contact", "Mean place in the order", "Forms first"], *rows]


def turns_table(summary: dict[str, Any]) -> Table:
    """The most frequent turns, in percent of the frames."""
    if not (turns := summary["turns"]):
        return []
    common = [i for i in np.argsort(turns["probability"])[::-1][:_MOST_NAMED] if turns["probability"][i] >= _LEAST_TURN]
    columns = [(turns, "probability"), *((turns["types"], name) for name in TYPES)]
    rows = [
        [turns["positions"][i], *(SHARE.format(values[key][i], values[f"{key}_error"][i]) for values, key in columns)]
        for i in sorted(common)
    ]
    return [["Turn", "any", *TYPES], *rows] if rows else []


def states_statement(summary: dict[str, Any], length: Quantity) -> str:
    states = summary["states"]
    return (
        f"At {states['temperature']:.1f} K. Folded frames {_FOLDS[states['folded_by']]}. The others are compact if "
        f"their backbone's radius of gyration is below {length.scale * states['compact_radius']:.3g} {length.unit}."
    )


def states_table(summary: dict[str, Any]) -> Table:
    """Empty unless the folded state can be compared with another."""
    states = summary["states"]
    if not states or not any(changes := list(states["folding_per_residue"].values())):
        return []

    def cell(values: dict[str, Any] | None, key: str, scale: float) -> str:
        return Quantity("", scale=scale).format(values[key], values[f"{key}_error"]) if values else MISSING

    columns = [*((values, 1.0) for values in states["energies"].values()), *((values, 1 / KCAL) for values in changes)]
    terms = [key for key in states["energies"]["folded"] if f"{key}_error" in states["energies"]["folded"]]
    return [
        ["", *states["energies"], "folded - coil", "folded - compact"],
        ["Frames (%)", *(cell(states["share"], state, 100) for state in states["energies"]), "", ""],
        ["", *["kJ/mol"] * 3, *["kcal/mol/residue"] * 2],
        *([describe(summary, key).name, *(cell(values, key, scale) for values, scale in columns)] for key in terms),
    ]


def sizes_table(summary: dict[str, Any]) -> Table:
    """The share of chains in oligomers of each size."""
    if "oligomer_sizes" not in summary or summary["chains"] > _MOST_ROWS:
        return []
    rows = [
        [f"{temperature:.1f}", *(SHARE.format(x, e) for x, e in zip(*both, strict=True))]
        for temperature, *both in zip(
            summary["temperatures"], summary["oligomer_sizes"], summary["oligomer_sizes_error"], strict=True
        )
    ]
    return [["T (K)", *map(str, range(1, summary["chains"] + 1))], *rows]
