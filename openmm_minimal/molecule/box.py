"""The cubic periodic box that several chains share. Lengths are in nm."""

import numpy as np
from openmm import app, unit
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from ..core.errors import InputError
from .bonds import BondGraph
from .topology import disulfide_bonds, ring_bonds, sulfur_bonds

# A new chain keeps this far from the others, about where their repulsion ends.
_CLEARANCE = 0.35
_MOST_PLACEMENTS = 2000


def has_cube(topology: app.Topology) -> bool:
    """Whether a topology has a cubic box. Files of NMR structures give one of 1 Å to say that they have none."""
    vectors = topology.getPeriodicBoxVectors()
    if vectors is None:
        return False
    matrix = np.array(vectors.value_in_unit(unit.nanometer))
    return bool(matrix[0, 0] > 0.1001 and np.allclose(matrix, matrix[0, 0] * np.eye(3), rtol=0, atol=1e-6))


def box_side(topology: app.Topology) -> float | None:
    """The side of a topology's box, or None if it has none."""
    if topology.getPeriodicBoxVectors() is None:
        return None
    if not has_cube(topology):
        raise InputError(
            "The topology's box is not a cube wider than 1 Å. Give it one with topology.setUnitCellDimensions, or None."
        )
    return float(topology.getUnitCellDimensions()[0].value_in_unit(unit.nanometer))


def chain_ranges(topology: app.Topology) -> list[slice]:
    """The atoms of each chain."""
    chains = ([atom.index for atom in chain.atoms()] for chain in topology.chains())
    return [slice(atoms[0], atoms[-1] + 1) for atoms in chains]


def first_chains(topology: app.Topology) -> np.ndarray:
    """For each chain, the first of those that disulfides join to it. Such chains are one molecule."""
    count, bonds = topology.getNumChains(), disulfide_bonds(topology)
    one, other = np.array([[atom.residue.chain.index for atom in bond] for bond in bonds], int).reshape(-1, 2).T
    molecule = connected_components(coo_array((np.ones(len(one)), (one, other)), shape=(count, count)), False)[1]
    return np.unique(molecule, return_index=True)[1][molecule]


def molecule_atoms(topology: app.Topology) -> list[np.ndarray]:
    first_of_atom = first_chains(topology)[[atom.residue.chain.index for atom in topology.atoms()]]
    return [np.flatnonzero(first_of_atom == first) for first in np.unique(first_of_atom)]


def wrap_molecules(positions: np.ndarray, molecules: list[np.ndarray], side: float) -> np.ndarray:
    """Of each whole molecule, the image whose centre lies in the box."""
    wrapped = np.array(positions, float)
    for atoms in molecules:
        wrapped[atoms] -= side * np.floor(wrapped[atoms].mean(axis=0) / side)
    return wrapped


def scatter_chains(
    positions: np.ndarray, chains: list[np.ndarray], side: float, random: np.random.Generator
) -> np.ndarray:
    """Give each chain a random place and orientation, clear of the chains before it and of their images.

    `chains` holds the atoms of each, or of several that are joined.
    """
    placed = np.zeros((0, 3))
    for number, chain in enumerate(chains):
        centred = positions[chain] - positions[chain].mean(axis=0)
        others = KDTree(placed % side % side, boxsize=side)  # once can round a tiny negative number to the side itself
        for _ in range(_MOST_PLACEMENTS):
            trial = Rotation.from_quat(random.normal(size=4)).apply(centred) + random.uniform(0, side, 3)
            if others.query(trial, distance_upper_bound=_CLEARANCE)[0].min() >= _CLEARANCE:
                break
        else:
            raise InputError(
                f"A box of {side:g} nm is too crowded: only {number} of the {len(chains)} chains found room. "
                "Make it larger, or take fewer chains."
            )
        placed = np.concatenate([placed, trial])
    return placed[np.argsort(np.concatenate(chains))]


def longest_span(graph: BondGraph, positions: np.ndarray) -> float:
    """About the largest distance within a chain in any conformation, erring on the long side.

    No two atoms get farther apart than the shortest path between them in steps of fixed length. As in a tree, the atom
    farthest from any other is an end of the longest such path.
    """
    closing = [*sulfur_bonds(graph.topology), *ring_bonds(graph.topology)]
    open_graph = BondGraph(graph.topology, without=[(a.index, b.index) for a, b in closing]) if closing else graph
    one, other = np.array(list(open_graph.fixed_pairs())).T
    lengths = np.linalg.norm(positions[one] - positions[other], axis=1)
    steps = coo_array((lengths, (one, other)), shape=(len(positions),) * 2).tocsr()
    chain_of = connected_components(steps, directed=False)[1]
    ends = np.unique(chain_of, return_index=True)[1]
    for _ in range(2):
        distances = dijkstra(steps, directed=False, indices=ends, min_only=True)
        ends = np.array([np.where(chain_of == chain, distances, -1).argmax() for chain in range(len(ends))])
    return float(distances.max())
