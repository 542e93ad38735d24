"""Names for any number of chains, and how they fit into the PDB format's one column."""

import string
from typing import NamedTuple

from openmm import app

from .sequence import CAPS

_CHARACTERS = string.ascii_uppercase + string.ascii_lowercase + string.digits
_LAST_PDB_NUMBER = 9999


class PdbLabel(NamedTuple):
    """A chain's character and segid in a PDB file, and what is added to its residue numbers there."""

    letter: str
    segid: str = ""
    offset: int = 0


def chain_name(index: int) -> str:
    """A to Z, a to z and 0 to 9, and then AA, AB and so on."""
    if index < len(_CHARACTERS):
        return _CHARACTERS[index]
    name, rest = "", index - len(_CHARACTERS) + 27  # as spreadsheets count their columns, in which AA is the 27th
    while rest:
        rest, letter = divmod(rest - 1, 26)
        name = string.ascii_uppercase[letter] + name
    return name


def unique_chain_names(topology: app.Topology) -> list[str]:
    """The topology's own if they tell its chains apart."""
    names = [str(chain.id or "").strip() for chain in topology.chains()]
    return names if all(names) and len(set(names)) == len(names) else list(map(chain_name, range(len(names))))


def pdb_labels(topology: app.Topology) -> list[PdbLabel]:
    """Chains for which no character is left share the last one, with numbers that run on and their names as segids."""
    names = unique_chain_names(topology)
    if all(len(name) == 1 for name in names):
        return list(map(PdbLabel, names))
    labels = []
    last_number: dict[str, int] = {}
    for index, chain in enumerate(topology.chains()):
        # Each end has a number for a cap, used or not, so a native structure without caps is numbered as its run is.
        numbers = [int(residue.id) for residue in chain.residues() if residue.name not in CAPS]
        if index < len(_CHARACTERS):
            letter, offset = _CHARACTERS[index], 0
        else:
            letter = next(c for c in reversed(_CHARACTERS) if last_number[c] + len(numbers) + 2 <= _LAST_PDB_NUMBER)
            offset = last_number[letter] + 2 - numbers[0]
        last_number[letter] = numbers[-1] + offset + 1
        labels.append(PdbLabel(letter, chain_name(index), offset))
    return labels
