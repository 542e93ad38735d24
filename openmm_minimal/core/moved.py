"""Keeps the paths of moved modules importable. Serialised lattice Systems pickle some, and programs import others."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

_PACKAGE = "openmm_minimal."

# A package takes its modules along.
MOVED = {
    **{name: f"core.{name}" for name in ("errors", "limits", "ranks", "resources", "units", "version")},
    **{name: f"engines.openmm.{name}" for name in ("forces", "integrators", "platforms")},
    "inputs": "jobs.inputs",
    "molecule.lattice.potential": "terms.lattice",
    "platform_check": "engines.openmm.check",
    "scoring": "engines.scoring",
}


class MovedModules:
    """A finder and loader for `sys.meta_path`. An old path gives the very module that the new path does."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        for old, new in MOVED.items() if name.startswith(_PACKAGE) else ():
            if f"{name}.".startswith(f"{_PACKAGE}{old}."):
                home = name.replace(_PACKAGE + old, _PACKAGE + new, 1)
                loader: Any = self
                return ModuleSpec(name, loader, loader_state=home) if find_spec(home) else None
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)
