"""The observables that need a pass over the stored trajectories."""

import mdtraj
import numpy as np

from ..storage import Native, Run
from .dssp import secondary_structure
from .helix import Window, helical_states, helix_content
from .residues import inner_mask
from .rmsd import rmsd
from .samples import Samples


def structural_observables(run: Run, samples: Samples, reference: Native) -> dict[str, np.ndarray]:
    """One row for each sample: a number, or a number per residue. What the model lacks the atoms for is left out."""
    columns: dict[str, np.ndarray] = {}
    for index in samples.visited:
        rows = np.flatnonzero(samples.state == index)
        first = samples.frames(index).start
        for chunk in run.chunks(index, first):
            for name, values in _observe(chunk, run.manifest["helix_window"], reference).items():
                if name not in columns:
                    columns[name] = np.empty((len(samples), *values.shape[1:]), values.dtype)
                columns[name][rows[chunk.time - first]] = values
    return columns


def _observe(frames: mdtraj.Trajectory, window: Window | None, reference: Native) -> dict[str, np.ndarray]:
    found = {"rmsd": rmsd(frames, reference), "helix_content": helix_content(helical_states(frames, window))}
    codes = secondary_structure(frames)
    if codes is not None:
        inner = inner_mask(frames.topology)
        strand = codes == "E"
        found |= {"dssp_helix": codes == "H", "dssp_strand": strand}
        found["strand_fraction"] = strand[:, inner].mean(axis=1) if inner.any() else None
    return {name: values for name, values in found.items() if values is not None}
