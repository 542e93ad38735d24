"""Both schemes in both engines, against exact results and each other."""

import numpy as np
import openmm
import pytest
from dynamics.four_site_tools import (
    bond_lengths,
    bonds_of,
    context_of,
    coordinates,
    kinetic_energy,
    load,
    mean_and_error,
    moved,
    read,
    replicas,
)
from openmm import unit
from scipy import stats
from statistics_tools import LIMIT, block_mean, largest_deviation

from openmm_minimal import InputError, LangevinIntegrator
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.dynamics.kernels.tables import in_precision
from openmm_minimal.engines.dynamics.walker import energies_and_forces
from openmm_minimal.engines.openmm.integrators import StokesIntegrator, schemes
from openmm_minimal.engines.openmm.platforms import create_context

MODEL = load()
SHORT, HELIX = MODEL.build("LSL"), MODEL.reference("LLLLLLLLLL")
SCHEMES = ("langevin", "verlet")
# 6 pi a eta for N, CA, CB and C at 1 mPa s, from kg/s to daltons/ps.
FRICTIONS = 6 * np.pi * (np.array([2.94, 3.30, 4.50, 3.56]) / 2 + 1.4) * 1e-10 * 1e-3 / 1.66053907e-27 * 1e-12


def textbook_splitting(masses, frictions, h):
    """BAOAB with c = exp(-gamma h): the right temperature, but too little friction at a long step."""
    return schemes.splitting(masses, 2 * masses / h * np.tanh(h * frictions / (2 * masses)), h)


def too_noisy(masses, frictions, h):
    scheme = schemes.splitting(masses, frictions, h)
    return scheme._replace(spread=1.03 * scheme.spread, refresh=1.03 * scheme.refresh)


@pytest.fixture(autouse=True)
def broken_schemes(monkeypatch):
    monkeypatch.setitem(schemes.SCHEMES, "textbook", textbook_splitting)
    monkeypatch.setitem(schemes.SCHEMES, "noisy", too_noisy)


def agrees(estimate, exact):
    return largest_deviation(estimate, (exact, 0)) < LIMIT


def test_the_scheme_verlet_is_equations_25_and_26():
    m, zeta, h, kT = 13.0, 3500.0, 0.001, 2.5
    normals, alpha = np.random.default_rng(0).normal(size=30), h * zeta / (2 * m)
    gamma = np.sqrt(2 * zeta * kT / h) * normals
    x, v, path = 0.1, 0.3, []
    for now, then in zip(gamma, gamma[1:], strict=False):
        force = -5e4 * x + now
        x += h * v + h * h / (2 * m) * (force - zeta * v)
        v = (1 - alpha + alpha**2) * ((1 - alpha) * v + h / (2 * m) * (force - 5e4 * x + then))
        path.append(x)

    scheme = schemes.verlet(np.array([m]), np.array([zeta]), h)
    x, v = path[0], (path[0] - 0.1) / h
    for expected, noise in zip(path[1:], np.sqrt(kT) * normals[1:], strict=False):
        move = scheme.inertia * v - scheme.mobility * 5e4 * x + scheme.spread * noise
        x, v = x + move, scheme.memory * move + scheme.refresh * noise
        assert x == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("viscosity", [0.005, 1])
def test_the_engines_take_the_same_steps_without_noise(scheme, viscosity):
    peptide = MODEL.build("LSLLSL", "helix")
    engine, (walker,) = replicas(peptide, viscosity, scheme, count=1)
    walker.advance(200, 400)
    walker.temperature = cold = 1e-12  # and the velocities stay as they are
    integrator = StokesIntegrator(MODEL, peptide.topology, cold, scheme=scheme, viscosity=viscosity)
    context = context_of(MODEL, moved(peptide, start := walker.positions() + walker.origin), integrator)
    context.setVelocities(walker.velocities.astype(float))
    walker.advance(15, cold)
    integrator.step(15)
    travelled = np.abs(read(context, "Positions") - start).max()
    assert np.abs(read(context, "Positions") - walker.positions() - walker.origin).max() < 0.005 * travelled


@pytest.mark.parametrize("scheme", [*SCHEMES, "noisy"])
@pytest.mark.parametrize("viscosity", [0.02, 1])
def test_kinetic_temperature_and_bond_lengths_in_the_compiled_engine(scheme, viscosity):
    engine, walkers = replicas(SHORT, viscosity, scheme)
    temperatures, bonds, found = np.linspace(250, 550, 16), bonds_of(SHORT), []
    engine.advance(walkers, 1000, temperatures)
    for _ in range(120):
        engine.advance(walkers, 60, temperatures)
        found.append([kinetic_energy(w.positions(), w.velocities, engine.bath.masses, bonds) for w in walkers])
    for walker in walkers:
        assert bond_lengths(walker.positions(), bonds) == pytest.approx(bond_lengths(coordinates(SHORT), bonds), 2e-5)
    shares = np.mean(found / (BOLTZMANN * temperatures / 2), axis=1)
    assert agrees(block_mean(shares), 3 * 12 - 11) == (scheme != "noisy")


@pytest.mark.parametrize("scheme", SCHEMES)
def test_kinetic_temperature_and_bond_lengths_in_openmm(scheme):
    integrator = StokesIntegrator(MODEL, SHORT.topology, 300, scheme=scheme, seed=1)
    context, bonds, found = context_of(MODEL, SHORT, integrator), bonds_of(SHORT), []
    integrator.setIntegrationForceGroups(set(range(5)))  # the many-body terms are slow, and weak in three residues
    integrator.setTemperature(400 * unit.kelvin)
    integrator.step(50)
    for _ in range(600):
        integrator.step(3)
        found.append(context.getState(energy=True, groups=0).getKineticEnergy()._value)
    assert agrees(block_mean(found), (3 * 12 - 11) * BOLTZMANN * integrator.getTemperature()._value / 2)
    assert not agrees(block_mean(found), (3 * 12 - 11) * BOLTZMANN * 300 / 2)
    assert bond_lengths(read(context, "Positions"), bonds) == pytest.approx(
        bond_lengths(coordinates(SHORT), bonds), rel=2e-5
    )


@pytest.mark.parametrize("scheme", [*SCHEMES, "textbook"])
def test_free_sites_diffuse_by_the_stokes_einstein_law_in_openmm(scheme):
    topology, system = MODEL.build("L" * 50).topology, openmm.System()
    for mass in MODEL.bath(topology, scheme).masses:
        system.addParticle(mass)
    integrator = StokesIntegrator(MODEL, topology, 300, scheme=scheme, seed=1)
    context, path = create_context(system, integrator, "Reference"), []
    context.setPositions(np.zeros((200, 3)))
    for _ in range(12):
        integrator.step(steps := 20 if scheme != "verlet" else 100)
        path.append(read(context, "Positions"))
    time, masses = steps * integrator.getStepSize()._value, MODEL.bath(topology, scheme).masses[:4]
    squares = np.square(np.diff(path, axis=0)).mean(axis=2).reshape(-1, 4)
    exact = 2 * BOLTZMANN * 300 / FRICTIONS * (time - masses / FRICTIONS)
    assert agrees(mean_and_error((squares / exact).mean(axis=1)), 1) == (scheme != "textbook")
    assert scheme == "textbook" or agrees(mean_and_error(squares), exact)


@pytest.mark.parametrize("scheme", [*SCHEMES, "textbook"])
def test_a_chain_diffuses_with_the_sum_of_its_frictions_in_the_compiled_engine(scheme):
    """Internal forces cancel, so the centre of friction moves as one free site."""
    engine, walkers = replicas(SHORT, 1, scheme)
    frictions, steps, path = np.tile(FRICTIONS, 3), round(1 / engine.bath.step), []
    for _ in range(80):
        engine.advance(walkers, steps, [300] * 16)
        path.append([frictions @ (w.positions() + w.origin) / frictions.sum() for w in walkers])
    jumps = np.diff(path, axis=0).ravel() / np.sqrt(2 * BOLTZMANN * 300 / frictions.sum() * steps * engine.bath.step)
    assert agrees(mean_and_error(jumps**2), 1) == (scheme != "textbook")


def test_the_noise_is_normal_and_independent_between_sites_and_lanes():
    engine, walkers = replicas(HELIX, 1)
    zero = 0 * engine.bath.masses
    engine.scheme = in_precision(engine.bath.scheme._replace(memory=zero, refresh=zero + 1), np.float32)
    noise = []
    for _ in range(200):
        engine.advance(walkers, 1, [1 / BOLTZMANN] * 16)
        noise.append([walker.velocities.ravel().copy() for walker in walkers])
        for walker in walkers:
            walker.velocities[...] = 0
    noise = np.array(noise, float)
    assert stats.kstest(noise.ravel(), "norm").pvalue > 1e-3
    assert agrees(mean_and_error(noise.ravel() ** 2), 1) and agrees(mean_and_error(noise.ravel() ** 4), 3)
    for axis, shift in ((0, 1), (1, 1), (2, 1), (2, 3)):
        assert agrees(mean_and_error((noise * np.roll(noise, shift, axis)).ravel()), 0)


def total_energy(peptide, xyz, velocities, bath):
    energies, forces = energies_and_forces(MODEL, moved(peptide, xyz))
    on_time = velocities + bath.step / 2 * forces / bath.masses[:, None]
    return energies.sum() + kinetic_energy(xyz, on_time, bath.masses, bonds_of(peptide))


@pytest.mark.parametrize("engine_name", ["compiled", "openmm"])
def test_energy_is_conserved_without_friction(engine_name):
    """The error of a second-order method falls fourfold when the step is halved."""
    peptide, spreads = HELIX if engine_name == "compiled" else MODEL.reference("LLLLL"), []
    _, (warm,) = replicas(peptide, 0.01, count=1)
    warm.advance(2000, 300)
    for step in (0.004, 0.002):
        engine, (walker,) = replicas(peptide, 0, count=1, time_step=step)
        walker.restore(warm.save())
        integrator = StokesIntegrator(MODEL, peptide.topology, 300, viscosity=0, step_size=step)
        context, energies = context_of(MODEL, moved(peptide, warm.positions()), integrator), []
        context.setVelocities(warm.velocities.astype(float))
        for _ in range(30):
            if engine_name == "compiled":
                walker.advance(round(0.2 / step), 300)
                energies.append(total_energy(peptide, walker.positions(), walker.velocities, engine.bath))
            else:
                integrator.step(round(0.02 / step))
                state = read(context, "Positions"), read(context, "Velocities")
                energies.append(total_energy(peptide, *state, engine.bath))
        spreads.append(np.std(energies))
    assert spreads[0] < 0.2 * BOLTZMANN * 300 and spreads[1] < spreads[0] / 2.5


def averages(peptide, temperature, viscosity, picoseconds, scheme="langevin", **options):
    engine, walkers = replicas(peptide, viscosity, scheme, seed=len(options), **options)
    samples = []
    for _ in range(picoseconds):
        engine.advance(walkers, round(1 / engine.bath.step), [temperature] * 16)
        samples.append([walker.energies() for walker in walkers])
    means = np.mean(samples[picoseconds // 10 :], axis=0)
    return mean_and_error(means[:, means.any(axis=0)])  # three residues have no hydrogen bonds


@pytest.mark.parametrize("picoseconds", [100, pytest.param(1000, marks=pytest.mark.slow)])
def test_the_default_step_shifts_no_average(picoseconds):
    """In a helix too cold to unfold, whose bonds and walls are the stiffest that the model has."""
    short_step = averages(HELIX, 150, 0.05, picoseconds, time_step=0.002)
    for viscosity in (MODEL.options["fold_viscosity"], MODEL.options["viscosity"]):
        assert largest_deviation(averages(HELIX, 150, viscosity, picoseconds), short_step) < LIMIT
    assert largest_deviation(averages(HELIX, 150, 1, picoseconds, "noisy"), short_step) > LIMIT


@pytest.mark.slow
def test_the_default_step_shifts_no_average_of_a_coil():
    """Torsions turn freely here, so a bias from the constraints would show."""
    short_step = averages(SHORT, 500, 0.02, 2000, time_step=0.002)
    assert largest_deviation(averages(SHORT, 500, 1, 4000), short_step) < LIMIT


def test_a_change_of_temperature_rescales_the_velocities():
    _, (walker,) = replicas(SHORT, 1, count=1)
    walker.advance(100, 250)
    before = walker.velocities.copy()
    walker.advance(0, 1000)
    assert walker.velocities == pytest.approx(2 * before)


def test_a_walker_does_not_depend_on_its_lane_its_company_or_its_pauses():
    engine, walkers = replicas(HELIX, 0.005)
    _, twins = replicas(HELIX, 0.005)
    engine.advance(walkers, 300, np.linspace(250, 1000, 16))
    for steps in (1, 199, 100):
        engine.advance([twins[15], twins[0]], steps, [1000, 250])
    for lane in (0, 15):
        for name, values in walkers[lane].save().items():
            assert np.array_equal(values, twins[lane].save()[name])


def test_random_starts_lose_their_clashes_and_keep_their_geometry():
    peptide = MODEL.build("L" * 20)
    engine, _ = replicas(peptide, 0.005, count=0)
    starts = [MODEL.build(peptide.sequence, "random", seed) for seed in range(16)]
    assert max(energies_and_forces(MODEL, start)[0].sum() for start in starts) > 1e6
    walkers = [engine.walker(start, np.random.SeedSequence(seed)) for seed, start in enumerate(starts)]
    engine.advance(walkers, 1000, [300] * 16)
    for walker in walkers:
        assert walker.energies().sum() < 400 and walker.energies()[2] < 60


def test_the_plain_langevin_integrator_also_runs_the_model():
    context = context_of(MODEL, SHORT, LangevinIntegrator(MODEL, 300, seed=1))
    context.getIntegrator().step(200)
    assert 0 < context.getState(energy=True).getKineticEnergy()._value < 100


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"scheme": "euler"}, "Choose from: langevin, verlet"),
        ({"scheme": "verlet", "step_size": 0.008}, "needs a step below 0.0036"),
        ({"viscosity": -1}, "viscosity"),
        ({"viscosity": 1 * unit.kelvin}, "Expected a quantity"),
        ({"step_size": 0}, "step size"),
        ({"model": SHORT.topology}, "vangiessen2006"),
        ({"topology": MODEL.recording(SHORT).topology}, "no site O"),
    ],
)
def test_bad_arguments_are_explained(keywords, message):
    with pytest.raises(InputError, match=message):
        StokesIntegrator(**{"model": MODEL, "topology": SHORT.topology, "temperature": 300} | keywords)
