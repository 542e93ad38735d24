"""Checks what users hand to an observable."""

from contextlib import suppress
from typing import Any, TypeAlias, TypeVar

import mdtraj
import numpy as np
from openmm import unit

from ..analysis.observables.contacts import SideChains
from ..analysis.observables.residues import amino_acids, atom_indices, heavy_atoms, several_chains, shared_atoms
from ..core.errors import InputError
from ..core.units import bare
from ..molecule.peptide import Peptide
from ..storage import Native

Reference: TypeAlias = Native | mdtraj.Trajectory | Peptide
T = TypeVar("T")


def peptide_topology(frames: mdtraj.Trajectory) -> mdtraj.Topology:
    if not isinstance(frames, mdtraj.Trajectory) or frames.topology is None:
        raise InputError(
            f"An observable needs an MDTraj trajectory with a topology, not this {type(frames).__name__}. "
            "Take one from run.trajectory() or peptide.to_mdtraj(), or pass the observable itself to run.average."
        )
    for residue in amino_acids(frames.topology):
        if "CA" not in atom_indices(residue):
            raise InputError(
                f"The residue {residue} has no CA atom. Keep only the peptide, with "
                "frames.atom_slice(frames.topology.select('protein'))."
            )
    return frames.topology


def defined(values: T | None, name: str, needs: str) -> T:
    if values is None:
        raise InputError(f"{name} is undefined for these frames: it needs {needs}.")
    return values


def side_chain_rule(topology: mdtraj.Topology, cutoff: Any) -> SideChains:
    if cutoff is None:
        return SideChains(topology)
    count = len(amino_acids(topology))
    with suppress(TypeError, ValueError):
        cutoffs = np.broadcast_to(np.asarray(bare(cutoff, unit.nanometer), float), (count, count))
        if (cutoffs >= 0).all() and cutoffs.any():
            return SideChains(topology, cutoffs)
    raise InputError(f"The cutoff must be a positive distance in nm, or a table of {count} by {count} of them.")


def matched_reference(frames: mdtraj.Trajectory, reference: Reference) -> Native:
    """The heavy atoms that the reference shares with the frames, matched by residue and name."""
    topology = peptide_topology(frames)
    if several_chains(topology):
        raise InputError(
            "A reference is compared with one chain, and these frames have several. "
            "Choose one with frames.atom_slice(frames.topology.select('chainid 0'))."
        )
    if isinstance(reference, Native):
        if reference.atoms.max() >= topology.n_atoms:
            raise InputError("This native structure belongs to other atoms. Use the whole frames of its own run.")
        return reference
    structure = reference.to_mdtraj() if isinstance(reference, Peptide) else reference
    if not isinstance(structure, mdtraj.Trajectory):
        lack = " run.native is None unless the run was given a native structure." if reference is None else ""
        raise InputError(
            f"The reference must be run.native, a Trajectory or a Peptide, not {type(reference).__name__}.{lack}"
        )
    ours, theirs = amino_acids(topology), amino_acids(peptide_topology(structure))
    sequences = ["".join(residue.code or "X" for residue in residues) for residues in (ours, theirs)]
    if sequences[0] != sequences[1]:
        raise InputError(
            f"The reference has the sequence {sequences[1]}, and the frames {sequences[0]}. Select the same residues."
        )
    if [residue.name for residue in topology.residues] == [residue.name for residue in structure.topology.residues]:
        ours, theirs = list(topology.residues), list(structure.topology.residues)  # with their caps
    atoms, own = shared_atoms(ours, theirs)
    heavy = np.isin(atoms, heavy_atoms(topology))
    return Native(atoms[heavy], structure.xyz[0, own[heavy]])
