"""Runs of peptides with closed loops, and their analysis."""

import mdtraj
import numpy as np
import pytest

import openmm_minimal as omm
from openmm_minimal import observables
from openmm_minimal.analysis.observables.dssp import dssp_codes
from openmm_minimal.analysis.observables.residues import labels
from openmm_minimal.analysis.structures.frames import observers
from openmm_minimal.analysis.structures.references import make_references
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.storage import Native

MODEL = omm.load_model("irback2009")
SHORT = {"model": MODEL, "temperatures": [280, 330], "sample_interval": 1000, "seed": 1, "progress": False}
RING = {"sequence": "cyclo(GCK[dP]GCYP)", "disulfides": "2-6", "cis": 8}


def test_a_run_records_its_bonds_resumes_exactly_and_can_be_quenched(tmp_path):
    whole = omm.fold(out=tmp_path / "whole", steps=24_000, threads=2, **RING, **SHORT)
    omm.fold(out=tmp_path / "cut", steps=11_500, threads=1, **RING, **SHORT)
    cut = omm.resume(tmp_path / "cut", steps=24_000, progress=False)
    assert (cut.path / "observables.csv").read_bytes() == (whole.path / "observables.csv").read_bytes()
    assert (whole.sequence, whole.disulfides, whole.cis) == (RING["sequence"], "2-6", "8")
    assert whole.manifest["settings"]["sampler"] == "open-loops"
    assert whole.frame_counts == [24, 24] and whole.summary["terms"].keys() >= {"disulfide"}
    assert "--disulfides 2-6 --cis 8" in (whole.path / "report.html").read_text(encoding="utf-8")
    folded = MODEL.read(whole.path / "folded.pdb", fit=False)
    assert (folded.sequence, folded.disulfides, folded.cis) == (RING["sequence"], "2-6", "8")
    assert "disulfide" in omm.quench(whole, frames=1, steps=2000, progress=False).minima.table


def test_monte_carlo_in_openmm_refuses_a_closed_loop(tmp_path):
    with pytest.raises(omm.InputError, match="cannot move a closed loop"):
        omm.fold(out=tmp_path / "run", engine="openmm", **RING, **SHORT)


@pytest.mark.parametrize("sequence", ["cyclo(GPGP)", "cyclo(APAP)"])
def test_monte_carlo_refuses_a_ring_that_closure_leaves_no_freedom(tmp_path, sequence):
    with pytest.raises(omm.InputError, match="too few free torsions.*--integrator langevin"):
        omm.fold(sequence, tmp_path / "run", cis="2,4", **SHORT)
    assert not (tmp_path / "run").exists()


def test_dynamics_starts_a_ring_in_which_no_bond_turns_alone():
    peptide = MODEL.build("cyclo(GPGP)", cis="2,4")
    walker = create_engine("openmm", MODEL, peptide, "langevin", "Reference", packed=False).walker(
        peptide, np.random.SeedSequence(1)
    )
    before = walker.positions()
    walker.advance(50, 300.0)
    assert 0.001 < np.abs(walker.positions() - before).max() < 0.2


@pytest.mark.parametrize(("sequence", "sampler"), [("cyclo(GGGGGG)", "funnel"), ("GGGGGG", "open-loops")])
def test_a_sampler_refuses_a_molecule_that_it_is_not_for(tmp_path, sequence, sampler):
    with pytest.raises(omm.InputError, match=f"The sampler {sampler} needs"):
        omm.fold(sequence, tmp_path / "run", sampler=sampler, **SHORT)


@pytest.mark.slow
@pytest.mark.parametrize("packed", [False, True])
def test_dynamics_records_the_disulfide_of_its_frames(tmp_path, packed):
    keywords = SHORT | {"sample_interval": 100, "integrator": "langevin", "platform": "Reference", "packed": packed}
    run = omm.fold(out=tmp_path / "run", steps=400, **RING, **keywords)
    last = MODEL.read(run.trajectory(330)[-1], fit=False)
    row = np.flatnonzero(run.observables()["temperature"] == 330)[-1]
    expected = energy_terms(MODEL, last, "openmm")
    assert {term: run.observables()[term][row] for term in expected} == pytest.approx(expected, abs=0.05)


@pytest.mark.slow
def test_kinetics_scans_and_joined_chains_run(tmp_path):
    common = {"model": MODEL, "seed": 1, "progress": False, "steps": 30_000, "sample_interval": 1000}
    assert omm.kinetics(out=tmp_path / "jump", runs=2, equilibration=5000, **RING, **common).disulfides == "2-6"
    scan = omm.scan(out=tmp_path / "scan", mutations="K3A,[dP]4P", temperatures=[280, 330], **RING, **common)
    assert [omm.Run(path).disulfides for path in scan.started()] == ["2-6"] * 3
    dimer = omm.fold("CGK/CGK", tmp_path / "dimer", disulfides="A:1-B:1", temperatures=[280, 330], **common)
    frames = dimer.trajectory(280)
    lengths = mdtraj.compute_distances(frames, [frames.topology.select("name SG")], periodic=False)
    assert lengths == pytest.approx(0.203, abs=0.03)


def turned(peptide, start):
    """The same atoms, as a ring that is written from another residue on."""
    names = [label.rstrip("0123456789") for label in labels(peptide.to_mdtraj().topology)]
    names = [name if len(name) == 1 else f"[{name}]" for name in names]
    tree = MODEL.tree(f"cyclo({''.join(names[start:] + names[:start])})")
    first = next(list(peptide.topology.residues())[start].atoms()).index
    return mdtraj.Trajectory(
        np.roll(peptide.to_mdtraj().xyz, -first, axis=1), mdtraj.Topology.from_openmm(tree.topology)
    )


@pytest.mark.parametrize(("entry", "letter", "least"), [("2NS4", "E", 4), ("2LL5", "H", 6)])
def test_no_observable_depends_on_where_a_ring_begins(data, entry, letter, least):
    peptide = MODEL.read(data / "structures" / f"{entry}.pdb")

    def observed(start):
        frames = turned(peptide, start)
        native = Native(np.arange(frames.n_atoms), frames.xyz[0])
        references = make_references(frames.topology, native, None, MODEL.helix_window)
        columns = {name: values for observe in observers(references) for name, values in observe(frames).items()}
        for name in ("dssp_helix", "dssp_strand", "dssp_turn", "turn_types"):
            columns[name] = np.roll(columns[name], start, axis=1)
        columns["hairpin_middles"] = np.roll(columns["hairpin_middles"], 2 * start, axis=1)
        columns["helix_fraction"] = observables.helix_fraction(frames)
        return {name: values for name, values in columns.items() if values is not None and name != "contacts"}

    expected = observed(0)
    assert (dssp_codes(turned(peptide, 0)) == letter).sum() >= least
    assert expected["hairpin_fraction"] == (letter == "E")
    for start in range(1, peptide.topology.getNumResidues(), 3):
        for name, values in observed(start).items():
            assert values.astype(float) == pytest.approx(expected[name].astype(float), abs=2e-3), (name, start)


def test_a_native_may_begin_its_ring_elsewhere(data, tmp_path):
    run = omm.fold(
        "cyclo([dP]PRVRTRKGRRIRI)", tmp_path / "run", native=data / "structures" / "2NS4.pdb", steps=2000, **SHORT
    )
    entry = mdtraj.load_frame(data / "structures" / "2NS4.pdb", 0)
    alphas = np.isin(run.native.atoms, run.topology.select("name CA"))
    assert run.native.positions[alphas] == pytest.approx(
        np.roll(entry.xyz[0, entry.topology.select("name CA")], 2, axis=0)
    )
