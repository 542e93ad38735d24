"""How the names of any number of chains fit into the PDB format's one column."""

from typing import NamedTuple

from openmm import app

from .sequence import CAPS
from .sequence.chain_names import CHARACTERS, chain_name

_LAST_PDB_NUMBER = 9999


class PdbLabel(NamedTuple):
    """A chain's character and segid in a PDB file, and what is added to its residue numbers there."""

    letter: str
    segid: str = ""
    offset: int = 0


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
        if index < len(CHARACTERS):
            letter, offset = CHARACTERS[index], 0
        else:
            letter = next(c for c in reversed(CHARACTERS) if last_number[c] + len(numbers) + 2 <= _LAST_PDB_NUMBER)
            offset = last_number[letter] + 2 - numbers[0]
        last_number[letter] = numbers[-1] + offset + 1
        labels.append(PdbLabel(letter, chain_name(index), offset))
    return labels
