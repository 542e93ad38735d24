"""Torsion Monte Carlo in the compiled engine."""

from collections.abc import Callable
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...core.errors import InputError
from ...core.mixture import Funnels, Mixture
from ...core.states import Condition, temperature_of
from ...models.moves import MoveSet
from ...models.periodic import check_box
from ...models.torsion import TorsionModel
from ...molecule.bonds import BondGraph
from ...molecule.box import box_side, chain_ranges, wrap_chains
from ...molecule.peptide import Peptide, coordinates, own_torsions
from ...molecule.tree import TorsionTree
from ..kernels.acceptance import Acceptance, acceptance_rule
from ..protocol import Engine
from .kernels import metropolis, scoring
from .kernels.metropolis import Molecule
from .kernels.mixture import FunnelTables, MixtureTables
from .kernels.potential import potential_tables
from .mixture_tables import (
    MOVE_WEIGHTS,
    NO_MIXTURE,
    SEMI_LOCAL_STIFFNESS,
    find_landmarks,
    funnel_tables,
    mixture_tables,
)
from .tables import Steps, molecule_tables, new_replica


def create_engine(model: TorsionModel, molecule: Peptide, integrator: str, local: bool) -> "TorsionEngine":
    return TorsionEngine(model, model.tree(molecule.sequence), model.moves(local), box_side(molecule.topology))


def score(model: TorsionModel, peptide: Peptide) -> dict[str, float]:
    """The terms in kJ/mol, of the coordinates as they are."""
    return dict(zip(model.terms, scorer(model, peptide)(coordinates(peptide)[None])[0].tolist(), strict=True))


def scorer(model: TorsionModel, peptide: Peptide) -> Callable[[np.ndarray], np.ndarray]:
    """From conformations of the molecule, shape (frames, atoms, 3), to their terms, shape (frames, terms)."""
    positions, graph = coordinates(peptide), BondGraph(peptide.topology)
    side = box_side(peptide.topology)
    interactions = model.potential(graph, periodic=side is not None)
    if side is not None:
        check_box(side, graph, positions, interactions.values())
    return scoring.scorer(interactions, positions, side)


class TorsionEngine(Engine):
    """The tables of one molecule. `move_set` replaces the model's moves for equilibrium; `side` is the box's, in nm."""

    multicanonical = True

    def __init__(
        self, model: TorsionModel, tree: TorsionTree, move_set: MoveSet | None = None, side: float | None = None
    ) -> None:
        self.tree, self.side, self.chains = tree, side, chain_ranges(tree.topology)
        if len(self.chains) > 1 and side is None:
            raise InputError("Several chains need a periodic box, or they drift apart. Give its side.")
        self.terms = model.terms
        self.moves = metropolis.MOVES + (metropolis.CHAIN_MOVES if len(self.chains) > 1 else ())
        self.settings: dict[str, Any] = {"engine": "compiled", "integrator": "mc", "platform": None}
        graph, points = BondGraph(tree.topology), tree.points(np.zeros(len(tree.torsions)))
        interactions = model.potential(graph, periodic=side is not None)
        if side is not None:
            check_box(side, graph, points[: tree.n_atoms], interactions.values())
        self._origin = points[tree.n_atoms :]
        self._move_set = moves = move_set or model.moves()
        steps = Steps(moves.a, moves.b, moves.shifts, moves.turns)
        potential, self.slots = potential_tables(
            list(interactions.values()), tree.positions(np.zeros(len(tree.torsions)))
        )
        self.molecule = molecule_tables(tree, potential, steps, side)
        self._mixes: dict[float, np.ndarray] = {}
        self._funnel_tables: WeakKeyDictionary[Funnels, FunnelTables] = WeakKeyDictionary()
        landmarks, self.landmark_atoms = find_landmarks(tree)
        self.landmarks = landmarks if side is None else None

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "TorsionWalker":
        """In a box the chains start where the peptide has them."""
        torsions = own_torsions(start, self.tree)
        if self.side is None:
            return self.walker_at(torsions, seed)
        anchors = self.tree.anchors(torsions, coordinates(start))
        return TorsionWalker(self, torsions, anchors, seed)

    def walker_at(self, torsions: np.ndarray, seed: np.random.SeedSequence) -> "TorsionWalker":
        """For one chain, which grows from the origin."""
        return TorsionWalker(self, torsions, self._origin, seed)

    def mix(self, temperature: float) -> np.ndarray:
        """The cumulative probabilities of the moves."""
        if temperature not in self._mixes:
            self._mixes[temperature] = self._cumulative([self._move_set.weight(m, temperature) for m in self.moves])
        return self._mixes[temperature]

    def arguments(self, condition: Condition) -> tuple[Molecule, Acceptance, MixtureTables, np.ndarray]:
        """All that the kernel needs to sample a state."""
        if not isinstance(condition, Mixture):
            return self.molecule, acceptance_rule(condition), NO_MIXTURE, self.mix(temperature_of(condition))
        if condition.funnels not in self._funnel_tables:
            self._funnel_tables[condition.funnels] = funnel_tables(condition.funnels, self.landmark_atoms)
        molecule, rule, mix = self._for_mixtures
        return molecule, rule, mixture_tables(condition, self._funnel_tables[condition.funnels]), mix

    @cached_property
    def _for_mixtures(self) -> tuple[Molecule, Acceptance, np.ndarray]:
        """The kernel then ignores the rule."""
        windows = self.molecule.windows._replace(a=min(self.molecule.windows.a, SEMI_LOCAL_STIFFNESS))
        mix = self._cumulative([MOVE_WEIGHTS.get(move, 0.0) for move in self.moves])
        return self.molecule._replace(windows=windows), acceptance_rule(1.0), mix

    def _cumulative(self, weights: list[float]) -> np.ndarray:
        """Without the moves that the molecule has too few torsions for."""
        weights[metropolis.SIDE_CHAIN] *= len(self.molecule.side_chain) > 0
        weights[metropolis.MIRROR] *= np.diff(self.molecule.chains.backbones).max() >= 3
        cumulative = np.cumsum(weights)
        return cumulative / cumulative[-1]


class TorsionWalker:
    def __init__(
        self, engine: TorsionEngine, torsions: np.ndarray, anchors: np.ndarray, seed: np.random.SeedSequence
    ) -> None:
        self._engine = engine
        self._step = 0
        self.replica = new_replica(engine.molecule, anchors)
        self.replica.torsions[:] = torsions
        self.replica.random[:] = seed.generate_state(4, np.uint64)
        metropolis.refresh(engine.molecule, self.replica)
        self.advance(0, 300.0)  # compiles now, so that the wait is not taken for the speed of the run

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        engine, counts = self._engine, np.zeros((2, len(self._engine.moves)), np.int64)
        start, self._step = self._step, self._step + steps
        molecule, rule, mixture, mix = engine.arguments(condition)
        metropolis.advance(molecule, self.replica, start, self._step, rule, mixture, mix, counts)
        return counts

    def energies(self) -> np.ndarray:
        return self.replica.energies[self._engine.slots]

    def positions(self) -> np.ndarray:
        engine = self._engine
        positions = self.replica.current.xyz[:, : engine.molecule.n_atoms].T.astype(np.float64, order="C")
        return positions if engine.side is None else wrap_chains(positions, engine.chains, engine.side)

    def torsions(self) -> np.ndarray:
        return self.replica.torsions.copy()

    def conformation(self) -> np.ndarray:
        """The row that the engine's landmarks describe."""
        return np.append(self.replica.torsions, self.replica.current.xyz[:, self._engine.landmark_atoms].T)

    def save(self) -> dict[str, Any]:
        """Torsions and anchors are the conformation. The rest lets a run go on exactly from between two refreshes."""
        return {"step": self._step, "terms": self.energies()} | {
            name: array.copy() for name, array in self._state().items()
        }

    def restore(self, state: dict[str, Any]) -> None:
        self._step = state["step"]
        for name, array in self._state().items():
            array[...] = state[name]
        # The first release saved the energies of all its slots, which still come first and in that order.
        slots = self._engine.slots
        self.replica.energies[slots] = state["terms"] if "terms" in state else state["energies"][slots]
        self.replica.trial.xyz[...], self.replica.trial.boxes[...] = state["xyz"], state["boxes"]

    def _state(self) -> dict[str, np.ndarray]:
        replica = self.replica
        return {
            "torsions": replica.torsions,
            "anchors": replica.anchors,
            "random": replica.random,
            "wear": replica.wear,
            "xyz": replica.current.xyz,
            "boxes": replica.current.boxes,
            "tiles": replica.tiles.current,
        }
