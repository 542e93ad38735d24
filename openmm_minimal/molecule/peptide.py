"""What `Model.build` and `Model.read` return."""

from dataclasses import dataclass

from openmm import app, unit


@dataclass(frozen=True, eq=False)
class Peptide:
    """A molecule with a model's atoms, ready for `create_system` and `Context.setPositions`."""

    sequence: str
    topology: app.Topology
    positions: unit.Quantity
