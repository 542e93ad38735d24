"""Which residues and atoms the observables look at."""

from collections.abc import Iterable
from string import ascii_lowercase

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from ...molecule.sequence import CAPS, SPELLINGS
from ...molecule.sequence.canonical import SMALLEST_RING


def chains(topology: mdtraj.Topology) -> list[list[Residue]]:
    """Each chain's residues, without its caps."""
    return [[residue for residue in chain.residues if residue.name not in CAPS] for chain in topology.chains]


def amino_acids(topology: mdtraj.Topology) -> list[Residue]:
    return [residue for chain in chains(topology) for residue in chain]


def several_chains(topology: mdtraj.Topology) -> bool:
    return topology.n_chains > 1


def chain_numbers(topology: mdtraj.Topology) -> np.ndarray:
    """For each of `amino_acids`, the index of its chain."""
    return np.array([residue.chain.index for residue in amino_acids(topology)], int)


def is_ring(chain: list[Residue]) -> bool:
    """Whether the topology has a bond from the last of a chain's amino acids to the first."""
    if len(chain) < SMALLEST_RING or chain[0].chain.n_residues > len(chain) or "OXT" in atom_indices(chain[-1]):
        return False
    ends = {atom_indices(chain[0]).get("N"), atom_indices(chain[-1]).get("C")}
    return None not in ends and any({one.index, other.index} == ends for one, other in chain[0].chain.topology.bonds)


def ring_mask(topology: mdtraj.Topology) -> np.ndarray:
    """For each of `amino_acids`, whether it lies in a ring."""
    own = chains(topology)
    return np.repeat(list(map(is_ring, own)), list(map(len, own))).astype(bool)


def is_one_ring(topology: mdtraj.Topology) -> bool:
    return not several_chains(topology) and is_ring(amino_acids(topology))


def shifted(topology: mdtraj.Topology, steps: int) -> np.ndarray:
    """For each of `amino_acids`, the one so many further along its chain or round its ring, or -1 beyond an end."""
    places, first = [], 0
    for chain in chains(topology):
        own = np.arange(len(chain)) + steps
        own = own % len(chain) if is_ring(chain) else own
        places.append(np.where((own >= 0) & (own < len(chain)), first + own, -1))
        first += len(chain)
    return np.concatenate(places)


def inner_mask(topology: mdtraj.Topology) -> np.ndarray:
    """For each of `amino_acids`, whether it has a neighbour on both sides. A cap is no neighbour."""
    return (shifted(topology, -1) >= 0) & (shifted(topology, 1) >= 0)


def with_neighbours(chain: list[Residue]) -> list[Residue]:
    """The inner residues, with one more at each end."""
    return [chain[-1], *chain, chain[0]] if is_ring(chain) else chain


def labels(topology: mdtraj.Topology) -> list[str]:
    """A name such as W3 or dP6 for each of `amino_acids`, counted from 1 in each chain; b:W3 in a second chain."""
    prefixes = [f"{_chain_name(chain.index)}:" if several_chains(topology) else "" for chain in topology.chains]
    return [
        f"{prefix}{SPELLINGS.get(residue.name, residue.code or residue.name).strip('[]')}{number}"
        for prefix, chain in zip(prefixes, chains(topology), strict=True)
        for number, residue in enumerate(chain, 1)
    ]


def _chain_name(index: int) -> str:
    return ascii_lowercase[index] if index < len(ascii_lowercase) else str(index + 1)


def atom_indices(residue: Residue) -> dict[str, int]:
    return {atom.name: atom.index for atom in residue.atoms}


def atoms_named(residues: Iterable[Residue], name: str) -> np.ndarray:
    return np.array([atom_indices(residue)[name] for residue in residues], int)


def shared_atoms(residues: Iterable[Residue], others: Iterable[Residue]) -> tuple[np.ndarray, np.ndarray]:
    """The indices, in either topology, of the atoms that corresponding residues have by the same name."""
    pairs = zip(map(atom_indices, residues), others, strict=True)
    shared = [(own[atom.name], atom.index) for own, other in pairs for atom in other.atoms if atom.name in own]
    one, other = np.array(sorted(shared)).T
    return one, other


def have_atoms(residues: Iterable[Residue], names: set[str]) -> bool:
    return all(names <= atom_indices(residue).keys() for residue in residues)


def heavy_atoms(topology: mdtraj.Topology) -> np.ndarray:
    """Indices of everything but hydrogen, so that beads without an element count."""
    return np.array([atom.index for atom in topology.atoms if atom.element != mdtraj.element.hydrogen], int)
