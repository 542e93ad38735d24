"""Langevin dynamics with a model's own time step and friction."""

from typing import Any

import openmm
from openmm import unit

from ....core.errors import InputError
from ....core.units import positive
from ....models.definition import ModelDefinition
from .seeds import openmm_seed


class LangevinIntegrator(openmm.LangevinMiddleIntegrator):
    """OpenMM's LangevinMiddleIntegrator, with the time step and friction (1/ps) that suit a model unless given.

    Use it on `model.create_system(topology)`. A rigid model's System needs no constraints: its hydrogens are heavy.
    """

    def __init__(
        self,
        model: ModelDefinition,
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
