"""One System that holds many independent copies of another."""

import logging
from itertools import product
from numbers import Integral

import numpy as np
import openmm
from openmm import unit

from ....core.errors import InputError
from ....core.limits import MOST_REPLICAS
from ....core.units import bare
from .forces import packed_force

logger = logging.getLogger(__name__)


def pack_system(system: openmm.System, replicas: int) -> openmm.System:
    """Make a System of copies that never interact, wherever they are. `PackedReplicas` does this, and runs them.

    Forces keep their names and groups, and the energy is the sum of the copies'. The copies share the box and any
    global parameters. They may overlap, but with a CustomGBForce no two particles may be at exactly the same point.

    Parameters
    ----------
    system : openmm.System
        With harmonic, torsion and custom forces, such as that of any off-lattice model. It is not changed.
    replicas : int
        The number of copies.

    Returns
    -------
    openmm.System
        Of n particles in `system`, particle i of copy k has the index k n + i.

    Raises
    ------
    InputError
        For a force that cannot be packed, such as NonbondedForce or a barostat, and for virtual sites.

    Examples
    --------
    >>> model = omm.load_model("irback2003")
    >>> system = model.create_system(model.build("AG").topology, removeCMMotion=False)
    >>> system.getNumParticles(), omm.pack_system(system, 8).getNumParticles()
    (20, 160)
    """
    if not isinstance(system, openmm.System) or not system.getNumParticles():
        raise InputError("The first argument must be an OpenMM System with particles, as from model.create_system.")
    if not isinstance(replicas, Integral) or not 1 <= replicas <= MOST_REPLICAS:
        raise InputError(f"The number of replicas must be a whole number from 1 to {MOST_REPLICAS}, not {replicas!r}.")
    size = system.getNumParticles()
    if any(map(system.isVirtualSite, range(size))):
        raise InputError("A System with virtual sites cannot be packed. Give each replica its own Context.")
    packed, starts = openmm.System(), range(0, replicas * size, size)
    packed.setDefaultPeriodicBoxVectors(*system.getDefaultPeriodicBoxVectors())
    for mass in particle_masses(system).tolist() * int(replicas):
        packed.addParticle(mass)
    constraints = [system.getConstraintParameters(index) for index in range(system.getNumConstraints())]
    for start, (one, other, length) in product(starts, constraints):
        packed.addConstraint(start + one, start + other, length)
    for force in system.getForces():
        if isinstance(force, openmm.CMMotionRemover):
            logger.warning(
                "Packing leaves out the CMMotionRemover, which would couple the replicas. "
                "Make the System with removeCMMotion=False."
            )
        else:
            packed.addForce(packed_force(force, starts))
    return packed


def particle_masses(system: openmm.System) -> np.ndarray:
    """In daltons."""
    return np.array([bare(system.getParticleMass(index), unit.dalton) for index in range(system.getNumParticles())])
