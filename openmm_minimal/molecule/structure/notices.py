"""Tells the user what in a structure the model's molecule will not have, and which further bonds it will."""

import logging
from collections.abc import Iterable, Mapping
from itertools import groupby

from ..sequence import L_FORMS, Place, Sequence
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
    _report_links(chains, surroundings, label)


def report_features(chains: list[Chain], sequence: Sequence, label: str) -> None:
    """Which of the chains' D-residues, cis bonds, rings and disulfides the sequence has, residue for residue."""
    places = features.places(chains)
    _report_chirality(chains, {residue: sequence.name_at(place) for residue, place in places.items()}, label)
    _report_bonds(chains, sequence, places, label)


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


def _report_links(chains: list[Chain], surroundings: list[Residue], label: str) -> None:
    if links := features.other_links(chains, surroundings):
        logger.warning(
            "%s has covalent links that the model cuts: %s. Results are for the peptide without them. If these atoms "
            "are not meant to be bonded, they clash.",
            label, _places(f"{one} - {other}" for one, other in links),
        )  # fmt: skip


def _report_chirality(chains: list[Chain], names: Mapping[Residue, str], label: str) -> None:
    d_residues = features.d_residues(chains)
    if ignored := [residue for residue in d_residues if names[residue] not in L_FORMS]:
        logger.warning(
            "%s has D-amino acids, by the chirality at CA: %s. They are L-amino acids here, so a fit or a run inverts "
            "these, and results are for another molecule. The all-atom models take them, written as in [dP].",
            label, _places(ignored),
        )  # fmt: skip
    if renamed := [residue for residue in d_residues if residue not in ignored and not residue.named_d]:
        logger.info("Read as D-amino acids, by the chirality at CA in %s: %s.", label, _places(renamed))
    natural = [residue for residue in names if residue not in d_residues]
    if inverted := [residue for residue in natural if names[residue] in L_FORMS]:
        logger.warning("%s has L-amino acids where the sequence has D-amino acids: %s.", label, _places(inverted))
    if misnamed := [residue for residue in natural if residue.named_d and residue not in inverted]:
        logger.warning(
            "Read as L-amino acids, by their coordinates in %s and not their names: %s.", label, _places(misnamed)
        )
    if side_chains := features.allo_residues(chains):
        logger.warning(
            "%s has side chains with inverted chirality at CB (as in allo-isoleucine and -threonine): %s. The "
            "models have only the natural form, which a fit or a run gives them. If the file should have it too, "
            "check the names of the atoms on CB.",
            label, _places(side_chains),
        )  # fmt: skip


def _report_bonds(chains: list[Chain], sequence: Sequence, places: Mapping[Residue, Place], label: str) -> None:
    kept, options = [], []
    cis = [after for _, after in features.cis_bonds(chains)]
    if ignored := [residue for residue in cis if places.get(residue) not in sequence.cis]:
        if given := ",".join(sequence.label(places[residue]) for residue in cis if residue in places):
            options.append(f"--cis {given}")
        logger.warning(
            "%s has cis peptide bonds before %s. They are trans in the model, so a fit is poorer there and a run "
            "cannot reach this structure.",
            label, _places(ignored),
        )  # fmt: skip
    kept += [f"the cis bond before {residue}" for residue in cis if residue not in ignored]
    for ring in features.rings(chains):
        if places[ring[0]].chain in sequence.rings:
            kept.append(f"the ring from {ring[-1]} to {ring[0]}")
        else:
            logger.warning(
                "%s is cyclic. The bond from %s to %s is cut, so results are for the linear peptide.",
                label, ring[-1], ring[0],
            )  # fmt: skip
            options.append("cyclo(...)")
    bridges = {tuple(sorted((places[a], places[b]))): f"{a} - {b}" for a, b in features.disulfides(chains)}
    if cut := [text for pair, text in bridges.items() if pair not in sequence.disulfides]:
        given = ",".join("-".join(map(sequence.label, pair)) for pair in bridges)
        logger.warning(
            "The model has only reduced cysteines, and ignores the disulfide bonds of %s: %s.", label, _places(cut)
        )
        options.append(f"--disulfides {given}")
    kept += [f"the disulfide {text}" for text in bridges.values() if text not in cut]
    if kept:
        logger.info("Modelling, as in %s, %s.", label, _places(kept))
    if options:
        logger.info(
            "The all-atom models take such bonds from an input file, or for a sequence as %s.", " ".join(options)
        )


def _places(places: Iterable[object]) -> str:
    return listing(list(map(str, places)), _MOST_PLACES)


def _by_residue(atoms: list[Atom]) -> str:
    groups = groupby(atoms, lambda atom: atom.residue)
    return _places(f"{residue} ({' '.join(atom.name for atom in own)})" for residue, own in groups)
