"""Further vector operations."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from ...kernels.simd import address_of, builtin


@builtin(lambda number: types.int64, types.Integer)
def bit_length(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bit_length(number): the position of the highest set bit, plus one."""
    return builder.sub(values[0].type(64), builder.ctlz(values[0], cgutils.false_bit))


@builtin(lambda array, index: types.none, types.Array, types.Any)
def prefetch(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """prefetch(array, index): start to bring array[index] into the second-level cache."""
    arguments = [address_of(context, builder, signature, values), *map(ir.IntType(32), (0, 2, 1))]
    function_type = ir.FunctionType(ir.VoidType(), [argument.type for argument in arguments])
    builder.call(cgutils.get_or_insert_function(builder.module, function_type, "llvm.prefetch.p0"), arguments)
    return context.get_dummy_value()
