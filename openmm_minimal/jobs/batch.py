"""Folds each record of a FASTA file or a scan into its own run directory. Ranks take whole records in turn."""

import logging
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..analysis.summary.scan import summarize_scan
from ..core.errors import InputError, SimulationError, Stopped
from ..core.limits import MOST_RECORDS
from ..core.ranks import Ranks
from ..models import Model
from ..molecule.sequence import Bonds, CanonicalText, parse_sequence
from ..report.files import write_comparison
from ..results import Batch, Run
from ..results.batch import open_batch
from ..sampling.replicas import merged
from ..sampling.settings import parse_count
from ..storage import layout
from ..storage.batch import Record, name_records
from ..storage.lock import claim, lock
from ..storage.manifest import BatchManifest, ScanRecord
from ..storage.manifest_file import write_manifest
from ..storage.stored_model import model_files, model_record, stored_model
from .continuation import continue_run, require_extensible
from .converging import converged, extended, require_equilibrium
from .launch import Job, stop
from .plan import Plan
from .system import Solution

logger = logging.getLogger(__name__)


def fold_batch(
    records: list[tuple[str | None, str]], path: Path, plan: Plan, job: Job, scan: ScanRecord | None = None
) -> Batch:
    """All records have the same seed, so each run is the one that its sequence would get alone."""
    if len(records) > MOST_RECORDS:
        raise InputError(f"The input has {len(records):,} records, and the limit is {MOST_RECORDS:,}. Split the file.")
    if plan.start is not None and (not isinstance(plan.start, str) or Path(plan.start).is_file()):
        raise InputError("Several sequences cannot share a table of torsions. Give the start by name, such as 'helix'.")
    if job.ranks.rank == 0:
        names = ("engine", "integrator", "platform", "start", "packed", "default_sampler")
        choices = {name: getattr(plan, name) for name in names} | {"bonds": plan.bonds.as_text()._asdict()}
        manifest: BatchManifest = {
            **model_record(plan.model),
            "plan": choices | asdict(plan.settings) | {"solution": asdict(plan.solution)},
            "records": [record._asdict() for record in name_records(records)],
        }
        if scan:
            manifest["scan"] = scan
        with claim(path):
            for name, text in model_files(plan.model).items():
                layout.write_atomically(path / name, text)
            write_manifest(path / layout.BATCH, manifest)
    job.ranks.share(None)
    return continue_batch(path, None, job, plan.model)


def continue_batch(path: Path, steps: Any, job: Job, model: Model | None = None) -> Batch:
    batch = Batch(path)
    manifest = batch.manifest
    if steps is not None:
        manifest["plan"]["steps"] = parse_count(steps, "number of steps")
    plan = _stored_plan(batch, model)
    if job.until_converged:
        require_equilibrium("fold", plan.settings.sampler)
    held = lock(path) if job.ranks.rank == 0 else None
    try:
        job.ranks.share(None)
        if held and steps is not None:
            _require_longer(batch, plan)
            write_manifest(path / layout.BATCH, manifest)
        errors, reason = _fold_records(batch, plan, job)
        if held:
            records = [record._replace(error=errors.get(k, record.error)) for k, record in enumerate(batch.records)]
            manifest["records"] = [record._asdict() for record in records]
            write_manifest(path / layout.BATCH, manifest)
            write_comparison(Batch(path))
    finally:
        if held:
            held.close()
    job.ranks.share(None)
    if reason:
        stop(reason, "with a checkpoint of each run that has begun", path, job)
    return open_batch(path)


def _stored_plan(batch: Batch, model: Model | None) -> Plan:
    try:
        choices = dict(batch.manifest["plan"])
        solution, choices["bonds"] = Solution.checked(**choices.pop("solution")), Bonds(**choices.get("bonds", {}))
        return Plan.checked(stored_model(batch.manifest, batch.path, model), solution=solution, **choices)
    except (KeyError, TypeError) as error:
        raise InputError(f"{batch.path / layout.BATCH} is damaged ({error!r}). Restore it from a copy.") from error


def _require_longer(batch: Batch, plan: Plan) -> None:
    planned = Batch(batch.path).manifest["plan"]["steps"]
    if plan.settings.steps < planned:
        raise InputError(f"The runs of {batch.path} are planned for {planned:,} steps. --steps counts those too.")
    if plan.settings.steps > planned:
        require_extensible(plan.settings)


def _fold_records(batch: Batch, plan: Plan, job: Job) -> tuple[dict[int, str | None], int]:
    """Returns the error, or None, of each record that was tried, and any reason for having stopped.

    A scan has warnings of its own, which can be judged only once the parent has defined the folded state.
    """
    errors: dict[int, str | None] = {}
    due: dict[int, int | None] = dict.fromkeys(range(len(batch.records)))
    while True:
        errors |= merged(job.ranks.share(_fold_share(batch, due, plan, job)))
        reason = max(job.ranks.share(job.stopper.reason()), key=abs)
        if reason or not (job.until_converged and "scan" in batch.manifest):
            return errors, reason
        short = job.ranks.share(_steps_for_scan(batch) if job.ranks.rank == 0 else {})[0]
        if not (due := {index: steps for index, steps in short.items() if not errors[index]}):
            return errors, reason


def _steps_for_scan(batch: Batch) -> dict[int, int | None]:
    summary = summarize_scan(batch)
    entries = enumerate([summary["parent"], *summary["variants"].values()])
    return {index: entry["steps_needed"] for index, entry in entries if entry["steps_needed"]}


def _fold_share(batch: Batch, due: dict[int, int | None], plan: Plan, job: Job) -> dict[int, str | None]:
    """This rank's share of the records that are `due`, each with any steps that a scan asks of it."""
    errors: dict[int, str | None] = {}
    alone = replace(job, ranks=Ranks(), in_batch=True)
    for index in list(due)[job.ranks.rank :: job.ranks.size]:
        record = batch.records[index]
        if job.stopper.reason():
            break
        logger.info("Sequence %d of %d: %s", index + 1, len(batch.records), record.folder)
        try:
            _fold_record(record, due[index], batch, plan, alone)
            errors[index] = None
        except Stopped:
            break
        except (InputError, SimulationError) as error:
            errors[index] = str(error)
    return errors


def _fold_record(record: Record, needed: int | None, batch: Batch, plan: Plan, job: Job) -> None:
    layout.refuse_link(batch.path, record.folder)
    folder = batch.path / record.folder
    if not (folder / layout.MANIFEST).is_file():
        text = CanonicalText(record.text) if "scan" in batch.manifest else record.text  # a scan wrote its own
        run = plan.run(replace(parse_sequence(text), title=record.name), folder, job)
        converged(run, job, plan.model)
        return
    run = Run(folder)
    analysed = (folder / layout.REPORT).is_file() and run.summary["steps"] == run.steps
    if needed:
        run = extended(run, needed, job, plan.model)
    # The summary of an earlier release does not say how many steps are needed.
    elif run.steps < plan.settings.steps or not analysed or job.until_converged:
        run = continue_run(folder, max(plan.settings.steps, run.steps), job, plan.model)
    converged(run, job, plan.model)
