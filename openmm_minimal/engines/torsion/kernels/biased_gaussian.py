"""The biased Gaussian step of Favrin, Irbäck and Sjunnesson (2001): the semi-local move.

The backbone torsions of four residues change by delta, drawn with density sqrt(det A) exp(-delta A delta). Here
A = (a/2)(1 + bG), and delta G delta is, to first order, the squared displacement of three atoms at the window's end.
Steps that leave the rest of the chain nearly in place are thus favoured. A depends on the conformation, so the
proposal is not symmetric, and the ratio of the reverse and forward densities enters the acceptance rule.
"""

import math
from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.random import below, normal_pair
from ...kernels.simd import item, lane, lane_numbers, load, sqrt, store, where
from ...kernels.space import cross, dot, gather_points, minus, point_at, scaled
from .turning import MOST_TURNS, Turns


class Windows(NamedTuple):
    """The runs of residues that a step can act on. Unused lanes repeat a window's torsions."""

    sizes: np.ndarray
    torsions: np.ndarray  # (windows, 16)
    axes: np.ndarray  # (windows, 2, 16)
    end_atoms: np.ndarray  # (windows, 3)
    a: float
    b: float


# A workspace has the rows of L transposed, where A = L L^T, and then the end atoms' nine derivatives.
_DERIVATIVES = MOST_TURNS
WORKSPACE_ROWS = MOST_TURNS + 9


@inline
def propose_gaussian(
    windows: Windows, xyz: np.ndarray, random: np.ndarray, turns: Turns, work: np.ndarray
) -> tuple[int, int, float]:
    """Returns the number of torsions, the window, and the logarithm of the step's density up to a constant."""
    window = below(random, len(windows.sizes))
    log_density = _factorise(windows, window, xyz, work)
    delta = turns.angles
    for k in range(0, MOST_TURNS, 2):
        delta[k], delta[k + 1] = normal_pair(random)
    for k in range(MOST_TURNS - 1, -1, -1):  # solves L^T delta = z
        z = delta[k] * math.sqrt(0.5)
        log_density -= z * z
        for j in range(k + 1, MOST_TURNS):
            z -= item(work, (k, j)) * item(delta, j)
        delta[k] = z / item(work, (k, k))
        turns.torsions[k] = windows.torsions[window, k]
    return windows.sizes[window], window, log_density


@inline
def log_reverse_density(windows: Windows, window: int, xyz: np.ndarray, turns: Turns, work: np.ndarray) -> float:
    """The same logarithm for the step back from the new conformation `xyz`."""
    log_density = _factorise(windows, window, xyz, work)
    for k in range(MOST_TURNS):
        z = 0.0
        for j in range(k, MOST_TURNS):
            z += item(work, (k, j)) * item(turns.angles, j)
        log_density -= z * z
    return log_density


@kernel
def _factorise(windows: Windows, window: int, xyz: np.ndarray, work: np.ndarray) -> float:
    """Cholesky's factorisation with one torsion in each lane. Returns log det L.

    A window with fewer than eight torsions gets zero derivatives for the rest, which cancel in the ratio.
    """
    pivots = gather_points(xyz, load(windows.axes, (window, 1, 0)))
    bonds = minus(pivots, gather_points(xyz, load(windows.axes, (window, 0, 0))))
    weight = where(lane_numbers() < windows.sizes[window], math.sqrt(windows.a * windows.b / 2), 0)
    axes = scaled(bonds, weight / sqrt(dot(bonds, bonds)))
    for k in range(3):
        x, y, z = cross(axes, minus(point_at(xyz, windows.end_atoms[window, k]), pivots))
        store(work, (_DERIVATIVES + 3 * k, 0), x)
        store(work, (_DERIVATIVES + 3 * k + 1, 0), y)
        store(work, (_DERIVATIVES + 3 * k + 2, 0), z)

    determinant = 1.0
    for k in range(MOST_TURNS):
        row = where((lane_numbers() >= k) & (lane_numbers() < k + 1), windows.a / 2, 0)
        for m in range(_DERIVATIVES, WORKSPACE_ROWS):
            row = row + load(work, (m, 0)) * item(work, (m, k))
        for m in range(k):
            row = row - load(work, (m, 0)) * item(work, (m, k))
        diagonal = math.sqrt(lane(row, k))
        store(work, (k, 0), row * (np.float32(1) / diagonal))
        determinant *= diagonal
    return math.log(determinant)
