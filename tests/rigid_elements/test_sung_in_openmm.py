"""The System of sung1999 on each platform and under both integrators, and the topologies that it takes."""

import numpy as np
import openmm
import pytest
from openmm import app
from openmm_side.conftest import platform  # noqa: F401 (a fixture)
from openmm_side.contexts import EVERY_RESIDUE, bare_positions, context_at, coordinates, distortion, index_of
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.check import check_platform
from openmm_minimal.engines.scoring import energy_terms, term_energies

MODEL = omm.load_model("sung1999")


def test_platform_agrees_with_reference_and_runs_both_integrators(platform):  # noqa: F811
    check = check_platform(omm.load_model("sung1999", polar_solvation="r-4"), platform, seconds=0, sequence="AELVKFA")
    assert check.problems == []
    assert list(check.energy_errors) == list(MODEL.terms)


def test_pair_forces_agree_on_exclusions_and_cut_off_as_gpus_need():
    system = MODEL.create_system(MODEL.tree(f"{EVERY_RESIDUE}/RKDE").topology)
    settings = [
        (tuple(tuple(f.getExclusionParticles(i)) for i in range(f.getNumExclusions())), f.getNonbondedMethod())
        for f in system.getForces()
        if isinstance(f, openmm.CustomNonbondedForce)
    ]
    assert len(settings) == 4 and len(set(settings)) == 1


def test_dynamics_gives_each_bond_half_kt():
    peptide = MODEL.build("Ac-VS-NH2")
    integrator = omm.LangevinIntegrator(MODEL, 274, friction=10, seed=1)
    context = context_at(MODEL.create_system(peptide.topology), peptide.positions, integrator)
    integrator.step(500)
    series = [integrator.step(15) or term_energies(MODEL, context)["bond"] for _ in range(400)]
    expected = peptide.topology.getNumBonds() * BOLTZMANN * 274 / 2
    assert largest_deviation(block_mean(series, blocks=20), (expected, 0)) < LIMIT


def test_torsion_monte_carlo_moves_the_chain_and_nothing_else():
    peptide = MODEL.build("Ac-VSPGK-NH2")
    integrator = omm.TorsionMCIntegrator(peptide.topology, 274, seed=1)
    context = context_at(MODEL.create_system(peptide.topology), peptide.positions, integrator)
    integrator.step(300)
    assert np.abs(coordinates(context) - bare_positions(peptide)).max() > 0.2
    assert distortion(peptide.topology, bare_positions(peptide), coordinates(context)) < 1e-6


def test_constraints_replace_the_bonds_to_hydrogen():
    peptide = MODEL.build("Ac-SK-NH2")
    system = MODEL.create_system(peptide.topology, constraints=app.HBonds)
    lengths = [system.getConstraintParameters(i)[2]._value for i in range(system.getNumConstraints())]
    assert sorted(lengths) == pytest.approx([0.096] + 7 * [0.101])


def test_minimisation_lowers_the_energy():
    peptide = MODEL.build("Ac-AVA-NH2", "helix")
    before, after = (sum(energy_terms(MODEL, p).values()) for p in (peptide, MODEL.minimize(peptide)))
    assert after < before - 5


def test_a_cut_off_is_refused():
    with pytest.raises(omm.InputError, match="no cut-off. Use nonbondedMethod=NoCutoff"):
        MODEL.create_system(MODEL.tree("AA").topology, nonbondedMethod=app.CutoffNonPeriodic)


def test_hydrogens_on_carbon_and_other_protonation_are_refused():
    with pytest.raises(omm.InputError, match=r"no place for the atom H.*Model\.read"):
        MODEL.create_system(omm.load_model("irback2003").tree("AA").topology)
    peptide = MODEL.build("AHA")
    modeller = app.Modeller(peptide.topology, peptide.positions)
    modeller.delete([list(peptide.topology.atoms())[index_of(peptide.topology, 1, "HD1")]])
    with pytest.raises(omm.InputError, match="HIS 2 of chain A has no hydrogen on ND1"):
        MODEL.create_system(modeller.topology)
