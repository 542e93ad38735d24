"""Hydrogen-bond profiles, Ramachandran plots, the derivatives of Q, and basins."""

import mdtraj
import numpy as np
import openmm
import pytest
from analysis.synthetic_runs import as_trajectory, made_with, write_history
from openmm import unit
from scipy.ndimage import gaussian_filter

from openmm_minimal import load_model
from openmm_minimal.analysis.observables.hydrogen_bonds import HelicalBonds, bond_shapes
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.structures.forms import Forms, model_forms
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.analysis.thermodynamics.modes import mode_regions
from openmm_minimal.analysis.thermodynamics.sensitivity import AttractingPairs
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.molecule.bonds import BondGraph

REDUCED = load_model("favrin2002")
SEQUENCE = "ALAFKLAAKPLGA"


def form_of(model, sequence, term):
    return model.interactions(BondGraph(model.tree(sequence).topology))[term]


def loose_helices(sequence, count, spread, model=REDUCED):
    angles = np.random.default_rng(0).normal((-60, -47), spread, (count, len(sequence), 2))
    tree = model.tree(sequence)
    conformations = [
        [{"psi": psi} | ({} if code == "P" else {"phi": phi}) for code, (phi, psi) in zip(sequence, rows, strict=True)]
        for rows in angles
    ]
    return tree, as_trajectory(sequence, *conformations, model=model)


def engine_energies(model, tree, frames, term):
    platform = openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(model.create_system(tree.topology), openmm.VerletIntegrator(0.001), platform)
    for xyz in frames.xyz:
        context.setPositions(xyz)
        state = context.getState(energy=True, groups={model.terms.index(term)})
        yield state.getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)


@pytest.mark.parametrize("name", ["favrin2002", "irback2003"])
def test_all_bonds_add_up_to_the_engines_energy(name):
    model, sequence = load_model(name), "ALAAGLAAPLAA"
    tree, frames = loose_helices(sequence, 6, 12, model)
    form = form_of(model, sequence, "hydrogen_bond")
    separation = form.acceptors.position - form.donors.position[:, None]
    backbone = np.outer(form.donors.backbone, form.acceptors.backbone)
    skipped = (form.skipped[0] <= separation) & (separation <= form.skipped[1])
    epsilon = np.where(backbone, form.backbone_epsilon * ~skipped, form.side_chain_epsilon)
    total = bond_shapes(frames, form, *np.nonzero(epsilon)) @ epsilon[epsilon != 0]
    assert total == pytest.approx(list(engine_energies(model, tree, frames, "hydrogen_bond")), rel=1e-4, abs=1e-3)
    assert np.abs(total).max() > 10


@pytest.mark.parametrize(
    ("name", "sequence"), [("favrin2002", "AAAAAAAAAAAPA"), ("irback2003", "Ac-AAAAAAAAAAAPA-NH2")]
)
def test_the_profile_lists_each_bond_at_its_co(name, sequence):
    model = load_model(name)
    # Residues 3 to 5 lie between the CO of 2 and the NH of 6, and that is the only helical turn.
    turn = [{"phi": -60, "psi": -47} if 3 <= i <= 5 else {} for i in range(13)]
    frames = as_trajectory(sequence, turn, model=model)
    (profile,) = HelicalBonds(frames.topology, form_of(model, sequence, "hydrogen_bond")).profile(frames)
    assert np.flatnonzero(np.isnan(profile)).tolist() == [7, 9, 10, 11, 12]
    assert np.flatnonzero(profile < -0.3).tolist() == [2]


@pytest.fixture(scope="module")
def sampled(tmp_path_factory):
    tree, shapes = loose_helices(SEQUENCE, 30, 25)
    # With the sixth smallest as the native structure, some shapes count as compact and some do not.
    shapes = shapes[np.roll(np.argsort(mdtraj.compute_rg(shapes)), -4)]
    rng = np.random.default_rng(0)
    shape, terms = rng.integers(30, size=(600, 1)), {"noise": rng.normal(size=(600, 1))}
    path = tmp_path_factory.mktemp("run")
    run = write_history(path, shapes, shape, terms, [280.0], native=True, **made_with(REDUCED, SEQUENCE))
    summary = summarize(analyze(run))
    return tree, run, run.trajectory()[-summary["samples"][0] :], summary


def test_the_pairs_add_up_to_the_engines_energy(sampled):
    tree, run, frames, _ = sampled
    energies = AttractingPairs(run.topology, model_forms(run).lennard_jones).energies(frames[:8])
    exact = list(engine_energies(REDUCED, tree, frames[:8], "hydrophobic"))
    assert energies.sum(axis=1) == pytest.approx(exact, rel=1e-4)


def test_derivatives_equal_a_finite_difference_of_reweighted_means(sampled):
    _, run, frames, summary = sampled
    found, form = summary["q_derivatives"], model_forms(run).lennard_jones
    atoms = frames.topology.select("name N CA C")
    native = mdtraj.load_pdb(str(run.path / "native.pdb"))
    q = np.exp(-(mdtraj.rmsd(frames[:], native, 0, atoms, native.topology.select("name N CA C")).astype(float) ** 2))
    compact = mdtraj.compute_rg(frames.atom_slice(atoms)) < found["compact_radius"]
    assert 0.2 < compact.mean() == pytest.approx(found["compact_share"]) and compact.mean() < 0.9
    names = [name for name in found["pairs"] if not name.endswith("_error")]
    assert names == ["ALA-LEU", "ALA-PHE", "LEU-LEU", "LEU-PHE"]
    offset, slope = form.smoothing()
    for name in names:
        pairs = frames.topology.select_pairs(*(f"name CB and resname {residue}" for residue in name.split("-")))
        r = mdtraj.compute_distances(frames, pairs).astype(float)
        shape = (form.sigma / r) ** 12 - 2 * (form.sigma / r) ** 6 + offset + slope * r
        reduced = form.epsilon * (shape * (r < form.cutoff)).sum(axis=1) / (BOLTZMANN * 280)
        step = 1e-4 / np.abs(reduced).max()
        more, less = (np.average(q, weights=compact * np.exp(-change * reduced)) for change in (step, -step))
        assert found["pairs"][name] == pytest.approx((more - less) / (2 * step), rel=1e-3)
        assert found["pairs"][f"{name}_error"] > 0


def test_the_summarys_profile_is_the_mean_over_frames(sampled):
    _, run, frames, summary = sampled
    bonds = HelicalBonds(run.topology, model_forms(run).hydrogen_bonds).profile(frames)
    assert np.array(summary["hydrogen_bond_profile"][0], float) == pytest.approx(bonds.mean(axis=0), 1e-4, nan_ok=True)
    assert [error is None for error in summary["hydrogen_bond_profile_error"][0]] == np.isnan(bonds[0]).tolist()


@pytest.mark.parametrize("change", [{"parameter_digest": "other"}, {"model": "unheard_of"}])
def test_another_model_or_other_parameters_leave_those_parts_out(sampled, monkeypatch, change):
    run = sampled[1]
    monkeypatch.setattr(run, "manifest", run.manifest | change)
    summary = summarize(analyze(run))
    assert model_forms(run) == Forms() and summary["q_derivatives"] is None and "hydrogen_bond_profile" not in summary
    assert summary["q"] == sampled[3]["q"]


def test_residues_are_sorted_into_their_ramachandran_classes(tmp_path):
    def chain(before_proline):
        angles = [(-65, -45), (-65, -45), (85, 5), (-125, before_proline), (None, 155), (-65, -45), (-65, 125)]
        return [{"psi": psi} | ({"phi": phi} if phi else {}) for phi, psi in angles]

    shapes = as_trajectory("AAGAPAA", chain(135), chain(-45), model=REDUCED)
    helical = np.random.default_rng(0).random((800, 1)) < 0.2
    run = write_history(tmp_path, shapes, helical, {"idle": np.zeros((800, 1))}, [280.0])
    classes = analyze(run).equilibrium.ramachandran.classes
    modes = {name: (one.residues, *(10 * np.argwhere(one.joint > 0.5)[0] - 175)) for name, one in classes.items()}
    assert modes == {
        "general": (2, -65, -45),
        "glycine": (1, 85, 5),
        "proline": (1, -65, 155),
        "before_proline": (1, -125, 135),
    }
    share = classes["before_proline"].helical_psi
    assert abs(share.value - 0.2) < 4 * share.error < 0.15 and classes["general"].helical_psi.value == 1
    assert classes["before_proline"].psi.value[13] == share.value


def test_noise_makes_no_basin_and_a_small_real_one_is_found():
    def count(points):
        histogram = np.histogram2d(*points.T, bins=40)[0] / len(points)
        return len(list(mode_regions(gaussian_filter(histogram, 1.0))))

    for points in np.random.default_rng(0).normal(size=(20, 2500, 2)):
        assert count(points) == 1
        assert count(points + [6, 0] * (np.arange(2500) < 400)[:, None]) == 2


def test_a_shoulder_behind_a_low_barrier_is_no_basin():
    assert len(list(mode_regions(np.array([0, 0.4, 0.25, 0.35, 0])))) == 1
    assert [mask.argmax() for mask in mode_regions(np.array([0, 0.35, 0.15, 0.5, 0]))] == [3, 1]
