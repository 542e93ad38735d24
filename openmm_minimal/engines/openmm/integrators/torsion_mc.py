"""Metropolis Monte Carlo in torsion space, as an OpenMM integrator."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any

import openmm
from openmm import app, unit

from ....core.errors import InputError
from ....core.units import positive
from ....molecule.bonds import BondGraph
from ....molecule.box import box_side, has_cube
from ....molecule.lattice.atoms import is_lattice_chain
from .chain_program import ChainProgram
from .moves import CHAIN_MOVES, DEFAULT_WEIGHTS, MOVES
from .program import Program
from .rotors import Rotors
from .seeds import openmm_seed

# Moves take no time, but reporters and trajectory files need a step size.
_NOMINAL_STEP = 0.001


class TorsionMCIntegrator(openmm.CustomIntegrator):
    """Metropolis Monte Carlo about the rotatable bonds of a topology. Each step is one move.

    Use it to sample any System, such as one with your own forces, at fixed bond lengths and angles: those of the
    positions that you set. Rings, amides and loops closed by disulfides stay as they are. For this package's own
    models `fold` is far faster, on a GPU too: here every move costs a whole energy, and the host waits for it.

    Parameters
    ----------
    topology : openmm.app.Topology
        With the System's atoms, in any order, and their bonds.
    temperature : float or Quantity
        In K.
    moves : mapping of str to float, optional
        The relative frequencies of "side_chain", "pivot", "small_step" and "semi_local", and of the "translation" and
        "rotation" of whole chains. A move that is left out, or for which the molecule has no torsion, is never tried.
        By default 40:15:25:20, and 8 for each move of a whole chain if the topology has several and a cubic box.
    seed : int, optional
        Fixes the moves. By default each Context draws a new one.

    Attributes
    ----------
    move_names : tuple of str
        The moves that `attempted` and `accepted` count. The counts are part of checkpoints and saved states.

    Examples
    --------
    >>> import openmm
    >>> model = omm.load_model("irback2003")
    >>> peptide = model.build("AS")
    >>> integrator = omm.TorsionMCIntegrator(peptide.topology, 300, moves={"pivot": 1}, seed=1)
    >>> platform = openmm.Platform.getPlatformByName("Reference")
    >>> context = openmm.Context(model.create_system(peptide.topology), integrator, platform)
    >>> context.setPositions(peptide.positions)
    >>> integrator.step(20)
    >>> integrator.attempted
    {'side_chain': 0, 'pivot': 20, 'small_step': 0, 'semi_local': 0}
    """

    move_names: tuple[str, ...] = tuple(DEFAULT_WEIGHTS)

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
        if is_lattice_chain(topology):
            raise InputError(
                "This is a lattice chain, which has no torsions: any turn would take it off its lattice. Its System is "
                "for scoring only. Sample it with `fold`."
            )
        super().__init__(_NOMINAL_STEP)
        rotors = Rotors(BondGraph(topology))
        side = box_side(topology) if has_cube(topology) else None
        in_solution = len(rotors.chains) > 1 and side is not None
        defaults = DEFAULT_WEIGHTS | CHAIN_MOVES if in_solution else DEFAULT_WEIGHTS
        weights = _checked_weights(defaults if moves is None else moves)
        usable = {name: move for name in MOVES if weights.get(name) and (move := MOVES[name](rotors)).choices}
        if not usable or not rotors.all:
            raise InputError("None of the moves has a bond to turn. Check `moves`, and that the topology has bonds.")
        total = sum(weights[name] for name in usable)
        program = Program
        if usable.keys() & CHAIN_MOVES:
            program, self.move_names = ChainProgram, tuple(MOVES)
        program(self, rotors, usable, side).write({name: weights[name] / total for name in usable})
        self._usable = set(usable)
        self._n_atoms = topology.getNumAtoms()
        self.setKineticEnergyExpression("0")
        self.setTemperature(temperature)
        self.setRandomNumberSeed(openmm_seed(seed))

    def getTemperature(self) -> unit.Quantity:
        """The temperature of the Metropolis rule.

        Returns
        -------
        Quantity
            In K.

        Examples
        --------
        >>> integrator = omm.TorsionMCIntegrator(omm.load_model("irback2003").build("AS").topology, 300)
        >>> print(integrator.getTemperature().format("%.0f"))
        300 K
        """
        return self.getGlobalVariableByName("mc_temperature") * unit.kelvin

    def setTemperature(self, temperature: Any) -> None:
        """Change the temperature of the Metropolis rule, from the next step on.

        Parameters
        ----------
        temperature : float or Quantity
            In K.

        Examples
        --------
        >>> integrator = omm.TorsionMCIntegrator(omm.load_model("irback2003").build("AS").topology, 300)
        >>> integrator.setTemperature(320)
        >>> print(integrator.getTemperature().format("%.0f"))
        320 K
        """
        self.setGlobalVariableByName("mc_temperature", positive(temperature, unit.kelvin, "temperature"))

    def computeSystemTemperature(self) -> unit.Quantity:
        """What StateDataReporter prints as the temperature. There are no velocities to measure one from.

        Returns
        -------
        Quantity
            The temperature that was set, in K.

        Examples
        --------
        >>> integrator = omm.TorsionMCIntegrator(omm.load_model("irback2003").build("AS").topology, 300)
        >>> print(integrator.computeSystemTemperature().format("%.0f"))
        300 K
        """
        return self.getTemperature()

    @property
    def attempted(self) -> dict[str, int]:
        """How many moves of each kind have been tried.

        Returns
        -------
        dict of str to int
            A count for each of `move_names`.

        Examples
        --------
        >>> integrator = omm.TorsionMCIntegrator(omm.load_model("irback2003").build("AS").topology, 300)
        >>> integrator.attempted["pivot"]
        0
        """
        return self._counts("attempted")

    @property
    def accepted(self) -> dict[str, int]:
        """How many moves of each kind have been accepted.

        Returns
        -------
        dict of str to int
            A count for each of `move_names`.

        Examples
        --------
        >>> integrator = omm.TorsionMCIntegrator(omm.load_model("irback2003").build("AS").topology, 300)
        >>> integrator.accepted["pivot"]
        0
        """
        return self._counts("accepted")

    def step(self, steps: int) -> None:
        """Try some moves. Many in one call are cheaper, because each move's energy then serves the next.

        Parameters
        ----------
        steps : int
            The number of moves.

        Raises
        ------
        InputError
            If the System's particles are not the topology's atoms, or if one has no mass.

        Examples
        --------
        >>> import openmm
        >>> model = omm.load_model("irback2003")
        >>> peptide = model.build("AS")
        >>> integrator = omm.TorsionMCIntegrator(peptide.topology, 300)
        >>> platform = openmm.Platform.getPlatformByName("Reference")
        >>> context = openmm.Context(model.create_system(peptide.topology), integrator, platform)
        >>> context.setPositions(peptide.positions)
        >>> integrator.step(20)
        >>> sum(integrator.attempted.values())
        20
        """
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
