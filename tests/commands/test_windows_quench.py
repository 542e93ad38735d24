"""Windows' rules for the folder of minima and for a printed command, imitated here."""

import os
import shutil
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import openmm_minimal as omm
from openmm_minimal.storage.minima import write_minima


@pytest.mark.parametrize("held", ["quench", "new"])
def test_minima_that_cannot_be_replaced_are_kept(tmp_path, monkeypatch, held):
    def replace(source, target, rename=os.replace):
        if Path(source).name == held:
            raise PermissionError(13, "Access is denied")
        rename(source, target)

    (tmp_path / "quench").mkdir()
    (tmp_path / "quench" / "minima.csv").write_text("old")
    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    peptide = omm.load_model("favrin2002").build("AA")
    with pytest.raises(PermissionError, match="another program has it open"):
        write_minima(tmp_path, {}, {"rank": np.ones(1, int)}, peptide.topology, np.array([peptide.positions._value]))
    assert (tmp_path / "quench" / "minima.csv").read_text() == "old"


def test_the_advice_to_analyse_is_quoted(tmp_path, monkeypatch):
    path = shutil.copytree(Path(__file__).parent / "stored" / "version1" / "quench", tmp_path / "my run")
    (path / "summary.json").unlink(missing_ok=True)
    run = omm.open_run(path)
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(omm.InputError, match='analyze ".*my run"'):
        _ = run.summary
