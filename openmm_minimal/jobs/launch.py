"""What every simulation needs before its first step, and after its last."""

import os
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any

from openmm import unit
from tqdm import tqdm

from ..analysis.observables import frame_observables
from ..errors import InputError
from ..inputs import Source, read_input
from ..models import Model
from ..molecule.peptide import Peptide
from ..molecule.structure import load_structure
from ..report import write_report
from ..sampling.settings import parse_count
from ..sampling.simulation import Simulation
from ..storage import Native, Run, RunWriter

_BAR = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} {unit}, {elapsed} gone, {remaining} left"


@dataclass(frozen=True)
class Subject:
    """The molecule of a run. `peptide` is there if the input had coordinates; `molecule` is extended."""

    model: Model
    molecule: Peptide
    title: str | None
    peptide: Peptide | None
    native: Native | None
    native_source: str | None


def read_subject(model: Model, source: Source, native: str | os.PathLike[str] | None, **selection: Any) -> Subject:
    """The selection (`residues`, `chains`, `frame`) applies to whichever of the two are structures."""
    sequence, peptide = read_input(model, source, relax=True, **selection)
    if len(sequence.chains) > 1:
        raise InputError(f"A run takes one chain, and this input has {len(sequence.chains)}. Give or select one.")
    molecule = model.build(sequence)
    if native is None:
        if peptide is None and any(value is not None for value in selection.values()):
            raise InputError("Residues, chains and frames are selected from a structure. Give one as input or native.")
        return Subject(model, molecule, sequence.title, peptide, None, None)
    reference = Native(*model.match_native(load_structure(native, **selection), molecule, str(native)))
    name = Path(native).name if isinstance(native, str | os.PathLike) else type(native).__name__
    parts = (name, selection["chains"], selection["residues"])
    return Subject(model, molecule, sequence.title, peptide, reference, " ".join(str(part) for part in parts if part))


def launch(
    path: Path, kind: str, subject: Subject, simulation: Simulation, settings: dict[str, Any], progress: bool
) -> Run:
    """Create the run directory, simulate and analyse. `settings` are recorded beside the simulation's own."""
    model, molecule = subject.model, subject.molecule
    manifest = {
        "kind": kind,
        "model": model.name,
        "model_options": model.options,
        "parameter_digest": model.file.digest,
        "sequence": molecule.sequence,
        "title": subject.title,
        "native_source": subject.native_source,
        "terms": simulation.engine.terms,
        "helix_window": model.helix_window,
        "settings": asdict(simulation.settings) | simulation.engine.settings | settings,
    }
    observe = partial(frame_observables, helix_window=model.helix_window)
    recording, positions = model.recording(molecule), molecule.positions.value_in_unit(unit.nanometer)
    writer = RunWriter(path, manifest, recording.topology, positions, observe, subject.native, recording.expand)
    with progress_bar(simulation.settings.steps, "steps", progress) as bar:
        simulation.run(writer, bar.update, sample_start=kind == "kinetics")
    run = Run(path)
    write_report(run)
    return run


def progress_bar(total: int, name: str, shown: bool) -> tqdm:
    # In a log file every refresh of the bar stays, so there are few.
    seconds = 0.2 if os.isatty(2) else 10
    return tqdm(
        total=total, unit=name, unit_scale=total > 9999, bar_format=_BAR, mininterval=seconds, disable=not shown
    )


def choose_threads(threads: int | None) -> int:
    if threads is not None:
        return parse_count(threads, "number of threads")
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
