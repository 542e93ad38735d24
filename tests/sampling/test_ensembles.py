"""Every model and propagator against the ratio that Boltzmann requires (Shirts, 2013).

At two temperatures, ln P2(E) / P1(E) is a straight line of slope beta1 - beta2, whatever the density of states.
"""

import numpy as np
import pytest
from scipy.special import expit

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.models import MODELS

BLOCKS = 30
STEPS = {"compiled": (2_000_000, 200), "openmm": (60_000, 20)}
# A move, or a step of the paper's Verlet scheme, changes less than a step of Langevin dynamics does.
SHORTER_STEPS = {"mc": 3, "verlet": 5}
# In sung1999 a charged chain is still closing its salt bridges long after the part of the run that is dropped.
SEQUENCES = {"sung1999": "Ac-AVLGA-NH2"}
# Reference is the fastest for a dipeptide, except with the many-body forces of vangiessen2006.
PLATFORMS = {"vangiessen2006": "CPU"}
PROPAGATORS = [
    (name, run.text("engine"), run.text("integrator"))
    for name in MODELS
    for run in omm.load_model(name).file.sampling.all("Run")
]


def slope(cold, hot):
    """By maximum likelihood: a logistic regression of the temperature on the energy."""
    energy, is_hot = np.append(cold, hot), np.repeat([0, 1], [len(cold), len(hot)])
    design, weights = np.column_stack([np.ones(len(energy)), energy - energy.mean()]), np.zeros(2)
    for _ in range(12):
        chance = expit(design @ weights)
        weights += np.linalg.solve((design.T * chance * (1 - chance)) @ design, design.T @ (is_hot - chance))
    return weights[1]


def slope_and_error(cold, hot):
    block = np.arange(len(cold)) * BLOCKS // len(cold)
    partial = [slope(cold[block != k], hot[block != k]) for k in range(BLOCKS)]
    return slope(cold, hot), np.sqrt((BLOCKS - 1) * np.var(partial))


def test_the_slope_of_exact_samples_is_found_and_a_wrong_temperature_is_not():
    random = np.random.default_rng(0)
    found, error = slope_and_error(*(random.gamma(20, kT, 5000) for kT in (2.5, 3.0)))
    assert abs(found - (1 / 2.5 - 1 / 3.0)) < 3 * error < abs(found - (1 / 2.5 - 1 / 3.1))


@pytest.mark.slow
@pytest.mark.parametrize("sampler", ["constant", "replica-exchange"])
@pytest.mark.parametrize(("name", "engine", "integrator"), PROPAGATORS)
def test_two_temperatures_have_boltzmanns_ratio(tmp_path, monkeypatch, name, engine, integrator, sampler):
    monkeypatch.setattr("openmm_minimal.jobs.launch.write_report", lambda run: None)
    steps, interval = STEPS[engine]
    if engine == "openmm":
        steps *= SHORTER_STEPS.get(integrator, 1)
    run = omm.fold(
        SEQUENCES.get(name, "AKLGEF") if engine == "compiled" else "AG",
        tmp_path,
        model=name,
        integrator=integrator,
        platform=PLATFORMS.get(name, "Reference") if engine == "openmm" else None,
        sampler=sampler,
        temperatures=[400, 520],
        steps=steps,
        sample_interval=interval,
        seed=1,
        progress=False,
    )
    table = run.observables()
    late = table["step"] > steps // 10
    found, error = slope_and_error(*(table["energy"][late & (table["temperature"] == t)] for t in run.temperatures))
    expected = -np.diff(1 / (BOLTZMANN * run.temperatures))[0]
    print(f"\nratio {name} {engine} {integrator} {sampler}: {found / expected:.3f} +/- {error / expected:.3f}")
    assert abs(found - expected) < 3 * error
    assert error < 0.15 * expected  # or else a propagator that ignores the temperature's size could pass
