"""Structures as text that is the same whenever it is written."""

import io

import numpy as np
from openmm import app, unit


def pdb_text(topology: app.Topology, positions: np.ndarray) -> str:
    """Positions are in nm. There is no header, since OpenMM's holds the date."""
    text = io.StringIO()
    app.PDBFile.writeModel(topology, unit.Quantity(positions, unit.nanometer), text, keepIds=True)
    app.PDBFile.writeFooter(topology, text)
    return text.getvalue()
