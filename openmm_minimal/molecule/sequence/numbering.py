"""Numbers within a sequence: repeats such as (AAQAA)3, and numbers of residues or lines."""

import re
from collections import Counter
from typing import NamedTuple

from ...core.errors import InputError
from ...core.limits import MOST_RESIDUES
from .remarks import Remarks, shortened
from .residues import amino_acid, glued_codes, is_lettered, nonstandard_residue
from .unsupported import group_meaning, meaning

_REPEAT = re.compile(
    r"(?P<before> ?- ?)?[(\[] ?(?P<unit>(?:[A-Za-z]|\[[A-Za-z-]+\])(?:[A-Za-z -]|\[[A-Za-z-]+\])*?) ?[)\]] ?"
    r"(?:[x×] ?)?(?P<count>[1-9]\d{0,5})(?!\d)(?P<after> ?- ?)?"
)
_COUNTED = re.compile(r"([A-Z](?:[a-z]{2})?)([2-9]|[1-9]\d)(?!\d)")
_RANGE = re.compile(r" ?(?<!\d)(?P<open>[(\[])?(?:residues |aa )?(\d{1,6}) ?- ?(\d{1,6})(?(open)[)\]])$")
_DEEPEST = 4


class Number(NamedTuple):
    value: int
    after: int  # so many residues come before it
    attached: bool  # to a residue, directly or by a dash


def expand_repeats(text: str, remarks: Remarks) -> str:
    """Brackets that hold anything but standard residues stay, to be refused where their position is known."""
    if _REPEAT.search(text) and (counted := _COUNTED.search(text)):  # as in A5(AAARA)3A
        remarks.doubts.append(
            f"Reading {counted[0]!r}{remarks.chain} as a repeat, like the one in brackets. Write ({counted[1]})"
            f"{counted[2]} to confirm that, or leave a residue number out."
        )
        text = _COUNTED.sub(r"(\1)\2", text)
    for _ in range(_DEEPEST):
        if sum(len(found["unit"]) * int(found["count"]) for found in _REPEAT.finditer(text)) > 10 * MOST_RESIDUES:
            raise InputError(f"The repeats in {shortened(text)} pass the limit of {MOST_RESIDUES:,} residues.")
        text = _REPEAT.sub(_repeated, text)
    return text


def _repeated(found: re.Match[str]) -> str:
    unit, count = found["unit"], int(found["count"])
    words = unit.replace("-", " ").split()
    if is_lettered(unit) and (unit.isupper() or unit.islower()):
        if group_meaning(unit) or unit.upper() == "AC":
            return found[0]
        # The dashes of YG-(GS)2-KL go. Those of FAM-(GS)2 and D-(KL)2 stay, to set apart what is no residue.
        before = re.split("[^A-Za-z]", found.string[max(0, found.start() - 20) : found.start()])[-1]
        after = re.split("[^A-Za-z]", found.string[found.end() : found.end() + 20])[0]
        first = "-" * bool(found["before"] and (meaning(before) or before in ("D", "d")))
        return first + unit * count + "-" * bool(found["after"] and meaning(after))
    if "[" in unit or nonstandard_residue(unit):
        return (unit if "[" in unit else f"[{unit}]") * count
    if all(amino_acid(word) or nonstandard_residue(word) or glued_codes(word) or len(word) == 1 for word in words):
        return " ".join(["", *words * count, ""])
    return found[0]


def split_range(text: str) -> tuple[str, tuple[int, int] | None]:
    """Takes the (16-22) off KLVFFAE (16-22)."""
    found = _RANGE.search(text, max(1, len(text) - 40))
    return (text[: found.start()], (int(found[2]), int(found[3]))) if found else (text, None)


def check_range(span: tuple[int, int], length: int, remarks: Remarks) -> None:
    if span[1] - span[0] + 1 != length:
        raise InputError(
            f"The numbers {span[0]}-{span[1]} after {remarks.at(length)} do not span the {length} residues before "
            "them. Write only the residues to simulate. If they mark a bridge, no model has one: leave them out."
        )


def check_numbers(numbers: list[Number], length: int, remarks: Remarks) -> None:
    """Numbers are left out if they count the residues. Otherwise they may be repeats, as in A6K."""
    attached = [number for number in numbers if number.attached]
    if attached and not _count_residues(attached, length):
        raise InputError(f"Cannot tell what {_named(attached[0], remarks)} means. {_remedy(attached[0])}")
    offsets = [number.value - number.after for number in numbers]
    shared = Counter(offsets)
    for number, offset in zip(numbers, offsets, strict=True):
        ruler = number.value % 10 == 0 and length >= 10
        in_step = offset in (0, 1) or shared[offset] > 1 or offset + 1 == offsets[0]
        if not (number.attached or number.after == 0 or ruler or in_step):
            remarks.doubts.append(f"Leaving out {_named(number, remarks)}. {_remedy(number)}")
            return


def _count_residues(numbers: list[Number], length: int) -> bool:
    first = numbers[0]
    if len(numbers) == 1:
        return first[:2] == (1, 0)
    behind = {number.value - max(number.after, 1) for number in numbers}
    ahead = {number.value - min(number.after + 1, length) for number in numbers}
    if first.after == 0:
        return len(behind) == 1 or len(ahead) == 1
    # K2A3 is in step too, but small numbers that do not start from the first residue are more likely repeats.
    return len(behind) == 1 and (behind == {0} or numbers[-1].value >= 10)


def _named(number: Number, remarks: Remarks) -> str:
    place = f"after {remarks.at(number.after)}" if number.after else f"before {remarks.at(1)}"
    return f"the number {number.value} {place}"


def _remedy(number: Number) -> str:
    return f"For a repeat, put what is repeated in brackets, as in (A){number.value}. Leave a residue number out."
