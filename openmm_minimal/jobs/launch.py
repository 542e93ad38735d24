"""What every simulation needs before its first step, and after its last."""

import logging
import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, cast

from tqdm import tqdm

from ..analysis.observables.recorded import frame_observables
from ..core.errors import Stopped
from ..core.ranks import Ranks, world
from ..models import Model
from ..models.nonstandard import load_nonstandard
from ..molecule.peptide import coordinates, full_sequence
from ..report import write_report
from ..results import Run
from ..sampling import replicas_per_repeat
from ..sampling.settings import Settings, parse_count
from ..sampling.simulation import Simulation
from ..sampling.stopping import OUT_OF_TIME, Stopper
from ..storage import RunWriter, require_unused
from ..storage.experiment import experiment_files
from ..storage.lock import resume_command
from ..storage.manifest import RunManifest, SettingsRecord
from ..storage.outputs import Observer
from ..storage.stored_model import model_files, model_record
from .system import MolecularSystem

logger = logging.getLogger(__name__)

_BAR = "{percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} {unit}, {elapsed} gone, {remaining} left"


@dataclass(frozen=True)
class Job:
    """Ranks, threads, time limit and progress bar of one command. None of them changes a sample."""

    ranks: Ranks
    threads: int
    stopper: Stopper
    progress: bool
    until_converged: bool = False
    in_batch: bool = False  # then the batch says how to resume

    def require_unused(self, path: Path) -> None:
        if self.ranks.rank == 0:
            require_unused(path)

    def own_share(self, settings: Settings) -> int:
        """The most replicas that one rank holds."""
        return -(-settings.repeats * replicas_per_repeat(settings) // self.ranks.size)

    def agreed(self, settings: Settings) -> Settings:
        """With rank 0's seed, in case each rank drew its own."""
        return replace(settings, seed=self.ranks.from_first(settings.seed))


@contextmanager
def start_job(threads: int | None, max_time: Any, progress: bool, until_converged: bool = False) -> Iterator[Job]:
    ranks = world()
    with ranks.together(), Stopper(max_time) as stopper:
        yield Job(
            ranks, choose_threads(threads, ranks.node_size), stopper, progress and ranks.rank == 0, until_converged
        )


def launch(
    path: Path, kind: str, system: MolecularSystem, simulation: Simulation, settings: dict[str, Any], job: Job
) -> Run:
    """Create the run directory, simulate and analyse. `settings` are recorded beside the simulation's own."""
    model, molecule = system.model, system.molecule
    own, sequence = simulation.settings, full_sequence(molecule)
    further = {"biased_replicas": replicas_per_repeat(own) - own.replicas - own.opening_replicas}
    recorded = asdict(own) | further | simulation.engine.settings | settings
    manifest: RunManifest = {
        "kind": kind,
        **model_record(model),
        "sequence": molecule.sequence,
        "disulfides": sequence.disulfide_text,
        "cis": sequence.cis_text,
        "nonstandard_digest": load_nonstandard().digest if sequence.nonstandard_features() else None,
        "box": system.box,
        "title": system.title,
        "native_source": system.native_source,
        "terms": list(simulation.engine.terms),
        "helix_window": model.helix_window,
        "settings": cast(SettingsRecord, recorded),
    }
    writer = None
    if job.ranks.rank == 0:
        recording, positions = model.recording(molecule), coordinates(molecule)
        writer = RunWriter(
            path,
            manifest,
            recording.topology,
            positions,
            observer(model),
            system.native,
            recording.expand,
            model_files(model) | experiment_files(system.experiment),
        )
    return drive(path, simulation, writer, job, begin=partial(simulation.begin, writer, sample=kind == "kinetics"))


def drive(
    path: Path, simulation: Simulation, writer: RunWriter | None, job: Job, begin: Callable[[], None] | None = None
) -> Run:
    """Simulate until the end or a reason to stop. A signal leaves no time for the analysis."""
    try:
        if begin:
            begin()
        with progress_bar(simulation.settings.steps, "steps", job.progress, simulation.step) as bar:
            reason = simulation.run(writer, bar.update, job.stopper)
        if writer and reason in (0, OUT_OF_TIME):
            write_report(Run(path))
    finally:
        if writer:
            writer.close()
    job.ranks.share(None)  # the others wait for rank 0's files
    if reason and not (job.in_batch and reason == OUT_OF_TIME):
        stop(reason, f"at step {simulation.step:,} of {simulation.settings.steps:,}, with a checkpoint", path, job)
    return Run(path)


def stop(reason: int, where: str, path: Path, job: Job) -> None:
    message = f"{where}. To go on, run: {resume_command(path)}{' --until-converged' if job.until_converged else ''}"
    if reason != OUT_OF_TIME:
        raise Stopped(f"Stopped by {signal.Signals(reason).name} {message}", reason)
    logger.warning("The time is up %s", message)


def observer(model: Model) -> Observer:
    return partial(frame_observables, helix_window=model.helix_window)


def progress_bar(total: int, name: str, shown: bool, done: int = 0) -> tqdm:
    # In a log file every refresh of the bar stays, so there are few.
    seconds = 0.2 if os.isatty(2) else 10
    return tqdm(
        total=total,
        initial=done,
        unit=name,
        unit_scale=total > 9999,
        bar_format=_BAR,
        mininterval=seconds,
        disable=not shown,
    )


def choose_threads(threads: int | None, ranks_on_node: int = 1) -> int:
    """By default, the cores that the process may use, or its share of the machine's if that is fewer."""
    if threads is not None:
        return parse_count(threads, "number of threads", most=100_000)
    cores = os.cpu_count() or 1
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else cores
    return max(1, min(allowed, cores // ranks_on_node))
