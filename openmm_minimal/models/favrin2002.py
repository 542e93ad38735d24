"""Favrin, Irbäck and Wallin (2002): a backbone with one atom for each side chain, and four terms."""

import numpy as np

from ..molecule.backbone import sequence_positions
from ..molecule.bonds import BondGraph, Pair
from ..terms.hydrogen_bonds import HydrogenBonds
from ..terms.interactions import Interaction
from ..terms.lennard_jones import LennardJones
from ..terms.repulsion import Repulsion
from ..terms.torsions import Torsions
from .parameters import Section
from .shared import dipoles, pair_array, symmetric_matrix
from .torsion import TorsionModel


class Favrin2002(TorsionModel):
    name = "favrin2002"
    terms = ("torsion", "excluded_volume", "hydrogen_bond", "hydrophobic")

    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        parameters = self.file.parameters
        power = 1 if self.options["hydrophobic_shift"] == "linear" else 2
        hydrophobic = _hydrophobic(parameters / "Hydrophobic", graph, power)
        return {
            "torsion": _torsions(parameters / "Torsion", graph),
            "excluded_volume": _excluded_volume(parameters / "ExcludedVolume", graph, hydrophobic),
            "hydrogen_bond": _hydrogen_bonds(parameters / "HydrogenBond", graph),
            "hydrophobic": hydrophobic,
        }


def _torsions(section: Section, graph: BondGraph) -> Torsions:
    """Every free phi and psi. At the chain's ends H and O stand in for the missing neighbour, half a turn from it."""
    periodicity, quartets, signs = section.integer("periodicity"), [], []
    for near, far in graph.rotatable_bonds:
        ends = [
            min(set(graph.neighbours[atom]) - {other}, key=lambda index: graph.atoms[index].name not in ("N", "C"))
            for atom, other in ((near, far), (far, near))
        ]
        quartets.append((ends[0], near, far, ends[1]))
        signs.append((-1) ** (periodicity * sum(graph.symbol(atom) in ("H", "O") for atom in ends)))
    strength = section.energy("strength")
    return Torsions(np.array(quartets), strength * np.array(signs), np.full(len(signs), periodicity), offset=strength)


def _excluded_volume(section: Section, graph: BondGraph, hydrophobic: LennardJones) -> Repulsion:
    """CB atoms that attract each other get their repulsion from that term instead."""
    table = section / "Radii"
    radii = np.array([table.length("H" if graph.symbol(a.index) == "H" else a.name) for a in graph.atoms])
    fixed = graph.fixed_pairs()
    local = pair_array({pair for pair in graph.torsion_pairs() if _is_enlarged(graph, pair)})
    kinds = np.zeros(len(radii), int)
    kinds[hydrophobic.atoms] = 1 + hydrophobic.kinds
    return Repulsion(
        epsilon=section.energy("epsilon"),
        radii=radii,
        cutoff=section.length("cutoff"),
        excluded_pairs=pair_array(fixed),
        special_pairs=local,
        special_diameters=radii[local].sum(axis=1) + section.length("extra"),
        special_cutoff=section.length("cutoff"),
        kinds=kinds,
        interacting=np.pad(hydrophobic.strengths == 0, (1, 0), constant_values=True),
    )


def _is_enlarged(graph: BondGraph, pair: Pair) -> bool:
    """Three bonds from a CB, the only C, N and O are those of the C before, the N after and its own O."""
    return {graph.atoms[atom].name for atom in pair} in ({"CB", "C"}, {"CB", "N"}, {"CB", "O"})


def _hydrogen_bonds(section: Section, graph: BondGraph) -> HydrogenBonds:
    """Eqs. 2 and 3."""
    positions, skipped = sequence_positions(graph), section / "Skipped"
    donors, acceptors = (
        [(a.index, graph.neighbours[a.index][0], True) for a in graph.atoms if graph.symbol(a.index) == symbol]
        for symbol in ("H", "O")
    )
    return HydrogenBonds(
        donors=dipoles(donors, positions),
        acceptors=dipoles(acceptors, positions),
        backbone_epsilon=section.energy("backbone"),
        side_chain_epsilon=0.0,
        skipped=(skipped.integer("first"), skipped.integer("last")),
        sigma=section.length("sigma"),
        cutoff=section.length("cutoff"),
        squared_cosines=True,
        smooth=True,
    )


def _hydrophobic(section: Section, graph: BondGraph, shift_power: int) -> LennardJones:
    """Eqs. 4 and 5."""
    classes = section.all("Class")
    kind_of = {residue: kind for kind, row in enumerate(classes) for residue in row.words("residues")}
    atoms = [atom for atom in graph.atoms if atom.name == "CB" and atom.residue.name in kind_of]
    return LennardJones(
        atoms=np.array([atom.index for atom in atoms], int),
        kinds=np.array([kind_of[atom.residue.name] for atom in atoms], int),
        strengths=symmetric_matrix(classes),
        epsilon=section.energy("epsilon"),
        sigma=section.length("sigma"),
        cutoff=section.length("cutoff"),
        shift_power=shift_power,
    )
