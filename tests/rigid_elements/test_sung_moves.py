"""Rigid-element moves: what they keep, and which distribution they sample. OpenMM gives the exact answers."""

import mdtraj
import numpy as np
import pytest
from openmm_side.contexts import EVERY_RESIDUE, bare_positions, context_at, dihedral_angles, energy, forces
from scipy.spatial.distance import pdist
from scipy.spatial.transform import Rotation
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.multicanonical import Multicanonical
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.rigid_elements.kernels.metropolis import FAR, NEAR, START, STOP
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.models.sung1999 import moves

MODEL = omm.load_model("sung1999")
TEMPERATURE = 400.0
KT = BOLTZMANN * TEMPERATURE


def started(sequence, conformation="extended", model=MODEL, seed=1, local=False):
    peptide = model.build(sequence, conformation, seed)
    engine = create_engine("compiled", model, peptide, "mc", local=local)
    return peptide, engine, engine.walker(peptide, np.random.SeedSequence(seed))


def frames_of(walker, tables, count, spacing, condition=TEMPERATURE):
    frames = []
    for _ in range(count):
        walker.attempt(tables, spacing, condition)
        frames.append(walker.positions())
    return np.array(frames)


def broken(tables):
    """Moves that feel only half of the bonded energy."""
    constants = tables.batches.constants.copy()
    constants[:, [1, 3, 5, 6, 7, 8]] /= 2
    return tables._replace(batches=tables.batches._replace(constants=constants))


def turned(positions, atoms, centre, rotation_vector):
    result = positions.copy()
    result[atoms] = centre + Rotation.from_rotvec(rotation_vector).apply(positions[atoms] - centre)
    return result


def one_axis_deviation(name, alter=lambda tables: tables, condition=TEMPERATURE):
    """A move at one place alone has one degree of freedom, whose Boltzmann averages are a sum over a grid."""
    peptide, engine, walker = started("Ac-AVGA-NME", {"phi": -80, "psi": 120})
    tables, start = engine.only(name), walker.positions()
    rows = (tables.sites == tables.sites[len(tables.sites) // 3]).all(axis=1)
    tables = tables._replace(sites=tables.sites[rows], sizes=tables.sizes[rows])
    first, stop, near, far = tables.sites[0, [START, STOP, NEAR, FAR]]
    axis = (start[far] - start[near]) / np.linalg.norm(start[far] - start[near])
    grid = np.array([turned(start, slice(first, stop), start[far], angle * axis) for angle in np.radians(range(360))])
    context = context_at(MODEL.create_system(peptide.topology), start)
    levels = np.array([context.setPositions(positions) or energy(context) for positions in grid])
    weights = np.exp(-(levels - levels.min()) / KT)

    def observables(frames):
        shifts = frames[:, first:stop].sum(axis=1) - grid[levels.argmin(), first:stop].sum(axis=0)
        return np.column_stack([shifts @ np.cross(axis, [1, 2, 3]), np.square(shifts).sum(axis=1)])

    exact = np.average(observables(grid), axis=0, weights=weights)
    return largest_deviation(block_mean(observables(frames_of(walker, alter(tables), 3000, 60, condition))), (exact, 0))


@pytest.mark.parametrize("name", ["peptide_flip", "crankshaft", "chain_end", "side_chain", "pivot"])
def test_a_turn_about_an_axis_samples_boltzmanns_distribution(name):
    assert one_axis_deviation(name) < LIMIT


def test_the_first_test_of_a_move_leaves_no_trace_under_entropy_sampling():
    """These weights are Boltzmann's, while the bonded terms are screened at another temperature."""
    knots = np.array([-2000.0, -200.0, 0.0, 2000.0])
    assert one_axis_deviation("crankshaft", condition=Multicanonical(knots, knots / KT, 200.0)) < LIMIT


def test_a_broken_turn_is_noticed():
    assert one_axis_deviation("crankshaft", broken) > LIMIT


def free_element_deviation(name, alter=lambda tables: tables):
    """Along each shift and turn of an element, Boltzmann's distribution has <F> = 0 and <F^2> = -kT <dF/dq>."""
    peptide, engine, walker = started("Ac-AVG-NME")
    atoms = list(moves.MOVES[name](MODEL.tree(peptide.sequence)))[2][0]
    context, step = context_at(MODEL.create_system(peptide.topology), peptide.positions), 1e-5

    def wrench(positions, centre):
        context.setPositions(positions)
        pulls = forces(context)[atoms]
        return np.concatenate([pulls.sum(axis=0), np.cross(positions[atoms] - centre, pulls).sum(axis=0)])

    rows = []
    tables = alter(engine.only("peptide_unit", "alpha_carbon"))
    for number, frame in enumerate(frames_of(walker, tables, 1000, 1000)[100:]):
        centre, axis, shifted = frame[atoms].mean(axis=0), np.eye(3)[number % 3], frame.copy()
        shifted[atoms] += step * axis
        along = np.kron(np.eye(2), axis)
        now = along @ wrench(frame, centre)
        then = along[0] @ wrench(shifted, centre), along[1] @ wrench(turned(frame, atoms, centre, step * axis), centre)
        rows.append([*now, *(now**2 + KT * (then - now) / step)])
    return largest_deviation(block_mean(rows), (0, 0))


@pytest.mark.parametrize("name", ["peptide_unit", "alpha_carbon"])
def test_free_elements_have_the_temperature_of_the_run(name):
    assert free_element_deviation(name) < LIMIT


def test_a_broken_free_move_is_noticed():
    assert free_element_deviation("peptide_unit", broken) > LIMIT


@pytest.mark.slow
def test_all_moves_together_sample_what_the_papers_moves_do():
    peptide, engine, walker = started("Ac-GA-NME")
    backbone = [atom.index for atom in peptide.topology.atoms() if atom.name in ("N", "CA", "C")]
    quartets = np.lib.stride_tricks.sliding_window_view(backbone, 4)

    def averages(tables, spacing):
        angles = dihedral_angles(frames_of(walker, tables, 1000, spacing, 900.0)[:, quartets])
        return block_mean(np.hstack([np.cos(angles), np.cos(2 * angles)]), blocks=20)

    papers = engine.only("peptide_unit", "alpha_carbon")
    assert largest_deviation(averages(engine.only(*engine.moves), 1000), averages(papers, 8000)) < LIMIT


@pytest.mark.parametrize("options", [{}, {"polar_solvation": "r-4"}])
@pytest.mark.parametrize("sequence", [f"Ac-{EVERY_RESIDUE}-NH2", "PWRP", "GKG-NME"])
def test_the_changes_of_accepted_moves_add_up_to_the_energy(sequence, options):
    _, engine, walker = started(sequence, model=omm.load_model("sung1999", **options))
    for name in engine.moves:
        before = walker.energies().sum()
        walker.refresh()
        assert walker.attempt(engine.only(name), 3000, TEMPERATURE)[1, engine.moves.index(name)] > 30
        assert walker.energies().sum() != before
        assert walker.replica.energy[0] == pytest.approx(walker.energies().sum(), abs=0.02)


def handedness(topology, positions):
    """The triple product at every carbon with three neighbours that is a stereocentre or a branch of Val or Leu."""
    quartets = []
    for residue in topology.residues():
        named = {atom.name: atom.index for atom in residue.atoms()}
        for names in ("CA N C CB", "CB CA CG1 CG2", "CB CA OG1 CG2", *["CG CB CD1 CD2"] * (residue.name == "LEU")):
            if set(names.split()) <= set(named):
                quartets.append([named[name] for name in names.split()])
    points = positions[quartets]
    return np.linalg.det(points[:, 1:] - points[:, :1])


@pytest.mark.parametrize(
    ("steps", "temperature"), [(1e6, 1000.0), pytest.param(5e7, 600.0, marks=pytest.mark.slow)], ids=["hot", "long"]
)
def test_centres_keep_their_hand_and_elements_their_shape(steps, temperature):
    peptide, _, walker = started(f"Ac-{EVERY_RESIDUE}-NH2", local=True)
    start, units = bare_positions(peptide), [atoms for atoms, _ in moves.peptide_unit(MODEL.tree(peptide.sequence))]
    hands = handedness(peptide.topology, start)
    assert len(hands) == 19 + 4
    for _ in range(200):
        walker.advance(int(steps) // 200, temperature)
        assert (handedness(peptide.topology, walker.positions()) / hands).min() > 0.4
    assert np.abs(pdist(walker.positions()) - pdist(start)).max() > 0.3
    for atoms in units:
        assert pdist(walker.positions()[atoms]) == pytest.approx(pdist(start[atoms]), abs=1e-10)


@pytest.mark.parametrize("seed", range(4))
def test_a_random_start_loses_its_clashes_and_keeps_its_geometry(seed):
    peptide, _, walker = started(EVERY_RESIDUE, "random", seed=seed)
    clashes = MODEL.clashes(MODEL.tree(peptide.sequence))
    assert clashes.worst(bare_positions(peptide)) > 1000 and clashes.worst(walker.positions()) < 42
    assert handedness(peptide.topology, walker.positions()) == pytest.approx(
        handedness(peptide.topology, bare_positions(peptide))
    )


@pytest.mark.parametrize("sequence", ["Ac-VVVVVGGVVVVV-NH2", "GEWTYDDATKTFTVTE"])
def test_the_hairpin_start_is_one_when_the_run_begins(sequence):
    peptide, _, walker = started(sequence, "hairpin")
    frame = mdtraj.Trajectory(walker.positions(), peptide.to_mdtraj().topology)
    assert "EEEETTEEEE" in "".join(mdtraj.compute_dssp(frame, simplified=False)[0])


def test_pivots_are_for_temperatures_above_the_papers_and_never_for_kinetics():
    def pivots(temperature, local=False, **options):
        _, engine, walker = started("AVGA", model=omm.load_model("sung1999", **options), local=local)
        return walker.advance(500, temperature)[0, engine.moves.index("pivot")]

    assert pivots(274.0) == pivots(400.0, local=True) == 0
    assert pivots(280.0) > 0 and pivots(274.0, pivots_above=0) > 0


def test_a_run_does_not_depend_on_how_it_is_cut():
    (_, _, whole), (_, _, pieces) = started("AVGA"), started("AVGA")
    whole.advance(45_000, 300.0)
    for steps in (1, 19_999, 7, 24_993):
        pieces.advance(steps, 300.0)
    assert np.array_equal(whole.positions(), pieces.positions())
