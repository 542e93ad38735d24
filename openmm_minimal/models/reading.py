"""A structure as a peptide of one model: its atoms, and its rigid geometry fitted to the coordinates."""

import logging
import math
from itertools import combinations, pairwise

import numpy as np
from openmm import unit

from ..core.errors import InputError
from ..core.units import ANGSTROM
from ..molecule.dihedrals import dihedrals
from ..molecule.fitting import backbone_atoms, fit_tree
from ..molecule.peptide import Peptide
from ..molecule.sequence import CAPS, LETTERS, Sequence
from ..molecule.structure import Structure
from ..molecule.structure.alignment import align_residues
from ..molecule.structure.residues import Residue, listing
from ..molecule.structure.targets import heavy_atoms, target_positions
from ..molecule.tree import TorsionTree
from .definition import ModelDefinition

logger = logging.getLogger(__name__)

# The longest S-S and C-N distances, in nm, that count as bonds.
_DISULFIDE = 0.25
_AMIDE = 0.16
# Twice the backbone RMSD, in nm, that sound structures stay below.
_POOR_FIT = 0.1


def read_peptide(model: ModelDefinition, structure: Structure, fit: bool, relax: bool, refine: bool) -> Peptide:
    """`Model.read` describes the switches."""
    tree = model.tree(_model_sequence(model, structure))
    found = align_residues(structure.chains, tree.sequence, structure.label)
    targets = target_positions(tree, found)
    missing = np.isnan(targets[:, 0])
    _warn_of_ignored_bonds(model, structure)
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
    _warn_of_cis_bonds(structure)

    pose = fit_tree(tree, targets, model.clashes(tree), relax)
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


def _model_sequence(model: ModelDefinition, structure: Structure) -> Sequence:
    """The structure's sequence with the caps that the model has."""
    chains = []
    for chain in structure.chains:
        names = [_model_cap(model, r, structure.label) if r.name in CAPS else r.name for r in chain]
        chains.append(tuple(name for name in names if name))
    return Sequence(tuple(chains))


def _model_cap(model: ModelDefinition, cap: Residue, label: str) -> str | None:
    try:
        return model.geometry.template(cap.name).name
    except InputError:
        logger.warning("%s has no %s cap, so %s of %s is dropped.", model.name, cap.name, cap, label)
        return None


def _check_backbone(structure: Structure) -> None:
    for chain in structure.chains:
        amino_acids = [residue for residue in chain if residue.name in LETTERS]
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


def _warn_of_ignored_bonds(model: ModelDefinition, structure: Structure) -> None:
    cysteines = [r for chain in structure.chains for r in chain if r.name == "CYS"]
    bridges = [f"{a} - {b}" for a, b in combinations(cysteines, 2) if _distance(a, "SG", b, "SG") < _DISULFIDE]
    if bridges:
        logger.warning("%s ignores the disulfide bonds of %s: %s.", model.name, structure.label, listing(bridges))
    for chain in structure.chains:
        if len(chain) > 2 and "OXT" not in chain[-1].heavy and _distance(chain[-1], "C", chain[0], "N") < _AMIDE:
            logger.warning("%s is cyclic. The bond from %s to %s is cut.", structure.label, chain[-1], chain[0])


def _distance(one: Residue, atom: str, other: Residue, partner: str) -> float:
    present = atom in one.heavy and partner in other.heavy
    return math.dist(one.heavy[atom], other.heavy[partner]) if present else math.inf


def _warn_of_cis_bonds(structure: Structure) -> None:
    places = []
    for before, after in (pair for chain in structure.chains for pair in pairwise(chain)):
        points = [before.heavy.get("CA"), before.heavy.get("C"), after.heavy.get("N"), after.heavy.get("CA")]
        if None not in points and abs(dihedrals(np.array(points), np.array([[0, 1, 2, 3]]))[0]) < math.pi / 2:
            places.append(str(after))
    if places:
        logger.warning(
            "%s has cis peptide bonds before %s. They are trans in the model, so the fit is poorer there.",
            structure.label, listing(places),
        )  # fmt: skip
