"""The entries `convergence` and `repeats` of a summary in words, for the terminal and the page alike.

The summary of an earlier release lacks some of them.
"""

from typing import Any

from .quantities import MISSING, percent
from .tables import Table, describe


def sampling_statements(summary: dict[str, Any]) -> list[str]:
    statements, effective = [], summary["convergence"].get("effective_samples")
    if effective is not None:
        statements.append(f"Effective samples of the slowest quantity: {int(effective):,}.")
    if summary["round_trips"] is not None:
        where = " through the hot rungs that loosen the loops" * (summary.get("opening_acceptance") is not None)
        statements.append(f"Round trips{where}: {summary['round_trips']:,}.")
    if (repeats := summary.get("repeats")) and repeats["disagree_on"] is not None:
        statements.append(f"The {repeats['count']} repeats {'disagree' if repeats['disagree_on'] else 'agree'}.")
    return statements


def funnel_statements(summary: dict[str, Any]) -> list[str]:
    if not (biased := [funnels for funnels in summary["funnels"] if funnels]):
        return []

    def span(key: str, spec: str) -> str:
        values = [funnels[key] for funnels in biased if funnels[key] is not None]
        return " to ".join(dict.fromkeys(format(end(values), spec) for end in (min, max))) if values else MISSING

    where = f" in {len(biased)} of {len(summary['funnels'])} repeats" if summary["funnels"][1:] else ""
    return [
        f"A biased state draws chains through funnels into the folds{where}. Funnels: {span('count', 'd')}, with "
        f"{span('rungs', 'd')} rungs in all. Exchanges accepted between it and the temperatures: "
        f"{span('exchange_acceptance', '.0%')}. Its {summary['biased_samples']:,} samples are reweighted with the rest."
    ]


def convergence_table(summary: dict[str, Any]) -> Table:
    """The slowest quantity first."""
    quantities = summary["convergence"]["quantities"]
    rows = [
        [
            describe(summary, key).name,
            f"{float(format(one['correlation_time'], '.2g')):,.0f}",
            f"{int(one['effective_samples']):,}",
            f"{one['trend']:z.1f}",
            f"{one['steps_needed']:,}" if one["steps_needed"] else MISSING,
        ]
        for key, one in sorted(quantities.items(), key=lambda item: item[1]["effective_samples"])
    ]
    heading = ["Quantity", "Correlation time (steps)", "Effective samples", "Drift (errors)", "Steps needed in all"]
    return [heading, *rows] if rows else []


def repeats_table(summary: dict[str, Any]) -> Table:
    if not (repeats := summary["repeats"]):
        return []
    at, populations = f"at {repeats['temperature']:.1f} K", repeats["basin_populations"]
    rows = [
        [
            str(i + 1),
            MISSING if melting is None else f"{melting:.1f}",
            f"{repeats['energy'][i]:.1f}",
            *(percent(shares[i]) for shares in populations),
        ]
        for i, melting in enumerate(repeats["melting_temperature"])
    ]
    basins = [f"Basin {number} {at}" for number in range(1, len(populations) + 1)]
    return [["Repeat", "Melting (K)", f"Energy {at} (kJ/mol)", *basins], *rows]
