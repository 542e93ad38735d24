"""The models whose bond lengths and angles are fixed, so that torsions alone decide a conformation."""

import logging
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import openmm
from openmm import app, unit

from ..core.errors import InputError
from ..core.units import ANGSTROM, positive
from ..engines.openmm.forces import add_named, add_term
from ..engines.openmm.forces.springs import spring_forces
from ..molecule.bonds import BondGraph
from ..molecule.box import box_side, chain_ranges, has_cube, scatter_chains
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.dihedrals import measure_torsions
from ..molecule.fitting import Clashes, Pose
from ..molecule.peptide import Peptide, coordinates, own_torsions
from ..molecule.sequence import Sequence
from ..molecule.superposition import superposed
from ..molecule.tree import TorsionTree
from ..terms.interactions import Interaction
from ..terms.repulsion import Repulsion
from .base import GEOMETRY, Model
from .definition import RESTRAINT, SystemRequest
from .matching import match_topology
from .moves import MoveSet
from .periodic import check_box
from .springs import constrain, geometry_springs

logger = logging.getLogger(__name__)


class TorsionModel(Model):
    """In dynamics, the restraints of the term `geometry` stand in for the rigid bonds and angles."""

    family = "torsion"
    several_chains = True

    def build(
        self, sequence: str | Sequence, torsions: Conformation = "extended", seed: Any = None, box: Any = None
    ) -> Peptide:
        """As `Model.build`. `box` is the side of a periodic cube, in which the chains get random places by `seed`."""
        if box is None:
            return super().build(sequence, torsions, seed)
        side, random = positive(box, unit.nanometer, "side of the box"), np.random.default_rng(seed)
        peptide = super().build(sequence, torsions, random)
        graph, positions = BondGraph(peptide.topology), coordinates(peptide)
        check_box(side, graph, positions, self.potential(graph).values())
        peptide.topology.setUnitCellDimensions([side] * 3)
        scattered = scatter_chains(positions, chain_ranges(peptide.topology), side, random)
        return replace(peptide, positions=unit.Quantity(scattered, unit.nanometer))

    def create_system(self, topology: app.Topology, **arguments: Any) -> openmm.System:
        """As `Model.create_system`, but periodic if the topology has a cube and `nonbondedMethod` is left out."""
        if "nonbondedMethod" not in arguments and has_cube(topology):
            arguments["nonbondedMethod"] = app.CutoffPeriodic
        elif "nonbondedMethod" not in arguments and topology.getPeriodicBoxVectors() is not None:
            logger.warning("The System is not periodic: the topology's box is a structure file's cell, or not a cube.")
        return super().create_system(topology, **arguments)

    @abstractmethod
    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        """The arrays of each of the model's own terms, for one molecule. Any number may have the same form."""

    def potential(self, graph: BondGraph, periodic: bool = False) -> dict[str, Interaction]:
        """Those, in the order of `terms`, with any restraints."""
        with self.faults_of_file_explained():
            own = self.interactions(graph)
        if sorted(own) != sorted(self.own_terms) or {RESTRAINT, GEOMETRY, "energy"} & set(own):
            raise InputError(
                f"{type(self).__name__} lists the terms {', '.join(self.own_terms)}, and its interactions are "
                f"{', '.join(own)}. Give both the same names, and none {RESTRAINT}, {GEOMETRY} or energy."
            )
        topology = graph.atoms[0].residue.chain.topology
        restraints = {RESTRAINT: self.restraint_term(topology, periodic)} if self.restraints else {}
        return {name: own[name] for name in self.own_terms} | restraints

    def functional_forms(self, sequence: str) -> dict[str, Interaction]:
        return self.potential(BondGraph(self.tree(sequence).topology))

    @property
    def system_terms(self) -> tuple[str, ...]:
        return (*self.terms, GEOMETRY)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        if request.method not in (app.NoCutoff, app.CutoffNonPeriodic, app.CutoffPeriodic):
            raise InputError(
                f"{self.name} has no long-range terms. Use nonbondedMethod=CutoffPeriodic, not {request.method}."
            )
        molecule = match_topology(request.topology, self.geometry)
        interactions = self.potential(molecule.graph)
        side = box_side(request.topology) if request.method is app.CutoffPeriodic else None
        if side is not None:
            check_box(side, molecule.graph, molecule.positions, interactions.values())
        for group, name in enumerate(self.own_terms):
            add_term(system, name, group, interactions[name], periodic=side is not None)
        springs = geometry_springs(molecule, self.file.dynamics / "Restraints")
        flexible = constrain(system, request.constrained, molecule, springs)
        add_named(
            system, GEOMETRY, len(self.terms), spring_forces(springs if request.flexible_constraints else flexible)
        )

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        """In torsion space, for one chain."""
        from .minimization import Minimizer  # Numba loads only when it is needed

        tree = self.tree(molecule.sequence)
        search = Minimizer(self.potential(BondGraph(tree.topology)), tree)

        def minimize(peptide: Peptide) -> Peptide:
            torsions = search.minimize(own_torsions(peptide, tree))
            laid = superposed(tree.positions(torsions), coordinates(peptide))
            return Peptide(peptide.sequence, tree.topology, unit.Quantity(laid, unit.nanometer), torsions=torsions)

        return minimize

    def refined(self, tree: TorsionTree, pose: Pose) -> Pose:
        """Eq. 6 of Favrin et al.: the minimum with the atoms tethered, and without the collapse energy."""
        from .minimization import Minimizer, Tether  # Numba loads only when it is needed

        section, interactions = self.file.sampling / "Refinement", self.potential(BondGraph(tree.topology))
        kept = {name: term for name, term in interactions.items() if name not in section.words("without")}
        tether = Tether(pose.positions, section.energy("kappa") / ANGSTROM**2)
        torsions = Minimizer(kept, tree).minimize(pose.torsions, tether)
        return Pose(torsions, superposed(tree.positions(torsions), pose.positions))

    def from_frame(self, molecule: Peptide, frame: np.ndarray) -> Peptide:
        tree = self.tree(molecule.sequence)
        torsions = measure_torsions(tree, frame, torsion_values(tree, "extended"))
        positions = unit.Quantity(np.array(frame, float), unit.nanometer)
        return Peptide(molecule.sequence, molecule.topology, positions, torsions=torsions)

    def clashes(self, tree: TorsionTree) -> Clashes | None:
        terms = self.potential(BondGraph(tree.topology)).values()
        return next((Clashes(term) for term in terms if isinstance(term, Repulsion)), None)

    def moves(self, local: bool = False) -> MoveSet:
        """The Monte Carlo moves for equilibrium, or the `local` ones that mimic dynamics."""
        return MoveSet.read(self.file.sampling / "Kinetics" if local else self.file.sampling)
