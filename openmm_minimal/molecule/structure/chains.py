"""Which residues of a file form peptide chains, and whether those chains are whole."""

import logging
import math
import re
import string
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from ...core.errors import InputError
from ...core.units import ANGSTROM
from ..sequence import END_CAPS, LETTERS, START_CAPS
from .names import WATERS
from .residues import Point, Residue, listing

logger = logging.getLogger(__name__)

Chain = list[Residue]

# The longest distances (nm) between atoms of successive residues, in the order in which they are tried.
_LINKS = (("C", "N", 0.22), ("CA", "CA", 0.43), ("C", "CA", 0.33), ("CA", "N", 0.33), ("N", "N", 0.45))
# Shorter than the bond from an amine to a metal ion.
_COVALENT = 0.18
_SUCCINYL_REVERSED = {"C1": "C4", "C2": "C3", "C3": "C2", "C4": "C1", "O1": "O3", "O2": "O4", "O3": "O1", "O4": "O2"}


def peptide_chains(residues: list[Residue], label: str) -> list[Chain]:
    """The chains, with any unknown residues that are bonded into them. All other molecules are dropped."""
    solutes = [residue for residue in residues if residue.name not in WATERS]
    peptides = [run for run in _runs(solutes, _peptide_bond) if len(run) > 1 and _has_amino_acid(run)]
    bonded = {residue for run in peptides for residue in run}
    members = [r for r in solutes if r in bonded or (r.name in LETTERS and not (r.hetero and _is_free(r, bonded)))]
    chains = [chain for chain in _runs(members, _same_chain) if _has_amino_acid(chain)]
    kept = {residue for chain in chains for residue in chain}
    dropped = Counter("water" if r.name in WATERS else r.name for r in residues if r not in kept)
    summary = listing([f"{name} ({count})" for name, count in dropped.items()], limit=12)
    if not chains:
        raise InputError(f"{label} has no amino acids, only: {summary or 'nothing'}. Give a peptide or protein.")
    if dropped:
        logger.warning("Dropped from %s what is not peptide: %s.", label, summary)
    return _named([_oriented_succinyl(chain) for chain in chains])


def check_chain(chain: Chain, label: str) -> None:
    """Refuse a chain with an unknown residue or a break."""
    for residue in chain:
        if not residue.is_standard:
            raise InputError(
                f"Unknown residue {residue} in {label}. The models have the 20 standard amino acids: rename it to "
                "one of those, or select a part without it with --residues."
            )
    if not _has_amino_acid(chain):
        raise InputError(f"Only the cap {chain[0]} of {label} is selected. Select amino acids too.")
    for before, after in pairwise(chain):
        if not _linked(before, after):
            gap = min((math.dist(p, q) for p in before.heavy.values() for q in after.heavy.values()), default=math.inf)
            raise InputError(
                f"Chain break in {label} between {before} and {after}, which are not bonded "
                f"(their nearest atoms are {gap / ANGSTROM:.1f} Å apart). Model the missing residues, or select an "
                f"unbroken part, such as --residues {span(max(_runs(chain, _linked), key=len))}."
            )


def span(residues: list[Residue]) -> str:
    """The selection that takes these consecutive residues."""
    return f"{residues[0].chain}:{residues[0].number}-{residues[-1].number}"


def _runs(residues: list[Residue], joined: Callable[[Residue, Residue], bool]) -> list[Chain]:
    """The residues, cut wherever two successive ones are not `joined`."""
    runs: list[Chain] = []
    for residue in residues:
        if runs and joined(runs[-1][-1], residue):
            runs[-1].append(residue)
        else:
            runs.append([residue])
    return runs


def _has_amino_acid(residues: list[Residue]) -> bool:
    return any(residue.name in LETTERS for residue in residues)


def _linked(before: Residue, after: Residue) -> bool:
    if all(set(residue.heavy) == {"CA", "SC"} for residue in (before, after)):
        return math.dist(before.heavy["SC"], after.heavy["SC"]) <= 0.81
    for one, other, longest in _LINKS:
        if one in before.heavy and other in after.heavy:
            return math.dist(before.heavy[one], after.heavy[other]) <= longest
    return _peptide_bond(before, after)


def _peptide_bond(before: Residue, after: Residue) -> bool:
    """Whether a carbonyl carbon of one residue is bonded to the amide nitrogen of the next."""
    if before.name in END_CAPS or after.name in START_CAPS:
        return False
    if "C" not in before.heavy and "N" not in after.heavy:
        return _is_trace(before) and _is_trace(after) and _linked(before, after)
    carbons, nitrogens = _link_atoms(before, "C"), _link_atoms(after, "N")
    longest = _LINKS[0][2] if before.is_standard and after.is_standard else _COVALENT
    return any(math.dist(carbon, nitrogen) <= longest for carbon in carbons for nitrogen in nitrogens)


def _is_trace(residue: Residue) -> bool:
    """Whether only the alpha carbon is there. A calcium ion has the same name, and so has its residue."""
    return set(residue.heavy) == {"CA"} and not residue.name.startswith("CA")


def _link_atoms(residue: Residue, symbol: str) -> list[Point]:
    if residue.is_standard and residue.name != "SIN":
        return [residue.heavy[symbol]] if symbol in residue.heavy else []
    return [position for name, position in residue.heavy.items() if name.startswith(symbol)]


def _is_free(residue: Residue, bonded: set[Residue]) -> bool:
    """Whether an unbonded amino acid is a ligand of some chain, rather than a piece of one or all there is."""
    return bool(bonded) and ("OXT" in residue.heavy or not any(_near_in_sequence(residue, r) for r in bonded))


def _near_in_sequence(one: Residue, other: Residue) -> bool:
    return (one.chain, one.segment) == (other.chain, other.segment) and abs(_count(one) - _count(other)) == 1


def _same_chain(before: Residue, after: Residue) -> bool:
    """Whether two residues are meant as one chain. A gap between such residues is a break."""
    if before.chain != after.chain or before.name in END_CAPS or after.name in START_CAPS:
        return False
    marked, closed = before.segment != after.segment, "OXT" in before.heavy
    if _linked(before, after):
        return not (marked and closed)
    # Files also have a TER or an OXT at a gap, so one sign alone does not end a chain that has a name.
    signs = marked + closed + (_count(after) < _count(before))
    return signs < (2 if before.chain else 1)


def _count(residue: Residue) -> int:
    digits = re.match(r"-?\d+", residue.number)
    return int(digits[0]) if digits else 0


def _oriented_succinyl(chain: Chain) -> Chain:
    """Succinic acid is symmetric, so a file may join either end to the chain, and keep either oxygen there."""
    cap = chain[0]
    if cap.name != "SIN" or "N" not in chain[1].heavy:
        return chain
    heavy = cap.heavy
    if min(heavy, key=lambda name: math.dist(cap.heavy[name], chain[1].heavy["N"])) == "C4":
        heavy = {_SUCCINYL_REVERSED.get(name, name): position for name, position in heavy.items()}
    if "O1" not in heavy:
        heavy = {"O1" if name == "O2" else name: position for name, position in heavy.items()}
    return [replace(cap, heavy=heavy), *chain[1:]]


def _named(chains: list[Chain]) -> list[Chain]:
    """Chains without a name get the first letters that are free, so that they can be selected."""
    taken = {chain[0].chain for chain in chains}
    free = (name for name in (*string.ascii_uppercase, *map(str, range(1, len(chains) + 1))) if name not in taken)
    names = [chain[0].chain or next(free) for chain in chains]
    return [[replace(residue, chain=name) for residue in chain] for chain, name in zip(chains, names, strict=True)]
