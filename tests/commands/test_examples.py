import re

import numpy as np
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
