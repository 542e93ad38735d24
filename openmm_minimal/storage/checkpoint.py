"""A nested state as one NumPy archive: its arrays as members, everything else as JSON. Nothing is pickled."""

import io
import json
import logging
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import InputError
from . import layout

logger = logging.getLogger(__name__)

_DAMAGE = (OSError, EOFError, KeyError, TypeError, ValueError, MemoryError, RuntimeError, zipfile.BadZipFile)


def checkpoint_bytes(state: dict[str, Any]) -> bytes:
    arrays: dict[str, Any] = {}

    def set_aside(array: np.ndarray | np.generic) -> Any:
        if isinstance(array, np.generic):
            return array.item()
        name = f"array{len(arrays)}"
        arrays[name] = array
        return {"$array": name}

    text = json.dumps(state, default=set_aside)
    archive = io.BytesIO()
    np.savez(archive, allow_pickle=False, state=np.frombuffer(text.encode(), np.uint8), **arrays)
    return archive.getvalue()


def usable_checkpoint(path: Path, outputs: list[str]) -> dict[str, Any]:
    """The latest checkpoint that is whole and whose `outputs` are all there."""
    faults = []
    for name in (layout.CHECKPOINT, layout.PREVIOUS_CHECKPOINT):
        try:
            state = _load(path / name)
            short = [output for output in outputs if _length(path / output) < state["lengths"][output]]
            step = int(state["step"])
        except _DAMAGE as error:
            faults.append(f"The checkpoint {path / name} is missing or damaged ({error}).")
            continue
        if short:
            faults.append(f"{path / short[0]} is missing or shorter than the run's checkpoint says.")
            continue
        if faults:
            logger.warning("%s Using the checkpoint before it, at step %s.", faults[0], f"{step:,}")
        return state
    raise InputError(f"{faults[0]} The checkpoint before it does not help. Restore the file from a copy.")


def _load(file: Path) -> dict[str, Any]:
    with zipfile.ZipFile(file) as archive:
        if any(member.compress_type != zipfile.ZIP_STORED for member in archive.infolist()):
            raise ValueError("it is compressed, and could be of any size")

        def array(name: str) -> np.ndarray:
            # Reading a member whole is what checks its CRC.
            return np.lib.format.read_array(io.BytesIO(archive.read(f"{name}.npy")), allow_pickle=False)

        return json.loads(
            array("state").tobytes(), object_hook=lambda item: array(item["$array"]) if "$array" in item else item
        )


def _length(file: Path) -> int:
    return file.stat().st_size if file.is_file() else -1
