"""Rigid-element Monte Carlo in the compiled engine."""

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.states import Condition, temperature_of
from ...core.units import BOLTZMANN
from ...models.parameters import Section
from ...models.sung1999 import Sung1999
from ...models.sung1999.moves import MOVES
from ...models.sung1999.pairs import Overlaps
from ...molecule.bonds import BondGraph
from ...molecule.peptide import Peptide, coordinates
from ...molecule.tree import TorsionTree
from ..kernels.acceptance import acceptance_rule
from ..kernels.simd import aligned
from ..protocol import LASTING_CLASHES, Engine
from .kernels import metropolis
from .kernels.metropolis import Moves, Replica
from .kernels.tables import Site, energy_terms, move_tables, point_table, potential_tables

# So many moves apart, the chain returns to the origin and the running energy is computed anew.
REFRESH_INTERVAL = 20_000

# A round of undoing clashes tries each torsion about once.
_SIDE_CHAIN_ROUNDS, _MOST_ROUNDS = 100, 2000


def create_engine(model: Sung1999, molecule: Peptide, integrator: str, local: bool) -> "RigidElementEngine":
    return RigidElementEngine(
        model, model.tree(molecule.sequence), math.inf if local else model.options["pivots_above"]
    )


def score(model: Sung1999, peptide: Peptide) -> dict[str, float]:
    """The terms in kJ/mol, of the coordinates as they are."""
    return dict(zip(model.terms, scorer(model, peptide)(coordinates(peptide)[None])[0].tolist(), strict=True))


def scorer(model: Sung1999, peptide: Peptide) -> Callable[[np.ndarray], np.ndarray]:
    """From conformations of the molecule, shape (frames, atoms, 3), to their terms, shape (frames, terms)."""
    potential = potential_tables(
        *model.interactions(BondGraph(peptide.topology)), model.restraint_term(peptide.topology)
    )
    return lambda frames: np.array([energy_terms(potential, point_table(xyz))[: len(model.terms)] for xyz in frames])


class RigidElementEngine(Engine):
    """The tables of one molecule. Pivots join the local moves above the temperature `pivots_above`."""

    moves = tuple(MOVES)
    multicanonical = True

    def __init__(self, model: Sung1999, tree: TorsionTree, pivots_above: float) -> None:
        if len(tree.sequence.chains) > 1:
            raise InputError("The compiled engine takes one chain.")
        self.terms = model.terms
        self.settings: dict[str, Any] = {"engine": "compiled", "integrator": "mc", "platform": None}
        pairs, springs = model.interactions(BondGraph(tree.topology))
        self.potential = potential_tables(pairs, springs, model.restraint_term(tree.topology))
        self._all_moves = move_tables(list(_sites(tree, model.file.sampling / "Moves")), springs)
        self._local_moves = self.only(*(name for name in MOVES if name != "pivot"))
        self._pivots_above = pivots_above
        self._overlaps, self._clash = Overlaps(pairs), model.file.sampling / "Clash"

    def only(self, *names: str) -> Moves:
        """The tables of some kinds of move."""
        sites, sizes, batches = self._all_moves
        kept = np.isin(sites[:, metropolis.KIND], [self.moves.index(name) for name in names])
        return Moves(sites[kept], sizes[kept], batches)

    def moves_at(self, temperature: float) -> Moves:
        return self._all_moves if temperature > self._pivots_above else self._local_moves

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "RigidElementWalker":
        positions = coordinates(start)
        if len(positions) != self.potential.n_atoms:
            raise InputError("The peptide does not have this model's atoms. Pass it through model.read first.")
        walker = RigidElementWalker(self, positions, seed)
        self._undo_clashes(walker)
        return walker

    def _undo_clashes(self, walker: "RigidElementWalker") -> None:
        """By torsions, since other moves could tear the geometry. Side chains go first, which spares the fold."""
        for names, rounds in ((["side_chain"], _SIDE_CHAIN_ROUNDS), (["side_chain", "pivot"], _MOST_ROUNDS)):
            moves = self.only(*names)
            for _ in range(rounds if len(moves.sites) else 0):
                if self._overlaps.worst(walker.positions()) < self._clash.energy("energy"):
                    return
                walker.attempt(moves, len(moves.sites), self._clash.number("temperature"))
                walker.refresh()
        raise InputError(LASTING_CLASHES)


class RigidElementWalker:
    def __init__(self, engine: RigidElementEngine, positions: np.ndarray, seed: np.random.SeedSequence) -> None:
        self._engine = engine
        self._step = 0
        points, random = point_table(positions), aligned(seed.generate_state(4, np.uint64), np.uint64)
        self.replica = Replica(points, aligned(points), aligned(points), random, aligned(np.zeros(1), np.float64))
        self._atoms = points[:, : len(positions)]
        self.refresh()
        self.attempt(engine.moves_at(0), 0, 300.0)  # compiles now, so that the wait is not taken for the run's speed

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        moves, stop = self._engine.moves_at(temperature_of(condition)), self._step + steps
        counts = np.zeros((2, len(MOVES)), np.int64)
        while self._step < stop:
            batch = min(stop - self._step, REFRESH_INTERVAL - self._step % REFRESH_INTERVAL)
            counts += self.attempt(moves, batch, condition)
            self._step += batch
            if self._step % REFRESH_INTERVAL == 0:
                self.refresh()
        return counts

    def attempt(self, moves: Moves, steps: int, condition: Condition) -> np.ndarray:
        """Try some of the given moves, outside the count of a run's steps."""
        counts, kT = np.zeros((2, len(MOVES)), np.int64), BOLTZMANN * temperature_of(condition)
        metropolis.advance(self._engine.potential, moves, self.replica, steps, acceptance_rule(condition), kT, counts)
        return counts

    def refresh(self) -> None:
        self._atoms -= self._atoms.mean(axis=1, keepdims=True)
        self.replica.xyz[...] = self.replica.points
        self.replica.energy[0] = self.energies().sum()

    def energies(self) -> np.ndarray:
        return energy_terms(self._engine.potential, self.replica.points)[: len(self._engine.terms)]

    def positions(self) -> np.ndarray:
        return self._atoms.T.copy()

    def save(self) -> dict[str, Any]:
        random, energy = self.replica.random.copy(), self.replica.energy.copy()
        return {"step": self._step, "positions": self.positions(), "random": random, "energy": energy}

    def restore(self, state: dict[str, Any]) -> None:
        self._step = int(state["step"])
        self._atoms.T[...] = state["positions"]
        self.replica.xyz[...] = self.replica.points
        self.replica.random[...], self.replica.energy[...] = state["random"], state["energy"]


def _sites(tree: TorsionTree, section: Section) -> Iterator[Site]:
    for move in section.all("Move"):
        name, turn = move.text("name"), math.radians(move.number("turn"))
        shift = move.length("shift") if "shift" in move.names() else 0.0
        for atoms, axis in MOVES[name](tree):
            yield Site(list(MOVES).index(name), atoms, axis, turn, shift, move.integer("weight"))
