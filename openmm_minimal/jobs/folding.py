"""`fold`: from a sequence to an analysed run directory."""

import logging
import os
from functools import partial
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..inputs import Source
from ..models import DEFAULT_MODEL, Model, as_model
from ..molecule.conformation import Conformation
from ..sampling.settings import choose_settings
from ..sampling.simulation import Simulation, Start
from ..storage import Run, require_unused
from ..walkers import choose_engine, create_engine
from .launch import Subject, choose_threads, launch, read_subject

logger = logging.getLogger(__name__)


def fold(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    model: str | Model = DEFAULT_MODEL,
    steps: float | str | None = None,
    temperatures: Any = None,
    sampler: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    engine: str | None = None,
    integrator: str | None = None,
    platform: str | None = None,
    native: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    start: Conformation | None = None,
    sample_interval: float | str | None = None,
    progress: bool = True,
) -> Run:
    """Simulate a peptide over a range of temperatures, analyse the result, and return the run.

    `sequence` is a sequence, the path of a FASTA, PDB or mmCIF file, or a Peptide. `out` must be new or empty.
    The keywords are the options of `openmm-minimal fold`, and those left at None take the model's defaults.
    `temperatures` is a number, a list or a text such as "273:366:8"; `steps` counts for each replica.
    `residues`, `chains` and `frame` select within a structure, given as `sequence` or as `native`.
    """
    path, model, engine = Path(out), as_model(model), choose_engine(engine, platform)
    require_unused(path)
    defaults = model.run_defaults(engine, integrator)
    settings = choose_settings(
        defaults, steps=steps, temperatures=temperatures, sampler=sampler, seed=seed, sample_interval=sample_interval
    )
    threads = choose_threads(threads)
    subject = read_subject(model, sequence, native, residues=residues, chains=chains, frame=frame)
    start_name, first = _choose_start(subject, start, defaults["start"])
    walkers = create_engine(engine, model, subject.molecule, defaults["integrator"], platform)
    simulation = Simulation(walkers, settings, first, threads)
    return launch(path, "fold", subject, simulation, {"start": start_name}, progress)


def _choose_start(subject: Subject, start: Conformation | None, default: str) -> tuple[str, Start]:
    """A name for the record, and the function that gives each replica its first conformation."""
    if start is None and subject.peptide is not None:
        peptide = subject.peptide
        if peptide.topology.getNumAtoms() != subject.molecule.topology.getNumAtoms():
            raise InputError("The peptide does not have this model's geometry. Pass it through model.read first.")
        logger.info("Starting from the given structure. For an unbiased start, choose the start 'random'.")
        return "structure", lambda seed: peptide
    chosen = default if start is None else start
    name = Path(chosen).name if isinstance(chosen, str | os.PathLike) else "given"
    return name, partial(subject.model.build, subject.molecule.sequence, chosen)
