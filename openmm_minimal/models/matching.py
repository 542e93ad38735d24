"""Matches a topology from any source to a model's residues, and gives each atom its ideal position."""

from dataclasses import dataclass, replace

import numpy as np
from openmm import app

from ..core.errors import InputError
from ..molecule.bonds import BondGraph, Pair
from ..molecule.conformation import torsion_values
from ..molecule.fitting.closure import with_closed_rings
from ..molecule.geometry import Geometry
from ..molecule.sequence import Sequence, l_form
from ..molecule.topology import residue_name, sulfur_bonds, topology_sequence
from ..molecule.tree import TorsionTree

_READ = "Model.read(file) makes a topology with exactly the model's atoms"
_WATER = ("HOH", "WAT", "SOL", "TIP3")
_IMIDAZOLE = ("ND1", "NE2")


@dataclass(frozen=True)
class IdealMolecule:
    """A topology's atoms in one conformation of a model's geometry, and the bonds about which the model turns."""

    graph: BondGraph
    positions: np.ndarray
    free_bonds: set[Pair]


def describe(residue: app.Residue) -> str:
    return f"{residue.name} {residue.id}{residue.insertionCode.strip()} of chain {residue.chain.id}"


def check_residue(residue: app.Residue, geometry: Geometry) -> None:
    """Refuse a residue that the model does not know, or one with a foreign element."""
    if residue.name in _WATER:
        raise InputError(
            f"{describe(residue)} is water, but the model's solvent is implicit. Remove it with Modeller.deleteWater()."
        )
    try:
        sites = geometry.template(residue_name(residue)).sites
    except InputError:
        raise InputError(f"The model has no residue like {describe(residue)}. Remove or rename it; {_READ}.") from None
    symbols = {"H"} | {name[0] for name in sites}
    for atom in residue.atoms():
        if atom.element is None or atom.element.symbol not in symbols:
            raise _surplus(atom)


def match_topology(topology: app.Topology, geometry: Geometry, sequence: Sequence | None = None) -> IdealMolecule:
    """Heavy atoms are matched by name, and hydrogens by the atom that carries them. Disulfide bonds are left out.

    Without its `sequence`, the topology must have open chains, and gets trans bonds.
    """
    bridges = [(one.index, other.index) for one, other in sulfur_bonds(topology)]
    graph = BondGraph(topology, without=bridges)
    tree = TorsionTree(replace(sequence or topology_sequence(topology), disulfides=()), geometry)
    ideal = BondGraph(tree.topology)
    bridged = {atom for bond in bridges for atom in bond}
    site_of: dict[int, int] = {}
    for residue, template in zip(topology.residues(), tree.topology.residues(), strict=True):
        heavy = _match_heavy_atoms(residue, template)
        site_of |= heavy | _match_hydrogens(graph, ideal, heavy, bridged)
    _check_bonds(graph, ideal, site_of)
    atom_at = {site: atom for atom, site in site_of.items()}
    axes = (sorted(atom_at[site] for site in torsion.axis) for torsion in tree.torsions)
    points = tree.positions(with_closed_rings(tree, torsion_values(tree, "extended")))
    return IdealMolecule(graph, _positions(graph, ideal, site_of, points), {(one, other) for one, other in axes})


def _is_hydrogen(atom: app.Atom) -> bool:
    return atom.element is app.element.hydrogen


def _match_heavy_atoms(residue: app.Residue, template: app.Residue) -> dict[int, int]:
    sites = {site.name: site for site in template.atoms() if not _is_hydrogen(site)}
    site_of = {}
    for atom in residue.atoms():
        if not _is_hydrogen(atom):
            site = sites.pop(atom.name, None)
            if site is None or site.element is not atom.element:
                raise _surplus(atom)
            site_of[atom.index] = site.index
    if sites:
        raise InputError(f"{describe(residue)} lacks {', '.join(sites)}. Add what is missing; {_READ}.")
    return site_of


def _match_hydrogens(graph: BondGraph, ideal: BondGraph, heavy: dict[int, int], bridged: set[int]) -> dict[int, int]:
    site_of: dict[int, int] = {}
    for index, site in heavy.items():
        atom, present, expected = graph.atoms[index], graph.bonded(index, "H"), ideal.bonded(site, "H")
        if len(present) < len(expected) and index not in bridged and not _is_imidazole(atom):
            raise InputError(
                f"{describe(atom.residue)} has {len(present)} hydrogens on {atom.name}, where the model has "
                f"{len(expected)}. Add them with Modeller.addHydrogens() at pH 7; {_READ}."
            )
        site_of.update(zip(present, expected, strict=False))
    return site_of


def _is_imidazole(atom: app.Atom) -> bool:
    return l_form(atom.residue.name) == "HIS" and atom.name in _IMIDAZOLE


def _check_bonds(graph: BondGraph, ideal: BondGraph, site_of: dict[int, int]) -> None:
    for atom in graph.atoms:
        if atom.index not in site_of:
            carriers = graph.neighbours[atom.index]
            if len(carriers) != 1 or not _is_imidazole(graph.atoms[carriers[0]]):
                raise _surplus(atom)
            if len(graph.neighbours[carriers[0]]) != 3:
                raise _surplus(atom)
    atom_at = {site: atom for atom, site in site_of.items()}
    for index, site in site_of.items():
        present = {other for other in graph.neighbours[index] if other in site_of}
        expected = {atom_at[other] for other in ideal.neighbours[site] if other in atom_at}
        for other in sorted(present ^ expected):
            ends = " and ".join(f"{graph.atoms[i].name} of {describe(graph.atoms[i].residue)}" for i in (index, other))
            fault = "The model has no bond" if other in present else "The topology lacks the bond"
            raise InputError(f"{fault} between {ends}. Correct the bonds; {_READ}.")


def _positions(graph: BondGraph, ideal: BondGraph, site_of: dict[int, int], points: np.ndarray) -> np.ndarray:
    positions = np.zeros((len(graph.atoms), 3))
    positions[list(site_of)] = points[list(site_of.values())]
    for proton in set(range(len(graph.atoms))) - set(site_of):
        # Another tautomer of histidine: the proton points straight out of the ring, as far as its neighbours' do.
        (nitrogen,) = graph.neighbours[proton]
        ring = ideal.neighbours[site_of[nitrogen]]
        inward = points[ring] - positions[nitrogen]
        outward = -(inward / np.linalg.norm(inward, axis=1, keepdims=True)).sum(axis=0)
        length = np.linalg.norm(points[ideal.bonded(ring[0], "H")[0]] - points[ring[0]])
        positions[proton] = positions[nitrogen] + length * outward / np.linalg.norm(outward)
    return positions


def _surplus(atom: app.Atom) -> InputError:
    return InputError(
        f"The model has no place for the atom {atom.name} of {describe(atom.residue)}. Remove it; {_READ}."
    )
