"""Torsion Monte Carlo in the compiled engine."""

import math
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...core.errors import InputError
from ...core.mixture import Funnels, Mixture
from ...core.states import Condition, Weakened, temperature_of
from ...core.units import BOLTZMANN
from ...models.moves import MoveSet
from ...models.periodic import check_box
from ...models.torsion import TorsionModel
from ...molecule.bonds import BondGraph
from ...molecule.box import box_side, molecule_atoms, wrap_molecules
from ...molecule.fitting.closure import with_closed_rings
from ...molecule.peptide import Peptide, coordinates, full_sequence, own_torsions
from ...molecule.tree import TorsionTree
from ...terms.disulfides import Disulfides
from ..kernels.acceptance import Acceptance, acceptance_rule
from ..protocol import Engine
from .kernels import metropolis, scoring
from .kernels.metropolis import ALL_MOVES, CHAIN_MOVES, LOOP_MOVES, MOVES, Molecule
from .kernels.mixture import FunnelTables, MixtureTables
from .kernels.potential import potential_tables
from .loop_tables import flip_tables, held_torsions, loop_tables
from .mixture_tables import (
    MOVE_WEIGHTS,
    NO_MIXTURE,
    SEMI_LOCAL_STIFFNESS,
    find_landmarks,
    funnel_tables,
    mixture_tables,
    weighted_side_chains,
)
from .tables import Steps, molecule_tables, new_replica

_BACKBONE_MOVES = ("pivot", "semi_local", "mirror")
# A disulfide whose length varies by more than this, in nm, is open enough for those moves.
_OPEN = 0.12
_CARBON_SULFUR = 0.181  # nm


def create_engine(model: TorsionModel, molecule: Peptide, integrator: str, local: bool) -> "TorsionEngine":
    return TorsionEngine(model, model.tree(full_sequence(molecule)), model.moves(local), box_side(molecule.topology))


def score(model: TorsionModel, peptide: Peptide) -> dict[str, float]:
    """The terms in kJ/mol, of the coordinates as they are."""
    energies = scorer(model, peptide)(coordinates(peptide)[None])[0]
    return dict(zip(model.terms_of(peptide.topology), energies.tolist(), strict=True))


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
        self.tree, self.side, self.molecules = tree, side, molecule_atoms(tree.topology)
        several_chains = len(tree.sequence.chains) > 1
        if several_chains and side is None:
            raise InputError("Several chains need a periodic box, or they drift apart. Give its side.")
        self.terms, self.opens_loops = model.terms_of(tree.topology), bool(tree.closing_bonds)
        self.moves = MOVES + CHAIN_MOVES * several_chains + LOOP_MOVES * self.opens_loops
        self.counted = [ALL_MOVES.index(move) for move in self.moves]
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
        held = held_torsions(tree)
        tables = partial(
            molecule_tables, tree, potential, steps, side, loop_tables(tree, moves.concerted), flip_tables(tree, held)
        )
        self.molecule = self._opened = tables(held)
        self._disulfides = next((term for term in interactions.values() if isinstance(term, Disulfides)), None)
        if self._disulfides:
            self._opened = tables(held_torsions(tree, disulfides=False))
        self._states: dict[float | Weakened, tuple[Molecule, np.ndarray]] = {}
        self._funnel_tables: WeakKeyDictionary[Funnels, FunnelTables] = WeakKeyDictionary()
        self._mixture_tables: WeakKeyDictionary[Mixture, MixtureTables] = WeakKeyDictionary()
        landmarks, self.landmark_atoms = find_landmarks(tree)
        self.landmarks = landmarks if side is None and not self.opens_loops else None

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "TorsionWalker":
        """In a box the chains start where the peptide has them."""
        torsions = with_closed_rings(self.tree, own_torsions(start, self.tree))
        if self.side is None:
            return self.walker_at(torsions, seed)
        anchors = self.tree.anchors(torsions, coordinates(start))
        return TorsionWalker(self, torsions, anchors, seed)

    def walker_at(self, torsions: np.ndarray, seed: np.random.SeedSequence) -> "TorsionWalker":
        """For one chain, which grows from the origin."""
        return TorsionWalker(self, torsions, self._origin, seed)

    def arguments(self, condition: Condition) -> tuple[Molecule, Acceptance, MixtureTables, np.ndarray]:
        """All that the kernel needs to sample a state."""
        if not isinstance(condition, Mixture):
            state = condition if isinstance(condition, Weakened) else temperature_of(condition)
            if state not in self._states:
                self._states[state] = self._for_state(state)
            return self._states[state][0], acceptance_rule(condition), NO_MIXTURE, self._states[state][1]
        if condition.funnels not in self._funnel_tables:
            self._funnel_tables[condition.funnels] = funnel_tables(condition.funnels, self.landmark_atoms)
        if condition not in self._mixture_tables:
            self._mixture_tables[condition] = mixture_tables(condition, self._funnel_tables[condition.funnels])
        molecule, rule, mix = self._for_mixtures
        return molecule, rule, self._mixture_tables[condition], mix

    @cached_property
    def _for_mixtures(self) -> tuple[Molecule, Acceptance, np.ndarray]:
        """The kernel then ignores the rule."""
        windows = self.molecule.windows._replace(a=min(self.molecule.windows.a, SEMI_LOCAL_STIFFNESS))
        flips = flip_tables(self.tree, np.ones(len(self.tree.torsions), bool))
        side_chain = weighted_side_chains(self.tree, self.molecule.side_chain)
        molecule = self.molecule._replace(side_chain=side_chain, windows=windows, flips=flips)
        return molecule, acceptance_rule(1.0), self._cumulative(molecule, MOVE_WEIGHTS)

    def _for_state(self, state: float | Weakened) -> tuple[Molecule, np.ndarray]:
        """Concerted moves and flips take the share of the backbone's moves that closed loops have of its torsions."""
        temperature, molecule, weights = temperature_of(state), self.molecule, self.molecule.potential.weights.copy()
        if isinstance(state, Weakened):
            weights[self.slots[self.terms.index(state.term)]] = state.weight
        if bonds := self._disulfides:
            kT = BOLTZMANN * temperature / weights[self.slots[-1]]
            spreads = math.sqrt(kT / bonds.bond_stiffness), _CARBON_SULFUR * math.sqrt(kT / bonds.cosine_stiffness)
            molecule = self._opened if spreads[0] > _OPEN else molecule
            molecule = molecule._replace(loops=molecule.loops._replace(looseness=spreads))
        mix = {move: self._move_set.weight(move, temperature) for move in self.moves}
        backbone = len(molecule.torsions) - len(molecule.side_chain)
        free, share = len(molecule.backbone) / backbone, sum(mix[move] for move in _BACKBONE_MOVES)
        # A loop has at most as many windows for flips as it has torsions.
        flipping = self._move_set.flips * min(1 - free, len(molecule.flips.sizes) / backbone)
        mix |= {"concerted": (1 - free - flipping) * share, "flip": flipping * share}
        mix |= {move: free * mix[move] for move in _BACKBONE_MOVES}
        molecule = molecule._replace(potential=molecule.potential._replace(weights=weights))
        return molecule, self._cumulative(molecule, mix)

    def _cumulative(self, molecule: Molecule, weights: Mapping[str, float]) -> np.ndarray:
        """The probabilities of all moves, without those that the molecule has too few torsions for."""
        possible = {
            "side_chain": len(molecule.side_chain) > 0,
            "semi_local": len(molecule.windows.sizes) > 0,
            "mirror": np.diff(molecule.chains.backbones).max() >= 3,
            "concerted": len(molecule.loops.sizes) > 0,
            "flip": len(molecule.flips.sizes) > 0,
        }
        cumulative = np.cumsum([weights.get(move, 0.0) * possible.get(move, True) for move in ALL_MOVES])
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
        engine, counts = self._engine, np.zeros((2, len(ALL_MOVES)), np.int64)
        start, self._step = self._step, self._step + steps
        molecule, rule, mixture, mix = engine.arguments(condition)
        metropolis.advance(molecule, self.replica, start, self._step, rule, mixture, mix, counts)
        return counts[:, engine.counted]

    def energies(self) -> np.ndarray:
        return self.replica.energies[self._engine.slots]

    def positions(self) -> np.ndarray:
        engine = self._engine
        positions = self.replica.current.xyz[:, : engine.molecule.n_atoms].T.astype(np.float64, order="C")
        return positions if engine.side is None else wrap_molecules(positions, engine.molecules, engine.side)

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
