"""A Context for each replica, under torsion Monte Carlo or Langevin dynamics."""

import logging
import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any, cast

import numpy as np
import openmm
from openmm import unit

from ...core.errors import InputError, SimulationError
from ...core.states import Condition, temperature_of
from ...models import Model
from ...models.base import GEOMETRY
from ...molecule.bonds import BondGraph
from ...molecule.box import box_side, molecule_atoms, wrap_molecules
from ...molecule.peptide import Peptide, coordinates
from ..protocol import LASTING_CLASHES, Engine, Walker
from .integrators import StokesIntegrator, TorsionMCIntegrator
from .integrators.langevin_program import set_coefficients
from .integrators.stokes import SolvatedModel
from .platforms import choose_platform, create_context, group_energies

logger = logging.getLogger(__name__)

# Dynamics starts once no force exceeds this many kJ/mol/nm. Monte Carlo gets that far in these batches.
_SAFE_FORCE = 5000.0
_RELAXING_BATCH, _MOST_RELAXING_BATCHES = 100, 1000

_SLOW_MONTE_CARLO = (
    "Monte Carlo in OpenMM is hundreds of times slower than in the compiled engine, and a GPU is not expected to help. "
    "It is for checking that engine, and for Systems with your own forces. For speed, leave out the engine and the "
    "platform, or choose the integrator 'langevin' for a GPU."
)

# All Contexts of the Reference platform draw from one generator, and so do CustomIntegrators on any platform.
SHARED_GENERATOR = threading.Lock()


class OpenMMEngine(Engine):
    """Every integrator but "mc" is dynamics. Monte Carlo keeps the geometry rigid, so only dynamics has that term.

    `local` asks for the friction of kinetics, where a model has one of its own.
    """

    def __init__(
        self, model: Model, molecule: Peptide, integrator: str, platform: str | None, local: bool = False
    ) -> None:
        self.model, self.topology, self.integrator, self.local = model, molecule.topology, integrator, local
        self.side, self.molecules = box_side(self.topology), molecule_atoms(self.topology)
        self.dynamics = integrator != "mc"
        self.platform: str = choose_platform(platform)[0].getName()
        self.settings = {"engine": "openmm", "integrator": integrator, "platform": self.platform}
        specimen = self.new_integrator(1)
        if self.dynamics:
            self.settings["time_step"] = specimen.getStepSize().value_in_unit(unit.picosecond)
        else:
            logger.warning(_SLOW_MONTE_CARLO)
        self.moves = () if self.dynamics else specimen.move_names
        self.shares_generator = self.platform == "Reference" or isinstance(specimen, openmm.CustomIntegrator)
        self.rigid_system = model.create_system(self.topology, removeCMMotion=False)
        for index in reversed(range(self.rigid_system.getNumForces())):
            if self.rigid_system.getForce(index).getName() == GEOMETRY:
                self.rigid_system.removeForce(index)
        self.system = model.create_system(self.topology, removeCMMotion=False) if self.dynamics else self.rigid_system
        self.groups = model.force_groups(self.system)
        self.terms = tuple(self.groups) if self.dynamics else model.terms_of(self.topology)

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> Walker:
        with SHARED_GENERATOR:
            return OpenMMWalker(self, coordinates(start), seed)

    def new_integrator(self, seed: int) -> Any:
        integrator = self.model.integrator(self.integrator, self.topology, 300, seed)
        if self.local and isinstance(integrator, StokesIntegrator):
            return StokesIntegrator(
                cast(SolvatedModel, self.model), self.topology, 300, scheme=self.integrator, seed=seed
            )
        return integrator


class OpenMMWalker:
    def __init__(self, engine: OpenMMEngine, positions: np.ndarray, seed: np.random.SeedSequence) -> None:
        self._engine = engine
        seeds = np.random.default_rng(seed).integers(1, 2**31, 3).tolist()
        self._velocity_seed = seeds[1]
        self._temperature: float | None = None  # unknown, and the atoms at rest, until the first steps
        if engine.dynamics:
            positions = without_clashes(engine, positions, seeds[2])
        self._integrator = engine.new_integrator(seeds[0])
        self.context = create_context(engine.system, self._integrator, engine.platform)
        self.context.setPositions(positions)
        self._checkpoint: bytes = self.context.createCheckpoint()

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        with self._own_generator():
            before = self._counts()
            self._set_temperature(temperature_of(condition))
            self._integrator.step(steps)
            return self._counts() - before

    def energies(self) -> np.ndarray:
        # A CustomIntegrator draws numbers even for the kinetic energy, and must not take another replica's.
        with SHARED_GENERATOR if self._engine.shares_generator else nullcontext(), failures_explained():
            return group_energies(self.context, map(self._engine.groups.__getitem__, self._engine.terms))

    def positions(self) -> np.ndarray:
        engine, positions = self._engine, _positions(self.context)
        return positions if engine.side is None else wrap_molecules(positions, engine.molecules, engine.side)

    def save(self) -> dict[str, Any]:
        """OpenMM's checkpoint suits only the same kind of machine, so positions and velocities stand beside it."""
        checkpoint = self._checkpoint if self._engine.shares_generator else self.context.createCheckpoint()
        velocities = self.context.getState(velocities=True).getVelocities(asNumpy=True)
        return {
            "temperature": self._temperature,
            "context": np.frombuffer(checkpoint, np.uint8),
            "positions": self.positions(),
            "velocities": velocities.value_in_unit(unit.nanometer / unit.picosecond),
        }

    def restore(self, state: dict[str, Any]) -> None:
        self._temperature = state["temperature"]
        with SHARED_GENERATOR:
            try:
                self.context.loadCheckpoint(state["context"].tobytes())
            except openmm.OpenMMException:
                logger.warning("OpenMM cannot load its checkpoint here. Going on from the positions and velocities.")
                self.context.setPositions(state["positions"])
                self.context.setVelocities(state["velocities"])
            if isinstance(self._integrator, StokesIntegrator):
                set_coefficients(self._integrator, self._integrator.bath)
            self._checkpoint = self.context.createCheckpoint()

    @contextmanager
    def _own_generator(self) -> Iterator[None]:
        """A checkpoint includes the generator, so where that is shared, replicas take turns to load their own."""
        shared = self._engine.shares_generator
        with SHARED_GENERATOR if shared else nullcontext(), failures_explained():
            if shared:
                self.context.loadCheckpoint(self._checkpoint)
            yield
            if shared:
                self._checkpoint = self.context.createCheckpoint()

    def _set_temperature(self, temperature: float) -> None:
        """Velocities are rescaled with the temperature, which is why exchanges depend on potential energy alone."""
        if self._engine.dynamics and self._temperature is None:
            self.context.setVelocitiesToTemperature(temperature, self._velocity_seed)
        elif self._engine.dynamics and self._temperature is not None and temperature != self._temperature:
            velocities = self.context.getState(velocities=True).getVelocities(asNumpy=True)
            self.context.setVelocities(velocities * math.sqrt(temperature / self._temperature))
        self._integrator.setTemperature(temperature)
        self._temperature = temperature

    def _counts(self) -> np.ndarray:
        if self._engine.dynamics:
            return np.zeros((2, 0), np.int64)
        return np.array([list(self._integrator.attempted.values()), list(self._integrator.accepted.values())])


@contextmanager
def failures_explained() -> Iterator[None]:
    try:
        yield
    except openmm.OpenMMException as error:
        raise SimulationError(str(error).partition(".  For more")[0].rstrip(".")) from error


def _positions(context: openmm.Context) -> np.ndarray:
    return context.getState(positions=True).getPositions(asNumpy=True).value_in_unit(unit.nanometer)


def has_clashes(context: openmm.Context, positions: np.ndarray) -> bool:
    context.setPositions(positions)
    forces = context.getState(forces=True).getForces(asNumpy=True)
    return not np.abs(forces.value_in_unit_system(unit.md_unit_system)).max() < _SAFE_FORCE


def without_clashes(engine: OpenMMEngine, positions: np.ndarray, seed: int) -> np.ndarray:
    """Torsion moves undo clashes at ideal geometry, where a minimiser could invert a centre or thread a ring."""
    if not BondGraph(engine.topology).free_bonds:  # a ring of Gly and Pro has none to turn
        if has_clashes(create_context(engine.rigid_system, openmm.VerletIntegrator(1), "Reference"), positions):
            raise InputError(LASTING_CLASHES)
        return positions
    integrator = TorsionMCIntegrator(engine.topology, 300, seed=seed)
    context = create_context(engine.rigid_system, integrator, "Reference")
    for _ in range(_MOST_RELAXING_BATCHES):
        if not has_clashes(context, positions):
            return positions
        integrator.step(_RELAXING_BATCH)
        positions = _positions(context)
    raise InputError(LASTING_CLASHES)
