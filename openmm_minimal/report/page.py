"""Lays out report.html: one file, without scripts or external resources."""

from typing import Any

import matplotlib.style

from ..analysis.equilibrium import Equilibrium
from ..analysis.kinetics.target import target_text
from ..analysis.representative import Representative
from ..analysis.results import Analysis
from ..storage import Run, layout
from ..units import ANGSTROM
from ..version import __version__
from . import style, tables
from .canvas import Plot, figures
from .curves import temperature_plots
from .history import history_plots
from .kinetics_page import kinetics_sections
from .landscapes import landscape_plots
from .markup import Markup, bullets, element, note, section, table, void_element
from .molecule import LEGEND, draw_molecule
from .quantities import OBSERVABLES, percent, with_error
from .quench_page import quench_section
from .residue_maps import bond_profile_plots, residue_plots
from .text import headline
from .torsion_plots import ramachandran_plots

_AVERAGING = {
    "equilibrium": "Reweighted with MBAR. Dots are the simulated temperatures. Bands and ± are one standard error.",
    "annealing": "Plain means of the samples at each temperature. Bars and ± are one standard error over replicas.",
}


def render_page(analysis: Analysis, summary: dict[str, Any]) -> str:
    title = analysis.run.manifest["title"] or summary["sequence"]
    with matplotlib.style.context(["default", style.PLOTS]):
        body = _opening(title, summary) + _results(analysis, summary)
    head = element(
        "head",
        void_element("meta", charset="utf-8"),
        void_element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("title", title),
        element("style", Markup(style.PAGE)),
    )
    return f"<!DOCTYPE html>\n{element('html', head, element('body', *body, _settings(analysis.run)), lang='en')}\n"


def _results(analysis: Analysis, summary: dict[str, Any]) -> list[Markup]:
    if analysis.representative is None:
        return []
    structures = [_structure(analysis.representative, summary)]
    if analysis.minima:
        structures.append(quench_section(analysis.minima, summary["quench"]))
    if analysis.kinetics:
        return [*kinetics_sections(analysis.kinetics, summary), *structures, section("Sampling", _counters(summary))]
    return [
        *structures,
        _averages(analysis, summary),
        section("Secondary structure", figures([*residue_plots(summary), *bond_profile_plots(summary)])),
        *(_equilibrium(analysis.equilibrium, summary) if analysis.equilibrium else []),
        _sampling(analysis, summary),
    ]


def _opening(title: str, summary: dict[str, Any]) -> list[Markup]:
    steps, planned = summary["steps"], summary["planned_steps"]
    progress = f"{steps:,} steps per replica" + (f" so far, of {planned:,}" if steps < planned else "")
    tone = "headline doubtful" if summary["warnings"] else "headline"
    parts = [
        element("h1", title),
        element("p", f"{summary['sequence']} · {summary['model']} · {progress}", class_="subtitle"),
        element("p", headline(summary), class_=tone),
        *map(note, tables.undefined_statements(summary)),
    ]
    if summary["warnings"]:
        parts.append(element("div", element("strong", "Warnings"), bullets(summary["warnings"]), class_="warnings"))
    return parts


def _structure(representative: Representative, summary: dict[str, Any]) -> Markup:
    found = summary["representative"]
    place = f"at {found['temperature']:.1f} K, saved as {layout.FOLDED}."
    if found["population"] is None:
        title, caption = "Lowest-energy structure", f"The frame of lowest energy, sampled {place} "
    else:
        title, caption = "Representative structure", f"The centre of the most populated cluster {place} "
        caption += (
            f"{found['population']:.0%} of the frames lie within {found['cluster_radius'] / ANGSTROM:g} Å of it. "
        )
    if found["native_rmsd"] is not None:
        caption += f"It is {found['native_rmsd'] / ANGSTROM:.1f} Å from the native structure. "
    return section(title, figures([Plot(draw_molecule(representative.structure), caption + LEGEND)]))


def _averages(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    return section(
        "Averages",
        note(_AVERAGING[analysis.method]),
        figures(temperature_plots(analysis, summary)),
        table(tables.averages_table(summary, {key: tables.describe(summary, key) for key in OBSERVABLES})),
    )


def _equilibrium(found: Equilibrium, summary: dict[str, Any]) -> list[Markup]:
    return [
        section("Free energy", figures(landscape_plots(found.landscapes, summary))),
        section("Backbone torsions", figures(ramachandran_plots(found.ramachandran) if found.ramachandran else [])),
        _derivatives(summary) if found.sensitivity else Markup(),
        _fits(summary),
    ]


def _derivatives(summary: dict[str, Any]) -> Markup:
    found = summary["q_derivatives"]
    facts = (
        f"At {found['temperature']:.1f} K, {percent(found['compact_share'])} of the chains are compact, with a "
        f"backbone radius of gyration below {found['compact_radius'] / ANGSTROM:.1f} Å. "
    )
    if found["pairs"]:
        facts += (
            f"Their mean Q is {with_error(found['q'], found['q_error'])}. The table gives its derivative by the "
            "strength Δ of the attraction between two amino acids (Eq. 8 of Favrin, Irbäck and Wallin, 2002)."
        )
    else:
        facts += "That leaves too few samples for the derivatives of their mean Q."
    return section(
        "Sensitivity to the hydrophobic strengths", element("p", facts), table(tables.derivatives_table(summary))
    )


def _fits(summary: dict[str, Any]) -> Markup:
    parts = [table(tables.fits_table(summary), "words")]
    if summary["fits"] and summary["warnings"]:
        parts.insert(0, element("p", "The warnings above apply to these fits too.", class_="doubtful"))
    if "lifson_roig" in summary["fits"]:
        parts.append(note("w and s are the values at the lowest temperature, and their ΔE is per residue."))
    if summary["omitted_fits"]:
        parts.append(element("div", "Not fitted:", bullets(tables.omitted_fits(summary)), class_="note"))
    return section("Fits", *parts)


def _sampling(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    blocks = analysis.blocks
    facts = f"Samples analysed: {len(analysis.samples):,} of {len(analysis.history):,}."
    if blocks.count:
        facts += (
            f" They span about {blocks.stretches:.1f} correlation times. Errors come from a jackknife over "
            f"{blocks.count} time blocks, multiplied by {blocks.inflation:.2f} for their correlation and small number."
        )
    if summary["round_trips"] is not None:
        facts += f" Round trips between the lowest and highest temperature: {summary['round_trips']:,}."
    return section("Sampling", figures(history_plots(analysis)), element("p", facts), _counters(summary))


def _counters(summary: dict[str, Any]) -> Markup:
    counters = {"Moves accepted": tables.moves_table(summary), "Temperature exchanges": tables.exchanges_table(summary)}
    boxes = [element("div", element("strong", title), table(rows)) for title, rows in counters.items() if rows]
    return element("div", *boxes, class_="beside") if boxes else Markup()


def _settings(run: Run) -> Markup:
    manifest = run.manifest
    entries = {
        "model": run.model,
        **manifest["model_options"],
        "parameter digest": manifest["parameter_digest"],
        "native": manifest["native_source"],
        **manifest["settings"],
        "target": target_text(target) if (target := manifest["settings"].get("target")) else None,
        "temperatures": ", ".join(f"{temperature:.1f}" for temperature in run.temperatures) + " K",
        "analysed with": f"openmm-minimal {__version__}",
    }
    rows = [[key.replace("_", " "), str(value)] for key, value in entries.items() if value is not None]
    return section("Settings", table([["Setting", "Value"], *rows], "words"))
