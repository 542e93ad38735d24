"""The periodic cell of a structure file, of any shape, and neighbours across its faces. Lengths are in nm."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ..core.units import ANGSTROM

# No simulation has a thinner cell. Files without one give 0 or 1 Å, and crystals of short peptides can have 5 Å.
_THINNEST = 1.0
_NEIGHBOURS = np.array(list(product((0, -1, 1), repeat=3)))


@dataclass(frozen=True, eq=False)
class Cell:
    """`vectors` has the edges as rows. `crystal` says that the file gives a space group other than P 1."""

    vectors: np.ndarray
    crystal: bool = False

    @cached_property
    def _inverse(self) -> np.ndarray:
        return np.linalg.inv(self.vectors)

    @property
    def widths(self) -> np.ndarray:
        """The distances between opposite faces."""
        return 1 / np.linalg.norm(self._inverse, axis=0)

    def fractional(self, positions: np.ndarray) -> np.ndarray:
        return positions @ self._inverse

    def nearest_image(self, fixed: np.ndarray, moving: np.ndarray) -> tuple[np.ndarray, float]:
        """The translation that takes the points `moving` nearest to the points `fixed`, and the gap that is left."""
        differences = (fixed[:, None] - moving).reshape(-1, 1, 3)
        # In a skewed cell, rounding alone can miss the nearest image.
        shifts = (np.rint(self.fractional(differences)) + _NEIGHBOURS) @ self.vectors
        gaps = np.linalg.norm(differences - shifts, axis=2)
        return shifts.reshape(-1, 3)[gaps.argmin()], float(gaps.min())


class Pairs(NamedTuple):
    """Pairs with `one` < `other`. Moving `other` by `images` times the cell's vectors takes it to that distance."""

    one: np.ndarray
    other: np.ndarray
    distances: np.ndarray
    images: np.ndarray


def cell_from_vectors(vectors: Any, crystal: bool = False) -> Cell | None:
    """None for what cannot be a simulation's cell."""
    if vectors is None:
        return None
    cell = Cell(np.array(vectors, float), crystal)
    usable = np.isfinite(cell.vectors).all() and abs(np.linalg.det(cell.vectors)) > 0
    return cell if usable and cell.widths.min() >= _THINNEST else None


def cell_from_parameters(parameters: Iterable[Any], space_group: str = "") -> Cell | None:
    """From three lengths in ångströms and three angles in degrees, as numbers or text."""
    try:
        a, b, c, *angles = map(float, parameters)
        with np.errstate(all="ignore"):
            cos_alpha, cos_beta, cos_gamma = np.cos(np.radians(angles)).round(15)
            cosines = [[1, cos_gamma, cos_beta], [cos_gamma, 1, cos_alpha], [cos_beta, cos_alpha, 1]]
            # The triangular factor is the PDB's convention: a along x, and b in the xy plane.
            vectors = ANGSTROM * np.array([[a], [b], [c]]) * np.linalg.cholesky(cosines)
    except (ValueError, np.linalg.LinAlgError):
        return None
    return cell_from_vectors(vectors, crystal=space_group.replace(" ", "") not in ("", "P1"))


def close_pairs(positions: np.ndarray, reach: float, cell: Cell | None = None) -> Pairs:
    """All pairs within `reach`, which must be less than the cell's widths."""
    if cell is None:
        one, other = KDTree(positions).query_pairs(reach, output_type="ndarray").T
        distances = np.linalg.norm(positions[one] - positions[other], axis=1)
        return Pairs(one, other, distances, np.zeros((len(one), 3), int))
    fractions = cell.fractional(positions)
    homes = np.floor(fractions).astype(int)
    copies = fractions - homes + _NEIGHBOURS[:, None]
    offsets, atoms = np.nonzero((np.abs(copies - 0.5) <= 0.5 + reach / cell.widths).all(axis=2))
    inside, around = KDTree(copies[0] @ cell.vectors), KDTree(copies[offsets, atoms] @ cell.vectors)
    near = inside.sparse_distance_matrix(around, reach, output_type="ndarray")
    near = near[near["i"] < atoms[near["j"]]]
    one, other = near["i"], atoms[near["j"]]
    return Pairs(one, other, near["v"], _NEIGHBOURS[offsets[near["j"]]] + homes[one] - homes[other])


def clusters(count: int, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """A label for each of `count` items, which is equal for those that the pairs connect."""
    return connected_components(coo_array((np.ones(len(one)), (one, other)), (count, count)), directed=False)[1]


def joined(positions: np.ndarray, cell: Cell, reach: float) -> np.ndarray:
    """A small group of atoms, with each detached piece at the image that is within `reach` of the rest, if one is."""
    if np.ptp(cell.fractional(positions), axis=0).max() < 0.5:
        return positions
    pieces = clusters(len(positions), *close_pairs(positions, reach)[:2])
    positions, placed = positions.copy(), pieces == pieces[0]
    while not placed.all():
        rest = [pieces == piece for piece in np.unique(pieces[~placed])]
        images = [(*cell.nearest_image(positions[placed], positions[piece]), piece) for piece in rest]
        shift, gap, piece = min(images, key=lambda image: image[1])
        if gap <= reach:
            positions[piece] += shift
        placed |= piece
    return positions
