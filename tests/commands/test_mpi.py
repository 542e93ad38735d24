"""Jobs of several ranks, on this machine."""

import importlib.util
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.core import ranks
from openmm_minimal.engines.openmm import platforms

FASTA = ">a\nAAGA\n>bad\nAXA\n>c\nGGAG\n"
JOBS = """
options = {"model": "favrin2002", "seed": 5, "sample_interval": 500, "progress": False}
omm.fold("AKLGEF", "exchange", steps=steps, temperatures="280:400:4", **options)
omm.fold("AG", "openmm", steps=steps // 20, temperatures="280:400:3", platform="Reference", integrator="langevin",
         **options | {"sample_interval": 100})
omm.kinetics("AKLGEFAL", "kinetics", steps=steps, runs=5, equilibration=500, target="radius_of_gyration<0.55",
             until_target=True, **options)
omm.fold(FASTA, "many", steps=steps, temperatures="280,300", **options)
"""
PRELUDE = f"""
import openmm_minimal as omm
from openmm_minimal.jobs import launch
launch.write_report = lambda run: None
FASTA = {FASTA!r}
"""


@pytest.fixture
def mpiexec(tmp_path, monkeypatch):
    program = shutil.which("mpiexec", path=os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]))
    if not program or not importlib.util.find_spec("mpi4py"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs mpiexec and mpi4py")
    monkeypatch.chdir(tmp_path)

    def run(count, *arguments):
        line = [program, "-n", str(count), sys.executable, *arguments]
        # The limit only turns a hang into a failure.
        return subprocess.run(line, capture_output=True, text=True, timeout=400, stdin=subprocess.DEVNULL)

    return run


def test_any_number_of_ranks_gives_the_same_files(mpiexec, tmp_path, monkeypatch, no_reports):
    """Two ranks extend what one began, and make the whole on their own; one extends what two began."""
    names = ("exchange", "openmm", "kinetics", "many")
    for folder, steps in (("one", 12_000), ("one-two", 5000)):
        (tmp_path / folder).mkdir()
        monkeypatch.chdir(tmp_path / folder)
        exec(JOBS, {"omm": omm, "steps": steps, "FASTA": FASTA})
    extend = f"for name in {names}: omm.resume(name, steps=600 if name == 'openmm' else 12_000, progress=False)"
    script = f"{PRELUDE}\n{extend}\nimport os\nos.chdir('../two-one')\nsteps = 5000\n{JOBS}"
    (tmp_path / "two-one").mkdir()
    job = mpiexec(2, "-c", script)
    assert job.returncode == 0, job.stderr
    monkeypatch.chdir(tmp_path / "two-one")
    exec(extend, {"omm": omm})
    assert outputs(tmp_path / "one") == outputs(tmp_path / "one-two") == outputs(tmp_path / "two-one")
    assert list(omm.open_run(tmp_path / "one-two" / "many").errors) == ["bad"]


def test_a_failing_rank_ends_the_job(mpiexec):
    script = textwrap.dedent("""
        from openmm_minimal.cli import main
        from openmm_minimal.ranks import world
        from openmm_minimal.walkers.context import OpenMMWalker
        if world().rank == 1:
            OpenMMWalker.advance = lambda *_: 1 / 0
        main("fold AG --model favrin2002 --platform Reference --out run".split())
    """)
    job = mpiexec(2, "-c", script)
    assert job.returncode not in (0, 2) and "ZeroDivisionError" in job.stderr
    assert omm.open_run("run").steps == 0


@pytest.mark.slow
def test_the_command_speaks_once(mpiexec):
    line = ["-m", "openmm_minimal", "fold", "AAGAA", "--steps", "2e4", "--out", "run"]
    job = mpiexec(3, *line)
    assert job.returncode == 0 and job.stdout.count("Report:") == 1
    again = mpiexec(3, *line)
    assert again.returncode == 2 and again.stderr.count("never overwritten") == 1 and "Traceback" not in again.stderr


def test_several_ranks_without_mpi4py_are_an_error(command, monkeypatch):
    monkeypatch.setenv("PMI_SIZE", "4")
    monkeypatch.setitem(sys.modules, "mpi4py", None)
    ranks.world.cache_clear()
    outcome = command("fold AAA --out run")
    assert outcome.status == 2 and "4 ranks" in outcome.err and "mpi4py" in outcome.err and not Path("run").exists()


def test_the_ranks_of_a_node_take_its_gpus_in_turn(monkeypatch):
    monkeypatch.setattr(
        platforms, "_devices", lambda name: [{"DeviceIndex": str(k), "DeviceName": "x"} for k in (0, 1)]
    )
    chosen = []
    for rank in range(3):
        monkeypatch.setattr(ranks.Ranks, "on_node", rank)
        chosen.append(platforms._properties("CUDA"))
    assert chosen == [{"DeviceIndex": "0"}, {"DeviceIndex": "1"}, {"DeviceIndex": "0"}]
