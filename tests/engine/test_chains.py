"""Several chains in a periodic box: placing them, their energy in both engines, and the moves that carry them."""

from dataclasses import replace

import numpy as np
import openmm
import pytest
from model_lists import TORSION_MODELS
from openmm import app, unit
from scipy.spatial.distance import pdist
from scipy.spatial.transform import Rotation
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.openmm.platforms import create_context, group_energies
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.engines.torsion.kernels import metropolis
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.molecule.bonds import BondGraph
from openmm_minimal.molecule.box import box_side, chain_ranges, longest_span, molecule_atoms, wrap_molecules
from openmm_minimal.molecule.peptide import Peptide

MODEL, REDUCED = omm.load_model("irback2009"), omm.load_model("favrin2002")
CROWD, SIDE = "/".join(["KLVE", "G", "ELGVK", "RMD"] * 3), 3.3
INTERVAL = metropolis.REFRESH_INTERVAL


def nanometres(peptide):
    return peptide.positions.value_in_unit(unit.nanometer)


def new_walker(model, sequence, side, seed, weights=None):
    start = model.build(sequence, "extended", seed, box=side)
    moves = weights and replace(model.moves(), mixes={0: weights})
    engine = TorsionEngine(model, model.tree(sequence), moves, side)
    return start, engine, engine.walker(start, np.random.SeedSequence(seed))


def test_chains_are_placed_whole_at_random_and_apart():
    placed, again, other = (MODEL.build(CROWD, "helix", seed, box=SIDE * 10 * unit.angstrom) for seed in (1, 1, 2))
    x, chains = nanometres(placed), chain_ranges(placed.topology)
    assert [box_side(placed.topology), *placed.to_mdtraj().unitcell_lengths[0]] == pytest.approx([SIDE] * 4)
    assert np.array_equal(x, nanometres(again)) and not np.allclose(x, nanometres(other))
    assert x == pytest.approx(wrap_molecules(x, molecule_atoms(placed.topology), SIDE))
    alone = nanometres(MODEL.build(CROWD, "helix"))
    for chain in chains:
        assert pdist(x[chain]) == pytest.approx(pdist(alone[chain]))
        offsets = x[chain, None] - x[: chain.start]
        assert np.linalg.norm(offsets - SIDE * np.rint(offsets / SIDE), axis=2).min(initial=1) >= 0.35
    walker = create_engine("compiled", MODEL, placed, "mc").walker(placed, np.random.SeedSequence(1))
    assert walker.positions() == pytest.approx(x, abs=1e-5)


@pytest.mark.parametrize("name", TORSION_MODELS)
def test_engines_agree_across_the_boundary(name):
    model = omm.load_model(name)
    side = 4.2 if "electrostatic" in model.terms else SIDE
    start, engine, walker = new_walker(model, CROWD, side, 1)
    context = create_context(model.create_system(start.topology), openmm.VerletIntegrator(1), "Reference")
    unboxed, crossing = model.tree(CROWD).topology, []
    while len(crossing) < 6 or not (np.max(crossing, axis=0) > 0.1).all():
        assert len(crossing) < 60, "some term never acted across the boundary"
        walker.advance(10 * INTERVAL, 280.0)
        x = wrap_molecules(walker.replica.points[: engine.tree.n_atoms], engine.molecules, side)
        assert walker.positions() == pytest.approx(x, abs=1e-5)
        context.setPositions(x)
        assert walker.energies() == pytest.approx(group_energies(context, range(len(model.terms))), rel=1e-5, abs=1e-4)
        periodic, apart = (
            energy_terms(model, Peptide(CROWD, t, x * unit.nanometer)) for t in (start.topology, unboxed)
        )
        assert list(periodic.values()) == pytest.approx(walker.energies(), rel=1e-5, abs=1e-4)
        between_chains = [term for term in model.terms if term not in ("peptide", "torsion", "backbone")]
        crossing.append([abs(periodic[term] - apart[term]) for term in between_chains])


def test_a_dimer_cut_by_the_boundary_has_the_energy_that_it_has_without_a_box():
    start, engine, walker = new_walker(MODEL, "KLVE/ELVK", 4.0, 1)
    first, second = engine.molecules
    for _ in range(20):  # when the chains meet is chance, and differs between processors
        walker.advance(100_000, 200.0)
        x = walker.positions()
        x[second] -= 4.0 * np.rint((x[second].mean(axis=0) - x[first].mean(axis=0)) / 4.0)
        whole = energy_terms(MODEL, Peptide(start.sequence, engine.tree.topology, x * unit.nanometer))
        x[second] += [4.0, -8.0, 0]
        assert energy_terms(MODEL, replace(start, positions=x * unit.nanometer)) == pytest.approx(whole)
        apart = energy_terms(MODEL, Peptide(start.sequence, engine.tree.topology, x * unit.nanometer))
        if sum(apart.values()) > sum(whole.values()) + 10:
            return
    pytest.fail("The chains never formed a dimer.")


@pytest.mark.parametrize("move", metropolis.MOVES + metropolis.CHAIN_MOVES)
def test_running_energy_and_places_follow_each_move(move):
    sequence = CROWD.replace("ELGVK", "Ac-LGF-NH2")
    _, _, walker = new_walker(MODEL, sequence, SIDE, 2)
    walker.advance(10 * INTERVAL, 300.0)
    _, engine, twin = new_walker(MODEL, sequence, SIDE, 2, {move: 1})
    twin.restore(walker.save())
    assert twin.advance(INTERVAL - 1, 300.0)[1, engine.moves.index(move)] > 30
    energies, positions = twin.energies(), twin.positions()
    metropolis.refresh(engine.molecule, twin.replica)
    assert energies == pytest.approx(twin.energies(), abs=0.05)
    assert positions == pytest.approx(twin.positions(), abs=1e-3)


def test_a_restored_walker_goes_on_to_the_last_bit():
    first, second = (new_walker(MODEL, CROWD, SIDE, seed)[2] for seed in (1, 2))
    first.advance(1234, 300.0)
    second.restore(first.save())
    first.advance(3000, 300.0)
    for steps in (1, 2999):
        second.advance(steps, 300.0)
    assert np.array_equal(first.positions(), second.positions())
    assert np.array_equal(first.energies(), second.energies())


PAIR, PAIR_SIDE, TEMPERATURE = "L/L", 1.9, 450.0


def pair_observables(x, energy):
    """Of two chains of the atoms N, H, CA, CB, C and O: how near they are, how they point, and how they twist."""
    one, other = x[:, :6], x[:, 6:]
    offset = one[:, 3] - other[:, 3]
    offset -= PAIR_SIDE * np.rint(offset / PAIR_SIDE)
    r = np.linalg.norm(offset, axis=1)
    facing = np.vecdot(one[:, 3] - one[:, 2], offset) / r
    return np.column_stack(
        [energy, r, r < 0.6, facing, np.linalg.norm(one[:, 1] - one[:, 5], axis=1), one[:, 3] - one[:, 2]]
    )


@pytest.fixture(scope="module")
def pair_integral():
    """Averages over independent uniform places, orientations and torsions, with Boltzmann's weights."""
    _, engine, walker = new_walker(REDUCED, PAIR, PAIR_SIDE, 1)
    random, replica, count = np.random.default_rng(0), walker.replica, 25_000
    turns = Rotation.from_quat(random.normal(size=(2 * count, 4))).as_matrix()
    anchors = engine.tree.points(replica.torsions)[-3:] @ turns + random.uniform(0, PAIR_SIDE, (2 * count, 1, 3))
    x, energy = np.zeros((count, 12, 3)), np.zeros(count)
    for k, placed in enumerate(anchors.reshape(count, 6, 3)):
        replica.anchors[:], replica.torsions[:] = placed, random.uniform(-np.pi, np.pi, 4)
        metropolis.refresh(engine.molecule, replica)
        x[k], energy[k] = replica.points[:12], replica.energies.sum()
    values, weights = pair_observables(x, energy), np.exp(-energy / (BOLTZMANN * TEMPERATURE))
    mean = np.average(values, axis=0, weights=weights)
    return mean, np.sqrt(np.square(weights[:, None] * (values - mean)).sum(axis=0)) / weights.sum()


@pytest.mark.parametrize("broken", [False, True])
def test_chain_moves_sample_the_boltzmann_distribution(pair_integral, broken):
    """The broken moves leave the anchors behind, so that each rebuild puts the chains back."""
    _, _, walker = new_walker(REDUCED, PAIR, PAIR_SIDE, 1, {"translation": 1, "rotation": 1, "pivot": 1})
    if broken:
        walker.replica = walker.replica._replace(anchors=walker.replica.anchors.copy())
    x, energy = np.zeros((3000, 12, 3)), np.zeros(3000)
    for k in range(len(x)):
        walker.advance(INTERVAL // 5, TEMPERATURE)
        x[k], energy[k] = walker.positions(), walker.energies().sum()
    assert (largest_deviation(block_mean(pair_observables(x, energy)), pair_integral) > LIMIT) == broken


@pytest.mark.parametrize("sequence", ["G", "WP", "Ac-KLVFFAE-NH2", "GG/RGGGGGK"])
def test_no_conformation_exceeds_the_longest_span(sequence):
    tree, random = MODEL.tree(sequence), np.random.default_rng(0)
    last = chain_ranges(tree.topology)[-1]

    def span(torsions):
        return pdist(tree.points(torsions)[last]).max()

    best = MODEL.build(sequence).torsions
    for _ in range(150):
        best = max(best, best + random.normal(0, 0.3, len(best)), key=span)
    assert span(best) <= longest_span(BondGraph(tree.topology), tree.positions(best)) < 1.35 * span(best)


@pytest.mark.parametrize(
    ("sequence", "box", "message"),
    [
        ("KLVFFAE/KLVFFAE", 3.0, r"could touch its own image. Make its side at least 3\.\d+ nm"),
        ("G/G", 1.0, "two images"),
        ("/".join(["WW"] * 30), 2.6, "too crowded"),
        ("G/G", 1000, "single precision"),
        ("G/G", -1, "positive"),
        ("G/G", 3 * unit.kelvin, "nanometer"),
    ],
    ids=range(6),
)
def test_unfit_boxes_are_refused(sequence, box, message):
    with pytest.raises(omm.InputError, match=message):
        MODEL.build(sequence, seed=1, box=box)


def test_engines_and_systems_check_the_box_of_a_topology(caplog):
    peptide, forcefield = MODEL.build("AA/AA"), app.ForceField("minimal/irback2009.xml")
    topology = peptide.topology
    with pytest.raises(omm.InputError, match="need a periodic box"):
        create_engine("compiled", MODEL, peptide, "mc")
    for sides, message in (([1, 1, 1], "too small"), ([4, 4, 5], "not a cube")):
        topology.setUnitCellDimensions(sides)
        with pytest.raises(omm.InputError, match=message):
            create_engine("compiled", MODEL, peptide, "mc")
        with pytest.raises(omm.InputError, match=message):
            energy_terms(MODEL, peptide)
        with pytest.raises(omm.InputError, match=message):
            forcefield.createSystem(topology, nonbondedMethod=app.CutoffPeriodic)
    assert not MODEL.create_system(topology).usesPeriodicBoundaryConditions() and "not periodic" in caplog.text
    topology.setUnitCellDimensions([4, 4, 4])
    assert forcefield.createSystem(topology, nonbondedMethod=app.CutoffPeriodic).usesPeriodicBoundaryConditions()
    assert not forcefield.createSystem(topology).usesPeriodicBoundaryConditions()
