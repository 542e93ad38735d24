"""Langevin dynamics with Stokes friction on each site, and fixed bond lengths."""

from typing import Any, Protocol

import openmm
from openmm import app, unit

from ....core.errors import InputError
from ....core.units import BOLTZMANN, positive
from .langevin_program import add_move
from .schemes import Bath
from .seeds import openmm_seed


class SolvatedModel(Protocol):
    """A model that gives each site its Stokes friction."""

    def bath(self, topology: app.Topology, scheme: str, viscosity: Any = None, step: Any = None) -> Bath: ...


class StokesIntegrator(openmm.CustomIntegrator):
    """Langevin dynamics in real time for `vangiessen2006`: each site has its Stokes friction, and bonds are fixed.

    Use it on `model.create_system(topology)`. Velocities are half a step behind the positions.

    Parameters
    ----------
    model : Model
        From `load_model("vangiessen2006")`.
    topology : openmm.app.Topology
        From the model's `build` or `read`.
    temperature : float or Quantity
        In K.
    scheme : {"langevin", "verlet"}
        "langevin" is a splitting that allows a long step at water's friction. "verlet" is the paper's scheme.
    viscosity : float or Quantity, optional
        In mPa s. By default the model's option `viscosity`.
    step_size : float or Quantity, optional
        In ps. By default the model's option `time_step`, or the shorter step that "verlet" needs.
    seed : int, optional
        Fixes the random forces. By default each Context draws a new one.

    Examples
    --------
    >>> import openmm
    >>> model = omm.load_model("vangiessen2006")
    >>> peptide = model.build("AAA")
    >>> integrator = omm.StokesIntegrator(model, peptide.topology, 350, seed=1)
    >>> platform = openmm.Platform.getPlatformByName("Reference")
    >>> context = openmm.Context(model.create_system(peptide.topology), integrator, platform)
    >>> context.setPositions(peptide.positions)
    >>> integrator.step(10)
    >>> print(context.getTime().format("%.2f"))
    0.08 ps
    """

    def __init__(
        self,
        model: SolvatedModel,
        topology: app.Topology,
        temperature: Any,
        *,
        scheme: str = "langevin",
        viscosity: Any = None,
        step_size: Any = None,
        seed: int | None = None,
    ) -> None:
        if not hasattr(model, "bath"):
            raise InputError(f"Only load_model('vangiessen2006') has Stokes friction, not {model!r}.")
        self.bath = model.bath(topology, scheme, viscosity, step_size)
        super().__init__(self.bath.step)
        self.addGlobalVariable("kT", 0)
        self.setTemperature(temperature)
        self.setRandomNumberSeed(openmm_seed(seed))
        self.addUpdateContextState()
        add_move(self, self.bath)
        self.addConstrainVelocities()

    def getTemperature(self) -> unit.Quantity:
        """The temperature of the solvent.

        Returns
        -------
        Quantity
            In K.

        Examples
        --------
        >>> model = omm.load_model("vangiessen2006")
        >>> integrator = omm.StokesIntegrator(model, model.build("AAA").topology, 300)
        >>> print(integrator.getTemperature().format("%.0f"))
        300 K
        """
        return self.getGlobalVariableByName("kT") / BOLTZMANN * unit.kelvin

    def setTemperature(self, temperature: Any) -> None:
        """Change the temperature of the solvent, from the next step on.

        Parameters
        ----------
        temperature : float or Quantity
            In K.

        Examples
        --------
        >>> model = omm.load_model("vangiessen2006")
        >>> integrator = omm.StokesIntegrator(model, model.build("AAA").topology, 300)
        >>> integrator.setTemperature(320)
        >>> print(integrator.getTemperature().format("%.0f"))
        320 K
        """
        self.setGlobalVariableByName("kT", BOLTZMANN * positive(temperature, unit.kelvin, "temperature"))

    def setStepSize(self, size: Any) -> None:
        """Refused, because the scheme's coefficients depend on the step. Give `step_size` to a new integrator.

        Parameters
        ----------
        size : float or Quantity
            In ps.

        Raises
        ------
        InputError
            Always.

        Examples
        --------
        >>> model = omm.load_model("vangiessen2006")
        >>> print(omm.StokesIntegrator(model, model.build("AAA").topology, 300, step_size=0.004).getStepSize())
        0.004 ps
        """
        raise InputError("The scheme's coefficients depend on the step. Make a new integrator with step_size=.")
