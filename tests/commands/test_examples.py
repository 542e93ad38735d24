import re

import numpy as np
import pytest
from example_tools import output_of


def test_analysis_with_mdtraj(tmp_path, monkeypatch, capsys):
    output = output_of("analysis_with_mdtraj.py", [tmp_path], monkeypatch, capsys)
    cold, hot = map(float, re.findall(r"helix ([\d.]+)", output))
    assert cold > 0.5 > hot


def test_fold_protein_a_in_brief(tmp_path, monkeypatch, capsys, data):
    arguments = [data / "structures" / "1BDD.pdb", "--out", tmp_path, "--steps", "3e4", "--frames", 2]
    assert "Nearest minimum" in output_of("fold_protein_a.py", arguments, monkeypatch, capsys)
    assert (tmp_path / "quench" / "rank_001.pdb").exists()


def test_hairpin_on_a_lattice_in_brief(tmp_path, monkeypatch, capsys):
    lines = output_of(
        "hairpin_on_a_lattice.py", ["--out", tmp_path, "--steps", "4e5"], monkeypatch, capsys
    ).splitlines()
    table = np.loadtxt(lines[3:])
    assert "CEEEEECCCCEEEEEC" in lines[0] and table[0, 1:].sum() > table[-1, 1:].sum() + 0.5


def test_unfold_by_force_in_brief(tmp_path, monkeypatch, capsys):
    arguments = ["--out", tmp_path, "--steps", "1e5", "--forces", 0, 80]
    free, pulled = (
        line.split() for line in output_of("unfold_by_force.py", arguments, monkeypatch, capsys).splitlines()[1:]
    )
    assert float(free[1]) < 3 < 4 < float(pulled[1]) and float(pulled[4]) == 0


@pytest.mark.slow
def test_disulfides_and_melting_in_brief(tmp_path, monkeypatch, capsys):
    output = output_of("disulfides_and_melting.py", ["--out", tmp_path, "--steps", "2e6"], monkeypatch, capsys)
    oxidised, reduced = np.array(re.findall(r"K +([\d.]+)", output), float).reshape(2, -1)
    assert oxidised[-1] > reduced[-1] and (tmp_path / "melting.png").exists()
