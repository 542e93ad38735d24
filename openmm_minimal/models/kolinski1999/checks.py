"""What the lattice model takes: one chain of amino acids, with its own atoms."""

from openmm import app

from ...core.errors import InputError
from ...molecule.lattice.atoms import atom_names
from ...molecule.sequence import CAPS, LETTERS, Sequence
from ..matching import describe

_READ = "Model.read(file) projects a structure onto the lattice, and makes a topology with the model's atoms"
_FEWEST_RESIDUES = 2


def checked_secondary(text: str) -> str:
    letters = "".join(text.split()).upper()
    for position, letter in enumerate(letters, 1):
        if letter not in "HEC":
            raise InputError(
                f"The secondary structure has {letter!r} at position {position}. Write H for helix, E for strand and "
                "C for all else, as in CEEEEECCCCEEEEEC."
            )
    return letters


def chain_names(sequence: Sequence) -> tuple[str, ...]:
    if len(sequence.chains) != 1:
        raise InputError(f"The lattice model takes one chain, not {len(sequence.chains)}. Give or select one.")
    (names,) = sequence.chains
    if set(names) & set(CAPS):
        raise InputError(f"The lattice model has no caps. Write {sequence} without them.")
    if len(names) < _FEWEST_RESIDUES:
        raise InputError(f"The lattice model needs at least {_FEWEST_RESIDUES} residues. Give a longer sequence.")
    return names


def check_residue(residue: app.Residue) -> None:
    if residue.name not in LETTERS:
        raise InputError(f"The lattice model has no residue like {describe(residue)}. Remove it; {_READ}.")
    for atom in residue.atoms():
        if atom.name not in atom_names(0, 1) or atom.element not in (app.element.carbon, app.element.hydrogen):
            raise InputError(f"The lattice model has no atom like {atom.name} of {describe(residue)}. {_READ}.")


def topology_names(topology: app.Topology) -> tuple[str, ...]:
    """The sequence of a topology that has just the model's atoms. Its bonds do not matter, since files lose them."""
    residues = list(topology.residues())
    for residue in residues:
        check_residue(residue)
    names = chain_names(Sequence(tuple(tuple(r.name for r in chain.residues()) for chain in topology.chains())))
    for index, residue in enumerate(residues):
        found, wanted = [atom.name for atom in residue.atoms()], atom_names(index, len(residues))
        if sorted(found) != sorted(wanted):
            raise InputError(f"{describe(residue)} has the atoms {' '.join(found)}, not {' '.join(wanted)}. {_READ}.")
    return names
