"""The observables that are cheap enough to compute while a run goes on."""

import mdtraj
import numpy as np

from .helix import Window, helical_states, helix_fraction


def frame_observables(trajectory: mdtraj.Trajectory, helix_window: Window | None) -> dict[str, np.ndarray]:
    """The columns of observables.csv that come from coordinates. A frame's values depend on that frame alone.

    `radius_of_gyration` is in nm, with equal weight on every atom. `helix_fraction` is left out where it is undefined.
    """
    columns = {"radius_of_gyration": mdtraj.compute_rg(trajectory)}
    fraction = helix_fraction(helical_states(trajectory, helix_window))
    if fraction is not None:
        columns["helix_fraction"] = fraction
    return columns
