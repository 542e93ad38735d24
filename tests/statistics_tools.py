"""Means with standard errors, for tests that judge a sampler."""

import numpy as np

# With a few dozen comparisons in a test, a correct sampler exceeds this about once in a thousand seeds.
LIMIT = 4.5


def block_mean(series, blocks=40):
    """The mean along the first axis and its standard error, from the scatter of consecutive blocks."""
    means = np.array([block.mean(axis=0) for block in np.array_split(np.asarray(series), blocks)])
    return means.mean(axis=0), means.std(axis=0, ddof=1) / np.sqrt(blocks)


def largest_deviation(one, other):
    """Of two (values, standard errors) pairs, in standard errors."""
    return np.max(np.abs(one[0] - other[0]) / np.hypot(one[1], other[1]))
