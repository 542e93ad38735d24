import math

import numpy as np
import openmm
import pytest
from openmm_side.contexts import bare_positions, context_at, energy, forces

from openmm_minimal.engines.openmm.forces import add_term
from openmm_minimal.engines.openmm.forces.hydrogen_bonds import STEEPEST, WIDEST
from openmm_minimal.engines.scoring import term_energies
from openmm_minimal.terms.hydrogen_bonds import LINEAR_BELOW, Dipoles, HydrogenBonds

EPSILON, SIGMA, CUTOFF, NH, OC = 17.0, 0.2, 0.45, 0.1, 0.125


def one_bond():
    """The atoms N, H, O and C."""
    donor, acceptor = (Dipoles(*np.array([[o], [i], [p]]), np.array([True])) for o, i, p in ((1, 0, 0), (2, 3, 9)))
    system = openmm.System()
    for _ in range(4):
        system.addParticle(12)
    add_term(system, "hydrogen_bond", 0, HydrogenBonds(donor, acceptor, EPSILON, 0, (-2, 1), SIGMA, CUTOFF))
    return system


def placed(r, cos_alpha, cos_beta):
    nitrogen = [NH * cos_alpha, NH * math.sqrt(1 - cos_alpha**2), 0]
    carbon = [r - OC * cos_beta, 0, OC * math.sqrt(1 - cos_beta**2)]
    return np.array([nitrogen, [0, 0, 0], [r, 0, 0], carbon])


def slope(context, x, direction, measure, step=1e-7):
    values = []
    for sign in (1, -1):
        context.setPositions(x + sign * step * direction)
        values.append(measure(context))
    return (values[0] - values[1]) / (2 * step)


def test_forces_of_each_term_match_finite_differences(any_model):
    peptide, rng = any_model.build("DEVLKFVDRM", "helix"), np.random.default_rng(0)
    x = bare_positions(peptide) + rng.normal(0, 0.004, (len(peptide.positions), 3))
    context = context_at(any_model.create_system(peptide.topology), x)
    for group, name in enumerate([*any_model.terms, "geometry"]):
        context.setPositions(x)
        found = forces(context, {group})
        assert np.abs(found).max() > 1
        for direction in rng.normal(size=(4, *x.shape)):
            expected = -slope(context, x, direction, lambda c, name=name: term_energies(any_model, c)[name])
            assert np.sum(found * direction) == pytest.approx(expected, abs=1e-6 * np.linalg.norm(found))


@pytest.mark.parametrize("r", [0.17, 0.2, 0.3])
@pytest.mark.parametrize("product", [1e-7, 1e-5, 1e-3, 0.015, 0.3])
def test_hydrogen_bond_energy_is_exact_where_its_force_is_limited(r, product):
    radial = EPSILON * (5 * (SIGMA / r) ** 12 - 6 * (SIGMA / r) ** 10)
    expected = radial * product / math.sqrt(max(product, LINEAR_BELOW))
    assert energy(context_at(one_bond(), placed(r, -product / 0.8, -0.8))) == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(("r", "product"), [(0.2, 1.01 * WIDEST), (0.176, 1.01 * WIDEST), (0.35, 1e-4), (0.2, 0.79)])
def test_hydrogen_bond_force_is_exact_outside_the_steep_band(r, product):
    x = placed(r, -product / 0.8, -0.8)
    context = context_at(one_bond(), x)
    found = forces(context).ravel()
    expected = [-slope(context, x, direction.reshape(4, 3), energy, 2e-7) for direction in np.eye(12)]
    assert found == pytest.approx(expected, abs=1e-3 * np.abs(found).max())


def test_forces_stay_bounded_at_straight_and_right_angles_and_the_cutoff(platform):
    """The exact slope would reach 170,000 kJ/mol/nm next to a right angle."""
    bound = 3 * max(STEEPEST, EPSILON / math.sqrt(WIDEST)) / NH
    context = context_at(one_bond(), placed(SIGMA, -1, -1), platform=platform)
    assert energy(context) == pytest.approx(-EPSILON, rel=1e-5)
    cosines = [-1, -1e-2, -1e-4, -1e-6, -1e-9, 0, 1e-9, 1]
    for r in (SIGMA, CUTOFF - 1e-7, CUTOFF, CUTOFF + 1e-7):
        for cos_alpha in cosines:
            for cos_beta in cosines:
                context.setPositions(placed(r, cos_alpha, cos_beta))
                assert np.abs(forces(context)).max() < bound, (r, cos_alpha, cos_beta)
