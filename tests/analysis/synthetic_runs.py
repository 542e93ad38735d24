"""Run directories whose energies come from the two-state system, and whose chains are helical when it is folded."""

import mdtraj
import numpy as np
from analysis.two_state_system import INTERVAL, TwoStateSystem
from openmm import unit

from openmm_minimal import load_model
from openmm_minimal.analysis.observables.recorded import frame_observables
from openmm_minimal.analysis.observables.residues import heavy_atoms
from openmm_minimal.results import open_run
from openmm_minimal.storage import Native, RunWriter, Sample

SYSTEM = TwoStateSystem()
TEMPERATURES = np.geomspace(273, 366, 8)
WINDOW = [[-90, -30], [-77, -17]]
SETTINGS = {
    "replicas": 1,
    "sampler": "constant",
    "seed": 0,
    "exchange_interval": INTERVAL,
    "sample_interval": INTERVAL,
    "engine": "compiled",
    "integrator": "mc",
    "platform": None,
}
MODEL = load_model("irback2003")
# f and p are helical in only phi or only psi.
TORSIONS = {"h": (-60, -47), "c": (-120, 130), "f": (-60, 130), "p": (-120, -47)}


def as_trajectory(sequence, *conformations, model=MODEL):
    peptides = [model.build(sequence, torsions) for torsions in conformations]
    xyz = [peptide.positions.value_in_unit(unit.nanometer) for peptide in peptides]
    return mdtraj.Trajectory(np.array(xyz), mdtraj.Topology.from_openmm(peptides[0].topology))


def from_pattern(sequence, *patterns):
    angles = [[dict(zip(("phi", "psi"), TORSIONS[code], strict=True)) for code in pattern] for pattern in patterns]
    return as_trajectory(sequence, *angles)


def start_run(path, shapes, settings, native, **manifest):
    """With `native`, the second of the `shapes` is the native structure."""
    manifest = {
        "kind": "fold",
        "box": None,
        "model": "synthetic",
        "model_options": {},
        "parameter_digest": "0",
        "sequence": "Ac-AAAAAAAA-NH2",
        "title": None,
        "native_source": None,
        "terms": ["bonding", "idle"],
        "helix_window": WINDOW,
        "settings": SETTINGS | settings,
    } | manifest
    heavy = heavy_atoms(shapes.topology)
    return RunWriter(
        path,
        manifest,
        shapes.topology.to_openmm(shapes if shapes.unitcell_lengths is not None else None),
        shapes.xyz[0],
        lambda frames: frame_observables(frames, manifest["helix_window"]),
        Native(heavy, shapes.xyz[1, heavy]) if native else None,
    )


def made_with(model, sequence):
    return {"model": model.name, "parameter_digest": model.digest, "sequence": sequence}


def write_history(path, shapes, shape, terms, temperatures, rungs=None, native=False, statistics=(), **manifest):
    """From each sample's index into `shapes` and its named `terms`, all as (times, replicas), beginning at step 0."""
    steps = (len(shape) - 1) * INTERVAL
    settings = {"steps": steps, "temperatures": temperatures} | manifest.pop("settings", {})
    writer = start_run(path, shapes, settings, native, terms=list(terms), **manifest)
    energies = np.stack(list(terms.values()), axis=-1)
    for (time, replica), index in np.ndenumerate(shape):
        rung = 0 if rungs is None else rungs[time]
        writer.record([Sample(time * INTERVAL, replica, rung, energies[time, replica], shapes.xyz[int(index)])])
    counters = {"moves": {}, "exchanges": None, "round_trips": None, "adapted_at": 0}
    writer.commit({"step": steps, "statistics": counters | dict(statistics)})
    return open_run(path)


def write_kinetics(path, folded, bonded=None, target=None, sequence="AAAAAAAA", native=True):
    """A chain is a helix where `folded`, and has -30 kJ/mol of hydrogen bonds where `bonded`."""
    model = load_model("favrin2002")
    shapes = as_trajectory(sequence, "extended", "helix", model=model)
    terms = {"hydrogen_bond": -30.0 * (folded if bonded is None else bonded), "torsion": np.zeros(folded.shape)}
    settings = {"replicas": folded.shape[1], "start_temperature": 450, "equilibration": 10, "target": target}
    manifest = made_with(model, sequence) | {"kind": "kinetics", "settings": settings}
    return write_history(path, shapes, folded, terms, [270.0], native=native, **manifest)


def write_run(
    path, shapes=None, times=400, temperatures=TEMPERATURES, native=False, skip=(), statistics=(), **manifest
):
    """`shapes` holds the unfolded and the folded frame. The temperature indices in `skip` get no samples."""
    shapes = shapes or as_trajectory("Ac-AAAAAAAA-NH2", "extended", "helix")
    temperatures = np.asarray(temperatures, float)
    count = len(temperatures)
    settings = {"steps": times * INTERVAL, "temperatures": temperatures.tolist(), "sampler": "replica-exchange"}
    writer = start_run(path, shapes, settings, native, **manifest)
    rng = np.random.default_rng(0)
    energies, states, replicas = (values[0] for values in SYSTEM.simulate(temperatures, max(times, 1), relaxation=2))
    for time, index in np.ndindex(times, count):
        if index not in skip:
            xyz = shapes.xyz[int(states[time, index])] + rng.normal(0, 0.002, shapes.xyz[0].shape)
            terms = np.array([energies[time, index], 0.0])
            writer.record([Sample((time + 1) * INTERVAL, replicas[time, index], index, terms, xyz)])
    counters = {
        "moves": {"pivot": {"attempted": [8 * times] * count, "accepted": [times] * count}},
        "exchanges": {"attempted": [4 * times] * (count - 1), "accepted": [3 * times] * (count - 1)},
        "round_trips": times // 4,
        "adapted_at": 0,
    }
    writer.commit({"step": times * INTERVAL, "statistics": counters | dict(statistics)})
    return open_run(path)
