"""Metropolis Monte Carlo in torsion space, as an OpenMM integrator."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any

import openmm
from openmm import app, unit

from ..errors import InputError
from ..molecule.bonds import BondGraph
from .arguments import openmm_seed, positive
from .moves import DEFAULT_WEIGHTS, MOVES
from .program import Program
from .rotors import Rotors

# Moves take no time, but reporters and trajectory files need a step size.
_NOMINAL_STEP = 0.001


class TorsionMCIntegrator(openmm.CustomIntegrator):
    """Each step is one Monte Carlo move about the rotatable bonds of `topology`, made wholly on the device.

    Use it to sample any System at fixed bond lengths and angles: those of the positions that you set. Rings, amides
    and loops closed by disulfides stay as they are.

    `moves` gives the relative frequencies of "side_chain", "pivot", "small_step" and "semi_local"; a move that it
    leaves out, or for which the molecule has no torsion, is never tried. `attempted` and `accepted` count each of
    `move_names`, and are part of checkpoints and saved states.
    """

    move_names: tuple[str, ...] = tuple(MOVES)

    def __init__(
        self,
        topology: app.Topology,
        temperature: Any,
        *,
        moves: Mapping[str, float] | None = None,
        seed: int | None = None,
    ) -> None:
        if not isinstance(topology, app.Topology):
            raise InputError(f"The first argument must be an OpenMM Topology, not a {type(topology).__name__}.")
        super().__init__(_NOMINAL_STEP)
        weights = _checked_weights(DEFAULT_WEIGHTS if moves is None else moves)
        rotors = Rotors(BondGraph(topology))
        usable = {name: move for name in MOVES if weights.get(name) and (move := MOVES[name](rotors)).choices}
        if not usable:
            raise InputError("None of the moves has a bond to turn. Check `moves`, and that the topology has bonds.")
        total = sum(weights[name] for name in usable)
        Program(self, rotors, usable).write({name: weights[name] / total for name in usable})
        self._usable = set(usable)
        self._n_atoms = topology.getNumAtoms()
        self.setKineticEnergyExpression("0")
        self.setTemperature(temperature)
        self.setRandomNumberSeed(openmm_seed(seed))

    def getTemperature(self) -> unit.Quantity:
        return self.getGlobalVariableByName("mc_temperature") * unit.kelvin

    def setTemperature(self, temperature: Any) -> None:
        self.setGlobalVariableByName("mc_temperature", positive(temperature, unit.kelvin, "temperature"))

    def computeSystemTemperature(self) -> unit.Quantity:
        """What StateDataReporter prints as the temperature. There are no velocities to measure one from."""
        return self.getTemperature()

    @property
    def attempted(self) -> dict[str, int]:
        return self._counts("attempted")

    @property
    def accepted(self) -> dict[str, int]:
        return self._counts("accepted")

    def step(self, steps: int) -> None:
        """Try that many moves."""
        # Knowing how many steps follow without interruption saves the device one of two energies per move.
        self.setGlobalVariableByName("mc_steps_left", steps)
        self.setGlobalVariableByName("mc_energy_known", 0)
        super().step(steps)
        if steps > 0 and self.getGlobalVariableByName("mc_mobile") != 3 * self._n_atoms:
            raise InputError(
                f"TorsionMCIntegrator needs a System with the {self._n_atoms} atoms of its topology, each with a mass. "
                "Hold atoms with a restraint instead of a zero mass, and use no virtual sites."
            )

    def _counts(self, kind: str) -> dict[str, int]:
        return {
            name: round(self.getGlobalVariableByName(f"mc_{kind}_{name}")) if name in self._usable else 0
            for name in self.move_names
        }


def _checked_weights(weights: Mapping[str, float]) -> dict[str, float]:
    if not isinstance(weights, Mapping):
        raise InputError("Give `moves` as a mapping, such as {'pivot': 1, 'side_chain': 3}.")
    for name, weight in weights.items():
        if name not in MOVES:
            raise InputError(f"Unknown move {name!r}. Choose from: {', '.join(MOVES)}.")
        if not isinstance(weight, Real) or not 0 <= float(weight) < math.inf:
            raise InputError(f"The weight of the move {name} must be zero or a positive number, not {weight!r}.")
    return {name: float(weight) for name, weight in weights.items()}
