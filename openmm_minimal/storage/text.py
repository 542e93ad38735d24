"""Structures as text that is the same whenever it is written."""

import numpy as np
from openmm import app

from ..molecule.writing import pdb_file


def pdb_text(topology: app.Topology, positions: np.ndarray) -> str:
    """Positions are in nm. OpenMM's remark is left out, since it holds the date."""
    lines = pdb_file(topology, positions).splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith("REMARK"))
