"""Commands that make or read a run directory."""

from typing import TYPE_CHECKING, Any

import click

from ..core.errors import InputError
from ..core.ranks import joined
from .options import (
    converging_option,
    engine_options,
    experiment_option,
    job_options,
    packing_option,
    run_options,
    sampling_options,
    selection_options,
    simulation_options,
)

if TYPE_CHECKING:
    from ..results import Batch, Run


@click.command()
@run_options
@sampling_options
@click.option(
    "--start", metavar="NAME|FILE", help="random, extended, helix, hairpin (sung1999), or a table of torsions."
)
@engine_options
@packing_option
@click.option("--integrator", metavar="NAME", help="Such as mc or langevin; `models` lists each model's.")
@experiment_option
def fold(words: tuple[str, ...], **options: Any) -> None:
    """Fold a peptide, and report its melting curve and folded ensemble.

    INPUT is a sequence in one- or three-letter code, a file of sequences or a structure file. Write caps as
    Ac-...-NH2 or Suc-..., a D-residue as [dP] and a ring as cyclo(...), and put / between chains. A file with several
    records gives a run for each, and a comparison. Options that you leave out take the model's defaults.
    """
    from ..jobs import folding

    _print_results(folding.fold(" ".join(words), **options))


@click.command()
@click.option("--mutations", metavar="A11P,K5E", multiple=True, help="The variants; K5E+A11P is a double mutant.")
@click.option("--alanine", is_flag=True, help="Replace every residue by alanine in turn.")
@click.option("--at-temperature", metavar="T", help="In kelvin, where the variants are compared [the lowest].")
@click.option("--native", metavar="FILE", help="The parent's structure, as the folded state [its run's first basin].")
@selection_options
@simulation_options
@sampling_options
@engine_options
@packing_option
@click.option("--integrator", metavar="NAME", help="As for `fold`.")
def scan(words: tuple[str, ...], **options: Any) -> None:
    """Find what mutations do to a peptide's stability and helix content.

    INPUT is the parent, as for `fold`. Its residues count from 1, without caps. The parent and each variant get a run
    with the same options, and `resume` and `analyze` work on the whole scan.
    """
    from ..jobs.scanning import scan

    _print_results(scan(" ".join(words), **options))


@click.command()
@run_options
@click.option("--temperature", metavar="T", help="In kelvin.")
@click.option("--runs", metavar="N", help="The size of the ensemble.")
@click.option("--start-temperature", metavar="T", help="At which the starting conformations are drawn.")
@click.option("--equilibration", metavar="N", help="Steps for drawing each of them.")
@click.option("--target", metavar="'NAME<VALUE'", help="When a run counts as folded, such as 'backbone_rmsd<0.4'.")
@click.option("--until-target", is_flag=True, help="End each run once it meets the target.")
@engine_options
@packing_option
@click.option("--integrator", metavar="NAME", help="As for `fold`; in OpenMM, only dynamics.")
def kinetics(words: tuple[str, ...], **options: Any) -> None:
    """Follow an ensemble from a high temperature, with local moves only.

    INPUT is as for `fold`, but only its sequence counts. Options that you leave out take the model's defaults.
    """
    from ..jobs.kinetics import kinetics

    _print_results(kinetics(" ".join(words), **options))


@click.command()
@click.argument("directory", metavar="DIR")
@click.option("--steps", metavar="N", help="Extend the run to this many steps in all.")
@converging_option
@job_options
def resume(directory: str, **options: Any) -> None:
    """Finish or extend a run, as if it had never stopped."""
    from ..jobs.resuming import resume

    _print_results(resume(directory, **options))


@click.command()
@click.argument("directory", metavar="DIR")
@click.option("--frames", metavar="N", default="100", show_default=True, help="How many cold frames to quench.")
@click.option("--steps", metavar="N", default="1e5", show_default=True, help="Annealing moves for each; may be 0.")
@click.option("--seed", type=int, metavar="N", default=0, show_default=True)
@click.option("--threads", type=int, metavar="N", help="[one for each core]")
@click.option("--force", is_flag=True, help="Replace an earlier quench of this run.")
def quench(directory: str, **options: Any) -> None:
    """Take a run's cold frames to their energy minima, and rank those.

    The structures go to DIR/quench, and into the report.
    """
    from ..jobs import quenching
    from ..report.text import quench_lines
    from ..storage.layout import QUENCH

    run = quenching.quench(directory, **options)
    click.echo("\n".join([*quench_lines(run.summary), "", f"Structures: {run.path / QUENCH}"]))


@click.command()
@click.argument("directory", metavar="DIR")
@experiment_option
def analyze(directory: str, experiment: str | None) -> None:
    """Write summary.json and report.html for a run, finished or not."""
    from ..jobs.analyzing import analyze

    _print_results(analyze(directory, experiment=experiment))


def _print_results(found: "Run | Batch") -> None:
    from ..results import Batch

    if joined().rank > 0:
        return
    if isinstance(found, Batch):
        _print_batch(found)
    else:
        _print_run(found)


def _print_batch(batch: "Batch") -> None:
    from ..report.batches.comparison import comparison_lines
    from ..report.batches.scan_tables import scan_lines
    from ..results import Scan
    from ..storage.layout import COMPARISON_PAGE, SCAN_PAGE

    if isinstance(batch, Scan):
        lines = [*scan_lines(batch.summary), "", f"Table, plot and warnings: {batch.path / SCAN_PAGE}"]
    else:
        lines = [*comparison_lines(batch), "", f"Comparison: {batch.path / COMPARISON_PAGE}"]
    click.echo("\n".join(lines))
    if batch.errors:
        failures = [f"  {folder}: {error}" for folder, error in batch.errors.items()]
        raise InputError("\n".join([f"{len(failures)} of {len(batch.records)} records failed.", *failures]))


def _print_run(run: "Run") -> None:
    from ..report.text import summary_lines
    from ..storage.layout import REPORT

    summary = run.summary
    click.echo("\n".join([*summary_lines(summary), "", f"Report: {run.path / REPORT}"]))
    for warning in summary["warnings"]:
        click.echo(f"Warning: {warning}", err=True)
