"""The names of a run directory's files, and the one safe way to replace them."""

import os
import time
from contextlib import suppress
from pathlib import Path

from ..core.errors import InputError

FORMAT_VERSION = 1

MANIFEST = "run.json"
TOPOLOGY = "topology.pdb"
NATIVE = "native.pdb"
OBSERVABLES = "observables.csv"
CHECKPOINT = "checkpoint.npz"
PREVIOUS_CHECKPOINT = "checkpoint.previous.npz"
TRAJECTORIES = "trajectories"
BIASED = "biased"  # a folder, with the samples of states other than the temperatures
MODEL = "model.xml"  # the run's copy of an edited model
EXPERIMENT = "measured_curve.csv"  # the run's copy of a measured melting curve
LOCK = ".lock"
SUMMARY = "summary.json"
REPORT = "report.html"
FOLDED = "folded.pdb"

BATCH = "batch.json"  # in a folder of runs, beside these
COMPARISON_TABLE = "comparison.csv"
COMPARISON_PAGE = "comparison.html"
SCAN_TABLE = "scan.csv"  # a mutation scan has these two instead, and a summary
SCAN_PAGE = "scan.html"

QUENCH = "quench"  # a folder, with these in it
QUENCH_SETTINGS = "settings.json"
MINIMA_TABLE = "minima.csv"
MINIMA_FRAMES = "minima.dcd"

_PAUSES = (0.01, 0.03, 0.1, 0.3, *[1.0] * 10)  # seconds between tries to replace a file


def rank_name(rank: int) -> str:
    return f"rank_{rank:03d}.pdb"


def trajectory_name(index: int, temperature: float) -> str:
    return f"{TRAJECTORIES}/{index:03d}_{temperature:.1f}K.dcd"


def is_first_file(name: str) -> bool:
    """Whether a run writes this before its manifest."""
    first = (LOCK, TOPOLOGY, NATIVE, MODEL, EXPERIMENT, OBSERVABLES, TRAJECTORIES, BIASED, CHECKPOINT)
    return name in first or name.endswith(".partial")


def refuse_link(path: Path, name: str) -> None:
    """Writing through a link in someone else's run could change any of the user's files."""
    for place in (path / name, (path / name).parent):
        if place != path and place.is_symlink():
            raise InputError(f"{place} is a symbolic link. Replace it with a copy of what it points to.")


def remove_partial_files(path: Path) -> None:
    """Those that a killed job left of its checkpoints."""
    for file in path.glob(".checkpoint*.partial"):
        file.unlink()


def replace(source: Path, target: Path) -> None:
    """Rename a file or folder over `target`.

    Windows, and its network shares on any system, refuse while another program has either open. A reader of the run or
    a virus scanner soon lets go, so this tries again.
    """
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    try:
        source.replace(target)
    except PermissionError as error:
        held = target if target.exists() else source
        raise PermissionError(error.errno, f"{held} is read-only, or another program has it open") from error


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace a file so that a reader, or a crash, meets either the old content or the new."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.unlink(missing_ok=True)
        with partial.open("xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)
    with suppress(OSError):  # not every system can sync a directory
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
