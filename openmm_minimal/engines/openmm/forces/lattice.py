"""The lattice chain's terms. They are steps, so they have an energy but no force.

An expression holds whatever is a sum over a few beads at a time. What depends on all of a residue's neighbours at once
is a PythonForce: the surface and multibody terms, and the extra energy of a residue with both its hydrogen bonds.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, permutations

import numpy as np
import openmm
from openmm import unit

from ....molecule.lattice import neighbours
from ....molecule.lattice.atoms import allowed_beads
from ....molecule.lattice.grid import NUDGE
from ....terms.lattice import CHIRAL, Potential
from .expression import with_constants

Vector = list[str]  # an expression for each coordinate
# The beads of one bond of a force, counted from the first dummy, and its parameters.
Bond = tuple[list[int], list[float]]

# Of five residues, by the squared distance r2 between the outer two.
_STATES = (
    "compact = 1 - step(r2 - helix_below); expanded = (1 - step(strand_above - r2)) * (1 - step(r2 - strand_below))"
)


def lattice_forces(potential: Potential, atoms: np.ndarray) -> dict[str, list[openmm.Force]]:
    """The forces of each term. `atoms` holds the atom of each bead."""
    custom = _Builder(potential, atoms)

    def python(energy: Callable[[Potential, np.ndarray], float]) -> openmm.Force:
        return openmm.PythonForce(_Computation(energy, potential, atoms))

    return {
        "pair": [custom.pair()],
        "stiffness": [custom.stiffness()],
        "packing_map": [custom.packing_map()],
        "structure_bias": [custom.structure_bias()],
        "hydrogen_bond": [custom.hydrogen_bonds(), python(saturation_energy)],
        "short_range": [custom.short_range(k) for k in range(1, len(potential.short_range) + 1)],
        "surface": [python(surface_energy)],
        "multibody": [python(multibody_energy)],
    }


def saturation_energy(potential: Potential, beads: np.ndarray) -> float:
    """The last part of Eq. 7."""
    return potential.hydrogen_bond * neighbours.hydrogen_bonds(potential, beads).all(axis=0).sum()


def surface_energy(potential: Potential, beads: np.ndarray) -> float:
    """Eq. 10."""
    covered = neighbours.covered_points(potential.packing, beads)
    return potential.surface[np.arange(len(covered)), covered].sum()


def multibody_energy(potential: Potential, beads: np.ndarray) -> float:
    """Eq. 11."""
    table, counts = potential.multibody, neighbours.contact_counts(beads, neighbours.contacts(potential.packing, beads))
    return table[np.arange(len(table)), *np.minimum(counts, table.shape[1] - 1)].sum()


@dataclass(frozen=True)
class _Computation:
    """A class and not a closure, so that a System can be serialised. It also stops any integrator that moves atoms."""

    energy: Callable[[Potential, np.ndarray], float]
    potential: Potential
    atoms: np.ndarray

    def __call__(self, state: openmm.State) -> tuple[float, np.ndarray]:
        positions = state.getPositions(asNumpy=True).value_in_unit(unit.nanometer)
        beads = allowed_beads(self.potential.lattice, positions[self.atoms])
        return float(self.energy(self.potential, beads)), np.zeros(positions.shape)


class _Builder:
    """The custom forces. Differences of positions are rounded to the lattice, which makes every comparison exact."""

    def __init__(self, potential: Potential, atoms: np.ndarray) -> None:
        self._potential, self._atoms = potential, atoms
        self._count = len(atoms) - 2

    def pair(self) -> openmm.Force:
        """Eq. 8, between the middle ones of two triples."""
        potential, reach2 = self._potential, self._potential.packing.reach2
        sides = [_minus(_between(first, first + 1), _between(first + 1, first + 2)) for first in (1, 4)]
        energy = (
            f"{_less('d2', 'reach2')} * select({_less('d2', 'core2')}, repulsion, contact);"
            f"contact = select({_less('0', _dot(*sides))}, parallel, antiparallel); d2 = {_distance2(2, 5)}"
        )
        bonds = [
            (_around(i) + _around(j), [reach2[i, j], potential.core2[i, j], *potential.pair[:, i, j]])
            for i, j in combinations(range(self._count), 2)
            if reach2[i, j]
        ]
        return self._force(6, energy, "reach2 core2 antiparallel parallel", bonds, repulsion=potential.repulsion)

    def stiffness(self) -> openmm.Force:
        """Eqs. 1 to 3."""
        bonds = [(_between(first, first + 1), _between(first + 1, first + 2)) for first in (1, 4)]
        one, other = (_minus(_minus(_cross(before, after), before), after) for before, after in bonds)
        energy = (
            f"(if_compact * compact + if_expanded * expanded) * max(0, alignment); {_STATES}; r2 = {_distance2(2, 5)};"
            f"alignment = {_dot(one, other)} / sqrt({_dot(one, one)} * {_dot(other, other)})"
        )
        windows = [(_around(i) + _around(i + 4), row) for i, row in enumerate(self._potential.stiffness) if row.any()]
        return self._force(6, energy, "if_compact if_expanded", windows, **self._potential.structure_bias._asdict())

    def packing_map(self) -> openmm.Force:
        """Eq. 5. The parameter reachAB is that of the bond's particles A and B."""
        pairs, reach2 = ((2, 5), (1, 4), (3, 6), (1, 6), (3, 4)), np.pad(self._potential.packing.reach2, 1)
        middle, *strip = (_less(_distance2(a, b), f"reach{a}{b}") for a, b in pairs)
        parallel = _less("0", _dot(_between(1, 3), _between(4, 6)))
        energy = f"strength * {middle} * select({parallel}, {strip[0]} * {strip[1]}, {strip[2]} * {strip[3]})"
        groups = (_around(i) + _around(j) for i, j in combinations(range(self._count), 2) if reach2[i + 1, j + 1])
        bonds = [(beads, [reach2[beads[a - 1], beads[b - 1]] for a, b in pairs]) for beads in groups]
        names = " ".join(f"reach{a}{b}" for a, b in pairs)
        return self._force(6, energy, names, bonds, strength=self._potential.packing_map)

    def structure_bias(self) -> openmm.Force:
        """Eq. 4."""
        v = [_between(first, first + 1) for first in range(1, 5)]
        energy = (
            "strength * (helix + strand);"
            f"helix = compact * {_less('0', _dot(v[0], v[3]))}"
            f" * ({_less('v02', '-product')} + {_less('v13', '-product')});"
            f"strand = expanded * ({_less('product', 'v02')} + {_less('product', 'v13')});"
            f"{_STATES}; r2 = {_distance2(1, 5)}; v02 = {_dot(v[0], v[2])}; v13 = {_dot(v[1], v[3])}"
        )
        windows: list[Bond] = [(list(range(i, i + 5)), []) for i in range(1, self._count - 3)]
        return self._force(5, energy, "", windows, **self._potential.structure_bias._asdict())

    def hydrogen_bonds(self) -> openmm.Force:
        """Eq. 6, and the first two parts of Eq. 7. Clusters never overlap, so a sum finds each bond once."""
        potential, before, offset = self._potential, _between(1, 2), _between(2, 4)
        normal = _cross(before, _between(2, 3))
        h = [
            f"floor(nudge * (length * {n} / sqrt({_dot(normal, normal)}) - {v} / sqrt({_dot(before, before)})) + 0.5)"
            for n, v in zip(normal, before, strict=True)
        ]
        misses = [[f"({d} {sign} h{axis})" for d, axis in zip(offset, "xyz", strict=True)] for sign in "-+"]
        found = " + ".join(_less(_dot(miss, miss), "reach2") for miss in misses)
        energy = f"strength * ({found}); hx = {h[0]}; hy = {h[1]}; hz = {h[2]}"
        pairs = permutations(range(self._count), 2)
        bonds = [([*_around(i), j + 1], [potential.hydrogen_reach2[i, j]]) for i, j in pairs]
        constants = {"strength": potential.hydrogen_bond, "length": potential.hydrogen_length, "nudge": NUDGE}
        return self._force(4, energy, "reach2", bonds, **constants)

    def short_range(self, separation: int) -> openmm.Force:
        """Table 1: the first bin's energy, and a step at each edge."""
        edges, table = self._potential.short_edges[separation - 1], self._potential.short_range[separation - 1]
        distance = f"sqrt({_distance2(1, separation + 1)})"
        if separation == CHIRAL:
            distance += f" * (2 * step({_dot(_cross(_between(1, 2), _between(2, 3)), _between(3, 4))}) - 1)"
        steps = (f"step{k} * step(d - ({edge!r}))" for k, edge in enumerate(edges.tolist(), 1))
        energy = f"step0 + {' + '.join(steps)}; d = {distance}"
        bonds = [(list(range(i, i + separation + 1)), np.diff(row, prepend=0)) for i, row in enumerate(table, 1)]
        return self._force(separation + 1, energy, " ".join(f"step{k}" for k in range(table.shape[1])), bonds)

    def _force(self, size: int, energy: str, parameters: str, bonds: list[Bond], **constants: float) -> openmm.Force:
        differences = [
            f"{axis}{a}to{b} = floor(({axis}{b} - {axis}{a}) / spacing + 0.5)"
            for a, b in combinations(range(1, size + 1), 2)
            for axis in "xyz"
            if f"{axis}{a}to{b}" in energy
        ]
        expression = with_constants(
            "; ".join([energy, *differences]), spacing=self._potential.lattice.spacing, **constants
        )
        force = openmm.CustomCompoundBondForce(size, expression)
        for name in parameters.split():
            force.addPerBondParameter(name)
        for beads, values in bonds:
            force.addBond(self._atoms[beads].tolist(), list(map(float, values)))
        return force


def _around(residue: int) -> list[int]:
    """The beads before, of and after a residue that is counted from 0."""
    return [residue, residue + 1, residue + 2]


def _between(one: int, other: int) -> Vector:
    """From one of a bond's particles to a later one, in lattice units."""
    return [f"{axis}{one}to{other}" for axis in "xyz"]


def _minus(one: Vector, other: Vector) -> Vector:
    return [f"({a} - {b})" for a, b in zip(one, other, strict=True)]


def _dot(one: Vector, other: Vector) -> str:
    return f"({' + '.join(f'{a} * {b}' for a, b in zip(one, other, strict=True))})"


def _cross(one: Vector, other: Vector) -> Vector:
    return [f"({one[a]} * {other[b]} - {one[b]} * {other[a]})" for a, b in ((1, 2), (2, 0), (0, 1))]


def _distance2(one: int, other: int) -> str:
    return _dot(_between(one, other), _between(one, other))


def _less(one: str, other: str) -> str:
    return f"(1 - step({one} - ({other})))"
