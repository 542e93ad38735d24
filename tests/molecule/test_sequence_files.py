"""What INPUT stands for: files of sequences in their formats, and paths that lead nowhere."""

import gzip
import logging
from pathlib import Path

import pytest

import openmm_minimal as omm
from openmm_minimal.jobs.inputs import read_input, several_records
from openmm_minimal.molecule.sequence import parse_sequence

MODEL = omm.load_model()


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(source):
    return read_input(MODEL, source).sequence


def molecules(name, text):
    """As `fold` takes the file."""
    Path(name).write_text(text, encoding="utf-8")
    records = several_records(name)
    return [(title, str(parse_sequence(body))) for title, body in records] or str(read(name))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_fasta_in_any_encoding(encoding, pack):
    Path("peptide.fasta").write_bytes(pack(">Irbäck's hairpin\r\nAc–GEWTYDDA\r\nTKTFTVTE\r\n".encode(encoding)))
    sequence = read("peptide.fasta")
    assert (str(sequence), sequence.title) == ("Ac-GEWTYDDATKTFTVTE", "Irbäck's hairpin")


def test_a_stray_byte_spoils_nothing_else():
    Path("a.fasta").write_bytes(b">caf\xe9\n" + "Ac–AA–NH₂".encode())
    assert (str(read("a.fasta")), read("a.fasta").title) == ("Ac-AA-NH2", "café")


GENPEPT = """LOCUS       XP_1                      12 aa            linear   SYN 01-JAN-2020
DEFINITION  a test.
FEATURES             Location/Qualifiers
     Protein         <1..>12
ORIGIN
        1 gydpetgtwg aa
//
"""
UNIPROT = "ID   TEST_HUMAN   Reviewed;   12 AA.\nAC   P00001;\nSQ   SEQUENCE   12 AA;  1 MW;\n     GYDPETGTWG AA\n//\n"
PAIR = [("one", "KLVFF"), ("two", "YGGFL")]


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.fasta", ">x\nGEWTYDDATK\nAMIDE\n", "GEWTYDDATKAMIDE"),
        ("a.fasta", ">x\nGEWTYDDATK\nALA\n", "GEWTYDDATKALA"),
        ("a.fasta", "#1 2\n>x\nKLVFF:KLVFF\n", "KLVFF/KLVFF"),
        ("a.fasta", ">one\nAc-KLV\n>two\nAAKKLV\n", [("one", "Ac-KLV"), ("two", "AAKKLV")]),
        ("a.fasta", ">one\nALA-GLY\n>two\nGLY-ALA\n", [("one", "AG"), ("two", "GA")]),
        ("a.md", "```\n>x\nKLVFF\n```\n", "KLVFF"),
        ("a.pir", ">P1;test\nA description\nKLVFF*\n", "KLVFF"),
        ("a.gp", GENPEPT, "GYDPETGTWGAA"),
        ("a.txt", UNIPROT, "GYDPETGTWGAA"),
        ("a.txt", GENPEPT + UNIPROT, [("XP_1", "GYDPETGTWGAA"), ("TEST_HUMAN", "GYDPETGTWGAA")]),
        ("a.txt", "        10         20\nGYDPETGTWG GYDPETGTWG\n", "GYDPETGTWG" * 2),
        ("a.txt", "SEQRES   1 A    3  ACE ALA NME\nSEQRES   1 B    1  GLY\n", "Ac-A-NME/G"),
        ("a.txt", "AG" * 30 + "\nKLVFF\n", "AG" * 30 + "KLVFF"),
        ("a.txt", "ACE\nALA\nGLY\nNME\n", "Ac-AG-NME"),
        ("a.txt", "1 ALA\n2 GLY\n", "AG"),
        ("a.txt", "Tyr-Gly-\nGly-Phe\n", "YGGF"),
        ("a.txt", "m = sequence {\nACE ALA\nNME }\n", "Ac-A-NME"),
        ("a.txt", "sequence\nKLVFF\nYGGFL\n", [(None, "KLVFF"), (None, "YGGFL")]),
        ("a.txt", "Peptide sequence\nKLVFF\nTyr Gly\n", [(None, "KLVFF"), (None, "YG")]),
        ("a.txt", "Ac-KLVFF-NH2\nH-YGGFL-OH\n", [(None, "Ac-KLVFF-NH2"), (None, "YGGFL")]),
        ("a.txt", "1. KLVFF\n2. YGGFL\n", [(None, "KLVFF"), (None, "YGGFL")]),
        ("a.txt", "one KLVFF\ntwo YGGFL\n", PAIR),
        ("a.txt", "wt\tKLVFF\npep1\tYGGFL\n", [("wt", "KLVFF"), ("pep1", "YGGFL")]),
        ("a.csv", "id,sequence\none,KLVFF\ntwo,YGGFL\n", PAIR),
        ("a.csv", "id,sequence\ndimer,KLVFF:KLVFF\n", "KLVFF/KLVFF"),
        ("a.csv", ",Name,Sequence\n0,one,KLVFF\n1,two,YGGFL\n", PAIR),
        ("a.csv", 'sep=;\n"Peptide";"Sequence"\n"one";"KLVFF"\n;\n"two";"YGGFL"\n', PAIR),
        ("a.txt", '"name" "seq"\n"1" "one" "KLVFF"\n"2" "two" "YGGFL"\n', PAIR),
        ("a.csv", '"","x"\n"1","KLVFF"\n"2","YGGFL"\n', [(None, "KLVFF"), (None, "YGGFL")]),
        ("pair.a3m", "#5,5\t1,1\n>101\t102\nKLVFFAAQAA\n", "KLVFF/AAQAA"),
        ("trimer.a3m", "#2,3\t2,1\n>101\t102\nKLVFF\n\0", "KL/KL/VFF"),
    ],
)
def test_formats_that_leave_no_doubt(name, text, expected, caplog):
    assert molecules(name, text) == expected
    assert not caplog.text


A3M = ">query\nGYDPETGTWG\n>hit1\nGYDPqeETGTWG\n>hit2\n--DPETGTW-\n"
CLUSTAL = "CLUSTAL W (1.83)\n\nquery  GYD-PE 5\nhit    GYDAPE 6\n       *** **\n\nquery  TGTWG 10\nhit    TG-W- 9\n"
STOCKHOLM = "# STOCKHOLM 1.0\n#=GS query DE a\nquery GYD.PE\nhit GYDaPE\n#=GC RF xxx.xx\n\nquery TGTWG\nhit TG-W-\n//\n"
MSF = "PileUp\n\n MSF: 11 Type: P ..\n Name: query\n//\n  1  11\nquery GYD.PETGTW G\nhit GYDAPETG.W ~\n"
NEXUS = "#NEXUS\nbegin data;\nmatrix\n'query' GYD-PETGTWG\nhit GYDAPETG-W-\n;\nend;\n"
PHYLIP = " 2 11\nquery     GYD-PE\nhit       GYDAPE\n\nTGTWG\nTG-W-\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [("msa.a3m", A3M), ("msa.txt", A3M), ("msa.A3M", ">ss_pred\nCCCHHHCCCC\n" + A3M)]
    + [("msa.txt", text) for text in (CLUSTAL, STOCKHOLM, MSF, NEXUS, PHYLIP)],
)
def test_an_alignment_stands_for_its_query(name, text, caplog):
    assert molecules(name, text) == "GYDPETGTWG"
    assert caplog.text.count("Only the first, the query 'query', is read") == 1


@pytest.mark.parametrize(
    ("name", "text", "expected", "warning"),
    [
        ("list.txt", "KLVFFAE\nYGGFL\nAAQAA\n", "KLVFFAEYGGFLAAQAA", "3 lines as one chain"),
        ("list.txt", "PEPTIDE\nKLVFFAE\n", "PEPTIDEKLVFFAE", "2 lines as one chain"),
        ("list.txt", "Ala-Gly\nGly-Gly\n", "AGGG", "2 lines as one chain"),
        ("a.fasta", ">one\nKL-VFF\n>two\nYGGFL-\n", PAIR, "gaps are left out"),
        ("a.fasta", ">one\nAC-DEF\n>two\n--KDEF\n", [("one", "ACDEF"), ("two", "KDEF")], "gaps are left out"),
        ("a.afa", ">one\nAC-DEF\n>two\nACKDEF\n", [("one", "ACDEF"), ("two", "ACKDEF")], "gaps are left out"),
        ("a.fasta", ">one\nKLV-NME\n>two\nKLVFFAE\n", [("one", "KLV-NME"), ("two", "KLVFFAE")], "end the file's name"),
        ("a.fasta", ">hit\n--DPETGTW-\n", "DPETGTW", "gaps are left out"),
        ("a.csv", "name,sequence,C-term\none,KLVFF,amide\ntwo,YGGFL,\n", PAIR, "Passing over 'C-term'"),
        ("a.fasta", ">gene\nATGGCGTACGTTAGCTAA\n", "ATGGCGTACGTTAGCTAA", "If it is DNA"),
    ],
)
def test_doubtful_files_get_a_warning(name, text, expected, warning, caplog):
    assert molecules(name, text) == expected
    assert warning in caplog.text


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("pair.a3m", "#5,4\t1,1\n>101\t102\nKLVFFAAQAA\n", "does not declare the chains"),
        ("a.fasta", ">x\nFAM-KLVFF\n", "a label"),
        ("a.gb", GENPEPT.replace(" aa  ", " bp  "), "nucleic acid"),
        ("a.txt", "SEQRES   1 A   20  ALA GLY\n", "declare 20 residues"),
        ("a.txt", "GEWTYDDATK TFTVTE\nGEWXYDDATK TFTVTE\n", "'X' at position 20"),
        ("a.csv", "name,sequence\na,KLV,FF\n", "Line 2 has more cells"),
        ("a.csv", "name,sequence\n", "no rows"),
        ("a.sto", "# STOCKHOLM 1.0\n//\n", "no sequences"),
        ("a.xlsx", "PK\x03\x04", "Save it as CSV"),
        ("a.rtf", "{\\rtf1 KLVFF}", "plain text"),
    ],
)
def test_faulty_files_are_refused(name, text, message):
    with pytest.raises(omm.InputError, match=f"{name}.*{message}"):
        molecules(name, text)


@pytest.mark.parametrize(
    "path",
    [
        *("peptide.fasta", "ace.fasta", "a.hoomdxml", "data/hairpin", "Data/Hairpin", "data/KLVFF", "here/hairpin"),
        *("./hairpin", "../hairpin", "/hairpin", "~/hairpin", "C:\\data\\hairpin", "data\\hairpin", "inputs/gb1"),
        *("my_peptide", "runs/"),
    ],
)
def test_a_missing_file_is_not_taken_for_a_sequence(path):
    Path("here").mkdir()
    with pytest.raises(omm.InputError, match="(?i)no such file"):
        read(path)


def test_small_letters_with_a_slash_may_be_either(caplog):
    assert str(read("klvff/klvff")) == "KLVFF/KLVFF" and not caplog.text
    assert str(read("klvff/yggfl")) == "KLVFF/YGGFL" and "no such file as klvff/yggfl" in caplog.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [("KLVFF/YGGFL", "KLVFF/YGGFL"), ("Ala/Gly", "A/G"), ("Tyr.Gly.Gly", "YGG"), ("KLVFF.acetate", "KLVFF")]
    + [pytest.param("AG" * 300, "AG" * 300, id="longer than a file's name")],
)
def test_a_sequence_is_not_taken_for_a_path(text, expected, caplog):
    Path("KLVFF").mkdir()
    assert str(read(text)) == expected and not caplog.text


@pytest.mark.parametrize("name", ["1L2Y", "1l2y.pdb", "data/1L2Y.cif"])
def test_an_entry_must_be_downloaded_first(name):
    for reader in (read, MODEL.read):
        with pytest.raises(omm.InputError, match="Download the entry first"):
            reader(name)


def test_a_directory_is_named_as_one():
    Path("gb1").mkdir()
    with pytest.raises(omm.InputError, match="is a directory"):
        read("gb1")


def test_a_tilde_is_the_home_directory(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    Path("mine.fasta").write_text(">x\nKLVFF\n")
    assert str(read("~/mine.fasta")) == "KLVFF"


@pytest.mark.parametrize(
    ("source", "line"),
    [
        ("G", "Read G: 1 residue in 1 chain, with free N-terminus and free C-terminus."),
        (["ACE", "ALA", "GLY"], "Read Ac-AG: 2 residues in 1 chain, with acetyl N-terminus and free C-terminus."),
        (
            ">x\nAA:G",
            "Read AA/G from 'x': 3 residues in 2 chains (2 + 1), each with free N-terminus and free C-terminus.",
        ),
        (
            "Suc-A/G-NME",
            "Read Suc-A/G-NME: 2 residues in 2 chains (1 + 1); chain 1 with succinyl N-terminus and free C-terminus; "
            "chain 2 with free N-terminus and N-methylamide C-terminus.",
        ),
    ],
)
def test_what_was_read_is_said(source, line, caplog):
    caplog.set_level(logging.INFO)
    read(source)
    assert caplog.messages == [line]
