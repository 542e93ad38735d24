"""Rebuilds a simulation from its run directory."""

import logging
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..engines.memory import require_memory
from ..engines.selection import create_engine
from ..models import Model
from ..models.base import GEOMETRY
from ..models.nonstandard import load_nonstandard
from ..results import Run
from ..sampling.settings import Settings, choose_settings, parse_count
from ..sampling.simulation import Simulation
from ..storage import RunWriter, layout
from ..storage.lock import lock
from ..storage.manifest import identity
from ..storage.outputs import Outputs
from ..storage.run import run_sequence
from ..storage.stored_model import stored_model
from ..terms.disulfides import DISULFIDE
from .finish import finish_line
from .inputs import announce
from .launch import Job, drive, observer
from .system import MolecularSystem

logger = logging.getLogger(__name__)


def continue_run(path: Path, steps: Any, job: Job, model: Model | None = None) -> Run:
    """`model` stands in for one that cannot be rebuilt."""
    first = job.ranks.rank == 0
    if not (path / layout.MANIFEST).is_file():
        Run(path)  # says what the folder is instead, before a lock file is put there
    held = lock(path) if first else None
    try:
        job.ranks.share(None)
        run = Run(path)
        try:
            system, simulation = _rebuild(run, steps, job, model)
        except InputError:
            raise
        except (KeyError, IndexError, TypeError, ValueError, AttributeError) as error:
            raise InputError(f"The checkpoint of {path} does not fit its {layout.MANIFEST} ({error!r}).") from error
        job.ranks.share(None)  # every rank has read the directory before rank 0 changes it
        writer = None
        if held:
            recording = system.model.recording(system.molecule)
            manifest = deepcopy(run.manifest)
            manifest["settings"]["steps"] = simulation.settings.steps
            outputs = Outputs(path, manifest, recording.topology, observer(system.model), recording.expand)
            writer = RunWriter.continuing(run, held, manifest, outputs)
        return drive(path, simulation, writer, job)
    finally:
        if held:
            held.close()


def _rebuild(run: Run, steps: Any, job: Job, given: Model | None) -> tuple[MolecularSystem, Simulation]:
    model, recorded = stored_model(run.manifest, run.path, given), run.manifest["settings"]
    _require_unchanged(run)
    if run.manifest.get("nonstandard_digest") not in (None, load_nonstandard().digest):
        raise InputError(
            f"The parameters of the nonstandard residues and bonds have changed since {run.path} was made. "
            f"Use the release that made it, {run.manifest.get('package_version')}; `analyze` works with any."
        )
    if [*model.terms, *[DISULFIDE] * bool(run.disulfides)] != [t for t in run.manifest["terms"] if t != GEOMETRY]:
        raise InputError(
            f"{run.path} has the terms {', '.join(run.manifest['terms'])}, and {model.name} has others, so it was made "
            "with another model of that name. In Python, give that model again: resume(run, model=...)."
        )
    announce(run_sequence(run))
    settings = choose_settings(dict(recorded))
    if steps is not None:
        settings = _extended(run, settings, parse_count(steps, "number of steps"))
    if run.steps >= settings.steps:
        logger.info("%s has done its %s steps. To extend it, give more with --steps.", run.path, f"{run.steps:,}")
    system = MolecularSystem(model, model.build(run_sequence(run), seed=0, box=run.box), run.box, native=run.native)
    if recorded["engine"] == "compiled":
        require_memory(model, system.molecule, job.own_share(settings))
    integrator = model.run_defaults(recorded["engine"], recorded["integrator"])["integrator"]
    local = run.manifest["kind"] == "kinetics"
    packed = recorded.get("packed", False)
    engine = create_engine(recorded["engine"], model, system.molecule, integrator, recorded["platform"], local, packed)
    simulation = Simulation(engine, settings, lambda seed: system.molecule, job.threads, job.ranks)
    simulation.restore(run.resumable_state)
    if recorded.get("until_target"):
        simulation.finish = finish_line(system, recorded["target"])
    return system, simulation


def _require_unchanged(run: Run) -> None:
    """The checkpoint repeats what decides the result, so that an edit of the manifest cannot mix two runs."""
    now = identity(run.manifest)
    for name, value in run.checkpoint["identity"].items():
        if now.get(name) != value:
            raise InputError(
                f"{run.path / layout.MANIFEST} has been changed: {name} is {now.get(name)!r}, but the run was made "
                f"with {value!r}. Put it back, or start a new run."
            )


def _extended(run: Run, settings: Settings, steps: int) -> Settings:
    if steps < run.steps:
        raise InputError(f"{run.path} has already done {run.steps:,} steps. --steps counts them too, so give more.")
    if steps != settings.steps:
        require_extensible(settings)
    return replace(settings, steps=steps)


def require_extensible(settings: Settings) -> None:
    if settings.sampler == "annealing":
        raise InputError("An annealing run's schedule is fixed by its length. Finish it as planned, or start another.")
