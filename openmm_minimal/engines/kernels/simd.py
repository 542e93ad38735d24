"""Vectors of 16 numbers as a Numba type, with arithmetic, comparisons and a few functions.

The loops of a Monte Carlo move are too short for a compiler to vectorise well by itself. These types state the
vectors outright, in portable LLVM instructions that become AVX-512, AVX2 or NEON as the processor allows. A scalar
beside a vector is repeated in every lane; two vectors of different precision meet at the higher one.
The functions here exist only inside kernels.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 16

Lanes = Any  # for annotations: a vector, which has no Python counterpart

_INDEX = ir.IntType(32)
_FLAGS = ("contract", "nsz")


def padded(count: int) -> int:
    """The least positive multiple of the vector length that holds `count` items."""
    return max(1, -(-count // LANES)) * LANES


def aligned(values: np.ndarray, dtype: Any = np.float32) -> np.ndarray:
    """A copy that starts on a cache line and shares none with other arrays, which other threads may write."""
    size = values.size * np.dtype(dtype).itemsize
    memory = np.zeros(size + 128, np.uint8)
    start = -memory.ctypes.data % 64
    copy = memory[start : start + size].view(dtype).reshape(values.shape)
    copy[...] = values
    return copy


def lane_table(values: np.ndarray, fill: float = 0, dtype: Any = np.float32) -> np.ndarray:
    """An aligned copy whose last axis is filled up to whole vectors."""
    extra = padded(values.shape[-1]) - values.shape[-1]
    return aligned(
        np.pad(values.astype(dtype), [(0, 0)] * (values.ndim - 1) + [(0, extra)], constant_values=fill), dtype
    )


class Vector(types.Type):
    def __init__(self, dtype: types.Type) -> None:
        self.dtype = dtype
        super().__init__(name=f"Vector({dtype})")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, ir.VectorType(manager.lookup(vector.dtype).get_value_type(), LANES))


MASK = Vector(types.boolean)


def _define(function: Any, typer: Callable[..., Any], lower: Callable[..., Any], *signatures: tuple[Any, ...]) -> Any:
    type_callable(function)(lambda context: typer)
    for signature in signatures:
        lower_builtin(function, *signature)(lower)
    return function


def builtin(typer: Callable[..., Any], *signature: Any) -> Callable[[Callable[..., Any]], Any]:
    """Turn a function that emits instructions into one that kernels can call."""
    return lambda lower: _define(lower, typer, lower, signature)


def _common(*operands: types.Type) -> Vector | None:
    vectors = [operand for operand in operands if isinstance(operand, Vector)]
    if not vectors or MASK in vectors:
        return None
    return max(vectors, key=lambda vector: vector.dtype.bitwidth)


def _as_vector(context: Any, builder: Any, value: Any, source: types.Type, target: Any) -> Any:
    llvm_type = context.get_value_type(target)
    if isinstance(source, Vector):
        if source == target:
            return value
        return (builder.fpext if source.dtype.bitwidth < target.dtype.bitwidth else builder.fptrunc)(value, llvm_type)
    first = builder.insert_element(llvm_type(None), context.cast(builder, value, source, target.dtype), _INDEX(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INDEX, LANES)(None))


def _define_binary(function: Any, emit: Callable[..., Any], gives_mask: bool = False) -> None:
    def typer(one: types.Type, other: types.Type) -> Vector | None:
        common = _common(one, other)
        return MASK if common and gives_mask else common

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        common = _common(*signature.args)
        operands = zip(values, signature.args, strict=True)
        return emit(builder, *(_as_vector(context, builder, *operand, common) for operand in operands))

    _define(function, typer, lower, (Vector, Vector), (Vector, types.Number), (types.Number, Vector))


def _intrinsic(builder: Any, name: str, result: ir.Type, *values: Any) -> Any:
    vector = next(value.type for value in values if isinstance(value.type, ir.VectorType))
    function_type = ir.FunctionType(result, [value.type for value in values])
    full_name = f"llvm.{name}.v{LANES}{vector.element.intrinsic_name}"
    function = cgutils.get_or_insert_function(builder.module, function_type, full_name)
    return builder.call(function, values, fastmath=("nnan", "nsz"))


def minimum(one: Lanes, other: Lanes) -> Lanes:
    """The smaller number in each lane."""


def maximum(one: Lanes, other: Lanes) -> Lanes:
    """The larger number in each lane."""


_define_binary(operator.add, lambda builder, a, b: builder.fadd(a, b, flags=_FLAGS))
_define_binary(operator.sub, lambda builder, a, b: builder.fsub(a, b, flags=_FLAGS))
_define_binary(operator.mul, lambda builder, a, b: builder.fmul(a, b, flags=_FLAGS))
# These flags allow a refined reciprocal estimate, which is as exact as the coordinates and faster than division.
_define_binary(operator.truediv, lambda builder, a, b: builder.fdiv(a, b, flags=(*_FLAGS, "arcp", "ninf")))
_define_binary(minimum, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))
_define_binary(maximum, lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b))
_define_binary(operator.lt, lambda builder, a, b: builder.fcmp_ordered("<", a, b), gives_mask=True)
_define_binary(operator.gt, lambda builder, a, b: builder.fcmp_ordered(">", a, b), gives_mask=True)
_define_binary(operator.le, lambda builder, a, b: builder.fcmp_ordered("<=", a, b), gives_mask=True)
_define_binary(operator.ge, lambda builder, a, b: builder.fcmp_ordered(">=", a, b), gives_mask=True)


def _both_masks(one: types.Type, other: types.Type) -> Vector | None:
    return MASK if one == other == MASK else None


_define(operator.and_, _both_masks, lambda _, builder, __, masks: builder.and_(*masks), (Vector, Vector))
_define(operator.or_, _both_masks, lambda _, builder, __, masks: builder.or_(*masks), (Vector, Vector))


def address_of(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """The address of array[index], for the first two arguments of a call."""
    array_type, index_type = signature.args[:2]
    array = context.make_array(array_type)(context, builder, values[0])
    if isinstance(index_type, types.BaseTuple):
        indices = list(zip(cgutils.unpack_tuple(builder, values[1]), index_type, strict=True))
    else:
        indices = [(values[1], index_type)]
    offsets = [context.cast(builder, value, kind, types.intp) for value, kind in indices]
    return cgutils.get_item_pointer(context, builder, array_type, array, offsets)


@builtin(lambda array, index: Vector(array.dtype), types.Array, types.Any)
def load(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """load(array, index): the 16 items from array[index] on."""
    pointer = context.get_value_type(signature.return_type).as_pointer()
    return builder.load(builder.bitcast(address_of(context, builder, signature, values), pointer), align=4)


@builtin(lambda array, index: array.dtype, types.Array, types.Any)
def item(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """item(array, index): array[index], without the test for a negative index."""
    return builder.load(address_of(context, builder, signature, values))


@builtin(lambda array, index, value: types.none, types.Array, types.Any, types.Any)
def store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """store(array, index, value): overwrite the 16 items from array[index] on."""
    vector = _as_vector(context, builder, values[2], signature.args[2], Vector(signature.args[0].dtype))
    address = builder.bitcast(address_of(context, builder, signature, values), vector.type.as_pointer())
    builder.store(vector, address, align=4)
    return context.get_dummy_value()


@builtin(lambda array, index, offsets: Vector(array.dtype), types.Array, types.Any, Vector)
def gather(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """gather(array, index, offsets): the items that lie `offsets` (a vector of integers) after array[index]."""
    base, result = address_of(context, builder, signature, values), context.get_value_type(signature.return_type)
    # LLVM takes a vector of offsets here, but llvmlite's builder only a single one.
    addresses = builder.gep(base, [ir.IntType(32)(0)])
    addresses.indices, addresses.type = [values[2]], ir.VectorType(base.type, LANES)
    arguments = [addresses, ir.IntType(32)(4), ir.VectorType(ir.IntType(1), LANES)([1] * LANES), result(None)]
    name = f"llvm.masked.gather.v{LANES}{result.element.intrinsic_name}.v{LANES}p0"
    function_type = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, function_type, name), arguments)


@builtin(lambda mask, one, other: _common(one, other) or Vector(types.float32), Vector, types.Any, types.Any)
def where(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """where(mask, one, other): `one` in the mask's lanes and `other` in the rest."""
    operands = zip(values[1:], signature.args[1:], strict=True)
    return builder.select(values[0], *(_as_vector(context, builder, *op, signature.return_type) for op in operands))


@builtin(lambda array: Vector(array.dtype), types.Array)
def zeros_like(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """zeros_like(array): a vector of zeros in the array's precision."""
    return context.get_value_type(signature.return_type)(None)


@builtin(lambda: Vector(types.float32))
def lane_numbers(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane_numbers(): 0, 1, ..., 15."""
    return context.get_value_type(signature.return_type)([float(lane) for lane in range(LANES)])


@builtin(lambda vector, index: vector.dtype, Vector, types.Integer)
def lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane(vector, index): one lane's number."""
    return builder.extract_element(*values)


@builtin(lambda vector: vector, Vector)
def sqrt(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """sqrt(vector): the square root in each lane."""
    return _intrinsic(builder, "sqrt", values[0].type, values[0])


@builtin(lambda vector: vector, Vector)
def inverse_sqrt(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """inverse_sqrt(vector): for positive numbers. The flags allow a refined estimate, good to the last few bits."""
    kind, flags = values[0].type, ("arcp", "afn", "contract", "ninf", "nsz", "reassoc")
    name = f"llvm.sqrt.v{LANES}{kind.element.intrinsic_name}"
    function = cgutils.get_or_insert_function(builder.module, ir.FunctionType(kind, [kind]), name)
    return builder.fdiv(kind([1.0] * LANES), builder.call(function, values, fastmath=flags), flags=flags)


@builtin(lambda vector: vector, Vector)
def absolute(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """absolute(vector): each lane without its sign."""
    return _intrinsic(builder, "fabs", values[0].type, values[0])


@builtin(lambda vector: vector, Vector)
def rint(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """rint(vector): the nearest whole number in each lane."""
    return _intrinsic(builder, "rint", values[0].type, values[0])


@builtin(lambda vector: vector.dtype, Vector)
def total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """total(vector): the sum of the lanes."""
    vector, width = values[0], LANES
    while width > 1:
        width //= 2
        halves = (ir.VectorType(_INDEX, width)(list(range(first, first + width))) for first in (0, width))
        vector = builder.fadd(*[builder.shuffle_vector(vector, vector, half) for half in halves])
    return builder.extract_element(vector, _INDEX(0))


@builtin(lambda vector: vector.dtype, Vector)
def largest(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """largest(vector): the largest number of any lane."""
    return _intrinsic(builder, "vector.reduce.fmax", values[0].type.element, values[0])


@builtin(lambda vector: vector.dtype, Vector)
def smallest(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """smallest(vector): the smallest number of any lane."""
    return _intrinsic(builder, "vector.reduce.fmin", values[0].type.element, values[0])


@builtin(lambda mask: types.int64, Vector)
def bits(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bits(mask): an integer with bit k set where lane k is true."""
    return builder.zext(builder.bitcast(values[0], ir.IntType(LANES)), ir.IntType(64))


@builtin(lambda number: types.UniTuple(types.int64, 2), types.Integer)
def pop_bit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """pop_bit(number): the position of the lowest set bit, and the number without it."""
    (number,) = values
    rest = builder.and_(number, builder.sub(number, number.type(1)))
    return context.make_tuple(builder, signature.return_type, [builder.cttz(number, cgutils.true_bit), rest])
