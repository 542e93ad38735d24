"""The observables that need a pass over the stored trajectories."""

from collections.abc import Callable, Sequence

import mdtraj
import numpy as np

from ..storage import Native, Run
from .dssp import secondary_structure
from .helix import helical_states, helix_content
from .residues import inner_mask
from .rmsd import rmsd
from .samples import Samples
from .similarity import backbone_atoms, backbone_reference, radius_of_gyration, similarity

Observer = Callable[[mdtraj.Trajectory], dict[str, np.ndarray | None]]
"""Gives each observable one row for each frame, or None where it is undefined."""


def structural_observables(
    run: Run, samples: Samples, reference: Native | None, more: Sequence[Observer] = (), per_residue: bool = True
) -> dict[str, np.ndarray]:
    """One row for each sample: a number, or several. What the model lacks the atoms for is left out."""
    observers = [_overall(run, reference), _backbone(run), _dssp, *more]
    columns: dict[str, np.ndarray] = {}
    for index in samples.visited:
        rows = np.flatnonzero(samples.state == index)
        first = samples.frames(index).start
        for chunk in run.chunks(index, first):
            for name, values in (item for observe in observers for item in observe(chunk).items()):
                if values is None or (values.ndim > 1 and not per_residue):
                    continue
                if name not in columns:
                    columns[name] = np.empty((len(samples), *values.shape[1:]), values.dtype)
                columns[name][rows[chunk.time - first]] = values
    return columns


def native_backbone(run: Run) -> Native | None:
    backbone = backbone_reference(run.topology, run.native) if run.native else None
    return backbone if backbone and len(backbone.atoms) else None


def native_radius(run: Run) -> float | None:
    """The radius of gyration of the native backbone, in nm."""
    backbone = native_backbone(run)
    return float(radius_of_gyration(backbone.positions)) if backbone else None


def _overall(run: Run, reference: Native | None) -> Observer:
    return lambda frames: {
        "rmsd": rmsd(frames, reference) if reference else None,
        "helix_content": helix_content(helical_states(frames, run.manifest["helix_window"])),
    }


def _backbone(run: Run) -> Observer:
    atoms, native = backbone_atoms(run.topology), native_backbone(run)

    def observe(frames: mdtraj.Trajectory) -> dict[str, np.ndarray | None]:
        found = {"backbone_radius_of_gyration": radius_of_gyration(frames.xyz[:, atoms]) if len(atoms) else None}
        if native is not None:
            distance = rmsd(frames, native)
            found |= {"backbone_rmsd": distance, "q": similarity(distance)}
        return found

    return observe


def _dssp(frames: mdtraj.Trajectory) -> dict[str, np.ndarray | None]:
    codes = secondary_structure(frames)
    if codes is None:
        return {}
    inner, strand = inner_mask(frames.topology), codes == "E"
    share = strand[:, inner].mean(axis=1) if inner.any() else None
    return {"dssp_helix": codes == "H", "dssp_strand": strand, "strand_fraction": share}
