"""Langevin dynamics with a temperature for each particle."""

import numpy as np
import openmm
from openmm import unit

from ....core.errors import InputError
from ....core.units import bare
from ..integrators import StokesIntegrator
from ..integrators.langevin_program import add_move
from ..integrators.schemes import Bath, Scheme, splitting

# In nm, several hundred times a thermal step. In single precision, forces overflow and need not give a NaN.
_LONGEST_MOVE = 1.0


def packed_bath(template: openmm.Integrator, masses: np.ndarray, replicas: int) -> Bath:
    """The coefficients that step every replica as `template` would step one."""
    if isinstance(template, StokesIntegrator):
        bath = template.bath
        if not np.array_equal(bath.masses, masses):
            raise InputError("The StokesIntegrator was made for other particles. Give it the topology of this System.")
    elif isinstance(template, openmm.LangevinMiddleIntegrator):
        step, friction = (
            bare(template.getStepSize(), unit.picosecond),
            bare(template.getFriction(), unit.picosecond**-1),
        )
        masses = np.where(masses > 0, masses, 1)  # OpenMM does not move a particle without mass
        frictions = 2 * masses / step * np.tanh(friction * step / 2)  # so that a step keeps exp(-friction step) of v
        bath = Bath(masses, frictions, step, splitting(masses, frictions, step))
    else:
        raise InputError(
            f"Only Langevin dynamics can be packed, and not a {type(template).__name__}. "
            "Give a LangevinIntegrator, a LangevinMiddleIntegrator or a StokesIntegrator."
        )
    scheme = Scheme(*(np.tile(values, replicas) for values in bath.scheme))
    return Bath(np.tile(bath.masses, replicas), np.tile(bath.frictions, replicas), bath.step, scheme)


def packed_integrator(template: openmm.Integrator, bath: Bath, constrained: bool) -> openmm.CustomIntegrator:
    """It has no sum and no condition, so the host need not wait for the device.

    A particle that blows up stays where it was, with a velocity that is not finite from then on. That tells its
    replica, where a position that is not a number would spread to the others, or end the step for all.
    """
    integrator = openmm.CustomIntegrator(bath.step)
    integrator.setRandomNumberSeed(template.getRandomNumberSeed())
    integrator.setConstraintTolerance(template.getConstraintTolerance())
    integrator.addPerDofVariable("kT", 0)
    add_move(integrator, bath, constrained)
    sound = f"step({_LONGEST_MOVE} - abs(x - start))"
    integrator.addComputePerDof("v", f"v / {sound}")
    integrator.addComputePerDof("x", f"select({sound}, x, start)")
    if constrained:
        integrator.addConstrainVelocities()
    return integrator
