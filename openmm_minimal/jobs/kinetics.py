"""`kinetics`: how an ensemble relaxes after a jump from a high temperature."""

import logging
import os
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.kinetics import parse_target
from ..errors import InputError
from ..inputs import Source
from ..models import DEFAULT_MODEL, Model, as_model
from ..molecule.conformation import torsion_values
from ..sampling.settings import choose_settings, parse_count, parse_temperatures
from ..sampling.simulation import Simulation
from ..storage import Run, require_unused
from ..walkers.compiled import CompiledEngine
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
    defaults = model.kinetics_defaults()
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
    all_moves = CompiledEngine(model, subject.tree)

    def unfolded(seed: np.random.SeedSequence) -> np.ndarray:
        walker = all_moves.walker(torsion_values(subject.tree, "random", seed), seed.spawn(1)[0])
        walker.advance(warm_up, hot)
        return walker.torsions()

    logger.info("Preparing %d starting conformations at %.1f K.", settings.replicas, hot)
    simulation = Simulation(CompiledEngine(model, subject.tree, model.moves(local=True)), settings, unfolded, threads)
    record = {"start_temperature": hot, "equilibration": warm_up, "target": goal}
    return launch(path, "kinetics", subject, simulation, record, progress)


def _one_temperature(value: Any) -> float:
    temperatures = parse_temperatures(value)
    if len(temperatures) > 1:
        raise InputError(f"Kinetics takes one temperature, not {value!r}.")
    return temperatures[0]
