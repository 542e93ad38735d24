"""What every model offers."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Real
from typing import Any, NamedTuple, Self

import numpy as np
import openmm
from openmm import app, unit

from ..core.errors import InputError
from ..engines.openmm.integrators import LangevinIntegrator, TorsionMCIntegrator
from ..engines.openmm.platforms import create_context
from ..molecule.conformation import Conformation, torsion_values
from ..molecule.peptide import Peptide, full_sequence
from ..molecule.sequence import Bonds, GivenBonds, Sequence, as_sequence, with_bonds
from ..molecule.structure import Structure, load_structure, match_native
from ..terms.interactions import Interaction
from .definition import ModelDefinition
from .edits import stiffened
from .forcefield import create_system
from .reading import read_peptide

GEOMETRY = "geometry"
_STIFFEST = 100


class Recording(NamedTuple):
    """The atoms of a run's trajectories. `expand` makes them from the peptide's, for (frames, atoms, 3) in nm."""

    topology: app.Topology
    expand: Callable[[np.ndarray], np.ndarray]


class Model(ModelDefinition):
    """A force field with its geometry. Get one from `load_model`.

    Members that this reference leaves out are what a model tells the package, and may change.

    Attributes
    ----------
    name : str
        For an edited copy of a parameter file, that file's name.
    terms : tuple of str
        The energy terms. A term's index is its force group in a System.
    options : dict
        The value of every option.
    restraints : tuple
        Those from `with_restraints`.

    Examples
    --------
    >>> omm.load_model("irback2003").terms
    ('excluded_volume', 'hydrogen_bond', 'hydrophobic')
    """

    def build(
        self,
        sequence: str | Sequence,
        torsions: Conformation = "extended",
        seed: Any = None,
        box: Any = None,
        *,
        disulfides: GivenBonds = None,
        cis: GivenBonds = None,
    ) -> Peptide:
        """Build a peptide with the model's geometry.

        Parameters
        ----------
        sequence : str or list of str
            In one- or three-letter code, with any caps, and / between chains; or a list of residues. The all-atom
            models also take ``[dP]`` for a D-residue, ``[Aib]``, ``[Nle]``, and ``cyclo(...)`` for a ring.
        torsions : str, path, mapping, list or array
            ``"extended"``, ``"helix"`` or ``"random"`` (clashes and all), or angles in degrees: one mapping for all
            residues, such as ``{"phi": -60, "psi": -47}``; a list of mappings or an array of phi and psi, with a row
            for each residue other than the caps; or the path of a table.
            Angles left out are as in ``"extended"``. Where they leave a ring or a disulfide open, they are changed
            until it closes.
        seed : int, optional
            For random torsions, and for the places of chains in a box.
        box : float or Quantity, optional
            The side of a periodic cube in nm, for a model that takes several chains.
        disulfides : str or list of pairs, optional
            Such as ``"3-16,7-12"`` or ``[(3, 16), (7, 12)]``, and between chains ``"A:7-B:7"``. Residues count from 1,
            without caps.
        cis : int, str or list, optional
            The residues whose peptide bond to the one before is cis, such as ``8``.

        Returns
        -------
        Peptide

        Examples
        --------
        >>> omm.load_model().build("Ac-AAQAA-NH2", "helix").topology.getNumAtoms()
        66
        """
        return self.conformation(self.checked(with_bonds(as_sequence(sequence), disulfides, cis)), torsions, seed, box)

    def conformation(self, sequence: Sequence, torsions: Conformation, seed: Any, box: Any) -> Peptide:
        """What `build` does once it has read the sequence."""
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
        disulfides: GivenBonds = None,
        cis: GivenBonds = None,
        linear: bool = False,
    ) -> Peptide:
        """Read a structure, and fit the model's geometry to it.

        The all-atom models take its D-residues, cis bonds, rings and disulfides. Other models warn that they do not.

        Parameters
        ----------
        source : str, path or object
            A structure file (PDB, mmCIF or another that MDTraj reads), or an MDTraj, ParmEd or OpenMM object.
        residues, chains : str, optional
            The part to take, in the source's own numbers and names: ``"41-56"``, ``"A,B"``.
        frame : int, optional
            Which of its models, counted from 1.
        fit : bool
            If false, and without `relax` and `refine`, the coordinates stay as they are, provided that all the model's
            atoms are there.
        relax : bool
            Also relieve clashes.
        refine : bool
            Then minimise the energy, less its hydrophobic term, with the atoms tethered to the fit.
        disulfides, cis : optional
            As for `build`, in place of the structure's own. ``"none"`` leaves those out.
        linear : bool
            Read open chains with trans bonds, no disulfides, and the chirality that the residues' names say.

        Returns
        -------
        Peptide

        Examples
        --------
        >>> model = omm.load_model()
        >>> model.build("AKA", "helix").save("helix.pdb")
        >>> model.read("helix.pdb", residues="2-3").sequence
        'KA'
        """
        structure = load_structure(source, residues=residues, chains=chains, frame=frame)
        return self.from_structure(structure, Bonds(disulfides, cis, linear), fit, relax, refine)

    def from_structure(self, structure: Structure, bonds: Bonds, fit: bool, relax: bool, refine: bool) -> Peptide:
        """What `read` does once it has the structure."""
        return read_peptide(self, structure, bonds, fit, relax, refine)

    def minimize(self, peptide: Peptide) -> Peptide:
        """Go to the nearest minimum of the energy. Rigid geometry stays rigid.

        Parameters
        ----------
        peptide : Peptide
            From this model's `build` or `read`.

        Returns
        -------
        Peptide

        Examples
        --------
        >>> model = omm.load_model("sung1999")
        >>> model.minimize(model.build("Ac-A-NME")).sequence
        'Ac-A-NME'
        """
        return self.minimizer(peptide)(peptide)

    def create_system(self, topology: app.Topology, **arguments: Any) -> openmm.System:
        """Make the System that ``app.ForceField`` makes from the model's file.

        Each term has its own force group. For a rigid model, the next group holds the springs of the term ``geometry``,
        and the one after that the term ``disulfide``, if the topology has such bonds.

        Parameters
        ----------
        topology : openmm.app.Topology
            With the model's atoms, as from `build` or `read`.
        **arguments
            Those of ``ForceField.createSystem``, the model's options, and ``restraints``. ``linear=True`` ignores
            disulfides. ``cis``, as for `build`, is needed if the topology does not come from `build` or `read`.

        Returns
        -------
        openmm.System

        Examples
        --------
        >>> model = omm.load_model()
        >>> model.create_system(model.build("AKA").topology).getNumParticles()
        45
        """
        return create_system(self, topology, **arguments)

    def with_stiffness(self, factor: float) -> Self:
        """A copy of a rigid model with stiffer springs for dynamics, which brings that nearer to the rigid ensemble.

        Parameters
        ----------
        factor : float
            From 1 to 100, for all springs of the term ``geometry``. The time step shrinks by its square root.

        Returns
        -------
        Model
            A run stores it as it does an edited parameter file.

        Examples
        --------
        >>> stiff = omm.load_model().with_stiffness(4)
        >>> print(omm.LangevinIntegrator(stiff, 300).getStepSize())
        0.0025 ps
        """
        if GEOMETRY not in self.system_terms:
            raise InputError(f"{self.name} has no springs in place of rigid geometry, so it takes no stiffness.")
        if not isinstance(factor, Real) or not 1 <= float(factor) <= _STIFFEST:
            raise InputError(f"The stiffness is a factor from 1 to {_STIFFEST}, not {factor!r}.")
        if factor == 1:
            return self
        file = stiffened(self.file, factor, f"{self.name} with stiffness {factor:g}")
        return type(self).from_file(file, **self.options).with_restraints(self.restraints)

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
        return match_native(structure, self.tree(full_sequence(molecule)), label)

    def reference(self, sequence: str) -> Peptide | None:
        """The fold that the model's paper measures overlap against, where that needs no native structure.

        Parameters
        ----------
        sequence : str
            As for `build`.

        Returns
        -------
        Peptide or None
            For ``vangiessen2006``, the minimised helix.

        Examples
        --------
        >>> omm.load_model("irback2003").reference("AAAAA") is None
        True
        """
        return None

    def functional_forms(self, sequence: str | Sequence) -> dict[str, Interaction]:
        """By name, the terms that have one of the shared forms, whose parts the analysis can take apart."""
        return {}

    def contact_cutoffs(self, sequence: str) -> np.ndarray | None:
        """The model's own contact distances, if its side chains are single beads with such a rule.

        Parameters
        ----------
        sequence : str
            As for `build`.

        Returns
        -------
        numpy.ndarray or None
            In nm, of shape (residues, residues).

        Examples
        --------
        >>> omm.load_model("kolinski1999").contact_cutoffs("AVKGLE").shape
        (6, 6)
        """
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

    def kinetics_defaults(self, integrator: str | None = None, engine: str = "compiled") -> dict[str, str]:
        """The same for kinetics. Unless its element says otherwise, it starts from the top of the default ladder."""
        if engine == "openmm" and integrator == "mc":
            raise InputError(
                "Monte Carlo in OpenMM has no local moves for kinetics. Choose the integrator 'langevin', or the "
                "compiled engine."
            )
        own = (self.file.sampling / "Kinetics").attributes()
        run = self.run_defaults(engine, integrator or ("langevin" if engine == "openmm" else None))
        if "start_temperature" not in own:
            own["start_temperature"] = run["temperatures"].split(":")[1]
        interval = own.get("sample_interval", self.run_defaults("compiled", None)["sample_interval"])
        return own | {
            "integrator": run["integrator"],
            "temperatures": own["temperature"],
            "replicas": own["runs"],
            "sample_interval": interval,
            "exchange_interval": interval,
        }
