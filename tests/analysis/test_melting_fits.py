from itertools import product

import numpy as np
import pytest
from scipy.integrate import quad

from openmm_minimal.analysis.statistics.estimate import Estimate
from openmm_minimal.analysis.thermodynamics.fits.calorimetry import fit_heat_capacity
from openmm_minimal.analysis.thermodynamics.fits.least_squares import FitError
from openmm_minimal.analysis.thermodynamics.fits.lifson_roig import fit_lifson_roig, lifson_roig_content, zimm_bragg
from openmm_minimal.analysis.thermodynamics.fits.square_well import square_well
from openmm_minimal.analysis.thermodynamics.fits.two_state import fit_transition, two_state
from openmm_minimal.core.units import BOLTZMANN

T = np.geomspace(273, 366, 10)


def measured(values, error):
    """The jackknife of 16 noisy measurements whose mean is exactly `values`."""
    noise = np.random.default_rng(0).normal(0, 4 * error, (16, *np.shape(values)))
    return Estimate(np.concatenate([[values], values - (noise - noise.mean(axis=0)) / 15]))


def constant(temperatures, energy_change, midpoint=310):
    return np.exp((1 / (BOLTZMANN * temperatures) - 1 / (BOLTZMANN * midpoint)) * energy_change)


def values(fit):
    return {name: estimate.value for name, estimate in fit.parameters.items()}


def enumerated_content(residues, v, w):
    total = counted = 0.0
    for inner in product("hc", repeat=residues - 2):
        chain = "".join(inner)
        in_segments = sum(max(len(stretch) - 2, 0) for stretch in chain.split("c"))
        weight = w**in_segments * v ** (chain.count("h") - in_segments)
        total, counted = total + weight, counted + weight * in_segments
    return counted / total / (residues - 4)


def test_two_state_fit_recovers_its_parameters_and_carries_the_midpoints_error():
    data = measured((-5 - 40 * constant(T, 60)) / (1 + constant(T, 60)), 0.01)
    sharp, vague = (fit_transition(two_state, T, data, measured(310.0, error)) for error in (0, 2))
    assert values(sharp) == pytest.approx({"energy_change": 60, "unfolded": -5, "folded": -40}, rel=1e-5)
    assert vague.parameters["folded"].error > 10 * sharp.parameters["folded"].error


@pytest.mark.parametrize("temperature", [273, 309.99, 310, 310.1, 366])
def test_square_well_equals_its_defining_integral(temperature):
    ratio = constant(temperature, 120)
    mean = quad(lambda t: (3 * (1 - t) - 20 * t) * ratio**t, 0, 1)[0] / quad(lambda t: ratio**t, 0, 1)[0]
    assert square_well(np.array([temperature]), 120, 3, -20, 310) == pytest.approx([mean], rel=1e-8)


def test_heat_capacity_fit_recovers_the_derivative_of_a_two_state_energy():
    def energy(t):
        return 140 / (1 + constant(t, 70)) + 0.5 * t + 0.001 * (t - 310) ** 2

    fit = fit_heat_capacity(T, measured((energy(T + 0.01) - energy(T - 0.01)) / 0.02, 0.01), measured(306.0, 1))
    exact = {"calorimetric_energy": 140, "energy_change": 70, "midpoint": 310, "baseline": 0.5, "baseline_slope": 0.002}
    assert values(fit) == pytest.approx(exact, rel=1e-4)


@pytest.mark.parametrize("residues", [5, 6, 11])
def test_lifson_roig_equals_enumeration(residues):
    w = np.array([0.3, 1.0, 2.5])
    assert lifson_roig_content(residues, 0.2, w) == pytest.approx(enumerated_content(residues, 0.2, w))


def test_lifson_roig_fit_recovers_its_parameters():
    content = enumerated_content(13, 0.05, 2.2 * constant(T, 6, midpoint=273))
    found = values(fit_lifson_roig(T, measured(content, 0.001), 13))
    assert [found[name] for name in ("v", "w", "energy_change")] == pytest.approx([0.05, 2.2, 6], rel=1e-4)


def test_zimm_bragg_equivalents_are_the_papers():
    sigma, s = zimm_bragg(0.016, 1.86)
    assert s == pytest.approx(1.83, abs=0.005)
    assert sigma == pytest.approx(0.0003, abs=0.0001)


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (np.zeros(10), "does not change clearly"),
        (((T - 310) / 10) ** 2, "one direction"),
        (-1000 / T, "do not determine|does not converge"),
    ],
)
def test_curves_without_a_transition_are_not_fitted(data, reason):
    with pytest.raises(FitError, match=reason):
        fit_transition(two_state, T, measured(data, 0.01), measured(310.0, 1))


def test_an_uncertain_cold_end_does_not_hide_a_transition():
    data = measured(two_state(T, 40.0, -10.0, -35.0, 310.0), 0.1)
    data.replicates[1:, 0] += 2 * (-1) ** np.arange(len(data.replicates) - 1)
    assert not (data[-1] - data[0]).exceeds(5)
    fit = fit_transition(two_state, T, data, measured(310.0, 0.1))
    assert fit.parameters["energy_change"].value == pytest.approx(40, rel=0.01)


def test_a_nearly_straight_curve_is_no_transition():
    with pytest.raises(FitError, match="too straight"):
        fit_transition(two_state, T, measured(two_state(T, 4.0, 0.0, -100.0, 310.0), 1e-6), measured(310.0, 1e-6))


def test_lifson_roig_needs_a_helix_and_enough_temperatures():
    with pytest.raises(FitError, match="stays below"):
        fit_lifson_roig(T, measured(np.linspace(0.1, 0, 10), 0.001), 16)
    with pytest.raises(FitError, match="at least 5 temperatures"):
        fit_lifson_roig(T[:4], measured(np.linspace(0.8, 0, 4), 0.001), 16)
