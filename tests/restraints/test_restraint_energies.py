"""Restraints against a hand calculation, the other engine, and exact integrals."""

import math

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.dynamics.walker import energies_and_forces
from openmm_minimal.engines.openmm.platforms import create_context
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.molecule.peptide import Peptide, coordinates

OFF_LATTICE = ["irback2003", "irback2009", "favrin2002", "sung1999", "vangiessen2006"]
MIXED = [
    "distance 1:CA 5:CB upper=0.3 k=100",
    "distance 2:N 6:C length=2 k=20",
    "dihedral 3:psi angle=170 width=10 k=30",
    "dihedral 1:CA 2:CA 4:CA 6:CA angle=-100 k=5",
    "pull 1:N 6:C force=7",
]


def index(topology, residue, name, chain=0):
    residues = list(list(topology.chains())[chain].residues())
    return next(atom.index for atom in residues[residue - 1].atoms() if atom.name == name)


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("distance 1:N 1:CA upper=0.1 k=1000", 500 * 0.046**2),  # the bond is 0.146 nm long
        ("distance 1:N 1:CA upper=0.6 k=1000", 0),
        ("distance 1:N 1:CA lower=0.2 upper=0.6 k=1000", 500 * 0.054**2),
        ("distance 1:N 1:CA length=2A k=10", 5 * 0.054**2),
        ("pull 1:N 1:CA force=10", -1.46),
        ("pull 1:N 1:CA force=-100pN", 0.146 * 60.2214),
        ("dihedral 2:phi angle=-30 k=100", 50 * (math.pi / 6) ** 2),  # phi is -60 degrees and psi 170
        ("dihedral 2:phi angle=-30 width=40 k=100", 0),
        ("dihedral 2:psi angle=-160 width=10 k=100", 50 * (math.pi / 9) ** 2),
        ("dihedral 2:psi angle=200 k=100", 50 * (math.pi / 6) ** 2),
    ],
)
def test_energy_by_hand(engine, text, expected):
    model = omm.load_model().with_restraints(text)
    terms = energy_terms(model, model.build("Ac-AAA-NH2", {"phi": -60, "psi": 170}), engine)
    assert terms["restraint"] == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("name", OFF_LATTICE)
def test_engines_agree_and_the_other_terms_stay(name):
    free = omm.load_model(name)
    model, peptide = free.with_restraints(MIXED), free.build("AAVALA", "helix")
    compiled, reference = (energy_terms(model, peptide, engine) for engine in ("compiled", "openmm"))
    assert list(compiled)[-1] == "restraint" and compiled["restraint"] > 10
    assert compiled.pop("restraint") == pytest.approx(reference["restraint"], rel=1e-6)
    assert compiled == energy_terms(free, peptide)


@pytest.mark.parametrize("name", OFF_LATTICE)
def test_a_walker_keeps_count_of_the_restraints(name):
    model = omm.load_model(name).with_restraints(MIXED)
    start = model.build("AAVALA", "helix")
    walker = create_engine("compiled", model, start, model.run_defaults("compiled", None)["integrator"]).walker(
        start, np.random.SeedSequence(1)
    )
    walker.advance(3999, 300.0)
    exact = energy_terms(model, Peptide(start.sequence, start.topology, walker.positions()))["restraint"]
    assert walker.energies()[-1] == pytest.approx(exact, abs=1e-3)
    assert abs(exact - energy_terms(model, start)["restraint"]) > 0.1


def test_forces_of_the_compiled_dynamics_equal_openmms():
    model = omm.load_model("vangiessen2006").with_restraints(MIXED)
    peptide = model.build("AAVALA", "helix")
    context = create_context(model.create_system(peptide.topology), openmm.VerletIntegrator(1), "Reference")
    context.setPositions(peptide.positions)
    exact = context.getState(forces=True, groups={model.terms.index("restraint")}).getForces(asNumpy=True)
    added = energies_and_forces(model, peptide)[1] - energies_and_forces(model.with_restraints([]), peptide)[1]
    assert added == pytest.approx(exact.value_in_unit_system(unit.md_unit_system), abs=1e-6)


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
def test_only_restraints_between_chains_take_the_nearest_image(engine):
    """The extended chain is longer than half of the box."""
    model = omm.load_model()
    peptide = model.build("GGGGGGGG/G", seed=1, box=4.0)
    xyz, topology = coordinates(peptide), peptide.topology
    first, last, other = index(topology, 1, "CA"), index(topology, 8, "CA"), index(topology, 1, "CA", chain=1)
    second = slice(index(topology, 1, "N", chain=1), None)
    xyz[second] += xyz[first] - xyz[other] + [4.0, -8.0, 1.5]
    moved, length = Peptide(peptide.sequence, topology, xyz), math.dist(xyz[first], xyz[last])

    def energy(text):
        return energy_terms(model.with_restraints(text), moved, engine)["restraint"]

    assert length > 2.0 and energy("pull A:1:CA A:8:CA force=1") == pytest.approx(-length)
    assert energy("pull A:1:CA B:1:CA force=1") == pytest.approx(-1.5)
    quartet = [index(topology, 1, "N"), first, other, index(topology, 1, "C", chain=1)]
    angle = mdtraj.compute_dihedrals(moved.to_mdtraj(), [quartet], periodic=True)[0, 0]
    assert energy("dihedral A:1:N A:1:CA B:1:CA B:1:C angle=0 k=2") == pytest.approx(angle**2, rel=1e-4)


def test_a_force_field_file_takes_restraints():
    peptide = omm.load_model().build("AAVALA", "helix")
    system = app.ForceField("minimal/irback2003.xml").createSystem(peptide.topology, restraints=MIXED)
    assert [force.getForceGroup() for force in system.getForces() if force.getName() == "restraint"] == [3, 3]


def test_minimisation_obeys_a_restraint():
    model = omm.load_model().with_restraints("dihedral 2:psi angle=100 k=5000")
    psi = mdtraj.compute_psi(model.minimize(model.build("AAA")).to_mdtraj())[1][0, 1]
    assert math.degrees(psi) == pytest.approx(100, abs=1)


class Dipeptide:
    """Ac-G-NME has two backbone torsions, so any average over them is a sum on a grid. Its methyls stay as built."""

    texts = [
        "distance ACE:O NME:H upper=0.25 k=150",
        "pull ACE:C NME:N force=15",
        "dihedral 1:N 1:CA 1:C NME:N angle=60 k=2",
    ]
    temperature = 400.0

    @classmethod
    def measure(cls, topology, xyz):
        frames = mdtraj.Trajectory(xyz, mdtraj.Topology.from_openmm(topology))
        atom = {(a.residue.index, a.name): a.index for a in topology.atoms()}
        bond, span = mdtraj.compute_distances(frames, [[atom[0, "O"], atom[2, "H"]], [atom[0, "C"], atom[2, "N"]]]).T
        psi = mdtraj.compute_dihedrals(frames, [[atom[1, "N"], atom[1, "CA"], atom[1, "C"], atom[2, "N"]]])[:, 0]
        gap = (psi - math.pi / 3 + math.pi) % math.tau - math.pi
        energy = 75 * np.maximum(bond - 0.25, 0) ** 2 - 15 * span + gap**2
        return np.column_stack([bond, span, np.cos(psi), np.sin(psi), energy])


def test_torsion_moves_sample_the_exact_integral():
    free = omm.load_model()
    start, tree = free.build("Ac-G-NME"), free.tree("Ac-G-NME")
    backbone = [k for k, torsion in enumerate(tree.torsions) if torsion.residue == 1]
    grid = np.tile(start.torsions, (48 * 48, 1))
    grid[:, backbone] = np.stack(np.meshgrid(*[np.arange(48) * math.tau / 48] * 2), axis=-1).reshape(-1, 2)
    scorer = create_engine("compiled", free, start, "mc")
    own = np.array([scorer.walker_at(torsions, np.random.SeedSequence(0)).energies().sum() for torsions in grid])
    values = Dipeptide.measure(tree.topology, np.array([tree.positions(torsions) for torsions in grid]))
    exact = np.average(values, axis=0, weights=np.exp(-(own + values[:, -1]) / (BOLTZMANN * Dipeptide.temperature)))

    def sampled(model):
        engine = create_engine("compiled", model, start, "mc")
        pivots_only = np.array([0.0, 1.0, 1.0, 1.0])
        engine.mix = lambda temperature: pivots_only
        walker, frames = engine.walker(start, np.random.SeedSequence(1)), []
        for _ in range(4000):
            walker.advance(20, Dipeptide.temperature)
            frames.append(walker.positions())
        return block_mean(Dipeptide.measure(tree.topology, np.array(frames)))

    assert largest_deviation(sampled(free.with_restraints(Dipeptide.texts)), (exact, 0)) < LIMIT
    for left_out in range(3):  # the check fails if the engine misses any one of them
        others = [text for k, text in enumerate(Dipeptide.texts) if k != left_out]
        assert largest_deviation(sampled(free.with_restraints(others)), (exact, 0)) > LIMIT


@pytest.mark.parametrize(
    ("name", "sequence", "stride"),
    [pytest.param("sung1999", "Ac-GG-NME", 500, marks=pytest.mark.slow), ("vangiessen2006", "AAA", 100)],
)
def test_flexible_engines_sample_the_reweighted_free_ensemble(name, sequence, stride):
    """A restrained average is the free one under the weight exp(-restraint / kT)."""
    temperature, free = 600.0, omm.load_model(name)
    start, last = free.build(sequence), len(sequence.replace("Ac-", "").replace("-NME", ""))
    first_atom = 2 if name == "sung1999" else 1
    pair = index(start.topology, first_atom, "N"), index(start.topology, first_atom + last - 1, "C")

    def lengths(model):
        engine = create_engine("compiled", model, start, model.run_defaults("compiled", None)["integrator"])
        walkers = [engine.walker(start, np.random.SeedSequence(seed)) for seed in range(engine.lanes)]
        rows = []
        for _ in range(8000 // engine.lanes + 20):
            engine.advance(walkers, stride, [temperature] * len(walkers))
            rows.append([math.dist(*walker.positions()[list(pair)]) for walker in walkers])
        return np.array(rows[20:]).T.ravel()

    r = lengths(free)
    weights = np.exp(40 * r / (BOLTZMANN * temperature))
    mean = np.average(r, weights=weights)
    expected = mean, block_mean(weights * (r - mean) / weights.mean())[1]
    assert largest_deviation(block_mean(lengths(free.with_restraints(f"pull 1:N {last}:C force=40"))), expected) < LIMIT
    assert largest_deviation(block_mean(r), expected) > LIMIT
