import runpy
import sys
from pathlib import Path

import numpy as np

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "hairpin_on_a_lattice.py"


def test_the_example_in_brief(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", [EXAMPLE.name, "--out", str(tmp_path), "--steps", "4e5"])
    runpy.run_path(str(EXAMPLE))
    lines = capsys.readouterr().out.splitlines()
    table = np.loadtxt(lines[3:])
    assert "CEEEEECCCCEEEEEC" in lines[0] and table[0, 1:].sum() > table[-1, 1:].sum() + 0.5
