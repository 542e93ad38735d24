"""Dynamics with all of a rank's replicas in one Context.

The walkers live on the host. A stretch between two exchanges uploads them, steps, downloads them, and scores them with
the compiled kernels, since OpenMM knows only the sum of their energies.
"""

import logging
import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from types import ModuleType
from typing import Any

import numpy as np
import openmm

from ....core.errors import InputError
from ....core.limits import MOST_REPLICAS
from ....core.states import Condition, temperature_of
from ....models import Model
from ....models.base import GEOMETRY
from ....molecule.box import wrap_molecules
from ....molecule.peptide import Peptide, coordinates
from ...protocol import LASTING_CLASHES, Engine
from ..platforms import DEVICE_PLATFORMS, choose_platform, create_context, group_energies
from ..walker import SHARED_GENERATOR, OpenMMEngine, failures_explained, has_clashes, without_clashes
from .replicas import BlowUp, PackedReplicas, thermal_velocities
from .springs import SpringEnergy
from .system import particle_masses

logger = logging.getLogger(__name__)

# Packing visits every pair of a replica's atoms. Beyond this many, a neighbour list does better.
MOST_PACKED_ATOMS = 3000

_FIRST_TEMPERATURE = 300.0
# Monte Carlo moves between two looks at a start's clashes. Few at first, which spares a fold that is nearly sound.
_RELAXING_BATCHES = [100 * 2**doubling for doubling in range(13)]


def packs(molecule: Peptide, integrator: str, platform: str | None, wanted: bool | None) -> bool:
    """Whether a run is packed: as the user wants, or else if it is dynamics on a device."""
    if wanted and integrator == "mc":
        raise InputError("Only dynamics can be packed. Choose the integrator 'langevin', or do not ask for packing.")
    if wanted is not None:
        return bool(wanted)
    small = molecule.topology.getNumAtoms() <= MOST_PACKED_ATOMS
    return integrator != "mc" and small and choose_platform(platform)[0].getName() in DEVICE_PLATFORMS


class PackedEngine(OpenMMEngine):
    """`family` is the model's compiled engine, which scores the replicas and undoes the clashes of their starts.

    The replicas share the random stream of their Context. One of them, the `keeper`, saves it with its own state.
    """

    lanes = MOST_REPLICAS

    def __init__(
        self, model: Model, molecule: Peptide, integrator: str, platform: str | None, local: bool, family: ModuleType
    ) -> None:
        super().__init__(model, molecule, integrator, platform, local)
        self.settings["packed"] = True
        self.masses = particle_masses(self.system)
        self.keeper: PackedWalker | None = None
        self.pack: PackedReplicas | None = None
        self._size, self._checkpoint = 0, b""
        self._molecule, self._family = molecule, family
        self._has_kernels = model.several_chains or self.topology.getNumChains() == 1
        self._score = family.scorer(model, molecule) if self._has_kernels else self._score_in_openmm
        springs = [force for force in self.system.getForces() if force.getName() == GEOMETRY]
        self._springs = SpringEnergy(springs) if springs else None

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "PackedWalker":
        return PackedWalker(self, self._without_clashes(start, seed.spawn(1)[0]), seed)

    def advance(self, walkers: Sequence[Any], steps: int, conditions: Sequence[Condition]) -> list[np.ndarray]:
        for walker, condition in zip(walkers, conditions, strict=True):
            walker.set_temperature(temperature_of(condition))
        with SHARED_GENERATOR, failures_explained():
            pack = self._pack_for(walkers)
            filled = [*walkers, *[walkers[0]] * (self._size - len(walkers))]
            pack.set_temperatures([walker.temperature for walker in filled], rescale=False)
            pack.set_positions(np.array([walker.xyz for walker in filled]))
            pack.set_velocities(np.array([walker.velocities for walker in filled]))
            with suppress(BlowUp):  # such a replica gets an energy that is not a number, for the run to name it
                pack.step(steps)
            positions, velocities = (array[: len(walkers)] for array in (pack.positions(), pack.velocities()))
            if self.platform not in DEVICE_PLATFORMS:
                self._checkpoint = pack.context.createCheckpoint()
        positions = np.array([self.near_origin(xyz) for xyz in positions])
        energies = np.where(np.isfinite(velocities).all(axis=(1, 2))[:, None], self.energies(positions), np.nan)
        for walker, *state in zip(walkers, positions, velocities, energies, strict=True):
            walker.xyz, walker.velocities, walker.terms = state
        return [np.zeros((2, 0), np.int64) for _ in walkers]

    def energies(self, frames: np.ndarray) -> np.ndarray:
        """The terms of each conformation, shape (frames, terms)."""
        terms = self._score(frames)
        return terms if self._springs is None else np.column_stack([terms, self._springs(frames)])

    def near_origin(self, positions: np.ndarray) -> np.ndarray:
        """Where single precision is best, however far a replica has diffused."""
        if self.side is None:
            return positions - positions.mean(axis=0)
        return wrap_molecules(positions, self.molecules, self.side)

    def save_stream(self) -> dict[str, Any]:
        checkpoint = self._checkpoint
        if self.pack and self.platform in DEVICE_PLATFORMS:
            checkpoint = self.pack.context.createCheckpoint()
        return {"size": self._size, "context": np.frombuffer(checkpoint, np.uint8)}

    def restore_stream(self, keeper: "PackedWalker", stream: dict[str, Any] | None) -> None:
        """Without a stream, the next stretch begins a new one."""
        self.keeper, self.pack = keeper if stream else None, None
        self._size, self._checkpoint = (int(stream["size"]), stream["context"].tobytes()) if stream else (0, b"")

    def _pack_for(self, walkers: Sequence["PackedWalker"]) -> PackedReplicas:
        """The Context, at its place in its random stream. Once half of its replicas have finished, a smaller one."""
        if not len(walkers) <= self._size < 2 * len(walkers):
            self.pack, self._size, self._checkpoint = None, len(walkers), b""
        self.keeper = walkers[0]
        seed = self.keeper.next_seed()  # in every stretch, so that a resumed run draws what an unbroken one does
        if self.pack is None:
            temperatures = [_FIRST_TEMPERATURE] * self._size
            self.pack = PackedReplicas(self.system, self.new_integrator(seed), temperatures, self.platform)
        elif self.platform in DEVICE_PLATFORMS:  # elsewhere all Contexts share one generator
            return self.pack
        try:
            if self._checkpoint:
                self.pack.load_checkpoint(self._checkpoint)
        except openmm.OpenMMException:
            logger.warning("OpenMM cannot load its checkpoint here. Going on from the positions and velocities.")
        return self.pack

    def _without_clashes(self, start: Peptide, seed: np.random.SeedSequence) -> np.ndarray:
        """By the compiled engine if it takes this start, since hundreds of replicas would wait long for OpenMM."""
        positions = coordinates(start)
        if not has_clashes(self._single, positions):
            return positions
        if not self._has_kernels or start.torsions is None:
            with SHARED_GENERATOR:
                return without_clashes(self, positions, int(seed.generate_state(1)[0]))
        walker = self._compiled.walker(start, seed)
        for moves in _RELAXING_BATCHES:
            if not has_clashes(self._single, walker.positions()):
                return walker.positions()
            walker.advance(moves, _FIRST_TEMPERATURE)
        raise InputError(LASTING_CLASHES)

    def _score_in_openmm(self, frames: np.ndarray) -> np.ndarray:
        rows = []
        for positions in frames:
            self._single.setPositions(positions)
            rows.append(group_energies(self._single, range(len(self.model.terms))))
        return np.array(rows)

    @cached_property
    def _single(self) -> openmm.Context:
        return create_context(self.rigid_system, openmm.VerletIntegrator(0.001), "Reference")

    @cached_property
    def _compiled(self) -> Engine:
        integrator = self.model.run_defaults("compiled", None)["integrator"]
        return self._family.create_engine(self.model, self._molecule, integrator, False)


class PackedWalker:
    def __init__(self, engine: PackedEngine, positions: np.ndarray, seed: np.random.SeedSequence) -> None:
        self._engine, self._random = engine, np.random.default_rng(seed)
        self.temperature = _FIRST_TEMPERATURE
        self.xyz = engine.near_origin(positions)
        self.velocities = thermal_velocities(engine.masses, self.temperature, self._random)
        self.terms: np.ndarray | None = None

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        return self._engine.advance([self], steps, [condition])[0]

    def set_temperature(self, temperature: float) -> None:
        self.velocities = self.velocities * math.sqrt(temperature / self.temperature)
        self.temperature = temperature

    def next_seed(self) -> int:
        return int(self._random.integers(1, 2**31))

    def energies(self) -> np.ndarray:
        return self._engine.energies(self.xyz[None])[0] if self.terms is None else self.terms.copy()

    def positions(self) -> np.ndarray:
        return self.xyz.copy()

    def save(self) -> dict[str, Any]:
        return {
            "temperature": self.temperature,
            "positions": self.positions(),
            "velocities": self.velocities.copy(),
            "random": self._random.bit_generator.state,
            "stream": self._engine.save_stream() if self is self._engine.keeper else None,
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.temperature, self.terms = float(state["temperature"]), None
        self.xyz[...], self.velocities[...] = state["positions"], state["velocities"]
        self._random.bit_generator.state = state["random"]
        if state["stream"] or self is self._engine.keeper:
            self._engine.restore_stream(self, state["stream"])
