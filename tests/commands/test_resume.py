"""A run in parts equals a run in one part, whatever happens to it between them."""

import errno
import json
import os
import shutil
import signal
import zipfile
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.models import MODELS
from openmm_minimal.sampling import simulation
from openmm_minimal.storage import layout
from openmm_minimal.storage import outputs as growing
from openmm_minimal.storage.lock import lock

pytestmark = pytest.mark.usefixtures("no_reports")

SHORT = {"temperatures": "280:400:3", "sample_interval": 1000, "seed": 7, "progress": False}


def in_parts(tmp_path, parts, sequence="AKLGEFAL", job=omm.fold, **options):
    whole = job(sequence, tmp_path / "whole", steps=parts[-1], **options)
    run = job(sequence, tmp_path / "parts", steps=parts[0], threads=1, **options)
    for steps in parts[1:]:
        run = omm.resume(run, steps=steps, threads=2, progress=False)
    assert outputs(run.path) == outputs(whole.path)
    assert (run.manifest, run.statistics) == (whole.manifest, whole.statistics)
    return run


@pytest.mark.parametrize("name", MODELS)
def test_every_model_from_a_run_shorter_than_one_sample(tmp_path, name):
    assert in_parts(tmp_path, [7, 4321, 12_000], model=name, **SHORT).frame_counts == [12] * 3


@pytest.mark.parametrize("sampler", ["tempering", "entropy"])
def test_samplers_that_are_still_adapting(tmp_path, sampler):
    run = in_parts(tmp_path, [33_333, 170_001, 300_000], "AGA", sampler=sampler, model="favrin2002", **SHORT)
    assert run.statistics["adapted_at"] is None and run.checkpoint["sampler"]["stage"] == 2


@pytest.mark.parametrize("integrator", ["mc", "langevin"])
def test_openmm_on_the_reference_platform(tmp_path, integrator):
    options = SHORT | {"sample_interval": 50, "temperatures": "280,300", "model": "favrin2002"}
    in_parts(tmp_path, [133, 500], "AG", platform="Reference", integrator=integrator, **options)


@pytest.mark.parametrize("until_target", [False, True])
def test_kinetics(tmp_path, until_target):
    options = {"runs": 6, "equilibration": 500, "sample_interval": 200, "seed": 1, "progress": False}
    options |= {"target": "radius_of_gyration<0.55", "until_target": until_target, "model": "favrin2002"}
    table = in_parts(tmp_path, [100, 777, 6000], job=omm.kinetics, **options).observables()
    folded = table["radius_of_gyration"] < 0.55
    assert folded.any() and (len(folded) < 6 * 31) == until_target
    assert (np.bincount(table["replica"], folded).max() == 1) == until_target


@pytest.fixture
def whole(tmp_path):
    return omm.fold("AAG", tmp_path / "whole", steps=20_000, **SHORT)


@pytest.fixture
def stopped(tmp_path, monkeypatch):
    """A run of 20,000 steps with checkpoints at 9,000 and 10,000."""
    with monkeypatch.context() as patch:
        patch.setattr(simulation, "_CHECKPOINT_SECONDS", -1)
        run = omm.fold("AAG", tmp_path / "run", steps=10_000, **SHORT)
    manifest = run.manifest | {"settings": run.manifest["settings"] | {"steps": 20_000}}
    (run.path / "run.json").write_text(json.dumps(manifest))
    return run.path


def test_what_follows_the_checkpoint_is_cut_off(command, whole, stopped):
    for name in ("observables.csv", *(file.relative_to(stopped) for file in stopped.glob("trajectories/*"))):
        (stopped / name).write_bytes((whole.path / name).read_bytes()[:-9])
    assert omm.resume(stopped, steps=10_000, progress=False).steps == 10_000
    for file in stopped.glob("trajectories/*"):
        assert (
            int.from_bytes(file.read_bytes()[8:12], "little")
            == len(mdtraj.load(file, top=stopped / "topology.pdb"))
            == 10
        )
    omm.resume(stopped, steps=20_000, progress=False)
    assert outputs(stopped) == outputs(whole.path)


def flip_a_byte(file):
    content = bytearray(file.read_bytes())
    content[len(content) // 2] ^= 1
    file.write_bytes(content)


@pytest.mark.parametrize(
    ("name", "damage", "message"),
    [
        ("trajectories/000_280.0K.dcd", lambda file: os.truncate(file, file.stat().st_size - 5), "shorter than"),
        ("checkpoint.npz", lambda file: os.truncate(file, 100), "missing or damaged"),
        ("checkpoint.npz", flip_a_byte, "missing or damaged"),
        ("checkpoint.npz", Path.unlink, "missing or damaged"),
    ],
)
def test_damage_costs_one_checkpoint(whole, stopped, caplog, name, damage, message):
    damage(stopped / name)
    assert omm.open_run(stopped).steps == 9000
    assert message in caplog.text and "checkpoint before it" in caplog.text
    omm.resume(stopped, progress=False)
    assert outputs(stopped) == outputs(whole.path)


def test_without_a_usable_checkpoint_nothing_is_touched(command, stopped):
    before = outputs(stopped)
    for name in ("checkpoint.npz", "checkpoint.previous.npz"):
        (stopped / name).write_text("junk")
    outcome = command("resume", stopped)
    assert outcome.status == 2 and "damaged" in outcome.err and outputs(stopped) == before


@pytest.mark.parametrize(("module", "name"), [(growing, "append_frames"), (layout.os, "fsync")])
def test_a_full_disk(command, whole, stopped, monkeypatch, module, name):
    real, calls = getattr(module, name), []

    def fill(*arguments):
        calls.append(real(*arguments))
        if len(calls) >= 14:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    with monkeypatch.context() as patch:
        patch.setattr(simulation, "_CHECKPOINT_SECONDS", -1)
        patch.setattr(module, name, fill)
        outcome = command("resume", stopped)
    assert outcome.status == 1 and "No space left" in outcome.err and f"resume {stopped}" in outcome.err
    assert 10_000 <= omm.open_run(stopped).steps < 20_000 and not list(stopped.glob(".*partial"))
    omm.resume(stopped, progress=False)
    assert outputs(stopped) == outputs(whole.path)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_with_a_checkpoint(command, whole, monkeypatch, number):
    advance, handler = simulation.Simulation._advance, signal.getsignal(number)

    def disturbed(self, steps):
        if self.step == 5000:
            signal.raise_signal(number)
        advance(self, steps)

    with monkeypatch.context() as patch:
        patch.setattr(simulation.Simulation, "_advance", disturbed)
        outcome = command(
            "fold AAG --steps 2e4 --temperatures 280:400:3 --sample-interval 1000 --seed 7 --out", "my run"
        )
    assert outcome.status == 128 + number and "openmm-minimal resume 'my run'" in outcome.err
    assert omm.open_run("my run").steps == 6000 and signal.getsignal(number) is handler
    assert outputs(omm.resume("my run", progress=False).path) == outputs(whole.path)


def test_the_time_limit_and_a_moved_directory(whole, tmp_path, caplog):
    run = omm.fold("AAG", tmp_path / "run", steps=20_000, max_time=1e-9, **SHORT)
    assert run.steps == 1000 and f"openmm-minimal resume {run.path}" in caplog.text
    shutil.copytree(run.path, tmp_path / "copy")
    for path in (tmp_path / "copy", run.path.rename(tmp_path / "moved")):
        assert outputs(omm.resume(path, progress=False).path) == outputs(whole.path)


def test_a_live_directory_is_refused_but_can_be_read(command, stopped):
    with lock(stopped):
        for outcome in (command("resume", stopped), command("fold AAG --out", stopped)):
            assert outcome.status == 2 and "in use by another process" in outcome.err
        assert len(omm.open_run(stopped).trajectory()) == 10
    assert omm.resume(stopped, progress=False).steps == 20_000


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda m: m.update(parameter_digest="0"), "parameters of irback2003 have changed"),
        (lambda m: m.update(format_version=2), "format version 2"),
        (lambda m: m.update(sequence="AAA"), "sequence is 'AAA'"),
        (lambda m: m["settings"].update(sampler="tempering"), "sampler is 'tempering'"),
        (lambda m: m.update(model="os.system"), "which is not installed"),
        (lambda m: m.update(model_options=[1]), "damaged"),
        (lambda m: m.pop("settings"), "damaged"),
        (lambda m: m["settings"].pop("steps"), "is damaged (it has no 'steps')"),
    ],
)
def test_changes_are_refused_by_name(command, stopped, change, message):
    before, manifest = outputs(stopped), json.loads((stopped / "run.json").read_text())
    change(manifest)
    (stopped / "run.json").write_text(json.dumps(manifest))
    outcome = command("resume", stopped)
    assert outcome.status == 2 and message in outcome.err and outputs(stopped) == before


def test_mistakes(command, stopped):
    assert "already done 10,000 steps" in command("resume --steps 500", stopped).err
    assert "Cannot read the time" in command("resume --max-time soon", stopped).err
    assert "not a run directory" in command("resume nowhere").err and not Path("nowhere").exists()
    omm.fold("AAG", "cooled", sampler="annealing", steps=3000, **SHORT)
    assert "schedule is fixed" in command("resume cooled --steps 6000").err


class Trap:
    def __reduce__(self):
        return os.mkdir, ("sprung",)


def test_a_strangers_run_executes_nothing_and_reaches_no_other_file(command, stopped):
    Path("mine.csv").write_bytes(mine := (stopped / "observables.csv").read_bytes() + b"more")
    (stopped / "observables.csv").unlink()
    (stopped / "observables.csv").symlink_to(Path("mine.csv").resolve())
    assert "symbolic link" in command("resume", stopped).err and Path("mine.csv").read_bytes() == mine

    for name in ("checkpoint.npz", "checkpoint.previous.npz"):
        np.savez(stopped / name, state=np.array([Trap()], object))
        assert zipfile.is_zipfile(stopped / name)
    assert command("resume", stopped).status == command("analyze", stopped).status == 2
    assert not Path("sprung").exists()


def test_a_start_that_was_killed_can_be_given_again(command, whole, stopped):
    for name in ("run.json", "checkpoint.previous.npz"):
        (stopped / name).unlink()
    assert "first command again" in command("resume", stopped).err
    assert outputs(omm.fold("AAG", stopped, steps=20_000, **SHORT).path) == outputs(whole.path)
