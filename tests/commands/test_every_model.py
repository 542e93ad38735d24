"""What every model must do, whatever its atoms and its engine."""

import json
from pathlib import Path

import mdtraj
import numpy as np
import openmm
import pytest
from commands.run_files import outputs
from openmm import app, unit

import openmm_minimal as omm
from openmm_minimal.engines.openmm.platforms import create_context
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.models import MODELS

pytestmark = pytest.mark.parametrize("name", MODELS)

SEQUENCE = "AKLGEFAL"


def test_threads_do_not_change_the_result_and_rows_match_frames(tmp_path, name):
    options = {"model": name, "temperatures": "280:340:3", "steps": 20_000, "sample_interval": 2000, "seed": 7}
    one, three = (omm.fold(SEQUENCE, tmp_path / str(n), threads=n, progress=False, **options) for n in (1, 3))
    assert outputs(one.path) == outputs(three.path)

    model, table = omm.load_model(name), one.observables()
    for temperature in one.temperatures:
        frames, rows = one.trajectory(temperature), np.flatnonzero(table["temperature"] == temperature)
        assert len(frames) == len(rows) == 10
        peptide = model.from_frame(model.build(SEQUENCE), frames.xyz[-1])
        for term, value in energy_terms(model, peptide).items():
            assert table[term][rows[-1]] == pytest.approx(value, abs=0.1)
    assert mdtraj.load(one.path / "folded.pdb").n_atoms == frames.n_atoms


def test_a_restored_walker_goes_on_to_the_last_bit(name):
    model = omm.load_model(name)
    engine = create_engine("compiled", model, model.build(SEQUENCE), model.run_defaults("compiled", None)["integrator"])
    first, second = (engine.walker(model.build(SEQUENCE, "random", k), np.random.SeedSequence(k)) for k in (1, 2))
    first.advance(1234, 300.0)
    second.restore(first.save())
    for walker in (first, second):
        walker.advance(3000, 320.0)
    assert np.array_equal(first.positions(), second.positions())
    assert np.array_equal(first.energies(), second.energies())


def test_built_files_give_the_energy_that_the_command_prints(command, name):
    for suffix in ("pdb", "cif", "xml"):
        assert command(f"build LKAAFEAAL --model {name} --torsions helix --out helix.{suffix}").status == 0
    assert mdtraj.load("helix.cif").n_atoms == mdtraj.load("helix.pdb").n_atoms
    pdb, model = app.PDBFile("helix.pdb"), omm.load_model(name)
    reference = json.loads(command(f"energy helix.pdb --model {name} --engine openmm --json").out)
    for system in (
        openmm.XmlSerializer.deserialize(Path("helix.xml").read_text()),
        app.ForceField(f"minimal/{name}.xml").createSystem(pdb.topology),
    ):
        context = create_context(system, openmm.VerletIntegrator(1), "Reference")
        context.setPositions(pdb.positions)
        energy = context.getState(energy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)
        assert reference["total"] == pytest.approx(energy)

    terms = {term: pytest.approx(reference["terms"][term], rel=1e-5, abs=1e-5) for term in model.terms}
    total = pytest.approx(energy - reference["terms"].get("geometry", 0), abs=1e-3)
    compiled = json.loads(command(f"energy helix.pdb --model {name} --json").out)
    assert compiled == {"model": name, "sequence": "LKAAFEAAL", "unit": "kJ/mol", "total": total, "terms": terms}
    assert f"{compiled['total']:.4f} kJ/mol" in command(f"energy helix.pdb --model {name}").out


def test_a_structure_serves_as_start_and_as_native(tmp_path, data, name):
    file = data / "structures" / "1UAO.pdb"
    run = omm.fold(file, tmp_path, model=name, native=file, steps=1, temperatures=250, progress=False)
    assert run.summary["representative"]["native_rmsd"] < 0.25  # an extended chain is at 0.7 nm


def test_kinetics_gives_every_run_its_own_start(command, name):
    line = f"kinetics {SEQUENCE} --model {name} --runs 3 --steps 4e3 --sample-interval 1e3 --equilibration 2e3 --seed 1"
    assert command(f"{line} --out run").status == 0
    run = omm.open_run("run")
    assert len(run.trajectory()) == 15 and len(set(run.observables()["radius_of_gyration"][:3])) == 3


def test_the_shortest_chains_get_a_result_or_a_reason(command, name):
    for sequence in ("P", "GA"):
        outcome = command(f"fold {sequence} --model {name} --out {sequence} --steps 1 --temperatures 300")
        if outcome.status == 0:
            assert omm.open_run(sequence).summary["melting_temperature"] is None and "Warning" in outcome.err
        else:
            assert outcome.status == 2 and "residues" in outcome.err and not Path(sequence).exists()
