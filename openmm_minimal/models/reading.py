"""A structure as a peptide of one model: its atoms, and its rigid geometry fitted to the coordinates."""

import logging
import math
from dataclasses import replace

import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.units import ANGSTROM
from ..molecule.fitting import backbone_atoms, fit_tree
from ..molecule.fitting.closure import UnclosableRing, with_closed_rings
from ..molecule.overlaps import closest_overlap
from ..molecule.peptide import Peptide, coordinates
from ..molecule.sequence import CAPS, Bonds, Sequence
from ..molecule.structure import Structure
from ..molecule.structure.alignment import align_residues
from ..molecule.structure.chemistry import standard_bonds
from ..molecule.structure.residues import Residue, listing
from ..molecule.structure.targets import heavy_atoms, target_positions
from ..molecule.tree import TorsionTree
from .definition import ModelDefinition

logger = logging.getLogger(__name__)

# Twice the backbone RMSD, in nm, that sound structures stay below.
_POOR_FIT = 0.1


def read_peptide(
    model: ModelDefinition, structure: Structure, bonds: Bonds, fit: bool, relax: bool, refine: bool
) -> Peptide:
    """`Model.read` describes the switches."""
    kept = [
        [r for r in chain if r.name not in CAPS or _has_cap(model, r, structure.label)] for chain in structure.chains
    ]
    structure = Structure(kept, structure.label)
    tree = model.tree(modelled_sequence(model, structure, bonds))
    found = align_residues(structure.chains, tree.sequence, structure.label)
    if not bonds.are_given and tree.sequence != structure.sequence:
        logger.info("To read it as open chains with trans bonds, by its residues' names alone, give --linear.")
    _report_reduction(model, tree, found, structure.label)
    peptide = _place_atoms(model, structure, tree, found, fit, relax, refine)
    if not fit:
        _warn_of_clash(model, tree, peptide, found, structure.label, relax or refine)
    return peptide


def modelled_sequence(model: ModelDefinition, structure: Structure, bonds: Bonds) -> Sequence:
    """With all of the structure's features that the model can take, unless the user says otherwise."""
    if bonds.linear or not model.nonstandard:
        return model.checked(bonds.applied(structure.sequence))
    found = structure.full_sequence
    # Two neighbours can bond only across a twisted peptide unit.
    possible = [(a, b) for a, b in found.disulfides if b != (a.chain, a.position + 1) or b in found.cis]
    sequence = bonds.applied(replace(found, disulfides=tuple(possible)))
    try:
        if sequence.rings:
            with_closed_rings(tree := model.tree(sequence), np.zeros(len(tree.torsions)))
    except UnclosableRing as error:
        logger.warning("%s", error)
        return replace(sequence, rings=(), cis=tuple(place for place in sequence.cis if sequence.offset(place)))
    return sequence


def _place_atoms(
    model: ModelDefinition,
    structure: Structure,
    tree: TorsionTree,
    found: list[Residue | None],
    fit: bool,
    relax: bool,
    refine: bool,
) -> Peptide:
    targets = target_positions(tree, found)
    missing = np.isnan(targets[:, 0])
    if not (fit or relax or refine):
        if not missing.any():
            return Peptide(str(tree.sequence), tree.topology, unit.Quantity(targets, unit.nanometer), rmsd=0.0)
        logger.warning(
            "%s lacks %d of the model's %d atoms, so its coordinates cannot be used as they are. "
            "Building the rest and fitting the model's geometry.",
            structure.label, missing.sum(), tree.n_atoms,
        )  # fmt: skip
    _check_backbone(structure)
    _report_rebuilt(tree, found, missing, structure.label)

    pose = fit_tree(tree, targets, model.clashes(tree), relax, model.closure(tree))
    if refine:
        pose = model.refined(tree, pose)
    rmsd = math.sqrt(np.square(pose.positions - targets)[backbone_atoms(tree) & ~missing].sum(axis=1).mean())
    done = "Fitted and refined" if refine else "Fitted and relaxed" if relax else "Fitted"
    logger.info(
        "%s the geometry of %s to %s: backbone RMSD %.2f Å.", done, model.name, structure.label, rmsd / ANGSTROM
    )
    if rmsd > _POOR_FIT:
        logger.warning("The model's geometry fits %s poorly. Check its bond lengths and chirality.", structure.label)
    return Peptide(
        str(tree.sequence), tree.topology, unit.Quantity(pose.positions, unit.nanometer), rmsd, pose.torsions
    )


def _has_cap(model: ModelDefinition, cap: Residue, label: str) -> bool:
    try:
        model.geometry.template(cap.name)
    except InputError:
        logger.warning("%s has no %s cap, so %s of %s is dropped.", model.name, cap.name, cap, label)
        return False
    return True


def _report_reduction(model: ModelDefinition, tree: TorsionTree, found: list[Residue | None], label: str) -> None:
    standard = [r.heavy.keys() & standard_bonds(r.name).keys() if r else set() for r in found]
    pairs = zip(standard, tree.templates, strict=True)
    if count := sum(len(names - template.sites.keys() - {"OXT"}) for names, template in pairs):
        logger.info("%s is a reduced model, and has no sites for %d heavy atoms of %s.", model.name, count, label)


def _check_backbone(structure: Structure) -> None:
    for chain in structure.chains:
        amino_acids = [residue for residue in chain if residue.name not in CAPS]
        bare = [residue for residue in amino_acids if not {"N", "CA", "C"} <= set(residue.heavy)]
        if 2 * len(bare) > len(amino_acids):
            raise InputError(
                f"{structure.label} has too little backbone to fit: N, CA or C is missing from "
                f"{listing(list(map(str, bare)))}. Give a structure with a full backbone."
            )


def _report_rebuilt(tree: TorsionTree, found: list[Residue | None], missing: np.ndarray, label: str) -> None:
    """Hydrogens and the last oxygen are absent from most files. Other atoms deserve a warning."""
    notable = missing & heavy_atoms(tree)
    places = []
    for own, residue in zip(tree.topology.residues(), found, strict=True):
        if names := [atom.name for atom in own.atoms() if notable[atom.index] and atom.name != "OXT"]:
            places.append(f"{residue} ({' '.join(names)})")
    if places:
        logger.warning("Rebuilt heavy atoms that %s lacks: %s.", label, listing(places))
    if count := (missing & ~notable).sum():
        logger.info("Added %d hydrogens that %s lacks.", count, label)


def _warn_of_clash(
    model: ModelDefinition, tree: TorsionTree, peptide: Peptide, found: list[Residue | None], label: str, relaxed: bool
) -> None:
    """Atoms are named by the structure's own chains and numbers."""
    overlap = closest_overlap(tree.topology, coordinates(peptide))
    if overlap is None:
        return
    one, other = (f"{atom.name} of {found[atom.residue.index]}" for atom in (overlap.one, overlap.other))
    if model.clashes(tree) is None:
        remedy = f"Move them apart in the file: --relax does not part atoms in {model.name}."
    else:
        remedy = "Relaxing left them so: move them apart in the file." if relaxed else "Add --relax to part them."
    logger.warning(
        "Atoms of %s overlap, which inflates its energy. The worst clash is between %s and %s, %.2f Å apart. %s",
        label, one, other, overlap.distance / ANGSTROM, remedy,
    )  # fmt: skip
