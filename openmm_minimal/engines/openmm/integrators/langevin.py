"""Langevin dynamics with a model's own time step and friction."""

from typing import TYPE_CHECKING, Any

import openmm
from openmm import unit

from ....core.errors import InputError
from ....core.units import positive
from .seeds import openmm_seed

if TYPE_CHECKING:  # importing the models would import this package in turn
    from ....models.definition import ModelDefinition


class LangevinIntegrator(openmm.LangevinMiddleIntegrator):
    """OpenMM's LangevinMiddleIntegrator, with the time step and friction that suit a model.

    Use it on `model.create_system(topology)`. A rigid model's System needs no constraints: its hydrogens are heavy.

    Parameters
    ----------
    model : Model
        From `load_model`; any but the lattice model.
    temperature : float or Quantity
        In K.
    friction : float or Quantity, optional
        In 1/ps. By default the model's own.
    step_size : float or Quantity, optional
        In ps. By default the model's own.
    seed : int, optional
        Fixes the random forces. By default each Context draws a new one.

    Examples
    --------
    >>> import openmm
    >>> model = omm.load_model("irback2003")
    >>> peptide = model.build("AG")
    >>> integrator = omm.LangevinIntegrator(model, 280, seed=1)
    >>> platform = openmm.Platform.getPlatformByName("Reference")
    >>> context = openmm.Context(model.create_system(peptide.topology), integrator, platform)
    >>> context.setPositions(peptide.positions)
    >>> integrator.step(10)
    >>> print(context.getTime().format("%.2f"))
    0.05 ps
    """

    def __init__(
        self,
        model: "ModelDefinition",
        temperature: Any,
        *,
        friction: Any = None,
        step_size: Any = None,
        seed: int | None = None,
    ) -> None:
        if not hasattr(model, "file"):
            raise InputError(f"The first argument must be a model from load_model, not {model!r}.")
        model.require_dynamics()
        defaults = model.file.dynamics / "Langevin"
        super().__init__(
            positive(temperature, unit.kelvin, "temperature"),
            positive(defaults.number("friction") if friction is None else friction, unit.picosecond**-1, "friction"),
            positive(defaults.number("step") if step_size is None else step_size, unit.picosecond, "step size"),
        )
        self.setRandomNumberSeed(openmm_seed(seed))
