import re
import runpy
import sys
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def output_of(name, arguments, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", [name, *map(str, arguments)])
    runpy.run_path(str(EXAMPLES / name))
    return capsys.readouterr().out


def test_analysis_with_mdtraj(tmp_path, monkeypatch, capsys):
    output = output_of("analysis_with_mdtraj.py", [tmp_path], monkeypatch, capsys)
    cold, hot = map(float, re.findall(r"helix ([\d.]+)", output))
    assert cold > 0.5 > hot


def test_fold_protein_a_in_brief(tmp_path, monkeypatch, capsys, data):
    arguments = [data / "structures" / "1BDD.pdb", "--out", tmp_path, "--steps", "3e4", "--frames", 2]
    assert "Nearest minimum" in output_of("fold_protein_a.py", arguments, monkeypatch, capsys)
    assert (tmp_path / "quench" / "rank_001.pdb").exists()
