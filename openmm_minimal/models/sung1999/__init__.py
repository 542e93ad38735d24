"""Sung (1999): AMBER's united atoms, with energies that are counted from an average solvent."""

from functools import cached_property
from typing import Any

import openmm
from openmm import app

from ...core.errors import InputError
from ...engines.openmm.forces import add_named
from ...engines.openmm.forces.solvent_referenced import pair_forces
from ...engines.openmm.forces.springs import spring_forces
from ...molecule.bonds import BondGraph
from ...molecule.conformation import Conformation
from ...molecule.fitting import Clashes
from ...molecule.peptide import Peptide
from ...molecule.sequence import Sequence
from ...molecule.tree import TorsionTree
from ...terms.solvent_referenced import SolventReferenced
from ...terms.springs import Springs
from ..base import Model
from ..definition import SystemRequest
from ..matching import match_topology
from ..springs import constrain
from .atom_types import AtomTypes
from .bonded import BondedParameters
from .hairpin import hairpin_torsions
from .pairs import Overlaps, pair_terms


class Sung1999(Model):
    """Bonds and angles are flexible, so a System needs no restraints. `build` also knows the conformation "hairpin"."""

    name = "sung1999"
    terms = ("excluded_volume", "coulomb", "solvation", "bond", "angle", "torsion")
    family = "rigid_elements"

    def conformation(self, sequence: Sequence, torsions: Conformation, seed: Any, box: Any) -> Peptide:
        if isinstance(torsions, str) and torsions == "hairpin":
            torsions = hairpin_torsions(self.tree(sequence), self.file.sampling / "Hairpin")
        return super().conformation(sequence, torsions, seed, box)

    def interactions(self, graph: BondGraph) -> tuple[SolventReferenced, Springs]:
        """The arrays of the first three terms for one molecule, and those of the last three."""
        atoms = AtomTypes(graph, self.file.parameters)
        return pair_terms(graph, atoms, self.file.parameters, self.options), self._bonded.springs(graph, atoms)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        if request.method is not app.NoCutoff:
            raise InputError(
                f"{self.name} has no box and no cut-off. Use nonbondedMethod=NoCutoff, not {request.method}."
            )
        molecule = match_topology(request.topology, self.geometry)
        pairs, springs = self.interactions(molecule.graph)
        flexible = constrain(system, request.constrained, molecule, springs)
        bonded = spring_forces(springs if request.flexible_constraints else flexible)
        for group, forces in enumerate([*pair_forces(pairs), *([force] for force in bonded)]):
            add_named(system, self.terms[group], group, forces)

    def clashes(self, tree: TorsionTree) -> Clashes:
        return Overlaps(self.interactions(BondGraph(tree.topology))[0])

    @cached_property
    def _bonded(self) -> BondedParameters:
        return BondedParameters(self.file.parameters / "Amber")
