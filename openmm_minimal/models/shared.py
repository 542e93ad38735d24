"""Small pieces from which several models make their arrays."""

import numpy as np

from ..molecule.bonds import Pair
from ..terms.hydrogen_bonds import Dipoles
from .parameters import Section


def pair_array(pairs: set[Pair]) -> np.ndarray:
    return np.array(sorted(pairs), int).reshape(-1, 2)


def dipoles(rows: list[tuple[int, int, bool]], positions: np.ndarray, ring_sizes: np.ndarray | None = None) -> Dipoles:
    """From rows of the outer atom, the inner atom and whether they are backbone."""
    outer, inner, backbone = np.array(sorted(rows), int).reshape(-1, 3).T
    return Dipoles(
        outer, inner, positions[outer], backbone.astype(bool), ring_size=0 if ring_sizes is None else ring_sizes[outer]
    )


def symmetric_matrix(rows: list[Section]) -> np.ndarray:
    """From elements whose attribute `row` runs from the diagonal onward."""
    matrix = np.zeros((len(rows), len(rows)))
    for kind, row in enumerate(rows):
        if len(row.words("row")) != len(rows) - kind:
            raise row.fault(f"number {kind + 1} needs {len(rows) - kind} numbers in its row, from the diagonal onward")
        matrix[kind, kind:] = matrix[kind:, kind] = row.numbers("row")
    return matrix
