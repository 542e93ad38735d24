"""The three kinds of restraint."""

from typing import Any, ClassVar

import numpy as np
from openmm import app

from ...core.errors import InputError
from .atoms import AtomName
from .values import ANGLE, ANGULAR_STIFFNESS, FORCE, LENGTH, LINEAR_STIFFNESS, number

# A torsion's atoms, each with its residue's distance from the torsion's own.
_TORSIONS = {"PHI": ((-1, "C"), (0, "N"), (0, "CA"), (0, "C")), "PSI": ((0, "N"), (0, "CA"), (0, "C"), (1, "N"))}


class Restraint:
    """Its text, `str(restraint)`, is what `--restraint` takes and what a run stores."""

    kind: ClassVar[str]

    def __init__(self, atoms: list[AtomName], values: dict[str, float]) -> None:
        self.atoms, self.values = tuple(atoms), values

    def __str__(self) -> str:
        values = (f"{name}={value!r}".removesuffix(".0") for name, value in self.values.items())
        return " ".join([self.kind, *map(str, self.atoms), *values])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {str(self)!r}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Restraint) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    def find_atoms(self, topology: app.Topology) -> list[app.Atom]:
        try:
            atoms = [name.find(topology) for name in self.atoms]
        except InputError as error:
            raise InputError(f"{error} Correct the restraint {str(self)!r}.") from None
        if len(set(atoms)) < len(atoms):
            raise InputError(f"The restraint {str(self)!r} names one atom twice. Give different atoms.")
        return atoms

    def violation(self, measured: np.ndarray) -> np.ndarray | None:
        """How far distances in nm, or angles in degrees, lie outside what is asked for. None if nothing is."""
        return None


class DistanceRestraint(Restraint):
    """Holds the distance r between two atoms, with the energy k/2 times its squared excess beyond the bounds.

    Parameters
    ----------
    one, other : str
        Atoms, as ``"3:CA"``: the residue, counted from 1 without caps, and the atom's name. With several chains, as
        ``"B:3:CA"``.
    k : float or Quantity
        The force constant, in kJ/(mol nm^2).
    length : float or Quantity, optional
        The rest length of a harmonic restraint, in nm.
    lower, upper : float or Quantity, optional
        Instead of `length`, one or both bounds of a flat-bottomed restraint, in nm.

    Examples
    --------
    >>> print(omm.DistanceRestraint("3:CA", "14:CA", upper=0.6, k=1000))
    distance 3:CA 14:CA upper=0.6 k=1000
    """

    kind = "distance"

    def __init__(
        self, one: str, other: str, *, k: Any, length: Any = None, lower: Any = None, upper: Any = None
    ) -> None:
        given = {"length": length, "lower": lower, "upper": upper}
        values = {name: number(value, name, LENGTH, least=0) for name, value in given.items() if value is not None}
        if not values or ("length" in values and len(values) > 1):
            raise InputError("A distance restraint takes either length, or one or both of lower and upper.")
        self.lower = values.get("length", values.get("lower", 0.0))
        self.upper = values.get("length", values.get("upper", np.inf))
        if self.lower > self.upper:
            raise InputError(
                f"A restraint's lower bound, {self.lower:g} nm, lies above its upper one, {self.upper:g} nm."
            )
        self.k = values["k"] = number(k, "k", LINEAR_STIFFNESS, least=0)
        super().__init__([AtomName.parse(one), AtomName.parse(other)], values)

    def violation(self, measured: np.ndarray) -> np.ndarray:
        return np.maximum(0, np.maximum(measured - self.upper, self.lower - measured))


class PullingForce(Restraint):
    """Pulls two atoms apart with a constant force, so that the energy is minus the force times their distance.

    Parameters
    ----------
    one, other : str
        Atoms, as for `DistanceRestraint`.
    force : float, str or Quantity
        In kJ/(mol nm), or a text such as ``"20pN"``. A negative force draws the atoms together.

    Examples
    --------
    >>> round(omm.PullingForce("1:CA", "16:CA", force="10pN").force, 3)
    6.022
    """

    kind = "pull"

    def __init__(self, one: str, other: str, *, force: Any) -> None:
        self.force = number(force, "force", FORCE)
        super().__init__([AtomName.parse(one), AtomName.parse(other)], {"force": self.force})


class DihedralRestraint(Restraint):
    """Holds a dihedral angle, with the energy k/2 times its squared excess beyond `width` from `angle`.

    Parameters
    ----------
    *atoms : str
        Four atoms, as for `DistanceRestraint`, or one backbone torsion, as ``"4:phi"`` or ``"4:psi"``.
    angle : float or Quantity
        In degrees.
    k : float or Quantity
        The force constant, in kJ/(mol rad^2).
    width : float or Quantity
        How many degrees the dihedral may stray to either side at no cost. With 0 the restraint is harmonic.

    Examples
    --------
    >>> print(omm.DihedralRestraint("4:phi", angle=-60, k=100))
    dihedral 3:C 4:N 4:CA 4:C angle=-60 width=0 k=100
    """

    kind = "dihedral"

    def __init__(self, *atoms: str, angle: Any, k: Any, width: Any = 0) -> None:
        self.angle = number(angle, "angle", ANGLE, least=-360, most=360)
        self.width = number(width, "width", ANGLE, least=0, most=180)
        self.k = number(k, "k", ANGULAR_STIFFNESS, least=0)
        super().__init__(_quartet(atoms), {"angle": self.angle, "width": self.width, "k": self.k})

    def violation(self, measured: np.ndarray) -> np.ndarray:
        return np.maximum(0, np.abs((measured - self.angle + 180) % 360 - 180) - self.width)


def _quartet(atoms: tuple[str, ...]) -> list[AtomName]:
    names = [AtomName.parse(atom) for atom in atoms]
    if len(names) == 1 and names[0].atom in _TORSIONS and isinstance(residue := names[0].residue, int) and residue > 0:
        return [AtomName(names[0].chain, residue + shift, atom) for shift, atom in _TORSIONS[names[0].atom]]
    if len(names) != 4:
        raise InputError("A dihedral restraint takes four atoms, or one backbone torsion such as 4:phi or 4:psi.")
    return names
