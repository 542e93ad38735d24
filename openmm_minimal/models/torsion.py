"""The models whose bond lengths and angles are fixed, so that torsions alone decide a conformation."""

import logging
import math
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
from ..molecule.box import box_side, has_cube, molecule_atoms, scatter_chains
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.dihedrals import measure_torsions
from ..molecule.fitting import Clashes, Pose
from ..molecule.fitting.loops import close_loops
from ..molecule.peptide import Peptide, coordinates, full_sequence, own_torsions
from ..molecule.sequence import Sequence, with_bonds
from ..molecule.superposition import superposed
from ..molecule.topology import disulfide_bonds, sulfur_bonds, topology_sequence, with_bonds_of
from ..molecule.tree import TorsionTree
from ..terms.disulfides import DISULFIDE
from ..terms.interactions import Interaction
from ..terms.repulsion import Repulsion
from .base import GEOMETRY, Model
from .definition import RESTRAINT, SystemRequest
from .matching import match_topology
from .moves import MoveSet
from .nonstandard import load_nonstandard
from .periodic import check_box
from .springs import constrain, geometry_springs

logger = logging.getLogger(__name__)


class TorsionModel(Model):
    """In dynamics, the restraints of the term `geometry` stand in for the rigid bonds and angles."""

    family = "torsion"
    several_chains = True

    def conformation(self, sequence: Sequence, torsions: Conformation, seed: Any, box: Any) -> Peptide:
        """`box` is the side of a periodic cube, in which the molecules get random places by `seed`."""
        side = None if box is None else positive(box, unit.nanometer, "side of the box")
        tree, random = self.tree(sequence), np.random.default_rng(seed)
        values = torsion_values(tree, torsions, random)
        pose = (
            self._closed(tree, values, torsions, random) if tree.closing_bonds else Pose(values, tree.positions(values))
        )
        positions = pose.positions
        if side is not None:
            graph = BondGraph(tree.topology)
            check_box(side, graph, positions, self.potential(graph).values())
            tree.topology.setUnitCellDimensions([side] * 3)
            positions = scatter_chains(positions, molecule_atoms(tree.topology), side, random)
        return Peptide(str(sequence), tree.topology, unit.Quantity(positions, unit.nanometer), torsions=pose.torsions)

    def _closed(self, tree: TorsionTree, values: np.ndarray, given: Conformation, random: np.random.Generator) -> Pose:
        """A named conformation is the same every time."""
        named = isinstance(given, str) and given in (*tree.geometry.conformations, "random")
        closure, clashes = self.closure(tree), self.clashes(tree)
        assert closure is not None and clashes is not None
        pose = close_loops(
            closure, values, clashes, random if named and given == "random" else np.random.default_rng(0)
        )
        change = np.degrees(np.abs(np.angle(np.exp(1j * (pose.torsions - values)))).max())
        if not named and change > 1:
            logger.warning("The given torsions leave a loop open. Closing it changed them by up to %.0f°.", change)
        return pose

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
        """Those, in the order of `terms`, with any restraints and then any disulfides."""
        with self.faults_of_file_explained():
            own = self.interactions(graph)
        if sorted(own) != sorted(self.own_terms) or {RESTRAINT, GEOMETRY, "energy"} & set(own):
            raise InputError(
                f"{type(self).__name__} lists the terms {', '.join(self.own_terms)}, and its interactions are "
                f"{', '.join(own)}. Give both the same names, and none {RESTRAINT}, {GEOMETRY} or energy."
            )
        restraints = {RESTRAINT: self.restraint_term(graph.topology, periodic)} if self.restraints else {}
        disulfides = load_nonstandard().disulfides(graph) if self.nonstandard else None
        return (
            {name: own[name] for name in self.own_terms} | restraints | ({DISULFIDE: disulfides} if disulfides else {})
        )

    def functional_forms(self, sequence: str | Sequence) -> dict[str, Interaction]:
        return self.potential(BondGraph(self.tree(sequence).topology))

    @property
    def system_terms(self) -> tuple[str, ...]:
        return (*self.terms, GEOMETRY)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        if request.method not in (app.NoCutoff, app.CutoffNonPeriodic, app.CutoffPeriodic):
            raise InputError(
                f"{self.name} has no long-range terms. Use nonbondedMethod=CutoffPeriodic, not {request.method}."
            )
        topology, sequence, modelled = request.topology, None, []
        if self.nonstandard:
            sequence = with_bonds(with_bonds_of(topology_sequence(topology), topology), cis=request.cis)
            modelled = [] if request.linear else disulfide_bonds(topology)
        molecule = match_topology(topology, self.geometry, sequence)
        ignored = [(one.index, other.index) for one, other in sulfur_bonds(topology) if (one, other) not in modelled]
        side = box_side(topology) if request.method is app.CutoffPeriodic else None
        interactions = self.potential(BondGraph(topology, without=ignored))
        if side is not None:
            check_box(side, molecule.graph, molecule.positions, interactions.values())
        for group, name in enumerate(self.own_terms):
            add_term(system, name, group, interactions[name], periodic=side is not None)
        if modelled:
            add_term(system, DISULFIDE, len(self.system_terms), interactions[DISULFIDE])
        springs = geometry_springs(molecule, self.file.dynamics / "Restraints")
        flexible = constrain(system, request.constrained, molecule, springs)
        add_named(
            system, GEOMETRY, len(self.terms), spring_forces(springs if request.flexible_constraints else flexible)
        )

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        """In torsion space, for one chain."""
        from .minimization import Minimizer  # Numba loads only when it is needed

        tree = self.tree(full_sequence(molecule))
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
        tree = self.tree(full_sequence(molecule))
        torsions = measure_torsions(tree, frame, torsion_values(tree, "extended"))
        positions = unit.Quantity(np.array(frame, float), unit.nanometer)
        return Peptide(molecule.sequence, molecule.topology, positions, torsions=torsions)

    def clashes(self, tree: TorsionTree) -> Clashes | None:
        terms = self.potential(BondGraph(tree.topology)).values()
        return next((Clashes(term) for term in terms if isinstance(term, Repulsion)), None)

    def moves(self, local: bool = False) -> MoveSet:
        """The Monte Carlo moves for equilibrium, or the `local` ones that mimic dynamics."""
        moves = MoveSet.read(self.file.sampling / "Kinetics" if local else self.file.sampling)
        loops, kind = load_nonstandard().sampling, "kinetics" if local else "equilibrium"
        widths = tuple(map(math.radians, (loops / "Concerted").numbers(kind)))
        return replace(moves, concerted=widths, flips=(loops / "Flips").number(kind))
