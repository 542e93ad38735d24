"""Writes the results into the run directory."""

import json
import textwrap
from typing import Any

from ..analysis.results import analyze
from ..analysis.summary.document import summarize
from ..core.errors import InputError
from ..models.options import model_statement
from ..storage import RunDirectory, layout
from ..storage.text import pdb_text
from .page import render_page


def write_report(run: RunDirectory) -> dict[str, Any]:
    """Analyse a run, finished or live, and return the summary. folded.pdb is written once there is a sample."""
    analysis = analyze(run)
    summary = summarize(analysis)
    files = {layout.SUMMARY: json.dumps(summary, indent=2, allow_nan=False) + "\n"}
    files[layout.REPORT] = render_page(analysis, summary)
    if analysis.representative:
        frame = analysis.representative.structure
        structure = pdb_text(run.topology.to_openmm(frame if run.box else None), frame.xyz[0])
        files[layout.FOLDED] = _remark(f"MODEL {model_statement(run.model, summary['model_options'])}") + structure
    for name, content in files.items():
        try:
            layout.write_atomically(run.path / name, content)
        except OSError as error:
            raise InputError(
                f"Cannot write {run.path / name}: {error.strerror}. Analyse a copy of the run in a writable place."
            ) from error
    return summary


def _remark(text: str) -> str:
    return "".join(f"REMARK 999 {line}\n" for line in textwrap.wrap(text, 69))
