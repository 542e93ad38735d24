"""From whatever a user gives as a sequence to a Sequence, with a warning for each doubt."""

import os
import re
from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from ...core.errors import InputError
from .alignments import read_alignment
from .canonical import CanonicalText, Sequence
from .entries import read_entries
from .fasta import Record, content_lines, read_fasta
from .grammar import read_chains
from .lists import read_list
from .remarks import Remarks, shortened
from .residues import amino_acid, nonstandard_residue


def read_records(text: str, remarks: Remarks, file_name: str = "") -> list[Record]:
    """The titles and unparsed sequences in a text of any format. Its content tells which, helped by the file's name."""
    if isinstance(text, CanonicalText):
        return [(None, text)]
    text = re.sub(r"\r\n?|[\u2028\u2029\x85]", "\n", text.replace("\ufeff", ""))
    if text.lstrip().startswith("{\\rtf"):
        raise InputError("The input is rich text (RTF). Save it as plain text.")
    if record := read_alignment(text, remarks):
        return [record]
    if any(line.startswith(">") for line in content_lines(text)):
        return read_fasta(text, PurePath(file_name.lower().removesuffix(".gz")).suffix, remarks)
    return read_entries(text) or read_list(text, remarks)


def parse_sequence(text: str, file_name: str = "") -> Sequence:
    """Read a sequence, or the text of a file that holds one."""
    remarks = Remarks()
    (title, body), *others = read_records(text, remarks, file_name)
    if others:
        raise InputError(
            f"The input has {len(others) + 1} records. Give one at a time, or put / between the chains of one "
            "molecule. Only `fold` takes many records."
        )
    remarks.log(f"{file_name}: " if file_name else "")
    return parse_record(title, body)


def parse_record(title: str | None, text: str, three_letter: bool = False) -> Sequence:
    remarks = Remarks()
    sequence = replace(read_chains(text, remarks, three_letter), title=title)
    if not isinstance(text, CanonicalText):
        remarks.log(f"{shortened(' '.join(text.split()))}: ")
    return sequence


def as_sequence(sequence: Any) -> Sequence:
    """What a caller of the Python interface gave as a sequence: a text, or the residues one by one."""
    if isinstance(sequence, Sequence):
        return sequence
    if isinstance(sequence, str):
        return parse_sequence(sequence)
    if isinstance(sequence, os.PathLike):
        raise InputError(f"Give the sequence itself, not the path {sequence}. `model.read` reads structure files.")
    if not isinstance(sequence, Iterable) or isinstance(sequence, bytes | Mapping | Set):
        raise InputError(f"Give a sequence as a text or a list of residues, not as a {type(sequence).__name__}.")
    names: list[Any] = [getattr(item, "name", item) for item in sequence]  # as the residues of a topology have
    for position, name in enumerate(names, 1):
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"Item {position} of the sequence is {name!r}. Give residues such as 'ALA' or 'A'.")
    return _from_names([name.strip() for name in names])


def _from_names(names: list[str]) -> Sequence:
    if all(len(name) == 1 for name in names):
        letters = "".join(names)
        return parse_record(None, CanonicalText(letters) if re.fullmatch("[A-Z]+", letters) else letters)
    if any(amino_acid(name) or nonstandard_residue(name) for name in names):
        return parse_record(None, "-".join(names), three_letter=True)
    if len(names) > 1 and not any(len(name) == 1 for name in names):
        raise InputError(
            f"The items of a list are residues, and {shortened(names[0])!r} is none. For several chains, give one text "
            "with / between them."
        )
    return parse_record(None, "-".join(names))
