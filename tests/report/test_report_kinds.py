"""The reports of annealing, kinetics and quenched runs."""

import json
import re

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import as_trajectory, write_history, write_kinetics
from analysis.two_state_system import hopping

from openmm_minimal.analysis.kinetics import parse_target
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.structures.minima import describe_minima
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.report import write_report
from openmm_minimal.report.text import quench_lines, summary_lines
from openmm_minimal.storage.dcd import as_frames
from openmm_minimal.storage.minima import write_minima

SHAPES = as_trajectory("AAAAAAAAAAAA", "extended", "helix")


def reported(run):
    summary = write_report(run)
    assert json.loads((run.path / "summary.json").read_text(), parse_constant=pytest.fail) == summary
    terminal = "\n".join(summary_lines(summary) + quench_lines(summary))
    assert terminal.isascii()
    # A picture's code can spell any word by chance.
    return summary, terminal, re.sub('base64,[^"]*', "", (run.path / "report.html").read_text(encoding="utf-8"))


def test_annealing_gives_plain_means_and_the_lowest_frame(tmp_path):
    # The run has not reached its last rung yet.
    energy, rungs = np.random.default_rng(0).normal(size=(20, 5)), np.repeat([2, 1], 10)
    lowest = energy == energy.min()
    options = {"rungs": rungs, "statistics": {"equilibrium": False}}
    run = write_history(tmp_path, SHAPES, lowest, {"glue": energy}, [200.0, 300.0, 400.0], **options)
    summary, terminal, page = reported(run)
    assert summary["energy"] == pytest.approx([None, energy[10:].mean(), energy[:10].mean()])
    assert summary["energy_error"][1] == pytest.approx(np.sqrt(2 / 5) * energy[10:].mean(axis=0).std(ddof=1))
    assert summary["heat_capacity"] == [None] * 3 and summary["fits"] == {}
    assert summary["melting_temperature"] is summary["free_energy_surface"] is None
    assert ["Annealing" in warning for warning in summary["warnings"]] == [True]
    assert "annealing does not sample equilibrium" in terminal and "MBAR" not in page
    assert mdtraj.load_pdb(str(tmp_path / "folded.pdb")).xyz[0] == pytest.approx(SHAPES.xyz[1], abs=1e-4)


def test_kinetics_keeps_the_required_keys_and_states_its_results(tmp_path):
    folded = hopping(40, 60, time=6, plateau=0.8)
    summary, terminal, page = reported(write_kinetics(tmp_path, folded, native=False))
    for key in ("energy", "heat_capacity", "helix_fraction", "strand_fraction", "radius_of_gyration"):
        assert summary[key] == [None]
    assert summary["melting_temperature"] is summary["melting_temperature_error"] is None
    assert summary["kinetics"]["target"]["value"] == pytest.approx(-30 * folded[-8:].mean(), abs=0.05)
    for text in (terminal, page):
        assert "Mean first-passage time" in text and "the default" in text and "go together" in text
        assert "Melting" not in text and "Plateau" in text


@pytest.mark.parametrize(
    ("times", "runs", "target", "headline", "warning"),
    [
        (10, 1, "q>2", "more than 9000 steps", "Only 0 of 1 runs reached q>2"),
        (1, 5, "q>0", "0 steps", "5 of 5 runs met q>0 at the start"),
        (10, 5, "helix_content>0.5", "not determined", "undefined for this chain"),
        (0, 5, "q>0", "not determined", "no samples"),
    ],
)
def test_kinetics_without_a_usable_passage_time_says_why(tmp_path, times, runs, target, headline, warning):
    run = write_kinetics(tmp_path, hopping(times, runs, time=3), target=parse_target(target, [], True), sequence="AAA")
    summary, terminal, page = reported(run)
    assert terminal.splitlines()[0] == f"Mean first-passage time: {headline}" and headline in page
    assert warning in " ".join(summary["warnings"])


@pytest.mark.parametrize("native", [True, False])
def test_quenched_clusters_are_ranked_and_pictured(tmp_path, native):
    run = write_history(tmp_path, SHAPES, np.zeros((2, 1)), {"glue": np.zeros((2, 1))}, [300.0], native=native)
    assert quench_lines(summarize(analyze(run))) == ["The run has not been quenched."]
    loose = as_trajectory("AAAAAAAAAAAA", {"phi": -64, "psi": -44})
    minima = mdtraj.Trajectory([SHAPES.xyz[1], SHAPES.xyz[0], loose.xyz[0]], run.topology, [7, 8, 9])
    order, table = describe_minima(minima, {"glue": np.array([-1.0, -5.0, -3.0])}, run.native)
    settings = {"temperature": 300.0, "frames": 3, "steps": 0, "seed": 0}
    write_minima(tmp_path, settings, table, run.topology.to_openmm(), minima.xyz[order])
    summary, terminal, page = reported(run)
    found = summary["quench"]
    assert [(c["rank"], c["energy"], c["size"]) for c in found["clusters"]] == [(1, -5, 1), (2, -3, 2)]
    assert all((tmp_path / c["file"]).is_file() and c["file"] in terminal for c in found["clusters"])
    assert found["settings"] == settings and found["rmsd_reference"] in terminal
    assert "Rank 1, the lowest" in page and ("Rank 2, the lowest within 3 Å" in page) == native
    if native:
        assert [found["nearest_to_native"][key] for key in ("rank", "frame", "energy")] == [2, 7, -1]
    else:
        assert found["nearest_to_native"] is None and found["clusters"][0]["q"] == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize(
    ("sequence", "temperatures", "statements"),
    [
        ("AAAAA", [300.0], ["this run has only one"]),
        ("AAAA", [300.0, 301.0], ["fewer than 5 residues has no fold", "No helix content: a helical segment", "No CD"]),
        ("AA", [300.0], ["has no fold", "No helix fraction", "No strand fraction", "No helix content", "No CD"]),
    ],
)
def test_what_cannot_exist_is_explained(tmp_path, sequence, temperatures, statements):
    shapes, energy = as_trajectory(sequence, "extended", "helix"), np.random.default_rng(0).normal(size=(60, 1))
    rungs = np.arange(60) % len(temperatures)
    summary, terminal, page = reported(write_history(tmp_path, shapes, energy > 0, {"e": energy}, temperatures, rungs))
    assert all(statement in terminal and statement in page for statement in statements)
    assert len(summary["undefined"]) == len(statements) and "wider range" not in page


def test_entropy_sampling_is_reweighted_by_its_own_weight(tmp_path):
    # Flat samples under S = E / (k 300 K) mean that this is the entropy, and that energies are flat at 300 K.
    energy, slope = np.random.default_rng(0).uniform(-20, 20, (400, 2)), 1 / (BOLTZMANN * 300)
    weight = {"energies": [-20, 20], "entropies": [0, 40 * slope], "since": 0, "flatness": 1}
    options = {"rungs": np.arange(400) % 2, "statistics": {"entropy": weight}}
    summary, _, page = reported(write_history(tmp_path, SHAPES, energy < 0, {"e": energy}, [250.0, 300.0], **options))
    tilt = 20 * (1 / (BOLTZMANN * 250) - slope)
    exact = [20 * (1 / tilt - 1 / np.tanh(tilt)), 0]
    assert np.all(np.abs(np.subtract(summary["energy"], exact)) < 4 * np.array(summary["energy_error"]))
    assert np.polyfit(summary["entropy"]["energy"], summary["entropy"]["entropy"], 1)[0] == pytest.approx(slope, 0.05)
    assert "density of states" in page and "approximate" in page and "MBAR" not in page


def test_two_chains_that_meet_across_the_boundary(tmp_path):
    helix = SHAPES[1]
    pair, box = helix.stack(helix), 6.0
    shifts = np.array([[3.0, 3.0, 3.0], [box, 0.0, 0.75]])
    xyz = pair.xyz + shifts[:, None] * (np.arange(pair.n_atoms) >= helix.n_atoms)[:, None]
    shapes = as_frames(xyz, pair.topology, box)
    bound = np.random.default_rng(0).random((40, 2)) < 0.5
    options = {"rungs": np.arange(40) % 2, "box": box, "sequence": "AAAAAAAAAAAA/AAAAAAAAAAAA"}
    run = write_history(tmp_path, shapes, bound, {"e": -1.0 * bound}, [250.0, 300.0], **options)
    summary, terminal, page = reported(run)
    assert summary["radius_of_gyration"] == pytest.approx([mdtraj.compute_rg(helix)[0]] * 2, abs=1e-4)
    assert np.array(summary["oligomer_sizes"])[:, 1] == pytest.approx(-np.array(summary["energy"]))
    assert summary["rmsd"] == [None] * 2 and summary["fits"] == {} and summary["contacts"] is None
    assert "association" in summary["omitted_fits"]["two_state"]["e"]
    assert all(part in text for text in (terminal, page) for part in ("No RMSD", "of each size", "(15.4 mM)"))
    folded = mdtraj.load_pdb(str(tmp_path / "folded.pdb"))
    assert folded.xyz[0, helix.n_atoms] - folded.xyz[0, 0] == pytest.approx([0, 0, 0.75], abs=1e-3)
    assert folded.unitcell_lengths[0] == pytest.approx(box)


@pytest.mark.parametrize(("share", "stated"), [(0.2, True), (0.0007, False)])
def test_hairpins_are_stated_only_if_the_cold_frames_have_some(tmp_path, share, stated):
    energy = np.random.default_rng(0).normal(size=(20, 2))
    summary = write_report(write_history(tmp_path, SHAPES, energy < 0, {"glue": energy}, [300.0, 400.0]))
    summary["hairpin_fraction"] = [share, 0.3]
    summary["turns"]["hairpin_middles"] = {"A6-A7": share, "A6-A7_error": share / 4}
    assert ("Middles of hairpins at 300.0 K" in "\n".join(summary_lines(summary))) == stated
