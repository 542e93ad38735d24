"""The simulations that a study needs. Each has a folder of its own, and is started or resumed as needed."""

import multiprocessing
import os
import sys
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import openmm_minimal as omm


@dataclass(frozen=True)
class Job:
    """A call of `fold` or `kinetics`. `options` are the model's, and `keywords` the call's."""

    sequence: str
    steps: float
    keywords: dict[str, Any] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)
    command: str = "fold"
    seed: int = 1


def complete(model: str, jobs: dict[Path, Job], threads: int | None) -> None:
    """Several jobs run at once, because one with few replicas cannot fill the machine."""
    due = [(path, job) for path, job in jobs.items() if not _is_complete(model, path, job)]
    cores = threads or os.cpu_count() or 1
    running: set[Future[None]] = set()
    with ProcessPoolExecutor(cores, multiprocessing.get_context("spawn")) as pool:
        # A job is handed over only when a worker is free: one in the pool's queue would start even after Ctrl-C.
        while due or running:
            while due and len(running) < cores:
                running.add(pool.submit(_simulate, model, *due.pop(0), cores))
            done, running = wait(running, return_when=FIRST_COMPLETED)
            for future in done:
                future.result()


def _is_complete(model: str, path: Path, job: Job) -> bool:
    """A run that was stopped by a signal has no summary."""
    if not (path / "run.json").exists():
        return False
    run = omm.Run(path)
    if (run.model, run.manifest["settings"]["steps"]) != (model, job.steps) or (
        run.manifest["model_options"] != omm.load_model(model, **job.options).options
    ):
        raise omm.InputError(f"{path} holds a run of another paper or setting. Choose another --out.")
    return (path / "summary.json").exists() and run.summary["steps"] == job.steps


def _simulate(model: str, path: Path, job: Job, threads: int) -> None:
    print(f"Simulating {path}", file=sys.stderr, flush=True)
    if (path / "run.json").exists():
        omm.resume(path, threads=threads, progress=False)
        return
    settings = {"steps": job.steps, "seed": job.seed, "threads": threads, "progress": False, **job.keywords}
    getattr(omm, job.command)(job.sequence, path, model=omm.load_model(model, **job.options), **settings)
