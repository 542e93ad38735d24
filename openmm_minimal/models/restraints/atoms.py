"""How a restraint names an atom: RESIDUE:ATOM, or CHAIN:RESIDUE:ATOM."""

import re
from string import ascii_uppercase
from typing import NamedTuple

from openmm import app

from ...core.errors import InputError
from ...molecule.sequence import CAPS

_PATTERN = re.compile(rf"(?:([A-Z]|[0-9]{{1,5}}):)?([0-9]{{1,6}}|{'|'.join(CAPS)}):([A-Z0-9']+)")


class AtomName(NamedTuple):
    """`chain` counts from 1. `residue` is the name of a cap, or counts the chain's amino acids from 1."""

    chain: int | None
    residue: int | str
    atom: str

    @classmethod
    def parse(cls, text: object) -> "AtomName":
        match = _PATTERN.fullmatch(text.strip().upper()) if isinstance(text, str) else None
        if match is None:
            raise InputError(
                f"Cannot read the atom {text!r}. Write RESIDUE:ATOM, such as 3:CA or ACE:C, or with several chains "
                "CHAIN:RESIDUE:ATOM, such as B:3:CA."
            )
        chain, residue, atom = match.groups()
        number = None if chain is None else int(chain) if chain.isdigit() else ascii_uppercase.index(chain) + 1
        return cls(number, int(residue) if residue.isdigit() else residue, atom)

    def __str__(self) -> str:
        return ("" if self.chain is None else f"{_chain_label(self.chain)}:") + f"{self.residue}:{self.atom}"

    def find(self, topology: app.Topology) -> app.Atom:
        residue = self._residue(self._chain(topology))
        atoms = {atom.name: atom for atom in residue.atoms()}
        if self.atom not in atoms:
            raise self._missing(f"in this model {residue.name} has {', '.join(atoms)}")
        return atoms[self.atom]

    def _chain(self, topology: app.Topology) -> app.Chain:
        chains = list(topology.chains())
        if self.chain is None and len(chains) > 1:
            raise InputError(f"There are {len(chains)} chains, so give the chain of the atom {self}, as in A:{self}.")
        if self.chain is not None and not 1 <= self.chain <= len(chains):
            labels = "only chain is A" if len(chains) == 1 else f"chains are A to {_chain_label(len(chains))}"
            raise self._missing(f"its {labels}")
        return chains[(self.chain or 1) - 1]

    def _residue(self, chain: app.Chain) -> app.Residue:
        residues = list(chain.residues())
        if isinstance(self.residue, str):
            named = [residue for residue in residues if residue.name == self.residue]
            if not named:
                raise self._missing(f"the chain has no {self.residue} cap")
            return named[0]
        amino_acids = [residue for residue in residues if residue.name not in CAPS]
        if not 1 <= self.residue <= len(amino_acids):
            raise self._missing(
                f"residues count from 1 to {len(amino_acids)}, without caps and whatever their numbers in a file"
            )
        return amino_acids[self.residue - 1]

    def _missing(self, reason: str) -> InputError:
        return InputError(f"The molecule has no atom {self}: {reason}.")


def _chain_label(number: int) -> str:
    return ascii_uppercase[number - 1] if 1 <= number <= len(ascii_uppercase) else str(number)
