"""The search for folds, and the choice of the basins that get a funnel."""

import numpy as np
import pytest

import openmm_minimal as omm
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.sampling.funnel.basins import basin_around
from openmm_minimal.sampling.funnel.choice import claims_of, newcomers, worth_a_funnel
from openmm_minimal.sampling.funnel.fitting import unbiased_funnel, with_funnels
from openmm_minimal.sampling.funnel.hairpins import Hairpin, hairpin_funnel, rival_of, turn_of
from openmm_minimal.sampling.funnel.history import Evidence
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
    assert (rivals.sum(axis=1) == turn).mean() > 0.6 and len(np.unique(np.diff(rivals))) > 2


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


def test_a_frayed_form_gets_no_funnel_and_a_late_fold_does():
    random = np.random.default_rng(0)
    shapes, counts = ([HELIX] * 14, FRAYED, HAIRPIN), (30, 60, 10)
    rows = np.array(
        [conformation(*own, noise=0.03, random=random) for own, n in zip(shapes, counts, strict=True) for _ in range(n)]
    )
    torsions, positions = LANDMARKS.split(rows.astype(np.float32))
    evidence = Evidence(
        LANDMARKS, np.zeros(100), np.repeat([-2e-3, 0, -1e-3], counts), torsions, positions, np.zeros(100)
    )
    helix, frayed, hairpin = (basin_around(evidence.sides[row], evidence, TEMPERATURES) for row in (0, 30, 90))

    def sizes(basins):
        return [int((basin.distances < 0.4).sum()) for basin in basins]

    assert sizes(worth_a_funnel([frayed, hairpin, helix], evidence, TEMPERATURES, 6)) == sizes([helix, hairpin])
    known, unbiased = [helix._replace(energy=1.0)], unbiased_funnel(evidence, TEMPERATURES)
    flat = evidence._replace(torsions=random.uniform(-np.pi, np.pi, torsions.shape))
    flat.torsions[helix.members], flat.torsions[hairpin.members] = torsions[helix.members], torsions[hairpin.members]
    fitting, misfitting = (with_funnels(unbiased, [basin], flat, TEMPERATURES) for basin in (helix, hairpin))
    assert sizes(newcomers([hairpin, helix], known, fitting, evidence, TEMPERATURES)) == [10]
    assert sizes(newcomers([hairpin, helix], known, misfitting, evidence, TEMPERATURES)) == sizes([hairpin, helix])
    assert claims_of([helix._replace(population=0.2), hairpin]) == pytest.approx([2 / 3, 1 / 3], abs=1e-3)
