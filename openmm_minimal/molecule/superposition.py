"""The rigid motion that brings one set of points nearest to another."""

import numpy as np


def superposed(positions: np.ndarray, targets: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
    """The positions, laid on their targets by weighted least squares (Kabsch)."""
    share = np.full(len(positions), 1 / len(positions)) if weights is None else weights / weights.sum()
    centred, centre = positions - share @ positions, share @ targets
    left, _, right = np.linalg.svd((share[:, None] * centred).T @ (targets - centre))
    left[:, 2] *= np.sign(np.linalg.det(left @ right))
    return centred @ left @ right + centre
