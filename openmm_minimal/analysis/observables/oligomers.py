"""How several chains assemble: the hydrogen bonds between them, and the sizes of the oligomers."""

import mdtraj
import numpy as np

from .backbone_bonds import BackboneBonds
from .contacts import SideChains
from .dssp import has_dssp_atoms
from .residues import amino_acids, atoms_named, chain_numbers

_FEWEST_LINKS = 2


class Assembly:
    """Two chains are joined by two links or more: backbone hydrogen bonds and side-chain contacts, in any mixture."""

    def __init__(self, topology: mdtraj.Topology, side_chains: SideChains) -> None:
        self._chain, self._count, self._side_chains = chain_numbers(topology), topology.n_chains, side_chains
        self._bonds = BackboneBonds(topology) if has_dssp_atoms(topology) else None
        self._both_ways = np.argwhere(self._chain[:, None] != self._chain)
        self._one_way = np.argwhere(self._chain[:, None] < self._chain)
        places = np.arange(len(self._chain))
        first, end = (np.searchsorted(self._chain, self._chain, side) for side in ("left", "right"))
        alphas = atoms_named(amino_acids(topology), "CA")
        self._before, self._after = alphas[np.maximum(places - 1, first)], alphas[np.minimum(places + 1, end - 1)]

    def observe(self, frames: mdtraj.Trajectory) -> dict[str, np.ndarray | None]:
        """`oligomer_sizes` is the share of chains in oligomers of 1, 2, ... chains. Bonds are counted over the box."""
        box, bond_counts = frames.unitcell_lengths, {}
        links = self._links(self._side_chains.touching(frames.xyz, self._one_way, box), self._one_way)
        if self._bonds:
            bonds = self._bonds.formed(frames, self._both_ways, box)
            links += self._links(bonds, self._both_ways)
            bond_counts = self._by_direction(frames, bonds)
        sizes = oligomer_sizes(links + links.transpose(0, 2, 1) >= _FEWEST_LINKS)
        shares = (sizes[:, :, None] == np.arange(1, self._count + 1)).mean(axis=1, dtype=np.float32)
        return {"largest_oligomer": sizes.max(axis=1).astype(float), "oligomer_sizes": shares, **bond_counts}

    def _links(self, present: np.ndarray, pairs: np.ndarray) -> np.ndarray:
        frame, pair = np.nonzero(present)
        links = np.zeros((len(present), self._count, self._count), int)
        np.add.at(links, (frame, *self._chain[pairs[pair]].T), 1)
        return links

    def _by_direction(self, frames: mdtraj.Trajectory, bonds: np.ndarray) -> dict[str, np.ndarray]:
        """A chain's direction at a residue is from the CA before it to the CA after it."""
        frame, pair = np.nonzero(bonds)
        one, other = (
            frames.xyz[frame, self._after[residue]] - frames.xyz[frame, self._before[residue]]
            for residue in self._both_ways[pair].T
        )
        along = np.einsum("...k,...k", one, other) > 0
        kinds = {"parallel_bonds": along, "antiparallel_bonds": ~along}
        return {name: np.bincount(frame[kind], minlength=len(bonds)).astype(float) for name, kind in kinds.items()}


def oligomer_sizes(joined: np.ndarray) -> np.ndarray:
    """The size of each chain's oligomer, as (frames, chains), from (frames, chains, chains).

    Repeated squaring finds the connected components of all frames at once. SciPy's routine takes one graph a call.
    """
    count = joined.shape[1]
    reach = (joined | np.eye(count, dtype=bool)).astype(np.float32)
    for _ in range(count.bit_length()):
        reach = np.minimum(reach @ reach, 1)
    return reach.sum(axis=2).astype(int)
