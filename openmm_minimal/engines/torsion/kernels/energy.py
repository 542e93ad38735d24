"""The whole energy of a torsion model, term by term."""

from typing import Any

import numpy as np
from numba import int64

from ...kernels.compilation import inline
from .each_term import for_each_term
from .form import FormKernels
from .frame import Bodies, Frame
from .potential import REPULSION, Potential
from .repulsion import repulsion_energy
from .sites import touches
from .tiles import Tiles


def _whole_energy(kernels: FormKernels) -> Any:
    energy = kernels.energy

    @inline
    def step(tables: Any, slot: int, frame: Frame, atoms: Bodies, energies: np.ndarray) -> None:
        start, stop = int64(0), frame.xyz.shape[1]
        energies[slot] = energy(tables, frame, atoms, start, stop) if touches(tables.spans, start, stop) else 0.0

    return step


_whole_energies = for_each_term(_whole_energy)


@inline
def full_energy(potential: Potential, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    atoms, start, stop = potential.single_atoms, int64(0), frame.xyz.shape[1]
    energies[REPULSION] = repulsion_energy(
        potential.repulsion, frame, atoms, start, stop, np.inf, tiles.current, tiles.queue
    )
    _whole_energies(potential.others, (frame, atoms, energies))
