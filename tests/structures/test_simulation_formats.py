"""The structure formats of simulation programs."""

import gzip
import sys

import numpy as np
import pytest
from structures.pdb_edits import ALL_RESIDUES, nanometres

from openmm_minimal import InputError, load_model
from openmm_minimal.molecule.structure import is_structure_file, load_structure

PEPTIDE = load_model().build(f"Ac-{ALL_RESIDUES}-NME/PGS/Suc-T-NH2")
SMALL = load_model().build("Ac-AS-NH2")


def atoms_of(peptide, shift=0.0):
    return list(zip(peptide.topology.atoms(), nanometres(peptide) + shift, strict=True))


def numbers(values, form):
    return "".join(format(value, form) for value in values)


def gro(peptide, shift=0.0, form="8.3f", title="made for a test t= 0.0"):
    lines = [
        f"{a.residue.index + 1:5}{a.residue.name:<5}{a.name:>5}{a.index + 1:5}{numbers(xyz, form)}"
        "  0.1000 -0.2000  0.3000"
        for a, xyz in atoms_of(peptide, shift)
    ]
    return [title, f"{len(lines):5}", *lines, "  20.00000  20.00000  20.00000"]


def mol2(peptide, shift=0.0, substructure=lambda residue: f"{residue.name}{residue.id}"):
    atoms = [
        f"{a.index + 1} {a.name} {numbers(10 * xyz, '10.4f')} {a.element.symbol} {a.residue.index + 1} "
        f"{substructure(a.residue)} 0.0"
        for a, xyz in atoms_of(peptide, shift)
    ]
    residues = [
        f"{r.index + 1} {substructure(r)} 1 RESIDUE 4 {r.chain.id} {r.name}" for r in peptide.topology.residues()
    ]
    head = ["# comment", "@<TRIPOS>MOLECULE", "peptide", f"{len(atoms)} 0 {len(residues)}", "PROTEIN", "NO_CHARGES", ""]
    return [*head, "@<TRIPOS>ATOM", *atoms, "@<TRIPOS>BOND", "@<TRIPOS>SUBSTRUCTURE", *residues]


def arc(peptide, shift=0.0):
    """With hydrogens last, and with names that only tell the element."""
    atoms = sorted(atoms_of(peptide, shift), key=lambda atom: atom[0].element.symbol == "H")
    lines = [f"{k} {a.element.symbol} {numbers(10 * xyz, '12.6f')} 1 1 1" for k, (a, xyz) in enumerate(atoms, 1)]
    return [f"{len(lines):6}", *lines]


def hoomdxml(peptide):
    """Wrapped into its box."""
    positions = [numbers((xyz + 6) % 12 - 6, "10.4f") for _, xyz in atoms_of(peptide, shift=5.5)]
    return [
        '<hoomd_xml><configuration><box lx="12" ly="12" lz="12"/><position>', *positions, "</position><type>",
        *(atom.name for atom in peptide.topology.atoms()), "</type><bond>",
        *(f"bond {one.index} {other.index}" for one, other in peptide.topology.bonds()),
        "</bond></configuration></hoomd_xml>",
    ]  # fmt: skip


def assert_reads_as(path, peptide, shift=0.0, **selection):
    """Equivalent atoms, such as a ring's two sides, may be exchanged, so each residue's atoms count as a set."""
    read = load_model().read(path, fit=False, **selection)
    assert (read.sequence, read.torsions) == (peptide.sequence, None)
    for residue in peptide.topology.residues():
        for symbol in "CNOSH":
            atoms = [atom.index for atom in residue.atoms() if atom.element.symbol == symbol]
            ours, expected = (np.sort(xyz[atoms], axis=0) for xyz in (nanometres(read), nanometres(peptide) + shift))
            np.testing.assert_allclose(ours, expected, atol=6e-4)


@pytest.mark.parametrize("lines", [gro, mol2, arc])
def test_text_formats_with_two_frames(write, notices, lines):
    path = write(lines(PEPTIDE) + lines(PEPTIDE, 0.5), f"two.{lines.__name__}")
    assert is_structure_file(path)
    assert_reads_as(path, PEPTIDE, 0.5, frame=2)
    assert not notices("WARNING")
    assert ("recognised by their atoms and bonds" in notices("INFO")) == (lines is arc)


@pytest.mark.parametrize("lines", [gro, mol2, arc])
@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r")])
def test_encodings_line_ends_and_gzip(tmp_path, lines, encoding, newline):
    path = tmp_path / f"SMALL.{lines.__name__.upper()}.gz"
    path.write_bytes(gzip.compress(newline.join([*lines(SMALL), "", ""]).encode(encoding)))
    assert_reads_as(path, SMALL)


@pytest.mark.parametrize(
    "lines",
    [
        gro(SMALL, form="10.5f"),
        gro(SMALL, title=""),
        gro(SMALL, title="12"),
        gro(SMALL, title="data_1"),
        mol2(SMALL, substructure=lambda residue: residue.name),
    ],
    ids=["precise", "no title", "number as title", "title like mmCIF", "Amber's mol2"],
)
def test_variants_are_known_by_their_content(write, lines):
    assert_reads_as(write(lines, "no_suffix"), SMALL)


def test_mol2_keeps_chains_and_numbers(write):
    assert str(load_structure(write(mol2(PEPTIDE), "a.mol2"), residues="B:2-3").sequence) == "GS"


def test_recognised_residues_get_the_same_checks(write):
    mirror_image = load_model().build("GAV")
    mirror_image.positions._value[:, 0] *= -1
    assert load_model().read(write([*arc(mirror_image)], "a.arc")).sequence == "G[dA][dV]"
    with pytest.raises(InputError, match="Unknown residue UNK A:2"):
        load_structure(write([line.replace(" S ", " O ") for line in arc(load_model().build("GMG"))], "a.arc"))


def test_rings_and_disulfides_are_recognised(data, write):
    lines = (data / "structures" / "1JBL.pdb").read_text().partition("ENDMDL")[0].splitlines()
    unnamed = [f"{a[:12]}{a[76:78]}   UNL     1{a[26:]}" for a in lines if a.startswith("ATOM")]
    found = load_structure(write(unnamed)).full_sequence
    assert found.with_options() == "cyclo(GRCTKSIPPICFPD) --disulfides 3-11 --cis 8"


def test_hoomdxml(write):
    pytest.importorskip("networkx")
    assert_reads_as(write(hoomdxml(SMALL), "a.hoomdxml"), SMALL, 5.5)


@pytest.mark.parametrize(("suffix", "package"), [(".h5", "tables"), (".gsd", "gsd")])
def test_binary_formats(tmp_path, capfd, suffix, package):
    pytest.importorskip(package)
    frames, path = PEPTIDE.to_mdtraj() + PEPTIDE.to_mdtraj(), tmp_path / f"a{suffix}"
    frames.xyz[1] += 0.5
    frames.unitcell_vectors = np.array([20 * np.eye(3)] * 2)
    frames.save(str(path))
    assert_reads_as(path, PEPTIDE, 0.5, frame=2)
    assert not capfd.readouterr().out
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(InputError, match="MDTraj cannot read"):
        load_structure(path)


@pytest.mark.parametrize(("suffix", "package"), [(".h5", "tables"), (".gsd", "gsd"), (".hoomdxml", "networkx")])
def test_a_missing_package_is_named(tmp_path, monkeypatch, suffix, package):
    monkeypatch.setitem(sys.modules, package, None)
    path = tmp_path / f"a{suffix}"
    path.write_bytes(bytes(range(9)))
    with pytest.raises(InputError, match=f"pip install {package}$"):
        load_structure(path)


@pytest.mark.parametrize("suffix", [".dcd", ".xtc", ".xyz", ".rst7"])
def test_a_missing_topology_is_named(tmp_path, command, suffix):
    SMALL.to_mdtraj().save(str(path := tmp_path / f"a{suffix}"))
    for arguments in (("energy", path, "--json"), ("build", path, "--out", tmp_path / "out.pdb")):
        status, output, errors = command(*arguments)
        assert (status, output) == (2, "")
        assert "has no topology" in errors


def test_a_pdb_file_is_read_under_any_suffix(tmp_path):
    SMALL.save(tmp_path / "a.pdb")
    assert_reads_as((tmp_path / "a.pdb").rename(tmp_path / "a.crd"), SMALL)


@pytest.mark.parametrize(
    ("name", "lines", "message"),
    [
        ("a.gro", gro(SMALL)[:-3], "Line 2 .* announces 30 atoms"),
        ("a.gro", ["title", "29", *gro(SMALL)[2:-1]], "Line 32 .* should be the box"),
        ("a.gro", [*gro(SMALL)[:5], " " + gro(SMALL)[5], *gro(SMALL)[6:]], "Line 6 .* columns"),
        ("a.gro", [line.replace(".", ",") for line in gro(SMALL)], "Line 3 .* columns"),
        ("a.mol2", mol2(SMALL)[:20], "announces 30 atoms, but has 12"),
        ("a.mol2", [line.replace(".", ",") for line in mol2(SMALL)], "Line 9 "),
        ("a.arc", arc(SMALL)[:9], "MDTraj cannot read"),
        ("a.prmtop", ["%VERSION"], "no coordinates"),
    ],
)
def test_damaged_files_say_why(write, name, lines, message):
    with pytest.raises(InputError, match=message):
        load_structure(write(lines, name))
