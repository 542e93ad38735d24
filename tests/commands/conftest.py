from typing import NamedTuple

import pytest

from openmm_minimal.cli import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(capfd, tmp_path, monkeypatch):
    """Runs the command line in a fresh directory. The first argument is split into words; the others are not."""
    monkeypatch.chdir(tmp_path)

    def run(line, *more):
        with pytest.raises(SystemExit) as ending:
            main([*line.split(), *map(str, more)])
        return Outcome(ending.value.code, *capfd.readouterr())

    return run


@pytest.fixture
def no_reports(monkeypatch):
    """For tests of what a run writes as it goes. The analysis would take most of their time."""
    monkeypatch.setattr("openmm_minimal.jobs.launch.write_report", lambda run: None)
