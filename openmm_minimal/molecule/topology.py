"""The sequence that a topology stands for, with its rings, disulfides and cis bonds."""

from collections.abc import Iterable
from dataclasses import replace

from openmm import app

from ..core.errors import InputError
from .sequence import CAPS, Sequence
from .sequence.residues import RENAMED_ON_READING

AtomPair = tuple[app.Atom, app.Atom]


class PeptideTopology(app.Topology):
    """OpenMM's bonds cannot be marked as cis. `cis` holds the indices of the residues that follow such a bond."""

    def __init__(self, cis: Iterable[int] = ()) -> None:
        super().__init__()
        self.cis = frozenset(cis)


def residue_name(residue: app.Residue) -> str:
    is_amino_acid = any(atom.name == "CA" for atom in residue.atoms())
    return RENAMED_ON_READING.get(residue.name, residue.name) if is_amino_acid else residue.name


def sulfur_bonds(topology: app.Topology) -> list[AtomPair]:
    return [(one, other) for one, other in topology.bonds() if one.element is other.element is app.element.sulfur]


def disulfide_bonds(topology: app.Topology) -> list[AtomPair]:
    """The bonds between two sulfurs that are not thiols too."""
    bonds = sulfur_bonds(topology)
    hydrogenated = {a for bond in topology.bonds() for a, b in (bond, bond[::-1]) if b.element is app.element.hydrogen}
    return [bond for bond in bonds if hydrogenated.isdisjoint(bond)]


def peptide_bonds(topology: app.Topology) -> list[AtomPair]:
    """The carbon and the nitrogen of each."""
    return [
        (carbon, nitrogen)
        for bond in topology.bonds()
        for nitrogen, carbon in (bond, bond[::-1])
        if nitrogen.name == "N" and carbon.residue is not nitrogen.residue
    ]


def ring_bonds(topology: app.Topology) -> list[AtomPair]:
    """Those peptide bonds that lead back to an earlier residue."""
    return [(c, n) for c, n in peptide_bonds(topology) if c.name == "C" and c.residue.index > n.residue.index]


def topology_sequence(topology: app.Topology) -> Sequence:
    """Chains as the peptide bonds make them, whatever the topology calls a chain, and without any further bond."""
    linked = {n.residue.index for c, n in peptide_bonds(topology) if c.residue.index == n.residue.index - 1}
    chains: list[list[str]] = []
    for residue in topology.residues():
        if residue.index not in linked:
            chains.append([])
        chains[-1].append(residue_name(residue))
    if not chains:
        raise InputError("The topology has no residues. Make one with Model.build or Model.read.")
    return Sequence(tuple(map(tuple, chains)))


def with_bonds_of(sequence: Sequence, topology: app.Topology) -> Sequence:
    """With the rings, disulfides and cis bonds of a topology that has the same residues."""
    places = sequence.places()
    closed = {(places.get(n.residue.index), places.get(c.residue.index)) for c, n in ring_bonds(topology)}
    uncapped = (k for k, chain in enumerate(sequence.chains) if CAPS.keys().isdisjoint(chain))
    return replace(
        sequence,
        rings=tuple(k for k in uncapped if ((k, 1), (k, len(sequence.chains[k]))) in closed),
        disulfides=tuple((places[a.residue.index], places[b.residue.index]) for a, b in disulfide_bonds(topology)),
        cis=tuple(places[residue] for residue in getattr(topology, "cis", ())),
    )
