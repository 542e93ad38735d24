import subprocess
import sys

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import WINDOW, as_trajectory, from_pattern

from openmm_minimal.analysis.observables.dssp import secondary_structure
from openmm_minimal.analysis.observables.helix import helical_states, helix_content
from openmm_minimal.analysis.observables.recorded import frame_observables
from openmm_minimal.analysis.observables.rmsd import rmsd
from openmm_minimal.analysis.structures.representative import cluster_centre
from openmm_minimal.storage import Native


@pytest.mark.parametrize("sequence", ["AAAAAAAAAA", "Ac-AAAAAAAAAA-NH2", "Suc-AAAAAAAAAA"])
def test_helix_counts_leave_out_caps_and_end_residues(sequence):
    frames = from_pattern(sequence, "hhhhhhhhhh", "hcccccccch", "chhhhchhhc", "chhfhhphhc")
    assert frame_observables(frames, WINDOW)["helix_fraction"] == pytest.approx([1, 0, 7 / 8, 6 / 8])
    assert helix_content(helical_states(frames, WINDOW)) == pytest.approx([1, 0, 3 / 6, 0])


def test_helical_segments_do_not_continue_into_the_next_chain():
    frames = from_pattern("AAAAAA", "ccchhc").stack(from_pattern("AAAAAA", "chhhcc"))
    assert helix_content(helical_states(frames, WINDOW)) == pytest.approx([1 / 4])


def test_columns_are_left_out_where_they_are_undefined():
    frames = as_trajectory("AAAAA", "helix")
    beads = frames.atom_slice(frames.topology.select("name CA"))
    for trajectory, window in [(frames, None), (beads, WINDOW), (as_trajectory("Ac-AA-NH2", "helix"), WINDOW)]:
        assert list(frame_observables(trajectory, window)) == ["radius_of_gyration"]
    assert secondary_structure(beads) is None


def test_radius_of_gyration_of_two_atoms_is_half_their_distance():
    pair = as_trajectory("G", "extended").atom_slice([0, 1])
    pair.xyz = [[[1, 1, 1], [1.3, 1.4, 1]]]
    assert frame_observables(pair, None)["radius_of_gyration"] == pytest.approx([0.25])


def test_a_frames_values_do_not_depend_on_its_batch():
    helix = as_trajectory("GEWTYDDATK", "helix")
    noise = np.random.default_rng(1).normal(0, 0.02, (37, helix.n_atoms, 3))
    frames = mdtraj.Trajectory(helix.xyz + noise, helix.topology)
    for name, values in frame_observables(frames, WINDOW).items():
        assert values.tolist() == [frame_observables(frame, WINDOW)[name][0] for frame in frames]


def test_importing_the_observables_loads_no_heavy_package():
    code = (
        "import sys, openmm_minimal.analysis.observables.recorded; print({'pymbar', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_dssp_tells_a_helix_from_an_extended_chain_and_skips_caps():
    extended, helix = secondary_structure(as_trajectory("Ac-AAAAAAAAAA-NH2", "extended", "helix"))
    assert "".join(extended) == "C" * 10
    assert "".join(helix[1:-1]) == "H" * 8


def test_rmsd_superposes_the_reference_atoms_only():
    square = np.array([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]], np.float32)
    turned_and_enlarged = 1.25 * square[:, [2, 0, 1]] + 3
    frames = mdtraj.Trajectory(np.vstack([[[9, 9, 9]], turned_and_enlarged])[None], None)
    assert rmsd(frames, Native(np.arange(1, 5), square)) == pytest.approx([0.25], abs=1e-3)


def test_the_representative_is_the_middle_of_the_largest_cluster():
    points = np.array([0.0, 0.1, 5.0, 5.1, 5.2, 9.0])
    assert cluster_centre(np.abs(points[:, None] - points), 0.3) == (3, 0.5)
