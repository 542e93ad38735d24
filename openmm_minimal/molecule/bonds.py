"""What a topology's bonds alone decide: which of them turn, and which distances can therefore change."""

from collections.abc import Iterable
from functools import cached_property
from itertools import combinations

from openmm import app

from .sequence import l_form

Pair = tuple[int, int]

_PROLINE_PHI = {("PRO", "N"), ("PRO", "CA")}


class BondGraph:
    """The covalent graph of any topology, whatever its atom order and hydrogen names. Pairs are (lower, higher)."""

    def __init__(self, topology: app.Topology, without: Iterable[Pair] = ()) -> None:
        """The graph lacks the bonds in `without`."""
        self.topology = topology
        self.atoms: list[app.Atom] = list(topology.atoms())
        self.neighbours: list[list[int]] = [[] for _ in self.atoms]
        bonds = {_ordered(bond[0].index, bond[1].index) for bond in topology.bonds()}
        self.bonds: list[Pair] = sorted(bonds - {_ordered(*bond) for bond in without})
        for one, other in self.bonds:
            self.neighbours[one].append(other)
            self.neighbours[other].append(one)

    def symbol(self, atom: int) -> str:
        element = self.atoms[atom].element
        return element.symbol if element is not None else ""

    def bonded(self, atom: int, symbol: str) -> list[int]:
        """The atom's neighbours of one element."""
        return [other for other in self.neighbours[atom] if self.symbol(other) == symbol]

    @cached_property
    def rotatable_bonds(self) -> list[Pair]:
        """Bonds that carry atoms at both ends, except those in a residue's ring and the planar C-N of amides and
        guanidinium. Proline's N-CA counts as in a ring even where a reduced model leaves the ring open.
        """
        between = {(a, b) for a, b in self.bonds if self.atoms[a].residue is not self.atoms[b].residue}
        return [
            (one, other)
            for one, other in sorted(between | self._bridges(set(self.bonds) - between))
            if min(len(self.neighbours[one]), len(self.neighbours[other])) > 1
            and not (self._is_planar(one, other) or self._is_planar(other, one))
            and {(l_form(self.atoms[i].residue.name), self.atoms[i].name) for i in (one, other)} != _PROLINE_PHI
        ]

    @cached_property
    def free_bonds(self) -> list[Pair]:
        """The rotatable bonds that can turn alone, since no ring or disulfide closes a loop over them."""
        bridges = self._bridges(set(self.bonds))
        return [bond for bond in self.rotatable_bonds if bond in bridges]

    @cached_property
    def rigid_bodies(self) -> list[list[int]]:
        """Sets of atoms that no torsion deforms. Both atoms of a rotatable bond belong to the bodies on both sides."""
        rotatable = set(self.rotatable_bonds)
        bodies, seen = [], set()
        for start in range(len(self.atoms)):
            if start in seen:
                continue
            body, stack = {start}, [start]
            seen.add(start)
            while stack:
                atom = stack.pop()
                for other in self.neighbours[atom]:
                    body.add(other)
                    if other not in seen and _ordered(atom, other) not in rotatable:
                        seen.add(other)
                        stack.append(other)
            bodies.append(sorted(body))
        return bodies

    def fixed_pairs(self) -> set[Pair]:
        """Pairs whose distance no torsion changes."""
        return {pair for body in self.rigid_bodies for pair in combinations(body, 2)}

    def torsion_pairs(self) -> set[Pair]:
        """Pairs three bonds apart whose distance a torsion changes."""
        return {
            _ordered(first, last)
            for one, other in self.rotatable_bonds
            for first in self.neighbours[one]
            for last in self.neighbours[other]
            if first != other and last != one
        }

    def _is_planar(self, carbon: int, nitrogen: int) -> bool:
        if (self.symbol(carbon), self.symbol(nitrogen)) != ("C", "N") or len(self.neighbours[carbon]) > 3:
            return False
        carbonyl = any(len(self.neighbours[oxygen]) == 1 for oxygen in self.bonded(carbon, "O"))
        return carbonyl or len(self.bonded(carbon, "N")) == 3

    def _bridges(self, bonds: set[Pair]) -> set[Pair]:
        """Those in no ring of these bonds: those of a spanning tree that no other bond closes a cycle over."""
        parent: dict[int, int] = {}
        depth: dict[int, int] = {}
        for root in range(len(self.atoms)):
            queue = [] if root in depth else [root]
            depth.setdefault(root, 0)
            for atom in queue:
                for other in self.neighbours[atom]:
                    if other not in depth and _ordered(atom, other) in bonds:
                        parent[other], depth[other] = atom, depth[atom] + 1
                        queue.append(other)
        tree = {_ordered(*bond) for bond in parent.items()}
        for one, other in bonds - tree:
            while one != other:
                if depth[one] < depth[other]:
                    one, other = other, one
                tree.discard(_ordered(one, parent[one]))
                one = parent[one]
        return tree


def _ordered(one: int, other: int) -> Pair:
    return (one, other) if one < other else (other, one)
