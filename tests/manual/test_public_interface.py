"""The names that programs may rely on. These lists can grow, but nothing may leave them or change its place."""

import inspect
from operator import attrgetter
from pathlib import Path

import pytest

import openmm_minimal as omm
from openmm_minimal.cli import cli

INPUT = "restraints native residues chains frame sample_interval copies box concentration"
JOB = "threads max_time progress"

# Before the star, the arguments that can be given by position, in order.
CALLS = {
    "fold": f"sequence out * model steps temperatures sampler repeats until_converged seed engine "
    f"integrator platform start experiment {INPUT} {JOB}",
    "kinetics": "sequence out * model temperature runs steps start_temperature equilibration target until_target "
    f"integrator seed {INPUT} {JOB}",
    "scan": "sequence out * mutations alanine at_temperature native residues chains frame model restraints steps "
    "temperatures sampler repeats seed engine integrator platform packed sample_interval until_converged " + JOB,
    "Scan": "path *",
    "resume": f"run * steps model until_converged {JOB}",
    "quench": "run * frames steps seed threads force progress",
    "analyze": "run * experiment",
    "open_run": "path *",
    "load_model": "name *",
    "shuffle_sequence": "sequence * keep seed",
    "Run": "path *",
    "Run.trajectory": "self temperature stride *",
    "Run.observables": "self *",
    "Run.average": "self function temperature *",
    "Run.weights": "self temperature *",
    "Batch": "path *",
    "Model.build": "self sequence torsions seed box * disulfides cis",
    "Model.read": "self source * residues chains frame fit relax refine disulfides cis linear",
    "Model.minimize": "self peptide *",
    "Model.create_system": "self topology *",
    "Model.reference": "self sequence *",
    "Model.contact_cutoffs": "self sequence *",
    "Model.with_stiffness": "self factor *",
    "Model.with_restraints": "self restraints *",
    "DistanceRestraint": "one other * k length lower upper",
    "DihedralRestraint": "* angle k width",
    "PullingForce": "one other * force",
    "Peptide.save": "self path *",
    "Peptide.to_mdtraj": "self *",
    "Peptide.to_parmed": "self *",
    "TorsionMCIntegrator": "topology temperature * seed moves",
    "pack_system": "system replicas *",
    "PackedReplicas": "system integrator temperatures platform properties *",
    "LangevinIntegrator": "model temperature * friction step_size seed",
    "StokesIntegrator": "model topology temperature * scheme viscosity step_size seed",
}
ATTRIBUTES = {
    "run": "path model sequence temperatures box steps frame_counts topology native summary minima manifest",
    "model": "name terms options helix_window",
    "peptide": "sequence topology positions rmsd torsions",
    "integrator": "move_names attempted accepted getTemperature setTemperature",
}
MODEL, SELECTION = "model set", "residues chains frame"
RUN = f"out {MODEL} steps sample-interval seed threads max-time copies box concentration native {SELECTION} integrator"
FLAGS = {
    "fold": f"{RUN} restraint repeats until-converged temperatures sampler start engine platform packed experiment",
    "kinetics": f"{RUN} restraint temperature runs start-temperature equilibration target until-target "
    "engine platform packed",
    "scan": f"out {MODEL} {SELECTION} mutations alanine at-temperature native restraint steps sample-interval seed "
    "threads max-time temperatures sampler repeats until-converged engine platform packed integrator",
    "resume": "steps threads max-time until-converged",
    "quench": "frames steps seed threads force",
    "analyze": "experiment",
    "energy": f"{MODEL} restraint {SELECTION} engine platform relax refine box json",
    "build": f"out {MODEL} restraint {SELECTION} torsions seed relax refine minimize force",
    "shuffle": f"keep count seed {SELECTION}",
    "models": "",
    "check": f"{MODEL} platform seconds",
}
OPTIONS = {
    "irback2003": "",
    "irback2009": "",
    "minimal2026": "ph ionic_strength",
    "favrin2002": "hydrophobic_shift",
    "vangiessen2006": "alphabet viscosity fold_viscosity time_step",
    "sung1999": "dielectric solvation buried_area solvation_range polar_solvation radii "
    "hydrogen_bond_contact pivots_above",
    "kolinski1999": "secondary strand_bonds tables",
}


@pytest.mark.parametrize("name", CALLS)
def test_calls_keep_their_arguments(name):
    positional, keywords = (part.split() for part in CALLS[name].split("*"))
    signature = inspect.signature(attrgetter(name)(omm))
    bound = signature.bind(*positional, **dict.fromkeys(keywords))
    assert list(bound.arguments)[: len(positional)] == positional
    assert set(keywords) <= set(signature.parameters)


@pytest.mark.parametrize("kind", ATTRIBUTES)
def test_objects_keep_their_attributes(kind):
    peptide = omm.load_model().build("AA")
    thing = {
        "run": omm.open_run(Path(__file__).parents[1] / "commands" / "stored" / "version1" / "irback2003"),
        "model": omm.load_model(),
        "peptide": peptide,
        "integrator": omm.TorsionMCIntegrator(peptide.topology, 300),
    }[kind]
    assert [name for name in ATTRIBUTES[kind].split() if not hasattr(thing, name)] == []


@pytest.mark.parametrize("name", FLAGS)
def test_commands_keep_their_flags(name):
    flags = {flag for parameter in cli.commands[name].params for flag in parameter.opts}
    assert {f"--{flag}" for flag in FLAGS[name].split()} <= flags


@pytest.mark.parametrize("name", OPTIONS)
def test_models_keep_their_options(name):
    assert set(OPTIONS[name].split()) <= set(omm.load_model(name).options)


def test_every_export_is_listed_here_and_in_the_reference():
    reference = (Path(__file__).parents[2] / "docs" / "reference.md").read_text(encoding="utf-8")
    assert set(omm.__all__) == {name.split(".")[0] for name in CALLS} | {
        "observables",
        "InputError",
        "SimulationError",
        "__version__",
    }
    assert [name for name in omm.__all__ if f"`{name}" not in reference] == []
