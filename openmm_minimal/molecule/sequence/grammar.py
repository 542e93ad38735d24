"""Sequences as people write them: one- or three-letter code, caps, several chains, FASTA."""

import logging
import re
from functools import partial

from ...core.errors import InputError
from ...core.limits import MOST_RESIDUES
from .canonical import CanonicalText, Sequence
from .residues import AMINO_ACIDS, LETTERS

logger = logging.getLogger(__name__)

_START_CAP = re.compile(r"(?:(?P<ACE>ace?\s*-|ace\s+(?=[a-z]{3}\s))|(?P<SIN>suc\s*-))", re.IGNORECASE)
_END_CAP = re.compile(r"(?:[-\s](?P<NH2>nh[2₂])|-\s*(?P<NME>nme)|-\s*oh)$", re.IGNORECASE)
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("\u200b\ufeff\u00ad"))


def parse_sequence(text: str) -> Sequence:
    """Read a sequence, or one FASTA record."""
    (title, body), *others = fasta_records(text)
    if others:
        raise InputError(f"The FASTA input has {len(others) + 1} records. Give one record at a time.")
    if len(body) > 100 * MOST_RESIDUES:
        raise InputError(f"The input has {len(body):,} characters, and the limit is {MOST_RESIDUES:,} residues.")
    parts = body.translate(_DASHES).split("/")
    places = [f" of chain {number}" if len(parts) > 1 else "" for number in range(1, len(parts) + 1)]
    return Sequence(tuple(map(partial(_parse_chain, lettered=isinstance(text, CanonicalText)), parts, places)), title)


def fasta_records(text: str) -> list[tuple[str | None, str]]:
    """Each record's title and the text of its sequence. Without any '>' line, all is one record."""
    lines = [line.strip() for line in text.lstrip("\ufeff").split("\n")]
    lines = [line for line in lines if line and not line.startswith((";", "#"))]
    headers = [number for number, line in enumerate(lines) if line.startswith(">")]
    if not headers:
        return [(None, " ".join(lines))]
    if headers[0] > 0:
        raise InputError(f"The FASTA input has text before its '>' line ({lines[0][:30]!r}). Remove it.")
    spans = zip(headers, [*headers[1:], len(lines)], strict=True)
    return [(lines[first][1:].strip() or None, " ".join(lines[first + 1 : end])) for first, end in spans]


def _parse_chain(text: str, place: str, lettered: bool) -> tuple[str, ...]:
    text = text.strip().removesuffix("*").rstrip()
    start, end = _START_CAP.match(text), _END_CAP.search(text)
    body = text[start.end() if start else 0 : end.start() if end else len(text)]
    # Sequence databases number their lines.
    words = [word for word in re.split(r"[\s,]+", body) if word and not word.isdigit()]
    if not words:
        raise InputError(f"The sequence{place} has no residues. Give one such as GEWTYDDATKTFTVTE.")
    codes = [] if lettered else _three_letter_codes(words)
    residues = _from_codes(codes, place) if codes else _from_letters("".join(words), place)
    first, last = ([cap.lastgroup] if cap and cap.lastgroup else [] for cap in (start, end))
    return (*first, *residues, *last)


def _three_letter_codes(words: list[str]) -> list[str]:
    """The sequence cut into three-letter codes, or nothing if it is in one-letter code."""
    pieces = [piece for word in words for piece in word.split("-") if piece]
    if words[0].upper().startswith("H-"):  # the free amine of H-Gly-Ala-OH
        pieces = pieces[1:]
    known = sum(piece.upper() in LETTERS for piece in pieces)
    if len(pieces) > 1 and 2 * known >= len(pieces):
        return pieces
    joined = "".join(pieces)
    codes = [joined[first : first + 3] for first in range(0, len(joined), 3)]
    if re.fullmatch(r"([A-Z][a-z]{2})+", joined):
        return codes if any(code.upper() in LETTERS for code in codes) else []
    if not codes or not all(code.upper() in LETTERS for code in codes):
        return []
    if not set(joined.upper()) <= set(AMINO_ACIDS):
        return codes
    logger.warning(
        "Reading %s as %d residues in one-letter code. For three-letter code, write %s.",
        joined, len(joined), "-".join(code.title() for code in codes),
    )  # fmt: skip
    return []


def _from_codes(codes: list[str], place: str) -> list[str]:
    for position, code in enumerate(codes, 1):
        if code.upper() not in LETTERS:
            raise InputError(
                f"Unknown residue {code!r} at position {position}{place}. Use the 20 standard amino acids."
            )
    return [code.upper() for code in codes]


def _from_letters(letters: str, place: str) -> list[str]:
    if re.fullmatch(r"\w(-\w)+", letters):
        letters = letters[::2]
    for position, letter in enumerate(letters, 1):
        if not letter.isascii() or letter.upper() not in AMINO_ACIDS:
            raise InputError(
                f"Unknown letter {letter!r} at position {position}{place}. Use the 20 amino acids "
                f"{''.join(AMINO_ACIDS)}, and write caps as Ac-...-NH2 or Suc-..."
            )
    return [AMINO_ACIDS[letter] for letter in letters.upper()]


def as_sequence(sequence: str | Sequence) -> Sequence:
    """What a caller of the Python interface gave as a sequence."""
    return parse_sequence(sequence) if isinstance(sequence, str) else sequence
