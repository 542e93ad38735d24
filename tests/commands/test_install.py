import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.mark.slow
@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_install_without_a_compiler_folds_outside_the_checkout(tmp_path, route):
    """Installs the last commit, with all dependencies, into a new environment."""

    def run(*line):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        environment |= {"CC": "false", "CXX": "false"}
        subprocess.run(list(map(str, line)), cwd=tmp_path, env=environment, check=True)

    programs, source = tmp_path / "env" / "bin", f"git+{ROOT.as_uri()}"
    run(sys.executable, "-m", "venv", "env")
    if route == "wheel":
        run(programs / "pip", "wheel", "--quiet", "--no-deps", source)
        (source,) = tmp_path.glob("*.whl")
    run(programs / "pip", "install", "--quiet", "--no-compile", source)
    run(programs / "python", "-c", "from openmm import app; app.ForceField('minimal/irback2003.xml')")
    run(programs / "openmm-minimal", "fold", "GEWTYDDATKTFTVTE", "--out", "gb1", "--steps", "1e5")
    assert json.loads((tmp_path / "gb1" / "summary.json").read_text())["steps"] == 100_000
    assert "<style>" in (tmp_path / "gb1" / "report.html").read_text(encoding="utf-8")
