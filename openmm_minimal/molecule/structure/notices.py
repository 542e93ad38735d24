"""Tells the user of everything in a structure that the models' molecule will not have."""

import logging
from collections.abc import Iterable
from itertools import groupby

from . import features
from .chains import Chain
from .features import Atom
from .residues import Residue, listing

logger = logging.getLogger(__name__)

# Enough to name every place in a peptide.
_MOST_PLACES = 60


def report_differences(chains: list[Chain], surroundings: list[Residue], label: str) -> None:
    """`surroundings` are the residues of the source that are not in the chains."""
    _report_atoms(chains, label)
    _report_chirality(chains, label)
    _report_bonds(chains, surroundings, label)


def _report_atoms(chains: list[Chain], label: str) -> None:
    variants = [residue for chain in chains for residue in chain if residue.variant]
    if selenium := [residue for residue in variants if residue.variant == "MSE"]:
        logger.warning("Read the selenomethionines of %s as methionine, with sulfur: %s.", label, _places(selenium))
    if states := [f"{residue} ({residue.variant})" for residue in variants if residue.variant != "MSE"]:
        logger.info("These residues of %s take the model's protonation state: %s.", label, listing(states))
    if foreign := features.foreign_atoms(chains):
        logger.warning(
            "Dropped heavy atoms of %s that the standard residues do not have: %s. Results are for the unmodified "
            "peptide. If an atom is only misnamed, give it its PDB name.",
            label, _by_residue(foreign),
        )  # fmt: skip
    if strays := features.stray_atoms(chains):
        logger.warning(
            "%s has atoms that lie far from the rest of their residue: %s. They are taken as they lie. Delete them to "
            "have them rebuilt or, if a simulation wrapped them, give the file its periodic box.",
            label, _by_residue(strays),
        )  # fmt: skip


def _report_chirality(chains: list[Chain], label: str) -> None:
    inverted = features.inverted_centres(chains)
    d_residues = [atom.residue for atom in inverted if atom.name == "CA"]
    if d_residues:
        remedy = "Select a part without them with --residues, or use a force field that has them."
        if len(d_residues) == len(features.alpha_centres(chains)) > 1:
            remedy = "All are D, so simulate the mirror image: negate every x coordinate, and mirror the results."
        logger.warning(
            "%s has D-amino acids, by the chirality at CA: %s. The models have only L-amino acids, so a fit or a run "
            "inverts these, and results are for another molecule. %s",
            label, _places(d_residues), remedy,
        )  # fmt: skip
    if side_chains := [atom.residue for atom in inverted if atom.name == "CB"]:
        logger.warning(
            "%s has side chains with inverted chirality at CB (as in allo- or D-isoleucine and -threonine): %s. The "
            "models have only the natural form, which a fit or a run gives them. If the file should have it too, "
            "check the names of the atoms on CB.",
            label, _places(side_chains),
        )  # fmt: skip


def _report_bonds(chains: list[Chain], surroundings: list[Residue], label: str) -> None:
    if cis := features.cis_bonds(chains):
        logger.warning(
            "%s has cis peptide bonds before %s. They are trans in the model, so a fit is poorer there and a run "
            "cannot reach this structure. To avoid them, select a part with --residues.",
            label, _places(after for _, after in cis),
        )  # fmt: skip
    if links := features.other_links(chains, surroundings):
        logger.warning(
            "%s has covalent links that the model cuts: %s. Results are for the peptide without them. If these atoms "
            "are not meant to be bonded, they clash.",
            label, _places(f"{one} - {other}" for one, other in links),
        )  # fmt: skip
    for ring in features.rings(chains):
        logger.warning(
            "%s is cyclic. The bond from %s to %s is cut, so results are for the linear peptide.",
            label,
            ring[-1],
            ring[0],
        )
    if bridges := features.disulfides(chains):
        logger.warning(
            "The model has only reduced cysteines, and ignores the disulfide bonds of %s: %s.",
            label, _places(f"{one} - {other}" for one, other in bridges),
        )  # fmt: skip


def _places(places: Iterable[object]) -> str:
    return listing(list(map(str, places)), _MOST_PLACES)


def _by_residue(atoms: list[Atom]) -> str:
    groups = groupby(atoms, lambda atom: atom.residue)
    return _places(f"{residue} ({' '.join(atom.name for atom in own)})" for residue, own in groups)
