import os
import random

import pytest
from model_lists import TORSION_MODELS

from openmm_minimal import load_model
from openmm_minimal.engines.openmm.platforms import available_platforms


@pytest.fixture(scope="module", params=["irback2003", "favrin2002"])
def model(request):
    """One model of each geometry, for what does not depend on the energy terms."""
    return load_model(request.param)


@pytest.fixture(scope="module", params=TORSION_MODELS)
def any_model(request):
    return load_model(request.param)


def _require(name):
    if name not in available_platforms():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the {name} platform is not available")
    return name


@pytest.fixture(params=["Reference", "CPU", "OpenCL", *(n for n in ("CUDA", "HIP") if n in available_platforms())])
def platform(request):
    return _require(request.param)


@pytest.fixture(params=["OpenCL", *(n for n in ("CUDA", "HIP") if n in available_platforms())])
def single_precision_platform(request):
    return _require(request.param)


@pytest.fixture(autouse=True)
def seeded_modeller():
    """Modeller places hydrogens with Python's own generator."""
    random.seed(0)
