"""How kernels are compiled."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from .cache import KernelCache

logger = logging.getLogger(__name__)

F = TypeVar("F", bound=Callable[..., Any])

# Kernels never allocate, so they can do without Numba's runtime and its reference counting of array arguments.
# Infinities and NaNs keep their meaning: a move that produces one has to be rejected.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz", "arcp"}}
_INTERNAL = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def inline(function: F) -> F:
    """A piece that is compiled into its callers. It cannot be called from Python."""
    return cast(F, numba.njit(forceinline=True, **_OPTIONS, **_INTERNAL)(function))


def kernel(function: F) -> F:
    """A piece that stays a function of its own, because it is large. It cannot be called from Python."""
    return cast(F, numba.njit(**_OPTIONS, **_INTERNAL)(function))


def entry_point(function: F) -> F:
    """A function for Python to call. It releases the GIL, and is compiled once and then loaded from disk."""
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
    dispatcher._cache = KernelCache(function)
    return cast(F, dispatcher)


class _Announcer(event.Listener):
    """Explains the wait, once, when a kernel turns out not to be in the cache."""

    announced = False

    def on_start(self, compilation: event.Event) -> None:
        if not self.announced and compilation.data["dispatcher"].py_func.__module__.startswith(__name__.split(".")[0]):
            self.announced = True
            logger.info("Compiling the engine for this processor. That takes about a minute, this once.")

    def on_end(self, compilation: event.Event) -> None:
        pass


event.register("numba:compile", _Announcer())
