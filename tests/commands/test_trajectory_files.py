import numpy as np
import pytest
from openmm import app

import openmm_minimal as omm
from openmm_minimal.storage.dcd import append_frames, empty_trajectory


@pytest.mark.parametrize("box", [None, 4.3])
@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_frames_are_the_bytes_that_openmm_writes(tmp_path, box, precision):
    topology = omm.load_model().build("AG", box=box).topology
    frames = np.random.default_rng(0).normal(size=(5, topology.getNumAtoms(), 3)).astype(precision)
    ours, theirs = tmp_path / "ours.dcd", tmp_path / "theirs.dcd"
    for path in (ours, theirs):
        path.write_bytes(empty_trajectory(topology))
    append_frames(ours, topology, frames[:2])
    append_frames(ours, topology, frames[2:])
    with theirs.open("r+b") as file:
        dcd = app.DCDFile(file, topology, dt=1.0, append=True)
        for frame in frames:
            dcd.writeModel(frame)
    assert ours.read_bytes() == theirs.read_bytes()
