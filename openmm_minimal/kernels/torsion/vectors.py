"""Further vector operations."""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils

from ..compilation import inline
from ..simd import LANES, Lanes, Vector, _address, _builtin
from ..space import Point


@_builtin(lambda array, index, offsets: Vector(array.dtype), types.Array, types.Any, Vector)
def gather(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """gather(array, index, offsets): as `simd.gather`, but one instruction where the processor has it."""
    base, result = _address(context, builder, signature, values), context.get_value_type(signature.return_type)
    pointers = builder.gep(base, [ir.IntType(32)(0)])  # llvmlite cannot be given a vector of offsets directly
    pointers.indices, pointers.type = [values[2]], ir.VectorType(base.type, LANES)
    arguments = [pointers, ir.IntType(32)(4), ir.VectorType(ir.IntType(1), LANES)([1] * LANES), result(None)]
    function_type = ir.FunctionType(result, [argument.type for argument in arguments])
    name = f"llvm.masked.gather.v{LANES}{result.element.intrinsic_name}.v{LANES}p0"
    return builder.call(cgutils.get_or_insert_function(builder.module, function_type, name), arguments)


@_builtin(lambda number: types.int64, types.Integer)
def bit_length(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bit_length(number): the position of the highest set bit, plus one."""
    return builder.sub(values[0].type(64), builder.ctlz(values[0], cgutils.false_bit))


@_builtin(lambda array, index: types.none, types.Array, types.Any)
def prefetch(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """prefetch(array, index): start to bring array[index] into the second-level cache."""
    arguments = [_address(context, builder, signature, values), *map(ir.IntType(32), (0, 2, 1))]
    function_type = ir.FunctionType(ir.VoidType(), [argument.type for argument in arguments])
    builder.call(cgutils.get_or_insert_function(builder.module, function_type, "llvm.prefetch.p0"), arguments)
    return context.get_dummy_value()


@inline
def gather_points(xyz: np.ndarray, indices: Lanes) -> Point:
    return gather(xyz, (0, 0), indices), gather(xyz, (1, 0), indices), gather(xyz, (2, 0), indices)
