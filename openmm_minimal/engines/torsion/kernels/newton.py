"""The linear algebra with which moves close the gaps of their links. J holds the gaps' derivatives by the torsions."""

import math

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.simd import LANES, Lanes, load, store, total, zeros_like
from .links import Workspace

CLOSED = 2e-6
SAME = 5e-3  # radians between the start of a move and where the way back ends
_SINGULAR = 1e-4
_RIGHT_SIDE = LANES - 1


@kernel
def orthonormalise(work: Workspace, rows: int) -> float:
    """Gram and Schmidt on the rows of J. Returns ln sqrt(det J J^T), or minus infinity if they are not independent."""
    volume = 1.0
    for k in range(LANES):
        store(work.normals_by_torsion, (k, 0), 0)
    for row in range(rows):
        normal = tangent_part(work, row, load(work.jacobian, (row, 0)))
        length = math.sqrt(total(normal * normal))
        if not length > _SINGULAR:
            return -np.inf
        store(work.normals, (row, 0), normal * (1 / length))
        for k in range(LANES):
            work.normals_by_torsion[k, row] = work.normals[row, k]
        volume *= length
    return math.log(volume)


@inline
def tangent_part(work: Workspace, rows: int, vector: Lanes) -> Lanes:
    """Without its components along the first normals."""
    tangent = vector
    for row in range(rows):
        normal = load(work.normals, (row, 0))
        tangent = tangent - normal * total(normal * vector)
    return tangent


@inline
def newton_step(work: Workspace, rows: int, torsions: int) -> Lanes:
    """By Gauss and Jordan. The matrix starts out triangular with a positive diagonal, so it needs no pivoting."""
    equations = work.equations
    for row in range(rows):
        products = zeros_like(equations)
        for k in range(torsions):
            products = products + load(work.normals_by_torsion, (k, 0)) * work.jacobian[row, k]
        store(equations, (row, 0), products)
        equations[row, _RIGHT_SIDE] = work.goal[row] - work.gaps[row]
    for row in range(rows):
        pivot = load(equations, (row, 0)) * (1 / equations[row, row])
        for other in range(rows):
            store(equations, (other, 0), load(equations, (other, 0)) - pivot * equations[other, row])
        store(equations, (row, 0), pivot)
    correction = zeros_like(equations)
    for row in range(rows):
        correction = correction + load(work.normals, (row, 0)) * equations[row, _RIGHT_SIDE]
    return correction
