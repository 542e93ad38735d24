"""Irbäck, Samuelsson, Sjunnesson and Wallin (2003): all atoms, three terms."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ..molecule.backbone import flanking_units, ring_sizes, sequence_positions
from ..molecule.bonds import BondGraph, Pair
from ..terms.contacts import Contacts
from ..terms.interactions import Interaction
from .all_atom import excluded_volume, hydrogen_bonds, listed_groups
from .parameters import Section
from .shared import symmetric_matrix
from .torsion import TorsionModel


class Irback2003(TorsionModel):
    name = "irback2003"
    terms = ("excluded_volume", "hydrogen_bond", "hydrophobic")
    nonstandard = True

    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        """Eq. 2, Eqs. 3 to 5, and Eqs. 6 and 7. The charged ends of a chain form no hydrogen bonds."""
        parameters = self.file.parameters
        positions = sequence_positions(graph)
        return {
            "excluded_volume": excluded_volume(parameters / "ExcludedVolume", graph, _adjacent_unit_pairs(graph)),
            "hydrogen_bond": hydrogen_bonds(parameters / "HydrogenBond", graph, positions),
            "hydrophobic": _hydrophobic(parameters / "Hydrophobic", graph, positions),
        }


def _adjacent_unit_pairs(graph: BondGraph) -> Iterator[Pair]:
    """The H-H and O-O pairs of successive peptide units."""
    for one, other in flanking_units(graph):
        yield one.oxygen, other.oxygen
        yield from product(one.hydrogens, other.hydrogens)


def _hydrophobic(section: Section, graph: BondGraph, positions: np.ndarray) -> Contacts:
    rows = section.all("Group")
    groups, kinds = listed_groups(rows, graph)
    return Contacts(
        groups=groups,
        kinds=kinds,
        position=positions[[group[0] for group in groups]],
        ring_size=ring_sizes(graph)[[group[0] for group in groups]],
        strengths=-section.energy("epsilon") * symmetric_matrix(rows),
        saturation=np.ones((len(rows), len(rows))),
        least_separation=section.integer("least_separation"),
        full_contact=section.length("full_contact"),
        no_contact=section.length("no_contact"),
    )
