"""Van Giessen and Straub (2006): four sites for each residue, density-dependent forces, and Langevin dynamics."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
import openmm
from openmm import app

from ...engines.openmm.forces import add_named
from ...engines.openmm.forces.four_sites import four_site_forces
from ...engines.openmm.integrators import StokesIntegrator
from ...engines.openmm.integrators.schemes import Bath
from ...molecule.geometry import Geometry
from ...molecule.peptide import Peptide
from ...molecule.sequence import Sequence, as_sequence, parse_sequence
from ...molecule.structure import Structure, match_native
from ...molecule.tree import TorsionTree
from ...terms.four_sites import TERMS, FourSiteTerms
from ..base import Model, Recording
from ..definition import SystemRequest
from ..matching import match_topology
from .alphabet import translated, warn_of_plain_backbone
from .rebuilding import Rebuilder, recorded_geometry
from .solvent import site_masses, stokes_bath
from .terms import four_site_terms


class Vangiessen2006(Model):
    name = "vangiessen2006"
    terms = TERMS
    family = "dynamics"

    def tree(self, sequence: str | Sequence) -> TorsionTree:
        parsed = as_sequence(sequence)
        if self.options["alphabet"] == "PH":
            parsed = translated(parsed, self.file.parameters / "Alphabet")
        warn_of_plain_backbone(parsed.chains)
        return super().tree(parsed)

    def site_terms(self, topology: app.Topology) -> FourSiteTerms:
        """The arrays that both engines read."""
        # A copy of the released file does not declare this option.
        selective = self.options.get("hydrophobic_neighbours") == "hydrophobic"
        return four_site_terms(self.file.parameters, match_topology(topology, self.geometry), selective)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        """Every bond is fixed, whatever constraints were asked for."""
        request.refuse_box(self.name)
        molecule = match_topology(request.topology, self.geometry)
        for index, mass in enumerate(site_masses(self.file, request.topology).tolist()):
            system.setParticleMass(index, mass)
        for bond in molecule.graph.bonds:
            system.addConstraint(*bond, math.dist(*molecule.positions[list(bond)]))
        for group, force in enumerate(four_site_forces(self.site_terms(request.topology))):
            add_named(system, self.terms[group], group, [force])

    def bath(self, topology: app.Topology, scheme: str, viscosity: Any = None, step: Any = None) -> Bath:
        """Masses, frictions and the coefficients of a step. What is not given comes from the options."""
        return stokes_bath(self.file, self.options, topology, scheme, viscosity, step)

    def integrator(self, name: str, topology: app.Topology, temperature: float, seed: int) -> Any:
        if name == "mc":  # it leaves the bond angles as they are, so no <Run> offers it
            return super().integrator(name, topology, temperature, seed)
        viscosity = self.options["fold_viscosity"]
        return StokesIntegrator(self, topology, temperature, scheme=name, viscosity=viscosity, seed=seed)

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        if molecule.topology.getNumChains() > 1:
            return super().minimizer(molecule)
        from .minimization import Minimizer  # Numba loads only when it is needed

        return Minimizer(
            self.site_terms(molecule.topology), self.restraint_term(molecule.topology), self.build(molecule.sequence)
        )

    def reference(self, sequence: str) -> Peptide:
        """The helix of the paper's angles is compressed, so the reference is the minimum next to it."""
        return self.with_restraints([]).minimize(self.build(sequence, "helix"))

    def recording(self, molecule: Peptide) -> Recording:
        rebuilder = Rebuilder(self._recorded_tree(molecule))
        return Recording(rebuilder.topology, rebuilder.expand)

    def from_frame(self, molecule: Peptide, frame: np.ndarray) -> Peptide:
        return super().from_frame(molecule, np.asarray(frame)[Rebuilder(self._recorded_tree(molecule)).sites])

    def match_native(self, structure: Structure, molecule: Peptide, label: str) -> tuple[np.ndarray, np.ndarray]:
        return match_native(structure, self._recorded_tree(molecule), label)

    @cached_property
    def _recorded_geometry(self) -> Geometry:
        return recorded_geometry(self.file.geometry)

    def _recorded_tree(self, molecule: Peptide) -> TorsionTree:
        return TorsionTree(parse_sequence(molecule.sequence), self._recorded_geometry)
