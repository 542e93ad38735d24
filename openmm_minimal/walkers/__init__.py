"""Walkers: single replicas behind one protocol, so that samplers need not know the model or the engine."""

from ..errors import InputError
from ..models import Model
from ..molecule.tree import TorsionTree
from .protocol import Engine, Walker

__all__ = ["Engine", "Walker", "choose_engine", "create_engine"]


def choose_engine(name: str | None, platform: str | None) -> str:
    """The compiled engine, unless the user names another or a platform."""
    if name == "compiled" and platform is not None:
        raise InputError("Only the engine 'openmm' has platforms. Choose that engine, or leave the platform out.")
    return name or ("compiled" if platform is None else "openmm")


def create_engine(name: str, model: Model, tree: TorsionTree, integrator: str, platform: str | None) -> Engine:
    """Each engine is imported when it is chosen, so that a run in OpenMM does not wait for Numba."""
    if name == "openmm":
        from .context import OpenMMEngine

        return OpenMMEngine(model, tree, integrator, platform)
    from .compiled import CompiledEngine

    return CompiledEngine(model, tree)
