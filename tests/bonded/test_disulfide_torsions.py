"""The torsion potentials of a disulfide, against the crystal structures that they come from."""

import numpy as np
import pytest
from derive_disulfides import ARM, FreeCystine, crystal_paths, cystine_paths, torsions
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm


def rotamers(paths):
    """The shares of chi1 and chi2 near -60, +60 and 180 degrees, and whether chi3 is positive."""
    chis = np.transpose([torsions(paths, first) for first in range(5)])
    near = np.cos(chis[..., None] - np.radians([-60, 60, 180])) > 0.5
    return np.column_stack([near[:, [0, 4]].mean(axis=1), near[:, [1, 3]].mean(axis=1), chis[:, 2] > 0])


@pytest.mark.slow
def test_a_free_cystine_has_the_rotamers_of_crystals_only_with_the_potentials(data, tmp_path, monkeypatch):
    observed = block_mean(rotamers(crystal_paths(data / "training")[0]))
    without = block_mean(rotamers(cystine_paths(FreeCystine(), 15_000)))
    assert largest_deviation(without, observed) > LIMIT

    monkeypatch.setattr(FreeCystine, "torsion_weight", 1.0)
    keywords = {"disulfides": "A:1-B:1", "temperatures": 300, "steps": 2e7, "seed": 1, "progress": False}
    frames = omm.fold("Ac-C-NME/Ac-C-NME", tmp_path / "run", model=FreeCystine(), **keywords).trajectory(300)
    one, other = ([frames.topology.chain(k).residue(1).atom(name).index for name in ARM] for k in range(2))
    simulated = block_mean(rotamers(frames.xyz[:, one + other[::-1]].astype(float)))
    assert largest_deviation(simulated, observed) < LIMIT
