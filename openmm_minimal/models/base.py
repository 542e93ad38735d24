"""What every model offers."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import openmm
from openmm import app, unit

from ..core.errors import InputError
from ..engines.openmm.integrators import LangevinIntegrator, TorsionMCIntegrator
from ..engines.openmm.platforms import create_context
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.peptide import Peptide
from ..molecule.sequence import Sequence
from ..molecule.structure import Structure, load_structure, match_native
from ..terms.interactions import Interaction
from .definition import ModelDefinition
from .forcefield import create_system
from .reading import read_peptide

GEOMETRY = "geometry"


class Recording(NamedTuple):
    """The atoms of a run's trajectories. `expand` makes them from the peptide's, for (frames, atoms, 3) in nm."""

    topology: app.Topology
    expand: Callable[[np.ndarray], np.ndarray]


class Model(ModelDefinition):
    """A force field with its geometry. Get one from `load_model`.

    `terms` names the energy terms; a term's index there is its force group in a System. `options` holds the value of
    every option. Those, `name`, `build`, `read`, `minimize`, `create_system`, `reference`, `contact_cutoffs` and
    `helix_window` are public. The rest is what a model tells the package, and may change.
    """

    def build(
        self, sequence: str | Sequence, torsions: Conformation = "extended", seed: Any = None, box: Any = None
    ) -> Peptide:
        """Build a peptide with the model's geometry.

        `torsions` is "extended", "helix" or "random" (drawn with `seed`, clashes and all), or gives angles in
        degrees: one mapping for all residues, such as `{"phi": -60, "psi": -47}`; a list of such mappings, one for
        each residue other than the caps; or the path of a table with those columns. Angles left out are as in
        "extended". `box`, for a model that takes several chains, is the side of a periodic cube.
        """
        self.refuse_box(box)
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
        """The nearest minimum of the energy, for a peptide from `build` or `read`. Rigid geometry stays rigid."""
        return self.minimizer(peptide)(peptide)

    def create_system(self, topology: app.Topology, **arguments: Any) -> openmm.System:
        """The System that `app.ForceField` makes from the model's file; keywords are those of its `createSystem`.

        Each term has its own force group. For a rigid model, the next group holds the restraints of `geometry`.
        """
        return create_system(self, topology, **arguments)

    def refuse_box(self, box: Any) -> None:
        if box is not None:
            raise InputError(f"{self.name} takes one chain, and has no box. The torsion models take several.")

    def integrator(self, name: str, topology: app.Topology, temperature: float, seed: int) -> Any:
        """The OpenMM integrator that a <Run> of the model's file names. It has `setTemperature`."""
        if name == "mc":
            return TorsionMCIntegrator(topology, temperature, seed=seed)
        return LangevinIntegrator(self, temperature, seed=seed)

    def minimizer(self, molecule: Peptide) -> Callable[[Peptide], Peptide]:
        """Minimises conformations of one molecule, for one thread at a time."""
        self.require_dynamics()
        context = create_context(self.create_system(molecule.topology), openmm.VerletIntegrator(0.001), "Reference")

        def minimize(peptide: Peptide) -> Peptide:
            context.setPositions(peptide.positions)
            openmm.LocalEnergyMinimizer.minimize(context, 0.1, 5000)
            positions = context.getState(positions=True).getPositions(asNumpy=True)
            return replace(peptide, positions=positions, rmsd=None, torsions=None)

        return minimize

    def recording(self, molecule: Peptide) -> Recording:
        return Recording(molecule.topology, lambda positions: positions)

    def from_frame(self, molecule: Peptide, frame: np.ndarray) -> Peptide:
        """The conformation in one recorded frame."""
        return Peptide(molecule.sequence, molecule.topology, unit.Quantity(np.array(frame, float), unit.nanometer))

    def match_native(self, structure: Structure, molecule: Peptide, label: str) -> tuple[np.ndarray, np.ndarray]:
        """The recorded atoms that a structure has, in rising order, and their positions there in nm."""
        return match_native(structure, self.tree(molecule.sequence), label)

    def reference(self, sequence: str) -> Peptide | None:
        """The fold that the model's paper measures overlap against, where that needs no native structure."""
        return None

    def functional_forms(self, sequence: str) -> dict[str, Interaction]:
        """By name, the terms that have one of the shared forms, whose parts the analysis can take apart."""
        return {}

    def contact_cutoffs(self, sequence: str) -> np.ndarray | None:
        """For side chains of one bead, the model's own contact distances in nm, shape (residues, residues)."""
        return None

    @property
    def helix_window(self) -> list[list[float]] | None:
        """The limits of phi and of psi, in degrees, within which a residue counts as helical."""
        windows = self.file.parameters.all("HelixWindow")
        return [windows[0].numbers("phi"), windows[0].numbers("psi")] if windows else None

    def run_defaults(self, engine: str, integrator: str | None) -> dict[str, str]:
        """The settings of a run that the user leaves open. Without an `integrator`, those of the engine's first."""
        if engine == "openmm":
            self.require_dynamics()
        runs = [run.attributes() for run in self.file.sampling.all("Run")]
        for key, wanted in (("engine", engine), ("integrator", integrator)):
            choices = list(dict.fromkeys(run[key] for run in runs))
            if wanted not in (None, *choices):
                owner = self.name if key == "engine" else f"The {engine} engine of {self.name}"
                raise InputError(f"{owner} has no {key} {wanted!r}. Choose from: {', '.join(choices)}.")
            runs = [run for run in runs if wanted in (None, run[key])]
        return {"temperatures": (self.file.sampling / "Temperatures").text("ladder")} | runs[0]

    def kinetics_defaults(self, integrator: str | None = None) -> dict[str, str]:
        """The same for kinetics. Unless its element says otherwise, it starts from the top of the default ladder."""
        own, run = (self.file.sampling / "Kinetics").attributes(), self.run_defaults("compiled", integrator)
        if "start_temperature" not in own:
            own["start_temperature"] = run["temperatures"].split(":")[1]
        interval = own.get("sample_interval", run["sample_interval"])
        return own | {
            "integrator": run["integrator"],
            "temperatures": own["temperature"],
            "replicas": own["runs"],
            "sample_interval": interval,
            "exchange_interval": interval,
        }
