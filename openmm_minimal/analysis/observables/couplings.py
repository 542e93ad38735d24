"""The scalar coupling ³J(HN, HA), by Karplus's relation J = A cos²θ + B cos θ + C for the dihedral θ of H-N-CA-HA."""

import mdtraj
import numpy as np

from .linked_backbone import dihedrals, handedness, has_backbone, linked_backbone
from .residues import amino_acids, atom_indices, chains, labels

# In Hz, from Vögeli, Ying, Grishaev and Bax (2007). Their fit allows for motion, so it suits an ensemble.
KARPLUS = (7.97, -1.26, 0.63)

_ALPHA_HYDROGENS = ("HA", "HA1", "HA2", "HA3")
_PHI_TO_THETA = np.radians(60)


def coupled_residues(frames: mdtraj.Trajectory) -> dict[int, np.ndarray]:
    """The atoms of φ for each residue with an amide H and a hydrogen on CA, by its place in `amino_acids`."""
    if not has_backbone(frames.topology):
        return {}
    atoms = map(atom_indices, amino_acids(frames.topology))
    backbone = np.vstack([linked_backbone(frames, chain) for chain in chains(frames.topology)])
    return {
        place: backbone[place, :4]
        for place, own in enumerate(atoms)
        if backbone[place, 0] >= 0 and "H" in own and sum(name.startswith("CB") for name in own) < 2
    }


def coupling_labels(frames: mdtraj.Trajectory) -> list[str]:
    names = labels(frames.topology)
    return [names[place] for place in coupled_residues(frames)]


def couplings(frames: mdtraj.Trajectory, karplus: tuple[float, float, float] = KARPLUS) -> np.ndarray | None:
    """In Hz, as (frames, coupled residues); None if there are none. Glycine has the mean of its two couplings.

    In a model without HA, θ is φ - 60° for an L-residue and φ + 60° for a D-residue.
    """
    if not (coupled := coupled_residues(frames)):
        return None
    every = amino_acids(frames.topology)
    residues = [every[place] for place in coupled]
    atoms = list(map(atom_indices, residues))
    hydrogens = [[own[name] for name in _ALPHA_HYDROGENS if name in own] for own in atoms]
    if all(hydrogens):
        quartets = [
            [[own["H"], own["N"], own["CA"], alpha[end]] for own, alpha in zip(atoms, hydrogens, strict=True)]
            for end in (0, -1)
        ]
        thetas = [dihedrals(frames, np.array(one)) for one in quartets]
    else:
        phi, hands = dihedrals(frames, np.array(list(coupled.values()))), handedness(frames, residues)
        thetas = [phi - _PHI_TO_THETA * np.where(hands, hands, side) for side in (1, -1)]
    return np.polyval(karplus, np.cos(thetas)).mean(axis=0).astype(np.float32)
