"""Lays out report.html: one file, without scripts or external resources."""

from collections.abc import Iterable
from itertools import chain
from typing import Any

import matplotlib.style

from ..analysis.results import Analysis, Findings
from ..storage import Run, layout
from ..units import ANGSTROM
from ..version import __version__
from . import style, tables
from .canvas import Plot, embed
from .curves import temperature_plots
from .history import history_plots
from .landscapes import landscape_plots
from .markup import Markup, bullets, element, table, void_element
from .molecule import LEGEND, draw_molecule
from .quantities import OBSERVABLES
from .residue_maps import residue_plots


def render_page(analysis: Analysis, summary: dict[str, Any]) -> str:
    title = analysis.run.manifest["title"] or summary["sequence"]
    body = _opening(title, summary)
    if analysis.findings:
        with matplotlib.style.context(["default", style.PLOTS]):
            body += [
                _structure(analysis.findings, summary),
                _melting(analysis.findings, summary),
                _ensemble(analysis.findings, summary),
                _fits(summary),
                _sampling(analysis, summary),
            ]
    head = element(
        "head",
        void_element("meta", charset="utf-8"),
        void_element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("title", title),
        element("style", Markup(style.PAGE)),
    )
    return f"<!DOCTYPE html>\n{element('html', head, element('body', *body, _settings(analysis.run)), lang='en')}\n"


def _section(title: str, *content: str) -> Markup:
    """Left out if it would be empty."""
    return element("section", element("h2", title), *content) if any(content) else Markup()


def _figures(plots: Iterable[Plot]) -> Markup:
    figures = [embed(plot) for plot in plots]
    return element("div", *figures, class_="figures") if figures else Markup()


def _note(text: str) -> Markup:
    return element("p", text, class_="note")


def _opening(title: str, summary: dict[str, Any]) -> list[Markup]:
    steps, planned = summary["steps"], summary["planned_steps"]
    progress = f"{steps:,} steps per replica" + (f" so far, of {planned:,}" if steps < planned else "")
    tone = "headline" if summary["melting_temperature_reliable"] else "headline doubtful"
    parts = [
        element("h1", title),
        element("p", f"{summary['sequence']} · {summary['model']} · {progress}", class_="subtitle"),
        element("p", f"Melting temperature: {tables.melting_statement(summary)}", class_=tone),
    ]
    if summary["warnings"]:
        parts.append(element("div", element("strong", "Warnings"), bullets(summary["warnings"]), class_="warnings"))
    return parts


def _structure(findings: Findings, summary: dict[str, Any]) -> Markup:
    found = summary["representative"]
    caption = (
        f"The centre of the most populated cluster at {found['temperature']:.1f} K, saved as {layout.FOLDED}. "
        f"{found['population']:.0%} of the frames lie within {found['cluster_radius'] / ANGSTROM:g} Å of it. "
    )
    if found["native_rmsd"] is not None:
        caption += f"It is {found['native_rmsd'] / ANGSTROM:.1f} Å from the native structure. "
    picture = Plot(draw_molecule(findings.representative.structure), caption + LEGEND)
    return _section("Representative structure", _figures([picture]))


def _melting(findings: Findings, summary: dict[str, Any]) -> Markup:
    return _section(
        "Averages",
        _note("Reweighted with MBAR. Dots are the simulated temperatures. Bands and ± are one standard error."),
        _figures(temperature_plots(findings, summary)),
        table(tables.averages_table(summary, {key: tables.describe(summary, key) for key in OBSERVABLES})),
    )


def _ensemble(findings: Findings, summary: dict[str, Any]) -> Markup:
    plots = chain(landscape_plots(findings, summary), residue_plots(summary))
    return _section("Free energy and secondary structure", _figures(plots))


def _fits(summary: dict[str, Any]) -> Markup:
    parts = [table(tables.fits_table(summary), "words")]
    if summary["fits"] and summary["warnings"]:
        parts.insert(0, element("p", "The warnings above apply to these fits too.", class_="doubtful"))
    if "lifson_roig" in summary["fits"]:
        parts.append(_note("w and s are the values at the lowest temperature, and their ΔE is per residue."))
    if summary["omitted_fits"]:
        parts.append(element("div", "Not fitted:", bullets(tables.omitted_fits(summary)), class_="note"))
    return _section("Fits", *parts)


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
    counters = {"Moves accepted": tables.moves_table(summary), "Temperature exchanges": tables.exchanges_table(summary)}
    boxes = [element("div", element("strong", title), table(rows)) for title, rows in counters.items() if rows]
    return _section(
        "Sampling", _figures(history_plots(analysis)), element("p", facts), element("div", *boxes, class_="beside")
    )


def _settings(run: Run) -> Markup:
    manifest = run.manifest
    entries = {
        "model": run.model,
        **manifest["model_options"],
        "parameter digest": manifest["parameter_digest"],
        "native": manifest["native_source"],
        **manifest["settings"],
        "temperatures": ", ".join(f"{temperature:.1f}" for temperature in run.temperatures) + " K",
        "analysed with": f"openmm-minimal {__version__}",
    }
    rows = [[key.replace("_", " "), str(value)] for key, value in entries.items() if value is not None]
    return _section("Settings", table([["Setting", "Value"], *rows], "words"))
