import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def data():
    """The folder of real structures, which is not part of the project. In CI its absence is a failure."""
    folder = Path(os.environ.get("OPENMM_MINIMAL_TEST_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "structures").is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no data in {folder}; set OPENMM_MINIMAL_TEST_DATA")
    return folder
