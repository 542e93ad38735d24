"""Cuts what lies between a chain's end groups into words, numbers, brackets and separators."""

import re
import unicodedata
from typing import NamedTuple

from ...core.errors import InputError
from .remarks import Remarks, shortened
from .residues import AMINO_ACIDS, LETTERS, is_lettered, nonstandard_residue
from .unsupported import group_meaning, meaning, refusal

# Raised numbers and citations are never repeats, and (L) says what holds anyway. All three are skipped.
_TOKEN = re.compile(
    r"(?P<skipped>\^[0-9]+(?:[,-][0-9]+)*|(?<= )[(\[][0-9]{1,4}(?:, ?[0-9]{1,4})*[)\]]|\(L\)-?(?=[A-Z]))"
    r"|(?P<word>[A-Za-z]+)"
    r"|(?P<number>(?:^|(?<=[ ,]))[0-9]{1,9}[.)]?(?=[ ,]|$))"
    r"|(?P<attached>[0-9]{1,9}|\([0-9]{1,9}\))"
    r"|(?P<bracket>[(\[{](?:[^()\[\]{}]|\([^()]*\))*[)\]}])"
    r"|(?P<space> )"
    r"|(?P<mark>\.\.\.|.)"
)


class Token(NamedTuple):
    kind: str  # a group of _TOKEN
    text: str

    @property
    def value(self) -> int:
        return int(self.text.strip("()."))


def tokenize(text: str) -> list[Token]:
    return [Token(str(found.lastgroup), found[0]) for found in _TOKEN.finditer(text) if found.lastgroup != "skipped"]


def in_blocks(words: list[str]) -> bool:
    """Whether the words are a sequence cut at even intervals, as databases and alignments print it."""
    width = len(words[0]) if words else 0
    even = len(words) > 1 and {len(word) for word in words[:-1]} == {width} and len(words[-1]) <= width
    return even and (width % 10 == 0 or len(words) > 2)


def bracketed_residue(token: Token, position: int, remarks: Remarks) -> str:
    """[Ala], {ALA}, [dP] and (Aib) are one residue in either code. Other round brackets hold a side chain's group."""
    content = token.text[1:-1].strip()
    if name := nonstandard_residue(content):
        return name
    if token.text[0] != "(" and content.upper() in LETTERS:
        return content.upper()
    kind = meaning(content) or next(filter(None, map(group_meaning, re.findall(r"[A-Za-z]{3,}", content))), None)
    if content in ("D", "d"):
        raise InputError(f"Cannot read {token.text!r} at {remarks.at(position)}. Write a D-residue as in [dP].")
    if not kind and len(content) > 3 and content.isupper() and is_lettered(content):
        raise InputError(
            f"Cannot tell what the brackets of {shortened(token.text)!r} at {remarks.at(position)} mean. For a repeat, "
            "put its count after them, as in (AAQAA)3. For a ring, write cyclo(...). Otherwise leave them out."
        )
    if token.text[0] == "(" and position > 1 and (not kind or kind == group_meaning(content)):
        raise refusal(shortened(token.text), remarks.at(position - 1), kind or "a group on that residue")
    raise refusal(shortened(token.text), remarks.at(position), kind)


def misplaced_group(word: str, position: int, remarks: Remarks) -> InputError:
    return InputError(
        f"The end group {word + '2' * (word == 'NH')!r} stands within a chain, at {remarks.at(position)}. "
        "Leave out a name or a remark beside it. Put / between chains, or give each peptide a FASTA record."
    )


def stray_mark(mark: str, position: int, remarks: Remarks) -> InputError:
    place = f"{mark!r} at {remarks.at(position)}"
    if mark == "...":
        return InputError(f"Residues are missing from the sequence: it has {place}. Write it out in full.")
    if mark in ";|+&_":
        return InputError(f"Cannot tell what {place} separates. Put / between chains, and nothing within a chain.")
    if mark in "-.":
        return InputError(
            f"Cannot tell what {place} means. Leave it out if it is a gap or joins two parts of one chain. Put / "
            "between chains, and write caps as Ac-, Suc-, -NH2 or -NME; no model has other groups."
        )
    if mark == "*":
        return InputError(f"The sequence goes on after {place}, which marks a stop or a modification. Leave it out.")
    if mark in "()[]{}":
        return InputError(f"The bracket {place} has no partner. Write a repeat as (AAQAA)3.")
    if not mark.isascii():  # it may look just like a Latin letter
        place += f" ({unicodedata.name(mark, 'no letter').lower()})"
    return InputError(
        f"Unknown letter {place}. Use the 20 amino acids {''.join(AMINO_ACIDS)}, and write caps as Ac-...-NH2."
    )
