import importlib
import logging
import os

import pytest

from openmm_minimal.cli import main
from openmm_minimal.models import load_model


@pytest.fixture(params=["irback2003", "favrin2002"])
def any_model(request):
    """One model of each geometry."""
    return load_model(request.param)


@pytest.fixture
def all_atom():
    return load_model("irback2003")


@pytest.fixture
def write(tmp_path):
    """Puts lines in a file, and returns its path."""

    def write_lines(lines, name="input.pdb"):
        path = tmp_path / name
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    return write_lines


@pytest.fixture
def notices(caplog):
    """Gives the text of the package's messages of one level so far."""
    caplog.set_level(logging.INFO, logger="openmm_minimal")
    return lambda level: "\n".join(record.getMessage() for record in caplog.records if record.levelname == level)


@pytest.fixture
def command(capfd):
    """Runs a command, and gives its exit status and all that reached standard output and standard error."""

    def run(*arguments):
        with pytest.raises(SystemExit) as ending:
            main(list(map(str, arguments)))
        return ending.value.code, *capfd.readouterr()

    return run


@pytest.fixture
def parmed():
    return importlib.import_module("parmed") if os.environ.get("CI") else pytest.importorskip("parmed")
