"""What dynamics needs beyond `simd`: whole numbers in lanes, and arrays of shape (sites, 3, lanes)."""

from typing import Any

import numpy as np
from numba import types

from ...kernels.compilation import inline
from ...kernels.simd import Lanes, Vector, builtin, load, store
from ...kernels.space import Point, minus, plus

_WORDS, _FLOATS = Vector(types.uint32), Vector(types.float32)


@builtin(lambda one, other: _WORDS, Vector, Vector)
def wrapping_sum(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """wrapping_sum(one, other): of 32-bit words."""
    return builder.add(*values)


@builtin(lambda one, other: _WORDS, Vector, Vector)
def xor(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """xor(one, other): of 32-bit words."""
    return builder.xor(*values)


def _repeated(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    count = context.cast(builder, values[1], signature.args[1], types.uint32)
    first = builder.insert_element(values[0], count, count.type(0))
    return builder.shuffle_vector(first, first, first.type(None))


@builtin(lambda words, count: _WORDS, Vector, types.Integer)
def shifted_left(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """shifted_left(words, count)"""
    return builder.shl(values[0], _repeated(context, builder, signature, values))


@builtin(lambda words, count: _WORDS, Vector, types.Integer)
def shifted_right(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """shifted_right(words, count)"""
    return builder.lshr(values[0], _repeated(context, builder, signature, values))


@builtin(lambda words: _FLOATS, Vector)
def as_number(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """as_number(words): the value of words below 2^31, in single precision."""
    return builder.sitofp(values[0], context.get_value_type(_FLOATS))


@builtin(lambda numbers: _WORDS, Vector)
def bit_pattern(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bit_pattern(numbers): the bits of single-precision numbers."""
    return builder.bitcast(values[0], context.get_value_type(_WORDS))


@inline
def row(values: np.ndarray, index: int) -> Lanes:
    return load(values, (index, 0))


@inline
def add_to_row(values: np.ndarray, index: int, amount: Lanes) -> None:
    store(values, (index, 0), row(values, index) + amount)


@inline
def site(xyz: np.ndarray, index: int) -> Point:
    return load(xyz, (index, 0, 0)), load(xyz, (index, 1, 0)), load(xyz, (index, 2, 0))


@inline
def set_site(xyz: np.ndarray, index: int, point: Point) -> None:
    store(xyz, (index, 0, 0), point[0])
    store(xyz, (index, 1, 0), point[1])
    store(xyz, (index, 2, 0), point[2])


@inline
def push(xyz: np.ndarray, index: int, change: Point) -> None:
    set_site(xyz, index, plus(site(xyz, index), change))


@inline
def pull(xyz: np.ndarray, index: int, change: Point) -> None:
    set_site(xyz, index, minus(site(xyz, index), change))


@inline
def between(xyz: np.ndarray, start: int, end: int) -> Point:
    return minus(site(xyz, end), site(xyz, start))
