"""The heavy atoms and bonds of the standard residues, and how to know them among atoms with other names."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from ..periodic import Cell, close_pairs
from .names import element

# Each word is a path along bonds.
_SIDE_CHAINS = {
    "AIB": "CA-CB1 CA-CB2",
    "ALA": "CA-CB",
    "ARG": "CA-CB-CG-CD-NE-CZ-NH1 CZ-NH2",
    "ASN": "CA-CB-CG-OD1 CG-ND2",
    "ASP": "CA-CB-CG-OD1 CG-OD2",
    "CYS": "CA-CB-SG",
    "GLN": "CA-CB-CG-CD-OE1 CD-NE2",
    "GLU": "CA-CB-CG-CD-OE1 CD-OE2",
    "GLY": "",
    "HIS": "CA-CB-CG-ND1-CE1-NE2-CD2-CG",
    "ILE": "CA-CB-CG1-CD1 CB-CG2",
    "LEU": "CA-CB-CG-CD1 CG-CD2",
    "LYS": "CA-CB-CG-CD-CE-NZ",
    "MET": "CA-CB-CG-SD-CE",
    "NLE": "CA-CB-CG-CD-CE",
    "PHE": "CA-CB-CG-CD1-CE1-CZ-CE2-CD2-CG",
    "PRO": "CA-CB-CG-CD-N",
    "SER": "CA-CB-OG",
    "THR": "CA-CB-OG1 CB-CG2",
    "TRP": "CA-CB-CG-CD1-NE1-CE2-CZ2-CH2-CZ3-CE3-CD2-CG CD2-CE2",
    "TYR": "CA-CB-CG-CD1-CE1-CZ-CE2-CD2-CG CZ-OH",
    "VAL": "CA-CB-CG1 CB-CG2",
}
# A cap begins with the atom that is bonded to the chain.
_CAPS = {"ACE": "C-O C-CH3", "SIN": "C1-O1 C1-C2-C3-C4-O3 C4-O4", "NH2": "N", "NME": "N-C"}
_PATHS = {name: f"N-CA-C-O C-OXT {paths}" for name, paths in _SIDE_CHAINS.items()} | _CAPS

# Covalent radii in nm, and what a bond may exceed their sum by. C-C may then be 1.82 Å, and 1-3 pairs lie beyond 2.1 Å.
_RADII = {"H": 0.031, "C": 0.076, "N": 0.071, "O": 0.066, "P": 0.107, "S": 0.105, "SE": 0.12}
_SLACK = 0.03
LONGEST_BOND = 2 * max(_RADII.values()) + _SLACK

Graph = Mapping[int, set[int]]


@cache
def standard_bonds(residue: str) -> dict[str, set[str]]:
    """Each heavy atom of an amino acid or cap with its neighbours. Every atom but the first follows one of those."""
    neighbours: dict[str, set[str]] = {}
    for path in (word.split("-") for word in _PATHS[residue].split()):
        neighbours.setdefault(path[0], set())
        for one, other in pairwise(path):
            neighbours[one].add(other)
            neighbours.setdefault(other, set()).add(one)
    return neighbours


def bonds_by_distance(names: Sequence[str], positions: np.ndarray, cell: Cell | None = None) -> Graph:
    """For each atom, those within the length of a covalent bond. Metals and halogens get none."""
    radii = np.array([_RADII.get(element(name), -np.inf) for name in names])
    one, other, distances, _ = close_pairs(positions, LONGEST_BOND, cell)
    bonded = distances <= radii[one] + radii[other] + _SLACK
    graph = defaultdict(set)
    for first, second in zip(one[bonded].tolist(), other[bonded].tolist(), strict=True):
        graph[first].add(second)
        graph[second].add(first)
    return graph


def reachable(graph: Graph, start: int, allowed: Collection[int]) -> list[int]:
    """`start`, and the allowed atoms that bonds among them lead to."""
    atoms = [start]
    for atom in atoms:
        atoms += [other for other in sorted(graph[atom]) if other in allowed and other not in atoms]
    return atoms


def standard_names(
    residue: str, atoms: Sequence[int], names: Sequence[str], graph: Graph, without: Collection[str] = ()
) -> dict[int, str] | None:
    """The standard name of each of `atoms`, if they have the elements and bonds of that residue less `without`.

    The first of them must be the residue's first.
    """
    template = standard_bonds(residue)
    wanted = [name for name in template if name not in without]

    def extend(named: dict[int, str]) -> dict[int, str] | None:
        if len(named) == len(wanted):
            return named
        name = wanted[len(named)]
        for atom in atoms if named else atoms[:1]:
            free = atom not in named and element(names[atom]) == name[0]
            fits = free and all((other in graph[atom]) == (its in template[name]) for other, its in named.items())
            if fits and (complete := extend(named | {atom: name})):
                return complete
        return None

    return extend({}) if len(atoms) == len(wanted) else None
