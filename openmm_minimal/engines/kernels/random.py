"""The xoshiro256++ generator of Blackman and Vigna. Its whole state is four integers, which a checkpoint can hold."""

import math

import numpy as np

from .compilation import inline


@inline
def _rotate_left(value: np.uint64, count: int) -> np.uint64:
    return (value << np.uint64(count)) | (value >> np.uint64(64 - count))


@inline
def uniform(state: np.ndarray) -> float:
    """A number in [0, 1)."""
    a, b, c, d = state[0], state[1], state[2], state[3]
    result = _rotate_left(a + d, 23) + a
    c ^= a
    d ^= b
    state[0], state[1], state[2], state[3] = a ^ d, b ^ c, c ^ (b << np.uint64(17)), _rotate_left(d, 45)
    return float(np.int64(result >> np.uint64(11))) * 2.0**-53


@inline
def below(state: np.ndarray, count: int) -> int:
    """An integer from 0 to count - 1."""
    return int(uniform(state) * count)


@inline
def normal_pair(state: np.ndarray) -> tuple[float, float]:
    """Two independent standard normal numbers, by the polar method."""
    while True:
        x, y = 2 * uniform(state) - 1, 2 * uniform(state) - 1
        r2 = x * x + y * y
        if 0 < r2 < 1:
            scale = math.sqrt(-2 * math.log(r2) / r2)
            return x * scale, y * scale
