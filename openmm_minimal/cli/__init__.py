"""The command line: argument parsing and printing only.

Commands import what they need when they run, so that `--help` answers at once.
"""

import logging
import sys
import time
from typing import Any

import click

from ..core.errors import InputError, SimulationError, Stopped
from ..core.ranks import joined
from ..core.version import __version__
from .runs import analyze, fold, kinetics, quench, resume, scan
from .structures import build, energy, shuffle
from .survey import check, models

_PATIENCE_SECONDS = 2
_OUT_OF_MEMORY = (
    "The memory ran out. Give fewer residues or replicas, or more memory. A run keeps all up to its last checkpoint."
)


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Stopped as stopped:  # click would only say "Aborted!"
            if joined().rank == 0:
                click.echo(str(stopped), err=True)
            joined().share(None)
            sys.exit(128 + stopped.signal)


@click.group(
    cls=_Commands,
    commands=[fold, scan, resume, kinetics, quench, analyze, energy, build, shuffle, models, check],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="openmm-minimal")
def cli() -> None:
    """Fold peptides from sequence with minimal, implicit-solvent force fields.

    \b
    To begin:  openmm-minimal fold GEWTYDDATKTFTVTE --out gb1
    """


class _Notices(logging.Handler):
    """Prints each of the package's notices once."""

    def __init__(self) -> None:
        super().__init__()
        self._seen: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        text = ("Warning: " if record.levelno >= logging.WARNING else "") + record.getMessage()
        if text not in self._seen and joined().rank == 0:
            self._seen.add(text)
            click.echo(text, err=True)


def main(arguments: list[str] | None = None) -> None:
    """Exit status: 0 for success, 2 for a mistake in the input, 128 plus a signal's number, and else 1."""
    for stream in (sys.stdout, sys.stderr):  # an old code page may lack Å or φ
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    logger, notices = logging.getLogger("openmm_minimal"), _Notices()
    logger.setLevel(logging.INFO)
    logger.addHandler(notices)
    logger.propagate = False
    try:
        cli(arguments, prog_name="openmm-minimal")
    except (InputError, SimulationError, OSError, MemoryError) as error:
        if joined().rank > 0:  # if rank 0 has the same error, it says so and ends the job meanwhile
            time.sleep(_PATIENCE_SECONDS)
        click.echo(f"Error: {_OUT_OF_MEMORY if isinstance(error, MemoryError) else error}", err=True)
        sys.exit(2 if isinstance(error, InputError) else 1)
    finally:
        logger.removeHandler(notices)
        logger.propagate = True
