"""Files from the Protein Data Bank and from PROFASI."""

import gzip
import re

import mdtraj
import numpy as np
import pytest
from structures.energies import excluded_volume
from structures.pdb_edits import find, name_of, nanometres, number_of, position_of

from openmm_minimal import InputError
from openmm_minimal.molecule.conformation import torsion_values
from openmm_minimal.molecule.structure import features, load_structure, match_native

pytestmark = pytest.mark.filterwarnings("ignore:Unlikely unit cell")

HAIRPIN = "GEWTYDDATKTFTVTE"
ENTRIES = ["1BDD", "1CRN", "1GB1", "1L2Y", "1LE1", "1PGB", "1UAO", "1UBQ", "1VII", "2A3D"]


def backbone(trajectory):
    return trajectory.xyz[0, trajectory.topology.select("name N CA C O and not water and not resname NH2")]


@pytest.mark.parametrize("entry", ENTRIES)
def test_every_entry_fits_within_half_an_angstrom(data, any_model, entry):
    path = data / "structures" / f"{entry}.pdb"
    peptide, reference = any_model.read(path), mdtraj.load_frame(path, 0)
    assert peptide.sequence.removesuffix("-NH2") == reference.topology.to_fasta(0)
    deviations = backbone(peptide.to_mdtraj()) - backbone(reference)
    assert peptide.rmsd == pytest.approx(np.sqrt(np.square(deviations).sum(axis=1).mean()), rel=1e-3)
    assert peptide.rmsd < 0.05


def test_relaxing_lowers_the_repulsion_and_stays_near(data, any_model):
    path = data / "structures" / "1UBQ.pdb"
    fitted, relaxed = any_model.read(path), any_model.read(path, relax=True)
    # Most of this term comes from close neighbours along the chain, and stays.
    assert excluded_volume(any_model, relaxed) < 0.95 * excluded_volume(any_model, fitted)
    assert relaxed.rmsd < 0.05


def test_added_hydrogens_clash_no_more_than_the_files_own(data, all_atom, write):
    path = data / "structures" / "1GB1.pdb"
    lines = [line for line in path.read_text().splitlines() if line.startswith("ATOM")]
    added = all_atom.read(write(line for line in lines if line[76:78] != " H"))
    assert excluded_volume(all_atom, added) < excluded_volume(all_atom, all_atom.read(path))
    atoms = [atom for atom in added.topology.atoms() if atom.name in ("H", "HA") and atom.residue.index > 0]
    expected = [position_of(find(lines, atom.residue.index + 1, atom.name)) for atom in atoms]
    np.testing.assert_allclose(10 * nanometres(added)[[atom.index for atom in atoms]], expected, atol=0.4)


def test_pdb_and_mmcif_agree(data, all_atom):
    pdb, cif = (all_atom.read(data / "structures" / f"1L2Y.{s}", frame=38) for s in ("pdb", "cif"))
    assert pdb.sequence == cif.sequence == "NLYIQWLKDGGPSSGRPPPS"
    np.testing.assert_allclose(nanometres(pdb), nanometres(cif), atol=1e-9)
    reference = mdtraj.load_frame(data / "structures" / "1L2Y.pdb", 37)
    assert np.abs(backbone(cif.to_mdtraj()) - backbone(reference)).mean() < 0.02


def test_notices(data, all_atom, notices):
    assert all_atom.read(data / "structures" / "1LE1.pdb").sequence == "SWTWENGKWTWK-NH2"
    assert "20 models" in notices("INFO")
    assert not notices("WARNING")
    all_atom.read(data / "structures" / "1CRN.pdb", residues="1-35", linear=True)
    assert notices("WARNING").endswith("1CRN.pdb: CYS A:4 - CYS A:32, CYS A:16 - CYS A:26.")
    load_structure(data / "structures" / "1UBQ.pdb")
    assert "water (58)" in notices("WARNING")


@pytest.mark.parametrize(
    ("entry", "bridges", "cis", "d_residues", "is_ring"),
    [
        ("1UAO", [], [], [], False),
        ("1LE1", [], [], [], False),
        ("1MA2", [(3, 16), (7, 12)], [], [], False),
        ("2KM9", [(1, 16), (8, 20), (15, 25)], [], [], False),
        ("7OFG", [(1, 6)], [], [], False),
        ("1JBL", [(3, 11)], [8], [], True),
        ("1HVZ", [(3, 16), (5, 14), (7, 12)], [], [], True),
        ("2NS4", [], [], [13], True),
        ("2LL5", [], [], [], True),
    ],
)
def test_the_features_of_entries_are_found(data, entry, bridges, cis, d_residues, is_ring):
    chains = load_structure(data / "structures" / f"{entry}.pdb").chains
    assert [(int(one.number), int(other.number)) for one, other in features.disulfides(chains)] == bridges
    assert [int(after.number) for _, after in features.cis_bonds(chains)] == cis
    assert [int(residue.number) for residue in features.d_residues(chains)] == d_residues
    assert features.rings(chains) == (chains if is_ring else [])
    assert features.other_links(chains) == features.foreign_atoms(chains) == features.stray_atoms(chains) == []


def test_bonds_to_what_is_not_selected_are_named(data, notices):
    load_structure(data / "structures" / "1JBL.pdb", residues="1-6")
    assert "cuts: N of GLY A:1 - C of ASP A:14, SG of CYS A:3 - SG of CYS A:11." in notices("WARNING")


def test_the_hairpin_as_a_native(data, any_model):
    path, tree = data / "structures" / "1GB1.pdb", any_model.tree(HAIRPIN)
    with pytest.raises(InputError, match="MET A:1 where position 1 is GLY.*--residues A:41-56"):
        match_native(load_structure(path), tree, "1GB1.pdb")
    indices, positions = match_native(load_structure(path, residues="41-56"), tree, "1GB1.pdb")
    assert len(indices) == sum(atom.element.symbol != "H" for atom in tree.topology.atoms())
    fitted = nanometres(any_model.read(path, residues="41-56"))
    assert np.linalg.norm(fitted[indices] - positions, axis=1).max() < 0.1


def test_profasis_file_with_old_hydrogen_names_is_used_as_it_is(data, all_atom, notices):
    path = data / "profasi" / "rfah.pdb"
    peptide = all_atom.read(path, fit=False)
    assert not notices("WARNING")
    lines = [line for line in path.read_text().splitlines() if line.startswith("ATOM")]
    theirs = {tuple(position_of(line)): (number_of(line), name_of(line)) for line in lines}
    for atom, position in zip(peptide.topology.atoms(), np.round(10 * nanometres(peptide), 3), strict=True):
        number, name = theirs.pop(tuple(position))
        assert number == atom.residue.index + 1
        assert name == atom.name or (atom.element.symbol == "H" and name.lstrip("123")[:2] in atom.name)
    assert not theirs


def test_profasis_torsions_are_recovered(data, all_atom):
    peptide = all_atom.read(data / "profasi" / "rfah.pdb")
    tree = all_atom.tree(peptide.sequence)
    atoms = list(tree.topology.atoms())
    errors = peptide.torsions - torsion_values(tree, data / "profasi" / "rfah_torsions.tsv")
    # Which hydrogen of a methyl or amino group counts as the first is arbitrary.
    folds = [3 if [atoms[a].element.symbol for a in t.moved] == ["H"] * 3 else 1 for t in tree.torsions]
    folds[0] = 3
    assert np.degrees(np.abs(np.angle(np.exp(1j * errors * folds))) / folds).max() < 0.2
    assert peptide.rmsd < 1e-4


def check_training_file(path):
    """A file has a break if and only if two successive residues are not joined. Otherwise all of it loads."""
    lines = [line for line in gzip.decompress(path.read_bytes()).decode().splitlines() if line.startswith("ATOM")]
    residues = {}
    for line in lines:
        residues.setdefault(line[22:27], {})[name_of(line)] = position_of(line)
    atoms = list(residues.values())
    pairs = [(one, other) for one, other in zip(atoms, atoms[1:], strict=False) if "C" in one and "N" in other]
    if any(np.linalg.norm(one["C"] - other["N"]) > 2.2 for one, other in pairs):
        with pytest.raises(InputError, match=r"Chain break in .* between \w{3} \S+ and \w{3} ") as error:
            load_structure(path)
        piece = load_structure(path, residues=re.search(r"--residues (\S+)\.$", str(error.value))[1])
        assert len(piece.chains) == 1
    else:
        assert [len(chain) for chain in load_structure(path).chains] == [len(residues)]


@pytest.mark.parametrize("name", ["119l_A", "1a7s_A", "1bgc_A", "1dlf_H", "1qgw_D"])
def test_training_files(data, name):
    check_training_file(data / "training" / f"{name}.pdb.gz")


@pytest.mark.slow
def test_all_training_files(data):
    paths = sorted((data / "training").glob("*.pdb.gz"))
    assert len(paths) == 512
    for path in paths:
        check_training_file(path)


def test_the_inverted_centres_are_those_that_the_entrys_caveat_names(data):
    chains = load_structure(data / "structures" / "2A3D.pdb").chains
    assert list(map(str, features.allo_residues(chains))) == ["ILE A:14", "ILE A:35"]
