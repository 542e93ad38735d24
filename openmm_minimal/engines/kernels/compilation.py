"""How kernels are compiled and where the result is kept."""

import hashlib
import logging
import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from ...molecule import placement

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
    folder = Path(function.__code__.co_filename).parent
    users_choice = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(Path(users_choice or _user_cache()) / "openmm_minimal" / _source_digest(folder))
    try:
        dispatcher.enable_caching()
    except RuntimeError:
        logger.warning("No cache folder is writable, so every run compiles anew. Set NUMBA_CACHE_DIR to avoid that.")
    finally:
        numba.config.CACHE_DIR = users_choice
    return cast(F, dispatcher)


def _user_cache() -> str:
    if sys.platform == "win32" and "LOCALAPPDATA" in os.environ:
        return os.environ["LOCALAPPDATA"]
    return os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111 (this never raises)


@cache
def _source_digest(folder: Path) -> str:
    """Numba notices a change only in the cached function's file, so the cache is named for all that it may call."""
    sources = [*sorted({*Path(__file__).parent.glob("*.py"), *folder.glob("*.py")}), Path(placement.__file__)]
    return hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:16]


class _Announcer(event.Listener):
    """Explains the wait, once, when a kernel turns out not to be in the cache."""

    announced = False

    def on_start(self, compilation: event.Event) -> None:
        if not self.announced and compilation.data["dispatcher"].py_func.__module__.startswith(__name__.split(".")[0]):
            self.announced = True
            logger.info("Compiling the engine for this processor. That takes about half a minute, this once.")

    def on_end(self, compilation: event.Event) -> None:
        pass


event.register("numba:compile", _Announcer())
