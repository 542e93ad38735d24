"""Writes run.json and batch.json, and reads them back with their format version and types checked."""

import json
from pathlib import Path
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints, is_typeddict

from ..core.errors import InputError
from ..core.version import __version__
from . import layout
from .manifest import ModelRecord

M = TypeVar("M", bound=ModelRecord)


def write_manifest(file: Path, content: ModelRecord) -> None:
    stamped = {"format_version": layout.FORMAT_VERSION, "package_version": __version__, **content}
    layout.write_atomically(file, json.dumps(stamped, indent=2) + "\n")


def read_manifest(file: Path, kind: type[M]) -> M:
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
    if fault := _fault(manifest, kind):
        raise InputError(f"{file} is damaged ({fault}). Restore it from a copy.")
    return manifest


def _fault(record: dict[str, Any], kind: Any) -> str | None:
    for key, expected in get_type_hints(kind).items():
        if key not in record:
            if key in kind.__required_keys__:
                return f"it has no {key!r}"
        elif not _has_type(record[key], expected):
            return f"its {key!r} cannot be {record[key]!r}"
        elif is_typeddict(expected) and (fault := _fault(record[key], expected)):
            return fault
    return None


def _has_type(value: Any, expected: Any) -> bool:
    origin = get_origin(expected)
    if origin is UnionType:
        return any(_has_type(value, choice) for choice in get_args(expected))
    if origin is list:
        return isinstance(value, list) and all(_has_type(item, get_args(expected)[0]) for item in value)
    if origin is dict or is_typeddict(expected):
        return isinstance(value, dict)
    return isinstance(value, int | float if expected is float else expected)
