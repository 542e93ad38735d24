"""Irbäck, Samuelsson, Sjunnesson and Wallin (2003): all atoms, three terms."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ..interactions import Contacts, HydrogenBonds, Interaction, Repulsion
from ..molecule.backbone import peptide_units, sequence_positions
from ..molecule.bonds import BondGraph, Pair
from .parameters import Section
from .shared import dipoles, pair_array, symmetric_matrix
from .torsion import TorsionModel


class Irback2003(TorsionModel):
    name = "irback2003"
    terms = ("excluded_volume", "hydrogen_bond", "hydrophobic")

    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        parameters = self.file.parameters
        positions = sequence_positions(graph)
        return {
            "excluded_volume": _excluded_volume(parameters / "ExcludedVolume", graph, positions),
            "hydrogen_bond": _hydrogen_bonds(parameters / "HydrogenBond", graph, positions),
            "hydrophobic": _hydrophobic(parameters / "Hydrophobic", graph, positions),
        }


def _excluded_volume(section: Section, graph: BondGraph, positions: np.ndarray) -> Repulsion:
    """Eq. 2. Radii and cut-off shrink by lambda for all but the local pairs that shape the torsion potentials."""
    table = section / "Radii"
    radii = np.array([table.length(graph.symbol(atom.index)) for atom in graph.atoms])
    fixed = graph.fixed_pairs()
    local = pair_array((graph.torsion_pairs() | set(_adjacent_unit_pairs(graph, positions))) - fixed)
    return Repulsion(
        epsilon=section.energy("epsilon"),
        radii=section.number("lambda") * radii,
        cutoff=section.number("lambda") * section.length("cutoff"),
        excluded_pairs=pair_array(fixed),
        special_pairs=local,
        special_diameters=radii[local].sum(axis=1),
        special_cutoff=section.length("cutoff"),
        kinds=np.zeros(len(radii), int),
        interacting=np.ones((1, 1), bool),
    )


def _adjacent_unit_pairs(graph: BondGraph, positions: np.ndarray) -> Iterator[Pair]:
    """The H-H and O-O pairs of successive peptide units."""
    units = peptide_units(graph)
    for one, other in zip(units, units[1:], strict=False):
        if positions[one.nitrogen] == positions[other.carbon]:
            yield one.oxygen, other.oxygen
            yield from product(one.hydrogens, other.hydrogens)


def _hydrogen_bonds(section: Section, graph: BondGraph, positions: np.ndarray) -> HydrogenBonds:
    """Eqs. 3 to 5. The charged ends of a chain take no part."""
    units = peptide_units(graph)
    donors = [(hydrogen, unit.nitrogen, True) for unit in units for hydrogen in unit.hydrogens]
    acceptors = [(unit.oxygen, unit.carbon, True) for unit in units]
    for nitrogen in _listed_atoms(section / "Donors", graph):
        donors += [(hydrogen, nitrogen, False) for hydrogen in graph.bonded(nitrogen, "H")]
    for oxygen in _listed_atoms(section / "Acceptors", graph):
        acceptors += [(oxygen, carbon, False) for carbon in graph.bonded(oxygen, "C")]
    skipped = section / "Skipped"
    return HydrogenBonds(
        donors=dipoles(donors, positions),
        acceptors=dipoles(acceptors, positions),
        backbone_epsilon=section.energy("backbone"),
        side_chain_epsilon=section.energy("side_chain"),
        skipped=(skipped.integer("first"), skipped.integer("last")),
        sigma=section.length("sigma"),
        cutoff=section.length("cutoff"),
    )


def _listed_atoms(section: Section, graph: BondGraph) -> list[int]:
    listed = {(residue, atom) for residue in section.names() for atom in section.words(residue)}
    return [atom.index for atom in graph.atoms if (atom.residue.name, atom.name) in listed]


def _hydrophobic(section: Section, graph: BondGraph, positions: np.ndarray) -> Contacts:
    """Eqs. 6 and 7."""
    rows = section.all("Group")
    kind_of = {row.text("residue"): kind for kind, row in enumerate(rows)}
    residues = [residue for residue in dict.fromkeys(atom.residue for atom in graph.atoms) if residue.name in kind_of]
    groups = []
    for residue in residues:
        index = {atom.name: atom.index for atom in residue.atoms()}
        groups.append(np.array([index[name] for name in rows[kind_of[residue.name]].words("atoms")]))
    return Contacts(
        groups=groups,
        kinds=np.array([kind_of[residue.name] for residue in residues], int),
        position=positions[[group[0] for group in groups]],
        strengths=-section.energy("epsilon") * symmetric_matrix(rows),
        least_separation=section.integer("least_separation"),
        full_contact=section.length("full_contact"),
        no_contact=section.length("no_contact"),
    )
