"""Concerted rotations, flips and the ladder that opens loops, against open chains that happen to be closed."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import KDTree
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.states import Weakened
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.engines.torsion import loop_tables
from openmm_minimal.engines.torsion import walker as torsion_walker
from openmm_minimal.models.irback2009 import Irback2009
from openmm_minimal.molecule.fitting import Closure
from openmm_minimal.molecule.fitting.pose import Freedoms
from openmm_minimal.sampling.open_loops import OpenLoopExchange

MODEL = omm.load_model("irback2009")


class Phantom(Irback2009):
    """Without excluded volume, so that great heat leaves no energy at all."""

    def interactions(self, graph):
        terms = super().interactions(graph)
        object.__setattr__(terms["excluded_volume"], "epsilon", 0.0)
        object.__setattr__(terms["hydrogen_bond"], "backbone_epsilon", 0.0)
        return terms


def started(sequence, model=MODEL, seed=1, **keywords):
    peptide = model.build(sequence, seed=seed, **keywords)
    engine = create_engine("compiled", model, peptide, "mc")
    return peptide, engine, engine.walker(peptide, np.random.SeedSequence(seed))


def samples(walker, state, count, spacing, observe):
    walker.advance(20 * spacing, state)
    return np.array([(walker.advance(spacing, state), observe(walker))[1] for _ in range(count)])


def steps_along_chain(phi, psi):
    """The matrices that lead from one residue's N to the next, with the lengths (Å) and angles of all-atom.xml."""

    def step(length, angle, dihedral):
        bend, matrix = np.radians(180 - angle), np.zeros((len(phi), 4, 4))
        (cos, sin), one = (np.cos(dihedral), np.sin(dihedral)), np.ones(len(phi))
        matrix[:, 0] = np.transpose([np.cos(bend) * one, -np.sin(bend) * one, 0 * one, length * one])
        matrix[:, 1, :3] = np.transpose([cos * np.sin(bend), cos * np.cos(bend), -sin])
        matrix[:, 2, :3] = np.transpose([sin * np.sin(bend), sin * np.cos(bend), cos])
        matrix[:, 3, 3] = 1
        return matrix

    return step(1.46, 111.0, phi) @ step(1.52, 116.6, psi) @ step(1.33, 121.7, np.full(len(phi), np.pi))


def open_chains_that_close(residues, count, random):
    """Phi and psi of uniformly random open chains whose ends meet within a small ball, from two halves of each."""
    halves, ends = [], []
    for size in (residues // 2, residues - residues // 2):
        halves.append(torsions := random.uniform(-np.pi, np.pi, (count, size, 2)))
        end = np.eye(4)
        for residue in range(size):
            end = end @ steps_along_chain(*torsions[:, residue].T)
        ends.append(end)
    marks = np.array([[0, 0, 0, 1], [2, 0, 0, 1], [0, 2, 0, 1]], float).T
    there, back = ((end @ marks)[:, :3].reshape(count, 9) for end in (ends[0], np.linalg.inv(ends[1])))
    pairs = KDTree(there).sparse_distance_matrix(KDTree(back), 0.7, output_type="ndarray")
    pairs = pairs[np.argsort(pairs["i"])]
    return np.hstack([halves[0][pairs["i"]], halves[1][pairs["j"]]])


def ring_shape(torsions):
    phi, psi = torsions[..., 0], torsions[..., 1]
    across = psi + np.roll(phi, -1, axis=1)
    moments = [np.cos(phi), np.cos(psi), np.cos(2 * phi), np.cos(2 * psi), np.cos(phi + psi), np.cos(across)]
    return np.column_stack([moment.mean(axis=1) for moment in moments])


def test_a_ring_is_distributed_as_the_open_chains_that_close():
    reference = block_mean(ring_shape(open_chains_that_close(6, 220_000, np.random.default_rng(1))))
    _, engine, walker = started("cyclo(GGGGGG)", Phantom())
    torsions = samples(walker, 1e9, 3000, 120, lambda walker: walker.torsions())
    shapes = ring_shape(torsions.reshape(-1, 6, 2))
    assert largest_deviation(block_mean(shapes), reference) < LIMIT

    # A move without its Jacobian would give each conformation this much more weight.
    closure, freedoms = Closure(engine.tree), Freedoms(engine.tree)
    chains = map(engine.tree.positions, torsions)
    volumes = np.array([np.linalg.svd(closure.gaps(x).jacobian(freedoms, x)[:, 6:])[1][:6].prod() for x in chains])
    deviations = (shapes - reference[0]) * (volumes / volumes.mean())[:, None]
    assert largest_deviation(block_mean(deviations), (0, reference[1])) > LIMIT


@pytest.mark.parametrize("across_joint", [True, False])
def test_flips_keep_a_ring_closed_and_reach_its_joint_as_often_as_its_other_units(across_joint, monkeypatch):
    """Nothing tells the units of this ring apart. A flip turns its psi by 1.2 radians or more."""
    if not across_joint:
        flip = loop_tables._WindowFinder.flip
        monkeypatch.setattr(loop_tables._WindowFinder, "flip", lambda *given: None if given[-1] else flip(*given))
    model = Phantom()
    tree = model.tree("cyclo(GGGGGGGG)")
    mixed, flipping = (torsion_walker.TorsionEngine(model, tree, replace(model.moves(), flips=f)) for f in (0.0, 1.0))
    start = model.build(tree.sequence, seed=1)
    walker, flipper = (engine.walker(start, np.random.SeedSequence(1)) for engine in (mixed, flipping))
    changes, closure = [], Closure(tree)
    for _ in range(4000):
        walker.advance(40, 1e9)
        flipper.replica.torsions[:] = walker.torsions()
        torsion_walker.metropolis.refresh(flipping.molecule, flipper.replica)
        flipper.advance(1, 1e9)
        if (turned := np.cos(flipper.torsions() - walker.torsions())[1::2] < np.cos(1.2)).any():
            changes.append(turned)
            assert np.abs(closure.gaps(tree.positions(flipper.torsions())).values).max() < 1e-4
    shares = np.array(changes, float)
    assert len(shares) > 300
    deviation = largest_deviation(block_mean(shares - shares.mean(axis=1, keepdims=True)), (0, 0))
    assert deviation < LIMIT if across_joint else deviation > LIMIT


def test_kinetics_flips_no_unit_of_a_loop():
    peptide = MODEL.build("cyclo(GGGGGGGG)")
    for local in (False, True):
        engine = create_engine("compiled", MODEL, peptide, "mc", local=local)
        attempted, _ = engine.walker(peptide, np.random.SeedSequence(1)).advance(500, 300.0)
        assert (attempted[engine.moves.index("flip")] == 0) == local


def loop_averages(sequence, disulfides, state, count):
    peptide, engine, walker = started(sequence, disulfides=disulfides)
    alphas = [atom.index for atom in peptide.topology.atoms() if atom.name == "CA"]

    def observe(walker):
        trace = walker.positions()[alphas]
        return [*walker.energies()[[0, 1, -1]], *np.linalg.norm(trace[2:] - trace[:-2], axis=1)]

    return block_mean(samples(walker, state, count, 150, observe))


def test_concerted_moves_sample_a_loose_disulfide_as_pivots_do(monkeypatch):
    case = "CGAGGC", "1-6", Weakened(900.0, "disulfide", 0.02)
    concerted = loop_averages(*case, 1500)
    monkeypatch.setattr(torsion_walker, "_OPEN", 0.0)
    pivots = loop_averages(*case, 3000)
    assert largest_deviation(concerted, pivots) < LIMIT
    assert (
        largest_deviation(loop_averages("CGAGGC", "1-6", Weakened(900.0, "disulfide", 0.03), 1000), concerted) > LIMIT
    )


CASES = [
    ("cyclo(RGD[dF]V)", {}),
    ("cyclo(GPCKGWCEPG)", {"disulfides": "3-7", "cis": 9}),
    ("Ac-GCCSDPRCAWRC-NH2", {"disulfides": "2-12,3-8"}),
]


@pytest.mark.parametrize("name", ["irback2003", "irback2009", "minimal2026"])
@pytest.mark.parametrize(("sequence", "bonds"), CASES)
def test_moves_keep_loops_closed_and_their_changes_add_up_to_the_energy(name, sequence, bonds):
    model = omm.load_model(name)
    peptide, engine, walker = started(sequence, model, **bonds)
    counts = walker.advance(9999, 400.0)  # the last refresh is 1,999 moves ago
    assert counts[1, engine.moves.index("concerted")] > 200
    now = model.from_frame(peptide, walker.positions())
    exact = energy_terms(model, now, "openmm")
    assert walker.energies() == pytest.approx([exact[term] for term in engine.terms], abs=0.01)
    assert exact["geometry"] < 0.01
    assert np.abs(model.closure(engine.tree).gaps(engine.tree.positions(walker.torsions())).values).max() < 0.04


@pytest.mark.slow
def test_two_chains_stay_joined_across_the_box():
    peptide, engine, walker = started("CAKC/GCAC", disulfides="A:1-B:4,A:4-B:2", box=3.0)
    sulfurs = [atom.index for atom in peptide.topology.atoms() if atom.name == "SG"]
    for _ in range(50):
        walker.advance(20_000, Weakened(800.0, "disulfide", 1e-3))
        counts = walker.advance(39_999, 400.0)
        xyz = walker.positions()[sulfurs]
        assert np.linalg.norm(xyz[[0, 1]] - xyz[[3, 2]], axis=1) == pytest.approx([0.203, 0.203], abs=0.04)
    assert counts[1, engine.moves.index("concerted")] > 200
    exact = energy_terms(MODEL, MODEL.from_frame(peptide, walker.positions()), "openmm")
    assert walker.energies() == pytest.approx([exact[term] for term in engine.terms], abs=0.05)


def ladder_averages(path, sequence, temperature=330.0, steps=6e6, **keywords):
    run = omm.fold(sequence, path, model=MODEL, temperatures=temperature, steps=steps, sample_interval=2000, **keywords)
    table = run.observables()
    return block_mean(np.column_stack([table[name] for name in NAMES if name in table])[len(table["step"]) // 10 :])


NAMES = ("excluded_volume", "peptide", "hydrogen_bond", "disulfide", "radius_of_gyration")


@pytest.mark.slow
def test_the_ladder_gives_the_open_chain_reweighted_to_closure(tmp_path, monkeypatch):
    """The open chain moves by pivots alone, with its disulfide at a twentieth of its strength."""
    monkeypatch.setattr(torsion_walker, "_OPEN", 0.0)
    _, engine, walker = started("CGGC", disulfides="1-4")
    columns = [engine.terms.index(name) for name in NAMES[:-1]]

    def observe(walker):
        return [*walker.energies()[columns], np.sqrt(walker.positions().var(axis=0).sum())]

    rows = samples(walker, Weakened(500.0, "disulfide", 0.05), 200_000, 80, observe)
    weights = np.exp(-0.95 * (rows[:, 3] - rows[:, 3].min()) / (BOLTZMANN * 500.0))
    mean = np.average(rows, axis=0, weights=weights)
    reference = mean, block_mean((rows - mean) * (weights / weights.mean())[:, None])[1]
    monkeypatch.undo()
    keywords = {"temperature": 500.0, "disulfides": "1-4", "seed": 1}
    assert largest_deviation(ladder_averages(tmp_path / "sound", "CGGC", **keywords), reference) < LIMIT

    def blind_to_weights(self, energies, disulfides):
        return self.betas[:, None] * (energies - disulfides)

    monkeypatch.setattr(OpenLoopExchange, "reduced_potentials", blind_to_weights)
    assert largest_deviation(ladder_averages(tmp_path / "broken", "CGGC", **keywords), reference) > LIMIT


@pytest.mark.slow
def test_two_rotations_of_a_ring_have_the_same_ensemble(tmp_path):
    one = ladder_averages(tmp_path / "one", "cyclo(GKV[dP]AGE)", steps=1e7, seed=1)
    other = ladder_averages(tmp_path / "other", "cyclo([dP]AGEGKV)", steps=1e7, seed=2)
    isomer = ladder_averages(tmp_path / "isomer", "cyclo(GKVPAGE)", steps=1e7, seed=3)
    assert largest_deviation(one, other) < LIMIT < largest_deviation(one, isomer)
