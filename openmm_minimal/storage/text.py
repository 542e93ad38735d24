"""Structures as text that is the same whenever it is written."""

import io

import numpy as np
from openmm import app, unit


def pdb_text(topology: app.Topology, positions: np.ndarray) -> str:
    """Positions are in nm. Of OpenMM's header only the box is kept, since the rest holds the date."""
    text = io.StringIO()
    if topology.getPeriodicBoxVectors() is not None:
        header = io.StringIO()
        app.PDBFile.writeHeader(topology, header)
        text.writelines(line for line in header.getvalue().splitlines(keepends=True) if line.startswith("CRYST1"))
    app.PDBFile.writeModel(topology, unit.Quantity(positions, unit.nanometer), text, keepIds=True)
    app.PDBFile.writeFooter(topology, text)
    return text.getvalue()
