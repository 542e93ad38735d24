"""Which residues of a file form peptide chains, and what those chains are called."""

import itertools
import logging
import math
import re
import string
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from ...core.errors import InputError
from ..sequence import CAPS, D_FORMS, END_CAPS, LETTERS, START_CAPS
from .names import AMINO_ACID_NAMES, WATERS
from .residues import Point, Residue, listing

logger = logging.getLogger(__name__)

Chain = list[Residue]

# The longest distances (nm) between atoms of successive residues, in the order in which they are tried.
_LINKS = (("C", "N", 0.22), ("CA", "CA", 0.43), ("C", "CA", 0.33), ("CA", "N", 0.33), ("N", "N", 0.45))
# Shorter than the bond from an amine to a metal ion.
COVALENT = 0.18
_SUCCINYL_REVERSED = {"C1": "C4", "C2": "C3", "C3": "C2", "C4": "C1", "O1": "O3", "O2": "O4", "O3": "O1", "O4": "O2"}


def peptide_chains(residues: list[Residue], label: str) -> list[Chain]:
    """The chains, with any unknown residues that are bonded into them. All other molecules are dropped."""
    solutes = _caps_in_place([residue for residue in residues if residue.name not in WATERS])
    peptides = [run for run in runs(solutes, _peptide_bond) if len(run) > 1 and has_amino_acid(run)]
    ligands = _nonstandard_ligands(peptides)
    solutes = [residue for residue in solutes if residue not in ligands]
    bonded = {residue for run in peptides for residue in run} - ligands
    members = [
        r for r in solutes if r in bonded or (r.name in AMINO_ACID_NAMES and not (r.hetero and _is_free(r, bonded)))
    ]
    chains = [chain for chain in runs(members, _same_chain) if has_amino_acid(chain)]
    kept = {residue.index for chain in chains for residue in chain}
    dropped = Counter(_source_name(residue) for residue in residues if residue.index not in kept)
    summary = listing([f"{name} ({count})" for name, count in dropped.items()], limit=12)
    if not chains:
        raise InputError(f"{label} has no amino acids, only: {summary or 'nothing'}. Give a peptide or protein.")
    if dropped:
        logger.warning("Dropped from %s what is not peptide: %s.", label, summary)
    return _named([_oriented_succinyl(chain) for chain in chains])


def span(residues: list[Residue]) -> str:
    """The selection that takes these consecutive residues."""
    return f"{residues[0].chain}:{residues[0].number}-{residues[-1].number}"


def runs(residues: list[Residue], joined: Callable[[Residue, Residue], bool]) -> list[Chain]:
    """The residues, cut wherever two successive ones are not `joined`."""
    pieces: list[Chain] = []
    for residue in residues:
        if pieces and joined(pieces[-1][-1], residue):
            pieces[-1].append(residue)
        else:
            pieces.append([residue])
    return pieces


def _source_name(residue: Residue) -> str:
    return "water" if residue.name in WATERS else D_FORMS[residue.name] if residue.named_d else residue.name


def _nonstandard_ligands(peptides: list[Chain]) -> set[Residue]:
    """A peptide without any standard residue, such as D-Ala-D-Ala, that is listed under an ordinary one's chain."""
    ordinary = [run for run in peptides if any(r.name in LETTERS and not r.named_d for r in run)]
    chains = {run[0].chain for run in ordinary}
    return {residue for run in peptides if run not in ordinary and run[0].chain in chains for residue in run}


def _caps_in_place(residues: list[Residue]) -> list[Residue]:
    """Some programs list caps after the chains, with the ligands. Each goes next to the amino acid that carries it."""
    placed = {residue for pair in itertools.pairwise(residues) if _peptide_bond(*pair) for residue in pair}
    ordered = list(residues)
    for cap in (residue for residue in residues if residue.name in CAPS and residue not in placed):
        for carrier in (residue for residue in residues if residue.name in AMINO_ACID_NAMES):
            if _peptide_bond(cap, carrier) or _peptide_bond(carrier, cap):
                ordered.remove(cap)
                moved = replace(cap, chain=carrier.chain, segment=carrier.segment, segid=carrier.segid)
                ordered.insert(ordered.index(carrier) + (cap.name in END_CAPS), moved)
                break
    return ordered


def has_amino_acid(residues: list[Residue]) -> bool:
    return any(residue.name in AMINO_ACID_NAMES for residue in residues)


def linked(before: Residue, after: Residue) -> bool:
    """Whether two residues lie as successive ones do, judged by the atoms that they have."""
    if before.is_bead and after.is_bead:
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
        return _is_trace(before) and _is_trace(after) and linked(before, after)
    carbons, nitrogens = _link_atoms(before, "C"), _link_atoms(after, "N")
    longest = _LINKS[0][2] if before.is_standard and after.is_standard else COVALENT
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
    return (one.chain, one.segment) == (other.chain, other.segment) and abs(count_of(one) - count_of(other)) == 1


def _same_chain(before: Residue, after: Residue) -> bool:
    """Whether two residues are meant as one chain. A gap between such residues is a break."""
    if before.chain != after.chain or before.name in END_CAPS or after.name in START_CAPS:
        return False
    marked, closed = before.segment != after.segment, "OXT" in before.heavy
    if linked(before, after):
        return not (marked and closed)
    if before.segid and after.segid and before.segid != after.segid:
        return False
    # Files also have a TER or an OXT at a gap, so one sign alone does not end a chain that has a name.
    signs = marked + closed + (count_of(after) < count_of(before))
    return signs < (2 if before.chain else 1)


def count_of(residue: Residue) -> int:
    """Its number without the insertion code."""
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
    """Every chain gets a name of its own, so that it can be selected.

    One without a name gets the first free letter. Those that share a name get their segids, or else numbers after it.
    """
    given = Counter(chain[0].chain for chain in chains)
    segids = Counter(chain[0].segid for chain in chains)
    taken, named = set(given), []
    for chain in chains:
        name, segid = chain[0].chain, chain[0].segid
        if not name or given[name] > 1:
            own = [segid] if name and segid and segids[segid] == 1 else []
            numbered = (f"{name}{number}" for number in itertools.count(1))
            candidates = itertools.chain(own if name else string.ascii_uppercase, numbered)
            name = next(candidate for candidate in candidates if candidate not in taken)
            taken.add(name)
        aliases = tuple(alias for alias in (chain[0].chain, segid) if alias and alias != name)
        named.append([replace(residue, chain=name, chain_aliases=aliases) for residue in chain])
    return named
