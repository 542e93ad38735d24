"""Which of a run's files grow as it goes on. Samples of a biased state lie apart from those at the temperatures."""

from typing import Any

from . import layout
from .manifest import RunManifest

BIASED_OBSERVABLES = f"{layout.BIASED}/samples.csv"
BIASED_POTENTIALS = f"{layout.BIASED}/reduced_potentials.csv"
BIASED_TRAJECTORY = f"{layout.BIASED}/samples.dcd"


def growing_files(manifest: RunManifest) -> tuple[list[str], list[str]]:
    """The tables, and a trajectory for each state."""
    settings = manifest["settings"]
    trajectories = [layout.trajectory_name(*item) for item in enumerate(settings["temperatures"])]
    if not settings.get("biased_replicas"):
        return [layout.OBSERVABLES], trajectories
    return [layout.OBSERVABLES, BIASED_OBSERVABLES, BIASED_POTENTIALS], [*trajectories, BIASED_TRAJECTORY]


def biased_extent(checkpoint: dict[str, Any]) -> dict[str, int]:
    """How many biased `frames` and rows of `potentials` a checkpoint counts."""
    return checkpoint.get("biased", {"frames": 0, "potentials": 0})
