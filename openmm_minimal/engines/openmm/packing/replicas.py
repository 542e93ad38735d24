"""Dynamics of many replicas in one Context."""

import math
from collections.abc import Mapping
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np
import openmm
from openmm import unit

from ....core.errors import InputError, SimulationError
from ....core.units import BOLTZMANN, bare, positive
from ..integrators.langevin_program import set_coefficients, set_for_particles
from ..platforms import choose_platform
from .integrator import packed_bath, packed_integrator
from .system import pack_system, particle_masses

_SPEED = unit.nanometer / unit.picosecond
# In nm. A CustomGBForce divides by the distance of every pair, so identical replicas must not coincide.
_STAGGER = 1e-5


class PackedReplicas:
    """Langevin dynamics of many replicas of a System in one Context, each at its own temperature.

    One peptide leaves a GPU nearly idle, and hundreds fill it. The replicas never interact. Arrays are bare numbers,
    and the replica is their first index.

    Parameters
    ----------
    system : openmm.System
        Of one replica; see `pack_system` for the forces that it may have.
    integrator : LangevinIntegrator, openmm.LangevinMiddleIntegrator or StokesIntegrator
        Lends its step, friction, seed and constraint tolerance, but not its temperature. It stays unbound.
    temperatures : sequence of float, or Quantity
        In K, one for each replica.
    platform : str or openmm.Platform, optional
        By default the one that `fold` would take.
    properties : mapping of str to str, optional
        Of the platform, such as ``{"Precision": "mixed"}``.

    Attributes
    ----------
    context : openmm.Context
        Of all the replicas, for global parameters, the time and ``createCheckpoint``.

    Examples
    --------
    >>> model = omm.load_model("sung1999")
    >>> peptide = model.build("Ac-A-NME")
    >>> system = model.create_system(peptide.topology, removeCMMotion=False)
    >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 300, 320], "Reference")
    >>> replicas.set_positions(peptide.positions)
    >>> replicas.draw_velocities(seed=1)
    >>> replicas.step(10)
    >>> replicas.positions().shape, replicas.energies().shape
    ((3, 12, 3), (3,))
    """

    def __init__(
        self,
        system: openmm.System,
        integrator: openmm.Integrator,
        temperatures: Any,
        platform: str | openmm.Platform | None = None,
        properties: Mapping[str, str] | None = None,
    ) -> None:
        self._temperatures = _kelvins(temperatures)
        count = len(self._temperatures)
        packed = pack_system(system, count)
        self._system, self._masses = openmm.XmlSerializer.clone(system), particle_masses(system)
        self._shape = count, len(self._masses), 3
        self._bath = packed_bath(integrator, self._masses, count)
        self._integrator = packed_integrator(integrator, self._bath, system.getNumConstraints() > 0)
        self._offsets = np.zeros((count, 1, 3))
        if any(isinstance(force, openmm.CustomGBForce) for force in system.getForces()):
            grid = (math.ceil(count ** (1 / 3)),) * 3
            self._offsets[:, 0] = _STAGGER * np.transpose(np.unravel_index(np.arange(count), grid))
        chosen, defaults = choose_platform(platform.getName() if isinstance(platform, openmm.Platform) else platform)
        self._platform = chosen, defaults | dict(properties or {})
        self.context = openmm.Context(packed, self._integrator, *self._platform)
        self._placed = False
        self._write_temperatures()

    def step(self, steps: int) -> None:
        """Advance every replica. Nothing passes to the host until the last step is done, so take many at once.

        Parameters
        ----------
        steps : int
            The number of time steps.

        Raises
        ------
        SimulationError
            If a replica blew up, which the message names. The others have taken their steps, and are sound.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_positions(peptide.positions)
        >>> replicas.step(5)
        >>> print(replicas.context.getTime().format("%.2f"))
        0.02 ps
        """
        if not isinstance(steps, Integral) or not 0 <= steps < 2**31:
            raise InputError(f"The number of steps must be a whole number from 0 to 2e9, not {steps!r}.")
        self._require_positions()
        self._integrator.step(int(steps))
        if failed := np.flatnonzero(~np.isfinite(self.velocities()).all(axis=(1, 2))).tolist():
            raise BlowUp(failed, self._temperatures)

    def positions(self) -> np.ndarray:
        """Where the particles are. Molecules are whole, and are not moved into a box.

        Returns
        -------
        numpy.ndarray
            In nm, of shape (replicas, particles, 3).

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_positions(peptide.positions)
        >>> replicas.positions().shape
        (2, 12, 3)
        """
        self._require_positions()
        positions = self.context.getState(positions=True).getPositions(asNumpy=True)
        return bare(positions, unit.nanometer).reshape(self._shape) - self._offsets

    def set_positions(self, positions: Any) -> None:
        """Place the replicas. They may overlap, and single precision is best near the origin.

        Parameters
        ----------
        positions : array or Quantity
            In nm, of shape (replicas, particles, 3), or (particles, 3) for all alike. Without clashes.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_positions([peptide.positions, model.build("Ac-A-NME", "helix").positions])
        """
        self.context.setPositions(
            (self._vectors(positions, unit.nanometer, "positions") + self._offsets).reshape(-1, 3)
        )
        self._placed = True

    def velocities(self) -> np.ndarray:
        """The velocities, which are half a step behind the positions.

        Returns
        -------
        numpy.ndarray
            In nm/ps, of shape (replicas, particles, 3). Not finite in a replica that blew up.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.velocities().shape
        (2, 12, 3)
        """
        return bare(self.context.getState(velocities=True).getVelocities(asNumpy=True), _SPEED).reshape(self._shape)

    def set_velocities(self, velocities: Any) -> None:
        """Replace the velocities.

        Parameters
        ----------
        velocities : array or Quantity
            In nm/ps, of shape (replicas, particles, 3), or (particles, 3) for all alike.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_velocities(np.zeros((12, 3)))
        """
        self.context.setVelocities(self._vectors(velocities, _SPEED, "velocities").reshape(-1, 3).copy())

    def draw_velocities(self, seed: int | None = None) -> None:
        """Give each replica random velocities of its temperature.

        Parameters
        ----------
        seed : int, optional
            Fixes the velocities.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.draw_velocities(seed=1)
        >>> bool(replicas.velocities().all())
        True
        """
        random = np.random.default_rng(seed)
        self.set_velocities([thermal_velocities(self._masses, kelvin, random) for kelvin in self._temperatures])

    def temperatures(self) -> np.ndarray:
        """The temperature of each replica's bath.

        Returns
        -------
        numpy.ndarray
            In K, of shape (replicas,).

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.temperatures()
        array([280., 320.])
        """
        return self._temperatures.copy()

    def set_temperatures(self, temperatures: Any, rescale: bool = True) -> None:
        """Change the replicas' temperatures, as after an exchange.

        Parameters
        ----------
        temperatures : sequence of float, or Quantity
            In K, one for each replica.
        rescale : bool
            Whether velocities follow, by the root of the ratio. Only then may an exchange ignore kinetic energy.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_temperatures([320, 280])
        >>> replicas.temperatures()
        array([320., 280.])
        """
        new = _kelvins(temperatures)
        if len(new) != len(self._temperatures):
            raise InputError(f"Give {len(self._temperatures)} temperatures, one for each replica, and not {len(new)}.")
        if rescale:
            self.set_velocities(self.velocities() * np.sqrt(new / self._temperatures)[:, None, None])
        if not np.array_equal(new, self._temperatures):
            self._temperatures = new
            self._write_temperatures()

    def energies(self, groups: set[int] | None = None) -> np.ndarray:
        """Each replica's potential energy. OpenMM knows only their sum, so a second Context scores them one by one.

        Parameters
        ----------
        groups : set of int, optional
            The force groups to count. By default all.

        Returns
        -------
        numpy.ndarray
            In kJ/mol, of shape (replicas,).

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_positions(peptide.positions)
        >>> replicas.energies({model.terms.index("coulomb")}).shape
        (2,)
        """
        single, energies, state = self._single, [], self.context.getState(parameters=True)
        single.setPeriodicBoxVectors(*state.getPeriodicBoxVectors())
        for name, value in dict(state.getParameters()).items():
            single.setParameter(name, value)
        for positions in self.positions():
            single.setPositions(positions)
            energy = single.getState(energy=True, groups=-1 if groups is None else groups).getPotentialEnergy()
            energies.append(bare(energy, unit.kilojoule_per_mole))
        return np.array(energies)

    def load_checkpoint(self, checkpoint: bytes) -> None:
        """Go on from the positions, velocities and random stream of a checkpoint, at the present temperatures.

        Parameters
        ----------
        checkpoint : bytes
            From ``context.createCheckpoint()``, with the same System, number of replicas and kind of machine.

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> peptide = model.build("Ac-A-NME")
        >>> system = model.create_system(peptide.topology, removeCMMotion=False)
        >>> replicas = omm.PackedReplicas(system, omm.LangevinIntegrator(model, 300), [280, 320], "Reference")
        >>> replicas.set_positions(peptide.positions)
        >>> checkpoint = replicas.context.createCheckpoint()
        >>> replicas.step(5)
        >>> replicas.load_checkpoint(checkpoint)
        >>> replicas.context.getStepCount()
        0
        """
        self.context.loadCheckpoint(checkpoint)
        self._placed = True
        set_coefficients(self._integrator, self._bath)
        self._write_temperatures()

    @cached_property
    def _single(self) -> openmm.Context:
        return openmm.Context(self._system, openmm.VerletIntegrator(0.001), *self._platform)

    def _write_temperatures(self) -> None:
        set_for_particles(self._integrator, "kT", np.repeat(BOLTZMANN * self._temperatures, len(self._masses)))

    def _require_positions(self) -> None:
        if not self._placed:
            raise InputError("The replicas have no positions yet. Call set_positions first.")

    def _vectors(self, given: Any, expected: unit.Unit, name: str) -> np.ndarray:
        values = bare(given, expected)
        try:
            array = np.asarray([bare(row, expected) for row in values] if isinstance(values, list) else values, float)
        except (TypeError, ValueError) as error:
            raise InputError(f"The {name} must be an array of numbers ({error}).") from error
        if array.shape not in (self._shape, self._shape[1:]):
            raise InputError(f"The {name} must have the shape {self._shape} or {self._shape[1:]}, not {array.shape}.")
        array = np.broadcast_to(array, self._shape)
        if not (finite := np.isfinite(array).all(axis=(1, 2))).all():
            raise InputError(f"The {name} of replica {finite.argmin()} are not all finite. Replace them.")
        return array


class BlowUp(SimulationError):
    """`replicas` lists those that failed."""

    def __init__(self, replicas: list[int], temperatures: np.ndarray) -> None:
        others = f" (as did {len(replicas) - 1} more)" if len(replicas) > 1 else ""
        super().__init__(
            f"Replica {replicas[0]}, at {temperatures[replicas[0]]:.1f} K, blew up{others}: a force was not a number, "
            "or far too large. Start it without clashes, or shorten the step."
        )
        self.replicas, self._temperatures = replicas, temperatures

    def __reduce__(self) -> tuple[type, tuple[list[int], np.ndarray]]:
        return type(self), (self.replicas, self._temperatures)


def thermal_velocities(masses: np.ndarray, temperature: float, random: np.random.Generator) -> np.ndarray:
    """Maxwell's distribution. The first step removes what the constraints forbid."""
    variances = np.divide(BOLTZMANN * temperature, masses, out=np.zeros_like(masses), where=masses > 0)
    return np.sqrt(variances)[:, None] * random.standard_normal((len(masses), 3))


def _kelvins(temperatures: Any) -> np.ndarray:
    values = bare(temperatures, unit.kelvin)
    if isinstance(values, str) or not np.iterable(values):
        raise InputError(f"Give a temperature for each replica, such as [300] * 64, and not {temperatures!r}.")
    return np.array([positive(value, unit.kelvin, "temperature") for value in values])
