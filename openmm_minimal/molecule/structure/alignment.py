"""Pairs a structure's residues with those of a sequence, or says where the two differ."""

import logging

from ...core.errors import InputError
from ..sequence import CAPS, END_CAPS, LETTERS, Sequence, l_form
from .chains import Chain, span
from .features import rings
from .notices import report_features
from .residues import Residue, listing

logger = logging.getLogger(__name__)


def align_residues(chains: list[Chain], sequence: Sequence, label: str) -> list[Residue | None]:
    """For each residue of the sequence, the structure's; None for a cap that the structure lacks.

    Every structure that a model uses passes through here, so here the user is told how its bonds and chirality differ.
    """
    wanted = [[l_form(name) for name in names if name not in CAPS] for names in sequence.chains]
    chains = [_turned(chain, wanted[k], label) if k in sequence.rings else chain for k, chain in enumerate(chains)]
    found = [[residue for residue in chain if residue.name not in CAPS] for chain in chains]
    if [[residue.name for residue in chain] for chain in found] != wanted:
        raise InputError(f"{label} does not match the sequence: {_difference(found, wanted)}. {_remedy(found, wanted)}")
    _report_caps(chains, sequence, label)
    report_features(chains, sequence, label)
    aligned: list[Residue | None] = []
    for chain, amino_acids, names in zip(chains, found, sequence.chains, strict=True):
        remaining = iter(amino_acids)
        aligned += [_cap(chain, name) if name in CAPS else next(remaining) for name in names]
    return aligned


def _turned(chain: Chain, names: list[str], label: str) -> Chain:
    """A ring, begun at the residue where the sequence begins."""
    own = [residue.name for residue in chain]
    if own != names and rings([chain]):
        for start in (start for start in range(len(own)) if own[start:] + own[:start] == names):
            logger.info("The ring's residue 1 is %s of %s.", chain[start], label)
            return chain[start:] + chain[:start]
    return chain


def _report_caps(chains: list[Chain], sequence: Sequence, label: str) -> None:
    pairs = list(zip(chains, sequence.chains, strict=True))
    if surplus := [str(r) for chain, names in pairs for r in chain if r.name in CAPS and r.name not in names]:
        logger.warning(
            "%s has caps that the simulated sequence does not: %s. If the model has caps, write them into the "
            "sequence, as in Ac-KLVFF-NH2.",
            label, listing(surplus),
        )  # fmt: skip
    absent = {
        name for chain, names in pairs for name in (set(names) & CAPS.keys()) - {residue.name for residue in chain}
    }
    if absent:
        logger.info("The sequence has caps that %s lacks: %s.", label, listing(sorted(CAPS[name] for name in absent)))


def _cap(chain: Chain, name: str) -> Residue | None:
    """The two amides share their nitrogen, so one can stand in for the other."""
    if name in END_CAPS:
        return chain[-1] if chain[-1].name in END_CAPS else None
    return chain[0] if chain[0].name == name else None


def _difference(found: list[Chain], wanted: list[list[str]]) -> str:
    if len(found) != len(wanted):
        return f"its chains are {listing([span(chain) for chain in found])}, but the sequence has {len(wanted)}"
    number, chain, names = next(
        (number, chain, names)
        for number, (chain, names) in enumerate(zip(found, wanted, strict=True), 1)
        if [residue.name for residue in chain] != names
    )
    where = f" of chain {number}" if len(wanted) > 1 else ""
    lengths = f"{span(chain)} has {len(chain)} residues and the sequence{where} has {len(names)}"
    for position, (residue, name) in enumerate(zip(chain, names, strict=False), 1):
        if residue.name != name:
            mismatch = f"it has {residue} where position {position}{where} is {name}"
            return mismatch if len(chain) == len(names) else f"{mismatch}; {lengths}"
    return lengths


def _remedy(found: list[Chain], wanted: list[list[str]]) -> str:
    """Look for each wanted chain in turn, each in a later chain of the structure than the one before."""
    remaining, spans = iter(found), []
    for names in wanted:
        for chain in remaining:
            start = _letters([residue.name for residue in chain]).find(_letters(names))
            if start >= 0:
                spans.append(span(chain[start : start + len(names)]))
                break
        else:
            return "Give a structure of this sequence, or choose the matching part with --residues."
    return f"The sequence is there as --residues {','.join(spans)}."


def _letters(names: list[str]) -> str:
    return "".join(LETTERS.get(name) or name[0].lower() for name in names)
