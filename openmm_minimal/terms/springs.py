"""Springs on bonds, angles and dihedrals, which hold a molecule's geometry."""

from typing import NamedTuple


class Spring(NamedTuple):
    """A bond, angle or dihedral whose energy near `ideal` is stiffness / 2 times the squared deviation.

    A dihedral has `minima` equal minima around the circle.
    """

    atoms: tuple[int, ...]
    ideal: float
    stiffness: float
    minima: int = 1


class Springs(NamedTuple):
    bonds: list[Spring]
    angles: list[Spring]
    dihedrals: list[Spring]
