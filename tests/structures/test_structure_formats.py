"""PDB and mmCIF text in the shapes that programs and editors give it."""

import gzip

import numpy as np
import pytest
from structures.pdb_edits import atom_line, find, lines_of, moved, position_of, put

from openmm_minimal import InputError
from openmm_minimal.molecule.structure import is_structure, load_structure

LINES = lines_of("GSW")
ATOMS = LINES[:-1]
TEXT = "\n".join(LINES) + "\n"

CIF_HEAD = """\
data_test
loop_
_atom_site.group_PDB
_atom_site.label_atom_id
_atom_site.label_alt_id
_atom_site.label_comp_id
_atom_site.label_asym_id
_atom_site.label_seq_id
_atom_site.pdbx_PDB_ins_code
_atom_site.Cartn_x
_atom_site.Cartn_y
_atom_site.Cartn_z
_atom_site.occupancy
_atom_site.auth_seq_id
_atom_site.auth_asym_id"""


def cif_row(line, location=".", occupancy=1.0):
    number = int(line[22:26])
    own, insertion = {1: (40, "?"), 2: (40, "A"), 3: (41, "?")}[number]
    xyz = " ".join(f"{value:.3f}" for value in position_of(line))
    return f"ATOM {line[12:16]} {location} {line[17:20]} A {number} {insertion} {xyz} {occupancy} {own} X"


CIF = [*CIF_HEAD.split("\n"), *map(cif_row, ATOMS)]


def assert_is_the_peptide(structure, shift=0.0):
    assert str(structure.sequence) == "GSW"
    (chain,) = structure.chains
    assert sum(len(residue.heavy) + len(residue.hydrogens) for residue in chain) == len(ATOMS)
    for number, name in ((1, "N"), (2, "OG"), (3, "OXT")):
        expected = (position_of(find(ATOMS, number, name)) + shift) / 10
        np.testing.assert_allclose(chain[number - 1].heavy[name], expected, atol=1e-9)


@pytest.mark.parametrize("text", [TEXT, "\n".join(CIF)], ids=["pdb", "cif"])
@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("\n", "\n\n").encode(),
        lambda text: ("  " + text.replace("\n", "\n  ")).encode(),
        lambda text: ("# 1.8 Å\n" + text).encode("cp1252"),
        lambda text: text.replace("ATOM", "\x1b[01;31mATOM\x1b[m\x1b[K", 2).encode(),
        lambda text: gzip.compress(text.encode("utf-8-sig")),
    ],
)
def test_encodings_and_line_ends_change_nothing(tmp_path, text, encode):
    path = tmp_path / "no_suffix"
    path.write_bytes(encode(text))
    assert_is_the_peptide(load_structure(path))


@pytest.mark.parametrize(
    "edit",
    [
        lambda line: line[:54],
        lambda line: line[:66],
        lambda line: line[:72] + "1ABC 123",
        lambda line: put(line, 6, "*****"),
        lambda line: put(line, 21, " "),
        lambda line: put(line, 0, "HETATM"),
    ],
    ids=["coordinates only", "no element", "old line numbers", "serial overflow", "no chain", "all HETATM"],
)
def test_optional_columns_are_not_needed(write, edit):
    assert_is_the_peptide(load_structure(write(map(edit, ATOMS))))


def test_broken_headers_and_connections_are_ignored(write):
    assert_is_the_peptide(load_structure(write(["CRYST1 none", "TER", "MODEL 1", *LINES, "CONECT", "END"])))


@pytest.mark.parametrize(("before", "after"), [(["MODEL"], ["ENDMDL"]), ([], ["END"]), (["MODEL"], [])])
def test_models_count_from_one(write, notices, before, after):
    path = write([line for shift in (0, 1, 2) for line in (*before, *(moved(a, shift) for a in ATOMS), *after)])
    assert_is_the_peptide(load_structure(path, frame=3), shift=2)
    assert not notices("INFO")
    assert_is_the_peptide(load_structure(path))
    assert "3 models; using the first" in notices("INFO")
    for frame in (0, 4, 1.5):
        with pytest.raises(InputError, match=f"no model {frame}.* from 1 to 3"):
            load_structure(path, frame=frame)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda line: line[:51],
        lambda line: line[:20] + line[21:],
        lambda line: line[:28] + " " + line[28:],
        lambda line: " ".join(line.split()),
        lambda line: line.replace(".", ","),
        lambda line: put(line, 30, "     nan"),
        lambda line: put(line, 22, "  x2"),
    ],
)
def test_a_spoiled_line_is_named(write, spoil):
    with pytest.raises(InputError, match=r"Line 12 of .*input\.pdb"):
        load_structure(write([*ATOMS[:11], spoil(ATOMS[11]), *ATOMS[12:]]))


def test_mmcif_uses_the_authors_names_even_beside_a_ligand(write, notices):
    path = write([*CIF, "HETATM ZN . ZN B . ? 30.0 30.0 30.0 1.0 90 X"])
    assert [str(residue) for residue in load_structure(path).chains[0]] == ["GLY X:40", "SER X:40A", "TRP X:41"]
    assert str(load_structure(path, residues="X:40A-41").sequence) == "SW"
    assert "ZN (1)" in notices("WARNING")


def test_mmcif_alternate_locations(write):
    hydroxyl = find(ATOMS, 2, "OG")
    both = [cif_row(moved(hydroxyl, 0.5), "A", 0.3), cif_row(hydroxyl, "B", 0.7)]
    assert_is_the_peptide(load_structure(write([r for row in CIF for r in (both if " OG " in row else [row])])))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([*CIF[:-1], CIF[-1][:25]], "cut short"),
        ([*CIF[:20], CIF[20][:-2], *CIF[21:]], "just before atom 7"),
        ([line.replace("Cartn_y", "other") for line in CIF], "no column _atom_site.Cartn_y"),
        ([*CIF, "ATOM O . TRP A 3 ? 1,5 2.0 3.0 1.0 41 X"], "'1,5' for x"),
        (["data_test", "_cell.length_a 10"], "no atom coordinates"),
        (["data_test", "_cell.length_a 10 11"], "Line 2 .* not valid mmCIF"),
        (CIF[:15], "no atom coordinates|not valid mmCIF"),
        (["CRYST1    1.000    1.000    1.000"], "no atom coordinates"),
        ([">title", "GEWTY"], "neither a PDB nor an mmCIF"),
        ([atom_line("O", "HOH", 1, (0, 0, 0))], r"no amino acids, only: water \(1\)"),
        ([""], "is empty"),
    ],
)
def test_unusable_files_say_why(write, lines, message):
    with pytest.raises(InputError, match=message):
        load_structure(write(lines))


def test_missing_and_damaged_files(tmp_path):
    path = tmp_path / "cut.pdb.gz"
    with pytest.raises(InputError, match="Cannot read .*No such file"):
        load_structure(path)
    path.write_bytes(gzip.compress(TEXT.encode())[:-30])
    with pytest.raises(InputError, match="Cannot read"):
        load_structure(path)


def test_structures_are_told_from_sequences():
    assert is_structure(TEXT)
    assert is_structure("\n".join(CIF))
    for text in ("GEWTY", "HEADER\nREMARK\n", "REMARK 11 GEWTY", ">ATOM 1 data_x\nGEWTY", "ALA GLY\nMET"):
        assert not is_structure(text)
