"""Caps that a file writes inside the amino acid that carries them, or under other names for their atoms.

Every program names these atoms in its own way, and some repeat the amino acid's N, CA, C and O. Bonds tell them apart.
"""

import math
from collections.abc import Iterable

import numpy as np

from ..sequence import END_CAPS, START_CAPS
from .chemistry import Graph, bonds_by_distance, reachable, standard_bonds, standard_names
from .names import atom_name, is_hydrogen
from .records import Record


def split_caps(residue: str, records: list[Record]) -> list[list[Record]]:
    """The records of an amino acid and of any caps among them, in the chain's order.

    Where the amino acid is left with two atoms of one name, its own comes first.
    """
    heavy = [record for record in records if not is_hydrogen(record.name)]
    names = [atom_name(residue, record.name) for record in heavy]
    # Some programs call a cap's oxygen O2, which is also a name of OXT.
    if len(set(names)) == len(names) and set(names) <= standard_bonds(residue).keys() - {"OXT"}:
        return [records]
    graph = _graph(heavy)
    own = _own_atoms(residue, names, graph)
    spare = set(range(len(heavy))) - set(own.values())
    start = _cap_on(own.get("N"), START_CAPS, spare, heavy, graph)
    end = _cap_on(own.get("C"), END_CAPS, spare - start.keys(), heavy, graph)
    rest = [heavy[atom] for atom in (*sorted(own.values()), *sorted(spare - start.keys() - end.keys()))]
    parts = [part for part in (list(start.values()), rest, list(end.values())) if part]
    carriers = [(record.position, part) for part in parts for record in part]
    for hydrogen in (record for record in records if is_hydrogen(record.name)):
        part = min(carriers, key=lambda carrier: math.dist(carrier[0], hydrogen.position))[1]
        part.append(hydrogen._replace(residue=part[0].residue))
    return parts


def with_standard_names(cap: str, records: list[Record]) -> list[Record]:
    """The records of a cap that is a residue of its own."""
    heavy = [record for record in records if not is_hydrogen(record.name)]
    names = [atom_name(cap, record.name) for record in heavy]
    if len(set(names)) == len(names) and set(names) <= standard_bonds(cap).keys():
        return records
    graph = _graph(heavy)
    for first in range(len(heavy)):
        renamed = _as_cap(cap, reachable(graph, first, range(len(heavy))), heavy, graph)
        if len(renamed) == len(heavy):
            return [*renamed.values(), *(record for record in records if is_hydrogen(record.name))]
    return records


def _graph(heavy: list[Record]) -> Graph:
    return bonds_by_distance([record.name for record in heavy], np.array([record.position for record in heavy]))


def _own_atoms(residue: str, names: list[str], graph: Graph) -> dict[str, int]:
    """Of several atoms with one name, the amino acid's own is the one with the right neighbours."""
    template = standard_bonds(residue)
    own: dict[str, int] = {}
    for name in sorted(template, key=lambda name: name != "CA"):
        atoms = [atom for atom, other in enumerate(names) if other == name]
        partners = {own[other] for other in template[name] if other in own}
        if name == "CA":
            atoms.sort(key=lambda atom: -len({names[other] for other in graph[atom]} & template["CA"]))
        bonded = [atom for atom in atoms if partners <= graph[atom]]
        # An oxygen that is not on C may be a cap's.
        if candidates := bonded or ([] if name in ("O", "OXT") else atoms):
            own[name] = candidates[0]
    return own


def _cap_on(
    end: int | None, caps: Iterable[str], spare: set[int], heavy: list[Record], graph: Graph
) -> dict[int, Record]:
    for first in [] if end is None else sorted(graph[end] & spare):
        for cap in caps:
            if renamed := _as_cap(cap, reachable(graph, first, spare), heavy, graph):
                return renamed
    return {}


def _as_cap(cap: str, atoms: list[int], heavy: list[Record], graph: Graph) -> dict[int, Record]:
    names = standard_names(cap, atoms, [record.name for record in heavy], graph) or {}
    return {atom: heavy[atom]._replace(name=name, residue=cap) for atom, name in names.items()}
