"""The position of a maximum between the points of a grid."""

import numpy as np


def peak_position(grid: np.ndarray, heights: np.ndarray) -> float:
    """The vertex of the parabola through the highest point of an even grid and its neighbours, or the grid's end."""
    if not np.isfinite(heights).all():
        return np.nan
    top = int(heights.argmax())
    if top in (0, len(grid) - 1):
        return float(grid[top])
    left, middle, right = heights[top - 1 : top + 2]
    return float(grid[top] + (grid[1] - grid[0]) * (left - right) / (2 * (left - 2 * middle + right)))
