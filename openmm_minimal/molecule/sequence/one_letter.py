"""Residues in one-letter code."""

import re
from itertools import accumulate

from ...core.errors import InputError
from .numbering import Number, check_numbers
from .remarks import Remarks, shortened
from .residues import AMINO_ACIDS, FULL_NAMES, LETTERS, glued_codes
from .tokens import Token, bracketed_residue, in_blocks, misplaced_group, stray_mark
from .unsupported import LETTER_MEANINGS, RESIDUES, group_meaning, how_to_write, meaning, refusal

_MOST_DOUBTS = 3
_STAND_IN = "A"  # for a residue without a letter, while the letters around it are checked
_SEVERAL_PEPTIDES = (
    "For several chains in one box, put / between them. To fold peptides one by one, give each a FASTA record. For "
    "one chain, leave it out."
)
_END_GROUPS = ("Ac", "Suc", "OH", "COOH", "CONH", "NHMe")


def read_one_letter(tokens: list[Token], remarks: Remarks, capitals_nearby: bool = False) -> list[str]:
    """Lower case is doubted beside capitals, in the chain or `capitals_nearby`: Ac-klvff-NH2 is a mirror image."""
    _refuse_named_groups(tokens, remarks)
    spelled_out = all(len(token.text) == 1 for token in tokens if token.kind == "word")
    words: list[str] = []
    bracketed: dict[int, str] = {}
    numbers, length = [], 0
    for index, token in enumerate(tokens):
        if token.kind in ("word", "bracket"):
            if token.kind == "bracket":
                bracketed[length] = bracketed_residue(token, length + 1, remarks)
            word = LETTERS.get(bracketed[length], _STAND_IN) if length in bracketed else token.text
            _check_letters(word, length, remarks)
            words.append(word)
            length += len(word)
        elif token.kind in ("number", "attached"):
            numbers.append(Number(token.value, length, token.kind == "attached"))
        elif token.kind == "mark":
            _check_mark(tokens, index, spelled_out, length, remarks)
    check_numbers(numbers, length, remarks)
    letters = "".join(words)
    if not spelled_out and not bracketed:
        doubt_three_letter(letters, remarks)
    if all(token.kind in ("word", "space") for token in tokens):
        _doubt_spaces(words, remarks)
    _doubt_case(words, capitals_nearby, remarks)
    return [bracketed.get(index, AMINO_ACIDS[letter]) for index, letter in enumerate(letters.upper())]


def doubt_three_letter(letters: str, remarks: Remarks) -> None:
    if codes := glued_codes(letters):
        remarks.doubts.append(
            f"Reading {shortened(letters)}{remarks.chain} as {len(letters)} residues in one-letter code. For "
            f"three-letter code, write {shortened('-'.join(code.title() for code in codes))}."
        )


def _refuse_named_groups(tokens: list[Token], remarks: Remarks) -> None:
    """FITC or Nle is more than four or three residues if a dash, a bracket or its case sets it apart."""
    words = [token.text for token in tokens if token.kind == "word"]
    one_case = "".join(words).isupper() or "".join(words).islower()
    solid = [Token("", ""), *(token for token in tokens if token.kind != "space"), Token("", "")]
    position = 1
    for before, token, after in zip(solid, solid[1:], solid[2:], strict=False):
        if token.kind != "word":
            position += token.kind == "bracket"
            continue
        word, dashed = token.text, "-" in (before.text, after.text)
        if after.kind == "bracket" and position == 1 and (word == "c" or group_meaning(word) == "a ring"):
            raise InputError(
                f"Cannot read the ring {word}{shortened(after.text)} at {remarks.at(1)}. A ring joins a whole chain "
                "from head to tail: write it as cyclo(...), with nothing before or after."
            )
        if len(words) > 1 and (dashed or not (one_case or word.isupper())) and (kind := meaning(word)):
            raise refusal(word, remarks.at(position), kind)
        if word in _END_GROUPS or (word == "NH" and after.text == "2"):
            raise misplaced_group(word, position, remarks)
        position += len(word)


def _check_letters(word: str, before: int, remarks: Remarks) -> None:
    unknown = re.search(f"[{''.join(LETTER_MEANINGS)}]", word, re.IGNORECASE)
    if not unknown:
        return
    for code in re.finditer(r"[A-Z][a-z]{2}", word):
        if code.start() <= unknown.start() < code.end() and code[0].upper() in RESIDUES:
            raise refusal(code[0], remarks.at(before + code.start() + 1), RESIDUES[code[0].upper()])
    if kind := group_meaning(word):
        raise refusal(word, remarks.at(before + 1), kind)
    raise InputError(
        f"Unknown letter {unknown[0]!r} at {remarks.at(before + unknown.end())} "
        f"({LETTER_MEANINGS[unknown[0].upper()]}). Use the 20 amino acids {''.join(AMINO_ACIDS)}, and set end groups "
        "off by dashes, as in Ac-...-NH2 or H-...-OH."
    )


def _check_mark(tokens: list[Token], index: int, spelled_out: bool, length: int, remarks: Remarks) -> None:
    mark = tokens[index].text
    before, after = (tokens[k].kind if 0 <= k < len(tokens) else "" for k in (index - 1, index + 1))
    if mark == ",":
        if not spelled_out and length and after:
            remarks.doubts.append(f"Reading one chain across the comma after {remarks.at(length)}. {_SEVERAL_PEPTIDES}")
        return
    between = bool(before and after) and "mark" not in (before, after)
    if between and spelled_out and mark in ("-", ".", "·", ";", "_"):
        return
    if between and mark == "-" and {before, after} & {"attached", "bracket"}:
        return
    if mark == "-" and (before, after) == ("word", "space"):
        remarks.doubts.append(
            f"Reading the dash after {remarks.at(length)} as a hyphen at the end of a line. For two chains, write "
            "/ there."
        )
        return
    raise stray_mark(mark, length + 1, remarks)


def _doubt_spaces(words: list[str], remarks: Remarks) -> None:
    """Spaces mean nothing, but where they do not cut even blocks, they may set off a label or a second peptide."""
    letters = "".join(words)
    if len(words) < 2 or in_blocks(words) or not (letters.isupper() or letters.islower()):
        return
    for start, word in zip(accumulate(map(len, words), initial=0), words, strict=False):
        if len(word) > 2 and (kind := RESIDUES.get(word.upper()) or group_meaning(word)):
            remarks.doubts.append(
                f"Reading {word!r} at {remarks.at(start + 1)} as {len(word)} residues. It may mean {kind}, "
                f"{how_to_write(word)}. For residues, leave out the space."
            )
            return
    if min(map(len, words)) > 3:
        remarks.doubts.append(
            f"Reading one chain across the space after {remarks.at(len(words[0]))}. {_SEVERAL_PEPTIDES}"
        )


def _doubt_case(words: list[str], capitals_nearby: bool, remarks: Remarks) -> None:
    letters = "".join(words)
    starts = dict(zip(accumulate(map(len, words), initial=0), words, strict=False))
    if named := [(start, word) for start, word in starts.items() if word.lower() in FULL_NAMES and not word.isupper()]:
        start, word = named[0]
        remarks.doubts.append(
            f"Reading {word!r} at {remarks.at(start + 1)} as {len(word)} residues in one-letter code. For the amino "
            f"acid, write {FULL_NAMES[word.lower()].title()}."
        )
    elif letters.islower() and capitals_nearby:
        remarks.doubts.append(
            f"Reading all residues from {remarks.at(1)} on as L-amino acids, but lower case beside capitals often "
            f"marks D-residues, which are written [dK]. To confirm, write them as {shortened(letters.upper())}."
        )
    elif not (letters.isupper() or letters.islower()):
        runs = [(start + run.start(), run[0]) for start, word in starts.items() for run in re.finditer("[a-z]+", word)]
        doubts = [_lower_case(letters, start, run, starts, remarks) for start, run in runs[:_MOST_DOUBTS]]
        if len(runs) > _MOST_DOUBTS:
            doubts.append(f"There is lower case in {len(runs) - _MOST_DOUBTS} more places.")
        remarks.doubts.append(" ".join([*doubts, f"To confirm, write the residues as {shortened(letters.upper())}."]))


def _lower_case(letters: str, start: int, run: str, words: dict[int, str], remarks: Remarks) -> str:
    """What a run of small letters is read as, and what else it may mean. `words` are keyed by where they start."""
    place, end = remarks.at(start + 1), start + len(run)
    for first in (start, start - 1):
        if len(word := words.get(first, "")) > 2 and first + len(word) == end and len(words) > 1:
            return (
                f"Reading the word {shortened(word)!r} at {remarks.at(first + 1)} as {len(word)} residues. Leave it "
                "out if it is a name or a remark; if it marks D-residues, write each as in [dK]."
            )
    code = letters[start - 1 : end] if start else ""
    if code.upper() in LETTERS or code.upper() in RESIDUES:
        other = f"For one {code}, write {LETTERS[code.upper()]}" if code.upper() in LETTERS else None
        other = other or f"It may mean {RESIDUES[code.upper()]}, {how_to_write(code)}"
        return f"Reading {code!r} at {remarks.at(start)} as three residues. {other}."
    names = shortened("-".join(AMINO_ACIDS[letter].title() for letter in run.upper()))
    text = f"Reading {run!r} at {place} as L-{names}, but lower case often marks D-residues"
    marked = letters[start : end + 1]
    if kind := {"acK": "acetyl-lysine", "meK": "methyl-lysine", "sY": "sulfotyrosine"}.get(marked) or meaning(marked):
        plain = shortened((letters[:start] + letters[end:]).upper())
        text += f", and {marked!r} may be one residue, {kind}"
        return f"{text}, {how_to_write(marked)}. Without the mark, the residues are {plain}."
    if run == "a" and end == len(letters):
        return f"{text}, which are written [dA]. If it marks an amide, write -NH2 in its place."
    return f"{text}, which are written [d{run[0].upper()}]."
