"""What the all-atom models have in common."""

from collections.abc import Iterable, Iterator

import numpy as np

from ..molecule.backbone import peptide_units, ring_sizes
from ..molecule.bonds import BondGraph, Pair
from ..molecule.sequence import l_form
from ..terms.hydrogen_bonds import HydrogenBonds
from ..terms.repulsion import Repulsion
from .nonstandard import load_nonstandard
from .parameters import Section
from .shared import dipoles, pair_array


def excluded_volume(section: Section, graph: BondGraph, also_local: Iterable[Pair] = ()) -> Repulsion:
    """Radii and cut-off shrink by lambda for all but the local pairs that shape the torsion potentials."""
    table = section / "Radii"
    radii = np.array([table.length(graph.symbol(atom.index)) for atom in graph.atoms])
    fixed = graph.fixed_pairs()
    local = pair_array((graph.torsion_pairs() | set(also_local)) - fixed)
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


def hydrogen_bonds(section: Section, graph: BondGraph, positions: np.ndarray) -> HydrogenBonds:
    """Between the peptide units and the charged groups that the section lists."""
    units = peptide_units(graph)
    donors = [(hydrogen, unit.nitrogen, True) for unit in units for hydrogen in unit.hydrogens]
    acceptors = [(unit.oxygen, unit.carbon, True) for unit in units]
    for nitrogen in _listed_atoms(section / "Donors", graph):
        donors += [(hydrogen, nitrogen, False) for hydrogen in graph.bonded(nitrogen, "H")]
    for oxygen in _listed_atoms(section / "Acceptors", graph):
        acceptors += [(oxygen, carbon, False) for carbon in graph.bonded(oxygen, "C")]
    skipped = section / "Skipped"
    return HydrogenBonds(
        donors=dipoles(donors, positions, ring_sizes(graph)),
        acceptors=dipoles(acceptors, positions, ring_sizes(graph)),
        backbone_epsilon=section.energy("backbone"),
        side_chain_epsilon=section.energy("side_chain"),
        skipped=(skipped.integer("first"), skipped.integer("last")),
        sigma=section.length("sigma"),
        cutoff=section.length("cutoff"),
    )


def listed_groups(rows: list[Section], graph: BondGraph) -> tuple[list[np.ndarray], np.ndarray]:
    """The atoms of each group that a <Group> describes, along the chains, and the number of that element."""
    kind_of = {row.text("residue"): kind for kind, row in enumerate(rows)}
    groups, kinds = [], []
    for label, index in labelled_residues(graph):
        if label not in kind_of and (analogue := load_nonstandard().analogue(label)):
            if analogue.text("of") in kind_of:
                groups.append(np.array([index[name] for name in analogue.words("atoms")]))
                kinds.append(kind_of[analogue.text("of")])
        elif label in kind_of:
            row = rows[kind_of[label]]
            if "atoms" in row.names():
                groups.append(np.array([index[name] for name in row.words("atoms")]))
            else:
                groups.append(np.array(graph.bonded(index[row.text("hydrogens_of")], "H")))
            kinds.append(kind_of[label])
    return groups, np.array(kinds, int)


def _listed_atoms(section: Section, graph: BondGraph) -> list[int]:
    labels = section.names()
    return [index[n] for label, index in labelled_residues(graph) if label in labels for n in section.words(label)]


def labelled_residues(graph: BondGraph) -> Iterator[tuple[str, dict[str, int]]]:
    """Each residue's atoms by name: under its L-form's name, and under "start" or "end" if it has a charged end."""
    amides = {unit.nitrogen for unit in peptide_units(graph)}
    for residue in dict.fromkeys(atom.residue for atom in graph.atoms):
        index = {atom.name: atom.index for atom in residue.atoms()}
        if "N" in index and index["N"] not in amides:
            yield "start", index
        yield l_form(residue.name), index
        if "OXT" in index:
            yield "end", index
