"""The peptide units of a topology, and each residue's place along its chain."""

from typing import NamedTuple

import numpy as np

from .bonds import BondGraph

# Larger than the reach of any rule about sequence separation.
_CHAIN_SPACING = 100


class PeptideUnit(NamedTuple):
    """The CO of one residue and the NH of the next. Before proline `hydrogens` is empty; an NH2 cap has two."""

    carbon: int
    oxygen: int
    nitrogen: int
    hydrogens: list[int]


def peptide_units(graph: BondGraph) -> list[PeptideUnit]:
    units = []
    for atom in graph.atoms:
        if atom.name != "N":
            continue
        for carbon in graph.bonded(atom.index, "C"):
            if graph.atoms[carbon].residue is not atom.residue:
                oxygen = graph.bonded(carbon, "O")[0]
                units.append(PeptideUnit(carbon, oxygen, atom.index, graph.bonded(atom.index, "H")))
    return units


def flanking_units(graph: BondGraph) -> list[tuple[PeptideUnit, PeptideUnit]]:
    """The units before and after each residue that has both."""
    units = peptide_units(graph)
    after = {graph.atoms[unit.carbon].residue: unit for unit in units}
    return [(unit, after[residue]) for unit in units if (residue := graph.atoms[unit.nitrogen].residue) in after]


def sequence_positions(graph: BondGraph) -> np.ndarray:
    """For each atom, a residue number that steps by one across a peptide bond and jumps where there is none.

    Rules about sequence separation can then subtract two numbers, and never reach from one chain to another, even if
    they take the difference the other way round a ring.
    """
    residue_of = np.array([atom.residue.index for atom in graph.atoms])
    steps = np.full(residue_of.max() + 1, _CHAIN_SPACING + ring_sizes(graph).max())
    for unit in peptide_units(graph):
        if residue_of[unit.nitrogen] == residue_of[unit.carbon] + 1:
            steps[residue_of[unit.nitrogen]] = 1
    return np.cumsum(steps)[residue_of]


def ring_sizes(graph: BondGraph) -> np.ndarray:
    """For each atom, the number of residues in its ring, and 0 in an open chain."""
    residue_of = np.array([atom.residue.index for atom in graph.atoms])
    sizes = np.zeros(len(residue_of), int)
    for unit in peptide_units(graph):
        first, last = residue_of[unit.nitrogen], residue_of[unit.carbon]
        sizes[(first <= residue_of) & (residue_of <= last)] = last - first + 1
    return sizes
