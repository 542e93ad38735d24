"""A nested state as one NumPy archive: its arrays as members, everything else as JSON. Nothing is pickled."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .layout import write_atomically


def save_checkpoint(path: Path, state: dict[str, Any]) -> None:
    arrays: dict[str, Any] = {}

    def set_aside(array: np.ndarray) -> dict[str, str]:
        name = f"array{len(arrays)}"
        arrays[name] = array
        return {"$array": name}

    text = json.dumps(state, default=set_aside)
    archive = io.BytesIO()
    np.savez(archive, allow_pickle=False, state=np.frombuffer(text.encode(), np.uint8), **arrays)
    write_atomically(path, archive.getvalue())


def load_checkpoint(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file, np.load(file, allow_pickle=False) as archive:
            return json.loads(
                archive["state"].tobytes(),
                object_hook=lambda item: archive[item["$array"]] if "$array" in item else item,
            )
    except (OSError, EOFError, KeyError, ValueError, zipfile.BadZipFile) as error:
        raise InputError(f"The checkpoint {path} is missing or damaged ({error}).") from error
