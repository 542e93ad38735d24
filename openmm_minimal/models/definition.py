"""The part of a model that reading structures, ForceField and the integrators rely on."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import openmm
from openmm import app

from ..core.errors import InputError
from ..molecule.fitting import Clashes, Pose
from ..molecule.geometry import Geometry
from ..molecule.sequence import Sequence, as_sequence
from ..molecule.tree import TorsionTree
from .matching import check_residue
from .options import choose_options
from .parameters import ParameterFile


@dataclass(frozen=True)
class SystemRequest:
    """What `createSystem` was asked for. `constrained` holds the bonds (lower atom first) and angles to fix."""

    topology: app.Topology
    method: Any
    constrained: set[tuple[int, ...]]
    flexible_constraints: bool

    def refuse_box(self, model: str) -> None:
        if self.method not in (app.NoCutoff, app.CutoffNonPeriodic):
            raise InputError(f"{model} has no periodic box. Use nonbondedMethod=NoCutoff, not {self.method}.")


class ModelDefinition(ABC):
    """A model's parameters, options, geometry and terms. `Model` adds what users do with them."""

    name: ClassVar[str]
    terms: ClassVar[tuple[str, ...]]
    family: ClassVar[str]  # the folder of `engines` that holds its compiled engine
    several_chains: ClassVar[bool] = False

    def __init__(self, /, **options: Any) -> None:
        self.file = ParameterFile(self.name)
        self.options = choose_options(self.name, self.file.options, options)

    def __repr__(self) -> str:
        return f"<Model {self.name}>"

    @abstractmethod
    def add_forces(self, system: openmm.System, request: SystemRequest) -> None:
        """Complete a System that has its particles: each of `system_terms`, named and in its force group."""

    @property
    def system_terms(self) -> tuple[str, ...]:
        return self.terms

    @cached_property
    def geometry(self) -> Geometry:
        return Geometry(self.file.geometry)

    def tree(self, sequence: str | Sequence) -> TorsionTree:
        return TorsionTree(as_sequence(sequence), self.geometry)

    def check_residue(self, residue: app.Residue) -> None:
        """Refuse a residue of a topology that ForceField could not give masses to."""
        check_residue(residue, self.geometry)

    def clashes(self, tree: TorsionTree) -> Clashes | None:
        """The repulsion that `read` relieves."""
        return None

    def require_dynamics(self) -> None:  # noqa: B027 (most models have nothing to refuse)
        """Refuse if the model's System is for scoring only."""

    def refined(self, tree: TorsionTree, pose: Pose) -> Pose:
        """The energy minimum next to a fitted structure."""
        raise InputError(f"Refinement is for the torsion models. Fit {self.name} without it, and then minimise.")
