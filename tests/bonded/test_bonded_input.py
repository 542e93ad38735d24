"""How users give disulfides, cis bonds and rings, and how files hold them."""

import logging

import gemmi
import mdtraj
import numpy as np
import pytest
from openmm import app, unit

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.molecule.peptide import full_sequence
from openmm_minimal.molecule.sequence import parse_sequence, with_bonds

MODEL = omm.load_model("irback2009")
TACHYPLESIN = parse_sequence("KWCFRVCYRGICYRRCR-NH2")
OTHER_MODELS = ["favrin2002", "vangiessen2006", "sung1999", "kolinski1999"]


@pytest.mark.parametrize(
    "given",
    [
        "3-16,7-12",
        "12-7; 16–3",
        "C3-C16 Cys7 - Cys12",
        "A:3-A:16, 1:7-1:12",
        [(3, 16), (7, 12)],
        ["3-16", "7-12"],
        np.array([[3, 16], [7, 12]]),
    ],
)
def test_the_spellings_of_disulfides(given):
    assert with_bonds(TACHYPLESIN, given).disulfide_text == "3-16,7-12"


def test_residues_count_without_caps_and_copies_get_their_own_bonds():
    sequence = with_bonds(parse_sequence("Ac-CPGC"), (1, 4), cis=2).copies(2)
    assert sequence.with_options() == "Ac-CPGC/Ac-CPGC --disulfides A:1-A:4,B:1-B:4 --cis A:2,B:2"


@pytest.mark.parametrize(
    ("sequence", "bonds", "message"),
    [
        ("ACAAC", {"disulfides": "1-5"}, "residue 1 is ALA.*cysteines are: 2, 5"),
        ("ACAAC", {"disulfides": "2-6"}, "no residue 6"),
        ("CACAC", {"disulfides": "1-3,3-5"}, "Cysteine 3 is named twice"),
        ("CAC", {"disulfides": "1-1"}, "For a dimer"),
        ("CAC", {"disulfides": "1,3"}, "Cannot read '1'"),
        ("CAC", {"disulfides": [(1.5, 3)]}, "Cannot read"),
        ("CAC", {"disulfides": "A1-A3"}, "but residue 1 is CYS"),
        ("CAC/CAC", {"disulfides": "1-3"}, "name the chain"),
        ("CAC", {"disulfides": "A:1-B:1"}, "no chain B"),
        ("CC", {"disulfides": "1-2"}, "1-2 of CC cannot close"),
        ("PAP", {"cis": 1}, "begins its chain"),
        ("PAP", {"cis": 0}, "no residue 0"),
        ("cyclo(AAAA)", {}, "cannot close.*--cis"),
    ],
)
def test_an_impossible_request_is_refused(sequence, bonds, message):
    with pytest.raises(omm.InputError, match=message):
        MODEL.build(sequence, **bonds)


@pytest.mark.parametrize("name", OTHER_MODELS)
def test_a_model_without_a_feature_refuses_it_but_reads_a_file_that_has_it(name, data, caplog):
    model = omm.load_model(name)
    for sequence, bonds, feature in (
        ("AA[dA]AA", {}, "D-residues"),
        ("AA[Aib]AA", {}, "Aib"),
        ("cyclo(AAAAAA)", {}, "rings"),
        ("CAAAC", {"disulfides": "1-5"}, "disulfides"),
        ("AAPAA", {"cis": 3}, "cis bonds"),
    ):
        with pytest.raises(omm.InputError, match=f"{name} has no {feature}.*irback2009"):
            model.build(sequence, **bonds)
    peptide = model.read(data / "structures" / "1JBL.pdb")
    assert (peptide.sequence, peptide.disulfides, peptide.cis) == ("GRCTKSIPPICFPD", "", "")
    assert all(words in caplog.text for words in ("ignores the disulfide", "is cyclic", "cis peptide bonds"))


@pytest.mark.parametrize(
    ("entry", "sequence", "disulfides", "cis"),
    [
        ("1JBL", "cyclo(GRCTKSIPPICFPD)", "3-11", "8"),
        ("2NS4", "cyclo(RVRTRKGRRIRI[dP]P)", "", ""),
        ("7OFG", "CYIQNCPLG-NH2", "1-6", ""),
        ("2F4K", "LSDEDFKAVFGMTRSAFANLPLW[Nle]QQHL[Nle]KEKGLF", "", ""),
    ],
)
def test_an_entry_brings_its_own_and_fits_with_its_loops_closed(data, entry, sequence, disulfides, cis):
    peptide = MODEL.read(data / "structures" / f"{entry}.pdb")
    assert (peptide.sequence, peptide.disulfides, peptide.cis) == (sequence, disulfides, cis)
    assert peptide.rmsd < 0.04
    terms = energy_terms(MODEL, peptide, "openmm")
    assert terms["geometry"] < 1e-6 and terms.get("disulfide", -1) < 0


def test_a_reading_says_what_it_models_and_linear_restores_the_open_chain(data, caplog):
    caplog.set_level(logging.INFO, logger="openmm_minimal")
    path = data / "structures" / "1JBL.pdb"
    assert MODEL.read(path, disulfides="none").sequence == "cyclo(GRCTKSIPPICFPD)"
    assert "ignores the disulfide" in caplog.text and "the ring from ASP A:14 to GLY A:1" in caplog.text
    linear = MODEL.read(path, linear=True)
    assert (linear.sequence, linear.disulfides, linear.cis) == ("GRCTKSIPPICFPD", "", "")


def test_written_files_hold_the_bonds_for_other_programs(tmp_path):
    peptide = MODEL.build("cyclo(GC[dP]KCYP[Aib]A)", disulfides="2-5", cis=7)
    peptide.save(path := tmp_path / "ring.pdb")
    structure = gemmi.read_structure(str(path))
    assert [residue.name for residue in structure[0][0]][2::5] == ["DPR", "AIB"]
    partners = [(c.type.name, c.partner1.res_id.seqid.num, c.partner2.res_id.seqid.num) for c in structure.connections]
    assert partners == [("Disulf", 2, 5), ("Covale", 9, 1)]
    assert [(bond.partner_c.res_id.seqid.num, bond.partner_n.res_id.seqid.num) for bond in structure.cispeps] == [
        (6, 7)
    ]
    own = {frozenset(atom.index for atom in bond) for bond in peptide.topology.bonds()}
    assert {frozenset(atom.index for atom in bond) for bond in mdtraj.load(path).topology.bonds} == own


@pytest.mark.parametrize("source", ["SSBOND", "CONECT", "mmCIF", "topology", "nothing"])
def test_a_declared_disulfide_counts_however_far_apart_its_sulfurs_lie(tmp_path, source):
    peptide = MODEL.build("CGGC", disulfides="1-4")
    stretched = MODEL.tree(full_sequence(peptide)).positions(np.full(len(peptide.torsions), 3.0))
    given = omm.Peptide("CGGC", peptide.topology, stretched * unit.nanometer)
    if source != "topology":
        given.save(path := tmp_path / ("open.cif" if source == "mmCIF" else "open.pdb"))
        dropped = tuple({"SSBOND", "CONECT"} - {source})
        path.write_text("".join(line for line in path.read_text().splitlines(True) if not line.startswith(dropped)))
        given = path
    assert MODEL.read(given, fit=source == "nothing").disulfides == ("" if source == "nothing" else "1-4")


def test_two_thiols_that_touch_are_no_disulfide():
    peptide = MODEL.build("C/C")
    positions = peptide.to_mdtraj().xyz[0]
    one, other = (atom.index for atom in peptide.topology.atoms() if atom.name == "SG")
    positions[len(positions) // 2 :] += positions[one] - positions[other] + [0, 0, 0.24]
    assert MODEL.read(app.Modeller(peptide.topology, positions), fit=False).disulfides == ""


def test_given_torsions_are_changed_only_with_a_warning(caplog):
    ring = MODEL.build("cyclo(GGGGGG)", {"phi": -80, "psi": 100})
    assert "leave a loop open" in caplog.text
    caplog.clear()
    again = MODEL.build("cyclo(GGGGGG)", np.degrees(ring.torsions).reshape(6, 2))
    assert again.torsions == pytest.approx(ring.torsions) and not caplog.text


def test_bonds_can_be_given_as_an_array():
    model, pairs = omm.load_model("irback2009"), np.array([[1, 6]])
    assert (
        model.read(model.build("CGAGGC", disulfides=pairs), disulfides=pairs).disulfides
        == model.build("CGAGGC", disulfides="1-6").disulfides
    )
