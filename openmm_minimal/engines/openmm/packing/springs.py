"""The energy of the springs of `geometry` in many conformations at once. The compiled engines have no such term."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import openmm

from .forces import parameter_rows


class SpringEnergy:
    """Vectors have the shape (3, springs, conformations), in which NumPy is fastest."""

    def __init__(self, forces: Iterable[openmm.Force]) -> None:
        by_kind: dict[type, Any] = {type(force): force for force in forces}
        bonds, angles = by_kind[openmm.HarmonicBondForce], by_kind[openmm.HarmonicAngleForce]
        dihedrals = by_kind[openmm.PeriodicTorsionForce]
        self._bonds = _columns(parameter_rows(bonds.getBondParameters, bonds.getNumBonds()), 2, 2)
        self._angles = _columns(parameter_rows(angles.getAngleParameters, angles.getNumAngles()), 3, 2)
        self._dihedrals = _columns(parameter_rows(dihedrals.getTorsionParameters, dihedrals.getNumTorsions()), 4, 3)

    def __call__(self, frames: np.ndarray) -> np.ndarray:
        """In kJ/mol, for positions of the shape (conformations, atoms, 3)."""
        points = np.ascontiguousarray(frames.T)

        def steps(atoms: np.ndarray) -> list[np.ndarray]:
            return [points[:, end] - points[:, start] for start, end in zip(atoms, atoms[1:], strict=False)]

        atoms, (length, stiffness) = self._bonds
        (bond,) = steps(atoms)
        energy = (stiffness / 2 * (np.sqrt(_dot(bond, bond)) - length) ** 2).sum(axis=0)

        atoms, (angle, stiffness) = self._angles
        one, other = steps(atoms)
        cosine = -_dot(one, other) / np.sqrt(_dot(one, one) * _dot(other, other))
        energy += (stiffness / 2 * (np.arccos(cosine.clip(-1, 1)) - angle) ** 2).sum(axis=0)

        atoms, (periodicity, phase, amplitude) = self._dihedrals
        first, axis, last = steps(atoms)
        near, far = np.cross(first, axis, axis=0), np.cross(axis, last, axis=0)
        dihedral = np.arctan2(np.sqrt(_dot(axis, axis)) * _dot(first, far), _dot(near, far))
        return energy + (amplitude * (1 + np.cos(periodicity * dihedral - phase))).sum(axis=0)


def _columns(rows: list[list[Any]], atoms: int, parameters: int) -> tuple[np.ndarray, np.ndarray]:
    table = np.array(rows, float).reshape(-1, atoms + parameters).T
    return table[:atoms].astype(int), table[atoms:, :, None]


def _dot(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.einsum("ijk,ijk->jk", one, other)
