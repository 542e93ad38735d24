"""How close one chain is to a reference structure."""

from typing import Any

import mdtraj
import numpy as np

from ..analysis.observables.contacts import FEWEST_NATIVE, NativeContacts
from ..analysis.observables.overlap import Overlap, all_positions
from ..analysis.observables.rmsd import rmsd as superposed_rmsd
from ..analysis.observables.similarity import backbone_reference, similarity
from ..core.errors import InputError
from .arguments import Reference, defined, matched_reference, side_chain_rule


def rmsd(frames: mdtraj.Trajectory, reference: Reference) -> np.ndarray:
    """The RMSD of the heavy atoms from a reference, after the best superposition.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        In nm.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.rmsd(strand, helix).round(1)
    array([0.5], dtype=float32)
    """
    return superposed_rmsd(frames, matched_reference(frames, reference))


def backbone_rmsd(frames: mdtraj.Trajectory, reference: Reference) -> np.ndarray:
    """The RMSD of N, CA and C from a reference, or of CA alone in a model without the others.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        In nm.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.backbone_rmsd(strand, helix).round(1)
    array([0.5], dtype=float32)
    """
    matched = matched_reference(frames, reference)
    return superposed_rmsd(frames, backbone_reference(frames.topology, matched))


def q(frames: mdtraj.Trajectory, reference: Reference) -> np.ndarray:
    """The similarity Q = exp(-backbone RMSD² / 1 nm²) of Favrin, Irbäck and Wallin (2002).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.q(helix, helix).round(3)
    array([1.], dtype=float32)
    """
    return similarity(backbone_rmsd(frames, reference))


def overlap(frames: mdtraj.Trajectory, reference: Reference) -> np.ndarray:
    """The overlap χ: the share of CA distances within 0.05 nm of those in a reference.

    Residues three or more apart count (van Giessen and Straub, 2006).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1. A mirror image has 1 too.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.overlap(strand + helix, helix)
    array([0., 1.])
    """
    matched = matched_reference(frames, reference)
    return defined(Overlap(frames.topology, matched).of(frames), "overlap", "four residues")


def native_contacts(frames: mdtraj.Trajectory, reference: Reference, cutoff: Any = None) -> np.ndarray:
    """The number of a reference's side-chain contacts that are formed.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.
    cutoff : float or numpy.ndarray, shape (residues, residues), optional
        In nm; by default 0.65. For a model with a rule of its own, the report uses `model.contact_cutoffs(sequence)`.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        A count of the pairs in the reference's `contact_map`.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.native_contacts(strand + helix, helix)
    array([0, 9])
    """
    return _formed(frames, reference, cutoff)[0]


def folded_fraction(frames: mdtraj.Trajectory, reference: Reference, cutoff: Any = None) -> np.ndarray:
    """Whether at least half of a reference's side-chain contacts are formed.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of one chain.
    reference : run.native, mdtraj.Trajectory or Peptide
        A structure of the same sequence. Of a trajectory, the first frame counts. Atoms are matched by name.
    cutoff : float or numpy.ndarray, shape (residues, residues), optional
        In nm; by default 0.65. For a model with a rule of its own, the report uses `model.contact_cutoffs(sequence)`.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        Boolean, so that its average is the folded fraction.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.folded_fraction(strand + helix, helix)
    array([False,  True])
    """
    count, contacts = _formed(frames, reference, cutoff)
    return count >= contacts.folded_from


def _formed(frames: mdtraj.Trajectory, reference: Reference, cutoff: Any) -> tuple[np.ndarray, NativeContacts]:
    matched = matched_reference(frames, reference)
    side_chains = side_chain_rule(frames.topology, cutoff)
    pairs = side_chains.frequent_pairs(all_positions(frames.topology, matched))
    if len(pairs) < FEWEST_NATIVE:
        raise InputError(
            f"The reference has {len(pairs)} side-chain contacts, and {FEWEST_NATIVE} are needed to define a fold. "
            "Compare by backbone_rmsd instead, or raise the cutoff."
        )
    return side_chains.touching(frames.xyz, pairs).sum(axis=1), NativeContacts(pairs, "native")
