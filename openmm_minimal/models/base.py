"""What every model offers."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

import numpy as np
import openmm
from openmm import app, unit

from ..errors import InputError
from ..interactions import Interaction
from ..molecule.bonds import BondGraph
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.geometry import Geometry
from ..molecule.peptide import Peptide
from ..molecule.sequence import Sequence, parse_sequence
from ..molecule.tree import TorsionTree
from .forcefield import create_system
from .parameters import ParameterFile


class Model(ABC):
    """A force field with its geometry. Get one from `load_model`.

    `terms` names the energy terms; a term's index there is its force group in a System.
    """

    name: ClassVar[str]
    terms: ClassVar[tuple[str, ...]]

    def __init__(self, **options: Any) -> None:
        if options:
            raise InputError(f"The model {self.name} has no options, so {next(iter(options))!r} cannot be set.")
        self.options = options
        self.file = ParameterFile(self.name)
        self.geometry = Geometry(self.file.geometry)

    def __repr__(self) -> str:
        return f"<Model {self.name}>"

    def build(self, sequence: str | Sequence, torsions: Conformation = "extended", seed: int | None = None) -> Peptide:
        """Build a peptide with the model's geometry.

        `torsions` is "extended", "helix" or "random" (drawn with `seed`, clashes and all), or gives angles in
        degrees: one mapping for all residues, such as `{"phi": -60, "psi": -47}`; a list of such mappings, one for
        each residue other than the caps; or the path of a table with those columns. Angles left out are as in
        "extended".
        """
        tree = self.tree(sequence)
        positions = tree.positions(torsion_values(tree, torsions, seed))
        return Peptide(str(tree.sequence), tree.topology, unit.Quantity(positions, unit.nanometer))

    def create_system(self, topology: app.Topology, **arguments: Any) -> openmm.System:
        """The System that `app.ForceField` makes from the model's file; keywords are those of its `createSystem`.

        Each term has its own force group. The next group holds the restraints of the term `geometry`.
        """
        return create_system(self, topology, **arguments)

    def tree(self, sequence: str | Sequence) -> TorsionTree:
        return TorsionTree(parse_sequence(sequence) if isinstance(sequence, str) else sequence, self.geometry)

    @abstractmethod
    def interactions(self, graph: BondGraph) -> dict[str, Interaction]:
        """Each term's arrays for one molecule."""

    @property
    def helix_window(self) -> list[list[float]]:
        """The limits of phi and of psi, in degrees, within which a residue counts as helical."""
        window = self.file.parameters / "HelixWindow"
        return [window.numbers("phi"), window.numbers("psi")]

    def move_weights(self, temperature: float) -> dict[str, float]:
        """How often each kind of Monte Carlo move is tried at a temperature, in proportion."""
        mixes = self.file.sampling.all("Moves")
        temperatures = [mix.number("temperature") for mix in mixes]
        moves = [name for name in mixes[0].names() if name != "temperature"]
        return {move: float(np.interp(temperature, temperatures, [m.number(move) for m in mixes])) for move in moves}
