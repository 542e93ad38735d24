import numpy as np
import pytest
from model_lists import TORSION_MODELS
from openmm import unit

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.models.minimization import Minimizer, Tether
from openmm_minimal.molecule.bonds import BondGraph

SEQUENCE = "ALKEFAALA"


@pytest.mark.parametrize("name", TORSION_MODELS)
@pytest.mark.parametrize("tethered", [False, True])
def test_gradient_matches_finite_differences(name, tethered):
    model = omm.load_model(name)
    tree, start = model.tree(SEQUENCE), model.build(SEQUENCE, "helix")
    walker = TorsionEngine(model, tree).walker_at(start.torsions, np.random.SeedSequence(1))
    walker.advance(5000, 200.0)
    torsions, minimizer = walker.torsions(), Minimizer(model.functional_forms(str(tree.sequence)), tree)
    tether = Tether(start.positions.value_in_unit(unit.nanometer), 40.0) if tethered else None

    def energy(values):
        return minimizer.energy_and_gradient(values, tether)[0]

    numeric = [(energy(torsions + step) - energy(torsions - step)) / 2e-6 for step in 1e-6 * np.eye(len(torsions))]
    assert minimizer.energy_and_gradient(torsions, tether)[1] == pytest.approx(numeric, rel=1e-4, abs=1e-3)
    assert np.abs(numeric).max() > 10


@pytest.mark.parametrize(
    ("name", "sequence"), [*((name, SEQUENCE) for name in TORSION_MODELS), ("irback2009", "cyclo(GSDKGAGN)")]
)
def test_excluding_skipped_hydrogen_bonds_changes_no_energy_or_force(name, sequence, monkeypatch):
    model = omm.load_model(name)
    tree = model.tree(sequence)
    interactions = model.potential(BondGraph(tree.topology))
    sparing = Minimizer(interactions, tree)
    monkeypatch.setattr("openmm_minimal.models.minimization.exclude_skipped_pairs", lambda force, bonds: None)
    whole = Minimizer(interactions, tree)
    walker = TorsionEngine(model, tree).walker_at(model.build(sequence).torsions, np.random.SeedSequence(1))
    for _ in range(20):
        walker.advance(500, 300.0)
        ours, expected = (minimizer.energy_and_gradient(walker.torsions()) for minimizer in (sparing, whole))
        assert np.hstack(ours) == pytest.approx(np.hstack(expected), abs=1e-8)


def test_finds_the_minimum_that_a_grid_finds():
    model = omm.load_model("favrin2002")

    def energy(phi, psi):
        return sum(energy_terms(model, model.build("A", {"phi": phi, "psi": psi})).values())

    found = model.minimize(model.build("A", {"phi": -75, "psi": 160}))
    phi, psi = np.degrees(found.torsions)
    grid = [energy(phi + a, psi + b) for a in (-10, -1, 0, 1, 10) for b in (-10, -1, 0, 1, 10)]
    assert np.argmin(grid) == 12 and grid[12] < energy(-75, 160) - 1


@pytest.mark.parametrize("name", TORSION_MODELS)
def test_minimising_lowers_the_energy_and_keeps_geometry_and_place(name):
    model = omm.load_model(name)
    start = model.build("AKAALEAA", "helix")
    found = model.minimize(start)
    before, after = (energy_terms(model, peptide, "openmm") for peptide in (start, found))
    assert sum(after.values()) < sum(before.values()) - 5 and after["geometry"] < 1e-6
    assert np.linalg.norm((found.positions - start.positions) / unit.nanometer, axis=1).mean() < 0.15
    again = energy_terms(model, model.minimize(found), "openmm")
    assert sum(again.values()) == pytest.approx(sum(after.values()), abs=0.2)


def test_refusals():
    model = omm.load_model("favrin2002")
    with pytest.raises(omm.InputError, match="one chain"):
        model.minimize(model.build("AA/AA"))
    with pytest.raises(omm.InputError, match="model.read"):
        model.minimize(omm.load_model("irback2003").build("AA"))
