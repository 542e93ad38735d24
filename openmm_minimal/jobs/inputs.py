"""What a command's INPUT stands for: a sequence typed out, a file of sequences or a structure file."""

import logging
import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import InputError
from ..core.limits import MOST_RECORDS
from ..models import Model
from ..molecule.peptide import Peptide, full_sequence
from ..molecule.sequence import NO_BONDS, Bonds, Sequence, as_sequence, parse_sequence
from ..molecule.sequence.reading import parse_record, read_records
from ..molecule.sequence.remarks import Remarks
from ..molecule.structure import is_structure_file
from ..molecule.text import read_text
from .paths import doubt_typed, is_typed, with_missing_file

logger = logging.getLogger(__name__)

Source = str | os.PathLike[str] | Peptide | Sequence | list[str]

_BASES, _FEWEST_BASES = {"ALA", "CYS", "GLY", "THR"}, 15


class Input(NamedTuple):
    sequence: Sequence
    peptide: Peptide | None  # if the input has coordinates


def announce(sequence: Sequence, title: str | None = None) -> None:
    """Say what a command works on."""
    source = f" from {title or sequence.title!r}" if title or sequence.title else ""
    logger.info("Read %s%s: %s.", sequence.with_options(), source, sequence.description())


def read_input(model: Model, source: Source, bonds: Bonds = NO_BONDS, **reading: Any) -> Input:
    """Read and announce. The keywords are those of `Model.read`, and apply if the source is a structure file."""
    given = _read(model, source, bonds, reading)
    if given.peptide is None:
        if bonds.linear:
            raise InputError("--linear says how to read a structure, and the input is a sequence. Leave it out.")
        given = Input(bonds.applied(given.sequence), None)
    announce(given.sequence)
    for chain in given.sequence.chains if given.peptide is None else ():
        if len(chain) >= _FEWEST_BASES and set(chain) == _BASES:
            logger.warning("A chain has only A, C, G and T, and is read as a peptide. If it is DNA, translate it.")
    return given


def _read(model: Model, source: Source, bonds: Bonds, reading: dict[str, Any]) -> Input:
    if isinstance(source, Peptide):
        peptide = model.read(source, relax=True, **bonds._asdict()) if bonds.are_given else source
        return Input(full_sequence(peptide), peptide)
    if isinstance(source, str) and is_typed(source):
        try:
            sequence = parse_sequence(source)
        except InputError as error:
            raise with_missing_file(source, error) from None
        doubt_typed(source)
        return Input(sequence, None)
    if not isinstance(source, str | os.PathLike):
        if not isinstance(source, Sequence | Iterable):
            raise InputError(f"Give a sequence, the path of a file or a Peptide, not a {type(source).__name__}.")
        return Input(as_sequence(source), None)

    name = Path(source).name
    if is_structure_file(source):
        peptide = model.read(source, **reading, **bonds._asdict())
        return Input(replace(full_sequence(peptide), title=name), peptide)
    text = read_text(source)
    try:
        sequence = parse_sequence(text, name)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    return Input(replace(sequence, title=sequence.title or name), None)


def several_records(source: Source) -> list[tuple[str | None, str]]:
    """The titles and unparsed sequences of an input, if it has more than one.

    Each is announced now, so that a doubt about the last one is not first heard of after all the others have run.
    """
    if not isinstance(source, str | os.PathLike):
        return []
    typed = isinstance(source, str) and is_typed(source)
    if not typed and is_structure_file(source):
        return []
    text, name = (str(source), "") if typed else (read_text(source), Path(source).name)
    remarks = Remarks()
    try:
        records = read_records(text, remarks, name)
    except InputError:
        return []  # `read_input` says why, and of which file
    if len(records) < 2:
        return []
    remarks.log(f"{name}: " if name else "")
    logger.info("%s has %s records.", name or "The input", f"{len(records):,}")
    for number, (title, body) in enumerate(records if len(records) <= MOST_RECORDS else (), 1):
        try:
            announce(parse_record(title or f"record_{number}", body))
        except InputError as error:
            logger.warning("Record %d%s will fail. %s", number, f" ({title!r})" if title else "", error)
    return records
