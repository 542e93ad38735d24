"""Other programs read the whole of every file that we write."""

import json
import os
import subprocess
import sys
import warnings
from pathlib import Path

import gemmi
import numpy as np
import pytest
from Bio.PDB import MMCIFParser, PDBParser
from structures.pdb_edits import ALL_RESIDUES, lines_of, nanometres

import openmm_minimal as omm
from openmm_minimal.engines import scoring
from openmm_minimal.engines.openmm.platforms import available_platforms
from openmm_minimal.models import MODELS
from openmm_minimal.molecule.chain_names import chain_name, pdb_labels


def biopython_atoms(path):
    parser = PDBParser(PERMISSIVE=False) if path.suffix == ".pdb" else MMCIFParser()
    with warnings.catch_warnings(action="error"):
        atoms = parser.get_structure("ours", path).get_atoms()
    return [(a.get_full_id()[2], a.get_parent().id[1], a.name, a.element, a.occupancy, *a.coord) for a in atoms]


def gemmi_atoms(path):
    (model,) = gemmi.read_structure(str(path))
    return [
        (a.chain.name, a.residue.seqid.num, a.atom.name, a.atom.element.name, a.atom.occ, *a.atom.pos)
        for a in model.all()
    ]


def assert_read_whole(path, topology, positions=None):
    """Returns the chains' names."""
    for read in (biopython_atoms, gemmi_atoms):
        atoms = read(path)
        assert [atom[2:5] for atom in atoms] == [(atom.name, atom.element.symbol, 1) for atom in topology.atoms()]
        assert len({atom[:3] for atom in atoms}) == len(atoms)
        if positions is not None:
            np.testing.assert_allclose([atom[5:] for atom in atoms], 10 * positions, atol=1e-3)
    return list(dict.fromkeys(atom[0] for atom in atoms))


@pytest.mark.parametrize("suffix", [".pdb", ".cif"])
@pytest.mark.parametrize("model", MODELS)
def test_every_models_peptides(tmp_path, model, suffix):
    peptide, path = omm.load_model(model).build(ALL_RESIDUES), tmp_path / f"a{suffix}"
    peptide.save(path)
    assert_read_whole(path, peptide.topology, nanometres(peptide))


@pytest.mark.parametrize(("suffix", "names"), [(".pdb", 62), (".cif", 70)])
def test_seventy_chains(tmp_path, all_atom, suffix, names):
    peptide, path = all_atom.build("/".join(["Ac-G-NH2", "AG"] * 35)), tmp_path / f"a{suffix}"
    peptide.save(path)
    assert len(assert_read_whole(path, peptide.topology, nanometres(peptide))) == names
    assert all_atom.read(path, fit=False).sequence == peptide.sequence
    assert [all_atom.read(path, chains=name, fit=False).sequence for name in ("a", "7", "AA")] == [
        "Ac-G-NH2", "AG", "Ac-G-NH2"
    ]  # fmt: skip


def test_the_most_chains_keep_names_and_numbers_apart():
    topology = omm.load_model("favrin2002").tree("/".join("G" * 5000)).topology
    assert len({chain.id for chain in topology.chains()}) == 5000
    assert [chain_name(index) for index in (25, 26, 61, 62, 737, 738)] == ["Z", "a", "9", "AA", "ZZ", "AAA"]
    places = {(label.letter, label.offset + 1) for label in pdb_labels(topology)}
    assert len(places) == 5000
    assert max(number for _, number in places) <= 9999


def test_the_files_of_a_run_with_many_chains(tmp_path, all_atom):
    native = all_atom.build("/".join(["G"] * 64))
    native.save(tmp_path / "given.cif")
    options = {"copies": 64, "native": tmp_path / "given.cif", "temperatures": [300], "steps": 200, "seed": 1}
    run = omm.fold("Ac-G-NH2", out=tmp_path / "run", **options)
    topology = run.topology.to_openmm()
    assert topology.getNumChains() == 64
    for name in ("topology.pdb", "folded.pdb"):
        assert len(assert_read_whole(run.path / name, topology)) == 62
    assert_read_whole(run.path / "native.pdb", run.topology.subset(run.native.atoms).to_openmm(), run.native.positions)
    owners = [run.topology.atom(index).residue.chain.index for index in run.native.atoms]
    assert owners == np.repeat(range(64), 4).tolist()


def test_quenched_structures(tmp_path):
    run = omm.fold("Ac-AG-NH2", out=tmp_path / "run", temperatures=[300], steps=2000, sample_interval=200, seed=1)
    omm.quench(run.path, frames=2, steps=0)
    ranks = list(run.path.glob("quench/rank_*.pdb"))
    assert ranks
    for path in ranks:
        assert_read_whole(path, run.topology.to_openmm())


def in_new_process(*arguments):
    environment = os.environ | {"PYTHONPATH": str(Path(omm.__file__).parents[1])}
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True, env=environment)


def test_what_c_prints_is_kept_off_standard_output():
    code = """
import ctypes, sys
from openmm_minimal.core.streams import stdout_to_stderr
print("before")
with stdout_to_stderr():
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).puts(b"from C")
print("after")
"""
    result = in_new_process("-c", code)
    assert (result.stdout.split(), result.stderr.strip()) == (["before", "after"], "from C")


def test_energy_prints_only_json(write, command, monkeypatch):
    def noisy_terms(*_):
        os.write(1, b"a platform's warning")
        return {"term": 1.0}

    monkeypatch.setattr(scoring, "energy_terms", noisy_terms)
    _, output, errors = command("energy", write(lines_of("AG", hydrogens=False)), "--json")
    assert json.loads(output)["total"] == 1
    assert "a platform's warning" in errors
    assert "Read AG from" in errors


@pytest.mark.slow
def test_energy_prints_only_json_on_opencl(write):
    if "OpenCL" not in available_platforms():
        pytest.skip("no OpenCL device")
    arguments = ("energy", write(lines_of("AG", hydrogens=False)), "--json", "--platform", "OpenCL")
    assert json.loads(in_new_process("-m", "openmm_minimal", *arguments).stdout)["sequence"] == "AG"
