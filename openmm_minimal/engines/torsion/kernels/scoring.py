"""The energy of any coordinates, in double precision, whether or not they have a model's rigid geometry."""

import numpy as np

from ....terms.interactions import Interaction
from ...kernels.compilation import entry_point
from .energy import FORMS, Potential, full_energy, potential_tables
from .frame import Frame, fill, new_frame
from .tiles import Tiles, new_tiles


def score(interactions: dict[str, Interaction], positions: np.ndarray, side: float | None) -> dict[str, float]:
    """`side` is that of the periodic box, if there is one."""
    n_atoms, energies = len(positions), np.zeros(len(FORMS))
    potential, frame = potential_tables(interactions.values(), positions), new_frame(n_atoms, np.float64, side)
    _score(potential, np.ascontiguousarray(positions, float), frame, new_tiles(n_atoms), energies)
    return {name: float(energies[FORMS.index(type(interaction))]) for name, interaction in interactions.items()}


@entry_point
def _score(potential: Potential, positions: np.ndarray, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    fill(frame, positions, len(positions))
    full_energy(potential, frame, tiles, energies)
