"""Fold peptides from sequence with minimal, implicit-solvent force fields."""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core import clock  # noqa: F401 (notes the time, for the kernel cache)
from .core.errors import InputError, SimulationError
from .core.moved import MovedModules
from .core.version import __version__

if TYPE_CHECKING:
    from . import observables
    from .engines.openmm.integrators import LangevinIntegrator, StokesIntegrator, TorsionMCIntegrator
    from .engines.openmm.packing import PackedReplicas, pack_system
    from .jobs.analyzing import analyze
    from .jobs.folding import fold
    from .jobs.kinetics import kinetics
    from .jobs.quenching import quench
    from .jobs.resuming import resume
    from .jobs.scanning import scan
    from .models import Model, load_model
    from .models.restraints import DihedralRestraint, DistanceRestraint, PullingForce
    from .molecule.peptide import Peptide
    from .molecule.shuffling import shuffle_sequence
    from .results import Batch, Run, Scan, open_run

__all__ = [
    "Batch",
    "DihedralRestraint",
    "DistanceRestraint",
    "InputError",
    "LangevinIntegrator",
    "Model",
    "PackedReplicas",
    "Peptide",
    "PullingForce",
    "Run",
    "Scan",
    "SimulationError",
    "StokesIntegrator",
    "TorsionMCIntegrator",
    "__version__",
    "analyze",
    "fold",
    "kinetics",
    "load_model",
    "observables",
    "open_run",
    "pack_system",
    "quench",
    "resume",
    "scan",
    "shuffle_sequence",
]

# OpenMM imports this package whenever it looks for a force field file, and `--help` should answer at once,
# so the heavy modules load on first use.
_HOMES = {
    "Batch": "results",
    "DihedralRestraint": "models.restraints",
    "DistanceRestraint": "models.restraints",
    "LangevinIntegrator": "engines.openmm.integrators",
    "Model": "models",
    "PackedReplicas": "engines.openmm.packing",
    "Peptide": "molecule.peptide",
    "PullingForce": "models.restraints",
    "Run": "results",
    "Scan": "results",
    "StokesIntegrator": "engines.openmm.integrators",
    "TorsionMCIntegrator": "engines.openmm.integrators",
    "analyze": "jobs.analyzing",
    "fold": "jobs.folding",
    "kinetics": "jobs.kinetics",
    "load_model": "models",
    "open_run": "results",
    "pack_system": "engines.openmm.packing",
    "quench": "jobs.quenching",
    "resume": "jobs.resuming",
    "scan": "jobs.scanning",
    "shuffle_sequence": "molecule.shuffling",
}

sys.meta_path.insert(0, MovedModules())


def __getattr__(name: str) -> Any:
    if name == "observables":
        return import_module(".observables", __name__)
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
