"""Lays out report.html: one file, without scripts or external resources."""

from typing import Any

import matplotlib.style
import numpy as np

from ..analysis.equilibrium import Equilibrium
from ..analysis.kinetics.target import target_text
from ..analysis.results import Analysis
from ..analysis.statistics.blocks import FEWEST_TIMES
from ..analysis.structures.references import References
from ..analysis.structures.representative import Representative
from ..core.units import ANGSTROM
from ..core.version import __version__
from ..storage import RunDirectory, layout
from . import findings, sampling_tables, style, tables
from .basin_page import basin_section
from .canvas import Plot, figures
from .curves import curve_plots, term_plots
from .history import history_plots
from .kinetics_page import kinetics_sections
from .landscapes import entropy_plot, landscape_plots
from .markup import Markup, bullets, document, element, note, section, table, titled_table
from .measurement_page import experiment_section, measurement_section
from .molecule import draw_molecule, legend
from .quantities import LENGTH, OBSERVABLES, percent, time_quantity, with_error
from .quench_page import quench_section
from .restraint_page import restraint_section
from .structure_page import states_section, timeline_section, topic_sections
from .text import headline, remarks
from .torsion_plots import ramachandran_plots

_AVERAGING = {
    "equilibrium": "Reweighted with MBAR. Dots are the simulated temperatures. Bands and ± are one standard error.",
    "entropy": "Reweighted from entropy sampling. Dots are the rows of the table. Bands and ± are one standard error.",
    "annealing": "Plain means of the samples at each temperature. Bars and ± are one standard error over replicas.",
}
_FILED = (
    "Entropy sampling files each frame under a temperature that makes its energy likely. The representative structure"
    " and the backbone torsions come from those frames without reweighting, and are approximate."
)
_TABULATED = (
    "heat_capacity",
    "energy",
    "helix_fraction",
    "strand_fraction",
    "radius_of_gyration",
    "backbone_radius_of_gyration",
    "rmsd",
    "backbone_rmsd",
    "q",
)


def render_page(analysis: Analysis, summary: dict[str, Any]) -> str:
    title = analysis.run.manifest["title"] or tables.sequence_statement(summary)
    with matplotlib.style.context(["default", style.PLOTS]):
        body = _opening(title, summary) + _results(analysis, summary)
    return document(title, *body, _settings(analysis.run))


def _results(analysis: Analysis, summary: dict[str, Any]) -> list[Markup]:
    if analysis.representative is None:
        return []
    structures = [_structure(analysis.representative, analysis.references, summary), restraint_section(summary)]
    structures.insert(0, experiment_section(analysis.comparison, summary))
    if analysis.minima:
        structures.append(quench_section(analysis.minima, summary["quench"]))
    long_enough, counters = len(np.unique(analysis.history.step)) >= FEWEST_TIMES, _counters(summary)
    if analysis.kinetics:
        timeline = timeline_section(analysis, summary) if long_enough else Markup()
        return [*kinetics_sections(analysis.kinetics, summary), timeline, *structures, section("Sampling", counters)]
    if not long_enough:
        explanation = note(f"Plots need {FEWEST_TIMES} samples of each replica.")
        return [*structures, section("Averages", explanation, _averages_table(summary)), section("Sampling", counters)]
    timeline, topics = timeline_section(analysis, summary), topic_sections(analysis, summary)
    return [
        *structures,
        basin_section(analysis, summary),
        _averages(analysis, summary),
        *([timeline, *topics] if len(summary["temperatures"]) == 1 else [*topics, timeline]),
        measurement_section(analysis, summary),
        states_section(summary),
        *(_equilibrium(analysis.equilibrium, summary) if analysis.equilibrium else []),
        _sampling(analysis, summary),
    ]


def _opening(title: str, summary: dict[str, Any]) -> list[Markup]:
    steps, planned = summary["steps"], summary["planned_steps"]
    progress = f"{steps:,} steps per replica" + (f" so far, of {planned:,}" if steps < planned else "")
    tone = "headline doubtful" if summary["warnings"] else "headline"
    facts = tables.system_statement(summary), tables.model_description(summary), progress
    statements = [] if summary["kinetics"] else findings.main_statements(summary, LENGTH)
    parts = [
        element("h1", title),
        element(
            "p",
            " · ".join(fact for fact in facts if fact != title),
            class_="subtitle",
        ),
        element("p", headline(summary), class_=tone),
        *([bullets(statements)] if statements else []),
        *map(note, remarks(summary)),
    ]
    if summary["warnings"]:
        parts.append(element("div", element("strong", "Warnings"), bullets(summary["warnings"]), class_="warnings"))
    return parts


def _structure(representative: Representative, references: References, summary: dict[str, Any]) -> Markup:
    entry = summary["representative"]
    place = f"at {entry['temperature']:.1f} K, saved as {layout.FOLDED}."
    if entry["population"] is None:
        title, caption = "Lowest-energy structure", f"The frame of lowest energy, sampled {place} "
    else:
        title, caption = "Representative structure", f"The centre of the most populated cluster {place} "
        caption += (
            f"{entry['population']:.0%} of the frames lie within {entry['cluster_radius'] / ANGSTROM:g} Å of it. "
        )
    if entry["native_rmsd"] is not None:
        caption += f"Its heavy atoms are {entry['native_rmsd'] / ANGSTROM:.1f} Å from the native structure. "
    picture = draw_molecule(representative.structure, references.side_chains)
    return section(title, figures([Plot(picture, caption + legend(references.topology))]))


def _averages(analysis: Analysis, summary: dict[str, Any]) -> Markup:
    if len(analysis.samples.visited) == 1:
        return section("Averages", note("± is one standard error."), _averages_table(summary))
    distance = "backbone_rmsd" if "backbone_rmsd" in analysis.averages else "rmsd"
    scalars = [key for key, average in analysis.averages.items() if average.value.ndim == 1]
    added = [key for key in scalars if key not in OBSERVABLES and key not in summary["terms"]]
    keys = "heat_capacity", "energy", "radius_of_gyration", distance, *added
    plots = [*curve_plots(analysis, summary, *([key] for key in keys)), *term_plots(analysis, summary)]
    method = "entropy" if summary["entropy_sampling"] else analysis.method
    return section("Averages", note(_AVERAGING[method]), figures(plots), _averages_table(summary))


def _averages_table(summary: dict[str, Any]) -> Markup:
    return table(tables.averages_table(summary, {key: tables.describe(summary, key) for key in _TABULATED}))


def _equilibrium(equilibrium: Equilibrium, summary: dict[str, Any]) -> list[Markup]:
    entropy = [entropy_plot(equilibrium.entropy)] if equilibrium.entropy and summary["entropy_sampling"] else []
    return [
        section("Free energy", figures([*entropy, *landscape_plots(equilibrium.landscapes, summary)])),
        section(
            "Backbone torsions",
            figures(ramachandran_plots(equilibrium.ramachandran) if equilibrium.ramachandran else []),
        ),
        _derivatives(summary) if equilibrium.sensitivity else Markup(),
        _fits(summary) if len(summary["temperatures"]) > 1 else Markup(),
    ]


def _derivatives(summary: dict[str, Any]) -> Markup:
    sensitivity = summary["q_derivatives"]
    facts = (
        f"At {sensitivity['temperature']:.1f} K, {percent(sensitivity['compact_share'])} of the chains are "
        f"compact, with a backbone radius of gyration below {sensitivity['compact_radius'] / ANGSTROM:.1f} Å. "
    )
    if sensitivity["pairs"]:
        facts += (
            f"Their mean Q is {with_error(sensitivity['q'], sensitivity['q_error'])}. The table gives its "
            "derivative by the strength Δ of the attraction between two amino acids (Eq. 8 of Favrin, Irbäck and "
            "Wallin, 2002)."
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
    facts = [f"Samples analysed: {len(analysis.samples):,} of {len(analysis.history):,}."]
    facts += sampling_tables.funnel_statements(summary)
    if analysis.blocks.count:
        facts.append(f"Errors come from a jackknife over {analysis.blocks.count} blocks of replicas and time.")
    facts += sampling_tables.sampling_statements(summary) + ([_FILED] if summary["entropy_sampling"] else [])
    convergence = table(sampling_tables.convergence_table(summary))
    return section(
        "Sampling",
        figures(history_plots(analysis, time_quantity(summary))),
        element("p", " ".join(facts)),
        element("details", element("summary", "Convergence of each quantity"), convergence)
        if convergence
        else Markup(),
        titled_table("Each repeat alone", sampling_tables.repeats_table(summary)),
        _counters(summary),
    )


def _counters(summary: dict[str, Any]) -> Markup:
    counters = {"Moves accepted": tables.moves_table(summary), "Temperature exchanges": tables.exchanges_table(summary)}
    boxes = [titled_table(title, rows) for title, rows in counters.items() if rows]
    return element("div", *boxes, class_="beside") if boxes else Markup()


def _settings(run: RunDirectory) -> Markup:
    manifest = run.manifest
    entries = {
        "model": run.model,
        "edited from": manifest.get("edited_from"),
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
