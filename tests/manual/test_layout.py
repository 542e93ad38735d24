"""The rules of docs/architecture.md on how the package is laid out."""

import ast
import importlib
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import openmm_minimal
from openmm_minimal.core.moved import MOVED

PACKAGE = Path(openmm_minimal.__file__).parent
FILES = sorted(PACKAGE.rglob("*.py"))


def imported_files(file):
    """Also those that are imported within a function, or only for annotations."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            home = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for name in node.names:
                places = (home / f"{name.name}.py", home / name.name / "__init__.py", home / "__init__.py")
                yield next((place for place in places if place.is_file()), home.with_suffix(".py"))


def test_no_files_import_each_other():
    TopologicalSorter({file: set(imported_files(file)) for file in FILES}).prepare()  # raises, and names the cycle


def test_no_module_stands_loose_and_no_folder_is_a_heap():
    assert {file.name for file in PACKAGE.glob("*.py")} == {"__init__.py", "__main__.py"}
    assert [folder for folder, count in Counter(file.parent for file in FILES).items() if count > 35] == []


@pytest.mark.parametrize("old", MOVED)
def test_a_moved_module_is_found_at_its_old_path(old):
    assert importlib.import_module(f"openmm_minimal.{old}") is importlib.import_module(f"openmm_minimal.{MOVED[old]}")


def test_a_module_that_never_was_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("openmm_minimal.forces.gravity")
