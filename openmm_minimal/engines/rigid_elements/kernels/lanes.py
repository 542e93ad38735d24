"""Vector operations that only these kernels need."""

from typing import Any

from llvmlite import ir

from ...kernels.simd import LANES, Vector, builtin


@builtin(lambda vector, lanes: vector, Vector, Vector)
def permute(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """permute(vector, lanes): in each lane, the number that `vector` has in the lane which `lanes` names."""
    vector, lanes = values
    result = vector.type(None)
    for lane in map(ir.IntType(32), range(LANES)):
        chosen = builder.extract_element(vector, builder.extract_element(lanes, lane))
        result = builder.insert_element(result, chosen, lane)
    return result
