"""Keeps a second process from writing to a directory. The system drops the lock when its process ends, however."""

import errno
import logging
import sys
from pathlib import Path
from typing import BinaryIO

from ..core.errors import InputError
from ..core.shell import command_line
from . import layout

logger = logging.getLogger(__name__)


def lock(path: Path) -> BinaryIO:
    """The lock lasts until the returned file is closed."""
    try:
        path.mkdir(parents=True, exist_ok=True)
        layout.refuse_link(path, layout.LOCK)
        file = (path / layout.LOCK).open("ab")
    except OSError as error:
        raise InputError(f"Cannot write to {path}: {error.strerror}. Choose another directory.") from error
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EAGAIN, errno.EACCES):
            file.close()
            raise InputError(
                f"{path} is in use by another process. Wait for it or stop it; `analyze` works meanwhile."
            ) from None
        logger.warning("The file system of %s has no locks. Take care that only one job writes there.", path)
    return file


def require_unused(path: Path) -> None:
    """Refuse any place where a new run could overwrite something.

    A start that was killed leaves the lock file and no manifest. What it wrote holds no result and may be replaced.
    """
    if (path / layout.MANIFEST).exists() or (path / layout.BATCH).exists():
        lock(path).close()
        raise InputError(
            f"{path} already holds a run, which is never overwritten. Choose another directory, or continue it "
            f"with: {resume_command(path)}"
        )
    if not path.exists():
        return
    names = {entry.name for entry in path.iterdir()} if path.is_dir() else None
    if names is None or (names and not (layout.LOCK in names and all(map(layout.is_first_file, names)))):
        raise InputError(f"{path} exists and is not an empty directory. Choose another directory.")


def claim(path: Path) -> BinaryIO:
    """Lock a directory for a new run. Of two processes that are given the same one, only one gets it."""
    require_unused(path)
    held = lock(path)
    if (path / layout.MANIFEST).exists() or (path / layout.BATCH).exists():
        held.close()
        require_unused(path)
    return held


def resume_command(path: Path) -> str:
    return command_line("resume", path)
