"""From the text of one molecule to its chains.

    text    = [label] chain {("/" | ":") chain}
    chain   = [start group] residues [end group] {salt} [range] | "cyclo(" residues ")"
    residue = letter | code | "[" code "]" | "(" residues ")" count

A name in square brackets, such as [Ala], [Aib] or [dP], is one residue in either code.
"""

import re
from dataclasses import replace

from ...core.errors import InputError
from ...core.limits import MOST_RESIDUES
from ..databases import download_advice
from .canonical import Sequence
from .ends import split_ends
from .numbering import check_range, expand_repeats, split_range
from .one_letter import doubt_three_letter, read_one_letter
from .remarks import Remarks, shortened
from .residues import END_CAPS, SPELLINGS, START_CAPS, is_lettered
from .three_letter import is_three_letter, read_three_letter
from .tokens import tokenize
from .typography import plain_text

_CAP_SPELLED = {spelling: name for name, spelling in (START_CAPS | END_CAPS).items()}
_RESIDUE_SPELLED = {spelling: name for name, spelling in SPELLINGS.items()}
_SPELLING = re.compile("|".join(map(re.escape, _RESIDUE_SPELLED)))
_CANONICAL = re.compile(
    rf"(?:({'|'.join(START_CAPS.values())})-)?((?:{_SPELLING.pattern})+)(?:-({'|'.join(END_CAPS.values())}))?"
)
_TLEAP = re.compile(r"(?:\w+ ?= ?)?sequence ?\{(.*)\}", re.IGNORECASE)
_CODE_NAME = r"(?:one|single|three|1|3)[- ]letters?(?: code)?"
_LABEL = re.compile(
    rf"(?:(?:amino acid |aa |peptide |protein |{_CODE_NAME} )?sequence(?: \(?{_CODE_NAME}\)?| shortening)?(?: ?[:=]| )"
    rf"|{_CODE_NAME} ?[:=]|(?-i:[Ss]eq\.?|[Pp]eptide) ?[:=]|(?:seq|peptide) ?(?:: |=)|origin ) ?",
    re.IGNORECASE,
)
_TERMINI = re.compile(
    r"N(?:'|[- ]?term\w*)? ?- ?(?!(?i:ac|suc)[a-z]*[- ])([A-Za-z]{2}.*[A-Za-z]{2}) ?- ?C(?:'|[- ]?term\w*)?"
)
_CITATION = re.compile(r"(?:(?<!NH)(?<![)\]])\^\d+(?:[,-]\^?\d+){0,9}| \[\d+(?:, ?\d+){0,9}\])$")
_RING = re.compile(r"(?:(?i:cyclo)|c) ?-? ?(\(.*\)|\[.*\])")
_BETWEEN_CHAINS = re.compile(r"([/:])(?![^()\[\]{}]{0,40}[)\]}])")


def read_chains(text: str, remarks: Remarks, three_letter: bool = False) -> Sequence:
    """With `three_letter`, the caller knows the code, so that ALA is one residue."""
    if len(text) > 100 * MOST_RESIDUES or len("".join(text.split())) > 20 * MOST_RESIDUES:
        raise InputError(f"The input has {len(text):,} characters, and the limit is {MOST_RESIDUES:,} residues.")
    text = plain_text(text)
    if advice := download_advice(text):
        raise InputError(advice)
    if re.match(r"[53]' ?-? ?[ACGTUacgtu]{3}", text):
        raise InputError(f"{shortened(text)} is a nucleic acid. Translate it, and give the amino acids.")
    if bridge := re.search(r"disul(?:f|ph)ide", text, re.IGNORECASE):
        raise InputError(
            f"Cannot read the {bridge[0].lower()} bond in {shortened(text)}. Give the residues and end groups alone, "
            "and the bonds beside them, as in --disulfides 3-16,7-12."
        )
    if command := _TLEAP.fullmatch(text):
        text, three_letter = command[1], True
    text = _unwrapped(text[label.end() :] if (label := _LABEL.match(text)) else text)
    text = re.sub(r"(?i)([NC][- ]?term\w*|modifications?) ?: ?", r"\1 ", text)

    pieces = _BETWEEN_CHAINS.split(text)
    parts = pieces[::2]
    if pieces[1:2] == [":"]:
        _check_not_a_name(parts[0], parts[1], remarks)
    capitals = not text.islower()
    places = [f" of chain {number}" if len(parts) > 1 else "" for number in range(1, len(parts) + 1)]
    chains: list[tuple[str, ...]] = []
    rings = []
    for part, place in zip(map(_unwrapped, parts), places, strict=True):
        own = replace(remarks, chain=place)
        if (ring := _RING.fullmatch(part)) and _is_one_bracket(ring[1]):
            rings.append(len(chains))
            chains.append(_read_ring(ring[1][1:-1].strip("- "), own, three_letter))
        else:
            chains.append(_read_chain(part, own, three_letter, capitals))
    return Sequence(tuple(chains), rings=tuple(rings))


def try_reading(text: str) -> tuple[Sequence, Remarks] | None:
    """For telling what kind of text this is: says nothing, and gives None if it is no sequence."""
    remarks = Remarks()
    try:
        return read_chains(text, remarks), remarks
    except InputError:
        return None


def _unwrapped(text: str) -> str:
    """Without the quotes, brackets, punctuation and citations of the sentence that it stood in."""
    text = re.sub(r"""['"] ?,? ?['"]""", ",", text.strip().removesuffix("//"))
    for _ in range(4):
        if termini := _TERMINI.fullmatch(text):
            return termini[1]
        text = text.lstrip(" \"'").rstrip(" \"',;:!")
        text = _CITATION.sub("", text)
        text = text if text.endswith("..") else text.removesuffix(".").removesuffix("*")
        # A short word in brackets is a residue's name, as in [dP].
        if len(text) > 6 and text[0] + text[-1] in ("()", "[]", "{}") and _is_one_bracket(text):
            text = text[1:-1]
    return text.strip()


def _is_one_bracket(text: str) -> bool:
    depth = 0
    for character in text[:-1]:
        depth += (character in "([{") - (character in ")]}")
        if depth == 0:
            return False
    return True


def _check_not_a_name(first: str, second: str, remarks: Remarks) -> None:
    """ColabFold puts a colon between chains. A sentence puts one, and a space, after a name."""
    spaced = second.startswith(" ") and not first.endswith(" ")
    word = first.strip()
    remedy = "If it is a name, leave it out. If it is a chain, put / after it."
    reading = try_reading(word) if spaced else None
    if spaced and (not reading or reading[1].doubts or len(reading[0].chains[0]) < 5):
        raise InputError(f"Cannot tell what {shortened(word)!r} before the colon is. {remedy}")
    if is_lettered(word) and (spaced or len(word) == 1):
        remarks.doubts.append(f"Reading {shortened(word)!r}, before the colon, as chain 1. {remedy}")


def _read_chain(text: str, remarks: Remarks, three_letter: bool, capitals_nearby: bool) -> tuple[str, ...]:
    # What the package writes comes first, so that no other rule can change its meaning: ACE-NH2 has three residues.
    if not three_letter and (canonical := _CANONICAL.fullmatch(text)):
        start, letters, end = canonical.groups()
        doubt_three_letter(letters, remarks)
        names = [_RESIDUE_SPELLED[spelling] for spelling in _SPELLING.findall(letters)]
        return _capped(_CAP_SPELLED.get(start), names, _CAP_SPELLED.get(end))

    text, span = split_range(text)
    ends = split_ends(text, remarks, three_letter)
    body, span = (ends.body, span) if span else split_range(ends.body)
    tokens = tokenize(expand_repeats(body, remarks).strip())
    if ends.residue_names or is_three_letter(tokens):
        residues = read_three_letter(tokens, remarks)
    else:
        residues = read_one_letter(tokens, remarks, capitals_nearby)
    if not residues:
        raise InputError(f"The sequence{remarks.chain} has no residues. Give one such as GEWTYDDATKTFTVTE.")
    if span:
        check_range(span, len(residues), remarks)
    return _capped(ends.first, residues, ends.last)


def _read_ring(text: str, remarks: Remarks, three_letter: bool) -> tuple[str, ...]:
    """Chemists write c(RGDfV) for a ring with D-Phe, so here a small letter is never taken for an L-residue."""
    tokens = tokenize(split_ends(text, Remarks(), three_letter).body)
    letters = "".join(token.text for token in tokens if token.kind == "word")
    if not (three_letter or is_three_letter(tokens) or letters.isupper()) and is_lettered(letters):
        marked = re.sub(r"(\[[^]]*\])|[a-z]", lambda found: found[1] or f"[d{found[0].upper()}]", text)
        raise InputError(
            f"Cannot tell whether the small letters of the ring {shortened(text)} are D-residues. If so, write "
            f"cyclo({shortened(marked)}). For L-residues, write capitals."
        )
    return _read_chain(text, remarks, three_letter, capitals_nearby=False)


def _capped(first: str | None, residues: list[str], last: str | None) -> tuple[str, ...]:
    return tuple(filter(None, (first, *residues, last)))
