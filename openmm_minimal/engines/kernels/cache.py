"""Compiled kernels on disk.

Numba's own cache numbers its files through an index that it does not lock, so two processes can swap their entries,
and it trusts whatever it reads. Here a file is named by a hash of all that decides its code, and starts with a checksum
of that hash and its content. There is no index to race for, and a damaged or misplaced file counts as absent.
"""

import hashlib
import logging
import os
import pickle
import re
import sys
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
import openmm
from numba.core import caching, compiler, serialize, sigutils, types

from .sources import source_digest

logger = logging.getLogger(__name__)

# The settings of Numba that change the code. The processor's name and features come from the code generator.
CODE_SETTINGS = (
    "BOUNDSCHECK",
    "DEBUGINFO_DEFAULT",
    "DEBUG_JIT",
    "ENABLE_PROFILING",
    "LOOP_VECTORIZE",
    "OPT",
    "SLP_VECTORIZE",
    "USING_SVML",
)
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class KernelCache(caching.NullCache):
    """What a Numba dispatcher asks before and after it compiles `function`. No fault here may stop a run."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        try:
            arguments = tuple(sigutils.normalize_signature(signature)[0])
            name = self._file_name(arguments, context.codegen())
            for folder in self._folders():
                if content := _read(folder, name):
                    stored_arguments, parts = pickle.loads(content)
                    if stored_arguments == arguments:
                        return compiler.CompileResult._rebuild(context, *parts)
        except Exception:
            logger.debug("Cannot load %s from the cache.", self._function.__qualname__, exc_info=True)
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            if result.library.has_dynamic_globals:
                raise ValueError("the code holds addresses of this process")
            arguments = tuple(sigutils.normalize_signature(signature)[0])
            name = self._file_name(arguments, result.codegen)
            content = serialize.dumps((arguments, result._reduce()))
        except Exception as error:
            logger.warning("The compiled engine is not kept for later runs: %s.", error)
            return
        faults = []
        for folder in self._folders():
            try:
                _write(folder, name, content)
                return
            except OSError as error:
                faults.append(f"{folder}: {error.strerror}")
        logger.warning(
            "The compiled engine cannot be kept (%s), so every run compiles anew. "
            "Set NUMBA_CACHE_DIR to a folder with room that you may write to.",
            faults[0],
        )

    def _folders(self) -> list[Path]:
        """In order of preference. The last serves where there is no home to write to, as in many containers."""
        chosen = numba.config.CACHE_DIR or _user_cache()
        beside_source = Path(self._function.__code__.co_filename).parent / "__pycache__"
        return [Path(chosen, "openmm_minimal"), beside_source] if chosen else [beside_source]

    def _file_name(self, arguments: tuple[Any, ...], generator: Any) -> str:
        """A folder for the processor and the compiler, and in it a file for the sources and the arguments' types."""
        triple, processor, features = generator.magic_tuple()
        # NumPy computes some of the kernels' constants, and OpenMM supplies Boltzmann's.
        versions = (sys.version, numba.__version__, llvmlite.__version__, np.__version__, openmm.__version__)
        settings = [getattr(numba.config, name, None) for name in CODE_SETTINGS]
        function = self._function
        identity = (function.__module__, function.__qualname__, function.__code__.co_firstlineno)
        closure = [serialize.dumps(cell.cell_contents) for cell in function.__closure__ or ()]
        folder = _labelled_hash(processor, (triple, processor, features, versions, settings))
        code = (identity, closure, source_digest(function), [_describe(argument) for argument in arguments])
        return f"{folder}/{_labelled_hash(function.__name__, code)}.kernel"


def _user_cache() -> str | None:
    """Never a relative path: code must not be loaded from whichever folder the user is in."""
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    folders = (os.environ.get(variable, ""), os.path.expanduser("~/.cache"))  # noqa: PTH111 (this never raises)
    return next((folder for folder in folders if Path(folder).is_absolute()), None)


def _describe(kind: Any) -> Any:
    """Numba's name for a named tuple leaves out its module and its fields, whose order is compiled in."""
    if not isinstance(kind, types.BaseTuple):
        return str(kind)
    members = [_describe(member) for member in kind]
    if isinstance(kind, types.BaseNamedTuple):
        return kind.instance_class.__module__, kind.instance_class.__qualname__, kind.fields, members
    return members


def _labelled_hash(label: str, value: Any) -> str:
    return re.sub(r"[^\w-]", "", label) + "-" + hashlib.sha256(repr(value).encode()).hexdigest()[:24]


def _checksum(name: str, content: bytes) -> bytes:
    return hashlib.sha256(name.encode() + content).digest()


def _read(folder: Path, name: str) -> bytes | None:
    try:
        stored = (folder / name).read_bytes()
    except OSError:
        return None
    content = stored[_CHECKSUM_BYTES:]
    return content if stored[:_CHECKSUM_BYTES] == _checksum(name, content) else None


def _write(folder: Path, name: str, content: bytes) -> None:
    file = folder / name
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(f"{uuid.uuid4().hex}.partial")  # process numbers repeat between nodes
    try:
        partial.write_bytes(_checksum(name, content) + content)
        partial.replace(file)
    except OSError:
        with suppress(OSError):
            partial.unlink()
        if not _read(folder, name):  # Windows refuses to replace a file while another process reads it
            raise
