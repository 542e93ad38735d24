"""A file's atom records as residues: standard names, and one position for each atom."""

import logging
import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from statistics import fmean

from ..sequence import CAPS, LETTERS
from .names import atom_name, is_hydrogen, residue_name
from .records import Record

logger = logging.getLogger(__name__)

Point = tuple[float, ...]

# Two atoms of one name that lie further apart than this (nm) belong to different residues.
_SAME_ATOM = 0.2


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

    def __str__(self) -> str:
        return f"{self.name} {self.chain}:{self.number}" if self.chain else f"{self.name} {self.number}"

    @property
    def is_standard(self) -> bool:
        return self.name in LETTERS or self.name in CAPS


def gather_residues(records: list[Record], label: str) -> list[Residue]:
    groups = _join_scattered(_consecutive_groups(records))
    split = sum(len({record.location for record in group} - {""}) > 1 for group in groups)
    if split:
        logger.info("%s has alternate locations in %d residues; using the most occupied.", label, split)
    return [part for group in groups for part in _with_own_caps(_residue(_one_location(group), label))]


def listing(items: list[str], limit: int = 6) -> str:
    """The first few items, for a message."""
    return ", ".join(items[:limit]) + (f" and {len(items) - limit} more" if len(items) > limit else "")


def _place(record: Record) -> tuple[str, str, str]:
    return record.chain, record.segment, record.number


def _consecutive_groups(records: list[Record]) -> list[list[Record]]:
    groups: list[list[Record]] = []
    for record in records:
        if groups and _continues(groups[-1][0], record):
            groups[-1].append(record)
        else:
            groups.append([record])
    return groups


def _continues(first: Record, record: Record) -> bool:
    """Numbers can repeat, as when insertion codes are lost, and two locations can be different amino acids."""
    if _place(first) != _place(record) or (first.residue != record.residue and not record.location):
        return False
    repeated = (first.name, first.location) == (record.name, record.location)
    return not repeated or math.dist(first.position, record.position) < _SAME_ATOM


def _join_scattered(groups: list[list[Record]]) -> list[list[Record]]:
    """Some programs list added atoms, or a second conformation, after the rest of the chain."""
    joined: list[list[Record]] = []
    latest: dict[tuple[str, ...], list[Record]] = {}
    for group in groups:
        key = (*_place(group[0]), group[0].residue)
        earlier = latest.get(key)
        if earlier and not {(r.name, r.location) for r in earlier} & {(r.name, r.location) for r in group}:
            earlier.extend(group)
        else:
            joined.append(group)
            latest[key] = group
    return joined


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


def _residue(records: list[Record], label: str) -> Residue:
    first = records[0]
    name = residue_name(first.residue) or first.residue
    residue = Residue(name, first.number, first.chain, first.segment, first.hetero)
    for record in records:
        if residue.is_standard and is_hydrogen(record.name):
            residue.hydrogens.append((record.name.upper(), record.position))
            continue
        kept = residue.heavy.setdefault(atom_name(name, record.name), record.position)
        if kept != record.position and residue.is_standard:
            logger.warning("%s has two positions for %s of %s; using the first.", label, record.name, residue)
    return residue


def _with_own_caps(residue: Residue) -> list[Residue]:
    """CHARMM writes a cap's atoms inside the amino acid that carries it."""
    if residue.name not in LETTERS:
        return [residue]
    before = [_split_off(residue, "ACE", ("CAY", "CY", "OY"), ("HY",))] if "CY" in residue.heavy else []
    amide = "NME" if "CAT" in residue.heavy else "NH2"
    after = [_split_off(residue, amide, ("NT", "CAT"), ("HT", "HNT"))] if "NT" in residue.heavy else []
    return [*before, residue, *after]


def _split_off(residue: Residue, cap: str, heavy: tuple[str, ...], hydrogens: tuple[str, ...]) -> Residue:
    return replace(
        residue,
        name=cap,
        heavy={atom_name(cap, name): residue.heavy.pop(name) for name in heavy if name in residue.heavy},
        hydrogens=[(name, position) for name, position in residue.hydrogens if name.startswith(hydrogens)],
    )
