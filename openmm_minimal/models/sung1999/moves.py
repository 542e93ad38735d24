"""Where each rigid-element move can act.

A tree numbers its atoms so that each CA with its side chain is one range, and so is each CONH unit between two of
them. The methyl of an Ac or NME cap stands in for a CA, and the group at a free end for a unit.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise

from ...molecule.sequence import CAPS
from ...molecule.tree import BACKBONE_TORSIONS, TorsionTree

# The atoms that move, and two atoms that give the axis or, for a move with a shift, the centre between them.
Place = tuple[range, tuple[int, int]]

_METHYLS = {"ACE": "CH3", "NME": "C"}


def _alpha_groups(tree: TorsionTree) -> list[range]:
    groups = []
    for residue in tree.topology.residues():
        named = {atom.name: atom.index for atom in residue.atoms()}
        if residue.name in _METHYLS:
            groups.append(range(named[_METHYLS[residue.name]], named[_METHYLS[residue.name]] + 1))
        elif residue.name not in CAPS:
            groups.append(range(named["CA"], named["C"]))
    return groups


def peptide_unit(tree: TorsionTree) -> Iterator[Place]:
    """Shift a unit, and turn it about the middle of the atoms that join it to the chain."""
    atoms = list(tree.topology.atoms())
    for before, after in pairwise([range(0), *_alpha_groups(tree), range(tree.n_atoms, tree.n_atoms)]):
        if unit := range(before.stop, after.start):
            joints = [index for index in unit if atoms[index].name in ("C", "N")]
            yield unit, (joints[0], joints[-1])


def peptide_flip(tree: TorsionTree) -> Iterator[Place]:
    """Turn a unit about the line through its two CA, which stretches no bond."""
    for before, after in pairwise(_alpha_groups(tree)):
        yield range(before.stop, after.start), (before.start, after.start)


def crankshaft(tree: TorsionTree) -> Iterator[Place]:
    """The same for two or three units and all between them. It moves a chain several times as fast as the rest do."""
    groups = _alpha_groups(tree)
    for units in (2, 3):
        for before, after in zip(groups, groups[units:], strict=False):
            yield range(before.stop, after.start), (before.start, after.start)


def alpha_carbon(tree: TorsionTree) -> Iterator[Place]:
    """Shift a CA with its side chain, and turn them about the CA."""
    for group in _alpha_groups(tree):
        yield group, (group.start, group.start)


def side_chain(tree: TorsionTree) -> Iterator[Place]:
    """Turn about one bond of a side chain."""
    for torsion in tree.torsions:
        if torsion.name not in BACKBONE_TORSIONS and tree.templates[torsion.residue].name not in CAPS:
            yield torsion.moved, torsion.axis


def pivot(tree: TorsionTree) -> Iterator[Place]:
    """Change one phi or psi by turning the shorter part of the chain."""
    for torsion in tree.torsions:
        if torsion.name in BACKBONE_TORSIONS:
            yield min(torsion.moved, range(torsion.axis[1]), key=len), torsion.axis


def chain_end(tree: TorsionTree) -> Iterator[Place]:
    """What a crankshaft is within the chain: a pivot in one of the two residues at either end."""
    alpha_carbons = [atom.index for atom in tree.topology.atoms() if atom.name == "CA"]
    outer = {*alpha_carbons[:2], *alpha_carbons[-2:]}
    yield from ((atoms, axis) for atoms, axis in pivot(tree) if outer & set(axis))


MOVES: dict[str, Callable[[TorsionTree], Iterator[Place]]] = {
    move.__name__: move for move in (peptide_unit, peptide_flip, crankshaft, chain_end, alpha_carbon, side_chain, pivot)
}
