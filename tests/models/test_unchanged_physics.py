"""Each model's energies and ensemble are those of the release. The stored numbers come from commit 0a8bf90.

Those of minimal2026, which is younger, come from the commit that last fitted it.

They notice a change, and do not show that the release was right: the other tests of each model do that. Replace them
only together with a deliberate change of a model, and with the figures in docs/validation.md.
"""

import json
from pathlib import Path

import numpy as np
import pytest
from openmm import unit
from statistics_tools import LIMIT, block_mean, largest_deviation

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.models import MODELS

STORED = Path(__file__).parent / "stored"
RELEASED = json.loads((STORED / "physics.json").read_text(encoding="utf-8"))
WITH_OPTIONS = json.loads((STORED / "options.json").read_text(encoding="utf-8"))
TOLERANCE = {"rtol": 1e-5, "atol": 2e-3}  # kJ/mol; the compiled engines work in single precision

every_model = pytest.mark.parametrize("name", MODELS)


def energies(model, name):
    """Of the stored conformations of a chain with all 20 amino acids, and what the release gave for them."""
    released = RELEASED[name]["conformations"]
    molecule = model.build(released["sequence"])
    with np.load(STORED / "conformations.npz") as conformations:
        positions = conformations[name].astype(float) * unit.nanometer
    terms = [energy_terms(model, omm.Peptide(molecule.sequence, molecule.topology, frame)) for frame in positions]
    assert list(terms[0]) == list(released["energies"])
    return np.array([list(row.values()) for row in terms]), np.transpose(list(released["energies"].values()))


def deviation_of_ensemble(name, heating=1.0):
    """Of the mean energy terms of a short chain, in standard errors."""
    model, released = omm.load_model(name), RELEASED[name]["ensemble"]
    start = model.build(released["sequence"])
    engine = create_engine("compiled", model, start, model.run_defaults("compiled", None)["integrator"])
    walker, samples = engine.walker(start, np.random.SeedSequence(1)), []
    for _ in range(1100):
        walker.advance(released["interval"], heating * released["temperature"])
        samples.append(walker.energies())
    mean, error = block_mean(samples[100:])
    return largest_deviation((mean, error + 1e-6), (np.array(released["mean"]), np.array(released["error"])))


@every_model
def test_the_energies_are_those_of_the_release(name):
    np.testing.assert_allclose(*energies(omm.load_model(name), name), **TOLERANCE)


@pytest.mark.parametrize("case", WITH_OPTIONS, ids=lambda case: case["origin"])
def test_the_energies_under_options_are_those_stored(case):
    """The defaults of kolinski1999 changed after the release, but only for a chain that is given strands."""
    found, _ = energies(omm.load_model(case["model"], **case["options"]), case["model"])
    np.testing.assert_allclose(found.sum(axis=1), case["totals"], **TOLERANCE)


def test_a_parameter_that_is_off_by_one_part_in_a_thousand_is_noticed(tmp_path):
    text = omm.load_model("irback2003").file.path.read_text(encoding="utf-8")
    edited = text.replace('<Hydrophobic epsilon="1.5"', '<Hydrophobic epsilon="1.5015"')
    (tmp_path / "edited.xml").write_text(edited, encoding="utf-8")
    assert not np.allclose(*energies(omm.load_model(tmp_path / "edited.xml"), "irback2003"), **TOLERANCE)


@every_model
def test_the_ensemble_is_that_of_the_release(name):
    assert deviation_of_ensemble(name) < LIMIT


@every_model
def test_an_ensemble_that_is_too_hot_is_noticed(name):
    assert deviation_of_ensemble(name, heating=1.2) > LIMIT
