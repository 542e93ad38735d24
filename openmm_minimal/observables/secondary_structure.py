"""Helices, strands, hairpins and turns."""

import mdtraj
import numpy as np

from ..analysis.observables import helix
from ..analysis.observables.backbone_bonds import BackboneBonds
from ..analysis.observables.distances import image_chains
from ..analysis.observables.dssp import dssp_codes, has_dssp_atoms, is_helix, is_strand, strand_share
from ..analysis.observables.hairpins import Hairpins
from ..analysis.observables.helix import HELIX_WINDOW, Window
from ..core.errors import InputError
from .arguments import defined, peptide_topology

_FIVE_RESIDUES = "N, CA and C in a chain of at least five residues"


def helix_fraction(frames: mdtraj.Trajectory, window: Window = HELIX_WINDOW) -> np.ndarray:
    """The share of residues with φ and ψ in the helical window, without each chain's first and last.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA and C.
    window : ((float, float), (float, float)), optional
        The bounds of φ and of ψ in degrees. The report uses the model's, `run.manifest["helix_window"]`, which is this
        default in all models but vangiessen2006.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.helix_fraction(strand + helix)
    array([0., 1.])
    """
    fraction = helix.helix_fraction(_helical(frames, window))
    return defined(fraction, "helix_fraction", "N, CA and C in a chain of at least three residues")


def helix_content(frames: mdtraj.Trajectory, window: Window = HELIX_WINDOW) -> np.ndarray:
    """The share of residues in helical segments (Irbäck et al., 2003).

    j consecutive residues in the window are a segment of j - 2, so a chain of N holds at most N - 4.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA and C.
    window : ((float, float), (float, float)), optional
        The bounds of φ and of ψ in degrees. The report uses the model's, `run.manifest["helix_window"]`, which is this
        default in all models but vangiessen2006.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.helix_content(strand + helix)
    array([0., 1.])
    """
    return defined(
        helix.helix_content(_helical(frames, window), helix.ring_flags(frames.topology)),
        "helix_content",
        _FIVE_RESIDUES,
    )


def helical_segments(frames: mdtraj.Trajectory, window: Window = HELIX_WINDOW) -> np.ndarray:
    """The number of segments of three or more consecutive residues in the helical window.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA and C.
    window : ((float, float), (float, float)), optional
        The bounds of φ and of ψ in degrees. The report uses the model's, `run.manifest["helix_window"]`, which is this
        default in all models but vangiessen2006.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        A mean over chains.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.helical_segments(strand + helix)
    array([0., 1.])
    """
    return defined(
        helix.helical_segments(_helical(frames, window), helix.ring_flags(frames.topology)),
        "helical_segments",
        _FIVE_RESIDUES,
    )


def helicity(frames: mdtraj.Trajectory) -> np.ndarray:
    """The share of the N - 4 possible hydrogen bonds from CO(i) to NH(i + 4) that are formed, by DSSP's criterion.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("AAAAAAAA", "extended").to_mdtraj()
    >>> omm.observables.helicity(strand + helix)
    array([0., 1.])
    """
    formed = BackboneBonds(_backbone_topology(frames)).helical(frames)
    return defined(formed.mean(axis=1) if formed.shape[1] else None, "helicity", "a chain of at least five residues")


def strand_fraction(frames: mdtraj.Trajectory) -> np.ndarray:
    """The share of residues that DSSP calls strand or bridge, without each chain's first and last.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.strand_fraction(helix)
    array([0.])
    """
    share = strand_share(_codes(frames), frames.topology)
    return defined(share, "strand_fraction", "a chain of at least three residues")


def hairpin_fraction(frames: mdtraj.Trajectory) -> np.ndarray:
    """The share of chains with two antiparallel bridges in a row, closed by a loop of two to six residues.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        0 or 1 for one chain.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.hairpin_fraction(helix)
    array([0.])
    """
    hairpins = Hairpins(_backbone_topology(frames))
    fraction = hairpins.fraction(hairpins.middles(frames)) if hairpins else None
    return defined(fraction, "hairpin_fraction", "a chain of at least eight residues")


def dssp_helix(frames: mdtraj.Trajectory) -> np.ndarray:
    """Whether DSSP calls each residue a helix of any kind (H, G or I).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames, residues)
        Boolean.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.dssp_helix(helix).astype(int)
    array([[0, 1, 1, 1, 1, 1, 1, 0]])
    """
    return is_helix(_codes(frames))


def dssp_strand(frames: mdtraj.Trajectory) -> np.ndarray:
    """Whether DSSP calls each residue a strand or a bridge (E or B).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames, residues)
        Boolean.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.dssp_strand(helix).astype(int)
    array([[0, 0, 0, 0, 0, 0, 0, 0]])
    """
    return is_strand(_codes(frames))


def dssp_turn(frames: mdtraj.Trajectory) -> np.ndarray:
    """Whether DSSP calls each residue a turn (T).

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA, C and O.

    Returns
    -------
    numpy.ndarray, shape (frames, residues)
        Boolean.

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.dssp_turn(helix).shape
    (1, 8)
    """
    return _codes(frames) == "T"


def _helical(frames: mdtraj.Trajectory, window: Window) -> list[np.ndarray]:
    peptide_topology(frames)
    try:
        bounds = np.array(window, float)
    except (TypeError, ValueError):
        bounds = np.empty(0)
    if bounds.shape != (2, 2) or not (bounds[:, 0] < bounds[:, 1]).all():
        raise InputError(f"The window must be ((phi_low, phi_high), (psi_low, psi_high)) in degrees, not {window!r}.")
    return helix.helical_states(frames, window)


def _backbone_topology(frames: mdtraj.Trajectory) -> mdtraj.Topology:
    if not has_dssp_atoms(peptide_topology(frames)):
        raise InputError("DSSP and its hydrogen bonds need N, CA, C and O in every residue, which these frames lack.")
    return frames.topology


def _codes(frames: mdtraj.Trajectory) -> np.ndarray:
    _backbone_topology(frames)
    return dssp_codes(image_chains(frames))
