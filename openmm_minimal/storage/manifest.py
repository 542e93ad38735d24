"""run.json and batch.json: what was asked for, and in which format it is stored."""

import json
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.version import __version__
from . import layout


def write_manifest(file: Path, content: dict[str, Any]) -> None:
    stamped = {"format_version": layout.FORMAT_VERSION, "package_version": __version__, **content}
    layout.write_atomically(file, json.dumps(stamped, indent=2) + "\n")


def read_manifest(file: Path, keys: tuple[str, ...]) -> dict[str, Any]:
    """It must have the `keys`."""
    path = file.parent
    if not file.is_file():
        if (path / layout.BATCH).is_file():
            raise InputError(f"{path} holds the runs of several sequences. Give the folder of one of them.")
        if (path / layout.LOCK).is_file():
            raise InputError(f"The run in {path} has not started. If its job has ended, give the first command again.")
        raise InputError(f"{path} is not a run directory: it has no {file.name}. Give the --out folder of a run.")
    try:
        manifest = json.loads(file.read_bytes())
        version = int(manifest["format_version"])
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as error:
        raise InputError(f"{file} is damaged ({error}). Restore it from a copy.") from error
    if version > layout.FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, and this release reads up to {layout.FORMAT_VERSION}. "
            "Upgrade openmm-minimal."
        )
    if missing := [key for key in keys if key not in manifest]:
        raise InputError(f"{file} is damaged (it has no {missing[0]!r}). Restore it from a copy.")
    return manifest
