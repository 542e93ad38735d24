"""From a file's atoms to whole chains of standard residues."""

import numpy as np
import pytest
from structures.pdb_edits import (
    atom_line,
    find,
    lines_of,
    located,
    moved,
    name_of,
    number_of,
    position_of,
    put,
    renamed,
    without,
)

from openmm_minimal import InputError
from openmm_minimal.molecule.structure import load_structure

HEAVY = lines_of("AKSMG", hydrogens=False)[:-1]


def sequence(path, **selection):
    return str(load_structure(path, **selection).sequence)


def shift_of(structure, number, name):
    """How far along x, in ångströms, an atom lies from where HEAVY has it."""
    return round(10 * structure.chains[0][number - 1].heavy[name][0] - position_of(find(HEAVY, number, name))[0], 3)


@pytest.mark.parametrize(
    ("letter", "variant"),
    [
        *(("H", name) for name in ("HID", "HIE", "HIP", "HSD", "HSE", "HSP", "HISE")),
        *[("C", "CYX"), ("C", "CYM"), ("K", "LYN"), ("K", "LSN"), ("D", "ASH"), ("E", "GLH"), ("A", "NALA")],
    ],
)
def test_force_field_residue_names(write, letter, variant):
    assert sequence(write(renamed(lines_of(f"G{letter}G"), 2, variant))) == f"G{letter}G"


def test_selenomethionine_is_methionine(write):
    lines = [put(line, 0, "HETATM") if number_of(line) == 4 else line for line in renamed(HEAVY, 4, "MSE", SD="SE")]
    structure = load_structure(write(lines))
    assert str(structure.sequence) == "AKSMG"
    assert shift_of(structure, 4, "SD") == 0


@pytest.mark.parametrize(("first", "second", "expected"), [(0.7, 0.3, 0.0), (0.3, 0.7, 0.4), (0.5, 0.5, 0.0)])
@pytest.mark.parametrize("atoms", [("NZ", "CE"), ("N", "CA", "C", "O", "CB", "CG", "CD", "CE", "NZ")])
def test_the_most_occupied_location_is_used(write, notices, atoms, first, second, expected):
    lines = []
    for line in HEAVY:
        split = number_of(line) == 2 and name_of(line) in atoms
        lines += [located(line, "A", first), located(line, "B", second, [0.4, 0, 0])] if split else [line]
    structure = load_structure(write(lines))
    shifts = {name: shift_of(structure, 2, name) for name in structure.chains[0][1].heavy}
    assert len(shifts) == 9
    assert shifts == {name: expected if name in atoms else 0 for name in shifts}
    assert "alternate locations in 1 residues" in notices("INFO")


def test_atoms_that_only_the_lesser_location_has_are_kept(write):
    own = [located(find(HEAVY, 2, "CE"), "A", 0.6), located(find(HEAVY, 2, "CE"), "B", 0.4, 0.3)]
    lines = [*without(HEAVY, 2, "CE", "NZ"), *own, located(find(HEAVY, 2, "NZ"), "B", 0.4, 0.3)]
    structure = load_structure(write(lines))
    assert (shift_of(structure, 2, "CE"), shift_of(structure, 2, "NZ")) == (0, 0.3)


def test_locations_that_are_different_amino_acids(write):
    serine = [line for line in HEAVY if number_of(line) == 3]
    cysteine = [located(line, "B", 0.8) for line in renamed(serine, 3, "CYS", OG="SG")]
    lines = sorted([*without(HEAVY, 3), *(located(line, "A", 0.2) for line in serine), *cysteine], key=number_of)
    structure = load_structure(write(lines))
    assert str(structure.sequence) == "AKCMG"
    assert set(structure.chains[0][2].heavy) == {"N", "CA", "C", "O", "CB", "SG"}


def test_an_atom_given_twice_keeps_its_first_position(write, notices):
    index = HEAVY.index(find(HEAVY, 3, "OG"))
    structure = load_structure(write([*HEAVY[: index + 1], moved(HEAVY[index], 0.5), *HEAVY[index + 1 :]]))
    assert shift_of(structure, 3, "OG") == 0
    assert "two positions for OG of SER A:3" in notices("WARNING")


@pytest.mark.parametrize("codes", [" ABC", "    "])
def test_residues_that_share_a_number(write, codes):
    lines = [put(line, 22, f"  52{codes[number_of(line) - 1]}") for line in lines_of("GGGA")]
    assert sequence(write(lines)) == "GGGA"


@pytest.mark.parametrize("ter", [[], ["TER"]])
def test_waters_ions_and_ligands_are_dropped_with_a_notice(write, notices, ter):
    glutamate = [put(put(moved(line, 30), 0, "HETATM"), 22, " 300") for line in lines_of("E")[:-1]]
    others = [
        atom_line("CA", "CA", 101, position_of(HEAVY[-1]) + [2.3, 0, 0]),
        atom_line("C1", "GOL", 102, (20, 20, 20)),
        atom_line("C", "ACE", 103, (25, 20, 20)),
        *glutamate,
        atom_line("O", "HOH", 201, (9, 9, 9)),
        atom_line("OH2", "TIP3", 202, (9, 9, 13), record="ATOM"),
        atom_line("P", "DA", 1, (40, 9, 9), chain="B", record="ATOM"),
    ]
    assert sequence(write([*HEAVY, *ter, *others])) == "AKSMG"
    assert "CA (1), GOL (1), ACE (1), GLU (1), water (2), DA (1)" in notices("WARNING")


def test_a_ligand_made_of_unknown_amino_acids_is_dropped(write, notices):
    ligand = renamed(renamed(lines_of("AA")[:-1], 1, "DAL"), 2, "DAL")
    ligand = [put(moved(line, 30), 22, f"{100 + number_of(line):4}") for line in ligand]
    assert sequence(write([*without(HEAVY, 5, "OXT"), "TER", *ligand])) == "AKSMG"
    assert "DAL (2)" in notices("WARNING")


@pytest.mark.parametrize(("number", "rest", "left"), [(1, "2-5", "KSMG"), (3, "1-2", "AK"), (5, "1-4", "AKSM")])
def test_an_unknown_residue_is_an_error_only_inside_the_selection(write, number, rest, left):
    path = write(renamed(HEAVY, number, "SEP"))
    with pytest.raises(InputError, match=f"Unknown residue SEP A:{number} .*--residues"):
        load_structure(path)
    assert sequence(path, residues=rest) == left


@pytest.mark.parametrize("ter", [[], ["TER"]])
@pytest.mark.parametrize("torsions", ["extended", "helix"])
def test_a_break_is_named_with_a_selection_that_avoids_it(write, torsions, ter):
    lines = lines_of("AKSMGW", torsions)
    path = write([*(a for a in lines if number_of(a) < 3), *ter, *(a for a in lines if number_of(a) > 3)])
    with pytest.raises(InputError, match="Chain break .* between LYS A:2 and MET A:4.*--residues A:4-6"):
        load_structure(path)
    assert sequence(path, residues="A:4-6") == "MGW"


def test_a_terminal_oxygen_at_a_gap_does_not_hide_the_break(write):
    lines = lines_of("AK/SM")
    lines = [put(line, 21, f"A{number_of(line) + 9 * (line[21] == 'B'):4}") for line in lines]
    assert sequence(write(lines)) == "AK/SM"
    with pytest.raises(InputError, match="between LYS A:2 and SER A:10"):
        load_structure(write(line for line in lines if not line.startswith("TER")))


def test_an_unknown_residue_between_two_gaps_is_a_break(write):
    with pytest.raises(InputError, match="between ALA A:1 and GLY A:5"):
        load_structure(write(without(without(renamed(HEAVY, 3, "SEP"), 2), 4)))


def test_a_jump_in_numbers_or_a_stray_ter_is_no_break(write):
    later = [put(line, 22, f"{number_of(line) + 10:4}") for line in HEAVY if number_of(line) > 2]
    assert sequence(write([*(line for line in HEAVY if number_of(line) <= 2), "TER", *later])) == "AKSMG"


@pytest.mark.parametrize("mark", ["TER", "OXT", "segment", "numbers"])
def test_chains_without_names_are_told_apart(write, mark):
    lines = lines_of("AK/SM", hydrogens=False)
    if mark == "segment":
        lines = [put(line, 72, f"PRO{line[21]}") for line in lines]
    if mark != "numbers":
        lines = [put(line, 22, f"{number_of(line) + 2 * (line[21] == 'B'):4}") for line in lines]
    lines = [line for line in lines if mark in line or ("TER" not in line and "OXT" not in line)]
    path = write([put(line, 21, " ") for line in lines])
    assert sequence(path) == "AK/SM"
    assert sequence(path, chains="B") == "SM"


def test_caps_under_their_other_names(write):
    lines = renamed(renamed(lines_of("Ac-AG-NH2"), 1, CH3="CA"), 4, "NHE")
    structure = load_structure(write(lines))
    assert str(structure.sequence) == "Ac-AG-NH2"
    assert set(structure.chains[0][0].heavy) == {"CH3", "C", "O"}


def test_a_cap_alone_is_refused(write):
    with pytest.raises(InputError, match="Only the cap ACE A:1"):
        load_structure(write(lines_of("Ac-AG")), residues="1")


def test_a_trace_of_alpha_carbons_loads(write):
    trace = [line for line in HEAVY if name_of(line) == "CA"]
    structure = load_structure(write(trace))
    np.testing.assert_allclose([r.heavy["CA"] for r in structure.chains[0]], [position_of(a) / 10 for a in trace])
    with pytest.raises(InputError, match="Chain break"):
        load_structure(write(without(trace, 3)))
