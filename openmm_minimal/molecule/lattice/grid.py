"""The lattice, and the conformations that it allows."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

# Carries an exact half away from zero, whatever the last bit of the arithmetic. Rounding then commutes with rotation.
NUDGE = 1.00001
# How far, in lattice units, a coordinate may lie from a whole number. PDB files round to 0.0003.
_TOLERANCE = 0.02


def nearest_point(vectors: np.ndarray) -> np.ndarray:
    return np.rint(vectors * NUDGE).astype(int)


def length2(vectors: np.ndarray) -> np.ndarray:
    return np.einsum("...k,...k", vectors, vectors)


def unit_vectors(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.sqrt(length2(vectors))[..., None]


def cube(reach: int) -> np.ndarray:
    """The lattice points with no coordinate beyond `reach`, shape (side, side, side, 3)."""
    side = 2 * reach + 1
    return np.moveaxis(np.indices((side, side, side)), 0, -1) - reach


def shell(least: int, most: int) -> np.ndarray:
    """The lattice vectors whose squared length lies between the limits, both included."""
    points = cube(math.isqrt(most))
    return points[(least <= length2(points)) & (length2(points) <= most)]


@dataclass(frozen=True)
class Lattice:
    """The spacing is in nm. The rest are squared lengths in lattice units, and limits are included."""

    spacing: float
    bond: tuple[int, int]
    span: tuple[int, int]  # of two successive bonds
    closest: int  # approach of two residues

    @cached_property
    def bonds(self) -> np.ndarray:
        return shell(*self.bond)

    def may_follow(self, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        """Whether bonds can be successive. They must define a plane."""
        span = length2(one + other)
        bent = np.einsum("...k,...k", one, other) ** 2 != length2(one) * length2(other)
        return (self.span[0] <= span) & (span <= self.span[1]) & bent

    def fault(self, beads: np.ndarray) -> str | None:
        """Why a conformation is not allowed, or None if it is."""
        bonds = np.diff(beads.astype(float), axis=0)
        if not (fits := (self.bond[0] <= length2(bonds)) & (length2(bonds) <= self.bond[1])).all():
            return f"a bond of residue {max(1, fits.argmin())} is too short or too long"
        if not (fits := self.may_follow(bonds[:-1], bonds[1:])).all():
            return f"the angle at residue {fits.argmin() + 1} is too sharp or too straight"
        if pairs := KDTree(beads[1:-1]).query_pairs(math.sqrt(self.closest - 0.5)):
            return "residues {} and {} overlap".format(*(index + 1 for index in min(pairs)))
        return None

    def snapped(self, positions: np.ndarray) -> np.ndarray | None:
        """The lattice points, from the first, of positions in nm; None unless they are such points on these axes."""
        points = (positions - positions[0]) / self.spacing
        return np.rint(points).astype(int) if np.abs(points - np.rint(points)).max() < _TOLERANCE else None

    def recovered(self, positions: np.ndarray) -> np.ndarray | None:
        """The same for a conformation that may have been rotated, as by superposition.

        Its first two bonds are matched with every pair of the same lengths and angle, until the rest fits too.
        """
        if (beads := self.snapped(positions)) is not None:
            return beads
        first, second = np.diff(positions[:3], axis=0) / self.spacing
        ones, others = (self.bonds[length2(self.bonds) == np.rint(length2(bond))] for bond in (first, second))
        for one, other in np.argwhere(ones @ others.T == np.rint(first @ second)):
            if self.may_follow(ones[one], others[other]):
                rough = (positions - positions[0]) @ _axes(first, second).T @ _axes(ones[one], others[other])
                # Bond by bond, since the error of the rough rotation grows along the chain.
                beads = np.cumsum(np.rint(np.diff(rough, axis=0, prepend=0) / self.spacing), axis=0)
                if (exact := self.snapped(_turned_onto(positions, beads))) is not None:
                    return exact
        return None


def _axes(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    normal = np.cross(one, other)
    return unit_vectors(np.array([one, normal, np.cross(one, normal)]))


def _turned_onto(points: np.ndarray, target: np.ndarray) -> np.ndarray:
    """Kabsch's rotation."""
    points = points - points.mean(axis=0)
    left, _, right = np.linalg.svd(points.T @ (target - target.mean(axis=0)))
    left[:, -1] *= np.sign(np.linalg.det(left @ right))
    return points @ left @ right
