"""Finds the residue that each row of torsions is for."""

import logging
import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from openmm import app

from ..core.errors import InputError
from .sequence import AMINO_ACIDS, CAPS
from .sequence.residues import FULL_NAMES, amino_acid, l_form, nonstandard_residue
from .torsion_table import LABELS, Angles, is_missing

logger = logging.getLogger(__name__)

# 12, 12.0, 52A, ALA, ALA12, Ala-12, 12 ALA, A:ALA12 and A:12.
_LABEL = re.compile(
    r"(?:(?P<chain>\w):)?(?:(?P<name>NH2|[A-Za-z]+)[ _:-]?)?"
    r"(?:(?P<number>-?\d{1,9})(?:[.,]0+)?(?:(?P<insertion>[A-Za-z])|[ _:-]?(?P<after>[A-Za-z]{3}))?)?"
)


class _Row(NamedTuple):
    angles: Angles
    chain: str | None
    number: tuple[int, str] | None  # with its insertion code
    name: str | None  # from the column "name"
    labelled: str | None  # the name within a label such as ALA12


def rows_by_residue(topology: app.Topology, given: Sequence[Angles]) -> list[tuple[app.Residue, Angles]]:
    """Each residue other than the caps with its torsions: by number if the rows have one, and else in their order."""
    residues = [residue for residue in topology.residues() if residue.name not in CAPS]
    rows = _without_caps(list(map(_row, given)), topology)
    if len(rows) != len(residues):
        raise InputError(
            f"Got torsions for {len(rows)} residues, but the sequence has {len(residues)} without caps. Give a row "
            "for each, with empty cells or NaN for angles that you leave out."
        )
    lengths = [sum(residue.name not in CAPS for residue in chain.residues()) for chain in topology.chains()]
    rows = _in_order(rows, lengths, [chain.id for chain in topology.chains()])
    pairs = list(zip(residues, rows, strict=True))
    for number, (residue, row) in enumerate(pairs, 1):
        if row.name is not None and _standard_name(row.name) != l_form(residue.name):
            raise InputError(
                f"The torsions given for residue {number} ({residue.name}) are those of a {row.name}. To use them all "
                "the same, remove the column of names."
            )
    for number, (residue, row) in enumerate(pairs, 1):
        if row.labelled and _standard_name(row.labelled) not in (None, l_form(residue.name)):
            logger.warning("Residue %d (%s) gets the torsions of a row for %s.", number, residue.name, row.labelled)
            break
    return [(residue, row.angles) for residue, row in pairs]


def _standard_name(name: str) -> str | None:
    """Of the L-form, since tables often give a D-residue that name."""
    if other := nonstandard_residue(name):
        return l_form(other)
    return amino_acid(name.upper()) or AMINO_ACIDS.get(name.upper()) or FULL_NAMES.get(name.lower())


def _row(row: Angles) -> _Row:
    given = {key: value for key, value in row.items() if not is_missing(value)}
    labels = {key: _LABEL.fullmatch(str(given[key]).strip()) for key in ("residue", "number", "name") if key in given}
    found = [label for label in labels.values() if label]
    chain = given.get("chain", next((label["chain"] for label in found if label["chain"]), None))
    number = next(((int(label["number"]), label["insertion"] or "") for label in found if label["number"]), None)
    names = {key: label["name"] or label["after"] for key, label in labels.items() if label}
    name = names.pop("name", None) or (str(given["name"]) if "name" in given else None)
    angles = {key: value for key, value in given.items() if key not in LABELS}
    return _Row(angles, None if chain is None else str(chain), number, name, next(filter(None, names.values()), None))


def _without_caps(rows: list[_Row], topology: app.Topology) -> list[_Row]:
    """A table made from a structure has empty rows for its caps too."""
    named = [row for row in rows if row.angles or (row.name or row.labelled or "").upper() not in CAPS]
    caps = [residue.name in CAPS for residue in topology.residues()]
    if len(named) == len(caps) and not any(row.angles for row, cap in zip(named, caps, strict=True) if cap):
        return [row for row, cap in zip(named, caps, strict=True) if not cap]
    return named


def _in_order(rows: list[_Row], lengths: list[int], chain_names: list[str]) -> list[_Row]:
    chains = list(dict.fromkeys(row.chain for row in rows))
    if len(chains) > 1 and len(chains) == len(lengths):
        order: Sequence[str | None] = chain_names if set(chains) == set(chain_names) else chains
        blocks = [[row for row in rows if row.chain == chain] for chain in order]
        if list(map(len, blocks)) != lengths:
            sizes = (" + ".join(map(str, counts)) for counts in (map(len, blocks), lengths))
            raise InputError("The table's chains have {} residues, but the sequence's have {}.".format(*sizes))
    else:
        numbers = sorted(row.number for row in rows if row.number)
        throughout = numbers in ([(first + k, "") for k in range(len(rows))] for first in (0, 1))
        ends = [0, len(rows)] if throughout else [0, *accumulate(lengths)]
        blocks = [rows[start:end] for start, end in pairwise(ends)]
    return [row for block in blocks for row in _by_number(block)]


def _by_number(rows: list[_Row]) -> list[_Row]:
    numbers = [row.number for row in rows if row.number]
    if len(numbers) < len(rows) or len(set(numbers)) < len(rows):
        fault = "is missing from some rows" if len(numbers) < len(rows) else "stands in several rows of one chain"
        if numbers != sorted(numbers):
            raise InputError(
                f"The torsions are out of order, and a residue number {fault}. Number every row once, or remove the "
                "numbers to take the rows as they stand."
            )
        if numbers:
            logger.warning("A residue number %s, so the torsions are taken in the order of the rows.", fault)
        return rows
    if numbers != sorted(numbers):
        logger.info("Ordering the torsions by their residue numbers.")
    for (one, _), (other, _) in pairwise(sorted(numbers)):
        if other > one + 1 and (one, other) != (-1, 1):
            logger.warning("The torsions go from residue %d to %d, and those two are taken as neighbours.", one, other)
            break
    return sorted(rows, key=lambda row: row.number or (0, ""))
