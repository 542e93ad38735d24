"""Keeps what compiled libraries print out of a command's results."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout

_STDOUT, _STDERR = 1, 2


@contextmanager
def stdout_to_stderr() -> Iterator[None]:
    """Send standard output to standard error, for the whole process. C and C++ write past `sys.stdout`."""
    _flush()
    saved = os.dup(_STDOUT)
    try:
        os.dup2(_STDERR, _STDOUT)
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _flush()
        os.dup2(saved, _STDOUT)
        os.close(saved)


def _flush() -> None:
    sys.stdout.flush()
    # Into a pipe, C keeps its output until the process ends.
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
