"""`kinetics`: how an ensemble relaxes after a jump from a high temperature."""

import logging
import os
from functools import partial
from pathlib import Path
from typing import Any

from ..analysis.kinetics import parse_target
from ..core.errors import InputError
from ..engines.selection import create_engine
from ..models import DEFAULT_MODEL, Model, as_model
from ..results import Run
from ..sampling.settings import choose_settings, parse_count, parse_temperatures
from ..sampling.simulation import Simulation
from .finish import finish_line
from .inputs import Source
from .launch import launch, start_job
from .system import Solution, read_system

logger = logging.getLogger(__name__)


def kinetics(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    model: str | Model = DEFAULT_MODEL,
    temperature: Any = None,
    runs: int | None = None,
    steps: float | str | None = None,
    start_temperature: Any = None,
    equilibration: float | str | None = None,
    target: str | None = None,
    until_target: bool = False,
    integrator: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    native: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    sample_interval: float | str | None = None,
    copies: int | None = None,
    box: Any = None,
    concentration: Any = None,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Run:
    """Follow independent runs at one temperature with local moves only, analyse them, and return the run.

    Each starts from its own random chain after `equilibration` moves of all kinds at `start_temperature`.
    `target`, such as "backbone_rmsd<0.4", says when a run counts as folded, and `until_target` ends each run there.
    The rest is as for `fold`.
    """
    path, model = Path(out), as_model(model)
    with start_job(threads, max_time, progress) as job:
        job.require_unused(path)
        defaults = model.kinetics_defaults(integrator)
        settings = choose_settings(
            defaults,
            steps=steps,
            temperatures=None if temperature is None else _one_temperature(temperature),
            replicas=runs,
            seed=seed,
            sample_interval=sample_interval,
        )
        hot = _one_temperature(defaults["start_temperature"] if start_temperature is None else start_temperature)
        warm_up = parse_count(defaults["equilibration"] if equilibration is None else equilibration, "equilibration")
        solution = Solution.checked(copies, box, concentration)
        system = read_system(model, sequence, native, solution, residues=residues, chains=chains, frame=frame)
        folds = system.native is not None, model.reference(system.molecule.sequence) is not None
        goal = None if target is None else parse_target(target, model.terms, *folds)
        finish = finish_line(system, goal) if until_target else None
        hot_engine, local_engine = (
            create_engine("compiled", model, system.molecule, defaults["integrator"], local=local)
            for local in (False, True)
        )
        logger.info("Preparing %d starting conformations at %.1f K.", settings.replicas, hot)
        simulation = Simulation(
            local_engine, job.agreed(settings), partial(system.conformation, "random"), job.threads, job.ranks
        )
        simulation.replicas.warm_up(hot_engine, system.molecule, warm_up, hot)
        simulation.finish = finish
        record = {
            "start_temperature": hot,
            "equilibration": warm_up,
            "target": goal,
            "until_target": bool(until_target),
        }
        return launch(path, "kinetics", system, simulation, record, job)


def _one_temperature(value: Any) -> float:
    temperatures = parse_temperatures(value)
    if len(temperatures) > 1:
        raise InputError(f"Kinetics takes one temperature, not {value!r}.")
    return temperatures[0]
