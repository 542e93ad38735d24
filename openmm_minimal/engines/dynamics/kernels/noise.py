"""Normal random numbers, from one xoshiro128++ generator (Blackman and Vigna) in each lane."""

import math

import numpy as np

from ...kernels.compilation import inline, kernel
from ...kernels.simd import Lanes, inverse_sqrt, maximum, store
from .functions import half_turn, log2
from .lanes import as_number, row, shifted_left, shifted_right, wrapping_sum, xor

State = tuple[Lanes, Lanes, Lanes, Lanes]

_LOG_2 = math.log(2)


@inline
def _rotated(words: Lanes, count: int) -> Lanes:
    return xor(shifted_left(words, count), shifted_right(words, 32 - count))


@inline
def _uniform(state: State) -> tuple[Lanes, State]:
    """A number above 0 and up to 1, and the next state."""
    a, b, c, d = state
    result = wrapping_sum(_rotated(wrapping_sum(a, d), 7), a)
    c, d = xor(c, a), xor(d, b)
    following = xor(a, d), xor(b, c), xor(c, shifted_left(b, 9)), _rotated(d, 11)
    return as_number(shifted_right(result, 1)) * 2.0**-31 + 2.0**-32, following


@kernel
def fill_normal(generators: np.ndarray, noise: np.ndarray) -> None:
    """By the method of Box and Muller, for an even number of sites."""
    state = row(generators, 0), row(generators, 1), row(generators, 2), row(generators, 3)
    for index in range(0, len(noise), 2):
        for axis in range(3):
            size, state = _uniform(state)
            turn, state = _uniform(state)
            radius2 = maximum(log2(size) * (-2 * _LOG_2), 1e-12)
            radius = radius2 * inverse_sqrt(radius2)
            cosine, sine = half_turn(turn)
            store(noise, (index, axis, 0), radius * (cosine * cosine - sine * sine))
            store(noise, (index + 1, axis, 0), radius * 2 * cosine * sine)
    for index in range(4):
        store(generators, (index, 0), state[index])
