"""The summary of a synthetic run directory, against the exact answers."""

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import SYSTEM, TEMPERATURES, as_trajectory, write_run
from scipy.spatial.transform import Rotation
from scipy.stats import norm

from openmm_minimal.analysis.observables.residues import heavy_atoms
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.core.units import BOLTZMANN

FOLDED = SYSTEM.folded_share(TEMPERATURES)


def summary_of(path, **options):
    return summarize(analyze(write_run(path, **options)))


def assert_agrees(values, key, exact):
    assert np.all(np.abs(np.subtract(values[key], exact)) < 4 * np.array(values[f"{key}_error"]))


@pytest.fixture(scope="module")
def summary(tmp_path_factory):
    return summary_of(tmp_path_factory.mktemp("run"), times=1000, native=True)


def test_thermodynamics(summary):
    assert_agrees(summary, "melting_temperature", SYSTEM.melting_temperature())
    assert summary["melting_temperature_error"] < 2
    assert summary["melting_temperature_reliable"]
    assert summary["warnings"] == []
    assert_agrees(summary, "heat_capacity", SYSTEM.heat_capacity(TEMPERATURES))
    assert_agrees(summary["terms"], "bonding", SYSTEM.energy(TEMPERATURES))
    assert_agrees(summary, "calorimetric_energy", SYSTEM.energy(366) - SYSTEM.energy(273))


def test_frames_are_matched_with_their_rows(summary):
    assert_agrees(summary, "helix_fraction", FOLDED)
    # In these chains all three are 0 or 1 together, but the first comes from the table and the others from frames.
    assert summary["helix_content"] == pytest.approx(summary["helix_fraction"])
    assert np.array(summary["dssp_helix"])[:, 4] == pytest.approx(summary["helix_fraction"])
    assert summary["strand_fraction"] == [0] * 8
    assert summary["residues"] == [f"A{i}" for i in range(1, 9)]


def test_rmsd_representative_and_free_energy_minimum(summary):
    shapes = as_trajectory("Ac-AAAAAAAA-NH2", "extended", "helix")
    heavy = shapes.xyz[:, heavy_atoms(shapes.topology)].astype(float)
    distance = Rotation.align_vectors(*(heavy - heavy.mean(axis=1, keepdims=True)))[1] / np.sqrt(heavy.shape[1])
    assert summary["rmsd"] == pytest.approx(distance * (1 - np.array(summary["helix_fraction"])), abs=0.005)
    assert summary["representative"]["native_rmsd"] < 0.005
    assert summary["representative"]["population"] == pytest.approx(FOLDED[0], abs=0.04)
    minimum = summary["free_energy_surface"]["minimum"]
    assert minimum["rmsd"] < 0.02
    assert_agrees(minimum, "energy", SYSTEM.unfolded_energy(273) - SYSTEM.gap)


def test_both_basins_are_listed_with_their_exact_heights(summary):
    folded, unfolded = summary["free_energy_surface"]["minima"]
    assert folded["height"] == 0 and folded["rmsd"] < 0.02 < 0.3 < unfolded["rmsd"]
    assert_agrees(unfolded, "energy", SYSTEM.unfolded_energy(273))
    assert_agrees(unfolded, "height", BOLTZMANN * 273 * np.log(FOLDED[0] / (1 - FOLDED[0])))


def test_backbone_measures_mix_those_of_the_two_shapes(summary):
    shapes = as_trajectory("Ac-AAAAAAAA-NH2", "extended", "helix")
    backbone = shapes.atom_slice(shapes.topology.select("resname ALA and name N CA C"))
    radii, distance = mdtraj.compute_rg(backbone), mdtraj.rmsd(backbone, backbone, 1)[0]
    far_q = np.exp(-((10 * distance) ** 2) / 100)
    shares = np.array([1 - np.array(summary["helix_fraction"]), summary["helix_fraction"]]).T
    assert summary["backbone_radius_of_gyration"] == pytest.approx(shares @ radii, abs=1e-3)
    assert summary["native_backbone_radius_of_gyration"] == pytest.approx(radii[1], abs=1e-3)
    assert summary["backbone_rmsd"] == pytest.approx(shares @ [distance, 0], abs=0.005)
    assert summary["q"] == pytest.approx(shares @ [far_q, 1], abs=1e-3)
    profile = summary["free_energy_q"]
    half_bin = np.diff(profile["q"][:2])[0] / 2
    assert [minimum["q"] for minimum in profile["minima"]] == pytest.approx([1, far_q], abs=half_bin)
    assert profile["minimum"]["q"] == profile["minima"][0]["q"] and profile["temperature"] == 273


def test_free_energy_profile_is_that_of_two_gaussians(summary):
    profile = summary["free_energy_profile"]
    temperature = profile["temperature"]
    assert temperature == summary["melting_temperature"]
    share, offsets = SYSTEM.folded_share(temperature), np.array(profile["energy"]) - SYSTEM.unfolded_energy(temperature)
    density = share * norm.pdf(offsets, -SYSTEM.gap, SYSTEM.width) + (1 - share) * norm.pdf(offsets, 0, SYSTEM.width)
    exact = -BOLTZMANN * temperature * np.log(density / density.max())
    difference = (np.array(profile["free_energy"], float) - exact)[exact < 5]
    assert np.all(np.abs(difference - difference.mean()) < 4 * np.array(profile["free_energy_error"], float)[exact < 5])


def test_fits_are_made_or_omitted_with_a_reason(summary):
    assert_agrees(summary["fits"]["peak_on_baseline"]["heat_capacity"], "midpoint", SYSTEM.midpoint)
    assert list(summary["fits"]["two_state"]) == ["bonding"]
    assert "does not change" in summary["omitted_fits"]["two_state"]["idle"]


def test_counters(summary):
    assert summary["move_acceptance"] == {"pivot": [0.125] * 8}
    assert summary["exchange_acceptance"] == [0.75] * 7
    assert summary["round_trips"] == 250


@pytest.mark.parametrize(
    ("statistics", "warning"), [({"round_trips": 9}, "Too few round trips"), ({"adapted_at": None}, "still adapting")]
)
def test_a_warning_keeps_the_number_but_marks_it(tmp_path, statistics, warning):
    summary = summary_of(tmp_path, times=300, temperatures=TEMPERATURES[::2], statistics=statistics)
    assert [warning in text for text in summary["warnings"]] == [True]
    assert summary["melting_temperature"] is not None
    assert not summary["melting_temperature_reliable"]


def test_a_few_samples_give_averages_without_errors(tmp_path):
    summary = summary_of(tmp_path, times=15)
    assert None not in summary["energy"]
    assert summary["energy_error"] == summary["heat_capacity"] == [None] * 8
    assert "Too few samples" in summary["warnings"][0]


def test_unvisited_temperatures_are_null_and_the_rest_stay_in_place(tmp_path):
    summary = summary_of(tmp_path, skip=(0, 3))
    assert [i for i, value in enumerate(summary["energy"]) if value is None] == [0, 3]
    assert [i for i, value in enumerate(summary["energy_overlap"]) if value is None] == [0, 2, 3]
    assert abs(summary["energy"][4] - SYSTEM.energy(TEMPERATURES[4])) < 4 * summary["energy_error"][4]
    assert summary["representative"]["temperature"] == TEMPERATURES[1]
    assert "no samples at 273.0, 309.5 K" in summary["warnings"][0]
