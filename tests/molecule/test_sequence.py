import gzip

import pytest

import openmm_minimal as omm
from openmm_minimal.jobs.inputs import read_input
from openmm_minimal.molecule.sequence import parse_sequence


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("gewtyd", "GEWTYD"),
        (" GEW TYD\r\nDAT\t", "GEWTYDDAT"),
        ("G-E-W", "GEW"),
        ("Gly-Glu-Trp", "GEW"),
        ("gly glu\ntrp", "GEW"),
        ("GLY, GLU, TRP", "GEW"),
        ("GlyGluTrp", "GEW"),
        ("GLYGLUTRP", "GEW"),
        ("Gly–Glu–Trp", "GEW"),
        ("H-Gly-Glu-OH", "GE"),
        ("1 gewtyddatk\n11 tftvte*", "GEWTYDDATKTFTVTE"),
        ("ac-aaqaa-nh2", "Ac-AAQAA-NH2"),
        ("ACE ALA GLY NH2", "Ac-AG-NH2"),
        ("ACEK", "ACEK"),
        ("Suc-Ala-Ala", "Suc-AA"),
        ("AA/Ac-GG", "AA/Ac-GG"),
        ("; note\n>sp|P06654 a/b\nGEW\n\nTYD\n", "GEWTYD"),
    ],
)
def test_spellings(text, expected):
    assert str(parse_sequence(text)) == expected
    assert parse_sequence(expected).chains == parse_sequence(text).chains


def test_text_that_fits_both_codes_is_one_letter_with_a_warning(caplog):
    assert str(parse_sequence("ALAGLY")) == "ALAGLY"
    assert "Ala-Gly" in caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("GEW TXD", "'X' at position 5"),
        ("Ac-AAB-NH2", "'B' at position 3"),
        ("AA/GZ", "'Z' at position 2 of chain 2"),
        ("Gly-Xyz-Ala", "'Xyz' at position 2"),
        ("GlyXyzAla", "'Xyz' at position 2"),
        ("GEW-TYD", "'-' at position 4"),
        ("AAß", "'ß' at position 3"),
        ("", "no residues"),
        ("Ac-NH2", "no residues"),
        (">only a header", "no residues"),
        (">a\nAA\n>b\nGG", "2 records"),
    ],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(omm.InputError, match=message):
        parse_sequence(text)


def read(source):
    return read_input(omm.load_model(), source, residues=None, chains=None, frame=None, relax=False).sequence


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_fasta_files(tmp_path, encoding, pack):
    file = tmp_path / "peptide.fasta"
    file.write_bytes(pack(">Irbäck's hairpin\r\nGEWTYDDA\r\nTKTFTVTE\r\n".encode(encoding)))
    sequence = read(str(file))
    assert (str(sequence), sequence.title) == ("GEWTYDDATKTFTVTE", "Irbäck's hairpin")


def test_a_missing_file_is_not_taken_for_a_sequence():
    with pytest.raises(omm.InputError, match="Cannot read peptide.fasta"):
        read("peptide.fasta")


def test_a_sequence_longer_than_any_file_name():
    assert str(read("AG" * 300)) == "AG" * 300
