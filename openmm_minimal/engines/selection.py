"""Chooses a run's engine.

Each family of models has a folder of its name, whose module `walker` has `create_engine` and `score`.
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
    name: str, model: Model, molecule: Peptide, integrator: str, platform: str | None = None, local: bool = False
) -> Engine:
    """For a molecule in any conformation. `local` asks for the moves, or the friction, that mimic real motion.

    Each engine is imported when it is chosen, so that a run in OpenMM does not wait for Numba.
    """
    if name == "openmm":
        from .openmm.walker import OpenMMEngine

        return OpenMMEngine(model, molecule, integrator, platform)
    return compiled_family(model).create_engine(model, molecule, integrator, local)


def compiled_family(model: Model) -> ModuleType:
    return import_module(f".{model.family}.walker", __package__)
