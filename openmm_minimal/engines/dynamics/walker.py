"""Langevin dynamics in the compiled engine, with one replica in each vector lane."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.states import Condition, temperature_of
from ...core.units import BOLTZMANN
from ...models.vangiessen2006 import Vangiessen2006
from ...molecule.peptide import Peptide, coordinates
from ..kernels.simd import LANES
from ..openmm.integrators.schemes import Scheme, splitting
from ..protocol import LASTING_CLASHES, Engine
from .kernels import energy, langevin
from .kernels.constraints import new_solver
from .kernels.tables import chain_tables, conformations, in_lanes, in_precision, scratch

# Dynamics starts once no force exceeds this many kJ/mol/nm. Steepest descent, with forces capped at twice that, gets
# there in these batches. Its step, in ps, is stable for the bond angles.
_SAFE_FORCE = 2000.0
_DESCENT_STEP, _DESCENT_BATCH, _MOST_DESCENT_BATCHES = 0.005, 50, 400
_FIRST_TEMPERATURE = 300.0


def create_engine(model: Vangiessen2006, molecule: Peptide, integrator: str, local: bool) -> "DynamicsEngine":
    return DynamicsEngine(model, molecule, integrator, model.options["viscosity" if local else "fold_viscosity"])


def score(model: Vangiessen2006, peptide: Peptide) -> dict[str, float]:
    return dict(zip(model.terms, energies_and_forces(model, peptide)[0].tolist(), strict=True))


def scorer(model: Vangiessen2006, peptide: Peptide) -> Callable[[np.ndarray], np.ndarray]:
    """From conformations of one chain, shape (frames, sites, 3), to their terms, shape (frames, terms)."""
    chain = chain_tables(model.site_terms(peptide.topology), model.restraint_term(peptide.topology), np.float64)

    def score_lanes(frames: np.ndarray) -> np.ndarray:
        state = conformations(list(frames), np.float64)
        energy.evaluate(chain, state)
        return state.energies[: len(model.terms), : len(frames)].T

    return lambda frames: np.concatenate([score_lanes(frames[k : k + LANES]) for k in range(0, len(frames), LANES)])


def energies_and_forces(model: Vangiessen2006, peptide: Peptide) -> tuple[np.ndarray, np.ndarray]:
    """From the kernels of dynamics, in double precision."""
    _require_one_chain(peptide)
    state = conformations([coordinates(peptide)], np.float64)
    energy.evaluate(
        chain_tables(model.site_terms(peptide.topology), model.restraint_term(peptide.topology), np.float64), state
    )
    return state.energies[: len(model.terms), 0], state.forces[..., 0]


class DynamicsEngine(Engine):
    """`scheme` is "langevin" or "verlet", and `viscosity` is in mPa s."""

    lanes = LANES
    moves = ()

    def __init__(self, model: Vangiessen2006, molecule: Peptide, scheme: str, viscosity: float) -> None:
        _require_one_chain(molecule)
        self.terms = model.terms
        self.bath = model.bath(molecule.topology, scheme, viscosity)
        self.settings = {"engine": "compiled", "integrator": scheme, "platform": None, "time_step": self.bath.step}
        self.chain = chain_tables(
            model.site_terms(molecule.topology), model.restraint_term(molecule.topology), np.float32
        )
        self.scheme = in_precision(self.bath.scheme, np.float32)
        sites = model.geometry.template(next(molecule.topology.residues()).name).sites
        self.lengths = np.array([sites[atom.name].length for atom in molecule.topology.atoms()], np.float32)

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "DynamicsWalker":
        walker = DynamicsWalker(self, coordinates(start), seed)
        self._relieve_clashes(walker)
        random = np.random.default_rng(seed.spawn(1)[0])
        spread = np.sqrt(BOLTZMANN * walker.temperature / self.bath.masses)[:, None]
        walker.velocities[...] = spread * random.standard_normal(walker.velocities.shape)
        return walker

    def advance(self, walkers: Sequence[Any], steps: int, conditions: Sequence[Condition]) -> list[np.ndarray]:
        for walker, condition in zip(walkers, conditions, strict=True):
            walker.set_temperature(temperature_of(condition))
        self._step(walkers, steps, self.scheme, math.inf)
        return [np.zeros((2, 0), np.int64) for _ in walkers]

    def _step(self, walkers: Sequence["DynamicsWalker"], steps: int, scheme: Scheme, limit: float) -> np.ndarray:
        """Deal the walkers into lanes, step, and collect them again. Returns the last forces."""
        state, sites = conformations([walker.xyz for walker in walkers], np.float32), len(self.lengths)
        motion = langevin.Motion(
            velocities=in_lanes([walker.velocities for walker in walkers]),
            generators=in_lanes([walker.random for walker in walkers], np.uint32),
            root_kT=in_lanes([math.sqrt(BOLTZMANN * walker.temperature) for walker in walkers]),
            origins=in_lanes([walker.origin for walker in walkers], np.float64),
            noise=scratch(sites, 3),
            moves=scratch(sites, 3),
            solver=new_solver(sites),
        )
        langevin.advance(self.chain, self.lengths, scheme, state, motion, steps, limit)
        results = state.xyz, motion.velocities, motion.generators, motion.origins, state.energies[: len(self.terms)]
        for lane, walker in enumerate(walkers):
            for array, result in zip(walker.arrays().values(), results, strict=True):
                array[...] = result[..., lane]
        return state.forces

    def _relieve_clashes(self, walker: "DynamicsWalker") -> None:
        """Chirality and omega have one minimum each, so pushing sites apart leaves no lasting damage."""
        masses, nothing = self.bath.masses, np.zeros(len(self.lengths))
        mobility = splitting(masses, 2 * masses / _DESCENT_STEP, _DESCENT_STEP).mobility
        descent = in_precision(Scheme(nothing, mobility, nothing, nothing, nothing), np.float32)
        for batch in range(_MOST_DESCENT_BATCHES):
            forces = self._step([walker], _DESCENT_BATCH if batch else 1, descent, 2 * _SAFE_FORCE)
            if np.abs(forces).max() < _SAFE_FORCE:
                return
        raise InputError(LASTING_CLASHES)


class DynamicsWalker:
    """`xyz` is kept near zero, and `origin` adds up how far the chain has diffused."""

    def __init__(self, engine: DynamicsEngine, positions: np.ndarray, seed: np.random.SeedSequence) -> None:
        self._engine = engine
        self.temperature = _FIRST_TEMPERATURE
        self.origin = positions.mean(axis=0, keepdims=True)
        self.xyz = (positions - self.origin).astype(np.float32)
        self.velocities = np.zeros_like(self.xyz)
        self.random = seed.generate_state(4, np.uint32)
        self._energies = np.zeros(len(engine.terms))

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        return self._engine.advance([self], steps, [condition])[0]

    def set_temperature(self, temperature: float) -> None:
        """Velocities are rescaled with the temperature, which is why exchanges depend on potential energy alone."""
        self.velocities *= math.sqrt(temperature / self.temperature)
        self.temperature = temperature

    def energies(self) -> np.ndarray:
        return self._energies.copy()

    def positions(self) -> np.ndarray:
        return self.xyz.astype(np.float64)

    def save(self) -> dict[str, Any]:
        return {"temperature": self.temperature} | {name: array.copy() for name, array in self.arrays().items()}

    def restore(self, state: dict[str, Any]) -> None:
        self.temperature = float(state["temperature"])
        for name, array in self.arrays().items():
            array[...] = state[name]

    def arrays(self) -> dict[str, np.ndarray]:
        return {
            "xyz": self.xyz,
            "velocities": self.velocities,
            "random": self.random,
            "origin": self.origin,
            "energies": self._energies,
        }


def _require_one_chain(peptide: Peptide) -> None:
    if peptide.topology.getNumChains() > 1:
        raise InputError("The compiled engine takes one chain. Select one, or choose the engine 'openmm'.")
