"""Paths as users give them."""

import os
from pathlib import Path

from .errors import InputError


def as_path(path: str | os.PathLike[str]) -> Path:
    """With ~ for the home directory, as a shell would have it."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Give a path, not {path!r}.")
    return Path(os.path.expanduser(path))  # noqa: PTH111 (Path.expanduser raises for an unknown user)
