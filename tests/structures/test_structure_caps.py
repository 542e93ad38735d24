"""Caps as other programs write them."""

import numpy as np
import pytest
from structures.pdb_edits import lines_of, nanometres, number_of, put, renamed

from openmm_minimal import load_model
from openmm_minimal.molecule.structure import load_structure

# The heavy atoms of ACE (CH3, C, O) and of NME (N, C), and the hydrogens of their methyls.
PROGRAMS = {
    "CHARMM": ("CAY CY OY", "NT CAT", "HY1 HY2 HY3", "HT1 HT2 HT3"),
    "Amber": ("CH3 C O", "N CH3", "HH31 HH32 HH33", "HH31 HH32 HH33"),
    "Amber since 2019": ("CH3 C O", "N C", "H1 H2 H3", "H1 H2 H3"),
    "GROMACS": ("CA C O", "N CA", "HA1 HA2 HA3", "HA1 HA2 HA3"),
    "Maestro": ("CH3 C O", "N CA", "1H 2H 3H", "1HA 2HA 3HA"),
    "Rosetta": ("CP2 CO OP1", "NM CN", "1HP2 2HP2 3HP2", "1HN 2HN 3HN"),
    "Rosetta's termini": ("CQ CP OCP", "NR CS", "1HQ 2HQ 3HQ", "1HS 2HS 3HS"),
    "PyMOL": ("C02 C01 O01", "N01 C03", "H01 H02 H03", "H04 H05 H06"),
    "numbered": ("C1 C2 O2", "N2 C3", "H11 H12 H13", "H31 H32 H33"),
}


def with_names(lines, program):
    acetyl, amide, first, last = (names.split() for names in PROGRAMS[program])
    lines = renamed(lines, 1, **dict(zip(("CH3", "C", "O", "H1", "H2", "H3"), acetyl + first, strict=True)))
    return renamed(lines, number_of(lines[-1]), **dict(zip(("N", "C", "H1", "H2", "H3"), amide + last, strict=True)))


def inside(lines):
    """Each cap's atoms under the name and number of the residue that carries it."""
    residues = [line[17:26] for line in lines if line.startswith("ATOM")]
    return [line if line.startswith("ATOM") else put(line, 17, residues[-(number_of(line) > 1)]) for line in lines]


def assert_reads_as(model, path, sequence):
    peptide = model.read(path, fit=False)
    assert (peptide.sequence, peptide.torsions) == (sequence, None)
    # A methyl's hydrogens may come in any order.
    ours, built = (np.sort(nanometres(one), axis=0) for one in (peptide, model.build(sequence)))
    np.testing.assert_allclose(ours, built, atol=1e-4)
    heavy = [atom.index for atom in peptide.topology.atoms() if atom.element.symbol != "H"]
    np.testing.assert_allclose(nanometres(peptide)[heavy], nanometres(model.build(sequence))[heavy], atol=1e-4)


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("sequence", ["Ac-PVG-NME", "Ac-A-NME"])
def test_caps_are_kept_wherever_their_atoms_stand(write, all_atom, notices, program, sequence):
    lines = with_names(lines_of(sequence)[:-1], program)
    merged = inside(lines)
    caps_last = sorted(merged, key=lambda line: (number_of(line), line.startswith("HETATM")))
    backwards = sorted(reversed(merged), key=number_of)
    for layout in (lines, merged, caps_last, backwards):
        assert_reads_as(all_atom, write(layout), sequence)
    assert not notices("WARNING")


@pytest.mark.parametrize("nitrogen", ["NT", "N", "NXT", "N2"])
def test_succinyl_and_amide_inside_their_residues(write, all_atom, notices, nitrogen):
    lines = renamed(lines_of("Suc-AN-NH2")[:-1], 4, N=nitrogen, HN1="H1", HN2="H2")
    assert_reads_as(all_atom, write(inside(lines)), "Suc-AN-NH2")
    assert not notices("WARNING")


@pytest.mark.parametrize(
    ("name", "sequence"), [("NHH", "AG-NH2"), ("CT2", "AG-NH2"), ("CT3", "AG-NME"), ("NMA", "AG-NME")]
)
def test_other_names_of_amides(write, all_atom, name, sequence):
    assert_reads_as(all_atom, write(renamed(lines_of(sequence), 3, name)), sequence)


def test_caps_listed_after_the_chains(write, all_atom, notices):
    lines = sorted(lines_of("Ac-AG-NH2/Ac-K-NME"), key=lambda line: line.startswith("HETATM"))
    assert_reads_as(all_atom, write(lines), "Ac-AG-NH2/Ac-K-NME")
    assert not notices("WARNING")


def test_a_formyl_group_is_not_taken_for_acetyl(write, notices):
    lines = inside(with_names(lines_of("Ac-AG-NME", hydrogens=False)[:-1], "Rosetta"))
    assert str(load_structure(write(lines[1:])).sequence) == "AG-NME"
    assert "ALA A:2 (CO OP1)" in notices("WARNING")


@pytest.mark.parametrize("model", ["irback2003", "vangiessen2006", "kolinski1999"])
def test_a_natives_cap_that_the_run_lacks_is_named(write, notices, model):
    model = load_model(model)
    model.match_native(load_structure(write(lines_of("Ac-AAKAA"))), model.build("AAKAA"), "native.pdb")
    assert "native.pdb has caps that the simulated sequence does not: ACE A:1." in notices("WARNING")
