"""The parameter file and a molecule, as the arrays of Eqs. 4 to 21."""

import math
from itertools import combinations

import numpy as np

from ...molecule.bonds import BondGraph, Pair
from ...terms.four_sites import (
    Angles,
    Chirality,
    Density,
    DistantPairs,
    FourSiteTerms,
    Hydrophobicity,
    LocalPairs,
    ScaledHydrogenBonds,
    SwitchedTorsions,
)
from ..matching import IdealMolecule
from ..parameters import Section
from ..shared import pair_array


def four_site_terms(parameters: Section, molecule: IdealMolecule, selective: bool) -> FourSiteTerms:
    """If `selective`, a hydrophobic site of Eq. 17 counts only its hydrophobic neighbours."""
    graph = molecule.graph
    n, ca, cb, c = (_sites(graph, name) for name in ("N", "CA", "CB", "C"))
    linked = np.array([after in graph.neighbours[before] for before, after in zip(c, n[1:], strict=False)], bool)
    chirality, density, backbone = parameters / "Chirality", parameters / "Density", np.stack([n, ca, c], axis=1)
    return FourSiteTerms(
        _angles(parameters / "Angle", molecule),
        _torsions(parameters, backbone, linked),
        Chirality(np.stack([ca, n, c, cb], 1), math.radians(chirality.number("rest")), chirality.energy("stiffness")),
        *_van_der_waals(parameters / "LocalVanDerWaals", parameters / "VanDerWaals", graph),
        _hydrogen_bonds(parameters / "HydrogenBond", backbone, linked),
        _hydrophobicity(parameters / "Hydrophobic", [graph.atoms[index].residue.name for index in ca], selective),
        Density(np.stack([ca, cb]), density.length("inner"), density.length("outer")),
    )


def _sites(graph: BondGraph, name: str) -> np.ndarray:
    return np.array([atom.index for atom in graph.atoms if atom.name == name])


def _angles(section: Section, molecule: IdealMolecule) -> Angles:
    neighbours = molecule.graph.neighbours
    triples = np.array([(a, vertex, b) for vertex, ends in enumerate(neighbours) for a, b in combinations(ends, 2)])
    one, other = (molecule.positions[triples[:, end]] - molecule.positions[triples[:, 1]] for end in (0, 2))
    rest = np.arctan2(np.linalg.norm(np.cross(one, other), axis=1), (one * other).sum(axis=1))
    return Angles(triples, rest, section.energy("stiffness"))


def _torsions(parameters: Section, backbone: np.ndarray, linked: np.ndarray) -> SwitchedTorsions:
    """Each peptide bond has the psi before it, its omega and the phi after it. So a chain's ends have none."""
    units = np.hstack([backbone[:-1], backbone[1:]])[linked]
    quartets, strengths = [], []
    for first, torsion in enumerate(parameters / "Torsions" / name for name in ("Psi", "Omega", "Phi")):
        values = [value for name in ("v1", "v2", "v3") for value in torsion.numbers(name)]
        quartets.append(units[:, first : first + 4])
        strengths.append(np.tile(values, (len(units), 1)) * (parameters / "Scale").number("kJ_per_mol"))
    return SwitchedTorsions(np.concatenate(quartets), np.concatenate(strengths))


def _van_der_waals(local: Section, distant: Section, graph: BondGraph) -> tuple[LocalPairs, DistantPairs]:
    near, far = (np.array([(s / "Diameters").length(atom.name) for atom in graph.atoms]) for s in (local, distant))
    within_three = _within(graph, 3)
    pairs = pair_array(within_three - _within(graph, 2))
    return (
        LocalPairs(pairs, near[pairs].mean(axis=1), local.energy("epsilon")),
        DistantPairs(pair_array(within_three), far, distant.energy("epsilon")),
    )


def _within(graph: BondGraph, bonds: int) -> set[Pair]:
    reached = [{index} for index in range(len(graph.atoms))]
    for _ in range(bonds):
        reached = [sites.union(*(graph.neighbours[site] for site in sites)) for sites in reached]
    return {(one, other) for one, sites in enumerate(reached) for other in sites if one < other}


def _hydrogen_bonds(section: Section, backbone: np.ndarray, linked: np.ndarray) -> ScaledHydrogenBonds:
    separation, reach, scaling = section.integer("separation"), section / "Range", section / "Scaling"
    return ScaledHydrogenBonds(
        backbone=backbone,
        places=np.cumsum([0, *np.where(linked, 1, separation)]),  # a new chain is far enough from the one before
        separation=separation,
        epsilon=(section / "Strength").energy("epsilon"),
        offset=reach.length("offset"),
        sigma=reach.length("sigma"),
        wall=reach.length("offset") + reach.number("wall") * reach.length("sigma"),
        low=scaling.number("low"),
        high=scaling.number("high"),
        burial_low=(section / "Burial").number("low"),
        burial_high=(section / "Burial").number("high"),
    )


def _hydrophobicity(section: Section, residues: list[str], selective: bool) -> Hydrophobicity:
    delta, saturation = np.where(np.isin(residues, section.words("residues")), 1, -1), section / "Saturation"
    strengths = (section / "Strength").energy("epsilon") * np.stack([delta, delta])
    hidden = (selective & (delta < 0)).astype(int)
    return Hydrophobicity(strengths, np.array([saturation.number("CA"), saturation.number("CB")]), hidden)
