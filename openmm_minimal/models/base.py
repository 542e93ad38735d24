"""What every model offers."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar

import openmm
from openmm import app, unit

from ..errors import InputError
from ..interactions import Interaction
from ..molecule.bonds import BondGraph
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.geometry import Geometry
from ..molecule.peptide import Peptide, own_torsions
from ..molecule.sequence import Sequence, parse_sequence
from ..molecule.structure import load_structure
from ..molecule.tree import TorsionTree
from .forcefield import create_system
from .moves import MoveSet
from .parameters import ParameterFile
from .reading import read_peptide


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
        values = torsion_values(tree, torsions, seed)
        positions = unit.Quantity(tree.positions(values), unit.nanometer)
        return Peptide(str(tree.sequence), tree.topology, positions, torsions=values)

    def read(
        self,
        source: Any,
        *,
        residues: str | None = None,
        chains: str | None = None,
        frame: int | None = None,
        fit: bool = True,
        relax: bool = False,
        refine: bool = False,
    ) -> Peptide:
        """Read a PDB or mmCIF file, or an MDTraj, ParmEd or OpenMM object, and fit the model's geometry to it.

        `residues` ("41-56") and `chains` ("A,B") use the source's own numbers and names; `frame` counts its models
        from 1. `relax` also relieves clashes. `refine` then minimises the energy, less its hydrophobic term, with the
        atoms tethered to the fit. With `fit=False` and neither of these, the coordinates stay as they are, provided
        that all the model's atoms are there.
        """
        structure = load_structure(source, residues=residues, chains=chains, frame=frame)
        return read_peptide(self, structure, fit, relax, refine)

    def minimize(self, peptide: Peptide) -> Peptide:
        """The nearest minimum of the energy in torsion space, for one chain from `build` or `read`."""
        from .minimization import relax_in_place  # Numba loads only when it is needed

        tree = self.tree(peptide.sequence)
        start = peptide.positions.value_in_unit(unit.nanometer)
        torsions, positions = relax_in_place(self, tree, own_torsions(peptide, tree), start, tethered=False)
        return Peptide(peptide.sequence, tree.topology, unit.Quantity(positions, unit.nanometer), torsions=torsions)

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

    def run_defaults(self, engine: str, integrator: str | None) -> dict[str, str]:
        """The settings of a run that the user leaves open. Without an `integrator`, those of the engine's first."""
        runs = [{name: run.text(name) for name in run.names()} for run in self.file.sampling.all("Run")]
        for key, wanted in (("engine", engine), ("integrator", integrator)):
            choices = list(dict.fromkeys(run[key] for run in runs))
            if wanted not in (None, *choices):
                owner = self.name if key == "engine" else f"The {engine} engine of {self.name}"
                raise InputError(f"{owner} has no {key} {wanted!r}. Choose from: {', '.join(choices)}.")
            runs = [run for run in runs if wanted in (None, run[key])]
        return runs[0] | {"temperatures": (self.file.sampling / "Temperatures").text("ladder")}

    def kinetics_defaults(self) -> dict[str, Any]:
        """The same for kinetics, which starts from the top of the default ladder."""
        section, run = self.file.sampling / "Kinetics", self.run_defaults("compiled", None)
        return {
            "temperatures": section.text("temperature"),
            "replicas": section.text("runs"),
            "steps": section.text("steps"),
            "equilibration": section.text("equilibration"),
            "start_temperature": run["temperatures"].split(":")[1],
            "sample_interval": run["sample_interval"],
            "exchange_interval": run["sample_interval"],
        }

    def moves(self, local: bool = False) -> MoveSet:
        """The Monte Carlo moves for equilibrium, or the `local` ones that mimic dynamics."""
        return MoveSet.read(self.file.sampling / "Kinetics" if local else self.file.sampling)
