"""Time steps of either scheme of integrators/schemes.py."""

from typing import NamedTuple

import numpy as np

from ...kernels.compilation import entry_point, inline
from ...kernels.simd import inverse_sqrt, item, load, maximum
from ...kernels.space import dot, minus, plus, scaled
from ...openmm.integrators.schemes import Scheme
from .constraints import Solver, constrain
from .energy import compute_forces
from .lanes import push, set_site, site
from .noise import fill_normal
from .tables import Chain, Conformations


class Motion(NamedTuple):
    velocities: np.ndarray
    generators: np.ndarray
    root_kT: np.ndarray
    origins: np.ndarray  # (1, 3, lanes), in double precision: where the zero of the coordinates has got to
    noise: np.ndarray
    moves: np.ndarray
    solver: Solver


@inline
def _limit(forces: np.ndarray, largest: float) -> None:
    for index in range(len(forces)):
        force = site(forces, index)
        set_site(forces, index, scaled(force, largest * inverse_sqrt(maximum(dot(force, force), largest * largest))))


@inline
def _propose(scheme: Scheme, forces: np.ndarray, motion: Motion) -> None:
    root_kT = load(motion.root_kT, 0)
    for index in range(len(forces)):
        kicked = plus(
            scaled(site(motion.velocities, index), item(scheme.inertia, index)),
            scaled(site(forces, index), item(scheme.mobility, index)),
        )
        noise = scaled(site(motion.noise, index), root_kT)
        set_site(motion.moves, index, plus(kicked, scaled(noise, item(scheme.spread, index))))


@inline
def _move(scheme: Scheme, xyz: np.ndarray, motion: Motion) -> None:
    """The origin follows the middle site, so that single precision lasts however far the chain diffuses."""
    root_kT, middle = load(motion.root_kT, 0), site(xyz, len(xyz) // 2)
    push(motion.origins, 0, middle)
    for index in range(len(xyz)):
        move, noise = site(motion.moves, index), scaled(site(motion.noise, index), root_kT)
        set_site(xyz, index, plus(site(xyz, index), minus(move, middle)))
        velocity = plus(scaled(move, item(scheme.memory, index)), scaled(noise, item(scheme.refresh, index)))
        set_site(motion.velocities, index, velocity)


@entry_point
def advance(
    chain: Chain, lengths: np.ndarray, scheme: Scheme, state: Conformations, motion: Motion, steps: int, limit: float
) -> None:
    """Take steps, and leave the forces and energies of the last positions. A finite `limit` caps each site's force."""
    for step in range(steps + 1):
        compute_forces(chain, state)
        if step == steps:
            break
        if limit < np.inf:
            _limit(state.forces, limit)
        fill_normal(motion.generators, motion.noise)
        _propose(scheme, state.forces, motion)
        constrain(state.xyz, lengths, scheme.mobility, motion.solver, motion.moves)
        _move(scheme, state.xyz, motion)
