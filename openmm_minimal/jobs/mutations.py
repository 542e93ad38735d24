"""From mutations as people write them, such as A11P or K5E+A11P, to the variants of a sequence."""

import logging
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from ..core.errors import InputError
from ..molecule.sequence import CAPS, CanonicalText, Sequence, parse_sequence
from ..molecule.sequence.residues import amino_acid, l_form, nonstandard_residue

logger = logging.getLogger(__name__)

_RESIDUE = r"[A-Z]|[A-Za-z]{3}|\[\w+\]"
_MUTATION = re.compile(rf"(?:p\.)?({_RESIDUE})([0-9]{{1,6}})({_RESIDUE})")


def variants(parent: Sequence, mutations: str | Iterable[str] | None, alanine: bool) -> dict[str, Sequence]:
    """By name, those of the `mutations` in their order, and then those of an alanine scan."""
    named: dict[Sequence, str] = {}
    for name in _names(mutations):
        variant = _mutated(parent, name)
        if variant in named:
            raise InputError(f"{named[variant]} and {name} are the same variant. Give it once.")
        named[variant] = name
    if alanine:
        residues = [parent.chains[0][place] for place in _places(parent)]
        for number, residue in enumerate(residues, 1):
            if residue != "ALA" and number not in _bonded(parent):
                named.setdefault(_mutated(parent, name := f"{_spelled(residue)}{number}A"), name)
        if kept := [f"A{number}" for number, residue in enumerate(residues, 1) if residue == "ALA"]:
            logger.info("The alanine scan leaves out what is alanine already: %s.", ", ".join(kept))
        if bonded := [f"{_spelled(residues[number - 1])}{number}" for number in sorted(_bonded(parent))]:
            logger.info("It also leaves out what has a disulfide or follows a cis bond: %s.", ", ".join(bonded))
    if not named:
        other = "The sequence has only alanine." if alanine else "Or scan every residue with --alanine."
        raise InputError(f"There is no variant to scan. Give mutations such as --mutations A11P,K5E. {other}")
    return {name: variant for variant, name in named.items()}


def _names(mutations: str | Iterable[str] | None) -> list[str]:
    texts = list(mutations) if isinstance(mutations, Iterable) and not isinstance(mutations, str) else [mutations]
    if mutations is not None and not all(isinstance(text, str) for text in texts):
        raise InputError(f"Give the mutations as a text such as 'A11P,K5E', or a list of texts, not {mutations!r}.")
    return re.findall(r"[^,;\s]+", re.sub(r"\s*[+/:]\s*", "+", ",".join(filter(None, texts))))


def _mutated(parent: Sequence, name: str) -> Sequence:
    original, places = parent.chains[0], _places(parent)
    chain = list(original)
    for part in name.split("+"):
        if not (match := _MUTATION.fullmatch(part)):
            raise InputError(
                f"Cannot read the mutation {name!r}. Write it as A11P or Ala11Pro, with commas between variants and + "
                "between the mutations of one variant."
            )
        old, number, new = _residue(match[1], part), int(match[2]), _residue(match[3], part)
        inside = 1 <= number <= len(places)
        if not inside or original[place := places[number - 1]] != old:
            fact = f"residue {number} is {_spelled(original[place])}" if inside else f"it has {len(places)} residues"
            raise InputError(f"{part} does not fit {parent}: {fact}. Residues count from 1, without caps.")
        if new == old:
            raise InputError(f"{part} changes nothing. Leave it out: the parent is always simulated.")
        if number in _bonded(parent) and l_form(new) != l_form(old):
            raise InputError(
                f"{part} replaces a residue that has a disulfide or follows a cis bond, and all variants share the "
                "parent's bonds. Fold that peptide on its own."
            )
        if chain[place] != old:
            raise InputError(f"{name} changes residue {number} twice. For two variants, put a comma between them.")
        chain[place] = new
    return replace(parent, chains=(tuple(chain),))


def _places(sequence: Sequence) -> list[int]:
    return [place for place, name in enumerate(sequence.chains[0]) if name not in CAPS]


def _bonded(sequence: Sequence) -> set[int]:
    return {place.position for places in (sequence.cis, *sequence.disulfides) for place in places}


def _residue(code: str, mutation: str) -> str:
    """A three-letter code, or whatever stands for one residue in a sequence."""
    if len(code) == 3 and code.isalpha():
        if name := amino_acid(code) or nonstandard_residue(code):
            return name
    else:
        with suppress(InputError):
            if len(chain := parse_sequence(CanonicalText(code)).chains[0]) == 1:
                return chain[0]
    raise InputError(f"{code!r} in the mutation {mutation} is no residue that the models know.")


def _spelled(residue: str) -> str:
    return str(Sequence(((residue,),)))
