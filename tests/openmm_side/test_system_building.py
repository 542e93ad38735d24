import io
import logging
import random
import subprocess
import sys

import numpy as np
import openmm
import pytest
from openmm import app, unit
from openmm_side.contexts import (
    EVERY_RESIDUE,
    REFERENCE,
    bare_positions,
    context_at,
    dihedral_angles,
    energies,
    energy,
    has_all_atoms,
    index_of,
    shuffled,
)

from openmm_minimal import InputError
from openmm_minimal.engines.scoring import term_energies

serialize = openmm.XmlSerializer.serialize


@pytest.fixture
def all_atom_model(model):
    if not has_all_atoms(model):
        pytest.skip("the model does not have every atom")
    return model


def masses(system):
    return np.array([system.getParticleMass(i).value_in_unit(unit.dalton) for i in range(system.getNumParticles())])


def python(code, *arguments):
    return subprocess.run([sys.executable, "-c", code, *map(str, arguments)], check=True, capture_output=True).stdout


def write_pdb(peptide, file):
    app.PDBFile.writeFile(peptide.topology, peptide.positions, file)


@pytest.mark.parametrize(
    "arguments", [{}, {"constraints": app.HBonds, "hydrogenMass": 1.5 * unit.amu, "removeCMMotion": False}]
)
def test_both_routes_give_the_same_system(model, arguments):
    topology = model.build(EVERY_RESIDUE).topology
    from_file = app.ForceField(f"minimal/{model.name}.xml").createSystem(topology, **arguments)
    assert serialize(from_file) == serialize(model.create_system(topology, **arguments))


def test_each_term_has_its_force_group(any_model):
    system = any_model.create_system(any_model.build("AVLF").topology, removeCMMotion=False)
    groups = {(force.getForceGroup(), force.getName()) for force in system.getForces()}
    assert groups == set(enumerate([*any_model.terms, "geometry"]))


def test_force_field_needs_no_import_and_system_needs_no_package(model, tmp_path):
    peptide = model.build("AEVKLF", "helix")
    with (tmp_path / "in.pdb").open("w") as file:
        write_pdb(peptide, file)
    build = """
import sys, openmm
from openmm import app
print(openmm.XmlSerializer.serialize(app.ForceField(sys.argv[1]).createSystem(app.PDBFile(sys.argv[2]).topology)))
"""
    (tmp_path / "system.xml").write_bytes(python(build, f"minimal/{model.name}.xml", tmp_path / "in.pdb"))
    run = """
import sys
sys.modules["openmm_minimal"] = None
import openmm
from openmm import app
system = openmm.XmlSerializer.deserialize(open(sys.argv[1]).read())
context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
context.setPositions(app.PDBFile(sys.argv[2]).positions)
print(context.getState(energy=True).getPotentialEnergy()._value)
"""
    rounded = app.PDBFile(str(tmp_path / "in.pdb")).positions
    expected = energy(context_at(model.create_system(peptide.topology), rounded))
    assert float(python(run, tmp_path / "system.xml", tmp_path / "in.pdb")) == pytest.approx(expected, rel=1e-9)


def test_atom_order_changes_no_energy(any_model):
    peptide = any_model.build("ACDEGHIKLMNQRSTVW", "helix")  # two aromatic groups would cost seconds
    positions = bare_positions(peptide) + np.random.default_rng(0).normal(0, 0.003, (len(peptide.positions), 3))
    expected = energies(any_model, peptide.topology, positions)
    assert energies(any_model, *shuffled(peptide.topology, positions, 1)) == pytest.approx(expected, rel=1e-9)


def test_nothing_crosses_between_distant_chains(model):
    both, one, other = (model.build(sequence, "helix") for sequence in ("AVLKF/LEVAF", "AVLKF", "LEVAF"))
    parts = [energies(model, peptide.topology, peptide.positions) for peptide in (one, other)]
    expected = {name: parts[0][name] + parts[1][name] for name in parts[0]}
    assert energies(model, both.topology, both.positions) == pytest.approx(expected, abs=1e-6)


def test_chains_in_contact_interact_alike_in_either_order(model):
    """A sequence rule that crossed over would treat the end of the first chain and the start of the second apart."""
    one, other = model.build("LVAF"), model.build("FAVL")
    x, y = bare_positions(one), bare_positions(other)
    y += x[index_of(one.topology, 3, "CB")] - y[index_of(other.topology, 0, "CB")] + [0.1, 0.2, 0.35]
    forward = energies(model, model.tree("LVAF/FAVL").topology, np.vstack([x, y]))
    assert forward == pytest.approx(energies(model, model.tree("FAVL/LVAF").topology, np.vstack([y, x])), rel=1e-9)
    apart = energies(model, model.tree("LVAF/FAVL").topology, np.vstack([x, y + 5]))
    assert forward["hydrophobic"] != pytest.approx(apart["hydrophobic"], abs=0.1)


@pytest.mark.parametrize("sequence", ["Ac-AGP-NH2", "Suc-AGA", "PGA", "G"])
def test_ends_and_caps_survive_a_pdb_file(all_atom_model, sequence):
    peptide, file = all_atom_model.build(sequence), io.StringIO()
    write_pdb(peptide, file)
    pdb = app.PDBFile(io.StringIO(file.getvalue()))
    expected = energies(all_atom_model, peptide.topology, pdb.positions)
    assert energies(all_atom_model, pdb.topology, pdb.positions) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("variant", "seed"), [(None, 10), (None, 22), ("HID", 1), ("HIE", 10), ("HIP", 22), ("HIN", 1)]
)
@pytest.mark.parametrize("placed_by", ["modeller", "model"])
def test_modeller_adds_hydrogens_with_any_histidine(all_atom_model, variant, seed, placed_by):
    random.seed(seed)  # Modeller draws from Python's generator; 10 and 22 put a methyl's hydrogens on one side
    peptide = all_atom_model.build("AHA")
    modeller = app.Modeller(peptide.topology, peptide.positions)
    modeller.delete([atom for atom in peptide.topology.atoms() if atom.element.symbol == "H"])
    forcefield = app.ForceField(f"minimal/{all_atom_model.name}.xml")
    modeller.addHydrogens(
        forcefield if placed_by == "model" else None, variants=[None, variant, None], platform=REFERENCE
    )
    strained = openmm.VerletIntegrator(0.001)
    strained.setIntegrationForceGroups({len(all_atom_model.terms)})
    context = context_at(forcefield.createSystem(modeller.topology), modeller.positions, strained)
    openmm.LocalEnergyMinimizer.minimize(context, 0.01)
    assert term_energies(all_atom_model, context)["geometry"] < 1e-3


@pytest.mark.parametrize("name", ["1GB1.pdb", "1L2Y.cif", "1UAO.pdb", "1VII.pdb"])
def test_deposited_structures_are_near_the_geometry(all_atom_model, data, name):
    """One centre forced to the other hand, or one amide hydrogen to the other side, would cost over 100 kJ/mol."""
    source = (app.PDBxFile if name.endswith("cif") else app.PDBFile)(str(data / "structures" / name))
    system, x = all_atom_model.create_system(source.topology), bare_positions(source)
    (dihedrals,) = [force for force in system.getForces() if isinstance(force, openmm.PeriodicTorsionForce)]
    rows = [dihedrals.getTorsionParameters(i) for i in range(dihedrals.getNumTorsions())]
    angles = dihedral_angles(x[[row[:4] for row in rows]])
    minima, phases = np.array([(row[4], row[5].value_in_unit(unit.radian)) for row in rows]).T
    assert np.cos(minima * angles - phases).max() < 0  # nearer to a minimum than to a maximum


def test_disulfides_are_modelled_unless_they_are_to_be_ignored(all_atom_model, data, caplog):
    pdb = app.PDBFile(str(data / "structures" / "1CRN.pdb"))
    modeller = app.Modeller(pdb.topology, pdb.positions)
    modeller.addHydrogens(platform=openmm.Platform.getPlatformByName("CPU"))
    with caplog.at_level(logging.WARNING):
        assert "disulfide" in all_atom_model.force_groups(all_atom_model.create_system(modeller.topology))
        assert "ignores" not in caplog.text
        bridged = all_atom_model.create_system(modeller.topology, constraints=app.AllBonds, linear=True)
    assert "disulfide" not in all_atom_model.force_groups(bridged)
    assert caplog.text.count("ignores the disulfide bond") == 3
    assert "CYS 3 of chain A" in caplog.text
    assert bridged.getNumConstraints() == modeller.topology.getNumBonds() - 3


def test_standard_arguments_are_honoured(model):
    peptide = model.build("AVSKG", "helix")
    topology, x = peptide.topology, bare_positions(peptide)
    hydrogens = [atom.index for atom in topology.atoms() if atom.element.symbol == "H"]
    plain = model.create_system(topology)
    assert plain.getNumConstraints() == 0
    assert any(isinstance(force, openmm.CMMotionRemover) for force in plain.getForces())
    same = {"nonbondedMethod": app.CutoffNonPeriodic, "nonbondedCutoff": 2 * unit.nanometer, "rigidWater": True}
    assert serialize(model.create_system(topology, **same)) == serialize(plain)

    light = masses(model.create_system(topology, hydrogenMass=1.5 * unit.amu))
    assert light[hydrogens] == pytest.approx(1.5)
    assert light.sum() == pytest.approx(masses(plain).sum())

    systems = [model.create_system(topology, constraints=kind) for kind in (app.HBonds, app.AllBonds, app.HAngles)]
    assert [system.getNumConstraints() for system in systems[:2]] == [len(hydrogens), topology.getNumBonds()]
    assert (systems[2].getNumConstraints() > topology.getNumBonds()) == has_all_atoms(model)
    for one, other, length in map(systems[2].getConstraintParameters, range(systems[2].getNumConstraints())):
        assert length.value_in_unit(unit.nanometer) == pytest.approx(np.linalg.norm(x[one] - x[other]))
    flexible = model.create_system(topology, constraints=app.AllBonds, flexibleConstraints=True)
    assert energy(context_at(flexible, 1.01 * x)) == pytest.approx(energy(context_at(plain, 1.01 * x)))
    assert term_energies(model, context_at(systems[1], 1.01 * x))["geometry"] < 1e-6


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"nonbondedMethod": app.PME}, "no long-range terms"),
        ({"nonbondedMethod": app.CutoffNonPeriodic, "nonbondedCutoff": 0.2}, "Raise nonbondedCutoff"),
        ({"switchDistance": 0.8 * unit.nanometer}, "switchDistance"),
        ({"ignoreExternalBonds": True}, "ignoreExternalBonds"),
        ({"soluteDielectric": 2.0}, "soluteDielectric"),
    ],
)
def test_other_arguments_are_refused(model, arguments, message):
    topology = model.build("AAA").topology
    topology.setUnitCellDimensions([5, 5, 5])
    with pytest.raises(ValueError, match=message):
        model.create_system(topology, **arguments)


def test_templates_and_other_force_fields_are_refused(model):
    topology = model.build("AHA").topology
    with pytest.raises(InputError, match="residueTemplates"):
        model.create_system(topology, residueTemplates={list(topology.residues())[1]: "HIE"})
    with pytest.raises(InputError, match="without the others"):
        app.ForceField(f"minimal/{model.name}.xml", "amber14/tip3p.xml")


@pytest.mark.parametrize(
    ("name", "message"),
    [("CB", "VAL 2 of chain A lacks CB"), ("H", "VAL 2 of chain A has 0 hydrogens on N.*addHydrogens")],
)
def test_missing_atoms_are_named(model, name, message):
    peptide = model.build("AVA")
    modeller = app.Modeller(peptide.topology, peptide.positions)
    modeller.delete([list(peptide.topology.atoms())[index_of(peptide.topology, 1, name)]])
    with pytest.raises(InputError, match=message):
        model.create_system(modeller.topology)


@pytest.mark.parametrize(("name", "message"), [("HOH", "HOH 9 of chain W is water.*deleteWater"), ("ZN", "like ZN 9")])
def test_foreign_residues_are_named(model, name, message):
    topology = model.build("AVA").topology
    topology.addAtom("O", app.element.oxygen, topology.addResidue(name, topology.addChain("W"), "9"))
    with pytest.raises(InputError, match=message):
        model.create_system(topology)


@pytest.mark.parametrize("symbol", ["H", "C", "Se"])
def test_surplus_atoms_are_named(model, symbol):
    topology = model.build("AVA").topology
    last = list(topology.residues())[-1]
    extra = topology.addAtom("X1", app.Element.getBySymbol(symbol), last)
    topology.addBond(next(atom for atom in last.atoms() if atom.name == "O"), extra)
    with pytest.raises(InputError, match="X1 of ALA 3 of chain A"):
        model.create_system(topology)


def test_impossible_rings_and_empty_topologies_are_refused(model):
    topology = model.build("AVA").topology
    atoms = list(topology.atoms())
    topology.addBond(atoms[index_of(topology, 0, "N")], atoms[index_of(topology, 2, "C")])
    with pytest.raises(
        InputError, match="A ring takes 4" if model.nonstandard else "no bond between N of ALA 1 .* C of ALA 3"
    ):
        model.create_system(topology)
    with pytest.raises(InputError, match="no residues"):
        model.create_system(app.Topology())
