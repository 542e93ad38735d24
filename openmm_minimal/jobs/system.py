"""The molecule of a run: its chains, its box, and the structures given with it."""

import logging
import math
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import mdtraj
from openmm import unit

from ..core.errors import InputError
from ..core.limits import LARGEST_BOX, MOST_RESIDUES
from ..core.units import positive
from ..models import Model
from ..models.restraints import announce_restraints
from ..molecule.conformation import Conformation
from ..molecule.peptide import Peptide, full_sequence
from ..molecule.sequence import NO_BONDS, Bonds, Sequence
from ..molecule.structure import load_structure
from ..sampling.settings import parse_count
from ..storage import Native
from ..storage.experiment import Experiment
from .inputs import Source, read_input

logger = logging.getLogger(__name__)

_DEFAULT_CONCENTRATION = 10.0
_SPAN_PER_RESIDUE, _MARGIN = 0.38, 2.0  # nm
_PER_NM3 = 6.02214076e-4  # molecules, at 1 mM


@dataclass(frozen=True)
class MolecularSystem:
    """`molecule` is the extended conformation. `peptide` is there if the input had coordinates."""

    model: Model
    molecule: Peptide
    box: float | None
    title: str | None = None
    peptide: Peptide | None = None
    native: Native | None = None
    native_source: str | None = None
    experiment: Experiment | None = None

    def recorded_topology(self) -> mdtraj.Topology:
        return mdtraj.Topology.from_openmm(self.model.recording(self.molecule).topology)

    def conformation(self, torsions: Conformation, seed: Any) -> Peptide:
        return self.model.build(full_sequence(self.molecule), torsions, seed, self.box)


@dataclass(frozen=True)
class Solution:
    """How many copies of the input there are, and the side of their box in nm or their concentration in mM."""

    copies: int
    box: float | None
    concentration: float | None

    @classmethod
    def checked(cls, copies: Any = None, box: Any = None, concentration: Any = None) -> "Solution":
        if box is not None and concentration is not None:
            raise InputError("Give the box by its side or by the concentration, not both.")
        return cls(
            1 if copies is None else parse_count(copies, "number of copies", most=MOST_RESIDUES),
            None if box is None else positive(box, unit.nanometer, "side of the box"),
            None if concentration is None else positive(concentration, unit.millimolar, "concentration"),
        )

    def side(self, sequence: Sequence) -> float | None:
        """One chain has no box unless it is asked for. The default box grows if a molecule could span it."""
        chains = len(sequence.chains)
        if chains == 1 and self.box is None and self.concentration is None:
            return None
        side = self.box or math.cbrt(chains / _PER_NM3 / (self.concentration or _DEFAULT_CONCENTRATION))
        if self.box is None and self.concentration is None:
            side = max(side, _SPAN_PER_RESIDUE * _longest_molecule(sequence) + _MARGIN)
        if side > LARGEST_BOX:
            raise InputError(
                f"The box would be {side:.4g} nm wide, and the limit is {LARGEST_BOX:g} nm. Use a smaller one."
            )
        logger.info("The box is %.2f nm wide: %.3g mM of chains.", side, chains / _PER_NM3 / side**3)
        return side


def _longest_molecule(sequence: Sequence) -> int:
    """In residues. Chains that disulfides join count together."""
    molecules = [{chain} for chain in range(len(sequence.chains))]
    for one, other in sequence.disulfides:
        joined = molecules[one.chain] | molecules[other.chain]
        molecules = [joined if chain in joined else own for chain, own in enumerate(molecules)]
    return max(sum(len(sequence.chains[chain]) for chain in molecule) for molecule in molecules)


def read_system(
    model: Model,
    source: Source,
    native: str | os.PathLike[str] | None,
    solution: Solution,
    bonds: Bonds = NO_BONDS,
    **selection: Any,
) -> MolecularSystem:
    """The selection (`residues`, `chains`, `frame`) applies to whichever of the two are structures."""
    sequence, peptide = read_input(model, source, bonds, relax=True, **selection)
    if native is None and peptide is None and any(value is not None for value in selection.values()):
        raise InputError("Residues, chains and frames are selected from a structure. Give one as input or native.")
    if solution.copies > 1:
        sequence, peptide = sequence.copies(solution.copies), None
    chains = len(sequence.chains)
    if not model.several_chains and (chains > 1 or solution.box or solution.concentration):
        given = f"this input has {chains}" if chains > 1 else "has no box"
        raise InputError(f"{model.name} takes one chain, and {given}. `openmm-minimal models` says which take several.")
    box = solution.side(sequence)
    system = MolecularSystem(model, model.build(sequence, seed=0, box=box), box, sequence.title, peptide)
    announce_restraints(model.restraints, system.molecule.topology)
    if native is None:
        return system
    reference = Native(*model.match_native(load_structure(native, **selection), system.molecule, str(native)))
    name = Path(native).name if isinstance(native, str | os.PathLike) else type(native).__name__
    parts = (name, selection["chains"], selection["residues"])
    return replace(system, native=reference, native_source=" ".join(str(part) for part in parts if part))
