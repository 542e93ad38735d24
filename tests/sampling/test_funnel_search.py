"""The search for folds, and the choice of those that get a funnel."""

import numpy as np
import pytest
from statistics_tools import LIMIT

import openmm_minimal as omm
from openmm_minimal.core.mixture import Funnels, Mixture
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.sampling.funnel.basins import basins_around, distances_from
from openmm_minimal.sampling.funnel.choice import Targets, claims_of, newcomers, worth_a_funnel
from openmm_minimal.sampling.funnel.fitting import unbiased_funnel, with_funnels
from openmm_minimal.sampling.funnel.folds import folds_of
from openmm_minimal.sampling.funnel.hairpins import Hairpin, hairpin_funnel, rival_of, turn_of
from openmm_minimal.sampling.funnel.history import Evidence, History
from openmm_minimal.sampling.funnel.rungs import single_rung
from openmm_minimal.sampling.funnel.search import Search

MODEL, TEMPERATURES = omm.load_model(), np.array([273.0, 300.0, 330.0])
ENGINE = TorsionEngine(MODEL, MODEL.tree("Ac-AVAVAVGGVAVAVA-NH2"))
LANDMARKS = ENGINE.landmarks
STRAND, HELIX = (-125, 135), (-60, -45)


def conformation(*residues, noise=0.0, random=None):
    """From phi and psi of each residue."""
    torsions = np.full(LANDMARKS.torsions, np.pi)
    for column, name in enumerate(("phi", "psi")):
        torsions[LANDMARKS.torsion_names == name] = np.radians(residues)[:, column]
    torsions += random.normal(0, noise, len(torsions)) if noise else 0
    return np.append(torsions, ENGINE.tree.positions(torsions)[ENGINE.landmark_atoms])


HAIRPIN = (*[STRAND] * 6, (60, -125), (-90, 5), *[STRAND] * 6)
OTHER_TURN = (*[STRAND] * 6, (55, 30), (90, 5), *[STRAND] * 6)
FRAYED = (*[HELIX] * 10, *[STRAND] * 4)


def alphas(row):
    return LANDMARKS.split(row[None])[1][0, LANDMARKS.alphas]


def test_a_turn_is_found_in_a_hairpin_alone():
    assert turn_of(alphas(conformation(*HAIRPIN))) == 6 + 7
    assert turn_of(alphas(conformation(*[HELIX] * 14))) == turn_of(alphas(conformation(*[STRAND] * 14))) == -1


@pytest.mark.parametrize(("turn", "residues"), [(13, 14), (7, 8), (7, 30), (50, 30)])
def test_rivals_lie_within_the_chain_and_mostly_keep_the_turn(turn, residues):
    random = np.random.default_rng(0)
    rivals = np.array([rival_of(turn, residues, random) for _ in range(200)])
    assert rivals.min() >= 0 and rivals.max() < residues and (np.diff(rivals) >= 3).all()
    assert (rivals.sum(axis=1) == turn).mean() > 0.5 and len(np.unique(np.diff(rivals))) > 2


@pytest.mark.parametrize("hairpin", [Hairpin(5, 8), Hairpin(4, 7)])
def test_a_guide_folds_its_own_hairpin(hairpin):
    flat = np.full((LANDMARKS.torsions, 64), 1 / 64)
    state = single_rung(hairpin_funnel(hairpin, LANDMARKS, flat), 450.0, 0, 1.0)
    walker = ENGINE.walker_at(np.full(LANDMARKS.torsions, np.pi), np.random.SeedSequence(1))
    turns = [(walker.advance(5000, state), turn_of(alphas(walker.conformation())))[1] for _ in range(30)]
    assert np.median(turns) == sum(hairpin)


def test_the_search_notes_a_fold_once_and_then_guides_to_its_rivals():
    search, random, rows = Search(TEMPERATURES, LANDMARKS), np.random.default_rng(0), [conformation(*HAIRPIN)] * 3
    for _ in range(49):
        assert not len(search.finds)
        search.end_period(np.full(3, -1.0), np.array(rows), random)
    assert len(search.finds) == 1 and search.is_free(0) and not search.is_free(1)  # only the first finder stays
    search.end_period(np.full(3, -1.0), np.array(rows), random)
    assert [search.is_free(replica) for replica in range(3)] == [True, False, False]


@pytest.mark.parametrize(("energy", "stays"), [(-0.5, True), (-0.2, False), (1.0, False)])
def test_a_guided_replica_stays_only_in_a_fold_that_is_deep_enough(energy, stays):
    search, random = Search(TEMPERATURES, LANDMARKS), np.random.default_rng(0)
    for _ in range(49):
        search.end_period(np.full(3, -1.0), np.array([conformation(*HAIRPIN)] * 3), random)
    for _ in range(1 + 5 + 4):  # melting, cooling and a glance
        search.end_period(np.array([-1.0, energy, energy]), np.array([conformation(*FRAYED)] * 3), random)
    assert search.is_free(1) == stays


@pytest.mark.parametrize(("rival", "is_new"), [(HAIRPIN, False), (OTHER_TURN, True)])
def test_a_rival_that_differs_only_in_its_turn_is_a_new_find(rival, is_new):
    search, random = Search(TEMPERATURES, LANDMARKS), np.random.default_rng(0)
    first, second = conformation(*HAIRPIN), conformation(*rival)
    second[LANDMARKS.torsions :] = first[LANDMARKS.torsions :]  # so that no distance tells them apart
    for row in [first] * 49 + [second] * 30:
        search.end_period(np.full(3, -1.0), np.array([row] * 3), random)
    assert len(search.finds) == 1 + is_new


@pytest.mark.parametrize(("energy", "chance"), [(-1.0, 0.95), (-0.3, 0.5), (1.0, 0.0)])
def test_the_deeper_a_rival_the_more_often_it_is_heated_again_without_melting(energy, chance):
    search, random, rows = Search(TEMPERATURES, LANDMARKS), np.random.default_rng(0), [conformation(*HAIRPIN)] * 3
    flat = np.full((LANDMARKS.torsions, 64), 1 / 64)
    unbiased, kept = Funnels.of([0 * flat], [np.zeros((0, 4))], [flat]), []
    for period in range(1500):
        was_free = search.is_free(1)
        search.end_period(np.array([-1.0, energy if period > 48 else -1.0, -1.0]), np.array(rows), random)
        if period > 48 and was_free and not search.is_free(1):
            kept.append(search.state_of(1, unbiased).strengths[0] > 0)
    assert np.mean(kept) == pytest.approx(chance, abs=LIMIT * np.sqrt(chance * (1 - chance) / len(kept)))


def test_a_replica_that_finds_nothing_takes_a_guide_once_a_hairpin_is_known():
    search, random, melted = Search(TEMPERATURES, LANDMARKS), np.random.default_rng(0), np.zeros(3, bool)
    for period in range(110):
        coils = [conformation(*random.uniform(-180, 180, (14, 2))) for _ in range(2)]
        search.end_period(np.array([1.0, 1.0, -1.0]), np.array([*coils, conformation(*HAIRPIN)]), random)
        melted |= [not search.is_free(replica) for replica in range(3)]
        assert period >= 100 or not melted[1]
    assert melted.tolist() == [False, True, True]  # the first never takes one


def evidence_of(*groups):
    """From the residues, the number of samples and the energy of each group. Its other samples are random coils."""
    random = np.random.default_rng(0)
    rows = [conformation(*own, noise=0.03, random=random) for own, count, _ in groups for _ in range(count)]
    energies = [energy for _, count, energy in groups for _ in range(count)]
    rows += [conformation(*random.uniform(-180, 180, (14, 2))) for _ in range(200)]
    torsions, positions = LANDMARKS.split(np.array(rows, np.float32))
    energies, nothing = np.append(energies, np.zeros(200)), np.zeros(len(rows))
    return Evidence(LANDMARKS, TEMPERATURES, nothing, energies, torsions, positions, nothing[None], nothing)


def folds_around(evidence, *rows):
    return [fold for basin in basins_around(evidence.sides[list(rows)], evidence) for fold in folds_of(basin, evidence)]


def counts(folds):
    """Of their samples, as all have nearly the same weight."""
    return [round(fold.population * len(fold.typical)) for fold in folds]


@pytest.fixture(scope="module")
def evidence():
    return evidence_of(([HELIX] * 14, 30, -3e-3), (FRAYED, 60, 0), (HAIRPIN, 20, -2e-3), (OTHER_TURN, 12, -1e-3))


def test_each_turn_of_a_basin_is_a_fold_of_its_own(evidence):
    common, rare = folds_around(evidence, 90)
    assert counts([common, rare]) == [20, 12] and not (common.typical * rare.typical).any()
    psi = (LANDMARKS.torsion_names == "psi") & (LANDMARKS.torsion_residues == 6)
    assert np.degrees([common.backbone[psi], rare.backbone[psi]]).ravel() == pytest.approx([-125, 30], abs=3)


def test_a_frayed_form_gets_no_funnel_of_its_own_and_another_turn_does(evidence):
    chosen = worth_a_funnel(folds_around(evidence, 30, 90, 0), 6)
    assert counts(chosen) == [30 + 60, 20, 12]
    assert [fold.energy for fold in worth_a_funnel(folds_around(evidence, 90), 1)] == [-2e-3]


def test_a_late_fold_gets_a_funnel_unless_it_has_one_or_is_a_helix(evidence):
    folds = folds_around(evidence, 0, 90)
    assert counts(newcomers(folds, [], 8)) == [20, 12] and counts(newcomers(folds, [], 1)) == [20]
    assert counts(newcomers(folds, [folds[-2].backbone], 8)) == [12]


def test_a_sample_counts_for_the_funnel_of_its_own_turn(evidence):
    folds = folds_around(evidence, 90)
    targets, funnels = Targets.none(LANDMARKS).plus(folds), with_funnels(unbiased_funnel(evidence), folds, evidence)
    members, biases = (
        distances_from(targets.centres, evidence) < 1,
        funnels.biases(evidence.torsions, evidence.positions),
    )
    assert members.sum(axis=1).tolist() == [32, 32]
    populations = np.maximum(np.array([20, 12]) / len(evidence.energies), 0.04)  # both are among the deepest
    expected = populations / np.sqrt(populations + 0.01)
    assert claims_of(targets, members, biases[1:], evidence) == pytest.approx(expected / expected.sum(), abs=1e-3)
    assert claims_of(targets, members & [[True], [False]], biases[1:], evidence).tolist() == [1, 0]


def test_merged_rungs_keep_their_free_energies():
    """Energies with the density E^4 exp(-E / kT), whose partition sum goes as T^5."""
    random, history, heats = np.random.default_rng(0), History(LANDMARKS), np.array([300.0, 400.0, 550.0])
    states, row = np.repeat(np.arange(3), 2000), conformation(*HAIRPIN)
    history.add(np.arange(6000), 1 + states, random.gamma(5, BOLTZMANN * heats[states]), np.tile(row, (6000, 1)))
    flat = np.zeros((LANDMARKS.torsions, 64))
    path = Mixture(Funnels.of([flat], [np.zeros((0, 4))], [flat]), np.zeros(3, int), heats, np.zeros(3), np.zeros(3))
    (merged,) = history.merge_rungs(1, [path], 5)
    error = np.sqrt(5 / 2000) * np.log(550 / 300)  # of integrating the mean energy, had one rung all the say
    assert merged.log_weights == pytest.approx(-5 * np.log(heats / 300), abs=LIMIT * error)
    assert history.save()[1].tolist() == [1] * 1200
