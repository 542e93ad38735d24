"""Choosing chains and residues, and matching a native structure to a sequence."""

import re

import numpy as np
import pytest
from structures.pdb_edits import find, lines_of, number_of, position_of, put, without

from openmm_minimal import InputError
from openmm_minimal.molecule.structure import load_structure, match_native

NUMBERS = {"A": ["-2 ", "-1 ", "0 ", "1 ", "1A", "2 "], "B": ["1 ", "2 ", "3 ", "4 "]}
DIMER = [put(line, 22, f"{NUMBERS[line[21]][number_of(line) - 1]:>5}") for line in lines_of("ACDEFG/HIKL")]


@pytest.mark.parametrize(
    ("selection", "expected"),
    [
        ({}, "ACDEFG/HIKL"),
        ({"chains": "B"}, "HIKL"),
        ({"chains": "b, A"}, "ACDEFG/HIKL"),
        ({"chains": ["A"]}, "ACDEFG"),
        ({"residues": "-2--1"}, "AC"),
        ({"residues": "-1-1A"}, "CDEF"),
        ({"residues": "A:1a-2"}, "FG"),
        ({"residues": "1-2"}, "EFG/HI"),
        ({"residues": "1-2", "chains": "B"}, "HI"),
        ({"residues": "3 – 4"}, "KL"),
        ({"residues": 3}, "K"),
        ({"residues": "B:1-2,3"}, "HIK"),
        ({"residues": "A:0-1, B:"}, "DE/HIKL"),
    ],
)
def test_selections(write, selection, expected):
    assert str(load_structure(write(DIMER), **selection).sequence) == expected


@pytest.mark.parametrize(
    ("selection", "message"),
    [
        ({"chains": "C"}, "no peptide chain 'C'.*A, B"),
        ({"chains": ""}, "is empty"),
        ({"residues": "B:1-2", "chains": "A"}, "no peptide chain 'B'"),
        ({"residues": "1-9"}, "no residue 9 .*A:-2-2, B:1-4"),
        ({"residues": "0-4"}, "No one chain .* both 0 and 4"),
        ({"residues": "B:3-1"}, "as 1-3"),
        ({"residues": "B:1,3-4"}, "gap at ILE B:2"),
        *(({"residues": text}, "Cannot understand") for text in ("", "1-", "1..3", "A", "1-2-3", "1,,2")),
    ],
)
def test_bad_selections(write, selection, message):
    with pytest.raises(InputError, match=message):
        load_structure(write(DIMER), **selection)


def test_native_positions_are_the_files_own(write, any_model):
    lines = without(lines_of("GSWAV", "helix"), 3, "O")
    tree = any_model.tree("SWA")
    indices, positions = match_native(load_structure(write(lines), residues="2-4"), tree, "native")
    atoms = list(tree.topology.atoms())
    absent = {(1, "O"), (2, "OXT")}
    expected = [a for a in atoms if a.element.symbol != "H" and (a.residue.index, a.name) not in absent]
    assert indices.tolist() == [atom.index for atom in expected]
    np.testing.assert_allclose(
        10 * positions, [position_of(find(lines, a.residue.index + 2, a.name)) for a in expected]
    )


@pytest.mark.parametrize(
    ("native", "run", "matched"),
    [
        ("Ac-AG-NH2", "AG", {"ALA", "GLY"}),
        ("AG", "Ac-AG-NH2", {"ALA", "GLY"}),
        ("Suc-AG-NH2", "Ac-AG-NH2", {"ALA", "GLY", "NH2"}),
        ("Ac-AG", "Ac-AG", {"ACE", "ALA", "GLY"}),
    ],
)
def test_a_cap_on_one_side_is_no_mismatch(write, all_atom, native, run, matched):
    tree = all_atom.tree(run)
    indices, _ = match_native(load_structure(write(lines_of(native))), tree, "native")
    assert {atom.residue.name for atom in tree.topology.atoms() if atom.index in indices} == matched


@pytest.mark.parametrize(
    ("run", "message"),
    [
        ("ACDEWG/HIKL", "it has PHE A:1A where position 5 of chain 1 is TRP. Give a structure"),
        ("ACDEFG/HIKLM", "B:1-4 has 4 residues and the sequence of chain 2 has 5"),
        ("WW", "its chains are A:-2-2, B:1-4, but the sequence has 1"),
    ],
)
def test_a_mismatch_is_named(write, all_atom, run, message):
    with pytest.raises(InputError, match=f"my.pdb does not match the sequence: .*{message}"):
        match_native(load_structure(write(DIMER)), all_atom.tree(run), "my.pdb")


@pytest.mark.parametrize("run", ["CDEF", "IK", "AC/KL"])
def test_the_suggested_selection_matches(write, all_atom, run):
    path = write(DIMER)
    with pytest.raises(InputError) as error:
        match_native(load_structure(path), all_atom.tree(run), "native")
    suggestion = re.search(r"--residues (\S+)\.$", str(error.value))[1]
    assert str(load_structure(path, residues=suggestion).sequence) == run


def in_segments(letter, segids):
    """Two chains without TER or OXT, whose numbers run on."""
    lines = [line for line in lines_of("AK/SM") if "TER" not in line and "OXT" not in line]
    lines = [put(put(a, 72, segids[a[21] == "B"]), 22, f"{number_of(a) + 2 * (a[21] == 'B'):4}") for a in lines]
    return [put(line, 21, letter) for line in lines]


@pytest.mark.parametrize(("letter", "choices"), [("P", "P1, P2"), (" ", r"A \(segment P1\), B \(segment P2\)")])
def test_segments_are_selected_by_name(write, letter, choices):
    path = write(in_segments(letter, ("P1", "P2")))
    for selection, expected in [({}, "AK/SM"), ({"chains": "P1"}, "AK"), ({"residues": "p2:4"}, "M")]:
        assert str(load_structure(path, **selection).sequence) == expected
    with pytest.raises(InputError, match=rf"Choose from: {choices}\.$"):
        load_structure(path, chains="Q")


def test_a_letter_that_chains_share_selects_them_all(write):
    assert str(load_structure(write(in_segments("P", ("PROA", "PROB"))), chains="P").sequence) == "AK/SM"
    path = write(put(line, 21, "A") for line in lines_of("AK/SM"))
    assert [str(load_structure(path, chains=name).sequence) for name in ("A", "A1", "A2")] == ["AK/SM", "AK", "SM"]
