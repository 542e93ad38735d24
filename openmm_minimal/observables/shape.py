"""The size of a chain, and its contacts."""

from typing import Any

import mdtraj
import numpy as np

from ..analysis.observables.contacts import LEAST_SEPARATION
from ..analysis.observables.distances import distant_pairs
from ..analysis.observables.recorded import frame_observables
from ..analysis.observables.residues import chain_numbers
from ..analysis.observables.similarity import backbone_atoms, chain_radius
from .arguments import peptide_topology, side_chain_rule


def radius_of_gyration(frames: mdtraj.Trajectory) -> np.ndarray:
    """The radius of gyration, with equal weight on every atom.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain or several.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        In nm, as a mean over chains.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.radius_of_gyration(helix).round(1)
    array([0.5])
    """
    peptide_topology(frames)
    return frame_observables(frames, None)["radius_of_gyration"]


def backbone_radius_of_gyration(frames: mdtraj.Trajectory) -> np.ndarray:
    """The radius of gyration of N, CA and C, or of CA alone in a model without the others.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain or several.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        In nm, as a mean over chains.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.backbone_radius_of_gyration(helix).round(1)
    array([0.4], dtype=float32)
    """
    return chain_radius(frames, backbone_atoms(peptide_topology(frames)))


def contact_map(frames: mdtraj.Trajectory, cutoff: Any = None) -> np.ndarray:
    """Which side chains touch, by the centres of their heavy atoms (CA for glycine).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain or several.
    cutoff : float or numpy.ndarray, shape (residues, residues), optional
        In nm; by default 0.65. For a model with a rule of its own, the report uses `model.contact_cutoffs(sequence)`.

    Returns
    -------
    numpy.ndarray, shape (frames, residues, residues)
        Symmetric and boolean. Residues of one chain must be three or more apart to count.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.contact_map(helix)[0, 0].nonzero()[0]
    array([3, 4])
    """
    topology = peptide_topology(frames)
    chain = chain_numbers(topology)
    pairs = distant_pairs(len(chain), 1)
    pairs = pairs[(np.diff(pairs)[:, 0] >= LEAST_SEPARATION) | (chain[pairs[:, 0]] != chain[pairs[:, 1]])]
    box = frames.unitcell_lengths if topology.n_chains > 1 else None
    touching = np.zeros((frames.n_frames, len(chain), len(chain)), bool)
    touching[:, pairs[:, 0], pairs[:, 1]] = side_chain_rule(topology, cutoff).touching(frames.xyz, pairs, box)
    return touching | touching.swapaxes(1, 2)
