"""Gives chemically equivalent atoms the names that the model's geometry expects of their positions.

Files differ in which of arginine's NH1 and NH2 is trans to CD, in the two methyls of valine and leucine, and in how
they count the hydrogens on one atom. No torsion can exchange such atoms, so a fit by name would be strained.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import permutations

import numpy as np

from ..bonds import BondGraph
from ..dihedrals import dihedrals
from ..tree import TorsionTree

# Names change only for a clear gain, so that orders which a torsion makes equal stay as the file has them.
_LEAST_GAIN = 0.1


def relabel_equivalent_atoms(tree: TorsionTree, graph: BondGraph, targets: np.ndarray) -> np.ndarray:
    """`targets`, with the rows of equivalent branches exchanged where that fits the geometry better."""
    targets = targets.copy()
    ideal = tree.positions(np.zeros(len(tree.torsions)))
    axes = {frozenset(torsion.axis) for torsion in tree.torsions}
    for centre in range(tree.n_atoms):
        for branches in _equivalent_branches(graph, centre):
            heads = [branch[0] for branch in branches]
            quartets = _quartets(graph, centre, heads, targets)
            if quartets is None:
                continue
            free = frozenset(quartets[0, 1:3].tolist()) in axes
            order = _best_order(dihedrals(targets, quartets), dihedrals(ideal, quartets), len(heads), free)
            targets[np.ravel(branches)] = targets[np.ravel([branches[index] for index in order])]
    return targets


def _equivalent_branches(graph: BondGraph, centre: int) -> Iterator[list[list[int]]]:
    """Sets of like branches on an atom, a branch being one atom with the hydrogens that it carries."""
    kinds = defaultdict(list)
    for head in graph.neighbours[centre]:
        carried = [atom for atom in graph.neighbours[head] if atom != centre]
        if all(graph.symbol(atom) == "H" for atom in carried):
            kinds[graph.symbol(head), len(carried)].append([head, *carried])
    return (branches for branches in kinds.values() if len(branches) > 1)


def _quartets(graph: BondGraph, centre: int, heads: list[int], targets: np.ndarray) -> np.ndarray | None:
    """Dihedrals about one bond to the centre: first those of the heads, then those of its other neighbours."""
    if np.isnan(targets[heads]).all():
        return None
    others = [atom for atom in graph.neighbours[centre] if atom not in heads]
    for near in others:
        for first in graph.neighbours[near]:
            if first != centre and graph.symbol(first) != "H" and np.isfinite(targets[[first, near]]).all():
                return np.array([(first, near, centre, last) for last in heads + others if last != near])
    return None


def _best_order(measured: np.ndarray, ideal: np.ndarray, count: int, free: bool) -> tuple[int, ...]:
    """The order of the first `count` dihedrals that agrees best, up to a common turn if the bond is free."""
    orders = list(permutations(range(count)))
    columns = [[*order, *range(count, len(ideal))] for order in orders]
    agreement = np.nansum(np.exp(1j * (measured[columns] - ideal)), axis=1)
    scores = np.abs(agreement) if free else agreement.real
    return orders[int(np.argmax(scores > scores.max() - _LEAST_GAIN))]
