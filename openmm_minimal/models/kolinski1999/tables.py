"""The statistical tables that the paper does not print in full, and their XML file."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np

from ...core.errors import InputError
from ...molecule.sequence import LETTERS

RESIDUES = tuple(sorted(LETTERS))

STRAND = "Strand"  # how the sections of the strand-specific tables begin

_REMEDY = "Write the file with scripts/derive_lattice_tables.py."
# Far beyond any statistical potential, and far below where sums would lose their precision.
_LARGEST = 1e3


def kinds_of(names: tuple[str, ...]) -> np.ndarray:
    return np.array([RESIDUES.index(name) for name in names])


@dataclass(frozen=True, eq=False)
class Tables:
    """In the paper's unit, before the weights of Eq. 12. The first axes count `RESIDUES`."""

    short_range: tuple[np.ndarray, ...]  # for each separation from 1, (earlier residue, later residue, bin)
    surface: np.ndarray  # (residue, covered points)
    multibody: np.ndarray  # (residue, antiparallel contacts, parallel contacts)
    strand: tuple[np.ndarray, ...] = ()  # if any, they replace `short_range` within strands

    @classmethod
    def zeros(cls, bins: list[int], points: int, most_contacts: int) -> "Tables":
        kinds, side = len(RESIDUES), most_contacts + 1
        short_range = tuple(np.zeros((kinds, kinds, count)) for count in bins)
        return cls(short_range, np.zeros((kinds, points + 1)), np.zeros((kinds, side, side)))

    def rows(self) -> Iterator[tuple[str, str, np.ndarray]]:
        """Each row's section and name in a file, and a view of its numbers."""
        yield from _short_range_rows("ShortRange", self.short_range)
        for name, row in zip(RESIDUES, self.surface, strict=True):
            yield "Surface", name, row
        for name, table in zip(RESIDUES, self.multibody, strict=True):
            for antiparallel, row in enumerate(table):
                yield "Multibody", f"{name} {antiparallel}", row
        yield from _short_range_rows(STRAND, self.strand)

    def with_strand_tables(self) -> "Tables":
        """They start as zeros."""
        return replace(self, strand=tuple(map(np.zeros_like, self.short_range)))

    def filled(self, sections: list[Element], label: str) -> "Tables":
        """With every row from a file's sections, which must have each once and no other. Strand tables are optional."""
        tables = self.with_strand_tables() if any(section.tag.startswith(STRAND) for section in sections) else self
        found: dict[tuple[str, str], str] = {}
        for section in sections:
            for element in section:
                key = section.tag, " ".join(element.get("of", "").split())
                if key in found:
                    raise InputError(f"{label} has the row {key[1]!r} of {key[0]} twice. Remove one.")
                found[key] = element.get("energies", "")
        for tag, name, row in tables.rows():
            if (tag, name) not in found:
                raise InputError(f"{label} lacks the row {name!r} of {tag}. {_REMEDY}")
            row[:] = _numbers(found.pop((tag, name)), len(row), f"The row {name!r} of {tag} in {label}")
        for tag, name in found:
            raise InputError(f"The model has no use for the row {name!r} of {tag} in {label}. Remove it.")
        return tables

    def to_xml(self, origin: str, only: str = "") -> str:
        """Of the sections whose names begin with `only`."""
        root = Element("LatticeTables", origin=origin)
        for tag, name, row in (entry for entry in self.rows() if entry[0].startswith(only)):
            if not len(root) or root[-1].tag != tag:
                ElementTree.SubElement(root, tag)
            energies = " ".join(f"{round(value, 2) + 0:g}" for value in row)
            ElementTree.SubElement(root[-1], "Row", of=name, energies=energies)
        ElementTree.indent(root)
        return ElementTree.tostring(root, encoding="unicode") + "\n"


def within_strand(is_strand: np.ndarray, separation: int) -> np.ndarray:
    """For each residue i that has one `separation` further on, whether their distance belongs to the strand tables.

    All residues from one to the other must be in a strand, but for the two themselves if they are 3 or 4 apart.
    """
    margin = int(separation > 2)
    stretches = (is_strand[i + margin : i + separation + 1 - margin] for i in range(len(is_strand) - separation))
    return np.array([stretch.all() for stretch in stretches], bool)


def _short_range_rows(section: str, tables: tuple[np.ndarray, ...]) -> Iterator[tuple[str, str, np.ndarray]]:
    for separation, table in enumerate(tables, 1):
        for (i, one), (j, other) in product(enumerate(RESIDUES), repeat=2):
            yield f"{section}{separation}", f"{one} {other}", table[i, j]


def _numbers(text: str, count: int, place: str) -> list[float]:
    try:
        values = [float(word) for word in text.split()]
    except ValueError:
        values = []
    if len(values) != count or not all(abs(value) <= _LARGEST for value in values):
        raise InputError(f"{place} must hold {count} numbers within ±{_LARGEST:g}, not {text[:80]!r}. {_REMEDY}")
    return values
