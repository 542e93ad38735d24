"""`kinetics`: how an ensemble relaxes after a jump from a high temperature."""

import logging
import os
from functools import partial
from pathlib import Path
from typing import Any

from ..analysis.kinetics import parse_target
from ..errors import InputError
from ..inputs import Source
from ..models import DEFAULT_MODEL, Model, as_model
from ..sampling.settings import choose_settings, parse_count, parse_temperatures
from ..sampling.simulation import Simulation
from ..storage import Run, require_unused
from ..walkers import create_engine
from .launch import choose_threads, launch, read_subject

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
    integrator: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    native: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    sample_interval: float | str | None = None,
    progress: bool = True,
) -> Run:
    """Follow independent runs at one temperature with local moves only, analyse them, and return the run.

    Each starts from its own random chain after `equilibration` moves of all kinds at `start_temperature`.
    `target`, such as "backbone_rmsd<0.4", says when a run counts as folded. The rest is as for `fold`.
    """
    path, model = Path(out), as_model(model)
    require_unused(path)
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
    threads = choose_threads(threads)
    subject = read_subject(model, sequence, native, residues=residues, chains=chains, frame=frame)
    goal = None if target is None else parse_target(target, model.terms, subject.native is not None)
    hot_engine, local_engine = (
        create_engine("compiled", model, subject.molecule, defaults["integrator"], local=local)
        for local in (False, True)
    )
    logger.info("Preparing %d starting conformations at %.1f K.", settings.replicas, hot)
    simulation = Simulation(local_engine, settings, partial(model.build, subject.molecule.sequence, "random"), threads)
    simulation.warm_up(hot_engine, subject.molecule, warm_up, hot)
    record = {"start_temperature": hot, "equilibration": warm_up, "target": goal}
    return launch(path, "kinetics", subject, simulation, record, progress)


def _one_temperature(value: Any) -> float:
    temperatures = parse_temperatures(value)
    if len(temperatures) > 1:
        raise InputError(f"Kinetics takes one temperature, not {value!r}.")
    return temperatures[0]
