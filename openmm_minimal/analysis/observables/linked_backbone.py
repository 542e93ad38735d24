"""The backbone with its caps and ring closure, and the hand of each residue. Residues' names play no part."""

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from .residues import amino_acids, atom_indices, have_atoms

_LONGEST_PEPTIDE_BOND = 0.18  # nm


def has_backbone(topology: mdtraj.Topology) -> bool:
    return have_atoms(amino_acids(topology), {"N", "CA", "C"})


def linked_backbone(frames: mdtraj.Trajectory, chain: list[Residue]) -> np.ndarray:
    """The atoms C(i - 1), N, CA, C and N(i + 1) of each residue, as (residues, 5), with -1 at a free end.

    The bonds at the ends are found by distance, since a PDB file need not list the bond that closes a ring.
    """
    path = [atoms[name] for atoms in map(atom_indices, chain) for name in ("N", "CA", "C")]
    own = {residue.index for residue in chain}
    caps = [atom for residue in chain[0].chain.residues if residue.index not in own for atom in residue.atoms]
    carbons, nitrogens = ([atom.index for atom in caps if atom.name[0] == element] for element in "CN")
    if not caps and not {"H2", "H3"} & atom_indices(chain[0]).keys():  # a free amine closes no ring, even in a clash
        carbons, nitrogens = [path[-1]], [path[0]]
    before, after = _bonded(frames, path[0], carbons), _bonded(frames, path[-1], nitrogens)
    return np.lib.stride_tricks.sliding_window_view([before, *path, after], 5)[::3]


def dihedrals(frames: mdtraj.Trajectory, quartets: np.ndarray) -> np.ndarray:
    """In radians, as (frames, quartets)."""
    return mdtraj.compute_dihedrals(frames, np.array(quartets, int).reshape(-1, 4), periodic=False)


def handedness(frames: mdtraj.Trajectory, residues: list[Residue]) -> np.ndarray:
    """1 for an L-residue, -1 for a D-residue, and 0 for one with no CB or with two, as (frames, residues)."""
    atoms = list(map(atom_indices, residues))
    chiral = [i for i, own in enumerate(atoms) if [name for name in own if name.startswith("CB")] == ["CB"]]
    hands = np.zeros((frames.n_frames, len(residues)))
    quartets = np.array([[atoms[i][name] for name in ("CA", "N", "C", "CB")] for i in chiral])
    hands[:, chiral] = np.sign(dihedrals(frames, quartets))
    return hands


def _bonded(frames: mdtraj.Trajectory, atom: int, candidates: list[int]) -> int:
    lengths = np.linalg.norm(frames.xyz[:, candidates] - frames.xyz[:, [atom]], axis=2).max(axis=0, initial=0)
    return candidates[lengths.argmin()] if lengths.min(initial=np.inf) < _LONGEST_PEPTIDE_BOND else -1
