"""The links that a concerted move keeps, as functions of the angles by which the torsions of its window turn.

A link has some *gaps*. Those of a ring are the shift and the rotation of its last residue from its place before the
first. A local move holds the rest of the chain in the same way. Those of a disulfide are its length and the
components of both CB-SG bonds along it. All is in double precision, with one torsion in each lane.
"""

import math
from typing import NamedTuple

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.restraints import in_double
from ...kernels.simd import LANES, aligned, load, store
from ...kernels.space import Matrix, Point, cross, dot, minus, plus, point_at, rotated, scaled
from .turning import AXIS_END, axis_of, turn_matrix

RING, HOLD, DISULFIDE = range(3)
MOST_LINKS = 5
TORSIONS, LINKS, SEGMENTS = range(3)
TORSION, OUTER = range(2)
KIND, NEAR, FAR, ATOMS = range(4)


class Loops(NamedTuple):
    """The windows of torsions that a concerted move can turn. The first axis of each array is over them.

    A *body* is 0 for the atoms that stay, and k + 1 for those whose innermost turning torsion is the window's k.
    """

    sizes: np.ndarray  # how many TORSIONS, LINKS and SEGMENTS
    torsions: np.ndarray  # (windows, 16, 2): the TORSION, and the OUTER body that carries its axis
    links: np.ndarray  # (windows, MOST_LINKS, 9): the KIND, the NEAR and the FAR body, and three ATOMS of each
    sides: np.ndarray  # (windows, MOST_LINKS, 16): 1 for a torsion that moves only the far body, -1 only the near
    guesses: np.ndarray  # (windows, 16): for a flip, each torsion's share of the step before the gaps are closed
    places: np.ndarray  # (windows, 3, 3): those of a `RingJoint`
    segments: np.ndarray  # (windows, segments + 1, 2): the first atom of each run of one body, and that body
    local: int  # so many windows come first, which are one stretch of the chain
    local_share: float
    widths: tuple[float, ...]  # the least and the greatest width of a step, in radians
    looseness: tuple[float, ...]  # the thermal spread of a disulfide's length, and of its other gaps


class Workspace(NamedTuple):
    axes: np.ndarray  # (16, 2, 3): the direction and the pivot of each, before the move
    points: np.ndarray  # (MOST_LINKS, 5, 3): what `note_start` notes of each link
    motions: np.ndarray  # (17, 4, 3): the rotation and the shift of each body
    screws: np.ndarray  # (6, 16): a torsion gives the point r the velocity w x r + v
    angles: np.ndarray
    gaps: np.ndarray
    jacobian: np.ndarray  # (gaps, 16)
    normals: np.ndarray  # its rows made orthonormal
    normals_by_torsion: np.ndarray  # their transpose
    equations: np.ndarray
    goal: np.ndarray  # for the gaps
    gaps_before: np.ndarray
    step_back: np.ndarray


def new_workspace() -> Workspace:
    def zeros(*shape: int) -> np.ndarray:
        return aligned(np.zeros(shape), np.float64)

    vectors = {name: zeros(LANES) for name in ("angles", "gaps", "goal", "gaps_before", "step_back")}
    matrices = {name: zeros(LANES, LANES) for name in ("jacobian", "normals", "normals_by_torsion", "equations")}
    motions = zeros(LANES + 1, 4, 3)
    motions[0, :3] = np.eye(3)
    return Workspace(zeros(LANES, 2, 3), zeros(MOST_LINKS, 5, 3), motions, zeros(6, LANES), **vectors, **matrices)


@kernel
def note_start(loops: Loops, window: int, table: np.ndarray, xyz: np.ndarray, work: Workspace) -> None:
    """The axes, and for a disulfide CB, SG, CB' and SG'. For another link, a point, its goal, and the rotation."""
    for k in range(loops.sizes[window, TORSIONS]):
        torsion = loops.torsions[window, k, TORSION]
        _put(work.axes, k, 0, axis_of(table, torsion, xyz))
        _put(work.axes, k, 1, in_double(point_at(xyz, table[torsion, AXIS_END])))
    for link in range(loops.sizes[window, LINKS]):
        near, far = _atoms(loops, window, link, ATOMS, xyz), _atoms(loops, window, link, ATOMS + 3, xyz)
        if loops.links[window, link, KIND] == DISULFIDE:
            _put(work.points, link, 0, near[0])
            _put(work.points, link, 1, near[1])
            _put(work.points, link, 2, far[0])
            _put(work.points, link, 3, far[1])
            continue
        goal = far
        if loops.links[window, link, KIND] == RING:
            x, y, z = _product(_matrix(loops.places, window, 0), _frame_of(near))
            goal = plus(near[0], x), plus(near[0], y), plus(near[0], z)
        offset = _product(_transposed(_frame_of(far)), _frame_of(goal))
        _put(work.points, link, 0, far[0])
        _put(work.points, link, 1, goal[0])
        _put_matrix(work.points, link, 2, offset)


@kernel
def evaluate(loops: Loops, window: int, work: Workspace) -> int:
    """The motions, gaps and their derivatives at `work.angles`. Returns the number of gaps."""
    for k in range(loops.sizes[window, TORSIONS]):
        outer = loops.torsions[window, k, OUTER]
        matrix, shift = motion_of(work, outer)
        axis, pivot = rotated(matrix, _get(work.axes, k, 0)), moved(work, outer, _get(work.axes, k, 1))
        own = turn_matrix(axis, work.angles[k])
        _put_matrix(work.motions, k + 1, 0, _product(own, matrix))
        _put(work.motions, k + 1, 3, plus(pivot, rotated(own, minus(shift, pivot))))
        work.screws[0, k], work.screws[1, k], work.screws[2, k] = axis
        work.screws[3, k], work.screws[4, k], work.screws[5, k] = cross(pivot, axis)
    row = 0
    for link in range(loops.sizes[window, LINKS]):
        if loops.links[window, link, KIND] == DISULFIDE:
            _disulfide_gaps(loops, window, link, work, row)
            row += 3
        else:
            _pose_gaps(loops, window, link, work, row)
            row += 6
    return row


@inline
def _disulfide_gaps(loops: Loops, window: int, link: int, work: Workspace, row: int) -> None:
    near, far = loops.links[window, link, NEAR], loops.links[window, link, FAR]
    sulfur, other = moved(work, near, _get(work.points, link, 1)), moved(work, far, _get(work.points, link, 3))
    arm = minus(moved(work, near, _get(work.points, link, 0)), sulfur)
    other_arm = minus(other, moved(work, far, _get(work.points, link, 2)))
    bond = minus(other, sulfur)
    length = math.sqrt(dot(bond, bond))
    along = scaled(bond, 1 / length)
    one, two = dot(along, arm), dot(along, other_arm)
    work.gaps[row], work.gaps[row + 1], work.gaps[row + 2] = length, one, two
    _derivative(loops, window, link, work, row, other, along)
    _derivative(loops, window, link, work, row + 1, other, scaled(minus(arm, scaled(along, one)), 1 / length))
    _derivative(loops, window, link, work, row + 2, sulfur, scaled(minus(other_arm, scaled(along, two)), 1 / length))


@inline
def _pose_gaps(loops: Loops, window: int, link: int, work: Workspace, row: int) -> None:
    """The rotation counts as 2 sin(angle / 2) along its axis. Its derivatives are exact once it vanishes."""
    far = loops.links[window, link, FAR]
    point = moved(work, far, _get(work.points, link, 0))
    work.gaps[row], work.gaps[row + 1], work.gaps[row + 2] = minus(point, _get(work.points, link, 1))
    _derivative(loops, window, link, work, row, point, (1.0, 0.0, 0.0))
    _derivative(loops, window, link, work, row + 1, point, (0.0, 1.0, 0.0))
    _derivative(loops, window, link, work, row + 2, point, (0.0, 0.0, 1.0))
    x, y, z = _product(motion_of(work, far)[0], _matrix(work.points, link, 2))
    turned = scaled((z[1] - y[2], x[2] - z[0], y[0] - x[1]), 1 / math.sqrt(1 + x[0] + y[1] + z[2]))
    work.gaps[row + 3], work.gaps[row + 4], work.gaps[row + 5] = turned
    for axis in range(3):
        store(work.jacobian, (row + 3 + axis, 0), load(work.screws, (axis, 0)) * load(loops.sides, (window, link, 0)))


@inline
def _derivative(loops: Loops, window: int, link: int, work: Workspace, row: int, point: Point, gradient: Point) -> None:
    """Of a gap that changes by `gradient` times the far body's motion at `point`."""
    screws = work.screws
    spin = load(screws, (0, 0)), load(screws, (1, 0)), load(screws, (2, 0))
    drift = load(screws, (3, 0)), load(screws, (4, 0)), load(screws, (5, 0))
    rates = dot(spin, cross(point, gradient)) + dot(drift, gradient)
    store(work.jacobian, (row, 0), rates * load(loops.sides, (window, link, 0)))


@inline
def motion_of(work: Workspace, body: int) -> tuple[Matrix, Point]:
    return _matrix(work.motions, body, 0), _get(work.motions, body, 3)


@inline
def moved(work: Workspace, body: int, point: Point) -> Point:
    matrix, shift = motion_of(work, body)
    return plus(rotated(matrix, point), shift)


@inline
def _atoms(loops: Loops, window: int, link: int, first: int, xyz: np.ndarray) -> Matrix:
    atoms = loops.links
    a, b, c = atoms[window, link, first], atoms[window, link, first + 1], atoms[window, link, first + 2]
    return in_double(point_at(xyz, a)), in_double(point_at(xyz, b)), in_double(point_at(xyz, c))


@inline
def _frame_of(points: Matrix) -> Matrix:
    """As `closure.frame_of`."""
    along = _unit(minus(points[1], points[0]))
    across = _unit(cross(along, minus(points[2], points[0])))
    return along, cross(across, along), across


@inline
def _unit(vector: Point) -> Point:
    return scaled(vector, 1 / math.sqrt(dot(vector, vector)))


@inline
def _transposed(matrix: Matrix) -> Matrix:
    x, y, z = matrix
    return (x[0], y[0], z[0]), (x[1], y[1], z[1]), (x[2], y[2], z[2])


@inline
def _product(left: Matrix, right: Matrix) -> Matrix:
    columns = _transposed(right)
    return rotated(columns, left[0]), rotated(columns, left[1]), rotated(columns, left[2])


@inline
def _get(array: np.ndarray, item: int, row: int) -> Point:
    index = np.uint64(item)
    return array[index, row, 0], array[index, row, 1], array[index, row, 2]


@inline
def _put(array: np.ndarray, item: int, row: int, point: Point) -> None:
    index = np.uint64(item)
    array[index, row, 0], array[index, row, 1], array[index, row, 2] = point


@inline
def _matrix(array: np.ndarray, item: int, row: int) -> Matrix:
    return _get(array, item, row), _get(array, item, row + 1), _get(array, item, row + 2)


@inline
def _put_matrix(array: np.ndarray, item: int, row: int, matrix: Matrix) -> None:
    _put(array, item, row, matrix[0])
    _put(array, item, row + 1, matrix[1])
    _put(array, item, row + 2, matrix[2])
