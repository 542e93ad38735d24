"""How several chains assemble."""

import mdtraj
import numpy as np

from ..analysis.observables.contacts import SideChains
from ..analysis.observables.oligomers import Assembly
from ..analysis.observables.residues import several_chains
from .arguments import defined, peptide_topology


def largest_oligomer(frames: mdtraj.Trajectory) -> np.ndarray:
    """The number of chains in the largest oligomer.

    Two chains are joined by two backbone hydrogen bonds or side-chain contacts, in any mixture.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of several chains, with their periodic box if they have one.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 1 to the number of chains.

    Examples
    --------
    >>> apart = omm.load_model().build("AAA/AAA", box=8, seed=1).to_mdtraj()
    >>> omm.observables.largest_oligomer(apart)
    array([1.])
    """
    return _observe(frames, "largest_oligomer")


def oligomer_sizes(frames: mdtraj.Trajectory) -> np.ndarray:
    """The share of chains in oligomers of 1, 2, ... chains.

    Two chains are joined by two backbone hydrogen bonds or side-chain contacts, in any mixture.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of several chains, with their periodic box if they have one.

    Returns
    -------
    numpy.ndarray, shape (frames, chains)
        Each row sums to 1.

    Examples
    --------
    >>> apart = omm.load_model().build("AAA/AAA", box=8, seed=1).to_mdtraj()
    >>> omm.observables.oligomer_sizes(apart).tolist()
    [[1.0, 0.0]]
    """
    return _observe(frames, "oligomer_sizes")


def parallel_bonds(frames: mdtraj.Trajectory) -> np.ndarray:
    """The number of backbone hydrogen bonds between chains that run the same way at the bond.

    A chain's direction at a residue is from the CA before it to the CA after it.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of several chains, with their periodic box if they have one.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        Summed over all chains.

    Examples
    --------
    >>> apart = omm.load_model().build("AAA/AAA", box=8, seed=1).to_mdtraj()
    >>> omm.observables.parallel_bonds(apart)
    array([0.])
    """
    return _observe(frames, "parallel_bonds")


def antiparallel_bonds(frames: mdtraj.Trajectory) -> np.ndarray:
    """The number of backbone hydrogen bonds between chains that run opposite ways at the bond.

    A chain's direction at a residue is from the CA before it to the CA after it.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of several chains, with their periodic box if they have one.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        Summed over all chains.

    Examples
    --------
    >>> apart = omm.load_model().build("AAA/AAA", box=8, seed=1).to_mdtraj()
    >>> omm.observables.antiparallel_bonds(apart)
    array([0.])
    """
    return _observe(frames, "antiparallel_bonds")


def _observe(frames: mdtraj.Trajectory, name: str) -> np.ndarray:
    topology = peptide_topology(frames)
    if not several_chains(topology):
        return defined(None, name, "several chains")
    return defined(Assembly(topology, SideChains(topology)).observe(frames).get(name), name, "the atoms N, CA, C and O")
