"""`fold`: from a sequence to an analysed run directory."""

import logging
import os
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from tqdm import tqdm

from .analysis.observables import frame_observables
from .errors import InputError
from .inputs import Source, read_input
from .models import DEFAULT_MODEL, Model, load_model
from .molecule.conformation import Conformation, torsion_values
from .molecule.peptide import Peptide
from .molecule.structure import load_structure, match_native
from .molecule.tree import TorsionTree
from .report import write_report
from .sampling.settings import choose_settings, parse_count
from .sampling.simulation import Simulation
from .storage import Native, Run, RunWriter, require_unused
from .walkers import choose_engine, create_engine

logger = logging.getLogger(__name__)

_BAR = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} steps, {elapsed} gone, {remaining} left"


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
    path = Path(out)
    require_unused(path)
    model = model if isinstance(model, Model) else load_model(model)
    engine = choose_engine(engine, platform)
    defaults = model.run_defaults(engine, integrator)
    settings = choose_settings(
        defaults, steps=steps, temperatures=temperatures, sampler=sampler, seed=seed, sample_interval=sample_interval
    )
    threads = _available_cores() if threads is None else parse_count(threads, "number of threads")

    selection: dict[str, Any] = {"residues": residues, "chains": chains, "frame": frame}
    given = read_input(model, sequence, relax=True, **selection)
    if native is None and given.peptide is None and any(value is not None for value in selection.values()):
        raise InputError("Residues, chains and frames are selected from a structure. Give one as input or as native.")
    tree = model.tree(given.sequence)
    reference = (
        None if native is None else Native(*match_native(load_structure(native, **selection), tree, str(native)))
    )
    start_name, first_torsions = _choose_start(tree, start, given.peptide, defaults["start"])

    walkers = create_engine(engine, model, tree, defaults["integrator"], platform)
    simulation = Simulation(walkers, settings, first_torsions)
    manifest = {
        "model": model.name,
        "model_options": model.options,
        "parameter_digest": model.file.digest,
        "sequence": str(given.sequence),
        "title": given.sequence.title,
        "native_source": None if native is None else " ".join(filter(None, [Path(native).name, chains, residues])),
        "terms": walkers.terms,
        "helix_window": model.helix_window,
        "settings": asdict(settings) | walkers.settings | {"start": start_name},
    }
    observe = partial(frame_observables, helix_window=model.helix_window)
    positions = tree.positions(torsion_values(tree, "extended"))
    writer = RunWriter(path, manifest, tree.topology, positions, observe, reference)
    # In a log file every refresh of the bar stays, so there are few.
    seconds = 0.2 if os.isatty(2) else 10
    with tqdm(total=settings.steps, unit_scale=True, bar_format=_BAR, mininterval=seconds, disable=not progress) as bar:
        simulation.run(writer, min(threads, len(settings.temperatures)), bar.update)
    run = Run(path)
    write_report(run)
    return run


def _choose_start(
    tree: TorsionTree, start: Conformation | None, peptide: Peptide | None, default: str
) -> tuple[str, Callable[[np.random.SeedSequence], np.ndarray]]:
    """A name for the record, and the function that gives each replica its first torsions."""
    if start is None and peptide is not None:
        torsions = peptide.torsions
        if torsions is None or len(torsions) != len(tree.torsions):
            raise InputError("The peptide does not have this model's geometry. Pass it through model.read first.")
        logger.info("Starting from the given structure. For an unbiased start, choose the start 'random'.")
        return "structure", lambda seed: torsions
    chosen = default if start is None else start
    name = Path(chosen).name if isinstance(chosen, str | os.PathLike) else "given"
    return name, partial(torsion_values, tree, chosen)


def _available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
