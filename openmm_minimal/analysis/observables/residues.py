"""Which residues and atoms the observables look at."""

from collections.abc import Iterable
from string import ascii_lowercase

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from ...molecule.sequence import CAPS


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


def inner_mask(topology: mdtraj.Topology) -> np.ndarray:
    """For each of `amino_acids`, whether it has a neighbour on both sides. A cap is no neighbour."""
    return np.array([0 < i < len(chain) - 1 for chain in chains(topology) for i in range(len(chain))], bool)


def labels(topology: mdtraj.Topology) -> list[str]:
    """A name such as W3 for each of `amino_acids`, counted from 1 in each chain, or b:W3 in the second of several."""
    prefixes = [f"{_chain_name(chain.index)}:" if several_chains(topology) else "" for chain in topology.chains]
    return [
        f"{prefix}{residue.code or residue.name}{number}"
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
