"""Residues in three-letter code, and tleap's names for them."""

import re

from ...core.errors import InputError
from .numbering import Number, check_numbers
from .remarks import Remarks, shortened
from .residues import CAPS, LETTERS, PROTONATION_STATES, amino_acid, glued_codes, is_lettered, nonstandard_residue
from .tokens import Token, bracketed_residue, in_blocks, misplaced_group, stray_mark
from .unsupported import RESIDUES, meaning, refusal

_CODE = "|".join(name.title() for name in LETTERS)
# Of a word in mixed case: Ala or dAla, or else a run of letters up to the next such code.
_PIECE = re.compile(r"[dp]?[A-Z][a-z]{2}|[A-Z]?[a-z]+|[A-Z]+?(?=[A-Z][a-z]|$)|.")
_SEPARATORS = tuple("-,.;·_")
_CHIRALITY = ("D", "L", "d", "l", "DL")
_CAP_WORDS = (*CAPS, "AC", "NH", "NHE", "NHME", "OH", "SUC")


def is_three_letter(tokens: list[Token]) -> bool:
    """Text that is valid in both codes, such as ALAGLY, is not."""
    words = [token.text for token in tokens if token.kind == "word"]
    joined = "".join(words)
    if glued_codes(joined) and not is_lettered(joined):
        return True
    if re.fullmatch(r"(?:[A-Z][a-z]{2})+", joined):
        return any(amino_acid(code) or code.upper() in RESIDUES for code in re.findall("...", joined))
    capitalised = len(re.findall(_CODE, joined))
    if re.fullmatch(rf"[DLdlp](?:{_CODE})", joined) or (capitalised > 1 and 6 * capitalised > len(joined)):
        return True
    if len(words) < 2 or (in_blocks(words) and len(words[0]) > 4):
        return False
    names = [word for word in words if word not in _CHIRALITY]
    standard = sum(bool(amino_acid(word)) and word.upper() not in PROTONATION_STATES for word in names)
    return bool(names) and (2 * standard >= len(names) or all(amino_acid(w) or w.upper() in RESIDUES for w in names))


def read_three_letter(tokens: list[Token], remarks: Remarks) -> list[str]:
    words = [token.text for token in tokens if token.kind == "word"]
    if any(len(word) % 3 for word in words) and glued_codes("".join(words)):  # lines were broken within a code
        tokens = [Token("word", "".join(words)), *(token for token in tokens if token.kind in ("mark", "bracket"))]
    codes: list[str] = []
    numbers, prefix = [], ""
    for token in tokens:
        if token.kind == "word":
            for code in _cut(token.text):
                if code in _CHIRALITY and not prefix:
                    prefix = code
                    continue
                codes.append(_checked(code, prefix, len(codes) + 1, remarks))
                prefix = ""
        elif token.kind == "bracket":
            codes.append(bracketed_residue(token, len(codes) + 1, remarks))
        elif token.kind in ("number", "attached"):
            numbers.append(Number(token.value, len(codes), token.kind == "attached"))
        elif token.kind == "mark" and token.text not in _SEPARATORS:
            modified = token.text in "αβγ<"
            place = len(codes) + 1
            kind = "a modified residue"
            raise refusal(token.text, remarks.at(place), kind) if modified else stray_mark(token.text, place, remarks)
    if prefix:
        _checked(prefix, "", len(codes) + 1, remarks)
    check_numbers(numbers, len(codes), remarks)
    _check_terminal_names(codes, remarks)
    _doubt_names(codes, remarks)
    return [amino_acid(code) or code for code in codes]


def _cut(word: str) -> list[str]:
    if amino_acid(word) or nonstandard_residue(word) or meaning(word):
        return [word]
    if word.isupper() or word.islower():
        return glued_codes(word) or [word]
    return glued_codes(word) or _PIECE.findall(word)


def _checked(code: str, prefix: str, position: int, remarks: Remarks) -> str:
    """The code of a standard residue as it is written, and the name of any other."""
    place = remarks.at(position)
    if prefix == "DL":
        raise InputError(f"DL-{code} at {place} is a mixture of two peptides. Write D-{code} or {code}.")
    if name := nonstandard_residue(f"D-{code}" if prefix in ("D", "d") else code):
        return name
    if prefix in ("D", "d"):
        raise refusal(f"{prefix}-{code}", place, meaning(code))
    if amino_acid(code) and not re.fullmatch(r".[A-Z][a-z]{2}", code):  # NAla is no name of tleap's
        return code
    if code.upper() in _CAP_WORDS:
        raise misplaced_group(code, position, remarks)
    if kind := meaning(code):
        raise refusal(code, place, kind)
    advice = " If it is one-letter code, write the whole chain so, and put / between chains." * is_lettered(code)
    raise InputError(f"Unknown residue {shortened(code)!r} at {place}. Use the 20 standard amino acids.{advice}")


def _check_terminal_names(codes: list[str], remarks: Remarks) -> None:
    for position, code in enumerate(codes, 1):
        if len(code) == 4 and position != (1 if code[0] in "Nn" else len(codes)):
            raise InputError(
                f"{code} at {remarks.at(position)} is tleap's name for the {code[0].upper()}-terminal residue of a "
                f"chain. Put / between chains, and write {code[1:]} within one."
            )


def _doubt_names(codes: list[str], remarks: Remarks) -> None:
    numbered = list(enumerate(codes, 1))
    if states := [(position, code) for position, code in numbered if code[-3:].upper() in PROTONATION_STATES]:
        listed = ", ".join(f"{code} at {remarks.at(at)} as {str(amino_acid(code)).title()}" for at, code in states[:8])
        bridges = ", and disulfide bonds are given with --disulfides" * any(
            code.upper().endswith("CYX") for _, code in states
        )
        remarks.doubts.append(
            f"Reading {listed}{', and so on' * (len(states) > 8)}. A model has one protonation state for each amino "
            f"acid{bridges}."
        )
    lower = [(position, code) for position, code in numbered if code.islower()]
    if 0 < len(lower) < len(codes):
        position, code = lower[0]
        remarks.doubts.append(
            f"Reading {code!r} at {remarks.at(position)} as L-{code.title()}, but lower case often marks a D-residue, "
            f"which is written D-{code.title()}. For the L-residue, write {code.title()}."
        )
