"""Kolinski, Ilkowski and Skolnick (1999): one bead for each side chain, on a lattice, with statistical potentials."""

import hashlib
import logging
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn, Self
from xml.etree import ElementTree

import numpy as np
import openmm
from openmm import app, unit

from ...core.errors import InputError
from ...core.resources import forcefield_directory
from ...engines.openmm.forces import add_named
from ...engines.openmm.forces.lattice import lattice_forces
from ...molecule.conformation import Conformation
from ...molecule.lattice.atoms import atom_points, bead_atoms, bead_topology, centred
from ...molecule.lattice.projection import project, random_chain
from ...molecule.peptide import Peptide, coordinates
from ...molecule.sequence import CAPS, Bonds, Sequence, parse_sequence
from ...molecule.structure import Structure
from ...molecule.structure.alignment import align_residues
from ...molecule.structure.notices import report_features
from ...molecule.structure.residues import Residue
from ...molecule.text import read_text
from ...terms.lattice import TERMS, Potential
from ..base import Model
from ..definition import SystemRequest
from ..reading import modelled_sequence
from ..restraints import GivenRestraints
from .checks import chain_names, check_residue, checked_secondary, topology_names
from .parameters import cutoffs, empty_tables, read_lattice, read_potential, residue_values
from .reading import read_beads

logger = logging.getLogger(__name__)

_UNBIASED, _BUILT_IN, _STRAND_SPECIFIC = "none", "built-in", "strand-specific"
# Apart from the geometry file, whose digest is in every run that was made without them.
_STRAND_TABLES = "lattice-strand-tables.xml"


class Kolinski1999(Model):
    name = "kolinski1999"
    terms = TERMS
    family = "lattice"

    def __init__(self, /, **options: Any) -> None:
        if isinstance(options.get("tables"), os.PathLike):
            options["tables"] = os.fspath(options["tables"])
        super().__init__(**{name: value for name, value in options.items() if value is not None})
        self.lattice = read_lattice(self.file.parameters)
        given = str(self.options["secondary"])
        self._secondary = "" if given.lower() in (_UNBIASED, "") else checked_secondary(given)
        self.options["secondary"] = self._secondary or _UNBIASED
        choice, sections, label = str(self.options["tables"]), list(self.file.geometry), "the model's own tables"
        if choice == _STRAND_SPECIFIC:
            sections += _sections(Path(forcefield_directory(), "geometry", _STRAND_TABLES))
        elif choice != _BUILT_IN:
            sections, label = _sections(choice), choice
            self.options["tables"] = str(Path(choice).resolve())
        self.tables = empty_tables(self.file.parameters).filled(sections, label)

    @property
    def digest(self) -> str:
        """It covers tables from outside the geometry file too, so that a run cannot go on with other numbers."""
        if self.options["tables"] == _BUILT_IN:
            return self.file.digest
        numbers = np.concatenate([row for _, _, row in self.tables.rows()])
        return hashlib.sha256(self.file.digest.encode() + numbers.astype("<f8").tobytes()).hexdigest()

    def with_restraints(self, restraints: GivenRestraints) -> Self:
        model = super().with_restraints(restraints)
        if model.restraints:
            raise InputError(f"{self.name} lives on a lattice, and takes no restraints. Choose any other model.")
        return model

    def conformation(self, sequence: Sequence, torsions: Conformation, seed: Any, box: Any) -> Peptide:
        """Build a chain on the lattice. `torsions` is "extended", "helix" or "random" (drawn with `seed`)."""
        self.refuse_box(box)
        names = chain_names(sequence)
        screws = {screw.text("name"): screw for screw in self.file.sampling.all("Conformation")}
        if not isinstance(torsions, str) or torsions not in (*screws, "random"):
            raise InputError(f"{self.name} has no torsions to set. Use {', '.join(screws)} or random, or a structure.")
        if torsions == "random":
            return self._peptide(names, centred(random_chain(self.lattice, len(names), np.random.default_rng(seed))))
        screw, steps = screws[torsions], np.arange(len(names) + 2)
        radius, angles = screw.length("radius"), np.radians(screw.number("turn")) * steps
        targets = np.column_stack([screw.length("rise") * steps, radius * np.cos(angles), radius * np.sin(angles)])
        return self._peptide(names, centred(project(self.lattice, targets / self.lattice.spacing)))

    def from_structure(self, structure: Structure, bonds: Bonds, fit: bool, relax: bool, refine: bool) -> Peptide:
        """Project a structure onto a lattice along its own axes. The `rmsd` is that of the side chains' centres.

        A conformation that the model wrote is kept exactly, and turned back onto the axes if it was rotated. The result
        never has clashes, so `fit` and `relax` change nothing.
        """
        if refine:
            self._refuse_minimum()
        found = [[residue for residue in chain if residue.name not in CAPS] for chain in structure.chains]
        sequence = modelled_sequence(self, Structure(found, structure.label), bonds)
        names = chain_names(sequence)
        report_features(found, sequence, structure.label)
        for cap in (residue for residue in structure.chains[0] if residue.name in CAPS):
            logger.warning("%s has no caps, so %s of %s is dropped.", self.name, cap, structure.label)
        return self._projected(names, found[0], structure.label)

    def match_native(self, structure: Structure, molecule: Peptide, label: str) -> tuple[np.ndarray, np.ndarray]:
        """The beads and alpha carbons of the structure's projection."""
        sequence = parse_sequence(molecule.sequence)
        found = [residue for residue in align_residues(structure.chains, sequence, label) if residue]
        positions = coordinates(self._projected(sequence.chains[0], found, label))
        return np.arange(1, len(positions) - 1), positions[1:-1]

    def contact_cutoffs(self, sequence: str) -> np.ndarray:
        names = chain_names(parse_sequence(sequence))
        # Halfway between two lattice distances: Table 2 lies so close to some that a file's rounding would cross them.
        squares = (cutoffs(self.file.parameters, "contact", names, names) / self.lattice.spacing) ** 2
        return self.lattice.spacing * np.sqrt(np.ceil(squares) - 0.5)

    def potential(self, topology: app.Topology) -> Potential:
        names = topology_names(topology)
        self._check_length(names)
        strand_rule = self.options["strand_bonds"] == "distant"
        return read_potential(self.file.parameters, self.tables, names, self._secondary, strand_rule)

    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        request.refuse_box(self.name)
        if request.constrained:
            raise InputError(f"The bonds of {self.name} vary in length, and it has no dynamics. Leave out constraints.")
        forces = lattice_forces(self.potential(request.topology), bead_atoms(request.topology))
        for group, name in enumerate(self.terms):
            add_named(system, name, group, forces[name])

    def check_residue(self, residue: app.Residue) -> None:
        check_residue(residue)

    def require_dynamics(self) -> NoReturn:
        raise InputError(
            f"{self.name} lives on a lattice: its energy is a step function with no forces, and it has no torsions. "
            "Its OpenMM System is for scoring only. Sample it with the compiled engine, which is the default of `fold`."
        )

    def integrator(self, name: str, topology: app.Topology, temperature: float, seed: int) -> NoReturn:
        self.require_dynamics()

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        self._refuse_minimum()

    def _refuse_minimum(self) -> NoReturn:
        raise InputError(
            f"{self.name} lives on a lattice, so it has no gradient to minimise along. To find low energies, use "
            "`fold` with the sampler 'annealing'."
        )

    def _check_length(self, names: tuple[str, ...]) -> None:
        if self._secondary and len(self._secondary) != len(names):
            raise InputError(
                f"The secondary structure {self._secondary} has {len(self._secondary)} letters, but the sequence has "
                f"{len(names)} residues. Give one letter for each."
            )

    def _projected(self, names: tuple[str, ...], residues: list[Residue], label: str) -> Peptide:
        return self._peptide(names, *read_beads(self.file.parameters, residues, label))

    def _peptide(
        self, names: tuple[str, ...], beads: np.ndarray, origin: Any = 0, rmsd: float | None = None
    ) -> Peptide:
        self._check_length(names)
        points = atom_points(beads, residue_values(self.file.parameters / "AlphaCarbon", names))
        positions = unit.Quantity(origin + self.lattice.spacing * points, unit.nanometer)
        return Peptide(str(Sequence((names,))), bead_topology(names), positions, rmsd)


def _sections(path: str | Path) -> list[ElementTree.Element]:
    if not os.path.isfile(path):  # noqa: PTH113 (this never raises)
        raise InputError(f"There is no file of tables {path}. Give one, or {_STRAND_SPECIFIC} or {_BUILT_IN}.")
    try:
        return list(ElementTree.fromstring(read_text(path).lstrip()))
    except ElementTree.ParseError as error:
        raise InputError(f"{path} is not XML ({error}). Give a file from derive_lattice_tables.py.") from None
