"""MBAR and its linearisations, against pymbar's public class and against exact free energies."""

import os
import subprocess
import sys

import numpy as np
import pymbar
import pytest
from scipy.sparse import csr_array
from scipy.special import softmax

from openmm_minimal.analysis.statistics.mbar import Mbar

# Harmonic states with unlike centres, widths and offsets. The third has no samples.
CENTRES, WIDTHS, OFFSETS = np.array([[0, 1, 5, 2.5], [1, 0.7, 1, 1.5], [0, 30, 0, -200]])[..., None]
STATE = np.random.default_rng(0).choice([0, 1, 3], 3000, p=[0.2, 0.3, 0.5])
X = np.random.default_rng(1).normal(CENTRES[STATE, 0], WIDTHS[STATE, 0])
POTENTIALS = ((X - CENTRES) / WIDTHS) ** 2 / 2 + OFFSETS


def pymbar_weights(rows):
    solved = pymbar.MBAR(POTENTIALS[:, rows], np.bincount(STATE[rows]), initial_f_k=OFFSETS[:, 0], rseed=0)
    return solved.weights()[:, 0]


def test_weights_are_those_of_pymbar():
    weights = softmax(Mbar(POTENTIALS, STATE).log_weights - POTENTIALS[0])
    assert weights == pytest.approx(pymbar_weights(slice(None)), rel=1e-6)
    assert weights @ X**2 == pytest.approx(1, abs=0.1)


def test_the_linearisations_give_the_change_of_a_new_solution():
    mbar, omitted = Mbar(POTENTIALS, STATE), (np.arange(3000) < 300) & (STATE == 1) & (X > 1)
    weights = softmax(mbar.log_weights - POTENTIALS[0])
    change = pymbar_weights(~omitted) @ X[~omitted] - weights @ X
    assert np.average(X, weights=weights * mbar.factors_without(omitted)) - weights @ X == pytest.approx(
        change, rel=0.01
    )
    deviations = (weights * (X - weights @ X))[:, None]
    groups = csr_array(np.array([omitted, STATE >= 0], float))
    assert mbar.influence(deviations, groups)[:, 0] == pytest.approx([-change, 0], rel=0.05, abs=1e-6)
    assert -deviations[omitted].sum() != pytest.approx(change, rel=0.05)  # as if the free energies stayed


FAKE_JAX = {
    "__init__": "class config:\n    x64_enabled = False\n    def update(name, value): config.x64_enabled = value\n"
    "def jit(function): return function",
    "numpy/__init__": "from numpy import *",
    "numpy/linalg": "from numpy.linalg import *",
    "scipy/__init__": "",
    "scipy/optimize": "from scipy.optimize import *",
    "scipy/special": "from scipy.special import *",
}
PROGRAM = """
import sys
import numpy as np
from openmm_minimal.analysis.statistics import mbar, pymbar_solvers

potentials, state = np.outer([1, 2], np.arange(6.0)), np.array([1, 1, 0, 1, 0, 0])
first = mbar.Mbar(potentials, state).log_weights
assert not {"jax", "pymbar"} & set(sys.modules)

import jax, pymbar
pymbar_solvers._private_copy.cache_clear()
assert np.array_equal(mbar.Mbar(potentials, state).log_weights, first) and not jax.config.x64_enabled

pymbar.mbar_solvers.mbar_gradient(potentials, np.array([3, 3]), np.zeros(2))
assert jax.config.x64_enabled, "the user's own pymbar still uses JAX"
"""


def test_jax_is_neither_imported_nor_switched_to_64_bits(tmp_path):
    for name, code in FAKE_JAX.items():
        (tmp_path / "jax" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "jax" / f"{name}.py").write_text(code)
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path])}
    result = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True, env=environment)
    assert result.returncode == 0, result.stderr
