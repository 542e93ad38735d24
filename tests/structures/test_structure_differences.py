"""All that a structure has and the models' molecule lacks is named, whatever the command and the model."""

import numpy as np
import pytest
from structures.pdb_edits import (
    ALL_RESIDUES,
    atom_line,
    beyond,
    find,
    lines_of,
    mirrored,
    moved,
    name_of,
    number_of,
    position_of,
    put,
    renamed,
    with_atoms,
    with_cis_bond,
    without,
)

from openmm_minimal import InputError, load_model
from openmm_minimal.jobs.system import Solution, read_system
from openmm_minimal.models import MODELS
from openmm_minimal.molecule.sequence import Bonds
from openmm_minimal.molecule.structure import features, load_structure
from openmm_minimal.molecule.structure.chemistry import standard_bonds

BACKBONE_PLANE = ("CA", "N", "C")
WHOLE_FILE = {"residues": None, "chains": None, "frame": None}


def heavy(sequence):
    return lines_of(sequence, hydrogens=False)[:-1]


def placed(lines, number, name, position):
    atom = find(lines, number, name)
    return [moved(line, position - position_of(line)) if line is atom else line for line in lines]


def with_partner(lines, own, sequence, partner, length):
    """A second chain, turned to face the first, with its atom `partner` bonded to the last of the atoms `own`."""
    other = [moved(line, -2 * position_of(line)) for line in heavy(sequence)]
    shift = beyond(lines, *own, length) - position_of(find(other, *partner))
    return [*lines, "TER", *(put(moved(line, shift), 21, "B") for line in other)]


def modified_peptide():
    """ACASAPCG with a D-alanine, a phosphate, a cis bond, a disulfide and a ring."""
    lines = mirrored(with_cis_bond(without(heavy("ACASAPCG"), 8, "OXT"), 5), 3, BACKBONE_PLANE, "CB")
    lines = with_atoms(lines, 4, P=beyond(lines, 4, "CB", "OG", 1.6))
    lines = placed(lines, 7, "SG", beyond(lines, 2, "CB", "SG", 2.03))
    return placed(lines, 8, "C", beyond(lines, 1, "CA", "N", 1.33))


PLACES = [
    "chirality at CA: ALA A:3.",
    "SER A:4 (P)",
    "cis peptide bonds before PRO A:6",
    "CYS A:2 - CYS A:7",
    "The bond from GLY A:8 to ALA A:1 is cut",
]


@pytest.mark.parametrize("model", MODELS)
def test_fold_and_native_name_every_difference(write, notices, caplog, model):
    path, model = write(modified_peptide()), load_model(model)
    for source, native in ((path, None), ("ACASAPCG", path)):
        caplog.clear()
        read_system(
            model, source, native, Solution.checked(), Bonds(linear=model.nonstandard and not native), **WHOLE_FILE
        )
        assert [place for place in PLACES if place not in notices("WARNING")] == []


@pytest.mark.parametrize("model", ["irback2003", "vangiessen2006", "kolinski1999"])
def test_build_and_energy_name_every_difference(write, tmp_path, command, model):
    path = write(modified_peptide())
    for arguments in (("build", path, "--out", tmp_path / "out.pdb"), ("energy", path, "--engine", "openmm")):
        status, _, errors = command(*arguments, "--model", model, *["--linear"] * (model == "irback2003"))
        assert (status, [place for place in PLACES if place not in errors]) == (0, [])


def test_coordinates_that_are_used_as_they_are_get_the_warnings_too(write, all_atom, notices):
    lines = mirrored(with_cis_bond(lines_of("YAPFL")[:-1], 2), 2, BACKBONE_PLANE, "HA", "CB", "HB1", "HB2", "HB3")
    assert all_atom.read(write(lines), fit=False, linear=True).torsions is None
    assert "CA: ALA A:2." in notices("WARNING")
    assert "cis peptide bonds before PRO A:3" in notices("WARNING")


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("torsions", ["extended", "helix"])
def test_the_models_own_structures_get_no_warning(notices, caplog, model, torsions):
    peptide = load_model(model).build(ALL_RESIDUES.replace("P", "") if torsions == "helix" else ALL_RESIDUES, torsions)
    caplog.clear()
    load_model(model).read(peptide, fit=False)
    assert not notices("WARNING")


def test_the_table_of_bonds_agrees_with_the_all_atom_geometry(all_atom):
    for residue in all_atom.build(
        "/".join([*ALL_RESIDUES, "[Aib]", "[Nle]", "Ac-A-NME", "Suc-A-NH2"])
    ).topology.residues():
        own = {frozenset((a.name, b.name)) for a, b in residue.internal_bonds() if "H" not in (a.name[0], b.name[0])}
        listed = {frozenset((name, other)) for name, others in standard_bonds(residue.name).items() for other in others}
        assert own == listed or (own | {frozenset(("C", "OXT"))} == listed and len(list(residue.chain.residues())) > 1)


@pytest.mark.parametrize(
    ("letter", "name", "atoms"), [("I", "ILE", ("CG1", "CG2", "CD1")), ("T", "THR", ("OG1", "CG2"))]
)
def test_an_inverted_side_chain_is_named(write, all_atom, notices, letter, name, atoms):
    assert all_atom.read(write(mirrored(heavy(f"G{letter}G"), 2, ("CB", "CA", "N"), *atoms))).sequence == f"G{letter}G"
    assert f"allo-isoleucine and -threonine): {name} A:2." in notices("WARNING")
    assert "D-amino" not in notices("WARNING")


def test_a_mirror_image_has_every_centre_named_where_it_is_not_modelled(write, notices):
    load_model("favrin2002").read(write(moved(a, position_of(a) * [-2, 0, 0]) for a in heavy(ALL_RESIDUES)))
    assert "PHE A:5, HIS A:7" in notices("WARNING")
    assert "TRP A:19, TYR A:20." in notices("WARNING")
    assert "allo" not in notices("WARNING")


def test_the_error_for_an_unknown_residue_does_not_advise_renaming(write):
    with pytest.raises(InputError, match="Unknown residue XYZ A:2") as error:
        load_structure(write(renamed(mirrored(heavy("YAG"), 2, BACKBONE_PLANE, "CB"), 2, "XYZ")))
    assert "rename" not in str(error.value).replace(str(write([])), "")


def test_coordinates_decide_the_chirality_and_names_only_where_they_cannot(write, all_atom, notices):
    lines = renamed(renamed(heavy("ALK"), 1, "DAL"), 2, "DLE")
    assert all_atom.read(write(without(lines, 1, "CB"))).sequence == "[dA]LK"
    assert "and not their names: LEU A:2." in notices("WARNING")


@pytest.mark.parametrize(
    ("sequence", "number", "bond", "name"),
    [
        ("GKG", 2, ("CE", "NZ"), "CM"),
        ("GGG", 2, ("N", "CA"), "CB"),
        ("GPG", 2, ("CB", "CG"), "OD1"),
        ("GAG", 3, ("C", "OXT"), "CT"),
        ("GAG", 1, ("CA", "N"), "CN"),
        ("GAG", 2, ("O", "C"), "OXT"),
    ],
    ids=["methyllysine", "alanine as glycine", "hydroxyproline", "ester", "N-methyl", "inner OXT"],
)
def test_a_dropped_atom_is_named(write, notices, sequence, number, bond, name):
    lines = heavy(sequence)
    structure = load_structure(write(with_atoms(lines, number, **{name: beyond(lines, number, *bond, 1.45)})))
    assert str(structure.sequence) == sequence
    assert f"A:{number} ({name})" in notices("WARNING")


def test_a_dropped_atom_does_not_move_a_lattice_bead(write):
    lines, model = heavy("GAPAG"), load_model("kolinski1999")
    modified = with_atoms(lines, 3, OD1=beyond(lines, 3, "CB", "CG", 1.45))
    assert model.read(write(modified)).rmsd == model.read(write(lines)).rmsd


def test_virtual_sites_are_no_heavy_atoms(write, notices):
    lines = heavy("GPG")
    load_structure(write(with_atoms(lines, 2, **dict.fromkeys(("NV", "QB", "MCB1", "LP1"), position_of(lines[4])))))
    assert not notices("WARNING")


def test_selenium_and_protonation_states_are_named(write, notices):
    load_structure(write(renamed(renamed(heavy("GMH"), 2, SD="SE"), 3, "HIP")))
    assert "as methionine, with sulfur: MET A:2" in notices("WARNING")
    assert "protonation state: HIS A:3 (HIP)" in notices("INFO")


def test_a_reduced_model_counts_the_atoms_that_it_lacks(write, notices):
    load_model("favrin2002").read(write(heavy("GFG")))
    assert "no sites for 6 heavy atoms" in notices("INFO")


def test_a_lactam_bridge_is_named(write, notices):
    lines = with_partner(heavy("GKG"), (2, "CE", "NZ"), "GDG", (2, "CG"), 1.33)
    load_structure(write(line for line in lines if name_of(line) not in ("OD1", "OD2")))
    assert "cuts: NZ of LYS A:2 - CG of ASP B:2." in notices("WARNING")


def test_a_disulfide_between_chains_is_named_with_either_selected(write, notices, caplog):
    path = write(with_partner(heavy("GCG"), (2, "CB", "SG"), "GCG", (2, "SG"), 2.03))
    load_model().read(path, linear=True)
    assert notices("WARNING").endswith("CYS A:2 - CYS B:2.")
    assert "links" not in notices("WARNING")
    caplog.clear()
    load_structure(path, chains="B")
    assert "SG of CYS B:2 - SG of CYS A:2" in notices("WARNING")


def test_a_peptide_bond_between_two_chain_names_is_named(write, notices):
    lines = [put(line, 21, "AB"[number_of(line) > 2]) for line in heavy("GAGA")]
    assert str(load_structure(write(lines)).sequence) == "GA/GA"
    assert "C of ALA A:2 - N of GLY B:3" in notices("WARNING")


def test_a_bonded_ligand_is_named_but_not_a_metal(write, notices):
    lines = heavy("GNGCG")
    sugar = [atom_line(name, "NAG", 90, beyond(lines, 2, "CG", "ND2", d)) for name, d in (("C1", 1.45), ("C2", 2.95))]
    load_structure(write([*lines, *sugar, atom_line("CU", "CU", 91, beyond(lines, 4, "CB", "SG", 2.1))]))
    assert "cuts: ND2 of ASN A:2 - C1 of NAG A:90." in notices("WARNING")


def test_an_isopeptide_bond_in_the_chain_is_not_called_a_gap(write):
    lines = heavy("GDG")
    shift = position_of(find(lines, 2, "OD2")) - position_of(find(lines, 3, "N"))
    lines = [moved(line, shift * (number_of(line) == 3)) for line in without(lines, 2, "OD2")]
    lines = without(lines, 3, "CA", "C", "O", "OXT")
    with pytest.raises(InputError, match="joined from CG to N, not by a peptide bond"):
        load_structure(write(lines))


@pytest.mark.parametrize(("number", "after"), [(1, "PRO A:2"), (3, "NME A:4")])
def test_cis_bonds_to_caps_are_found(write, number, after):
    chains = load_structure(write(with_cis_bond(heavy("Ac-PA-NME"), number))).chains
    assert [str(residue) for _, residue in features.cis_bonds(chains)] == [after]


def test_a_cis_bond_shows_in_a_trace(write):
    chains = load_structure(write(a for a in with_cis_bond(heavy("AAPA"), 2) if name_of(a) == "CA")).chains
    assert [str(residue) for _, residue in features.cis_bonds(chains)] == ["PRO A:3"]


def test_overlapping_chains_have_no_links_and_energy_names_their_worst_clash(write, command):
    first = [put(line, 22, f"{number_of(line) + 40:4}") for line in lines_of("AVA")[:-1]]
    second = [put(moved(line, np.full(3, 0.05 - 0.04 * (line == find(first, 42, "CB")))), 21, "X") for line in first]
    status, _, errors = command("energy", write([*first, *second]), "--engine", "openmm")
    assert status == 0
    assert "worst clash is between CB of VAL A:42 and CB of VAL X:42, 0.02 Å apart. Add --relax" in errors
    assert "links" not in errors


def test_energy_names_a_clash_across_its_box(write, command):
    first = lines_of("AVA")[:-1]
    path = write([*first, *(put(moved(line, [40.1, 0, 0]), 21, "B") for line in first)])
    assert "clash" not in command("energy", path, "--engine", "openmm")[2]
    assert "0.10 Å apart. Give a larger --box" in command("energy", path, "--engine", "openmm", "--box", 4)[2]
