"""The source files that can reach a compiled function. Numba itself watches only the file that defines it."""

import ast
import hashlib
import sys
import time
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ...core import clock

_PACKAGE = __name__.partition(".")[0]


def source_files(function: Callable[..., Any]) -> dict[str, Path]:
    """The function's file, the whole `kernels` folder that holds it, and all that these import, by module name.

    The whole folder counts because kernels may find each other by name at run time. Imports are followed within this
    package and the function's own.
    """
    parts = function.__module__.split(".")
    packages = {name: _package_folder(name) for name in (_PACKAGE, parts[0])}
    waiting = [function.__module__, f"{__package__}.compilation"]
    if "kernels" in parts[:-1]:
        waiting += _modules_within(".".join(parts[: parts.index("kernels") + 1]), packages)
    files: dict[str, Path] = {}
    while waiting:
        module = waiting.pop()
        if module not in files and (file := _file_of(module, packages)):
            files[module] = file
            package = module if file.name == "__init__.py" else module.rpartition(".")[0]
            for home, names in _imports(file.read_bytes(), package):
                waiting.append(home)
                for member in (f"{home}.{name}" for name in names):  # it may be a module or a package
                    waiting += [member, *_modules_within(member, packages)]
    if function.__module__ not in files:
        raise FileNotFoundError(f"{function.__module__} has no source file in a package")
    return files


def source_digest(function: Callable[..., Any]) -> str:
    """The same for the same sources, wherever they are installed.

    Raises an OSError if the files may not be what this process has imported, as after an edit or an upgrade under a
    running notebook. Old code would otherwise be stored under the digest of the new.
    """
    digest = hashlib.sha256()
    for module, file in sorted(source_files(function).items()):
        digest.update(module.encode() + hashlib.sha256(file.read_bytes()).digest())
        status = file.stat()
        if any(clock.IMPORTED_AT <= changed <= time.time() for changed in (status.st_mtime, status.st_ctime)):
            raise OSError(f"{file} has changed since Python imported the package")
    return digest.hexdigest()


def _package_folder(name: str) -> Path | None:
    return next(map(Path, getattr(sys.modules.get(name), "__path__", ())), None)


def _place_of(module: str, packages: dict[str, Path | None]) -> Path | None:
    top, *rest = module.split(".")
    folder = packages.get(top)
    return folder.joinpath(*rest) if folder else None


def _file_of(module: str, packages: dict[str, Path | None]) -> Path | None:
    place = _place_of(module, packages)
    files = (place / "__init__.py", place.with_name(f"{place.name}.py")) if place else ()
    return next((file for file in files if file.is_file()), None)


def _modules_within(package: str, packages: dict[str, Path | None]) -> Iterator[str]:
    folder = _place_of(package, packages)
    if folder and folder.is_dir():
        for file in folder.rglob("*.py"):
            parts = file.relative_to(folder).with_suffix("").parts
            if all(part.isidentifier() for part in parts):  # not an editor's lock file or copy
                yield ".".join([package, *parts]).removesuffix(".__init__")


@cache
def _imports(source: bytes, package: str) -> list[tuple[str, list[str]]]:
    """Each module that a file of `package` imports, also within a function, with the names that it takes from it."""
    imports: list[tuple[str, list[str]]] = []
    for node in _statements(ast.parse(source)):
        if isinstance(node, ast.Import):
            imports += [(alias.name, []) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = package.rsplit(".", node.level - 1)[0] if node.level else None
            names = [alias.name for alias in node.names if alias.name != "*"]
            imports.append((".".join(filter(None, (base, node.module))), names))
    return imports


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Like `ast.walk`, but without the expressions, which would delay every start."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.expr):
            yield child
            yield from _statements(child)
