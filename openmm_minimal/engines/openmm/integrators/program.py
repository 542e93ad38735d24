"""The computation that a CustomIntegrator runs for one Monte Carlo move.

Names begin with `mc_` because OpenMM refuses a variable that is named like a parameter of one of the user's forces.
Checkpoints hold the variables by their order and saved states by their names, so neither may change.

With a GPU, the host decides every condition and waits for every sum. Hence a move has as few sums as it can.
OpenMM analyses every path through two steps. So each further `if` that changes x or reads the energy makes the first
step four times as slow, and each such `while` nine times.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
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

# In a box, atoms lie so far from the origin that single precision would bend bonds between two rebuilds. There x is
# only the rounded position, and the remainder goes through every move with it. These variables come last, where a
# checkpoint without them leaves arbitrary numbers, so a remainder counts only if it is small enough to be one.
_IN_BOX = ("rounded", "remainder", "current_remainder")
_LARGEST_REMAINDER = 1e-5  # nm

TIP = "vector(mc_tip_x, mc_tip_y, mc_tip_z)"
_IN_MOLECULE = "step(mc_slot - mc_base + 0.5) * step(mc_end - 0.5 - mc_slot)"

# Rodrigues' formula. Like every expression for `_move`, it starts from the position `here`.
_ROTATION = f"""
select(step(mc_slot - mc_tip + 0.5) * step(mc_end - 0.5 - mc_slot), rotated, here);
rotated = {TIP} + along + (arm - along) * cos(mc_turn) + cross(axis, arm) * sin(mc_turn);
along = axis * dot(axis, arm);
arm = here - {TIP};
axis = direction / sqrt(dot(direction, direction));
direction = vector(mc_base_x, mc_base_y, mc_base_z)
""".strip().replace("\n", " ")

# 1 where x is not mc_current shifted by the tip, beyond what a few roundings in single precision explain.
_RESHAPED = (
    f"{_IN_MOLECULE} * (1 - step(rounding - abs(x - mc_current - {TIP}))); rounding = 5e-7 * (4 + abs(x) + abs({TIP}))"
)


class Program:
    """Writes the variables, tables and steps of torsion Monte Carlo into an empty integrator.

    `side` is that of the topology's cubic box, if it has one.
    """

    def __init__(
        self, integrator: openmm.CustomIntegrator, rotors: Rotors, moves: dict[str, Move], side: float | None
    ) -> None:
        self._side = side
        self._integrator = integrator
        self._rotors = rotors
        self._moves = moves
        self._set = integrator.addComputeGlobal

    def write(self, probabilities: dict[str, float]) -> None:
        self._declare()
        self._begin()
        with self._when("mc_displacement != 0"):
            self._adopt_positions()
        with self._when(f"mc_mobile = {3 * len(self._rotors.ranks)}"):
            with self._when(f"mc_age >= {REBUILD_INTERVAL}"):
                self._rebuild()
            self._choose(probabilities)
            self._set_in_box(
                "mc_remainder", f"select(step({_LARGEST_REMAINDER} - abs(kept)), kept, 0); kept = mc_current_remainder"
            )
            self._propose()
            self._decide()
        self._set("mc_steps_left", "max(0, mc_steps_left - 1)")
        self._set("mc_energy_known", "min(1, mc_steps_left)")

    def _declare(self) -> None:
        integrator, ranks, rotors = self._integrator, self._rotors.ranks, self._rotors.all
        for name in [*_GLOBALS, *(f"{count}_{move}" for move in self._moves for count in ("attempted", "accepted"))]:
            integrator.addGlobalVariable(f"mc_{name}", 0)
        for name in _PER_DOF + (_IN_BOX if self._side else ()):
            integrator.addPerDofVariable(f"mc_{name}", 0)
        integrator.setPerDofVariableByName("mc_slot", [openmm.Vec3(3 * r, 3 * r + 1, 3 * r + 2) for r in ranks])
        choices = [choice for move in self._moves.values() for choice in move.choices]
        self._table("mc_base_of", [3 * ranks[rotor.base] for rotor in rotors])
        self._table("mc_tip_of", [3 * ranks[rotor.tip] for rotor in rotors])
        self._table("mc_end_of", [3 * rotor.end for rotor in rotors])
        self._table("mc_first_of", [choice[0] for choice in choices])
        self._table("mc_last_of", [choice[-1] for choice in choices])
        self._table("mc_molecule_start_of", [3 * molecule.start for molecule in self._rotors.molecules])
        self._table("mc_molecule_end_of", [3 * molecule.stop for molecule in self._rotors.molecules])
        can_move = {rank for molecule in self._rotors.molecules for rank in molecule}
        self._table("mc_can_move", [int(slot // 3 in can_move) for slot in range(3 * len(ranks))])

    def _begin(self) -> None:
        """Only between two calls of step() can the user have changed anything."""
        with self._when("mc_energy_known = 0"):
            self._integrator.addComputeSum("mc_displacement", "abs(x - mc_current)")
            self._set("mc_old_energy", "energy")
        # OpenMM draws random numbers in every computation. With as many on either branch, a seed gives the same run
        # however it is cut into calls of step().
        with self._when("mc_energy_known = 1"):
            self._integrator.addComputePerDof("mc_current", "x")
            self._set("mc_old_energy", "mc_old_energy")

    def _adopt_positions(self) -> None:
        """Positions that the user has set define the geometry from now on.

        A GPU platform changes positions too, when it shifts whole molecules into the box. Adopting those would keep
        their rounding errors for ever.
        """
        integrator = self._integrator
        self._set("mc_displacement", "0")
        with self._each_molecule():
            self._fetch("tip", "(x - mc_current)", "mc_base")
            integrator.addComputeSum("mc_draw", _RESHAPED)
            self._set("mc_displacement", "mc_displacement + mc_draw")
        integrator.addComputePerDof("mc_current", "x")
        with self._when("mc_displacement != 0"):
            integrator.addComputeSum("mc_mobile", "1")  # sums skip particles without mass
            integrator.addComputePerDof("mc_origin", "x")
            integrator.addComputePerDof("mc_turned", "0")
            self._set_in_box("mc_current_remainder", "0")
            self._set("mc_age", "0")
            self._set("mc_displacement", "0")

    def _rebuild(self) -> None:
        """Turn the adopted positions once by each rotor's total angle, so that rounding errors cannot add up."""
        self._integrator.addComputePerDof("x", "select(mc_can_move(mc_slot), mc_origin, x)")
        self._set_in_box("mc_remainder", "0")
        self._set("mc_rotor", "0")
        with self._repeat(f"mc_rotor < {len(self._rotors.all)}"):
            self._locate_rotor()
            self._integrator.addComputeSum("mc_turn", "mc_turned * delta(mc_slot - mc_tip)")
            self._move(_ROTATION)
            self._set("mc_rotor", "mc_rotor + 1")
        with self._each_molecule():
            self._lay_down()
        self._make_current()
        self._set("mc_age", "0")
        self._set("mc_old_energy", "energy")

    def _lay_down(self) -> None:
        """Put a rebuilt molecule where it was. Moving the adopted positions along instead would distort them."""
        self._fetch("tip", "(mc_current - x)", "mc_base")
        self._move(f"here + {_IN_MOLECULE} * {TIP}")

    def _choose(self, probabilities: dict[str, float]) -> None:
        self._set("mc_draw", "uniform")
        limits = [sum(list(probabilities.values())[:count]) for count in range(1, len(probabilities))]
        self._set("mc_move", " + ".join(["0", *(f"step(mc_draw - {limit!r})" for limit in limits)]))
        moves, counts = self._moves.values(), [len(move.choices) for move in self._moves.values()]
        choices = (f"{sum(counts[:k])} + min({n - 1}, floor({n} * uniform))" for k, n in enumerate(counts))
        self._set("mc_choice", _by_move(choices))
        self._set("mc_angle", _by_move(move.angle for move in moves))
        self._set("mc_turns", _by_move(str(len(move.choices[0])) for move in moves))
        for number, name in enumerate(self._moves):
            self._set(f"mc_attempted_{name}", f"mc_attempted_{name} + delta(mc_move - {number})")

    def _propose(self) -> None:
        self._set("mc_rotor", "mc_first_of(mc_choice)")
        self._set("mc_turn", "mc_angle")
        with self._repeat("mc_turns > 0"):
            self._locate_rotor()
            self._move(_ROTATION)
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
        self._make_current()
        # A rotor's total angle is kept in its tip's slot. mc_tip is still that of the last rotor turned.
        self._set("mc_first_tip", "mc_tip_of(mc_first_of(mc_choice))")
        self._integrator.addComputePerDof(
            "mc_turned",
            f"total - {math.tau} * floor(total / {math.tau} + 0.5); "
            "total = mc_turned + mc_angle * select(mc_slot - mc_first_tip, -delta(mc_slot - mc_tip), 1)",
        )
        for number, name in enumerate(self._moves):
            self._set(f"mc_accepted_{name}", f"mc_accepted_{name} + delta(mc_move - {number})")

    def _move(self, expression: str) -> None:
        compute = self._integrator.addComputePerDof
        if not self._side:
            compute("x", f"{expression}; here = x")
            return
        exact = f"{expression}; here = x + mc_remainder"
        compute("mc_rounded", exact)
        self._set("mc_age", "mc_age")  # ends the kernel, within which OpenMM would not round
        compute("mc_remainder", f"exact - mc_rounded; exact = {exact}")
        compute("x", "mc_rounded")

    def _make_current(self) -> None:
        self._integrator.addComputePerDof("mc_current", "x")
        self._set_in_box("mc_current_remainder", "mc_remainder")

    def _set_in_box(self, name: str, expression: str) -> None:
        if self._side:
            self._integrator.addComputePerDof(name, expression)

    def _locate_rotor(self) -> None:
        """Three sums fetch the tip. The base then knows the axis, whose two polar angles take a sum each."""
        for name in ("base", "tip", "end"):
            self._set(f"mc_{name}", f"mc_{name}_of(mc_rotor)")
        self._fetch("tip", "x", "mc_tip")
        bond = f"bond = {TIP} - x{' - mc_remainder' if self._side else ''}"
        angles = {"z": "atan2(sqrt(_x(bond)^2 + _y(bond)^2), _z(bond))", "y": "atan2(_y(bond), _x(bond))"}
        for letter, angle in angles.items():
            self._integrator.addComputeSum(f"mc_base_{letter}", f"{angle} * delta(mc_slot - mc_base); {bond}")
        self._set("mc_base_x", "sin(mc_base_z) * cos(mc_base_y)")
        self._set("mc_base_y", "sin(mc_base_z) * sin(mc_base_y)")
        self._set("mc_base_z", "cos(mc_base_z)")

    @contextmanager
    def _each_molecule(self) -> Iterator[None]:
        """A loop, in which molecule mc_rotor has the slots from mc_base, which is its root's, to mc_end."""
        self._set("mc_rotor", "0")
        with self._repeat(f"mc_rotor < {len(self._rotors.molecules)}"):
            self._set("mc_base", "mc_molecule_start_of(mc_rotor)")
            self._set("mc_end", "mc_molecule_end_of(mc_rotor)")
            yield
            self._set("mc_rotor", "mc_rotor + 1")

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


def _by_move(expressions: Iterable[str]) -> str:
    return " + ".join(f"delta(mc_move - {number}) * ({expression})" for number, expression in enumerate(expressions))
