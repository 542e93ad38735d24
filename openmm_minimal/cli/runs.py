"""Commands that make or read a run directory."""

from typing import TYPE_CHECKING, Any

import click

from .options import chosen_model, engine_options, model_options, selection_options

if TYPE_CHECKING:
    from ..storage import Run


@click.command()
@click.argument("words", metavar="INPUT", nargs=-1, required=True)
@click.option("--out", required=True, metavar="DIR", help="The run directory; it must be new or empty.")
@model_options
@click.option("--steps", metavar="N", help="Moves or time steps for each replica, such as 1e7.")
@click.option("--temperatures", metavar="LOW:HIGH:COUNT | T1,T2,...", help="In kelvin, with one replica for each.")
@click.option("--sampler", metavar="NAME", help="replica-exchange (the default), tempering or constant.")
@click.option("--seed", type=int, metavar="N", help="The same seed gives the same run [drawn and recorded].")
@click.option("--threads", type=int, metavar="N", help="[one for each core]")
@engine_options
@click.option("--integrator", metavar="NAME", help="For OpenMM: mc (the default) or langevin.")
@click.option("--native", metavar="FILE", help="A structure to measure RMSD against. It does not enter the energy.")
@selection_options
@click.option("--start", metavar="NAME|FILE", help="random, extended, helix, or a table of torsions.")
@click.option("--sample-interval", metavar="N", help="Steps between saved frames.")
def fold(words: tuple[str, ...], model_name: str | None, assignments: tuple[str, ...], **options: Any) -> None:
    """Fold a peptide, and report its melting curve and folded ensemble.

    INPUT is a sequence in one- or three-letter code, or a FASTA, PDB or mmCIF file. Write caps as Ac-...-NH2 or
    Suc-... Options that you leave out take the model's defaults.
    """
    from .. import folding

    _print_results(folding.fold(" ".join(words), model=chosen_model(model_name, assignments), **options))


@click.command()
@click.argument("directory", metavar="DIR")
def analyze(directory: str) -> None:
    """Write summary.json and report.html for a run, finished or not."""
    from ..report import write_report
    from ..storage import open_run

    run = open_run(directory)
    write_report(run)
    _print_results(run)


def _print_results(run: "Run") -> None:
    from ..report.text import summary_lines
    from ..storage.layout import REPORT

    summary = run.summary
    click.echo("\n".join([*summary_lines(summary), "", f"Report: {run.path / REPORT}"]))
    for warning in summary["warnings"]:
        click.echo(f"Warning: {warning}", err=True)
