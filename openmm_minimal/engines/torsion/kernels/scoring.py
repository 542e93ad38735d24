"""The energy of any coordinates, in double precision, whether or not they have a model's rigid geometry."""

import numpy as np

from ....terms.interactions import Interaction
from ...kernels.compilation import entry_point
from .energy import full_energy
from .frame import Frame, fill, new_frame
from .potential import Potential, potential_tables, slot_count
from .tiles import Tiles, new_tiles


def score(interactions: dict[str, Interaction], positions: np.ndarray, side: float | None) -> dict[str, float]:
    """`side` is that of the periodic box, if there is one."""
    potential, slots = potential_tables(list(interactions.values()), positions)
    n_atoms, energies = len(positions), np.zeros(slot_count(potential))
    frame = new_frame(n_atoms, np.float64, side)
    _score(potential, np.ascontiguousarray(positions, float), frame, new_tiles(n_atoms), energies)
    return dict(zip(interactions, energies[slots].tolist(), strict=True))


@entry_point
def _score(potential: Potential, positions: np.ndarray, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    fill(frame, positions, len(positions))
    full_energy(potential, frame, tiles, energies)
