"""Basins of runs whose frames are known folds with frayed ends, and random coils."""

import numpy as np
import pytest
from analysis.synthetic_runs import MODEL, as_trajectory, write_history

from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.structures.clustering import density_peaks
from openmm_minimal.analysis.summary.document import summarize

SEQUENCE = "AAAAAAAGGAAAAAAA"
STRAND, HELIX = (-135, 135), (-60, -47)
COIL = [(-120, 130), (-70, 145), (-150, 160), (-65, -40)]


def hairpin(turn):
    return [STRAND] * turn + [(60, -120), (-80, 0)] + [STRAND] * (len(SEQUENCE) - 2 - turn)


def frames_of(*folds, each=12):
    """`each` frames of each fold, with two random residues at either end. None is a coil throughout."""
    rng, conformations = np.random.default_rng(0), []
    for fold in folds:
        for _ in range(each):
            angles = np.array(COIL)[rng.integers(len(COIL), size=len(SEQUENCE))] + rng.normal(0, 15, (len(SEQUENCE), 2))
            if fold:
                angles[2:-2] = rng.normal(fold[2:-2], 2)
            conformations.append([{"phi": phi, "psi": psi} for phi, psi in angles])
    return as_trajectory(SEQUENCE, *conformations, model=MODEL)


def summary_of(path, shapes, chosen, **options):
    energy = np.random.default_rng(1).normal(size=chosen.shape)
    return summarize(analyze(write_history(path, shapes, chosen, {"e": energy}, [300.0], **options)))


def test_two_registers_and_a_helix_are_told_apart_and_ranked(tmp_path):
    shapes = frames_of(hairpin(7), [HELIX] * 16, hairpin(5), hairpin(9), None)
    rng, shares = np.random.default_rng(0), [0.25, 0.4, 0.15, 0.02, 0.18]
    chosen = 12 * rng.choice(5, (200, 3), p=shares) + rng.integers(12, size=(200, 3))
    summary = summary_of(tmp_path, shapes, chosen, native=True)
    analysed = chosen.ravel()[-summary["samples"][0] :] // 12
    helix, native, shifted = summary["basins"]
    assert [basin["population"][0] for basin in summary["basins"]] == pytest.approx(
        [np.mean(analysed == fold) for fold in (1, 0, 2)], abs=0.02
    )
    # An error from 48 independent blocks is within these bounds of the binomial one in 99% of runs.
    assert 0.75 < helix["population_error"][0] / np.sqrt(0.4 * 0.6 / len(analysed)) < 2
    assert helix["secondary_structure"][3:-3] == "H" * 10 and "H" not in native["secondary_structure"]
    assert native["native_backbone_rmsd"] < 0.3 < shifted["native_backbone_rmsd"] < helix["native_backbone_rmsd"]
    assert {"basin_1", "basin_2", "basin_3"} <= summary["convergence"]["quantities"].keys()
    assert "basins" not in summary["omitted"]


def test_extended_chains_resemble_each_other_but_are_no_basin(tmp_path):
    chosen = np.random.default_rng(0).integers(24, size=(100, 2))
    summary = summary_of(tmp_path, frames_of([STRAND] * 16, None), chosen)
    assert summary["basins"] == [] and "no fold holds 5%" in summary["omitted"]["basins"]


@pytest.mark.parametrize(("points", "centres"), [("broad", [0]), ("two", [0, 1.1])])
def test_a_fringe_is_no_cluster_but_a_close_neighbour_is(points, centres):
    noise = np.random.default_rng(0).normal(size=(600, 3))
    xyz = 0.6 * noise if points == "broad" else 0.1 * noise + np.outer(np.arange(600) < 150, [1.1, 0, 0])
    peaks = density_peaks(np.linalg.norm(xyz[:, None] - xyz, axis=2), np.full(600, 1 / 600), 1.0)
    assert xyz[peaks, 0] == pytest.approx(centres, abs=0.3)
