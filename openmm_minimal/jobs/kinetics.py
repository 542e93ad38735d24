"""`kinetics`: how an ensemble relaxes after a jump from a high temperature."""

import logging
import os
from functools import partial
from typing import Any

from ..analysis.kinetics import parse_target
from ..core.errors import InputError
from ..core.paths import as_path
from ..engines.memory import require_memory
from ..engines.selection import choose_engine, create_engine
from ..models import DEFAULT_MODEL, as_model
from ..models.registry import GivenModel
from ..models.restraints import GivenRestraints
from ..molecule.sequence import Bonds, GivenBonds
from ..results import Run
from ..sampling.settings import choose_settings, parse_count, parse_temperatures
from ..sampling.simulation import Simulation
from ..storage.stored_model import warn_if_unregistered
from .finish import finish_line
from .inputs import Source
from .launch import launch, start_job
from .system import Solution, read_system

logger = logging.getLogger(__name__)


def kinetics(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    disulfides: GivenBonds = None,
    cis: GivenBonds = None,
    linear: bool = False,
    model: GivenModel = DEFAULT_MODEL,
    restraints: GivenRestraints = None,
    temperature: Any = None,
    runs: int | None = None,
    steps: float | str | None = None,
    start_temperature: Any = None,
    equilibration: float | str | None = None,
    target: str | None = None,
    until_target: bool = False,
    engine: str | None = None,
    integrator: str | None = None,
    platform: str | None = None,
    packed: bool | None = None,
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
    """Follow independent runs at one temperature with local moves only, and analyse them.

    Each starts from its own random chain, equilibrated with all moves at a high temperature. Keywords left at None take
    the model's defaults.

    Parameters
    ----------
    sequence : str, path or Peptide
        As for `fold`, but only its sequence counts.
    out : str or path
        The run directory, which must be new or empty.
    temperature : float or Quantity, optional
        In kelvin.
    runs : int, optional
        The size of the ensemble.
    steps : int or str, optional
        Moves or time steps for each run.
    start_temperature : float or Quantity, optional
        At which the starting conformations are drawn, in kelvin.
    equilibration : int or str, optional
        Steps for drawing each of them.
    target : str, optional
        When a run counts as folded, such as ``"backbone_rmsd<0.4"``, in nm or kJ/mol.
    until_target : bool
        Whether each run ends once it meets the target.
    restraints : restraint, str, path or a list of them, optional
        As for `fold`. They also act while the starting conformations are drawn.
    engine, platform, packed : optional
        As for `fold`. In OpenMM, kinetics is Langevin dynamics.
    disulfides, cis, linear, model, integrator, seed, threads, native, residues, chains, frame : optional
        As for `fold`.
    sample_interval, copies, box, concentration, max_time, progress : optional
        As for `fold`.

    Returns
    -------
    Run

    Examples
    --------
    >>> helix = omm.kinetics("AAAAAAAARAAAARAAAARAA", out="fs", temperature=310, runs=64)  # doctest: +SKIP
    >>> helix.summary["kinetics"]["first_passage"]["mean"]  # doctest: +SKIP
    """
    path, model = as_path(out), as_model(model, restraints)
    with start_job(threads, max_time, progress) as job:
        job.require_unused(path)
        warn_if_unregistered(model)
        engine = choose_engine(engine, platform)
        defaults = model.kinetics_defaults(integrator, engine)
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
        bonds = Bonds(disulfides, cis, linear)
        system = read_system(model, sequence, native, solution, bonds, residues=residues, chains=chains, frame=frame)
        require_memory(model, system.molecule, job.own_share(settings))
        folds = system.native is not None, model.reference(system.molecule.sequence) is not None
        goal = None if target is None else parse_target(target, model.terms_of(system.molecule.topology), *folds)
        finish = finish_line(system, goal) if until_target else None
        hot_engine, local_engine = (
            create_engine(engine, model, system.molecule, defaults["integrator"], platform, local, packed)
            for local in (False, True)
        )
        logger.info("Preparing %d starting conformations at %.1f K.", settings.replicas, hot)
        simulation = Simulation(
            local_engine, job.agreed(settings), partial(system.conformation, "random"), job.threads, job.ranks
        )
        simulation.replicas.warm_up(hot_engine, system.molecule, warm_up, hot)
        del hot_engine  # it may hold a Context on a GPU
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
