"""Finds the residues of a peptide in a file that names none, as those of Tinker, HOOMD-blue and molecule editors."""

import logging
import math
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..periodic import Cell
from .chemistry import bonds_by_distance, reachable, standard_names
from .names import AMINO_ACID_NAMES, WATERS, element, residue_name
from .records import Record, Snapshot

logger = logging.getLogger(__name__)

# What readers and editors call a molecule without a name. Under any other, one amino acid alone is what its name says.
_PLACEHOLDERS = ("RES", "A", "MOL", "UNL", "LIG")


class _Backbone(NamedTuple):
    n: int
    ca: int
    c: int


def with_residues(snapshot: Snapshot, label: str) -> list[Record]:
    """The records, with residues and standard names if none of them had an amino acid's name."""
    if any(residue_name(name) in AMINO_ACID_NAMES for name in {record.residue for record in snapshot.records}):
        return snapshot.records
    records: list[Record] = []
    for (*_, name), group in groupby(snapshot.records, lambda r: (r.chain, r.segment, r.number, r.residue)):
        atoms = list(group)
        records += atoms if name in WATERS else _Molecules(atoms, snapshot.cell).records(f"{len(records)}")
    if any(record.residue in AMINO_ACID_NAMES for record in records):
        logger.info("%s names no amino acids, so they were recognised by their atoms and bonds.", label)
    return records


class _Molecules:
    """The atoms that a file has as one residue. An atom's element is read from its name."""

    def __init__(self, atoms: list[Record], cell: Cell | None) -> None:
        self._atoms = atoms
        self._names = [atom.name for atom in atoms]
        self._positions = np.array([atom.position for atom in atoms])
        self._cell = cell
        self._graph = bonds_by_distance(self._names, self._positions, cell)
        self._heavy = {atom for atom, name in enumerate(self._names) if element(name) != "H"}

    def records(self, segment: str) -> list[Record]:
        """Chain by chain, and then all that is not peptide."""
        backbones = [backbone for atom in sorted(self._heavy) if (backbone := self._backbone(atom))]
        if len(backbones) < 2 and self._atoms[0].residue not in _PLACEHOLDERS:
            return self._atoms
        free = self._heavy - {atom for backbone in backbones for atom in backbone}
        left, records = set(range(len(self._atoms))), []
        for index, chain in enumerate(self._chains(backbones)):
            for number, backbone in enumerate(chain, 1):
                residue, names = self._residue(backbone, free)
                free -= names.keys()
                names |= {hydrogen: "H" for atom in names for hydrogen in self._bonded(atom, "H")}
                own = f"{segment} {index}"
                records += [
                    self._atoms[atom]._replace(name=name, residue=residue, number=str(number), segment=own)
                    for atom, name in names.items()
                ]
                left -= names.keys()
        return records + self._other_molecules(left)

    def _bonded(self, atom: int, symbol: str) -> list[int]:
        return [other for other in sorted(self._graph[atom]) if element(self._names[other]) == symbol]

    def _end_oxygens(self, carbon: int) -> list[int]:
        """Those that carry no other heavy atom, the nearest first."""
        oxygens = [atom for atom in self._bonded(carbon, "O") if len(self._graph[atom] & self._heavy) == 1]
        return sorted(oxygens, key=lambda oxygen: self._distance(carbon, oxygen))

    def _distance(self, one: int, other: int) -> float:
        if self._cell is None:
            return math.dist(self._positions[one], self._positions[other])
        return self._cell.nearest_image(self._positions[[one]], self._positions[[other]])[1]

    def _backbone(self, alpha: int) -> _Backbone | None:
        nitrogens = self._bonded(alpha, "N")
        if element(self._names[alpha]) != "C" or len(nitrogens) != 1 or self._bonded(alpha, "O"):
            return None
        # The CB of serine and threonine has an oxygen too, but on a longer bond.
        lengths = {c: self._distance(c, o) for c in self._bonded(alpha, "C") for o in self._end_oxygens(c)[:1]}
        return _Backbone(nitrogens[0], alpha, min(lengths, key=lengths.__getitem__)) if lengths else None

    def _chains(self, backbones: list[_Backbone]) -> list[list[_Backbone]]:
        by_nitrogen = {backbone.n: backbone for backbone in backbones}
        following = {one: by_nitrogen[n] for one in backbones for n in self._graph[one.c] if n in by_nitrogen}
        inner, seen, chains = set(following.values()), set(), []
        # What is left after the chains with a first residue are rings.
        for first in sorted(backbones, key=lambda backbone: backbone in inner):
            chain: list[_Backbone] = []
            backbone: _Backbone | None = first
            while backbone is not None and backbone not in seen:
                seen.add(backbone)
                chain.append(backbone)
                backbone = following.get(backbone)
            chains += [chain] if chain else []
        return chains

    def _residue(self, backbone: _Backbone, free: set[int]) -> tuple[str, dict[int, str]]:
        """Its name and its atoms' names. Caps stay inside it, under names that only tell their elements."""
        side_chain = self._side_chain(backbone.ca, free)
        atoms = [backbone.n, *side_chain]
        matches = (
            (name, standard_names(name, atoms, self._names, self._graph, ("C", "O", "OXT")))
            for name in AMINO_ACID_NAMES
        )
        residue, names = next(((name, names) for name, names in matches if names), ("UNK", {}))
        names = {backbone.n: "N", backbone.ca: "CA"} | names | {backbone.c: "C"}
        names |= dict(zip(self._end_oxygens(backbone.c), ("O", "OXT"), strict=False))
        others = [*side_chain, *reachable(self._graph, backbone.n, free), *reachable(self._graph, backbone.c, free)]
        return residue, names | {
            atom: f"{element(self._names[atom])}_{atom + 1}" for atom in others if atom not in names
        }

    def _side_chain(self, alpha: int, free: set[int]) -> list[int]:
        """With the alpha carbon, and as far as a disulfide bond."""
        atoms = reachable(self._graph, alpha, free)
        bridged = [atom for atom in atoms if element(self._names[atom]) == "S" and self._bonded(atom, "S")]
        return reachable(self._graph, alpha, set(atoms) - set(bridged[1:]))

    def _other_molecules(self, left: set[int]) -> list[Record]:
        records = []
        for first in sorted(left):
            if first in left:
                atoms = reachable(self._graph, first, left)
                left.difference_update(atoms)
                is_water = [element(self._names[atom]) for atom in atoms if atom in self._heavy] == ["O"]
                name = "HOH" if is_water else self._atoms[first].residue
                records += [self._atoms[atom]._replace(residue=name, number=str(first + 1)) for atom in atoms]
        return records
