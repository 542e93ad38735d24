"""The models whose bond lengths and angles are fixed, so that torsions alone decide a conformation."""

from abc import abstractmethod
from collections.abc import Callable

import numpy as np
import openmm
from openmm import unit

from ..forces import add_term
from ..interactions import Interaction, Repulsion
from ..molecule.bonds import BondGraph
from ..molecule.conformation import torsion_values
from ..molecule.dihedrals import measure_torsions
from ..molecule.fitting import Clashes
from ..molecule.peptide import Peptide, own_torsions
from ..molecule.tree import TorsionTree
from .base import GEOMETRY, Model
from .forcefield import SystemRequest
from .matching import match_topology
from .moves import MoveSet
from .restraints import constrain, geometry_restraints


class TorsionModel(Model):
    """In dynamics, the restraints of the term `geometry` stand in for the rigid bonds and angles."""

    family = "torsion"

    @abstractmethod
    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        """Each term's arrays for one molecule."""

    @property
    def system_terms(self) -> tuple[str, ...]:
        return (*self.terms, GEOMETRY)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        request.refuse_box(self.name)
        molecule = match_topology(request.topology, self.geometry)
        interactions = self.interactions(molecule.graph)
        for group, name in enumerate(self.terms):
            add_term(system, name, group, interactions[name])
        restraints = geometry_restraints(molecule, self.file.dynamics / "Restraints")
        flexible = constrain(system, request.constrained, molecule, restraints)
        add_term(system, GEOMETRY, len(self.terms), restraints if request.flexible_constraints else flexible)

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        """In torsion space, for one chain."""
        from .minimization import Minimizer, Tether  # Numba loads only when it is needed

        tree = self.tree(molecule.sequence)
        search = Minimizer(self, tree)

        def minimize(peptide: Peptide) -> Peptide:
            torsions = search.minimize(own_torsions(peptide, tree))
            laid = Tether(peptide.positions.value_in_unit(unit.nanometer), 0).superposed(tree.positions(torsions))
            return Peptide(peptide.sequence, tree.topology, unit.Quantity(laid, unit.nanometer), torsions=torsions)

        return minimize

    def from_frame(self, molecule: Peptide, frame: np.ndarray) -> Peptide:
        tree = self.tree(molecule.sequence)
        torsions = measure_torsions(tree, frame, torsion_values(tree, "extended"))
        positions = unit.Quantity(np.array(frame, float), unit.nanometer)
        return Peptide(molecule.sequence, molecule.topology, positions, torsions=torsions)

    def clashes(self, tree: TorsionTree) -> Clashes | None:
        terms = self.interactions(BondGraph(tree.topology)).values()
        return next((Clashes(term) for term in terms if isinstance(term, Repulsion)), None)

    def moves(self, local: bool = False) -> MoveSet:
        """The Monte Carlo moves for equilibrium, or the `local` ones that mimic dynamics."""
        return MoveSet.read(self.file.sampling / "Kinetics" if local else self.file.sampling)
