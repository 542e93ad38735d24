"""Chooses the restraints of the term `geometry`, which is zero at a model's geometry whatever the free torsions.

Atoms that differ only in name, such as HB2 and HB3 or valine's two methyls, are *twins*. Files name twins either way
round, so no restraint may tell them apart.
"""

import math
from collections.abc import Iterator
from itertools import combinations, product

import numpy as np
import openmm

from ..molecule.bonds import BondGraph
from ..molecule.dihedrals import dihedrals
from ..terms.springs import Spring, Springs
from .matching import IdealMolecule
from .parameters import Section

_FLAT = 1e-6  # the sine of a dihedral that counts as planar


def geometry_springs(molecule: IdealMolecule, constants: Section) -> Springs:
    twists = [
        *_about_fixed_bonds(molecule, constants.number("dihedral")),
        *_at_branches(molecule, constants.number("improper")),
        *_in_methyls(molecule.graph, constants.number("methyl")),
    ]
    return Springs(list(_bonds(molecule, constants.number("bond"))), list(_angles(molecule, constants)), twists)


def constrain(
    system: openmm.System, fixed: set[tuple[int, ...]], molecule: IdealMolecule, restraints: Springs
) -> Springs:
    """Add constraints for the `fixed` bonds and angles, and return the restraints that they do not replace."""
    for atoms, *_ in restraints.bonds + restraints.angles:
        if atoms in fixed:
            system.addConstraint(atoms[0], atoms[-1], math.dist(*molecule.positions[[atoms[0], atoms[-1]]]))
    return restraints._replace(
        bonds=[spring for spring in restraints.bonds if spring.atoms not in fixed],
        angles=[spring for spring in restraints.angles if spring.atoms not in fixed],
    )


def _bonds(molecule: IdealMolecule, stiffness: float) -> Iterator[Spring]:
    for bond in molecule.graph.bonds:
        yield Spring(bond, math.dist(*molecule.positions[list(bond)]), stiffness)


def _angles(molecule: IdealMolecule, constants: Section) -> Iterator[Spring]:
    graph = molecule.graph
    for centre, neighbours in enumerate(graph.neighbours):
        for one, other in combinations(neighbours, 2):
            u, v = molecule.positions[[one, other]] - molecule.positions[centre]
            name = "hydrogen_angle" if "H" in (graph.symbol(one), graph.symbol(other)) else "angle"
            ideal = math.acos(u @ v / math.sqrt((u @ u) * (v @ v)))
            yield Spring((one, centre, other), ideal, constants.number(name))


def _about_fixed_bonds(molecule: IdealMolecule, stiffness: float) -> Iterator[Spring]:
    """Dihedrals that keep rings and amides flat, and peptide bonds trans. A twin may lie cis or trans."""
    graph = molecule.graph
    for b, c in sorted(set(graph.bonds) - molecule.free_bonds):
        before = [atom for atom in graph.neighbours[b] if atom != c]
        after = [atom for atom in graph.neighbours[c] if atom != b]
        twins = _twins(graph, before) | _twins(graph, after)
        for a, d in product(before, after):
            ideal = float(dihedrals(molecule.positions, np.array([[a, b, c, d]]))[0])
            if not twins & {a, d}:
                yield Spring((a, b, c, d), ideal, stiffness)
            elif abs(math.sin(ideal)) < _FLAT:
                yield Spring((a, b, c, d), ideal, stiffness, minima=2)


def _at_branches(molecule: IdealMolecule, stiffness: float) -> Iterator[Spring]:
    """Improper dihedrals that keep planar atoms flat and give stereocentres their hand."""
    graph = molecule.graph
    for centre, neighbours in enumerate(graph.neighbours):
        if len(neighbours) >= 3:
            a, b, c = sorted(neighbours, key=lambda i: (graph.symbol(i) == "H", graph.atoms[i].name))[:3]
            ideal = float(dihedrals(molecule.positions, np.array([[b, centre, a, c]]))[0])
            if abs(math.sin(ideal)) < _FLAT or not _twins(graph, neighbours):
                yield Spring((b, centre, a, c), ideal, stiffness)


def _in_methyls(graph: BondGraph, stiffness: float) -> Iterator[Spring]:
    """Keeps the hydrogens of CH3 and NH3+ a third of a turn apart, in either order.

    Angles alone have a false minimum: a square pyramid, with all four bonds on one side. From random directions a
    minimiser ends there one time in six, and with these dihedrals one time in 500. Much stiffer ones make new minima.
    """
    for centre, neighbours in enumerate(graph.neighbours):
        hydrogens = graph.bonded(centre, "H")
        if (len(hydrogens), len(neighbours)) == (3, 4):
            (stem,) = set(neighbours) - set(hydrogens)
            for one, other in combinations(hydrogens, 2):
                yield Spring((one, centre, stem, other), math.tau / 3, stiffness, minima=3)


def _twins(graph: BondGraph, siblings: list[int]) -> set[int]:
    """Those of one atom's neighbours that share their element, and their own neighbours' elements, with another."""
    kinds = [(graph.symbol(atom), sorted(map(graph.symbol, graph.neighbours[atom]))) for atom in siblings]
    return {atom for atom, kind in zip(siblings, kinds, strict=True) if kinds.count(kind) > 1}
