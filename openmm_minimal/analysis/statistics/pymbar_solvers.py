"""pymbar's solvers on NumPy, without side effects on the user's process.

Where JAX is installed, `import pymbar` imports it, and the first solution switches it to 64-bit numbers for good.
Hiding JAX during that import would take it from the user's own pymbar, and would come too late if that is already
imported. So this loads a private copy of the solvers, for which JAX does not exist, and leaves `sys.modules` alone.
"""

import builtins
import logging
from functools import cache
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any


def numpy_solvers() -> ModuleType:
    """The private copy of `pymbar.mbar_solvers`."""
    return _private_copy("mbar_solvers")


@cache
def _private_copy(name: str) -> ModuleType:
    package = find_spec("pymbar")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("No module named 'pymbar'", name="pymbar")
    spec = spec_from_file_location(f"{__name__}.{name}", Path(package.origin).with_name(f"{name}.py"))
    assert spec is not None and spec.loader is not None
    module = module_from_spec(spec)
    vars(module)["__builtins__"] = vars(builtins) | {"__import__": _import_without_jax}
    # It logs advice to install JAX, and complains where states do not overlap, which has a warning of its own here.
    logging.getLogger(spec.name).setLevel(logging.ERROR)
    spec.loader.exec_module(module)
    return module


def _import_without_jax(name: str, *arguments: Any) -> ModuleType:
    package, _, module = name.partition(".")
    if package == "jax":
        raise ImportError("This copy of pymbar uses NumPy.")
    return _private_copy(module) if package == "pymbar" and module else builtins.__import__(name, *arguments)
