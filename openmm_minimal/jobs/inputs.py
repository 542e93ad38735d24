"""What a command's INPUT stands for: a sequence typed out, a FASTA file or a structure file."""

import logging
import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import InputError
from ..models import Model
from ..molecule.peptide import Peptide
from ..molecule.sequence import CanonicalText, Sequence, fasta_records, parse_sequence
from ..molecule.structure import is_structure
from ..molecule.text import read_text

logger = logging.getLogger(__name__)

Source = str | os.PathLike[str] | Peptide | Sequence

_FILE_NAME = re.compile(r"[^>\n]*\.[A-Za-z]\w{0,5}")


class Input(NamedTuple):
    sequence: Sequence
    peptide: Peptide | None  # if the input has coordinates


def announce(sequence: Sequence | str, title: str | None = None) -> None:
    """Say what a command works on. A text must be one that the package wrote, such as a Peptide's or a Run's."""
    if isinstance(sequence, str):
        sequence = parse_sequence(CanonicalText(sequence))
    title = title or sequence.title
    logger.info("Read %s%s: %s.", sequence, f" from {title!r}" if title else "", sequence.description())


def read_input(model: Model, source: Source, **reading: Any) -> Input:
    """Read and announce. The keywords are those of `Model.read`, and apply if the source is a structure file."""
    given = _read(model, source, reading)
    announce(given.sequence)
    return given


def _read(model: Model, source: Source, reading: dict[str, Any]) -> Input:
    if isinstance(source, Peptide):
        return Input(parse_sequence(source.sequence), source)
    if isinstance(source, Sequence):
        return Input(source, None)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"Give a sequence, the path of a file or a Peptide, not a {type(source).__name__}.")
    if isinstance(source, str) and _is_typed(source):
        return Input(parse_sequence(source), None)

    text, name = read_text(source), Path(source).name
    if is_structure(text):
        peptide = model.read(source, **reading)
        return Input(replace(parse_sequence(peptide.sequence), title=name), peptide)
    try:
        sequence = parse_sequence(text)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    return Input(replace(sequence, title=sequence.title or name), None)


def several_records(source: Source) -> list[tuple[str | None, str]]:
    """The titles and unparsed sequences of a FASTA input, if it has more than one."""
    if not isinstance(source, str | os.PathLike):
        return []
    text = source if isinstance(source, str) and _is_typed(source) else read_text(source)
    records = fasta_records(text) if text.count(">") > 1 and not is_structure(text) else []
    return records if len(records) > 1 else []


def _is_typed(source: str) -> bool:
    # os.path.isfile, unlike Path.is_file, accepts a sequence that is too long for a file name.
    return not os.path.isfile(source) and not _FILE_NAME.fullmatch(source)  # noqa: PTH113
