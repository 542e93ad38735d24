"""The names of a run directory's files, and the one safe way to replace them."""

import os
from pathlib import Path

FORMAT_VERSION = 1

MANIFEST = "run.json"
TOPOLOGY = "topology.pdb"
NATIVE = "native.pdb"
OBSERVABLES = "observables.csv"
CHECKPOINT = "checkpoint.npz"
SUMMARY = "summary.json"
REPORT = "report.html"
FOLDED = "folded.pdb"

QUENCH = "quench"  # a folder, with these in it
QUENCH_SETTINGS = "settings.json"
MINIMA_TABLE = "minima.csv"
MINIMA_FRAMES = "minima.dcd"


def rank_name(rank: int) -> str:
    return f"rank_{rank:03d}.pdb"


def trajectory_name(index: int, temperature: float) -> str:
    return f"trajectories/{index:03d}_{temperature:.1f}K.dcd"


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace a file so that a reader, or a crash, meets either the old content or the new."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
