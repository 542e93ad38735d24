"""Compares a platform with Reference and times both integrators on it."""

import math
import time
from dataclasses import dataclass, field

import numpy as np
import openmm
from openmm import unit

from ...core.units import BOLTZMANN, bare
from ...models.base import GEOMETRY, Model
from ...molecule.peptide import Peptide
from ..scoring import term_energies
from .platforms import create_context

SEQUENCE = "GEWTYDDATKTFTVTE"
ENERGY_TOLERANCE = 1e-4
FORCE_TOLERANCE = 1e-5

_TEMPERATURE = 300.0
_BATCH = 20
_FORCE = unit.kilojoule_per_mole / unit.nanometer


@dataclass(frozen=True)
class PlatformCheck:
    """What `check_platform` found. `problems` says in words what is out of bounds, and is empty if all is well."""

    platform: str
    device: str = ""
    atoms: int = 0
    energy_errors: dict[str, float] = field(default_factory=dict)  # by term; relative to its size, or to kT if larger
    force_error: float | None = None  # the median over atoms of the relative error
    moves_per_second: float | None = None
    steps_per_second: float | None = None
    problems: list[str] = field(default_factory=list)


def check_platform(
    model: Model, platform: str | None = None, seconds: float = 2.0, sequence: str = SEQUENCE
) -> PlatformCheck:
    """Check one platform, or the default one, on a helix of `sequence`. Each integrator is timed for `seconds`."""
    model.require_dynamics()
    peptide = model.build(sequence, "helix")
    try:
        return _check(model, peptide, platform, seconds)
    except openmm.OpenMMException as error:
        return PlatformCheck(platform or "default", problems=[f"OpenMM failed: {error}"])


def _check(model: Model, peptide: Peptide, platform: str | None, seconds: float) -> PlatformCheck:
    system = model.create_system(peptide.topology)
    reference, dynamics = (
        create_context(system, model.integrator("langevin", peptide.topology, _TEMPERATURE, 1), name)
        for name in ("Reference", platform)
    )
    _warm_up(reference, peptide)
    dynamics.setState(reference.getState(positions=True, velocities=True))
    energy_errors, force_error = _energy_errors(model, dynamics, reference), _force_error(dynamics, reference)
    problems = [
        f"The term {name} is off by {error:.1e} of its size."
        for name, error in energy_errors.items()
        if not error <= ENERGY_TOLERANCE
    ]
    if not force_error <= FORCE_TOLERANCE:
        problems.append(f"The median relative error of the forces is {force_error:.1e}.")

    steps = _rate(dynamics, seconds)
    if not all(map(math.isfinite, term_energies(model, dynamics).values())):
        problems.append("Dynamics gave an energy that is not a number.")
    sampling = create_context(system, model.integrator("mc", peptide.topology, _TEMPERATURE, 1), platform)
    sampling.setPositions(peptide.positions)
    moves = _rate(sampling, seconds)
    problems += _monte_carlo_problems(model, sampling)
    name = dynamics.getPlatform().getName()
    return PlatformCheck(
        name, _device(dynamics), system.getNumParticles(), energy_errors, force_error, moves, steps, problems
    )


def _warm_up(context: openmm.Context, peptide: Peptide) -> None:
    """Reach a thermal conformation, in which every term acts, with coordinates that single precision can hold."""
    context.setPositions(peptide.positions)
    openmm.LocalEnergyMinimizer.minimize(context, 10, 50)
    context.setVelocitiesToTemperature(2 * _TEMPERATURE, 1)  # half of it goes into the potential energy
    context.getIntegrator().step(_BATCH)
    positions = bare(context.getState(positions=True).getPositions(asNumpy=True), unit.nanometer)
    context.setPositions(positions.astype(np.float32).astype(float))


def _energy_errors(model: Model, context: openmm.Context, reference: openmm.Context) -> dict[str, float]:
    found, exact = term_energies(model, context), term_energies(model, reference)
    return {name: abs(found[name] - value) / max(abs(value), BOLTZMANN * _TEMPERATURE) for name, value in exact.items()}


def _force_error(context: openmm.Context, reference: openmm.Context) -> float:
    found, exact = (bare(c.getState(forces=True).getForces(asNumpy=True), _FORCE) for c in (context, reference))
    return float(np.median(np.linalg.norm(found - exact, axis=1) / np.linalg.norm(exact, axis=1)))


def _rate(context: openmm.Context, seconds: float) -> float:
    integrator = context.getIntegrator()
    integrator.step(_BATCH)  # compiles the kernels
    start, steps = time.perf_counter(), 0
    while steps == 0 or time.perf_counter() - start < seconds:
        integrator.step(_BATCH)
        steps += _BATCH
    context.getState(positions=True)  # waits for the device
    return steps / (time.perf_counter() - start)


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
