"""The choices of `fold` that hold for any sequence, and one run according to them."""

import logging
import os
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from ..analysis.experiment import require_comparable
from ..core.errors import InputError
from ..engines.memory import require_memory
from ..engines.openmm.platforms import choose_platform
from ..engines.selection import choose_engine, create_engine
from ..models import Model
from ..models.torsion import TorsionModel
from ..molecule.bonds import BondGraph
from ..molecule.box import box_side
from ..molecule.conformation import Conformation
from ..molecule.peptide import Peptide, full_sequence
from ..molecule.sequence import NO_BONDS, Bonds
from ..results import Run
from ..sampling import check_sampler
from ..sampling.exchange import ReplicaExchange
from ..sampling.funnel.sampler import FunnelExchange, is_worthwhile
from ..sampling.open_loops import OpenLoopExchange, opening_rungs
from ..sampling.replicas import Start
from ..sampling.settings import Settings, choose_settings
from ..sampling.simulation import Simulation
from ..storage.experiment import Experiment
from .inputs import Source
from .launch import Job, launch
from .system import MolecularSystem, Solution, read_system

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Plan:
    model: Model
    settings: Settings
    engine: str
    integrator: str
    platform: str | None
    start: Conformation | None
    solution: Solution
    packed: bool | None
    bonds: Bonds
    default_sampler: bool  # then the molecule decides

    @classmethod
    def checked(
        cls,
        model: Model,
        engine: str | None,
        integrator: str | None,
        platform: str | None,
        start: Conformation | None,
        solution: Solution,
        packed: bool | None = None,
        bonds: Bonds = NO_BONDS,
        default_sampler: bool = False,
        **settings: Any,
    ) -> "Plan":
        engine = choose_engine(engine, platform)
        defaults = model.run_defaults(engine, integrator)
        chosen = choose_settings(defaults, **settings)
        check_sampler(chosen)  # these two refuse before any work is done
        if platform is not None:
            choose_platform(platform)
        default_sampler = default_sampler or settings.get("sampler") is None
        return cls(
            model, chosen, engine, defaults["integrator"], platform, start, solution, packed, bonds, default_sampler
        )

    def run(
        self,
        source: Source,
        path: Path,
        job: Job,
        native: Any = None,
        experiment: Experiment | None = None,
        **selection: Any,
    ) -> Run:
        system = self._system(source, native, selection)
        settings = self._settings(system.molecule)
        if experiment:
            require_comparable(experiment, system.recorded_topology(), self.model.name)
            system = replace(system, experiment=experiment)
        if self.engine == "compiled":
            require_memory(self.model, system.molecule, job.own_share(settings))
        name, start = self._start(system)
        engine = create_engine(
            self.engine, self.model, system.molecule, self.integrator, self.platform, packed=self.packed
        )
        simulation = Simulation(engine, job.agreed(settings), start, job.threads, job.ranks)
        return launch(path, "fold", system, simulation, {"start": name}, job)

    def _system(self, source: Source, native: Any, selection: dict[str, Any]) -> MolecularSystem:
        system = read_system(self.model, source, native, self.solution, self.bonds, **selection)
        if (self.engine, self.integrator) != ("openmm", "mc") or not has_loops(system.molecule):
            return system
        problem = (
            "Monte Carlo in OpenMM cannot move a closed loop. The compiled engine and the integrator 'langevin' can."
        )
        if system.peptide is None or self.bonds.are_given or isinstance(source, Peptide):
            raise InputError(problem)
        logger.warning("%s Reading the structure as with --linear.", problem)
        return read_system(self.model, source, native, self.solution, Bonds(linear=True), **selection)

    def _settings(self, molecule: Peptide) -> Settings:
        """With the sampler that suits the molecule, unless the user chose one."""
        settings, sequence = self.settings, full_sequence(molecule)
        if self.engine != "compiled" or not (self.default_sampler or settings.sampler == OpenLoopExchange.name):
            return settings
        if sequence.rings or sequence.disulfides:
            rungs = opening_rungs(settings.temperatures, len(sequence.places()), len(sequence.disulfides))
            return replace(settings, sampler=OpenLoopExchange.name, opening_replicas=rungs)
        alone = isinstance(self.model, TorsionModel) and box_side(molecule.topology) is None
        if alone and settings.sampler == ReplicaExchange.name and is_worthwhile(settings, len(sequence.places())):
            return replace(settings, sampler=FunnelExchange.name)
        return settings

    def _start(self, system: MolecularSystem) -> tuple[str, Start]:
        """A name for the record, and the function that gives each replica its first conformation."""
        if self.start is None and (peptide := system.peptide) is not None:
            if peptide.topology.getNumAtoms() != system.molecule.topology.getNumAtoms():
                raise InputError("The peptide does not have this model's geometry. Pass it through model.read first.")
            logger.info("Starting from the given structure. For an unbiased start, choose the start 'random'.")
            return "structure", lambda seed: peptide
        chosen = self.model.run_defaults(self.engine, self.integrator)["start"] if self.start is None else self.start
        name = Path(chosen).name if isinstance(chosen, str | os.PathLike) else "given"
        return name, partial(system.conformation, chosen)


def has_loops(molecule: Peptide) -> bool:
    """One disulfide between two chains closes none."""
    graph = BondGraph(molecule.topology)
    return graph.free_bonds != graph.rotatable_bonds
