"""Tells a kinetics run when it has reached its target."""

import mdtraj
import numpy as np

from ..analysis.kinetics.target import Target, target_test
from ..sampling.simulation import Finish
from ..storage import Sample
from ..storage.dcd import as_frames
from .system import MolecularSystem


def finish_line(system: MolecularSystem, target: Target | None) -> Finish:
    """Without a target, the default one."""
    model, sequence, recording = system.model, system.molecule.sequence, system.model.recording(system.molecule)
    topology = mdtraj.Topology.from_openmm(recording.topology)
    reached = target_test(
        target, topology, system.native, model.reference(sequence), model.helix_window, model.contact_cutoffs(sequence)
    )

    def finish(samples: list[Sample]) -> np.ndarray:
        frames = as_frames(recording.expand(np.array([sample.positions for sample in samples])), topology, system.box)
        terms = np.array([sample.terms for sample in samples])
        named = dict(
            zip(model.terms_of(system.molecule.topology), terms.T, strict=False)
        )  # dynamics also has `geometry`
        return np.asarray(reached(frames, named | {"energy": terms.sum(axis=1)}))

    return finish
