"""The folder of a run that holds its quenched structures."""

import json
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import mdtraj
import numpy as np
from openmm import app

from ..core.errors import InputError
from . import layout
from .dcd import append_frames, empty_trajectory, read_frames
from .text import pdb_text


class Minima(NamedTuple):
    """Quenched structures in order of energy. `table` has the columns of minima.csv, with a row for each."""

    table: dict[str, np.ndarray]
    structures: mdtraj.Trajectory
    settings: dict[str, Any]


def require_none(run: Path) -> None:
    if (run / layout.QUENCH).exists():
        raise InputError(f"{run / layout.QUENCH} exists. Move it away, or add --force (force=True) to replace it.")


def write_minima(
    run: Path, settings: dict[str, Any], table: dict[str, np.ndarray], topology: app.Topology, positions: np.ndarray
) -> None:
    """The folder appears whole or not at all, and an earlier one goes only once the new one is written."""
    with tempfile.TemporaryDirectory(prefix=".quench", dir=run) as scratch:
        folder, old, target = Path(scratch, "new"), Path(scratch, "old"), run / layout.QUENCH
        folder.mkdir()
        (folder / layout.QUENCH_SETTINGS).write_text(json.dumps(settings, indent=2) + "\n")
        rows = [",".join(f"{value:.10g}" for value in row) for row in zip(*table.values(), strict=True)]
        (folder / layout.MINIMA_TABLE).write_text("\n".join([",".join(table), *rows, ""]))
        (folder / layout.MINIMA_FRAMES).write_bytes(empty_trajectory(topology))
        append_frames(folder / layout.MINIMA_FRAMES, topology, positions)
        for rank, leader in zip(*np.unique(table["rank"], return_index=True), strict=True):
            (folder / layout.rank_name(rank)).write_text(pdb_text(topology, positions[leader]))
        if target.exists():
            layout.replace(target, old)
        try:
            layout.replace(folder, target)
        except OSError:
            if old.exists():
                layout.replace(old, target)
            raise


def read_minima(run: Path, topology: mdtraj.Topology) -> Minima | None:
    folder = run / layout.QUENCH
    if not folder.is_dir():
        return None
    try:
        settings = json.loads((folder / layout.QUENCH_SETTINGS).read_bytes())
        header, *rows = (folder / layout.MINIMA_TABLE).read_text().splitlines()
        table = dict(zip(header.split(","), np.loadtxt(rows, delimiter=",", ndmin=2).T, strict=True))
        table |= {name: table[name].astype(int) for name in ("rank", "frame")}
        xyz = read_frames(folder / layout.MINIMA_FRAMES, topology.n_atoms, range(len(rows)))
        return Minima(table, mdtraj.Trajectory(xyz, topology, table["frame"]), settings)
    except (OSError, ValueError, KeyError) as error:
        raise InputError(f"{folder} is damaged ({error}). Quench again with --force, or remove it.") from error
