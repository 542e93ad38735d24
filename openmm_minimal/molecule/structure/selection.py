"""Parts of a structure, chosen by the file's own chain names and residue numbers."""

import logging
import re
from collections.abc import Iterator

from ...core.errors import InputError
from .chains import Chain, span
from .residues import listing

logger = logging.getLogger(__name__)

_NUMBER = r"-?\d+[A-Za-z]?"
_ITEM = re.compile(rf"(?:(?P<chain>\w+)\s*:\s*)?(?:(?P<first>{_NUMBER})(?:\s*-\s*(?P<last>{_NUMBER}))?)?")


def select_chains(chains: list[Chain], names: str, label: str) -> list[Chain]:
    """The chains in a list such as "A,B", in the file's order."""
    wanted = [name for name in re.split(r"[\s,]+", names) if name]
    if not wanted:
        raise InputError(f"The chain selection {names!r} is empty. Write it as A or A,B.")
    chosen = {index for name in wanted for index in _chains_named(chains, name, label)}
    return [chains[index] for index in sorted(chosen)]


def select_residues(chains: list[Chain], ranges: str, label: str) -> list[Chain]:
    """The residues in a list such as "41-56" or "A:2-20,B:". A chain's name holds until the next one is given."""
    chosen: dict[int, set[int]] = {}
    for name, first, last in _items(ranges):
        candidates = _chains_named(chains, name, label) if name else list(range(len(chains)))
        found = {index: places for index in candidates if (places := _range(chains[index], first, last, label))}
        if not found:
            raise _not_found([chains[index] for index in candidates], first, last, label)
        if len(found) > 1 and not name:
            logger.info("Taking residues %s-%s from each of %d chains of %s.", first, last, len(found), label)
        for index, places in found.items():
            chosen.setdefault(index, set()).update(places)
    return [_unbroken(chains[index], chosen[index], ranges) for index in sorted(chosen)]


def _items(ranges: str) -> Iterator[tuple[str, str, str]]:
    chain = ""
    for item in re.sub("[‐‑‒–—−]", "-", ranges).split(","):
        match = _ITEM.fullmatch(item.strip())
        if not match or not match[0]:
            raise InputError(f"Cannot understand the residue selection {ranges!r}. Write it as 41-56 or A:41-56.")
        chain = match["chain"] or chain
        yield chain, match["first"] or "", match["last"] or match["first"] or ""


def _chains_named(chains: list[Chain], name: str, label: str) -> list[int]:
    """A chain's own name comes first. A letter or segid that several chains share selects them all."""
    names = [chain[0].chain for chain in chains]
    for spelling in (name, name.upper()):
        if spelling in names:
            return [names.index(spelling)]
        if shared := [index for index, chain in enumerate(chains) if spelling in chain[0].chain_aliases]:
            return shared
    segids = [chain[0].segid for chain in chains]
    choices = [
        own if segid in ("", own) else f"{own} (segment {segid})" for own, segid in zip(names, segids, strict=True)
    ]
    raise InputError(f"{label} has no peptide chain {name!r} to select. Choose from: {listing(choices, 26)}.")


def _range(chain: Chain, first: str, last: str, label: str) -> range:
    """The places from one residue number to another; none if the chain lacks either."""
    if not first:
        return range(len(chain))
    starts, stops = (
        [index for index, residue in enumerate(chain) if residue.number.upper() == number.upper()]
        for number in (first, last)
    )
    if not starts or not stops:
        return range(0)
    if stops[-1] < starts[0]:
        raise InputError(f"Residue {first} comes after {last} in {label}. Write the range as {last}-{first}.")
    return range(starts[0], stops[-1] + 1)


def _not_found(chains: list[Chain], first: str, last: str, label: str) -> InputError:
    numbers = {residue.number.upper() for chain in chains for residue in chain}
    remedy = f"Choose within {listing([span(chain) for chain in chains])}."
    if absent := [number for number in (first, last) if number.upper() not in numbers]:
        return InputError(f"{label} has no residue {absent[0]} in the selected chains. {remedy}")
    return InputError(f"No one chain of {label} has both {first} and {last}. {remedy}")


def _unbroken(chain: Chain, places: set[int], ranges: str) -> Chain:
    whole = range(min(places), max(places) + 1)
    if skipped := [index for index in whole if index not in places]:
        raise InputError(
            f"The selection {ranges!r} leaves a gap at {chain[skipped[0]]}. Select one unbroken range in each chain."
        )
    return chain[whole.start : whole.stop]
