"""Attraction between a few of the atoms: each against 16 others at a time."""

from typing import NamedTuple

import numpy as np

from ....terms.lennard_jones import LennardJones
from ...kernels.compilation import kernel
from ...kernels.simd import LANES, gather, inverse_sqrt, item, lane_table, load, total, where, zeros_like
from ...kernels.space import gather_points, point_at
from .form import FormKernels
from .frame import Bodies, Frame
from .periodic import image_distance2
from .sites import span_table, touched


class LennardJonesTables(NamedTuple):
    spans: np.ndarray
    atoms: np.ndarray
    kinds: np.ndarray
    strengths: np.ndarray  # (kinds, padded sites)
    epsilon: float
    sigma2: float
    cutoff2: float
    smoothing: tuple[float, float]
    linear_shift: bool


def lennard_jones_tables(pairs: LennardJones, positions: np.ndarray) -> LennardJonesTables:
    n_atoms = len(positions)
    return LennardJonesTables(
        spans=span_table(pairs.atoms, pairs.atoms, n_atoms),
        atoms=lane_table(pairs.atoms, dtype=np.int32),
        kinds=pairs.kinds.astype(np.int32),
        strengths=lane_table(pairs.strengths[:, pairs.kinds]),
        epsilon=pairs.epsilon,
        sigma2=pairs.sigma**2,
        cutoff2=pairs.cutoff**2,
        smoothing=pairs.smoothing(),
        linear_shift=pairs.shift_power == 1,
    )


@kernel
def lennard_jones_energy(tables: LennardJonesTables, frame: Frame, bodies: Bodies, start: int, stop: int) -> float:
    """The energy between the sites from start to stop and all sites of lower bodies."""
    sites, xyz = touched(tables.spans, start, stop), frame.xyz
    energy, (offset, slope) = zeros_like(xyz), tables.smoothing
    for first in range(0, len(tables.atoms), LANES):
        indices = load(tables.atoms, first)
        partners, partner_bodies = gather_points(xyz, indices), gather(bodies.of_atom, 0, indices)
        for site in sites:
            atom, strength = item(tables.atoms, site), load(tables.strengths, (item(tables.kinds, site), first))
            r2 = image_distance2(partners, point_at(xyz, atom), frame.side)
            q2 = tables.sigma2 / r2
            q6 = q2 * q2 * q2
            counted = (r2 < tables.cutoff2) & (partner_bodies < item(bodies.of_atom, atom)) & (strength > 0)
            shift = offset + slope * (r2 * inverse_sqrt(r2) if tables.linear_shift else r2)
            energy = where(counted, energy + strength * ((q6 - 2) * q6 + shift), energy)
    return tables.epsilon * total(energy)


_NONE = LennardJones(np.zeros(0, int), np.zeros(0, int), np.zeros((1, 1)), 0.0, 0.1, 0.1, 1)
KERNELS = FormKernels(LennardJonesTables, lennard_jones_tables, lennard_jones_energy, stand_ins=(_NONE,))
