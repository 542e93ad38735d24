"""Secondary structure by DSSP (Kabsch and Sander)."""

import mdtraj
import numpy as np
from mdtraj.core.topology import Residue

from ...molecule.sequence import D_FORMS, l_form
from .residues import amino_acids, chains, have_atoms, inner_mask, is_ring, ring_mask

_BACKBONE = {"N", "CA", "C", "O"}
_BY_PRIORITY = np.array([*"HEBGITS ", "NA"])


def has_dssp_atoms(topology: mdtraj.Topology) -> bool:
    return have_atoms(amino_acids(topology), _BACKBONE)


def dssp_codes(trajectory: mdtraj.Trajectory) -> np.ndarray:
    """DSSP's eight letters, as (frames, residues without caps).

    DSSP knows only open chains, and a cut can only hide a pattern. So a ring is cut at several places, which its
    sequence alone decides, and each residue gets the highest letter that any cut gives it.
    """
    topology = trajectory.topology
    if not ring_mask(topology).any() and all(residue.name != D_FORMS["PRO"] for residue in topology.residues):
        return mdtraj.compute_dssp(trajectory, simplified=False)[
            :, [residue.index for residue in amino_acids(topology)]
        ]
    cuts = [_cuts(chain) if is_ring(chain) else [0] for chain in chains(topology)]
    ranks = [_ranks(trajectory, [own[k % len(own)] for own in cuts]) for k in range(max(map(len, cuts)))]
    return _BY_PRIORITY[np.min(ranks, axis=0)]


def _cuts(ring: list[Residue]) -> list[int]:
    names, size = [l_form(residue.name) for residue in ring], len(ring)
    rotations = [names[k:] + names[:k] for k in range(size)]
    firsts = [k for k in range(size) if rotations[k] == min(rotations)]
    return list(dict.fromkeys((first + third * size // 3) % size for first in firsts for third in range(3)))


def _ranks(trajectory: mdtraj.Trajectory, starts: list[int]) -> np.ndarray:
    """Places in `_BY_PRIORITY`, with each chain begun at its start. MDTraj knows a proline only by that name."""
    opened, atoms, order = mdtraj.Topology(), [], []
    for chain, start in zip(trajectory.topology.chains, starts, strict=True):
        residues, own = list(chain.residues), opened.add_chain()
        for residue in residues[start:] + residues[:start]:
            order.append(residue.index)
            copy = opened.add_residue(l_form(residue.name), own)
            for atom in (atom for atom in residue.atoms if atom.name in _BACKBONE):
                opened.add_atom(atom.name, atom.element, copy)
                atoms.append(atom.index)
    codes = mdtraj.compute_dssp(mdtraj.Trajectory(trajectory.xyz[:, atoms], opened), simplified=False)
    columns = np.argsort(order)[[residue.index for residue in amino_acids(trajectory.topology)]]
    return (codes[:, columns, None] == _BY_PRIORITY).argmax(axis=2)


def is_helix(codes: np.ndarray) -> np.ndarray:
    return (codes == "H") | (codes == "G") | (codes == "I")


def is_strand(codes: np.ndarray) -> np.ndarray:
    return (codes == "E") | (codes == "B")


def strand_share(codes: np.ndarray, topology: mdtraj.Topology) -> np.ndarray | None:
    """Among the inner residues, for each frame. None if there are none."""
    inner = inner_mask(topology)
    return is_strand(codes)[:, inner].mean(axis=1) if inner.any() else None


def secondary_structure(trajectory: mdtraj.Trajectory) -> np.ndarray | None:
    """H (helix), E (strand or bridge) or C, as (frames, residues without caps); None if the model lacks the atoms."""
    if not has_dssp_atoms(trajectory.topology):
        return None
    codes = dssp_codes(trajectory)
    return np.select([is_helix(codes), is_strand(codes)], ["H", "E"], "C")
