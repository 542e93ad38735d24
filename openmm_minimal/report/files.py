"""Writes the results into the run directory."""

import json
import textwrap
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import mdtraj

from ..analysis.results import analyze
from ..analysis.structures.basins import MOST_BASINS
from ..analysis.summary.basins import BASIN_FOLDER, basin_file
from ..analysis.summary.document import summarize
from ..analysis.summary.scan import summarize_scan
from ..core.errors import InputError
from ..storage import BatchDirectory, RunDirectory, layout
from ..storage.text import pdb_text
from .batches.comparison import comparison_files
from .batches.scan_page import scan_page
from .batches.scan_tables import spreadsheet_rows
from .batches.spreadsheet import spreadsheet
from .page import render_page
from .tables import model_description


def write_report(run: RunDirectory) -> dict[str, Any]:
    """Analyse a run, finished or live, and return the summary. folded.pdb is written once there is a sample."""
    analysis = analyze(run)
    summary = summarize(analysis)
    basins = analysis.equilibrium.basins if analysis.equilibrium else []
    files = {entry["file"]: _pdb(run, basin.structure) for entry, basin in zip(summary["basins"], basins, strict=True)}
    files[layout.SUMMARY] = _json(summary)
    files[layout.REPORT] = render_page(analysis, summary)
    if analysis.representative:
        files[layout.FOLDED] = _pdb(run, analysis.representative.structure)
    layout.refuse_link(run.path, BASIN_FOLDER)
    # An earlier analysis may have found more basins, whose files would mislead.
    replace_files(run.path, files, outdated=map(basin_file, range(1, MOST_BASINS + 1)))
    return summary


def write_comparison(batch: BatchDirectory) -> None:
    """The table and the page that set a batch's runs side by side, or the changes of a mutation scan."""
    if "scan" not in batch.manifest:
        replace_files(batch.path, comparison_files(batch))
        return
    summary = summarize_scan(batch)
    table, page = spreadsheet(spreadsheet_rows(summary)), scan_page(summary)
    replace_files(batch.path, {layout.SUMMARY: _json(summary), layout.SCAN_TABLE: table, layout.SCAN_PAGE: page})


def replace_files(path: Path, files: Mapping[str, str | bytes], outdated: Iterable[str] = ()) -> None:
    """Write files into a run's folder, and remove those of the `outdated` that are not among them."""
    try:
        for name, content in files.items():
            (path / name).parent.mkdir(exist_ok=True)
            layout.write_atomically(path / name, content)
        for name in outdated:
            if name not in files and (path / name).is_file():
                (path / name).unlink()
    except OSError as error:
        raise InputError(
            f"Cannot write results into {path}: {error.strerror}. Analyse a copy of the run in a writable place."
        ) from error


def _json(summary: dict[str, Any]) -> str:
    return json.dumps(summary, indent=2, allow_nan=False) + "\n"


def _pdb(run: RunDirectory, frame: mdtraj.Trajectory) -> str:
    remark = textwrap.wrap(f"MODEL {model_description(run.manifest)}", 69)
    structure = pdb_text(run.topology.to_openmm(frame if run.box else None), frame.xyz[0])
    return "".join(f"REMARK 999 {line}\n" for line in remark) + structure
