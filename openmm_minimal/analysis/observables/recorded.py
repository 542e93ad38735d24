"""The observables that are cheap enough to compute while a run goes on."""

import mdtraj
import numpy as np

from .helix import Window, helical_states, helix_fraction
from .residues import several_chains
from .similarity import chain_radius


def frame_observables(trajectory: mdtraj.Trajectory, helix_window: Window | None) -> dict[str, np.ndarray]:
    """The columns of observables.csv that come from coordinates. A frame's values depend on that frame alone.

    `radius_of_gyration` is in nm, with equal weight on every atom, and the mean over chains if there are several.
    `helix_fraction` is left out where it is undefined.
    """
    columns = {"radius_of_gyration": _radius(trajectory)}
    fraction = helix_fraction(helical_states(trajectory, helix_window))
    if fraction is not None:
        columns["helix_fraction"] = fraction
    return columns


def _radius(frames: mdtraj.Trajectory) -> np.ndarray:
    if several_chains(frames.topology):
        return chain_radius(frames, np.arange(frames.n_atoms))
    return mdtraj.compute_rg(frames)
