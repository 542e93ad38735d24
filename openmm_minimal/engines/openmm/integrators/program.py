"""The computation that a CustomIntegrator runs for one Monte Carlo move.

Names begin with `mc_` because OpenMM refuses a variable that is named like a parameter of one of the user's forces.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import openmm

from ....core.units import BOLTZMANN
from .moves import Move
from .rotors import Rotors

# Moves between two rebuilds of the coordinates from the torsions.
REBUILD_INTERVAL = 1000

_GLOBALS = """
temperature steps_left energy_known old_energy new_energy mobile displacement age draw move choice angle accept
turns rotor turn first_tip base tip end base_x base_y base_z tip_x tip_y tip_z
""".split()  # noqa: SIM905

# mc_slot is 3 * rank + component: it lets an expression tell which atom and coordinate it is computing.
_PER_DOF = ("slot", "current", "origin", "turned")

# Rodrigues' formula.
_ROTATION = """
select(step(mc_slot - mc_tip - 2.5) * step(mc_end - 0.5 - mc_slot), rotated, x);
rotated = tip + along + (arm - along) * cos(mc_turn) + cross(axis, arm) * sin(mc_turn);
along = axis * dot(axis, arm);
arm = x - tip;
axis = bond / sqrt(dot(bond, bond));
bond = tip - vector(mc_base_x, mc_base_y, mc_base_z);
tip = vector(mc_tip_x, mc_tip_y, mc_tip_z)
""".strip().replace("\n", " ")


class Program:
    """Writes the variables, tables and steps of torsion Monte Carlo into an empty integrator."""

    def __init__(self, integrator: openmm.CustomIntegrator, rotors: Rotors, moves: dict[str, Move]) -> None:
        self._integrator = integrator
        self._rotors = rotors
        self._moves = moves
        self._set = integrator.addComputeGlobal

    def write(self, probabilities: dict[str, float]) -> None:
        self._declare()
        self._adopt_positions()
        with self._when(f"mc_mobile = {3 * len(self._rotors.ranks)}"):
            with self._when(f"mc_age >= {REBUILD_INTERVAL}"):
                self._rebuild()
            with self._when("mc_energy_known = 0"):
                self._set("mc_old_energy", "energy")
            # OpenMM draws random numbers in every computation. With one on either branch, a seed gives the same run
            # however it is cut into calls of step().
            with self._when("mc_energy_known = 1"):
                self._set("mc_old_energy", "mc_old_energy")
            self._choose(probabilities)
            self._propose()
            self._decide()
        # The energy carries over only within one call of step(), since the user may change anything between two.
        self._set("mc_steps_left", "max(0, mc_steps_left - 1)")
        self._set("mc_energy_known", "min(1, mc_steps_left)")

    def _declare(self) -> None:
        integrator, ranks, rotors = self._integrator, self._rotors.ranks, self._rotors.all
        for name in [*_GLOBALS, *(f"{count}_{move}" for move in self._moves for count in ("attempted", "accepted"))]:
            integrator.addGlobalVariable(f"mc_{name}", 0)
        for name in _PER_DOF:
            integrator.addPerDofVariable(f"mc_{name}", 0)
        integrator.setPerDofVariableByName("mc_slot", [openmm.Vec3(3 * r, 3 * r + 1, 3 * r + 2) for r in ranks])
        choices = [choice for move in self._moves.values() for choice in move.choices]
        self._table("mc_base_of", [3 * ranks[rotor.base] for rotor in rotors])
        self._table("mc_tip_of", [3 * ranks[rotor.tip] for rotor in rotors])
        self._table("mc_end_of", [3 * rotor.end for rotor in rotors])
        self._table("mc_first_of", [choice[0] for choice in choices])
        self._table("mc_last_of", [choice[-1] for choice in choices])

    def _adopt_positions(self) -> None:
        """Positions that the last move did not leave were set by the user, and define the geometry from now on."""
        self._integrator.addComputeSum("mc_displacement", "abs(x - mc_current)")
        with self._when("mc_displacement != 0"):
            self._integrator.addComputeSum("mc_mobile", "1")  # sums skip particles without mass
            for name, value in (("mc_origin", "x"), ("mc_current", "x"), ("mc_turned", "0")):
                self._integrator.addComputePerDof(name, value)
            self._set("mc_age", "0")

    def _rebuild(self) -> None:
        """Turn the adopted positions once by each rotor's total angle, so that rounding errors cannot add up."""
        self._integrator.addComputePerDof("x", "mc_origin")
        self._turn_all()
        self._integrator.addComputePerDof("mc_current", "x")
        self._set("mc_age", "0")
        self._set("mc_energy_known", "0")

    def _turn_all(self) -> None:
        self._set("mc_rotor", "0")
        with self._repeat(f"mc_rotor < {len(self._rotors.all)}"):
            self._locate_rotor()
            self._integrator.addComputeSum("mc_turn", "mc_turned * delta(mc_slot - mc_tip)")
            self._integrator.addComputePerDof("x", _ROTATION)
            self._set("mc_rotor", "mc_rotor + 1")

    def _choose(self, probabilities: dict[str, float]) -> None:
        self._set("mc_draw", "uniform")
        limits = [sum(list(probabilities.values())[:count]) for count in range(1, len(probabilities))]
        self._set("mc_move", " + ".join(["0", *(f"step(mc_draw - {limit!r})" for limit in limits)]))
        offset = 0
        for number, (name, move) in enumerate(self._moves.items()):
            count = len(move.choices)
            with self._when(f"mc_move = {number}"):
                self._set("mc_choice", f"{offset} + min({count - 1}, floor({count} * uniform))")
                self._set("mc_angle", move.angle)
                self._set("mc_turns", str(len(move.choices[0])))
                self._set(f"mc_attempted_{name}", f"mc_attempted_{name} + 1")
            offset += count

    def _propose(self) -> None:
        self._set("mc_rotor", "mc_first_of(mc_choice)")
        self._set("mc_turn", "mc_angle")
        with self._repeat("mc_turns > 0"):
            self._locate_rotor()
            self._integrator.addComputePerDof("x", _ROTATION)
            self._set("mc_rotor", "mc_last_of(mc_choice)")
            self._set("mc_turn", "-mc_angle")
            self._set("mc_turns", "mc_turns - 1")

    def _decide(self) -> None:
        """The Metropolis rule, as a comparison, which an energy that is not a number fails."""
        self._set("mc_new_energy", "energy")
        self._set("mc_draw", "uniform")
        self._set("mc_accept", "0")
        with self._when(f"mc_draw < exp((mc_old_energy - mc_new_energy) / ({BOLTZMANN!r} * mc_temperature))"):
            self._set("mc_accept", "1")
            self._keep()
        with self._when("mc_accept = 0"):
            self._integrator.addComputePerDof("x", "mc_current")
        self._set("mc_age", "mc_age + 1")

    def _keep(self) -> None:
        self._set("mc_old_energy", "mc_new_energy")
        self._integrator.addComputePerDof("mc_current", "x")
        # A rotor's total angle is kept in its tip's slot. mc_tip is still that of the last rotor turned.
        self._set("mc_first_tip", "mc_tip_of(mc_first_of(mc_choice))")
        self._integrator.addComputePerDof(
            "mc_turned",
            f"total - {math.tau} * floor(total / {math.tau} + 0.5); "
            "total = mc_turned + mc_angle * select(mc_slot - mc_first_tip, -delta(mc_slot - mc_tip), 1)",
        )
        for number, name in enumerate(self._moves):
            self._set(f"mc_accepted_{name}", f"mc_accepted_{name} + delta(mc_move - {number})")

    def _locate_rotor(self) -> None:
        for name in ("base", "tip", "end"):
            self._set(f"mc_{name}", f"mc_{name}_of(mc_rotor)")
        for name in ("base", "tip"):
            self._fetch(name, "x", f"mc_{name}")

    def _fetch(self, name: str, source: str, slot: str) -> None:
        """An expression sees one atom at a time, so each coordinate of a point is fetched as a sum of one term."""
        for component, letter in enumerate("xyz"):
            self._integrator.addComputeSum(f"mc_{name}_{letter}", f"{source} * delta(mc_slot - {slot} - {component})")

    def _table(self, name: str, values: Sequence[int]) -> None:
        self._integrator.addTabulatedFunction(name, openmm.Discrete1DFunction(values))

    @contextmanager
    def _when(self, condition: str) -> Iterator[None]:
        self._integrator.beginIfBlock(condition)
        yield
        self._integrator.endBlock()

    @contextmanager
    def _repeat(self, condition: str) -> Iterator[None]:
        self._integrator.beginWhileBlock(condition)
        yield
        self._integrator.endBlock()
