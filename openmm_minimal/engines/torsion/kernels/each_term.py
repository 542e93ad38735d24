"""A loop over the terms of a potential, whose tables differ in type. It is unrolled when the engine is compiled."""

from collections.abc import Callable
from typing import Any

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from .form import FormKernels
from .potential import KERNELS


def for_each_term(make_step: Callable[[FormKernels], Any]) -> Any:
    """Gives kernels `loop(potential.others, arguments)`, which calls `step(tables, slot, *arguments)` for each term.

    `make_step` gives the compiled step of one form.
    """
    steps = {kernels.tables_class: make_step(kernels) for kernels in KERNELS.values()}

    @intrinsic
    def loop(typing: Any, others: Any, arguments: Any) -> Any:
        own = [types.Dispatcher(steps[tables.instance_class]) for tables in others]
        calls = [
            (step, step.get_call_type(typing, (tables, types.int64, *arguments), {}))
            for step, tables in zip(own, others, strict=True)
        ]

        def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
            shared = cgutils.unpack_tuple(builder, values[1])
            for index, (step, signature) in enumerate(calls):
                tables, slot = builder.extract_value(values[0], index), context.get_constant(types.int64, index + 1)
                context.get_function(step, signature)(builder, [tables, slot, *shared])
            return context.get_dummy_value()

        return types.none(others, arguments), emit

    return loop
