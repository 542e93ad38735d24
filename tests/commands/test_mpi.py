"""Jobs of several ranks, on this machine."""

import importlib.util
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from unittest.mock import Mock

import hasty_funnels
import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.core import ranks
from openmm_minimal.engines.openmm import platforms
from openmm_minimal.sampling.funnel import learning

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
        from openmm_minimal.core.ranks import world
        from openmm_minimal.engines.openmm.walker import OpenMMWalker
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


@pytest.fixture
def launched(monkeypatch):
    """Sets what a launcher would, with a stand-in for mpi4py that sees so many ranks, or with none."""

    def launch(variables, seen=None, terminal=False):
        for name, value in variables.items():
            monkeypatch.setenv(name, str(value))
        mpi4py = Mock(**{"MPI.COMM_WORLD.size": seen}) if seen else None
        monkeypatch.setitem(sys.modules, "mpi4py", mpi4py)
        monkeypatch.setattr(ranks, "_has_terminal", lambda: terminal)
        ranks.world.cache_clear()

    yield launch
    ranks.world.cache_clear()


@pytest.mark.parametrize("seen", [None, 1])
@pytest.mark.parametrize("variable", ["PMI_SIZE", "OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS"])
def test_several_ranks_without_a_working_mpi_are_an_error_that_names_the_variable(command, launched, variable, seen):
    launched({variable: 4}, seen)
    outcome = command("fold AAA --out run")
    assert outcome.status == 2 and "4 ranks" in outcome.err and "mpi4py" in outcome.err and not Path("run").exists()
    assert f"unset {variable}" in outcome.err


SLURM_SHELL = {"SLURM_STEP_NUM_TASKS": 4, "SLURM_PTY_PORT": 40000, "SLURM_TASK_PID": os.getppid()}


@pytest.mark.parametrize(
    ("variables", "terminal", "size"),
    [
        pytest.param({}, True, 1, id="typed"),
        pytest.param({"PMI_SIZE": 4}, True, 1, id="typed, with --mpi=pmi2"),
        pytest.param({"PMI_SIZE": 4, "MPI_LOCALNRANKS": 4}, True, 4, id="MPICH's mpiexec"),
        pytest.param({"OMPI_COMM_WORLD_SIZE": 4}, True, 4, id="Open MPI's mpiexec"),
        pytest.param({"OMPI_COMM_WORLD_SIZE": 1}, False, 1, id="mpiexec -n 1"),
        pytest.param({}, False, 4, id="a further srun"),
        pytest.param({"SLURM_TASK_PID": os.getpid()}, True, 4, id="srun --pty openmm-minimal"),
    ],
)
def test_a_command_in_slurms_shell_is_one_process_unless_it_is_launched(launched, variables, terminal, size):
    launched(SLURM_SHELL | variables, seen=4, terminal=terminal)
    assert ranks.world().size == size


@pytest.mark.skipif(sys.platform != "linux", reason="Slurm runs on Linux")
@pytest.mark.parametrize("terminal", [True, False])
def test_a_terminal_is_noticed_although_input_is_redirected(terminal):
    """A new session has no terminal until it opens one."""
    attach = "os.open(os.ttyname(os.openpty()[1]), os.O_RDWR)" if terminal else ""
    program = f"import os\nfrom openmm_minimal.core import ranks\n{attach}\nprint(ranks._has_terminal())"
    options = {"stdin": subprocess.DEVNULL, "start_new_session": True, "text": True}
    assert subprocess.check_output([sys.executable, "-c", program], **options).strip() == str(terminal)


def test_the_ranks_of_a_node_take_its_gpus_in_turn(monkeypatch):
    monkeypatch.setattr(
        platforms, "_devices", lambda name: [{"DeviceIndex": str(k), "DeviceName": "x"} for k in (0, 1)]
    )
    monkeypatch.setattr(ranks.Ranks, "node_size", 3)
    chosen = []
    for rank in range(3):
        monkeypatch.setattr(ranks.Ranks, "on_node", rank)
        chosen.append(platforms._properties("CUDA"))
    assert chosen == [{"DeviceIndex": "0"}, {"DeviceIndex": "1"}, {"DeviceIndex": "0"}]


@pytest.mark.parametrize("repeats", [1, pytest.param(2, marks=pytest.mark.slow)])
def test_the_funnel_sampler_learns_alike_on_any_number_of_ranks(mpiexec, tmp_path, monkeypatch, no_reports, repeats):
    """Two ranks share one ladder, or have one each. They take over from one rank in the midst of learning."""
    for name, value in hasty_funnels.HASTE.items():
        monkeypatch.setattr(learning, name, value)
    steps = hasty_funnels.FROZEN_AT + 10_000
    options = {"sampler": "funnel", "temperatures": "260:340:3", "seed": 1, "repeats": repeats, "progress": False}
    options |= {"model": hasty_funnels.model_file(tmp_path), "sample_interval": 2000}
    omm.fold(hasty_funnels.SEQUENCE, "one", steps=120_000, **options)
    shutil.copytree("one", "two")
    assert omm.resume("one", steps=steps, progress=False).statistics["adapted_at"] == hasty_funnels.FROZEN_AT + 1
    job = mpiexec(2, hasty_funnels.__file__, "resume", "two", "--steps", str(steps))
    assert job.returncode == 0, job.stderr
    assert outputs(tmp_path / "one") == outputs(tmp_path / "two")
