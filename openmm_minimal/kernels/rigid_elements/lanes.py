"""Vector operations that only these kernels need."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from ..simd import LANES, Vector, _address, _builtin


@_builtin(lambda vector, lanes: vector, Vector, Vector)
def permute(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """permute(vector, lanes): in each lane, the number that `vector` has in the lane which `lanes` names."""
    vector, lanes = values
    result = vector.type(None)
    for lane in map(ir.IntType(32), range(LANES)):
        chosen = builder.extract_element(vector, builder.extract_element(lanes, lane))
        result = builder.insert_element(result, chosen, lane)
    return result


@_builtin(lambda array, index, offsets: Vector(array.dtype), types.Array, types.Any, Vector)
def fetch(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """fetch(array, index, offsets): as simd.gather, but in one instruction where the processor has it."""
    base, result = _address(context, builder, signature, values), context.get_value_type(signature.return_type)
    # LLVM takes a vector of offsets here, but llvmlite's builder only a single one.
    addresses = builder.gep(base, [ir.IntType(32)(0)])
    addresses.indices, addresses.type = [values[2]], ir.VectorType(base.type, LANES)
    arguments = [addresses, ir.IntType(32)(4), ir.VectorType(ir.IntType(1), LANES)([1] * LANES), result(None)]
    name = f"llvm.masked.gather.v{LANES}{result.element.intrinsic_name}.v{LANES}p0"
    function_type = ir.FunctionType(result, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, function_type, name), arguments)
