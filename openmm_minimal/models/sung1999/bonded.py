"""AMBER's bonds, angles, torsions and impropers for one molecule."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, product

from ...core.units import ANGSTROM
from ...molecule.bonds import BondGraph
from ...terms.springs import Spring, Springs
from ..parameters import Section
from .atom_types import AtomTypes


def angle_triples(graph: BondGraph) -> Iterator[tuple[int, int, int]]:
    for centre, neighbours in enumerate(graph.neighbours):
        yield from ((one, centre, other) for one, other in combinations(sorted(neighbours), 2))


def torsion_quartets(graph: BondGraph) -> Iterator[tuple[int, int, int, int]]:
    for b, c in graph.bonds:
        yield from ((a, b, c, d) for a, d in product(graph.neighbours[b], graph.neighbours[c]) if a != c and d != b)


class BondedParameters:
    """The entries of the parameter file, by their tag and atom types in either direction."""

    def __init__(self, amber: Section) -> None:
        self._entries: dict[tuple[str, ...], list[Section]] = defaultdict(list)
        for tag in ("Bond", "Angle", "Torsion", "Improper"):
            for entry in amber.all(tag):
                types = tuple(entry.words("types"))
                for key in {types, types[::-1]}:
                    self._entries[tag, *key].append(entry)

    def springs(self, graph: BondGraph, atoms: AtomTypes) -> Springs:
        """AMBER's constants lack a spring's factor of one half."""

        def matches(tag: str, groups: Iterator | list) -> Iterator[tuple[tuple[int, ...], Section]]:
            return ((group, entry) for group in groups for entry in self._find(tag, [atoms.types[i] for i in group]))

        twists = [*matches("Torsion", torsion_quartets(graph)), *matches("Improper", atoms.impropers)]
        return Springs(
            bonds=[
                Spring(pair, entry.length("length"), 2 * entry.energy("k") / ANGSTROM**2)
                for pair, entry in matches("Bond", graph.bonds)
            ],
            angles=[
                Spring(triple, math.radians(entry.number("angle")), 2 * entry.energy("k"))
                for triple, entry in matches("Angle", angle_triples(graph))
            ],
            dihedrals=[_cosine_spring(quartet, entry) for quartet, entry in twists if entry.number("k")],
        )

    def _find(self, tag: str, types: list[str]) -> list[Section]:
        """The entries with the fewest wildcards."""
        patterns = sorted(product(*((kind, "X") for kind in types)), key=lambda pattern: pattern.count("X"))
        for pattern in patterns:
            if (tag, *pattern) in self._entries:
                return self._entries[tag, *pattern]
        raise LookupError(f"The parameter file has no <{tag}> for the types {' '.join(types)}.")


def _cosine_spring(quartet: tuple[int, ...], entry: Section) -> Spring:
    """k [1 + cos(n x - phase)], by one of its minima and the curvature there."""
    n = entry.integer("n")
    return Spring(quartet, math.radians(entry.number("phase") - 180) / n, entry.energy("k") * n**2, minima=n)
