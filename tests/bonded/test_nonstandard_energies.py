"""The energies and Systems of D-residues, Aib, Nle, cis bonds, rings and disulfides."""

import math
from dataclasses import replace

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit
from openmm_side.contexts import context_at, forces

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms, term_energies
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.molecule.peptide import coordinates

MODELS = [omm.load_model(name) for name in ("irback2003", "irback2009", "minimal2026")]
MODEL = MODELS[1]
EVERYTHING = "cyclo(KC[Aib]F[dP][Nle]E[dC]GWP[dI]T)", {"disulfides": "2-8", "cis": 11}
ATTRACTIONS = ("hydrogen_bond", "hydrophobic")


def compact(model, sequence, **bonds):
    """A chain with phenylalanine has contacts and hydrogen bonds, so that every term acts."""
    peptide = model.build(sequence, **bonds)
    walker = create_engine("compiled", model, peptide, "mc").walker(peptide, np.random.SeedSequence(1))
    walker.advance(20_000, 280.0)
    while "F" in sequence and not (walker.energies()[list(map(model.terms.index, ATTRACTIONS))] < -1).all():
        walker.advance(2000, 280.0)
    return model.from_frame(peptide, walker.positions())


def moved_to(peptide, positions):
    return replace(peptide, positions=positions * unit.nanometer)


def dihedral(peptide, *names):
    frame = peptide.to_mdtraj()
    atoms = [frame.topology.residue(int(number) - 1).atom(name).index for number, name in map(str.split, names)]
    return math.degrees(mdtraj.compute_dihedrals(frame, [atoms])[0, 0])


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("sequence", "bonds"), [EVERYTHING, ("KCGAGC", {"disulfides": "2-6"}), ("PACDEFGHIKLMNPQRSTVWY-NH2", {})]
)
def test_a_mirror_image_has_the_same_energy_in_both_engines(model, sequence, bonds):
    peptide = compact(model, sequence, **bonds)
    mirrored = model.read(moved_to(peptide, coordinates(peptide) * [-1, 1, 1]), fit=False)
    assert "[dK]" in mirrored.sequence
    assert (mirrored.disulfides, mirrored.cis) == (peptide.disulfides, peptide.cis)
    expected = energy_terms(model, peptide, "openmm")
    assert energy_terms(model, mirrored, "openmm") == pytest.approx(expected, abs=1e-6)
    assert expected.pop("geometry") < 1e-3
    assert energy_terms(model, mirrored) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("model", MODELS)
def test_a_ring_has_the_same_energy_wherever_it_begins(model):
    """The atoms are shaken, so that the springs of dynamics count too."""
    names = ["V", "K", "L", "[dF]", "P", "G", "E", "W", "R"]
    ring = compact(model, f"cyclo({''.join(names)})")
    positions = coordinates(ring) + np.random.default_rng(1).normal(0, 0.002, (ring.topology.getNumAtoms(), 3))
    expected = energy_terms(model, moved_to(ring, positions), "openmm")
    for start, residue in enumerate(ring.topology.residues()):
        turned = model.build(f"cyclo({''.join(names[start:] + names[:start])})")
        turned = moved_to(turned, np.roll(positions, -next(residue.atoms()).index, axis=0))
        if start == 4:
            assert energy_terms(model, turned, "openmm") == pytest.approx(expected, abs=1e-6)
        compiled = energy_terms(model, turned)
        assert compiled == pytest.approx({term: expected[term] for term in compiled}, abs=1e-3)


@pytest.mark.parametrize(("sequence", "hands"), [("CGGC", [1, 1, 1, 1, 1]), ("CGG[dC]", [1, 1, 0, -1, -1])])
def test_a_disulfide_by_hand(sequence, hands):
    peptide = compact(MODEL, sequence, disulfides="1-4")
    path = ["1 N", "1 CA", "1 CB", "1 SG", "4 SG", "4 CB", "4 CA", "4 N"]
    chis = [math.radians(dihedral(peptide, *path[k : k + 4])) for k in range(5)]
    frame = peptide.to_mdtraj()
    beta, sulfur, other_beta, other_sulfur = frame.topology.select("name CB SG")
    length = mdtraj.compute_distances(frame, [[sulfur, other_sulfur]])[0, 0]
    angles = mdtraj.compute_angles(frame, [[beta, sulfur, other_sulfur], [sulfur, other_sulfur, other_beta]])[0]
    ideal, orders = math.radians(104), np.arange(1, 4)
    expected = 5e4 * (length - 0.203) ** 2 + 250 * np.square((np.cos(angles) - math.cos(ideal)) / math.sin(ideal)).sum()
    chi1 = [0.72, 0.75, 4.71], [1.48, 0.04, -0.25]
    chi2 = [0.00, 3.09, 2.91], [1.21, 0.77, 0.57]
    chi3 = [-0.86, 17.08, 0.87], [-3.34, 1.87, -2.64]
    for chi, hand, (cosines, sines) in zip(chis, hands, (chi1, chi2, chi3, chi2, chi1), strict=True):
        expected += np.dot(cosines, np.cos(orders * chi)) + hand * np.dot(sines, np.sin(orders * chi))
    for engine in ("compiled", "openmm"):
        assert energy_terms(MODEL, peptide, engine)["disulfide"] == pytest.approx(expected, abs=0.01)


def test_the_new_residues_have_their_geometry():
    peptide = MODEL.build("A[dP][dA][Aib]AP", cis=6)
    assert dihedral(peptide, "1 C", "2 N", "2 CA", "2 C") == pytest.approx(65, abs=0.01)
    assert dihedral(peptide, "5 CA", "5 C", "6 N", "6 CA") == pytest.approx(0, abs=0.01)
    natural = dihedral(peptide, "1 CA", "1 N", "1 C", "1 CB")
    assert natural > 0
    for name, sign in (("3 CB", -1), ("4 CB1", 1), ("4 CB2", -1)):
        backbone = (f"{name[0]} {atom}" for atom in ("CA", "N", "C"))
        assert dihedral(peptide, *backbone, name) == pytest.approx(sign * natural, abs=0.01)


def test_norleucine_attracts_as_leucine_does_and_turns_as_lysine_does():
    def forms(residue):
        return MODEL.functional_forms(f"FA{residue}")

    assert np.array_equal(forms("[Nle]")["hydrophobic"].kinds, forms("L")["hydrophobic"].kinds)
    assert np.array_equal(forms("[Nle]")["torsion"].amplitudes, forms("K")["torsion"].amplitudes[:-1])


def test_a_written_file_gives_forcefield_the_same_system(tmp_path):
    peptide = compact(MODEL, EVERYTHING[0], **EVERYTHING[1])
    expected = term_energies(MODEL, context_at(MODEL.create_system(peptide.topology), peptide.positions))
    for name, reader in (("ring.pdb", app.PDBFile), ("ring.cif", app.PDBxFile)):
        peptide.save(tmp_path / name)
        topology = reader(str(tmp_path / name)).topology
        system = app.ForceField("minimal/irback2009.xml").createSystem(topology, cis=11)
        assert term_energies(MODEL, context_at(system, peptide.positions)) == pytest.approx(expected, abs=1e-6)
    groups = {force.getName(): force.getForceGroup() for force in system.getForces()}
    assert (groups["geometry"], groups["disulfide"]) == (len(MODEL.terms), len(MODEL.terms) + 1)


def test_dynamics_keeps_the_bonds_and_the_chirality(tmp_path):
    peptide = compact(MODEL, "cyclo(C[dA]GCYP)", disulfides="1-4", cis=6)
    integrator = omm.LangevinIntegrator(MODEL, 300, seed=1)
    context = openmm.Context(
        MODEL.create_system(peptide.topology), integrator, openmm.Platform.getPlatform("Reference")
    )
    context.setPositions(peptide.positions)
    integrator.step(600)
    after = replace(peptide, positions=context.getState(positions=True).getPositions(asNumpy=True))
    after.save(path := tmp_path / "after.pdb")
    path.write_text("".join(line for line in path.read_text().splitlines(True) if line.startswith(("ATOM", "HETATM"))))
    found = MODEL.read(path, fit=False)
    assert (found.sequence, found.disulfides, found.cis) == ("cyclo(C[dA]GCYP)", "1-4", "6")


def test_torsion_monte_carlo_in_openmm_moves_all_but_the_closed_loop():
    peptide = MODEL.build("[dK]CGGCAP", disulfides="2-5", cis=7)
    integrator = omm.TorsionMCIntegrator(peptide.topology, 400, seed=1)
    context = openmm.Context(
        MODEL.create_system(peptide.topology), integrator, openmm.Platform.getPlatform("Reference")
    )
    context.setPositions(peptide.positions)
    before = term_energies(MODEL, context)
    integrator.step(200)
    after = term_energies(MODEL, context)
    assert after["excluded_volume"] != pytest.approx(before["excluded_volume"])
    assert (after["disulfide"], after["geometry"]) == pytest.approx((before["disulfide"], 0), abs=1e-4)


def test_a_minimum_is_closed_and_lower():
    peptide = MODEL.build("cyclo(GCAGCG)", "random", seed=1, disulfides="2-5")
    before, after = (energy_terms(MODEL, one, "openmm") for one in (peptide, MODEL.minimize(peptide)))
    assert after["geometry"] < 1e-6
    assert sum(after.values()) < sum(before.values()) - 10


@pytest.mark.parametrize("model", MODELS)
def test_a_hydrogen_bond_that_opens_at_close_range_gives_a_force_that_a_time_step_can_follow(model):
    """H and O are 1.45 Å apart, and the angle at O has just passed 90°. The energy rises as a wall there."""
    peptide = model.build("Ac-G-NME/Ac-G-NME")
    atoms = {(atom.residue.index, atom.name): atom.index for atom in peptide.topology.atoms()}
    positions = coordinates(peptide) + 5
    tilt = math.radians(90.5)
    placed = [(-0.1, 0, 0), (0, 0, 0), (0.145, 0, 0), (0.145 - 0.123 * math.cos(tilt), 0.123 * math.sin(tilt), 0)]
    positions[[atoms[key] for key in ((1, "N"), (1, "H"), (4, "O"), (4, "C"))]] = placed
    system = model.create_system(peptide.topology)
    for index in reversed(range(system.getNumForces())):
        if system.getForce(index).getName() != "hydrogen_bond":
            system.removeForce(index)
    context = context_at(system, positions)
    assert term_energies(model, context)["hydrogen_bond"] > 0
    assert 1000 < np.linalg.norm(forces(context), axis=1).max() < 15_000
