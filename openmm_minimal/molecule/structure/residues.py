"""A file's atom records as residues: standard names, and one position for each atom."""

import logging
import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from statistics import fmean

import numpy as np

from ..periodic import Cell, joined
from ..sequence import CAPS, D_FORMS, L_FORMS
from ..sequence.residues import RENAMED_ON_READING
from .caps import split_caps, with_standard_names
from .names import AMINO_ACID_NAMES, WATERS, atom_name, is_hydrogen, is_virtual, residue_name
from .records import Record

logger = logging.getLogger(__name__)

Point = tuple[float, ...]

# Two atoms of one name that lie further apart than this (nm) belong to different residues.
_SAME_ATOM = 0.2
# The longest gap (nm) between two pieces of one residue, if atoms between them are missing.
_SAME_RESIDUE = 0.4


@dataclass(frozen=True, eq=False)
class Residue:
    """A residue or small molecule, with positions in nm. Hydrogens keep the file's names, which may repeat."""

    name: str
    number: str
    chain: str
    segment: str
    hetero: bool
    heavy: dict[str, Point] = field(default_factory=dict)
    hydrogens: list[tuple[str, Point]] = field(default_factory=list)
    index: int = 0  # its place among the source's residues
    segid: str = ""
    chain_aliases: tuple[str, ...] = ()  # other names that select its chain
    variant: str = ""  # the source's name, where that means other atoms than the standard residue's
    unwrapped: bool = False  # whether it was moved, wholly or in part, across a periodic box
    named_d: bool = False  # whether the source has it under the name of a D-residue
    links: dict[str, set[int]] = field(default_factory=dict)  # by atom, as in `Record`

    def __str__(self) -> str:
        return f"{self.name} {self.chain}:{self.number}" if self.chain else f"{self.name} {self.number}"

    @property
    def is_standard(self) -> bool:
        return self.name in AMINO_ACID_NAMES or self.name in CAPS

    @property
    def is_bead(self) -> bool:
        """Whether it is a residue of the lattice model: an estimated alpha carbon, and the side chain's centre."""
        return self.heavy.keys() == {"CA", "SC"}


def gather_residues(records: list[Record], label: str, cell: Cell | None = None) -> list[Residue]:
    """With a `cell`, each residue is made whole."""
    residues: list[Residue] = []
    alternates = 0
    for run in _join_scattered(_consecutive_runs(records)):
        whole = run if cell is None or run[0].residue in WATERS else _made_whole(run, cell)
        for group in _split_repeated(whole):
            alternates += len({record.location for record in group} - {""}) > 1
            for part in _with_own_caps(_one_location(group)):
                residues.append(_residue(part, len(residues), whole != run, label))
    if alternates:
        logger.info("%s has alternate locations in %d residues; using the most occupied.", label, alternates)
    return residues


def listing(items: list[str], limit: int = 6) -> str:
    """The first few items, for a message."""
    return ", ".join(items[:limit]) + (f" and {len(items) - limit} more" if len(items) > limit else "")


def _place(record: Record) -> tuple[str, str, str]:
    return record.chain, record.segment, record.number


def _consecutive_runs(records: list[Record]) -> list[list[Record]]:
    runs: list[list[Record]] = []
    for record in records:
        # Two locations can be different amino acids.
        if (
            runs
            and _place(runs[-1][0]) == _place(record)
            and (runs[-1][0].residue == record.residue or record.location)
        ):
            runs[-1].append(record)
        else:
            runs.append([record])
    return runs


def _made_whole(run: list[Record], cell: Cell) -> list[Record]:
    positions = joined(np.array([record.position for record in run]), cell, _SAME_RESIDUE)
    return [record._replace(position=tuple(position)) for record, position in zip(run, positions.tolist(), strict=True)]


def _split_repeated(run: list[Record]) -> list[list[Record]]:
    """Successive residues can share name and number, as when insertion codes are lost. Then their first atom recurs."""
    groups = [run[:1]]
    for record in run[1:]:
        first = groups[-1][0]
        repeated = (first.name, first.location) == (record.name, record.location)
        if repeated and math.dist(first.position, record.position) >= _SAME_ATOM:
            groups.append([])
        groups[-1].append(record)
    # So it can where a cap is written inside a residue, or where hydrogens have no names of their own.
    return [run] if len(groups) > 1 and _is_one_amino_acid(run) else groups


def _is_one_amino_acid(run: list[Record]) -> bool:
    """Whether one atom called CA lies between an N and a C. A cap's methyl can have that name too."""

    def has_neighbour(alpha: Record, name: str) -> bool:
        return any(r.name == name and math.dist(r.position, alpha.position) < _SAME_ATOM for r in run)

    return sum(r.name == "CA" and has_neighbour(r, "N") and has_neighbour(r, "C") for r in run) == 1


def _join_scattered(groups: list[list[Record]]) -> list[list[Record]]:
    """Some programs list added atoms, or a second conformation, after the rest of the chain."""
    merged: list[list[Record]] = []
    latest: dict[tuple[str, ...], list[Record]] = {}
    for group in groups:
        key = (*_place(group[0]), group[0].residue)
        earlier = latest.get(key)
        if earlier and not {(r.name, r.location) for r in earlier} & {(r.name, r.location) for r in group}:
            earlier.extend(group)
        else:
            merged.append(group)
            latest[key] = group
    return merged


def _one_location(group: list[Record]) -> list[Record]:
    """The shared atoms, those of the most occupied location, and any that only a lesser location has."""
    locations = defaultdict(list)
    for record in group:
        locations[record.location].append(record)
    shared = locations.pop("", [])
    ranked = sorted(locations.values(), key=lambda records: -round(fmean(r.occupancy for r in records), 3))
    kept = (ranked[0] if ranked else []) + shared
    for records in ranked[1:]:
        names = {record.name for record in kept}
        kept += [record for record in records if record.name not in names and record.residue == kept[0].residue]
    return kept


def _with_own_caps(records: list[Record]) -> list[list[Record]]:
    if records[0].residue in RENAMED_ON_READING and any(record.name == "CA" for record in records):
        records = [record._replace(residue=RENAMED_ON_READING[record.residue]) for record in records]
    name = residue_name(records[0].residue)
    if name is None:
        return [records]
    atoms = [record for record in records if not is_virtual(record.name)] or records
    return split_caps(name, atoms) if name in AMINO_ACID_NAMES else [with_standard_names(name, atoms)]


def _residue(records: list[Record], index: int, unwrapped: bool, label: str) -> Residue:
    first = records[0]
    name = residue_name(first.residue) or first.residue
    residue = Residue(
        name, first.number, first.chain, first.segment, first.hetero,
        index=index, segid=_segid(records), variant=_variant(name, records), unwrapped=unwrapped,
        named_d=first.residue.upper() in L_FORMS,
    )  # fmt: skip
    for record in records:
        if residue.is_standard and is_hydrogen(record.name):
            residue.hydrogens.append((record.name.upper(), record.position))
            continue
        if record.links:
            residue.links.setdefault(atom_name(name, record.name), set()).update(record.links)
        kept = residue.heavy.setdefault(atom_name(name, record.name), record.position)
        if kept != record.position and residue.is_standard:
            logger.warning("%s has two positions for %s of %s; one is dropped.", label, record.name, residue)
    return residue


def _segid(records: list[Record]) -> str:
    """Some programs use these columns for other things, which differ from atom to atom."""
    segids = {record.segid for record in records} - {""}
    return segids.pop() if len(segids) == 1 and re.fullmatch(r"\w+", min(segids)) else ""


def _variant(name: str, records: list[Record]) -> str:
    if name == "MET" and any(record.name.upper() == "SE" for record in records):
        return "MSE"
    given = records[0].residue.upper()
    return given if name in AMINO_ACID_NAMES and given not in (name, D_FORMS.get(name), f"N{name}", f"C{name}") else ""
