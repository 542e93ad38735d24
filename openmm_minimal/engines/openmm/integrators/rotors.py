"""The bonds of any topology that can turn, and the atoms that turn with each."""

from typing import NamedTuple

from ....molecule.bonds import BondGraph

_BACKBONE = {frozenset(("N", "CA")): "phi", frozenset(("CA", "C")): "psi"}


class Rotor(NamedTuple):
    """A rotatable bond from `base` to `tip`. It turns the atoms whose rank lies between the tip's and `end`."""

    base: int
    tip: int
    end: int
    name: str  # phi, psi or chi


class Chain(NamedTuple):
    """A molecule with a CA, as a range of ranks. No rotor moves its `corners`: its root and two neighbours of that."""

    start: int
    end: int
    corners: tuple[int, ...]


class Rotors:
    """Ranks the atoms depth first, so that each rotor turns one range of ranks whatever the order of the atoms.

    Each molecule is rooted at its first CA (or else its first atom), which no rotor moves. A bond in a ring is no
    rotor, and a loop that a disulfide closes is a ring.
    """

    def __init__(self, graph: BondGraph) -> None:
        self.graph = graph
        parents = _depth_first(graph)
        self.ranks = [0] * len(parents)
        for rank, atom in enumerate(parents):
            self.ranks[atom] = rank
        ends = [rank + 1 for rank in self.ranks]
        for atom, parent in reversed(parents.items()):
            if parent is not None:
                ends[parent] = max(ends[parent], ends[atom])
        self.all: list[Rotor] = []
        for one, other in graph.free_bonds:
            base, tip = (one, other) if parents[other] == one else (other, one)
            name = _BACKBONE.get(frozenset((graph.atoms[base].name, graph.atoms[tip].name)), "chi")
            self.all.append(Rotor(base, tip, ends[tip], name))
        self.chains = [
            Chain(self.ranks[root], ends[root], (root, *graph.neighbours[root][:2]))
            for root, parent in parents.items()
            if parent is None and graph.atoms[root].name == "CA" and len(graph.neighbours[root]) > 1
        ]
        # The ranks of each molecule that a move can change: the chains, and then any other with a rotor.
        self.molecules = [range(chain.start, chain.end) for chain in self.chains]
        tips = {self.ranks[rotor.tip] for rotor in self.all}
        others = (range(self.ranks[root], ends[root]) for root, parent in parents.items() if parent is None)
        self.molecules += [ranks for ranks in others if not tips.isdisjoint(ranks) and ranks not in self.molecules]


def _depth_first(graph: BondGraph) -> dict[int, int | None]:
    """Each atom's parent, in the order of the visits."""
    parents: dict[int, int | None] = {}
    for root in sorted(graph.atoms, key=lambda atom: atom.name != "CA"):
        stack: list[tuple[int, int | None]] = [(root.index, None)]
        while stack:
            atom, parent = stack.pop()
            if atom not in parents:
                parents[atom] = parent
                stack += [(other, atom) for other in graph.neighbours[atom]]
    return parents
