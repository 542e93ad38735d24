"""The statistical tables: their derivation, their script, and a user's own."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner
from lattice.lattice_tools import HAIRPIN, STRANDS, UNIT, lattice_model

from openmm_minimal.core.errors import InputError
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.models.kolinski1999.derivation import Census
from openmm_minimal.models.kolinski1999.tables import RESIDUES
from openmm_minimal.molecule.structure.residues import Residue

ROOT = Path(__file__).resolve().parents[2]
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "derive_lattice_tables.py"))
MODEL = lattice_model()
GLY = RESIDUES.index("GLY")


def derive(*arguments):
    return CliRunner().invoke(SCRIPT["main"], list(map(str, arguments)))


def test_the_built_in_tables_follow_the_printed_samples():
    results = SCRIPT["comparison"](MODEL.tables, MODEL.file.sampling / "PrintedSamples")
    together = [correlation for name, correlation, _ in results if name.endswith("all")]
    assert len(results) == 20 + 3 + 5 and len(together) == 5 and min(together) > 0.85


def test_a_glycine_helix_fills_the_bins_that_it_should():
    """Alpha carbons of a right-handed helix are 3.8, 5.4, 5.1 and 6.2 Å apart. Nothing is counted across its gap."""
    k = np.array([*range(10), *range(13, 23)])
    points = np.column_stack([0.23 * np.cos(np.radians(100 * k)), 0.23 * np.sin(np.radians(100 * k)), 0.15 * k])
    census = Census(MODEL.file.parameters)
    census.add_chain([Residue("GLY", "1", "A", "", False, {"CA": tuple(point)}) for point in points])
    for counts, table, place, number in zip(
        census.counts.short_range, census.tables().short_range, (0, 0, 5, 1), (18, 16, 14, 12), strict=True
    ):
        assert counts[GLY, GLY, place] == counts.sum() == number
        assert table[GLY, GLY] == pytest.approx(np.where(counts[GLY, GLY], -np.log(counts.shape[2]), 2))


def test_only_the_strands_of_a_protein_fill_the_strand_tables(data):
    """DSSP calls 2-8, 13-19, 42-46 and 51-55 of protein G strands."""
    census = Census(MODEL.file.parameters)
    census.add_file(data / "structures" / "1PGB.pdb")
    assert census.strand_residues == 24
    assert [counts.sum() for counts in census.counts.strand] == [20, 16, 20, 16]
    tables, unseen = census.tables(), census.counts.strand[0].sum(axis=-1) == 0
    assert np.array_equal(tables.strand[0][unseen], tables.short_range[0][unseen])
    assert not np.array_equal(tables.strand[0], tables.short_range[0])


def test_the_strand_tables_favour_an_extended_chain_only_where_a_strand_is_given():
    def helix_less_extended(**options):
        model = lattice_model(**options)
        helix, extended = (energy_terms(model, model.build(HAIRPIN, shape)) for shape in ("helix", "extended"))
        return helix["short_range"] - extended["short_range"]

    general = helix_less_extended(secondary=STRANDS, tables="built-in")
    assert helix_less_extended(secondary="H" * 8 + "C" * 8) == pytest.approx(general)
    assert helix_less_extended(secondary=STRANDS) > general + 10 * UNIT


def test_a_file_without_strand_tables_is_used_as_it_is(tmp_path):
    general = lattice_model(secondary=STRANDS, tables="built-in")
    (tmp_path / "own.xml").write_text(general.tables.to_xml(""))
    own, peptide = lattice_model(secondary=STRANDS, tables=tmp_path / "own.xml"), MODEL.build(HAIRPIN)
    assert energy_terms(own, peptide) == energy_terms(general, peptide)
    assert MODEL.digest != general.digest
    with pytest.raises(InputError, match="no file of tables .* strand-specific or built-in"):
        lattice_model(tables="strands")


def test_the_commonest_split_of_a_total_has_the_energy_of_that_total():
    census = Census(MODEL.file.parameters)
    census.counts.multibody[GLY, [0, 1, 0], [0, 0, 1]] = 40, 20, 40
    expected = -np.log(13 * np.array([0.4, 0.3, 0.6]))
    assert census.tables().multibody[GLY, [0, 1, 0], [0, 0, 1]] == pytest.approx(expected)


def test_hydrophobic_residues_prefer_to_be_covered():
    burial = dict(zip(RESIDUES, MODEL.tables.surface[:, -1] - MODEL.tables.surface[:, 12], strict=True))
    assert max(burial[name] for name in ("LEU", "ILE", "VAL", "PHE")) < -1 < 0.5 < min(burial["LYS"], burial["GLU"])


def test_the_script_writes_tables_that_the_model_takes(tmp_path, data):
    out, bad, good = tmp_path / "own.xml", tmp_path / "bad.pdb", data / "structures" / "1UBQ.pdb"
    bad.write_text("no structure")
    assert derive(bad, "--out", out).exit_code == 2 and not out.exists()
    result = derive(good, bad, "--out", out)
    assert "with 76 residues" in result.stdout and "Multibody PHE" in result.stdout
    assert "Skipped" in result.stderr and "fewer than 20" in result.stderr
    assert "exists" in derive(good, "--out", out).stderr

    own, peptide = lattice_model(tables=out), MODEL.build(HAIRPIN)
    ours, theirs = energy_terms(MODEL, peptide), energy_terms(own, peptide)
    assert {term for term in ours if ours[term] != theirs[term]} == {"short_range", "surface", "multibody"}


def test_own_tables_enter_the_energy_and_the_digest(tmp_path):
    file, tables, digests = tmp_path / "own.xml", lattice_model().tables, {MODEL.digest}
    for shift in (1, 2):
        tables.surface[GLY] += 1
        file.write_text(tables.to_xml(""))
        own, peptide = lattice_model(tables=file), MODEL.build("AGAGA")
        difference = energy_terms(own, peptide)["surface"] - energy_terms(MODEL, peptide)["surface"]
        assert difference == pytest.approx(2 * shift * 0.5 * UNIT)
        digests.add(own.digest)
    assert len(digests) == 3


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('of="ALA ARG"', 'of="ALA ALA"', "twice"),
        ('of="ALA ARG"', 'of="ALA XYZ"', "lacks the row 'ALA ARG'"),
        ('energies="', 'energies="1 ', "must hold 5 numbers"),
        (" 2 ", " nan ", "must hold 5 numbers"),
        ("<Surface>", '<Surface><Row of="MSE"/>', "no use for"),
        ("</Surface>", "", "not XML"),
        ('<Strand4>\n    <Row of="ALA ALA"', '<Strand4><Row of="ALA"', "lacks the row 'ALA ALA' of Strand4"),
    ],
)
def test_a_damaged_file_of_tables_is_refused(tmp_path, old, new, message):
    (tmp_path / "own.xml").write_text(MODEL.tables.to_xml("").replace(old, new, 1))
    with pytest.raises(InputError, match=message):
        lattice_model(tables=tmp_path / "own.xml")


@pytest.mark.slow
def test_the_built_in_tables_are_those_of_the_training_set(tmp_path, data):
    assert derive(data / "training", "--out", tmp_path / "again.xml").exit_code == 0
    again = lattice_model(tables=tmp_path / "again.xml").tables
    for (*_, row), (*_, shipped) in zip(again.rows(), MODEL.tables.rows(), strict=True):
        assert row == pytest.approx(shipped, abs=0.011)
