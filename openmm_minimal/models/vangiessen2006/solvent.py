"""The masses of the sites, and their friction by Stokes's law (Eq. 23)."""

import math
from numbers import Real
from typing import Any

import numpy as np
from openmm import app, unit

from ...core.errors import InputError
from ...core.units import bare, positive
from ...engines.openmm.integrators.schemes import SCHEMES, Bath
from ..matching import describe
from ..parameters import ParameterFile

_MILLIPASCAL_SECOND = unit.pascal * unit.millisecond
_IN_OUR_UNITS = (1 * _MILLIPASCAL_SECOND * unit.AVOGADRO_CONSTANT_NA).value_in_unit(
    unit.dalton / unit.nanometer / unit.picosecond
)


def site_masses(file: ParameterFile, topology: app.Topology) -> np.ndarray:
    masses = (file.dynamics / "Masses").attributes() | (file.dynamics / "OtherMasses").attributes()
    for atom in topology.atoms():
        if atom.name not in masses:
            raise InputError(
                f"The model has no site {atom.name} in {describe(atom.residue)}. Use the topology of its build or read."
            )
    return np.array([float(masses[atom.name]) for atom in topology.atoms()])


def stokes_bath(
    file: ParameterFile, options: dict[str, Any], topology: app.Topology, scheme: str, viscosity: Any, step: Any
) -> Bath:
    if scheme not in SCHEMES:
        raise InputError(f"There is no scheme {scheme!r}. Choose from: {', '.join(SCHEMES)}.")
    eta = options["viscosity"] if viscosity is None else bare(viscosity, _MILLIPASCAL_SECOND)
    if not isinstance(eta, Real) or not 0 <= float(eta) < math.inf:
        raise InputError(f"The viscosity must be 0 or a positive number or Quantity (mPa s), not {viscosity!r}.")
    stokes, diameters = file.dynamics / "Stokes", file.parameters / "VanDerWaals" / "Diameters"
    masses = site_masses(file, topology)
    radii = np.array([diameters.length(atom.name) / 2 for atom in topology.atoms()]) + stokes.length("water_radius")
    frictions = 6 * math.pi * radii * float(eta) * _IN_OUR_UNITS
    h = options["time_step"] if step is None else positive(step, unit.picosecond, "step size")
    if step is None and scheme == "verlet":
        verlet = file.dynamics / "Verlet"
        h = min(h, verlet.number("step"))
        h /= max(1.0, float((h * frictions / (2 * masses)).max()) / verlet.number("damping"))
    return Bath(masses, frictions, h, SCHEMES[scheme](masses, frictions, h))
