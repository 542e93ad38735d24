"""Disulfides and cis bonds as users give them beside a sequence."""

import numbers
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple

from ...core.errors import InputError
from .canonical import Place, Sequence
from .chain_names import chain_name
from .residues import AMINO_ACIDS, l_form
from .typography import plain_text

# A text such as "3-16,7-12" or "8", or a list of such texts, of numbers or of pairs.
GivenBonds = str | int | Iterable[Any] | None

_PLACE = r"(?:([A-Za-z]{1,3}|\d{1,5}):)?(?:([A-Za-z]{3}|[A-Z]) ?)?(\d{1,6})"
_EXAMPLES = {
    "disulfides": "pairs of residue numbers, such as 3-16,7-12, or between chains A:7-B:7",
    "cis bonds": "the number of the residue after each, such as 8 or 8,13, or with several chains A:8",
}


class Bonds(NamedTuple):
    """The options of that name. `linear` ignores what a structure has beyond its residues' names."""

    disulfides: GivenBonds = None
    cis: GivenBonds = None
    linear: bool = False

    @property
    def are_given(self) -> bool:
        return self.disulfides is not None or self.cis is not None or bool(self.linear)

    def applied(self, sequence: Sequence) -> Sequence:
        return with_bonds(sequence, self.disulfides, self.cis)

    def as_text(self) -> "Bonds":
        """For a record."""
        disulfides, cis = (
            None if own is None else ",".join(_items(own, n)) or "none"
            for own, n in ((self.disulfides, 2), (self.cis, 1))
        )
        return Bonds(disulfides, cis, bool(self.linear))


NO_BONDS = Bonds()


def with_bonds(sequence: Sequence, disulfides: GivenBonds = None, cis: GivenBonds = None) -> Sequence:
    """Each that is given replaces those that the sequence has. "none" or an empty list removes them."""
    if disulfides is not None:
        pairs = [_places(item, 2, sequence, "disulfides") for item in _items(disulfides, 2)]
        sequence = replace(sequence, disulfides=tuple((one, other) for one, other in pairs))
    if cis is not None:
        sequence = replace(sequence, cis=tuple(_places(item, 1, sequence, "cis bonds")[0] for item in _items(cis, 1)))
    return sequence


def _items(given: Any, size: int) -> list[str]:
    if isinstance(given, str):
        text = re.sub(r" ?([-:]) ?", r"\1", plain_text(given))
        items = re.split(r"(?:[,;]|(?<=\d) )[,; ]*", text.strip(",; "))
        return [] if text.lower() in ("none", "") else items
    if not isinstance(given, Iterable):
        return [str(given)]
    parts = list(given)
    if size == len(parts) == 2 and all(map(_is_one_place, parts)):
        return ["-".join(map(str, parts))]
    return [item for part in parts for item in _items(part, size)]


def _is_one_place(part: Any) -> bool:
    return isinstance(part, numbers.Integral) or (isinstance(part, str) and bool(re.fullmatch(_PLACE, part)))


def _places(item: str, size: int, sequence: Sequence, what: str) -> list[Place]:
    found = [re.fullmatch(_PLACE, part) for part in item.split("-")]
    if len(found) != size or None in found:
        raise InputError(f"Cannot read {item!r} among the {what}. Give {_EXAMPLES[what]}.")
    return [_place(part, sequence, what) for part in found if part]


def _place(found: re.Match[str], sequence: Sequence, what: str) -> Place:
    chain, code, position = found.groups()
    names = [chain_name(number) for number in range(len(sequence.chains))]
    if chain is None and len(names) > 1:
        raise InputError(f"There are {len(names)} chains, so name the chain in the {what}, as in A:{position}.")
    if chain is not None and chain.isdigit() and 1 <= int(chain) <= len(names):
        chain = names[int(chain) - 1]
    if chain not in (None, *names):
        raise InputError(
            f"There is no chain {chain} for the {what}. The input's chains are named in their order: "
            f"{', '.join(names)}. To join two copies of a chain, write both, with / between them."
        )
    place = Place(names.index(chain or "A"), int(position))
    if code and place in sequence.places().values():
        name = sequence.name_at(place)
        if AMINO_ACIDS.get(code, code.upper()) not in (name, l_form(name)):
            raise InputError(
                f"The {what} name {found[0]}, but residue {sequence.label(place)} is {name}. Count from 1 and without "
                f"caps, and set a chain's name off by a colon, as in A:{position}."
            )
    return place
