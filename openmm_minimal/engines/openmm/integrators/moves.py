"""The moves of TorsionMCIntegrator.

A move picks one of its choices with equal probability. It turns the choice's first rotor by a random angle, and the
second, if there is one, by the opposite angle. The choices do not depend on the conformation, the angle is as likely
as its negative, and a shift of torsions has unit Jacobian. So the Metropolis rule alone gives detailed balance.
The same holds for the moves of whole chains, which choose a chain instead.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from .rotors import Rotors

_SMALL_STEP = math.radians(10)
_SEMI_LOCAL_STEP = math.radians(20)
# The least and the greatest width of a chain's step: small enough for an aggregate, and large enough for a free chain.
_SHIFTS = 0.01, 2.0
_TURNS = math.radians(1), math.radians(90)


class Move(NamedTuple):
    choices: list[tuple[int, ...]]  # indices into Rotors.all, or into Rotors.chains
    angle: str  # an OpenMM expression, in radians; for a translation, the width in nm


def side_chain(rotors: Rotors) -> Move:
    """Draw one torsion outside the backbone anew from the full circle. Every old and new value is equally likely."""
    return Move([(i,) for i, rotor in enumerate(rotors.all) if rotor.name == "chi"], f"{math.tau} * (uniform - 0.5)")


def pivot(rotors: Rotors) -> Move:
    """Draw one phi or psi anew from the full circle. Every old and new value is equally likely."""
    return Move([(i,) for i, rotor in enumerate(rotors.all) if rotor.name != "chi"], f"{math.tau} * (uniform - 0.5)")


def small_step(rotors: Rotors) -> Move:
    """Shift any one torsion by a Gaussian angle. The Gaussian is even, so the way back is as likely."""
    return Move([(i,) for i in range(len(rotors.all))], f"{_SMALL_STEP} * gaussian")


def semi_local(rotors: Rotors) -> Move:
    """Shift psi(i) by a Gaussian angle and phi(i+1) by its negative; the negated angle, as likely, undoes both.

    The two axes are nearly parallel, so the peptide plane between them tilts and the rest of the chain moves little.
    """
    atoms, neighbours = rotors.graph.atoms, rotors.graph.neighbours
    psi_at, phi_at = (
        {
            end: i
            for i, r in enumerate(rotors.all)
            if r.name == name
            for end in (r.base, r.tip)
            if atoms[end].name != "CA"
        }
        for name in ("psi", "phi")
    )
    choices: list[tuple[int, ...]] = [
        (psi, phi_at[nitrogen])
        for carbon, psi in psi_at.items()
        for nitrogen in neighbours[carbon]
        if nitrogen in phi_at
    ]
    return Move(choices, f"{_SEMI_LOCAL_STEP} * gaussian")


def translation(rotors: Rotors) -> Move:
    """Shift a chain by a Gaussian vector, which is as likely as its negative."""
    return Move([(i,) for i in range(len(rotors.chains))], _log_uniform(*_SHIFTS))


def rotation(rotors: Rotors) -> Move:
    """Turn a chain by a Gaussian angle about a random axis through one of its atoms, which the way back finds there."""
    return Move([(i,) for i in range(len(rotors.chains))], f"{_log_uniform(*_TURNS)} * gaussian")


def _log_uniform(least: float, greatest: float) -> str:
    return f"{least} * exp({math.log(greatest / least)} * uniform)"


MOVES: dict[str, Callable[[Rotors], Move]] = {
    move.__name__: move for move in (side_chain, pivot, small_step, semi_local, translation, rotation)
}
DEFAULT_WEIGHTS = {"side_chain": 40.0, "pivot": 15.0, "small_step": 25.0, "semi_local": 20.0}
CHAIN_MOVES = {"translation": 8.0, "rotation": 8.0}  # with the weights that are added for several chains in a box
