"""The melting curve if F(E) at the midpoint is a square well and the observable is linear in E."""

import numpy as np

from .two_state import log_equilibrium_constant


def square_well(
    temperatures: np.ndarray, energy_change: float, unfolded: float, folded: float, midpoint: float
) -> np.ndarray:
    """`energy_change` is the well's width; `unfolded` and `folded` are the observable's values at its two edges."""
    x = log_equilibrium_constant(temperatures, energy_change, midpoint)
    # With x = ln λ this is λ/(λ - 1) - 1/ln λ, whose two poles cancel at the midpoint.
    near = np.abs(x) < 1e-3
    safe = np.where(near, 1.0, x)
    position = 0.5 + np.where(near, x / 12, 0.5 / np.tanh(safe / 2) - 1 / safe)
    return unfolded + (folded - unfolded) * position
