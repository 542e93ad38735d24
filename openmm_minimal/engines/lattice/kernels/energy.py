"""Eq. 12, in the shares of single residues."""

from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic

from ...kernels.compilation import inline
from ...kernels.simd import LANES, bits, item, load, pop_bit
from ...kernels.space import Point, cross, distance2, dot, load_points, minus, plus, point_at
from .shape import bond
from .tables import WINDOW, Chain, Shape


@inline
def local_terms(chain: Chain, shape: Shape, i: int) -> tuple[float, float, float]:
    """The stiffness (Eq. 3), structure bias (Eq. 4) and short-range energy of the residues from i to i + 4."""
    beads, limits = shape.beads, chain.structure_bias
    v0, v1, v2, v3 = bond(beads, i), bond(beads, i + 1), bond(beads, i + 2), bond(beads, i + 3)
    start, v02, v13 = point_at(beads, i), dot(v0, v2), dot(v1, v3)
    r2 = distance2(start, point_at(beads, i + WINDOW))
    compact, expanded = r2 < limits.helix_below, (limits.strand_above < r2) & (r2 < limits.strand_below)
    helix = (compact & (dot(v0, v3) > 0)) * ((v02 < -limits.product) + (v13 < -limits.product))
    strand = expanded * ((v02 > limits.product) + (v13 > limits.product))
    structure_bias = limits.strength * ((helix + strand) * (i + WINDOW <= chain.residues))
    alignment = max(0.0, dot(point_at(shape.w, i), point_at(shape.w, i + WINDOW)))
    stiffness = (compact * item(chain.stiffness, (i, 0)) + expanded * item(chain.stiffness, (i, 1))) * alignment

    short_range, left_handed = 0.0, np.int64(dot(cross(v0, v1), v2) < 0)
    for k in range(WINDOW):
        d2 = min(np.int64(distance2(start, point_at(beads, i + k + 1))), chain.short_bins.shape[2] - 1)
        short_range += item(chain.short_range, (i, k, item(chain.short_bins, (k, left_handed, d2))))
    return stiffness, structure_bias, short_range


@inline
def packing_terms(chain: Chain, shape: Shape, i: int) -> tuple[float, float, float, float, float]:
    """Half of residue i's pair (Eq. 8) and map (Eq. 5) energies, and its Eqs. 7, 10 and 11."""
    beads, here, h = shape.beads, point_at(shape.beads, i), point_at(shape.h, i)
    side = minus(bond(beads, i - 1), bond(beads, i))
    pair, strips, contacts, parallel, covered, ahead, behind = 0.0, 0, 0, 0, 0, 0, 0
    for block in range(1, chain.residues + 1, LANES):
        others, cluster = load_points(beads, block), load(chain.hydrogen_reach2, (i, block))
        ahead |= bits(distance2(others, plus(here, h)) < cluster)
        behind |= bits(distance2(others, minus(here, h)) < cluster)
        touching = bits(distance2(others, here) < load(chain.reach2, (i, block)))
        covering = bits(distance2(load_points(shape.alphas, block), here) < item(chain.alpha_reach2, i))
        covering &= (1 << min(LANES, chain.residues + 1 - block)) - 1
        while touching:
            lane, touching = pop_bit(touching)
            j = block + lane
            offset = minus(point_at(beads, j), here)
            is_parallel = int(dot(side, minus(bond(beads, j - 1), bond(beads, j))) > 0)
            attraction = item(chain.pair, (i, j, is_parallel))
            pair += chain.repulsion if dot(offset, offset) < item(chain.core2, (i, j)) else attraction
            strips += _in_strip(chain, beads, i, j)
            contacts, parallel = contacts + 1, parallel + is_parallel
            covered |= _cover(chain, item(chain.narrow, (i, j)), offset)
        while covering:
            lane, covering = pop_bit(covering)
            covered |= _cover(chain, 1, minus(point_at(shape.alphas, block + lane), here))
    hydrogen_bond = chain.hydrogen_bond * ((ahead != 0) + (behind != 0) + ((ahead != 0) & (behind != 0)))
    most = chain.multibody.shape[1] - 1
    multibody = item(chain.multibody, (i, min(contacts - parallel, most), min(parallel, most)))
    surface = item(chain.surface, (i, _count_bits(covered)))
    return pair / 2, chain.packing_map * strips / 2, hydrogen_bond, surface, multibody


@inline
def aware_of(chain: Chain, shape: Shape, j: int, block: int) -> int:
    """As bits, the residues of a block in whose packing terms residue j takes part."""
    others, there, h = load_points(shape.beads, block), point_at(shape.beads, j), load_points(shape.h, block)
    cluster = load(chain.hydrogen_reach2, (j, block))
    touching = distance2(others, there) < load(chain.reach2, (j, block))
    bonded = (distance2(plus(others, h), there) < cluster) | (distance2(minus(others, h), there) < cluster)
    return bits(touching | bonded | (distance2(others, point_at(shape.alphas, j)) < load(chain.alpha_reach2, block)))


@inline
def _in_strip(chain: Chain, beads: np.ndarray, i: int, j: int) -> bool:
    """Whether the contacts on either side continue that of i and j, in the direction in which the two stretches run."""
    along_i = minus(point_at(beads, i + 1), point_at(beads, i - 1))
    step = 1 if dot(along_i, minus(point_at(beads, j + 1), point_at(beads, j - 1))) > 0 else -1
    return _touch(chain, beads, i + 1, j + step) & _touch(chain, beads, i - 1, j - step)


@inline
def _touch(chain: Chain, beads: np.ndarray, i: int, j: int) -> bool:
    return distance2(point_at(beads, i), point_at(beads, j)) < item(chain.reach2, (i, j))


@inline
def _cover(chain: Chain, narrow: int, offset: Point) -> int:
    middle = chain.cover.shape[1] >> 1
    x, y, z = np.int64(offset[0]), np.int64(offset[1]), np.int64(offset[2])
    return item(chain.cover, (narrow, middle + x, middle + y, middle + z))


@intrinsic
def _count_bits(_: Any, number: types.Type) -> Any:
    return number(number), lambda context, builder, signature, values: builder.ctpop(values[0])
