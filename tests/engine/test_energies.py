"""The compiled engine against OpenMM's Reference platform, and against its own full calculation."""

from dataclasses import replace

import numba
import numpy as np
import openmm
import pytest
from model_lists import TORSION_MODELS
from openmm import unit

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.kernels.random import uniform
from openmm_minimal.engines.openmm.platforms import create_context, group_energies
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.torsion.kernels import metropolis
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.molecule.bonds import BondGraph
from openmm_minimal.molecule.peptide import Peptide
from openmm_minimal.molecule.sequence import AMINO_ACIDS

HAIRPIN = "GEWTYDDATKTFTVTE"
INTERVAL = metropolis.REFRESH_INTERVAL

pytestmark = pytest.mark.parametrize("model", list(map(omm.load_model, TORSION_MODELS)), ids=list(TORSION_MODELS))


def mix(model, weights):
    return replace(model.moves(), mixes={0: weights})


def new_walker(model, sequence, start, seed, weights=None):
    engine = TorsionEngine(model, model.tree(sequence), weights and mix(model, weights))
    return engine, engine.walker_at(model.build(sequence, start, seed).torsions, np.random.SeedSequence(seed))


def random_sequence(model, seed):
    random = np.random.default_rng(seed)
    sequence = "".join(random.choice(list(AMINO_ACIDS), [1, 2, 5, 20, 25, 30, 40, 60][seed]))
    capped = ["Ac-{}-NH2", "{}", "Suc-{}-NME"][seed % 3].format(sequence)
    try:
        return model.build(capped).sequence
    except omm.InputError:  # a model without caps
        return sequence


@pytest.mark.parametrize("seed", [0, 1, 2, 3, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 8))])
def test_terms_match_openmm(model, seed):
    sequence = random_sequence(model, seed)
    context = create_context(
        model.create_system(model.tree(sequence).topology), openmm.VerletIntegrator(1), "Reference"
    )
    for start in ("random", "helix"):
        engine, walker = new_walker(model, sequence, start, seed)
        for steps in (0, 10 * INTERVAL):
            walker.advance(steps, 250.0)
            context.setPositions(engine.tree.positions(walker.replica.torsions))
            expected = group_energies(context, range(len(model.terms)))
            for term, found, exact in zip(model.terms, walker.energies(), expected, strict=True):
                # Charges are kept in single precision, and pairs of about 1 kJ/mol can cancel to almost nothing.
                assert found == pytest.approx(exact, rel=1e-5, abs=1e-6 if term == "electrostatic" else 1e-9), term


@pytest.mark.slow
def test_terms_match_openmm_on_a_native_fold(model, data):
    peptide = model.read(data / "structures" / "1GB1.pdb")
    compiled, reference = (energy_terms(model, peptide, engine) for engine in ("compiled", "openmm"))
    assert compiled == pytest.approx({name: reference[name] for name in model.terms}, rel=1e-5)
    assert all(abs(energy) > 1 for name, energy in compiled.items() if name != "charge")  # no charges touch here


def test_scores_distorted_chains_that_touch(model):
    built = model.build("KALFE/DVGRM", "helix")
    xyz = built.positions.value_in_unit(unit.nanometer)
    second = [atom.index for atom in list(built.topology.chains())[1].atoms()]
    xyz[second] += xyz[: second[0]].mean(axis=0) - xyz[second].mean(axis=0) + 0.3
    xyz += np.random.default_rng(0).normal(0, 0.005, xyz.shape)
    peptide = Peptide(built.sequence, built.topology, xyz * unit.nanometer)
    compiled, reference = (energy_terms(model, peptide, engine) for engine in ("compiled", "openmm"))
    assert compiled == pytest.approx({name: reference[name] for name in model.terms}, rel=1e-5)


def errors_before_a_refresh(engine, walker, rounds, steps_per_round):
    """How far the running energy (kJ/mol) and the bond lengths and positions (nm) stray at their worst."""
    bonds = np.array([(one.index, other.index) for one, other in engine.tree.topology.bonds()]).T
    twin = engine.walker_at(walker.replica.torsions, np.random.SeedSequence(0))
    errors = []
    for _ in range(rounds):
        walker.advance(steps_per_round - 1, 297.0)
        twin.restore(walker.save())
        metropolis.refresh(engine.molecule, twin.replica)
        running, ideal = walker.positions(), engine.tree.positions(walker.replica.torsions)
        stretch = np.subtract(*(np.linalg.norm(xyz[bonds[0]] - xyz[bonds[1]], axis=1) for xyz in (running, ideal)))
        errors.append([np.abs(e).max() for e in (walker.energies() - twin.energies(), stretch, running - ideal)])
        walker.advance(1, 297.0)
    return np.array(errors)


def assert_small(errors):
    # A pair that rounding puts on the other side of an unshifted cut-off costs up to 0.1 kJ/mol, now and then.
    assert np.median(errors[:, 0]) < 0.01
    assert (errors.max(axis=0) < [0.2, 5e-5, 1e-3]).all()


@pytest.mark.parametrize("move", metropolis.MOVES)
def test_running_energy_follows_each_move(model, move):
    sequence = random_sequence(model, 5) if move == "side_chain" else "KLFPEAWGDRVP"
    _, walker = new_walker(model, sequence, "helix", 1)
    walker.advance(5 * INTERVAL, 297.0)
    engine = TorsionEngine(model, model.tree(sequence), mix(model, {"pivot": 0.01, move: 1}))
    walker = engine.walker_at(walker.replica.torsions, np.random.SeedSequence(2))
    assert_small(errors_before_a_refresh(engine, walker, 10, INTERVAL))


def test_running_energy_follows_a_long_compact_chain(model):
    """Beyond 1,024 atoms, moves look only at the regions near them."""
    sequence = "KLFGEVWGDRVS" * (8 if model.name != "favrin2002" else 16)
    engine, walker = new_walker(model, sequence, "random", 1, {"side_chain": 6, "pivot": 1, "semi_local": 2})
    assert engine.tree.n_atoms > 1024
    walker.advance(10 * INTERVAL, 297.0)
    assert np.median(errors_before_a_refresh(engine, walker, 5, INTERVAL)[:, 0]) < 0.05


@pytest.mark.slow
def test_nothing_drifts_over_1e8_moves(model):
    errors = errors_before_a_refresh(*new_walker(model, HAIRPIN, "random", 1), 1000, 100_000)
    print("median", np.median(errors, axis=0), "largest", errors.max(axis=0))
    assert_small(errors)
    assert (np.median(errors[-250:], axis=0) < 2 * np.median(errors[:250], axis=0)).all()


draw = numba.njit(lambda state: uniform(state))


def test_early_rejection_changes_no_decision(model):
    """An infinitely hot twin makes the same proposal and keeps it, which gives the move's full energy change."""
    engine, walker = new_walker(model, HAIRPIN, "helix", 3, {"side_chain": 1, "pivot": 2, "mirror": 1})
    twin = engine.walker_at(walker.replica.torsions, np.random.SeedSequence(0))
    walker.advance(2 * INTERVAL, 297.0)
    margins = {0: [], 1: []}
    for _ in range(4000):
        before = walker.save()
        twin.restore(before)
        proposed, accepted = twin.advance(1, 1e40)[1].sum(), walker.advance(1, 297.0)[1].sum()
        while not np.array_equal(before["random"], walker.replica.random):
            last_number = draw(before["random"])
        metropolis.refresh(engine.molecule, twin.replica)
        if proposed:
            change = twin.energies().sum() - before["terms"].sum()
            margins[accepted].append(-BOLTZMANN * 297.0 * np.log(1 - last_number) - change)
    assert min(map(len, margins.values())) > 200
    assert max(margins[0]) < 0.01 and min(margins[1]) > -0.01


def test_a_run_does_not_depend_on_how_it_is_cut(model):
    engine, whole = new_walker(model, HAIRPIN, "random", 4)
    _, first = new_walker(model, HAIRPIN, "random", 4)
    _, second = new_walker(model, HAIRPIN, "helix", 5)
    whole.advance(5001, 297.0)
    first.advance(1234, 297.0)
    second.restore(first.save())
    second.advance(5001 - 1234, 297.0)
    assert np.array_equal(whole.positions(), second.positions())
    assert np.array_equal(whole.energies(), second.energies())


def test_contact_groups_have_a_rigid_centre_and_a_tip_that_moves_with_any_atom(model):
    tree = model.tree("".join(AMINO_ACIDS) + "/PK")
    graph = BondGraph(tree.topology)
    groups = [group for form in model.interactions(graph).values() for group in getattr(form, "groups", [])]
    assert {tuple(sorted((group[0], atom))) for group in groups for atom in group[1:]} <= graph.fixed_pairs()
    for torsion in tree.torsions:
        assert all(group[-1] in torsion.moved for group in groups if any(atom in torsion.moved for atom in group))
