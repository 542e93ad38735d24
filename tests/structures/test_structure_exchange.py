"""Files that we write, and objects of OpenMM, MDTraj and ParmEd in both directions."""

import sys
from types import SimpleNamespace

import mdtraj
import numpy as np
import pytest
from openmm import app, unit
from structures.pdb_edits import ALL_RESIDUES, lines_of, moved, nanometres

from openmm_minimal import InputError
from openmm_minimal.molecule.structure import load_structure

CAPPED = "Ac-PH-NH2/Suc-KC/PG-NH2/W"


def outline(topology):
    """All that a file must keep of an OpenMM topology."""
    atoms = [
        (a.name, a.element.symbol, a.residue.name, a.residue.index, a.residue.chain.index) for a in topology.atoms()
    ]
    return atoms, {frozenset((one.index, other.index)) for one, other in topology.bonds()}


def assert_same(topology, positions, peptide):
    assert outline(topology) == outline(peptide.topology)
    np.testing.assert_allclose(positions, nanometres(peptide), atol=6e-5)


def assert_reads_back(model, peptide, path):
    peptide.save(path)
    ours = model.read(path, fit=False)
    assert ours.sequence == peptide.sequence
    assert_same(ours.topology, nanometres(ours), peptide)
    theirs = (app.PDBFile if path.suffix == ".pdb" else app.PDBxFile)(str(path))
    assert_same(theirs.topology, nanometres(theirs), peptide)
    trajectory = mdtraj.load(str(path))
    topology = trajectory.topology.to_openmm()
    # MDTraj's table of bonds lacks this one of a proline that starts a chain.
    for residue in topology.residues():
        atoms = {atom.name: atom for atom in residue.atoms()}
        if residue.name == "PRO" and "H2" in atoms:
            topology.addBond(atoms["N"], atoms["H2"])
    assert_same(topology, trajectory.xyz[0], peptide)


@pytest.mark.parametrize("suffix", [".pdb", ".cif"])
def test_files_read_back(tmp_path, any_model, suffix):
    assert_reads_back(any_model, any_model.build(f"{ALL_RESIDUES}/PG", "random", seed=1), tmp_path / f"out{suffix}")


@pytest.mark.parametrize("suffix", [".pdb", ".cif"])
def test_files_with_caps_read_back(tmp_path, all_atom, suffix):
    assert_reads_back(all_atom, all_atom.build(CAPPED, "random", seed=2), tmp_path / f"out{suffix}")


def test_psf_reads_back(tmp_path, all_atom, parmed):
    peptide, path = all_atom.build(CAPPED), tmp_path / "OUT.psf"
    peptide.save(path)
    assert outline(app.CharmmPsfFile(str(path)).topology) == outline(peptide.topology)
    assert outline(mdtraj.load_psf(path).to_openmm()) == outline(peptide.topology)
    structure = parmed.load_file(str(path))
    structure.coordinates = 10 * nanometres(peptide)
    again = all_atom.read(structure, fit=False)
    assert_same(again.topology, nanometres(again), peptide)
    with pytest.raises(InputError, match="PSF file, which has no coordinates"):
        load_structure(path)


def test_bad_destinations(tmp_path, all_atom):
    peptide = all_atom.build("G")
    with pytest.raises(InputError, match=r"End it with \.pdb, \.cif, \.psf"):
        peptide.save(tmp_path / "out.xyz")
    with pytest.raises(InputError, match="Cannot write"):
        peptide.save(tmp_path / "absent" / "out.pdb")


def test_without_parmed_only_its_own_features_fail(tmp_path, monkeypatch, all_atom):
    monkeypatch.setitem(sys.modules, "parmed", None)
    peptide = all_atom.build("GA")
    for use in (peptide.to_parmed, lambda: peptide.save(tmp_path / "out.psf")):
        with pytest.raises(InputError, match=r'pip install "\.\[parmed\]"'):
            use()
    peptide.save(tmp_path / "out.pdb")
    assert [path.name for path in tmp_path.iterdir()] == ["out.pdb"]


def test_mdtraj_both_ways(any_model):
    first, second = (any_model.build("AKW/PG", name) for name in ("extended", "helix"))
    trajectory = first.to_mdtraj() + second.to_mdtraj()
    assert_same(trajectory.topology.to_openmm(), trajectory.xyz[0], first)
    again = any_model.read(trajectory, frame=2)
    assert_same(again.topology, nanometres(again), second)
    assert any_model.read(trajectory, residues="A:2-3").sequence == "KW"


def test_parmed_both_ways(any_model, parmed):
    peptide = any_model.build("AKW/PG", "helix")
    structure = peptide.to_parmed()
    assert isinstance(structure, parmed.Structure)
    assert_same(structure.topology, structure.coordinates / 10, peptide)
    again = any_model.read(structure)
    assert_same(again.topology, nanometres(again), peptide)
    assert any_model.read(structure, residues="B:2").sequence == "G"


def test_openmm_objects(write, all_atom):
    lines = lines_of("AKW")[:-1]
    file = app.PDBFile(
        str(write(["MODEL        1", *lines, "ENDMDL", "MODEL        2", *(moved(a, 5) for a in lines)]))
    )
    built = nanometres(all_atom.build("AKW"))
    np.testing.assert_allclose(nanometres(all_atom.read(file, frame=2)), built + 0.5, atol=1e-4)
    for positions in (file.positions, file.positions.in_units_of(unit.angstrom), list(file.positions), built):
        source = SimpleNamespace(topology=file.topology, positions=positions)
        np.testing.assert_allclose(nanometres(all_atom.read(source)), built, atol=1e-4)


def test_unusable_objects(all_atom):
    peptide = all_atom.build("GA")
    spoiled = nanometres(peptide)
    spoiled[-1] = np.nan
    for source, message in [
        (42, "Cannot read a structure from the int object"),
        (SimpleNamespace(topology=peptide.topology, positions=spoiled[:3]), "20 atoms but positions of shape"),
        (SimpleNamespace(topology=peptide.topology, positions=spoiled), "OXT of ALA 2 .* no finite position"),
    ]:
        with pytest.raises(InputError, match=message):
            load_structure(source)
