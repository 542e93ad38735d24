"""The part of a model that reading structures, ForceField and the integrators rely on."""

import copy
import os
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Self

import openmm
from openmm import app

from ..core.errors import InputError
from ..molecule.bonds import BondGraph
from ..molecule.fitting import Clashes, Closure, Pose
from ..molecule.geometry import Geometry
from ..molecule.sequence import GivenBonds, Sequence, as_sequence
from ..molecule.topology import disulfide_bonds
from ..molecule.tree import TorsionTree
from ..terms.disulfides import DISULFIDE
from ..terms.restraints import Restraints
from .edits import check_edits
from .matching import check_residue
from .nonstandard import load_nonstandard
from .options import choose_options
from .parameters import ParameterFile, stock_path
from .restraints import GivenRestraints, Restraint, read_restraints, restraint_term

RESTRAINT = "restraint"


@dataclass(frozen=True)
class SystemRequest:
    """What `createSystem` was asked for. `constrained` holds the bonds (lower atom first) and angles to fix."""

    topology: app.Topology
    method: Any
    constrained: set[tuple[int, ...]]
    flexible_constraints: bool
    linear: bool = False  # whether to ignore disulfides
    cis: GivenBonds = None

    def refuse_box(self, model: str) -> None:
        if self.method not in (app.NoCutoff, app.CutoffNonPeriodic):
            raise InputError(f"{model} has no periodic box. Use nonbondedMethod=NoCutoff, not {self.method}.")


class ModelDefinition(ABC):
    """A model's parameters, options, geometry and terms. `Model` adds what users do with them."""

    name: str
    terms: tuple[str, ...]
    parameter_file: ClassVar[str | os.PathLike[str] | None] = None  # for a class outside this package
    family: ClassVar[str]  # the folder of `engines` that holds its compiled engine
    several_chains: ClassVar[bool] = False
    nonstandard: ClassVar[bool] = False  # whether it has D-residues, Aib, Nle, cis bonds, rings and disulfides
    restraints: tuple[Restraint, ...] = ()

    def __init__(self, /, **options: Any) -> None:
        self.options = choose_options(self.name, self.file.options, options)

    def __repr__(self) -> str:
        return f"<Model {self.name}>"

    @classmethod
    def original_file(cls) -> ParameterFile:
        """The class's own file, or that of the model that it subclasses."""
        stock = (stock_path(vars(base)["name"]) for base in cls.__mro__ if "name" in vars(base))
        path = cls.parameter_file or next((path for path in stock if path.is_file()), None)
        if path is None:
            raise InputError(f"The model class {cls.__name__} has no parameters. Give it the attribute parameter_file.")
        return ParameterFile.read(path)

    @classmethod
    def from_file(cls, file: ParameterFile, /, **options: Any) -> Self:
        """The model with the numbers of an edited file. It has that file's name, unless the file gives it another."""
        original = cls.original_file()
        check_edits(file, original)
        model = cls.__new__(cls)
        model.file, model.name = file, file.label if file.name == original.name else file.name
        with model.faults_of_file_explained():
            cls.__init__(model, **options)
        return model

    @cached_property
    def file(self) -> ParameterFile:
        return self.original_file()

    @property
    def digest(self) -> str:
        """Of all numbers that decide an energy, but for the options."""
        return self.file.digest

    @property
    def is_edited(self) -> bool:
        return self.name != type(self).name or not self.file.same_numbers(self.original_file())

    @contextmanager
    def faults_of_file_explained(self) -> Iterator[None]:
        """An edit can break the code that reads the numbers in more ways than `check_edits` foresees."""
        try:
            yield
        except InputError:
            raise
        except (KeyError, IndexError, ValueError, TypeError, ZeroDivisionError) as error:
            if not self.is_edited:
                raise
            raise InputError(
                f"{self.file.label} does not make a working model ({error!r}). Compare your edits with the original."
            ) from error

    def with_options(self, **options: Any) -> Self:
        """The same model with some options changed."""
        model = type(self).__new__(type(self))
        model.file, model.name = self.file, self.name
        type(self).__init__(model, **self.options | options)
        return model.with_restraints(self.restraints)

    def with_restraints(self, restraints: GivenRestraints) -> Self:
        """A copy of the model that has these restraints, in place of any it had, as its last term, `restraint`.

        Parameters
        ----------
        restraints : restraint, str, path or a list of them
            `DistanceRestraint`, `DihedralRestraint` and `PullingForce` objects, their texts, or files with a text on
            each line.

        Returns
        -------
        Model
            Its Systems, energies, minima and runs all include the restraints.

        Examples
        --------
        >>> omm.load_model().with_restraints("distance 3:CA 14:CA upper=0.6 k=1000").terms[-1]
        'restraint'
        """
        model = copy.copy(self)
        model.restraints = read_restraints(restraints)
        model.terms = (*self.own_terms, RESTRAINT) if model.restraints else self.own_terms
        return model

    @property
    def own_terms(self) -> tuple[str, ...]:
        """The terms without that of the restraints."""
        return self.terms[:-1] if self.restraints else self.terms

    def terms_of(self, topology: app.Topology) -> tuple[str, ...]:
        """The terms, and after them `disulfide` if the molecule has one."""
        return (*self.terms, DISULFIDE) if self.nonstandard and disulfide_bonds(topology) else self.terms

    def force_groups(self, system: openmm.System) -> dict[str, int]:
        """The terms of a System that the model made. Disulfides take the group after all others."""
        groups = {name: group for group, name in enumerate(self.system_terms)}
        if DISULFIDE not in groups and any(force.getName() == DISULFIDE for force in system.getForces()):
            return {name: groups.pop(name) for name in self.terms} | {DISULFIDE: len(self.system_terms)} | groups
        return groups

    def restraint_term(self, topology: app.Topology, periodic: bool = False) -> Restraints:
        return restraint_term(self.restraints, topology, periodic)

    @abstractmethod
    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        """Complete a System that has its particles: each of `system_terms` but the restraints, in its force group."""

    @property
    def system_terms(self) -> tuple[str, ...]:
        return self.terms

    @cached_property
    def geometry(self) -> Geometry:
        with self.faults_of_file_explained():
            return Geometry(self.file.geometry, load_nonstandard().geometry if self.nonstandard else None)

    def tree(self, sequence: str | Sequence) -> TorsionTree:
        return TorsionTree(self.checked(as_sequence(sequence)), self.geometry)

    def checked(self, sequence: Sequence) -> Sequence:
        """Refuse what this model cannot take."""
        if not self.nonstandard and (features := sequence.nonstandard_features()):
            raise InputError(
                f"{self.name} has no {' and no '.join(features)}: it takes open chains of the standard L-amino acids "
                "with trans bonds. Choose an all-atom model, such as irback2009."
            )
        return sequence

    def check_residue(self, residue: app.Residue) -> None:
        """Refuse a residue of a topology that ForceField could not give masses to."""
        check_residue(residue, self.geometry)

    def clashes(self, tree: TorsionTree) -> Clashes | None:
        """The repulsion that `read` relieves."""
        return None

    def closure(self, tree: TorsionTree) -> Closure | None:
        """What keeps the tree's loops closed, if it has any."""
        return Closure(tree, load_nonstandard().disulfides(BondGraph(tree.topology))) if tree.closing_bonds else None

    def require_dynamics(self) -> None:  # noqa: B027 (most models have nothing to refuse)
        """Refuse if the model's System is for scoring only."""

    def refined(self, tree: TorsionTree, pose: Pose) -> Pose:
        """The energy minimum next to a fitted structure."""
        raise InputError(f"Refinement is for the torsion models. Fit {self.name} without it, and then minimise.")
