"""Monte Carlo of the side-chain lattice chain in the compiled engine."""

from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.states import Condition
from ...models.kolinski1999 import Kolinski1999
from ...models.parameters import Section
from ...molecule.lattice.atoms import atom_points, centred, peptide_beads
from ...molecule.lattice.grid import shell
from ...molecule.peptide import Peptide
from ...terms.lattice import TERMS, Potential
from ..kernels.acceptance import acceptance_rule
from ..protocol import Engine
from .kernels import metropolis
from .kernels.moves import MOVES
from .kernels.tables import Moves, chain_tables, new_replica


def create_engine(model: Kolinski1999, molecule: Peptide, integrator: str, local: bool) -> "LatticeEngine":
    """All moves are local, so the same ones serve equilibrium and kinetics."""
    return LatticeEngine(model.potential(molecule.topology), model.file.sampling / "Moves")


def score(model: Kolinski1999, peptide: Peptide) -> dict[str, float]:
    """The terms in kJ/mol."""
    walker = create_engine(model, peptide, "mc", False).walker(peptide, np.random.SeedSequence(0))
    return dict(zip(TERMS, walker.energies().tolist(), strict=True))


class LatticeEngine(Engine):
    """The tables of one sequence."""

    terms = TERMS
    moves = MOVES
    multicanonical = True

    def __init__(self, potential: Potential, moves: Section) -> None:
        self.settings: dict[str, Any] = {"engine": "compiled", "integrator": "mc", "platform": None}
        self.potential = potential
        self.chain = chain_tables(potential)
        mix = np.cumsum([moves.number(name) for name in MOVES])
        vectors = shell(1, moves.integer("longest_shift")), potential.lattice.bonds
        self.move_tables = Moves(mix / mix[-1], *(each.T.astype(np.float32, order="C") for each in vectors))

    def walker(self, start: Peptide, seed: np.random.SeedSequence) -> "LatticeWalker":
        return self.walker_at(peptide_beads(self.potential.lattice, start), seed)

    def walker_at(self, beads: np.ndarray, seed: np.random.SeedSequence) -> "LatticeWalker":
        return LatticeWalker(self, beads, seed)


class LatticeWalker:
    """Its whole state is its beads and its random stream."""

    def __init__(self, engine: LatticeEngine, beads: np.ndarray, seed: np.random.SeedSequence) -> None:
        self._engine = engine
        self.replica = new_replica(engine.chain)
        self._beads = self.replica.current.beads[:, : engine.chain.residues + 2].T
        self._terms = np.zeros(len(TERMS))
        self.restore({"beads": beads, "random": seed.generate_state(4, np.uint64)})

    def advance(self, steps: int, condition: Condition) -> np.ndarray:
        engine, counts = self._engine, np.zeros((2, len(MOVES)), np.int64)
        rule, energy = acceptance_rule(condition), self._terms.sum()
        metropolis.advance(engine.chain, engine.move_tables, self.replica, steps, rule, energy, counts)
        self._place(self.beads())
        return counts

    def energies(self) -> np.ndarray:
        return self._terms.copy()

    def positions(self) -> np.ndarray:
        potential = self._engine.potential
        return potential.lattice.spacing * atom_points(self.beads(), potential.packing.alpha_distances)

    def beads(self) -> np.ndarray:
        return self._beads.astype(int)

    def save(self) -> dict[str, Any]:
        return {"beads": self.beads(), "random": self.replica.random.copy()}

    def restore(self, state: dict[str, Any]) -> None:
        beads = np.asarray(state["beads"])
        if beads.shape != self._beads.shape or beads.dtype.kind != "i":
            raise InputError("The saved conformation is not one of this lattice chain.")
        if fault := self._engine.potential.lattice.fault(beads):
            raise InputError(f"The saved conformation is not allowed on the lattice: {fault}.")
        self.replica.random[:] = state["random"]
        self._place(beads - beads[0])

    def _place(self, beads: np.ndarray) -> None:
        """About the origin, so that the chain's diffusion never takes it beyond what files can hold."""
        self._beads[...] = centred(beads)
        metropolis.refresh(self._engine.chain, self.replica, self._terms)
