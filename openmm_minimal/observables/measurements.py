"""What experiments measure: circular dichroism, NMR couplings and small-angle X-ray scattering."""

from contextlib import suppress
from typing import Any

import mdtraj
import numpy as np
from openmm import unit

from ..analysis.observables import dichroism
from ..analysis.observables.couplings import KARPLUS, coupling_labels, couplings
from ..analysis.observables.scattering import WAVENUMBERS, scattering
from ..core.errors import InputError
from ..core.units import bare, positive
from .arguments import defined, peptide_topology

_FOUR_UNITS = "the atoms N, CA and C, in a chain with at least four peptide bonds"


def cd_helix_fraction(frames: mdtraj.Trajectory) -> np.ndarray:
    """The helix content that circular dichroism would report, with a correction for the ends of each helix.

    A right-handed helix of n peptide units counts as n - 3 (Rohl and Baldwin, 1997), and the sum is divided by that of
    a chain that is all helix. A residue is helical with φ from -90° to -30° and ψ from -77° to -17°, in every model,
    and j such residues in a row span j + 1 units. The peptide bonds to caps count.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA and C.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        From 0 to 1.

    Examples
    --------
    >>> helix = omm.load_model().build("Ac-AAAAAAAA-NH2", "helix").to_mdtraj()
    >>> strand = omm.load_model().build("Ac-AAAAAAAA-NH2", "extended").to_mdtraj()
    >>> omm.observables.cd_helix_fraction(strand + helix)
    array([0., 1.])
    """
    peptide_topology(frames)
    return defined(dichroism.find_helices(frames), "cd_helix_fraction", _FOUR_UNITS).right


def ellipticity_222(frames: mdtraj.Trajectory, temperature: float | unit.Quantity) -> np.ndarray:
    """The mean residue ellipticity at 222 nm, from helix and coil alone.

    It lies between 2220 - 53 t for a coil and (-44000 + 250 t)(1 - 3 / n) for a helix of n peptide units, with t in °C
    (Luo and Baldwin, 1997). Left-handed helix, and a coil of D-residues, have the opposite sign.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, CA and C.
    temperature : float or Quantity
        In kelvin. Give `Run.average` the same one.

    Returns
    -------
    numpy.ndarray, shape (frames,)
        In deg cm²/dmol.

    Examples
    --------
    >>> helix = omm.load_model().build("Ac-AAAAAAAAAAA-NH2", "helix").to_mdtraj()
    >>> omm.observables.ellipticity_222(helix, 273.15)
    array([-33000.])
    """
    peptide_topology(frames)
    helices = defined(dichroism.find_helices(frames), "ellipticity_222", _FOUR_UNITS)
    kelvin = positive(temperature, unit.kelvin, "temperature")
    return dichroism.ellipticity(dichroism.baseline_weights(frames, helices), kelvin)


def j_hn_ha(frames: mdtraj.Trajectory, karplus: tuple[float, float, float] = KARPLUS) -> np.ndarray:
    """The coupling ³J(HN, HA) = A cos²θ + B cos θ + C of each residue that has one.

    θ is the dihedral of H, N, CA and HA. In a model without HA it is φ - 60°, or φ + 60° for a D-residue. Glycine has
    the mean of its two couplings.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        With the atoms N, H, CA and C.
    karplus : (float, float, float), optional
        A, B and C in Hz. The default is from Vögeli, Ying, Grishaev and Bax (2007).

    Returns
    -------
    numpy.ndarray, shape (frames, coupled residues)
        In Hz, for the residues of `j_hn_ha_residues`.

    Examples
    --------
    >>> helix = omm.load_model().build("AAPA", "helix").to_mdtraj()
    >>> omm.observables.j_hn_ha(helix).shape
    (1, 2)
    """
    peptide_topology(frames)
    if len(coefficients := _numbers(karplus)) != 3:
        raise InputError(f"karplus must be the three numbers A, B and C in Hz, not {karplus!r}.")
    values = couplings(frames, tuple(coefficients))
    return defined(values, "j_hn_ha", "the atoms N, H, CA and C, in a residue that follows a peptide bond")


def j_hn_ha_residues(frames: mdtraj.Trajectory) -> list[str]:
    """The residues of the columns of `j_hn_ha`: not a free N-terminus, proline or one without a hydrogen on CA.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        One frame is enough.

    Returns
    -------
    list of str
        Counted from 1 in each chain.

    Examples
    --------
    >>> omm.observables.j_hn_ha_residues(omm.load_model().build("AAPA").to_mdtraj())
    ['A2', 'A4']
    """
    peptide_topology(frames)
    return coupling_labels(frames)


def saxs_intensity(frames: mdtraj.Trajectory, q: Any = None) -> np.ndarray:
    """The small-angle X-ray scattering of single chains, by Debye's formula with one scatterer for each residue.

    It leaves out the displaced water, the hydration shell, any atoms that the model lacks, and interference between
    chains. Its Guinier radius is the radius of gyration of the heavy atoms.

    Parameters
    ----------
    frames : mdtraj.Trajectory
        Of any model.
    q : list of float or Quantity, optional
        4π sin(θ) / λ in 1/nm. By default 0 to 4 in steps of 0.2, beyond which one scatterer a residue is too coarse.

    Returns
    -------
    numpy.ndarray, shape (frames, len(q))
        I(q) / I(0).

    Examples
    --------
    >>> helix = omm.load_model().build("AAAAAAAA", "helix").to_mdtraj()
    >>> omm.observables.saxs_intensity(helix, [0, 2]).round(1)
    array([[1. , 0.8]], dtype=float32)
    """
    peptide_topology(frames)
    wavenumbers = WAVENUMBERS if q is None else _numbers(bare(q, unit.nanometer**-1))
    if not len(wavenumbers) or wavenumbers.min() < 0:
        raise InputError(f"q must be a list of numbers in 1/nm, none of them negative, not {q!r}.")
    return scattering(frames, wavenumbers)


def _numbers(given: Any) -> np.ndarray:
    """Empty unless it is a row of finite numbers."""
    with suppress(TypeError, ValueError):
        if (numbers := np.asarray(given, float)).ndim == 1 and np.isfinite(numbers).all():
            return numbers
    return np.zeros(0)
