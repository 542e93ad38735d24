import numpy as np
import pytest
from openmm import unit
from openmm_side.contexts import EVERY_RESIDUE, bare_positions, context_at, energies, forces, has_all_atoms, index_of

from openmm_minimal.engines.scoring import term_energies

SWAPS = [
    ("G", "HA2 HA3"),
    ("A", "HB1 HB2"),
    ("P", "HD2 HD3"),
    ("P", "HB2 HB3"),
    ("N", "HD21 HD22"),
    ("D", "OD1 OD2"),
    ("R", "HH11 HH12"),
    ("R", "NH1 NH2 HH11 HH21 HH12 HH22"),
    ("V", "CG1 CG2 HG11 HG21 HG12 HG22 HG13 HG23"),
    ("L", "CD1 CD2 HD11 HD21 HD12 HD22 HD13 HD23"),
    ("Y", "CD1 CD2 CE1 CE2 HD1 HD2 HE1 HE2"),
]


def curvature(model, peptide):
    """The Hessian of the restraints at the ideal geometry, where their forces are zero."""
    x = bare_positions(peptide)
    context, rows = context_at(model.create_system(peptide.topology), x), []
    for step in 1e-7 * np.eye(x.size):
        context.setPositions(x + step.reshape(-1, 3))
        rows.append(-forces(context, {len(model.terms)}).ravel() / 1e-7)
    return (np.array(rows) + np.array(rows).T) / 2


@pytest.mark.parametrize("seed", [1, 2])
def test_restraints_vanish_at_any_torsions(model, seed):
    peptide = model.build(f"{EVERY_RESIDUE}/PAP", "random", seed=seed)
    context = context_at(model.create_system(peptide.topology), peptide.positions)
    assert abs(term_energies(model, context)["geometry"]) < 1e-8
    assert np.abs(forces(context, {len(model.terms)})).max() < 1e-3


@pytest.mark.parametrize("sequence", [EVERY_RESIDUE[k : k + 4] for k in range(0, 20, 4)])
def test_only_torsions_are_free_and_the_time_step_is_stable(model, sequence):
    peptide = model.build(sequence)
    hessian = curvature(model, peptide)
    assert np.sum(np.linalg.eigvalsh(hessian) < 1) == 6 + len(model.tree(sequence).torsions)
    step = (model.file.dynamics / "Langevin").number("step")
    for hydrogen_mass, time_step in ((None, step), (1.5, step), (1.008, 0.004)):
        system = model.create_system(peptide.topology, hydrogenMass=hydrogen_mass)
        mass = [system.getParticleMass(i).value_in_unit(unit.dalton) for i in range(system.getNumParticles())]
        weight = np.repeat(mass, 3) ** -0.5
        fastest = np.sqrt(np.linalg.eigvalsh(hessian * np.outer(weight, weight))[-1])
        assert fastest * time_step < 1.5  # the integrator diverges at 2


@pytest.mark.parametrize(("residue", "names"), SWAPS)
def test_twins_may_be_named_either_way(model, residue, names):
    if not has_all_atoms(model):
        pytest.skip("the model has no twins")
    peptide = model.build(f"A{residue}A")
    x, atoms = bare_positions(peptide), np.array([index_of(peptide.topology, 1, name) for name in names.split()])
    x[atoms] = x[atoms.reshape(-1, 2)[:, ::-1].ravel()]
    assert abs(energies(model, peptide.topology, x)["geometry"]) < 1e-8


def test_each_stereocentre_resists_its_mirror_image(model):
    def mirrored(sequence):
        peptide = model.build(sequence)
        return energies(model, peptide.topology, -bare_positions(peptide))["geometry"]

    assert abs(mirrored("GGG")) < 1e-8
    assert mirrored("GAG") > 100
    if has_all_atoms(model):
        assert min(mirrored("GIG"), mirrored("GTG")) > mirrored("GVG") + 100


def test_peptide_bonds_are_held_trans(model):
    peptide = model.build("GG")
    x, nitrogen = bare_positions(peptide), index_of(peptide.topology, 1, "N")
    axis = x[nitrogen] - x[index_of(peptide.topology, 0, "C")]
    arms = x[nitrogen:] - x[nitrogen]
    x[nitrogen:] = x[nitrogen] + 2 * np.outer(arms @ axis, axis) / (axis @ axis) - arms
    assert energies(model, peptide.topology, x)["geometry"] > 100
