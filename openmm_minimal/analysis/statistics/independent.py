"""Plain means over replicas that never exchange, with errors from a jackknife over those replicas."""

import numpy as np

from .estimate import Estimate, student_spread

FEWEST_REPLICAS = 4
_MOST_GROUPS = 32


def replica_means(values: np.ndarray, cell: np.ndarray, replica: np.ndarray) -> Estimate:
    """The mean of (samples, ...) values in each cell, such as a time or a temperature, as (cells, ...).

    Cells and replicas count from 0, and every cell has samples of every replica. Many replicas are left out in groups.
    For n groups the error is the standard error of their means, times the standard deviation of Student's t.
    """
    groups = min(replica.max() + 1, _MOST_GROUPS)
    shape = (groups, cell.max() + 1)
    place = np.ravel_multi_index((replica % groups, cell), shape)
    columns = [np.ones(len(values)), *values.reshape(len(values), -1).T]
    sums = np.stack([np.bincount(place, column, np.prod(shape)).reshape(shape) for column in columns], axis=-1)
    whole, has_errors = sums.sum(axis=0), groups >= FEWEST_REPLICAS
    rows = np.concatenate([[whole], whole - sums]) if has_errors else whole[None]
    means = (rows[..., 1:] / rows[..., :1]).reshape(*rows.shape[:2], *values.shape[1:])
    return Estimate(means, student_spread(groups) if has_errors else 1.0)
