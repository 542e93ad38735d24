"""SIGKILL at random moments, of a child that spends most of its time writing checkpoints."""

import multiprocessing
import shutil
import time

import numpy as np
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.sampling import simulation

pytestmark = [
    pytest.mark.usefixtures("no_reports"),
    pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork"),
]

OPTIONS = {"temperatures": "280:400:3", "steps": 30_000, "sample_interval": 700, "seed": 3, "progress": False}


def go_on(path):
    if (path / "run.json").exists():
        return omm.resume(path, progress=False)
    return omm.fold("AKGF", path, **OPTIONS)


def written(path):
    table = path / "observables.csv"
    return table.stat().st_size if table.exists() else -1 if path.exists() else -2


def killed(path, size, delay):
    """Whether the child was still at work, a moment after its table reached that size."""
    child = multiprocessing.get_context("fork").Process(target=go_on, args=[path])
    child.start()
    while child.is_alive() and written(path) < size:
        time.sleep(0.0005)
    time.sleep(delay)
    child.kill()
    child.join()
    assert child.exitcode in (0, -9)
    return child.exitcode == -9


@pytest.mark.parametrize("rounds", [2, pytest.param(30, marks=pytest.mark.slow)])
def test_every_resume_equals_the_unbroken_run(tmp_path, monkeypatch, rounds):
    """Each round kills a run, then kills its resumption. After each kill a copy is resumed to the end."""
    whole, random, kills = go_on(tmp_path / "whole"), np.random.default_rng(1), 0
    for number in range(rounds):
        path, sizes = tmp_path / str(number), np.sort(random.integers(0, 0.8 * written(whole.path), 2))
        if number % 5 == 0:  # while the directory is being set up
            sizes[0] = -1
        for size in sizes:
            with monkeypatch.context() as patch:
                patch.setattr(simulation, "_CHECKPOINT_SECONDS", -1)
                kills += killed(path, size, random.uniform(0, 0.01))
            copy = shutil.copytree(path, tmp_path / f"{number}-{size}", dirs_exist_ok=True)
            assert outputs(go_on(copy).path) == outputs(whole.path)
    assert kills >= rounds * 5 // 3
