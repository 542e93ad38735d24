"""The changes of a mutation scan, on made-up runs of two-state chains whose free energies are known exactly."""

import csv
import json

import numpy as np
import pytest
from analysis.synthetic_runs import as_trajectory, write_history

import openmm_minimal as omm
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.report.batches.scan_tables import scan_lines
from openmm_minimal.report.files import write_comparison
from openmm_minimal.storage.manifest_file import write_manifest

R, ENTROPY, AT = 8.314462618e-3, 0.1, 300.0
TEMPERATURES = np.array([250.0, 280.0, 310.0, 340.0])
GAPS = {"parent": 31.0, "A4K": 31.0, "A4G": 28.0, "A4V": -50.0}  # the unfolded energy less the folded, in kJ/mol


def folded_share(gap, temperature):
    return 1 / (1 + np.exp((temperature * ENTROPY - gap) / (R * temperature)))


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    path, rng, records = tmp_path_factory.mktemp("scan"), np.random.default_rng(1), []
    rungs = np.arange(240) % len(TEMPERATURES)
    for name, gap in GAPS.items():
        sequence = "AAAAAAAA" if name == "parent" else f"AAA{name[-1]}AAAA"
        folded = rng.random((len(rungs), 4)) < folded_share(gap, TEMPERATURES[rungs, None])
        shapes, terms = as_trajectory(sequence, "extended", "helix"), {"e": -gap * folded}
        run = write_history(path / name, shapes, folded, terms, TEMPERATURES.tolist(), rungs, sequence=sequence)
        (run.path / "summary.json").write_text(json.dumps(summarize(analyze(run))))
        records.append({"name": name, "folder": name, "text": sequence})
    native = shapes.xyz[1, shapes.topology.select("name CA")].tolist()
    manifest = {key: run.manifest[key] for key in ("model", "model_options", "parameter_digest")}
    manifest["scan"] = {"temperature": AT, "native_source": "helix.pdb", "native_alpha_carbons": native}
    write_manifest(path / "batch.json", manifest | {"plan": {"steps": run.steps}, "records": records})
    write_comparison(omm.open_run(path))
    return omm.open_run(path)


@pytest.mark.parametrize("name", ["A4K", "A4G"])
def test_the_changes_are_the_exact_ones(scan, name):
    grid = np.linspace(250, 340, 1801)
    shares = [folded_share(GAPS[one], grid) for one in (name, "parent")]
    peaks = [grid[np.gradient(share).argmin()] for share in shares]
    exact = {
        "folding_free_energy": GAPS["parent"] - GAPS[name],
        "melting_temperature": peaks[0] - peaks[1],
        "cd_helix_fraction": folded_share(GAPS[name], AT) - folded_share(GAPS["parent"], AT),
    }
    variant = scan.summary["variants"][name]
    for key, change in exact.items():
        assert abs(variant[f"{key}_change"] - change) < 3 * variant[f"{key}_change_error"], key
        assert variant[f"{key}_change_significant"] == (name == "A4G"), key


def test_the_error_of_a_free_energy_is_that_of_independent_samples(scan):
    """In a two-state chain with a known gap, every sample informs on one number, with Fisher information p (1 - p)."""
    shares = folded_share(GAPS["parent"], TEMPERATURES)
    expected = R * AT / np.sqrt(scan.runs["parent"].summary["samples"] @ (shares * (1 - shares)))
    assert scan.summary["parent"]["folding_free_energy_error"] == pytest.approx(expected, rel=0.5)


def test_a_variant_that_never_folds_gets_no_number_and_a_reason(scan):
    variant = scan.summary["variants"]["A4V"]
    assert variant["folded_fraction"] == 0 and variant["folding_free_energy_change"] is None
    assert "No frame is folded" in variant["warnings"][0]
    assert any(line.startswith("No dG for A4V") for line in scan_lines(scan.summary))
    assert "No frame is folded" in (scan.path / "scan.html").read_text(encoding="utf-8")


def test_the_terminal_and_the_spreadsheet_mark_changes_within_their_errors(scan):
    lines = {line.split()[0]: line for line in scan_lines(scan.summary) if line}
    assert "~" in lines["A4K"] and "~" not in lines["A4G"] and "A4G" in scan._repr_html_()
    with (scan.path / "scan.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["folding_free_energy_change_significant"] for row in rows] == ["", "False", "True", ""]
