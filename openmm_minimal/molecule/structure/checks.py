"""Refuses the chains that no model can stand in for: those with an unknown residue or a break."""

import math
from itertools import pairwise, product

from ...core.errors import InputError
from ...core.units import ANGSTROM
from .chains import COVALENT, Chain, count_of, has_amino_acid, linked, runs, span
from .residues import Residue

# No missing residue explains a gap this long, in nm, between successive numbers.
_ACROSS_A_BOX = 1.0


def check_chain(chain: Chain, label: str) -> None:
    for residue in chain:
        if not residue.is_standard:
            raise InputError(
                f"Unknown residue {residue} in {label}. The models have the 20 standard amino acids, their D-forms, "
                "Aib and Nle. Select a part without it with --residues."
            )
    if not has_amino_acid(chain):
        raise InputError(f"Only the cap {chain[0]} of {label} is selected. Select amino acids too.")
    for before, after in pairwise(chain):
        if not linked(before, after):
            raise InputError(
                f"Chain break in {label} between {before} and {after}, {_about_break(before, after)} select an "
                f"unbroken part, such as --residues {span(max(runs(chain, linked), key=len))}."
            )


def _about_break(before: Residue, after: Residue) -> str:
    """The cause, and a remedy that leads on to another."""
    pairs = product(before.heavy.items(), after.heavy.items())
    gap, one, other = min(((math.dist(p, q), a, b) for (a, p), (b, q) in pairs), default=(math.inf, "", ""))
    if gap < COVALENT:
        return f"which are joined from {one} to {other}, not by a peptide bond. The models have no such link, so"
    apart = f"which are not bonded (their nearest atoms are {gap / ANGSTROM:.1f} Å apart)."
    if gap > _ACROSS_A_BOX and count_of(after) - count_of(before) in (0, 1):
        return f"{apart} If a simulation wrapped the chain, give the file its periodic box (CRYST1 in PDB). Otherwise"
    return f"{apart} Model the missing residues, or"
