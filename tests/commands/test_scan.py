"""`scan`: its variants, its folder, and its free energies against perturbation theory."""

from pathlib import Path

import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.analysis.diagnostics import Problem
from openmm_minimal.analysis.structures.clustering import CoreRmsd
from openmm_minimal.analysis.thermodynamics.stability import Stability
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.jobs.mutations import variants
from openmm_minimal.molecule.sequence import parse_sequence

PARENT = parse_sequence("Ac-AKGAE-NH2")
SHORT = "--steps 4000 --sample-interval 1000 --temperatures 280,330 --seed 7"


@pytest.mark.parametrize(
    ("mutations", "alanine", "expected"),
    [
        ("A1P, Lys2Glu + E5K", False, {"A1P": "PKGAE", "Lys2Glu+E5K": "AEGAK"}),
        (["G3A", "A4V"], True, {"G3A": "AKAAE", "A4V": "AKGVE", "K2A": "AAGAE", "E5A": "AKGAA"}),
    ],
)
def test_variants_keep_the_caps_and_count_without_them(mutations, alanine, expected):
    made = {name: str(one) for name, one in variants(PARENT, mutations, alanine).items()}
    assert made == {name: f"Ac-{letters}-NH2" for name, letters in expected.items()}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "no variant"),
        ({"mutations": "A2P"}, "residue 2 is K"),
        ({"mutations": "A0P"}, "it has 5 residues"),
        ({"mutations": "a1p"}, "Cannot read"),
        ({"mutations": "A1X"}, "no residue"),
        ({"mutations": "A1A"}, "changes nothing"),
        ({"mutations": "A1P+A1G"}, "twice"),
        ({"mutations": "A1P,Ala1Pro"}, "same variant"),
        ({"mutations": [1]}, "as a text"),
        ({"alanine": True, "at_temperature": 25}, "cannot be compared at 25 K"),
        ({"alanine": True, "sampler": "annealing"}, "no free energy"),
        ({"alanine": True, "sequence": "AKGAE/AKGAE"}, "one chain"),
    ],
)
def test_a_mistake_is_refused_before_any_run(tmp_path, options, message):
    with pytest.raises(omm.InputError, match=message):
        omm.scan(**{"sequence": PARENT, "out": tmp_path / "scan"} | options)
    assert not (tmp_path / "scan").exists()


def test_a_stopped_scan_resumes_without_its_native_file(command):
    omm.load_model().build("AKGAE", "helix").save("helix.pdb")
    stopped = command(f"scan AKGAE --mutations G3P --native helix.pdb --out scan {SHORT} --max-time 0.001")
    assert stopped.status == 0 and "not started" in stopped.out and "resume scan" in stopped.err
    Path("helix.pdb").unlink()
    resumed = command("resume scan")
    assert resumed.status == 0 and "from helix.pdb" in resumed.out and resumed.out.count("done") == 2
    assert command(f"fold AKPAE --out alone {SHORT}").status == 0
    assert outputs(Path("alone"))["observables.csv"] == outputs(Path("scan/G3P"))["observables.csv"]
    assert omm.open_run("scan").summary["variants"]["G3P"]["cd_helix_fraction_change"] is not None


def test_until_converged_heeds_the_warnings_that_only_the_scan_has(tmp_path, monkeypatch):
    """Here the runs' own analysis is always content, so only the scan can ask for more."""

    def stability(run, fold, temperature):
        short = run.path.name == "G3P" and run.steps < 20000
        return Stability({}, [Problem("Too few visits.", 2.0, ["cd_helix_fraction"])] * short)

    monkeypatch.setattr("openmm_minimal.analysis.summary.scan.stability", stability)
    monkeypatch.setattr("openmm_minimal.jobs.batch.converged", lambda run, job, model: run)
    settings = {"steps": 4000, "sample_interval": 1000, "temperatures": [280, 330], "seed": 7, "progress": False}
    scan = omm.scan("AKGAE", tmp_path / "scan", mutations="G3P", until_converged=True, **settings)
    variant = scan.summary["variants"]["G3P"]
    assert (scan.summary["parent"]["steps"], variant["steps"]) == (4000, 25000)
    assert variant["steps_needed"] is None and "Too few visits" not in str(variant["warnings"])


@pytest.mark.slow
def test_the_free_energy_change_agrees_with_perturbation_of_the_parent(tmp_path):
    """In favrin2002 these variants have the parent's atoms, so Zwanzig's formula gives ΔΔG from its frames alone."""
    model, parent, variant, temperature = omm.load_model("favrin2002"), "ALAALAALAA", "ALAAAAALAA", 300.0
    helix = model.build(parent, "helix")
    helix.save(tmp_path / "helix.pdb")
    settings = {"steps": 1e7, "sample_interval": 5000, "temperatures": [temperature, 330.0], "seed": 1}
    scan = omm.scan(
        parent, tmp_path / "scan", mutations="L5A", native=tmp_path / "helix.pdb", model=model, progress=False,
        sampler="replica-exchange", **settings,
    )  # fmt: skip
    frames, metric = scan.runs["parent"].trajectory(temperature)[100:], CoreRmsd(len(parent))
    alphas = frames.topology.select("name CA")
    folded = metric.between(frames.xyz[:, alphas], helix.to_mdtraj().xyz[:, alphas])[:, 0] < metric.radius
    before, after = (
        np.array([sum(energy_terms(model, model.from_frame(molecule, xyz)).values()) for xyz in frames.xyz])
        for molecule in (helix, model.build(variant))
    )
    factors, blocks = np.exp((before - after) / (BOLTZMANN * temperature)), np.arange(len(frames)) * 10 // len(frames)
    jackknife = [
        -BOLTZMANN * temperature * np.log(factors[folded & kept].mean() / factors[~folded & kept].mean())
        for kept in (blocks != block for block in range(10))
    ]
    entry = scan.summary["variants"]["L5A"]
    change, error = entry["folding_free_energy_change"], entry["folding_free_energy_change_error"]
    print(f"scan {change:.2f} +/- {error:.2f}, perturbation {np.mean(jackknife):.2f} +/- {3 * np.std(jackknife):.2f}")
    allowed = 3 * np.hypot(error, 3 * np.std(jackknife))
    assert abs(change - np.mean(jackknife)) < allowed
    assert allowed < np.mean(jackknife), "the runs are too short to tell the change from none"
