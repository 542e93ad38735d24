"""The page's sections on helix, strands, contacts, oligomers, states and the timeline."""

from collections.abc import Iterable
from typing import Any

from ..analysis.results import Analysis
from . import findings, tables
from .canvas import HALF_WIDTH, figures
from .contact_plots import distribution_plots, map_plots, turn_plots
from .curves import curve_plots, size_plots
from .markup import Markup, element, note, section, table, titled_table
from .quantities import LENGTH
from .residue_maps import bond_profile_plots, residue_plots
from .timeline_plot import timeline_plots
from .topics import COLUMNS, topics

_ZIMM_BRAGG = (
    "s and σ are those with which a uniform chain of this length has the observed numbers of helical hydrogen bonds "
    "and of helical segments."
)
_OLIGOMERS = (
    "Two chains are joined by at least two backbone hydrogen bonds or side-chain contacts. Bonds are counted over the "
    "whole box. All of this, and the melting temperature, depends on the concentration."
)


def topic_sections(analysis: Analysis, summary: dict[str, Any]) -> list[Markup]:
    writers = {
        "oligomers": _oligomers,
        "helix": _helix,
        "strands": _strands,
        "overlap": _overlap,
        "contacts": _contacts,
    }
    shown = topics(summary)
    sections = [write(analysis, summary) for topic, write in writers.items() if topic in shown]
    if "contacts" not in shown and ("strands" in shown or "helix" not in shown):
        turns = [] if "strands" in shown or summary["chains"] > 1 else turn_plots(summary)
        sections.append(section("Contacts", figures([*map_plots(analysis, summary), *turns])))
    return sections


def timeline_section(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    contacts = "contacts" in topics(summary)
    parts = [figures(timeline_plots(analysis.timeline, summary, contacts) if analysis.timeline else [])]
    if contacts and analysis.kinetics:
        parts.append(note(findings.contacts_statement(summary, LENGTH)))
    if contacts:
        parts += [element("p", findings.events_statement(summary) or ""), table(findings.order_table(summary))]
    return section("Timeline", *parts)


def states_section(summary: dict[str, Any]) -> Markup:
    if not (rows := findings.states_table(summary)):
        return Markup()
    return section("Coil, compact and folded frames", note(findings.states_statement(summary, LENGTH)), table(rows))


def _helix(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    groups = ("helix_fraction", "helix_content", "helicity"), ("zimm_bragg_s",), ("zimm_bragg_sigma",)
    curves = curve_plots(analysis, summary, *groups)
    return section(
        "Helix",
        figures([*curves, *residue_plots(summary, "dssp_helix"), *bond_profile_plots(summary)]),
        _averages(summary, ("helix_content", *COLUMNS["helix"])),
        note(_ZIMM_BRAGG) if "zimm_bragg_s" in summary else Markup(),
    )


def _strands(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    keys = "strand_fraction", "hairpin_fraction"
    plots = [*curve_plots(analysis, summary, keys, size=HALF_WIDTH), *residue_plots(summary, "dssp_strand")]
    numbers = _averages(summary, keys) if len(summary["temperatures"]) > 1 else Markup()
    if summary["chains"] > 1:
        return section("Strands", figures(plots), numbers)
    turns = titled_table("Turns (% of the frames)", findings.turns_table(summary))
    return section("Strands and turns", figures([*plots, *turn_plots(summary)], turns), numbers)


def _overlap(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    fold = "native structure" if summary["overlap_reference"] == "native" else "model's reference"
    plots = curve_plots(analysis, summary, ["overlap"], ["overlap_fluctuation"], size=HALF_WIDTH)
    return section(f"Overlap with the {fold}", figures(plots), _averages(summary, COLUMNS["overlap"]))


def _contacts(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    folded = curve_plots(analysis, summary, ["folded_fraction"])
    return section(
        "Native contacts",
        note(findings.contacts_statement(summary, LENGTH)),
        figures([*folded, *distribution_plots(summary), *map_plots(analysis, summary)]),
        _averages(summary, COLUMNS["contacts"]),
    )


def _oligomers(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    curves = curve_plots(analysis, summary, ["largest_oligomer"], ["parallel_bonds", "antiparallel_bonds"])
    return section(
        "Oligomers",
        note(_OLIGOMERS),
        figures([*size_plots(analysis), *curves]),
        _averages(summary, COLUMNS["oligomers"]),
        titled_table("Chains in oligomers of each size (%)", findings.sizes_table(summary)),
    )


def _averages(summary: dict[str, Any], keys: Iterable[str]) -> Markup:
    """The table is collapsed if it has several rows, since a plot then shows the same numbers."""
    rows = tables.averages_table(summary, {key: tables.describe(summary, key) for key in keys})
    return element("details", element("summary", "Table"), table(rows)) if len(rows) > 2 else table(rows)
