"""The computation that a CustomIntegrator runs for one step of a `Scheme`. It needs a variable `kT`.

Checkpoints hold the variables by their order, which must therefore stay.
"""

import math

import numpy as np
import openmm

from .schemes import Bath

# The share of the constraint force that may end up divided among the sites by mass and not by mobility.
_MISPLACED = 1e-3


def add_move(integrator: openmm.CustomIntegrator, bath: Bath, constrained: bool = True) -> None:
    """Move from `start` to x, and give v its new value but for the constraints.

    OpenMM's constraints move sites by inverse mass, where the scheme wants mobility. So each further pass starts again
    from the old positions, with the difference that the last correction implies.
    """

    def move_to(positions: str) -> None:
        integrator.addComputePerDof("x", positions)
        if constrained:
            integrator.addConstrainPositions()

    for name in ("noise", "start", "free", "trial", *bath.scheme._fields, "excess"):
        integrator.addPerDofVariable(name, 0)
    set_coefficients(integrator, bath)
    passes = math.floor(math.log(_MISPLACED) / math.log(max(_excess(bath).max(), _MISPLACED / 2)))
    integrator.addComputePerDof("noise", "sqrt(kT) * gaussian")
    integrator.addComputePerDof("start", "x")
    integrator.addComputePerDof("free", "x + inertia * v + mobility * f + spread * noise")
    integrator.addComputePerDof("trial", "free")
    for _ in range(passes if constrained else 0):
        move_to("trial")
        integrator.addComputePerDof("trial", "free + excess * (x - trial)")
        move_to("start")
    move_to("trial")
    integrator.addComputePerDof("v", "memory * (x - start) + refresh * noise")


def set_coefficients(integrator: openmm.CustomIntegrator, bath: Bath) -> None:
    """A checkpoint brings its own, which may be those of another viscosity."""
    for name, values in (bath.scheme._asdict() | {"excess": _excess(bath)}).items():
        set_for_particles(integrator, name, values)


def set_for_particles(integrator: openmm.CustomIntegrator, name: str, values: np.ndarray) -> None:
    integrator.setPerDofVariableByName(name, np.repeat(np.asarray(values, float)[:, None], 3, axis=1))


def _excess(bath: Bath) -> np.ndarray:
    relative = bath.scheme.mobility * bath.masses
    return relative / ((relative.max() + relative.min()) / 2) - 1
