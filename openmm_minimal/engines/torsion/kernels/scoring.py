"""The energy of any coordinates, in double precision, whether or not they have a model's rigid geometry."""

from collections.abc import Callable

import numpy as np

from ....terms.interactions import Interaction
from ...kernels.compilation import entry_point
from .energy import full_energy
from .frame import Frame, fill, new_frame
from .potential import Potential, potential_tables, slot_count
from .tiles import Tiles, new_tiles


def scorer(
    interactions: dict[str, Interaction], positions: np.ndarray, side: float | None
) -> Callable[[np.ndarray], np.ndarray]:
    """From conformations like `positions`, shape (frames, atoms, 3), to their terms. `side` is that of any box."""
    # The tables bound the size of each group of atoms, which springs let grow.
    potential, slots = potential_tables(list(interactions.values()), 1.5 * positions)
    frame, tiles = new_frame(len(positions), np.float64, side), new_tiles(len(positions))

    def score(frames: np.ndarray) -> np.ndarray:
        energies = np.zeros((len(frames), slot_count(potential)))
        for xyz, row in zip(np.ascontiguousarray(frames, float), energies, strict=True):
            _score(potential, xyz, frame, tiles, row)
        return energies[:, slots]

    return score


@entry_point
def _score(potential: Potential, positions: np.ndarray, frame: Frame, tiles: Tiles, energies: np.ndarray) -> None:
    fill(frame, positions, len(positions))
    full_energy(potential, frame, tiles, energies)
