"""Compares a platform with Reference, for one chain, a box and packed replicas, and times it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

import numpy as np
import openmm
from openmm import unit

from ...core.errors import SimulationError
from ...core.units import BOLTZMANN, bare
from ...models.base import GEOMETRY, Model
from ...molecule.peptide import Peptide, coordinates
from ..scoring import term_energies
from ..selection import create_engine
from ..timing import engine_rate, steps_per_second
from .packing.walker import PackedEngine
from .platforms import create_context

SEQUENCE = "GEWTYDDATKTFTVTE"
ENERGY_TOLERANCE = 1e-4
FORCE_TOLERANCE = 1e-5

_TEMPERATURE = 300.0
_BATCH = 20
_GRID = 2.0**-20  # nm; exact up to 16 nm, and so also after a shift into the box
_BOXED, _SIDE, _GAP = "AELVKFA", 4.0, 0.8  # two such helices, so many nm apart
_FORCE = unit.kilojoule_per_mole / unit.nanometer


@dataclass(frozen=True)
class PlatformCheck:
    """What a check found. `problems` says in words what is out of bounds, and is empty if all is well."""

    platform: str
    device: str = ""
    atoms: int = 0
    energy_errors: dict[str, float] = field(default_factory=dict)  # by term; relative to its size, or to kT if larger
    force_error: float | None = None  # the median over atoms of the relative error
    moves_per_second: float | None = None
    steps_per_second: float | None = None  # summed over the replicas
    problems: list[str] = field(default_factory=list)


def check_platform(
    model: Model, platform: str | None = None, seconds: float = 2.0, sequence: str = SEQUENCE
) -> PlatformCheck:
    """Check one platform, or the default one, on a helix of `sequence`. Each integrator is timed for `seconds`."""
    model.require_dynamics()
    return _reported(platform, partial(_check, model, model.build(sequence, "helix"), platform, seconds))


def check_box(model: Model, platform: str | None = None) -> PlatformCheck:
    """The same, untimed, for two helices that touch only through the wall of their box."""
    pair = model.build(f"{_BOXED}/{_BOXED}", "helix", seed=1, box=_SIDE)
    helix = coordinates(model.build(_BOXED, "helix"))
    helix -= helix.mean(axis=0)
    thinnest = np.linalg.svd(helix, full_matrices=False)[2][-1]
    positions = np.concatenate([helix, helix + _GAP * thinnest + [_SIDE, 0, 0]])
    return _reported(platform, partial(_check, model, replace(pair, positions=positions * unit.nanometer), platform, 0))


def check_packed(
    model: Model, platform: str | None = None, seconds: float = 2.0, replicas: int = 64, sequence: str = SEQUENCE
) -> PlatformCheck:
    """Time packed dynamics as a run has it, and compare the energies that it would record, and its forces."""
    model.require_dynamics()
    return _reported(
        platform, partial(_check_packed, model, model.build(sequence, "helix"), platform, seconds, replicas)
    )


def _reported(platform: str | None, check: Callable[[], PlatformCheck]) -> PlatformCheck:
    try:
        return check()
    except (openmm.OpenMMException, SimulationError) as error:
        return PlatformCheck(platform or "default", problems=[f"OpenMM failed: {error}"])


def _check(model: Model, peptide: Peptide, platform: str | None, seconds: float) -> PlatformCheck:
    system = model.create_system(peptide.topology)
    reference, dynamics = (
        create_context(system, model.integrator("langevin", peptide.topology, _TEMPERATURE, 1), name)
        for name in ("Reference", platform)
    )
    _warm_up(reference, peptide)
    dynamics.setState(reference.getState(positions=True, velocities=True))
    check = _compared(model, dynamics, term_energies(model, reference), _forces(reference))
    steps = _rate(dynamics, seconds)
    if not all(map(math.isfinite, term_energies(model, dynamics).values())):
        check.problems.append("Dynamics gave an energy that is not a number.")
    sampling = create_context(system, model.integrator("mc", peptide.topology, _TEMPERATURE, 1), platform)
    sampling.setPositions(peptide.positions)
    moves = _rate(sampling, seconds)
    check.problems.extend(_monte_carlo_problems(model, sampling))
    return replace(check, moves_per_second=moves, steps_per_second=steps)


def _check_packed(model: Model, peptide: Peptide, platform: str | None, seconds: float, count: int) -> PlatformCheck:
    engine = cast(PackedEngine, create_engine("openmm", model, peptide, "langevin", platform, packed=True))
    reference = create_context(engine.system, engine.new_integrator(1), "Reference")
    _warm_up(reference, peptide)
    start = replace(peptide, positions=reference.getState(positions=True).getPositions(asNumpy=True))
    walkers = [engine.walker(start, seed) for seed in np.random.SeedSequence(1).spawn(count)]
    interval = int(model.run_defaults("openmm", "langevin")["exchange_interval"])
    steps = engine_rate(engine, walkers, _TEMPERATURE, interval, seconds)
    assert engine.pack is not None
    terms = np.sum([walker.energies() for walker in walkers], axis=0)
    if not np.isfinite(terms).all():
        return PlatformCheck(engine.platform, problems=["Packed dynamics gave an energy that is not a number."])
    forces = []
    for positions in engine.pack.positions():
        reference.setPositions(positions)
        forces.append(_forces(reference))
    check = _compared(
        model, engine.pack.context, dict(zip(engine.terms, terms, strict=True)), np.concatenate(forces), count
    )
    return replace(check, steps_per_second=steps)


def _warm_up(context: openmm.Context, peptide: Peptide) -> None:
    """Reach a thermal conformation, in which every term acts, on a grid that single precision can hold."""
    context.setPositions(peptide.positions)
    openmm.LocalEnergyMinimizer.minimize(context, 10, 50)
    context.setVelocitiesToTemperature(2 * _TEMPERATURE, 1)  # half of it goes into the potential energy
    context.getIntegrator().step(_BATCH)
    positions = bare(context.getState(positions=True).getPositions(asNumpy=True), unit.nanometer)
    context.setPositions(np.round(positions / _GRID) * _GRID)


def _compared(
    model: Model, context: openmm.Context, terms: dict[str, float], forces: np.ndarray, replicas: int = 1
) -> PlatformCheck:
    """A Context against the terms and the forces that it should have."""
    own, kT = term_energies(model, context), replicas * BOLTZMANN * _TEMPERATURE
    energy_errors = {name: abs(own[name] - value) / max(abs(value), kT) for name, value in terms.items()}
    force_error = float(np.median(np.linalg.norm(_forces(context) - forces, axis=1) / np.linalg.norm(forces, axis=1)))
    problems = [
        f"The term {name} is off by {error:.1e} of its size."
        for name, error in energy_errors.items()
        if not error <= ENERGY_TOLERANCE
    ]
    if not force_error <= FORCE_TOLERANCE:
        problems.append(f"The median relative error of the forces is {force_error:.1e}.")
    name = context.getPlatform().getName()
    return PlatformCheck(name, _device(context), len(forces), energy_errors, force_error, problems=problems)


def _forces(context: openmm.Context) -> np.ndarray:
    return bare(context.getState(forces=True).getForces(asNumpy=True), _FORCE)


def _rate(context: openmm.Context, seconds: float) -> float:
    def advance(steps: int) -> None:
        context.getIntegrator().step(steps)
        context.getState(positions=True)  # waits for the device

    return steps_per_second(advance, _BATCH, seconds)


def _monte_carlo_problems(model: Model, context: openmm.Context) -> list[str]:
    integrator, problems = context.getIntegrator(), []
    if not 0 < sum(integrator.accepted.values()) < sum(integrator.attempted.values()):
        problems.append("Monte Carlo accepted every move or none.")
    if not (strain := term_energies(model, context).get(GEOMETRY, 0.0)) < 0.01 * BOLTZMANN * _TEMPERATURE:
        problems.append(f"Monte Carlo bent the geometry by {strain:.1e} kJ/mol.")
    return problems


def _device(context: openmm.Context) -> str:
    platform = context.getPlatform()
    values = {name: platform.getPropertyValue(context, name) for name in platform.getPropertyNames()}
    if "DeviceName" in values:
        return f"{values['DeviceName']}, {values['Precision']} precision"
    return f"threads: {values.get('Threads', 1)}"
