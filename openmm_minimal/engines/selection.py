"""Chooses a run's engine.

Each family of models has a folder of its name, whose module `walker` has `create_engine` and `score`. Off the lattice
it also has `scorer`, for the many conformations of packed dynamics.
"""

from importlib import import_module
from types import ModuleType

from ..core.errors import InputError
from ..models import Model
from ..molecule.peptide import Peptide
from .protocol import Engine


def choose_engine(name: str | None, platform: str | None) -> str:
    """The compiled engine, unless the user names another or a platform."""
    if name == "compiled" and platform is not None:
        raise InputError("Only the engine 'openmm' has platforms. Choose that engine, or leave the platform out.")
    return name or ("compiled" if platform is None else "openmm")


def create_engine(
    name: str,
    model: Model,
    molecule: Peptide,
    integrator: str,
    platform: str | None = None,
    local: bool = False,
    packed: bool | None = None,
) -> Engine:
    """For a molecule in any conformation. `local` asks for the moves, or the friction, that mimic real motion.

    `packed` says whether the replicas share one OpenMM Context; by default they do in dynamics on a device.
    Each engine is imported when it is chosen, so that a run waits for Numba only if it needs it.
    """
    if name == "openmm":
        from .openmm.packing.walker import PackedEngine, packs
        from .openmm.walker import OpenMMEngine

        if packs(molecule, integrator, platform, packed):
            return PackedEngine(model, molecule, integrator, platform, local, compiled_family(model))
        return OpenMMEngine(model, molecule, integrator, platform, local)
    if packed:
        raise InputError("Only the engine 'openmm' packs replicas. Choose that engine, or do not ask for packing.")
    return compiled_family(model).create_engine(model, molecule, integrator, local)


def compiled_family(model: Model) -> ModuleType:
    return import_module(f".{model.family}.walker", __package__)
