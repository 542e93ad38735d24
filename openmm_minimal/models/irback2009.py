"""Irbäck, Mitternacht and Mohanty (2009): the all-atom model's successor, with six terms."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..core.units import ANGSTROM
from ..molecule.backbone import PeptideUnit, flanking_units, peptide_units, ring_sizes, sequence_positions
from ..molecule.bonds import BondGraph
from ..molecule.sequence import CAPS, l_form
from ..terms.contacts import Contacts
from ..terms.hydrogen_bonds import HydrogenBonds
from ..terms.interactions import Interaction
from ..terms.torsions import Torsions
from ..terms.unit_pairs import UnitPairs
from .all_atom import excluded_volume, hydrogen_bonds, listed_groups
from .nonstandard import load_nonstandard
from .parameters import Section
from .torsion import TorsionModel


class Irback2009(TorsionModel):
    name = "irback2009"
    terms: tuple[str, ...] = ("excluded_volume", "peptide", "torsion", "hydrogen_bond", "hydrophobic", "charge")
    nonstandard = True

    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        parameters = self.file.parameters
        positions = sequence_positions(graph)
        hydrophobic = _hydrophobic(parameters / "Hydrophobic", graph, positions)
        return {
            "excluded_volume": replace(excluded_volume(parameters / "ExcludedVolume", graph), smooth=True),
            "peptide": _peptide(parameters / "Peptide", graph),
            "torsion": _torsions(parameters / "Torsion", graph),
            "hydrogen_bond": _hydrogen_bonds(parameters / "HydrogenBond", graph, positions, self.dipole_weights(graph)),
            "hydrophobic": hydrophobic,
            "charge": _charge(parameters / "Charge", graph, positions, hydrophobic, self.ionised),
        }

    def ionised(self, group: str) -> float:
        """The share of the time in which a residue's side chain, or the "start" or "end" of a chain, is charged."""
        return 1.0

    def dipole_weights(self, graph: BondGraph) -> np.ndarray:
        """For each H and O among the atoms, the factor on its hydrogen bonds."""
        weights = np.ones(len(graph.atoms))
        for unit in peptide_units(graph):
            if any(graph.atoms[atom].residue.name in CAPS for atom in (unit.carbon, unit.nitrogen)):
                weights[[unit.oxygen, *unit.hydrogens]] = (self.file.parameters / "HydrogenBond").number("cap_weight")
        return weights


def _peptide(section: Section, graph: BondGraph) -> UnitPairs:
    """An NH2 cap gets half a row for each of its hydrogens, so that their names do not matter."""
    atoms, weights, penalised = [], [], []
    for one, other in flanking_units(graph):
        choices = _unit_atoms(other)
        for second in choices:
            atoms.append([_unit_atoms(one)[0], second])
            weights.append(1 / len(choices))
            penalised.append(l_form(graph.atoms[one.nitrogen].residue.name) not in section.words("exempt"))
    rows = np.array(atoms, int).reshape(-1, 2, 4)
    present = np.ones(rows.shape, bool)
    present[..., 2:] = rows[..., 2:] != rows[..., :1]
    charges = np.array([(section / "Charges").number(symbol) for symbol in "CONH"])
    both_have_dipole = present[:, 0, 1::2] & present[:, 1, 1::2]
    return UnitPairs(
        atoms=rows,
        charges=charges * present,
        coulomb=section.energy("coulomb") * ANGSTROM * np.array(weights),
        penalties=section.energy("penalty") * both_have_dipole * (np.array(weights) * penalised)[:, None],
        steepness=section.number("steepness") / ANGSTROM,
    )


def _unit_atoms(unit: PeptideUnit) -> list[list[int]]:
    """C, O, N and H, for each H. Before proline the carbon fills the places of N and H."""
    amides = [[unit.nitrogen, hydrogen] for hydrogen in unit.hydrogens] or [[unit.carbon, unit.carbon]]
    return [[unit.carbon, unit.oxygen, *amide] for amide in amides]


def _torsions(section: Section, graph: BondGraph) -> Torsions:
    classes = {row.text("name"): row for row in section.all("Class")}
    rows = section.all("SideChain")
    side_chains = {residue: row for row in rows for residue in row.words("residues")}
    terms: list[tuple[list[int], Section]] = []
    for residue in dict.fromkeys(atom.residue for atom in graph.atoms):
        name = l_form(residue.name)
        analogue = load_nonstandard().analogue(name)
        if row := side_chains.get(name) or (analogue and side_chains.get(analogue.text("torsions_of"))):
            index = {atom.name: atom.index for atom in residue.atoms()}
            path = [index[atom] for atom in ("N", "CA", "CB", *row.words("path")) if not analogue or atom in index]
            kinds = row.words("classes")[: len(path) - 3 if analogue else None]
            terms += [(path[k : k + 4], classes[kind]) for k, kind in enumerate(kinds)]
    for one, other in flanking_units(graph):
        residue = graph.atoms[one.nitrogen].residue
        (alpha,) = set(graph.neighbours[one.nitrogen]) & set(graph.neighbours[other.carbon])
        psi = [one.nitrogen, alpha, other.carbon, other.nitrogen]
        terms += [(psi, row) for row in section.all("Psi") if l_form(residue.name) in row.words("residues")]
    return Torsions(
        quartets=np.array([quartet for quartet, _ in terms], int).reshape(-1, 4),
        amplitudes=np.array([row.energy("amplitude") for _, row in terms]),
        periodicities=np.array([row.integer("periodicity") for _, row in terms], int),
    )


def _hydrogen_bonds(section: Section, graph: BondGraph, positions: np.ndarray, weights: np.ndarray) -> HydrogenBonds:
    bonds = hydrogen_bonds(section, graph, positions)
    donors, acceptors = (replace(side, weight=weights[side.outer]) for side in (bonds.donors, bonds.acceptors))
    return replace(bonds, donors=donors, acceptors=acceptors, smooth=True, between_side_chains=False)


def _hydrophobic(section: Section, graph: BondGraph, positions: np.ndarray) -> Contacts:
    rows = section.all("Group")
    groups, kinds = listed_groups(rows, graph)
    m = np.array([row.energy("m") for row in rows])
    saturation = np.ones((len(rows), len(rows)))
    for family in section.all("Family"):
        members = [row.text("residue") in family.words("residues") for row in rows]
        saturation[np.ix_(members, members)] = family.number("saturation")
    return Contacts(
        groups=groups,
        kinds=kinds,
        position=positions[[group[0] for group in groups]],
        ring_size=ring_sizes(graph)[[group[0] for group in groups]],
        strengths=-(m[:, None] + m),
        saturation=saturation,
        least_separation=section.integer("least_separation"),
        full_contact=section.length("full_contact"),
        no_contact=section.length("no_contact"),
        near_weights=tuple(section.numbers("near_weights")),
    )


def _charge(
    section: Section, graph: BondGraph, positions: np.ndarray, hydrophobic: Contacts, ionised: Callable[[str], float]
) -> Contacts:
    rows = section.all("Group")
    groups, kinds = listed_groups(rows, graph)
    signs = np.array([row.number("sign") * ionised(row.text("residue")) for row in rows])
    return Contacts(
        groups=groups,
        kinds=kinds,
        position=positions[[group[0] for group in groups]],
        ring_size=ring_sizes(graph)[[group[0] for group in groups]],
        strengths=section.energy("epsilon") * np.outer(signs, signs),
        saturation=np.ones((len(rows), len(rows))),
        least_separation=0,
        full_contact=hydrophobic.full_contact,
        no_contact=hydrophobic.no_contact,
    )
