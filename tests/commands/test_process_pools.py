"""An error in a worker of a process pool reaches the caller as a pickle."""

import pickle
import signal

import numpy as np
import pytest

from openmm_minimal.core.errors import Stopped
from openmm_minimal.engines.openmm.packing.replicas import BlowUp

STOPPED, BLOWN_UP = Stopped("Stopped by SIGTERM", signal.SIGTERM), BlowUp([1, 2], np.array([280, 300, 320]))


@pytest.mark.parametrize(("error", "field"), [(STOPPED, "signal"), (BLOWN_UP, "replicas")])
def test_an_error_survives_pickling(error, field):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), getattr(copy, field)) == (type(error), str(error), getattr(error, field))
