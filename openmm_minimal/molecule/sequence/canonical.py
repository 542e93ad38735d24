"""A sequence once it has been read, and the one way in which the package writes it."""

from dataclasses import dataclass

from ...core.errors import InputError
from ...core.limits import MOST_RESIDUES
from .residues import CAPS, END_CAPS, LETTERS, START_CAPS

_CAP_NAMES = {"ACE": "acetyl", "SIN": "succinyl", "NH2": "amide", "NME": "N-methylamide"}


class CanonicalText(str):
    """A sequence as the package wrote it. It is certain to be in one-letter code, so reading it raises no doubt."""


@dataclass(frozen=True)
class Sequence:
    """Chains of three-letter residue names, caps included. `str` gives a text that parses back to the same."""

    chains: tuple[tuple[str, ...], ...]
    title: str | None = None

    def __post_init__(self) -> None:
        if (count := sum(map(_length, self.chains))) > MOST_RESIDUES:
            raise InputError(f"The input has {count:,} residues, and the limit is {MOST_RESIDUES:,}. Give fewer.")

    def __str__(self) -> str:
        return CanonicalText("/".join("".join(map(_spell, chain)) for chain in self.chains))

    def description(self) -> str:
        """The length, the chains and their ends, in words."""
        lengths, ends = list(map(_length, self.chains)), list(map(_ends, self.chains))
        size = f"{sum(lengths):,} residue{'s' * (sum(lengths) != 1)}"
        if len(self.chains) == 1:
            return f"{size} in 1 chain, with {ends[0]}"
        size += f" in {len(lengths)} chains ({' + '.join(map(str, lengths))})"
        if len(set(ends)) == 1:
            return f"{size}, each with {ends[0]}"
        return "; ".join([size, *(f"chain {number} with {own}" for number, own in enumerate(ends, 1))])


def _length(chain: tuple[str, ...]) -> int:
    return sum(name not in CAPS for name in chain)


def _ends(chain: tuple[str, ...]) -> str:
    first, last = (_CAP_NAMES.get(name, "free") for name in (chain[0], chain[-1]))
    return f"{first} N-terminus and {last} C-terminus"


def _spell(residue: str) -> str:
    if residue in START_CAPS:
        return f"{START_CAPS[residue]}-"
    return f"-{END_CAPS[residue]}" if residue in END_CAPS else LETTERS[residue]
