"""What a notebook shows of a run or a batch. It reads the files of the last analysis, and analyses nothing."""

import matplotlib.style
import mdtraj

from ..analysis.structures.references import run_references
from ..storage import BatchDirectory, RunDirectory, layout
from ..storage.dcd import as_frames
from ..storage.run import read_summary, run_sequence
from . import basin_tables, style, tables
from .batches.comparison import comparison_table
from .batches.scan_page import scan_overview
from .canvas import Plot, embed
from .markup import Markup, bullets, element, table
from .molecule import draw_molecule
from .quantities import LENGTH
from .text import headline

_TABULATED = ("heat_capacity", "helix_fraction", "strand_fraction", "radius_of_gyration")


def run_html(run: RunDirectory) -> str:
    sequence = run_sequence(run).with_options()
    facts = f"{sequence} · {tables.model_description(run.manifest)} · {run.steps:,} steps"
    if not (run.path / layout.SUMMARY).is_file():
        return element("div", element("p", facts), element("p", "Not analysed yet: call openmm_minimal.analyze on it."))
    summary = run.summary
    if summary["steps"] != run.steps:
        facts += f", of which {summary['steps']:,} are analysed"
    averages = tables.averages_table(summary, {key: tables.describe(summary, key) for key in _TABULATED})
    return element(
        "div",
        element("p", facts),
        element("p", element("strong", headline(summary))),
        bullets([f"Warning: {warning}" for warning in summary["warnings"]]),
        table(basin_tables.overview_table(summary, LENGTH)),
        _picture(run),
        table(averages),
        element("p", f"Report: {run.path / layout.REPORT}"),
        style="max-width: 900px; overflow-wrap: anywhere",
    )


def batch_html(batch: BatchDirectory) -> str:
    return element("div", *comparison_table(batch), element("p", f"Comparison: {batch.path / layout.COMPARISON_PAGE}"))


def scan_html(scan: BatchDirectory) -> str:
    if not (scan.path / layout.SUMMARY).is_file():
        return element("p", "Not analysed yet: call openmm_minimal.analyze on it.")
    overview = scan_overview(read_summary(scan.path), linked=False)
    return element("div", *overview, element("p", f"Table and plot: {scan.path / layout.SCAN_PAGE}"))


def _picture(run: RunDirectory) -> Markup:
    if not (run.path / layout.FOLDED).is_file():
        return Markup()
    xyz = mdtraj.load_pdb(str(run.path / layout.FOLDED), standard_names=False).xyz
    with matplotlib.style.context(["default", style.PLOTS]):
        figure = draw_molecule(as_frames(xyz, run.topology, run.box), run_references(run).side_chains)
        return embed(Plot(figure, f"The structure in {layout.FOLDED}."), style="max-width: 100%")
