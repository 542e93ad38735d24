"""The disk cache, tried on a package of tiny kernels that is laid out like ours."""

import errno
import importlib
import os
import shutil
import subprocess
import sys
import time
from collections import namedtuple
from pathlib import Path

import llvmlite
import numba
import numpy as np
import pytest

import openmm_minimal
from openmm_minimal.core import clock
from openmm_minimal.engines.kernels import cache
from openmm_minimal.engines.kernels.sources import source_digest, source_files

SOURCES = {
    "__init__.py": "",
    "units.py": "SCALE = 2\n",
    "terms/__init__.py": "from .springs import STIFFNESS\n",
    "terms/springs.py": "def scale():\n    from tiny.units import SCALE\n    return SCALE\nSTIFFNESS = 10 * scale()\n",
    "walker.py": "from .kernels.energy import energy\n",
    "other/kernels/energy.py": "",
    "kernels/__init__.py": "",
    "kernels/forms/offset.py": "OFFSET = 1\n",
    "kernels/energy.py": """
from importlib import import_module
from openmm_minimal.engines.kernels.compilation import entry_point
from ..terms import STIFFNESS

OFFSET = import_module("tiny.kernels.forms.offset").OFFSET

@entry_point
def energy(x):
    return STIFFNESS * x + OFFSET

@entry_point
def length(spring):
    return spring.length
""",
}
Spring = namedtuple("Spring", "length stiffness")


class Package:
    def __init__(self, folder, monkeypatch):
        self.source, self.cache, self._monkeypatch = folder / "tiny", folder / "cache", monkeypatch
        for name, text in SOURCES.items():
            (self.source / name).parent.mkdir(parents=True, exist_ok=True)
            (self.source / name).write_text(text)

    def edit(self, name, old, new):
        (self.source / name).write_text((self.source / name).read_text().replace(old, new))

    def forget(self):
        for name in [name for name in sys.modules if name.partition(".")[0] == "tiny"]:
            del sys.modules[name]

    def start(self):
        """The kernels as a new process would import them."""
        self.forget()
        importlib.invalidate_caches()
        self._monkeypatch.setattr(clock, "IMPORTED_AT", time.time())
        return importlib.import_module("tiny.kernels.energy")

    def run(self):
        energy = self.start().energy
        return energy(3), "loaded" if energy.stats.cache_hits else "compiled"

    def files(self):
        return sorted(file for file in self.cache.rglob("*") if file.is_file())


@pytest.fixture
def tiny(tmp_path, monkeypatch):
    package = Package(tmp_path, monkeypatch)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # Python's own cache misses an edit within a second
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(package.cache))
    yield package
    package.forget()


def test_a_kernel_is_compiled_once_wherever_its_package_is_installed(tiny, tmp_path, monkeypatch):
    assert [tiny.run(), tiny.run()] == [(61, "compiled"), (61, "loaded")]
    shutil.move(tiny.source, tmp_path / "elsewhere" / "tiny")
    monkeypatch.syspath_prepend(tmp_path / "elsewhere")
    assert tiny.run() == (61, "loaded")


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("kernels/energy.py", "+ OFFSET", "- OFFSET", (59, "compiled")),
        ("kernels/forms/offset.py", "1", "5", (65, "compiled")),
        ("terms/springs.py", "10", "20", (121, "compiled")),
        ("units.py", "2", "3", (91, "compiled")),
        ("walker.py", "energy\n", "length\n", (61, "loaded")),
        ("other/kernels/energy.py", "", "CHANGED = True", (61, "loaded")),
    ],
)
def test_an_edit_compiles_anew_only_if_it_can_reach_the_kernel(tiny, name, old, new, expected):
    tiny.run()
    tiny.edit(name, old, new)
    assert tiny.run() == expected


def test_an_edit_under_a_running_process_does_not_store_old_code_as_new(tiny, caplog):
    running = tiny.start()
    time.sleep(0.02)  # file times are coarser than the clock
    tiny.edit("units.py", "2", "3")
    assert running.energy(3) == 61
    assert "units.py has changed" in caplog.text
    assert tiny.run() == (91, "compiled")


def test_the_fields_of_a_callers_named_tuple_count(tiny, monkeypatch):
    assert tiny.start().length(Spring(1, 2)) == 1
    monkeypatch.setitem(globals(), "Spring", namedtuple("Spring", "stiffness length"))
    assert tiny.start().length(Spring(1, 2)) == 2
    assert len(tiny.files()) == 2


def test_stray_files_of_editors_do_not_count(tiny):
    before = source_digest(tiny.start().energy.py_func)
    (tiny.source / "kernels" / "._energy.py").write_bytes(b"\0\5\26\7")
    assert source_digest(tiny.start().energy.py_func) == before


def flip_a_bit(content):
    at = content.index(b"\x7fELF") + 100 if b"\x7fELF" in content else len(content) // 2
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda content: content[:-100], lambda content: bytes(len(content)), flip_a_bit]
)
def test_a_damaged_file_is_replaced(tiny, damage):
    tiny.run()
    (file,) = tiny.files()
    file.write_bytes(damage(file.read_bytes()))
    assert [tiny.run(), tiny.run()] == [(61, "compiled"), (61, "loaded")]


def test_a_whole_file_under_another_name_is_not_loaded(tiny):
    tiny.run()
    (old,) = tiny.files()
    tiny.edit("units.py", "2", "3")
    tiny.run()
    (new,) = set(tiny.files()) - {old}
    shutil.copy(old, new)
    assert tiny.run() == (91, "compiled")


def test_without_a_cache_folder_kernels_are_kept_beside_the_source_and_never_stale(tiny):
    tiny.cache.write_text("a file, which stops root too")
    assert [tiny.run(), tiny.run()] == [(61, "compiled"), (61, "loaded")]
    tiny.edit("units.py", "2", "3")
    assert tiny.run() == (91, "compiled")


def test_with_no_folder_at_all_the_run_goes_on(tiny, caplog):
    tiny.cache.touch()
    (tiny.source / "kernels" / "__pycache__").touch()
    assert [tiny.run(), tiny.run()] == [(61, "compiled")] * 2
    assert "Set NUMBA_CACHE_DIR" in caplog.text


def test_on_a_full_disk_the_run_goes_on_and_leaves_nothing(tiny, monkeypatch, caplog):
    def fill(file, content):
        file.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill)
    assert tiny.run() == (61, "compiled")
    assert "No space left on device" in caplog.text
    assert tiny.files() == []


def test_without_a_home_nothing_is_kept_in_the_working_directory(tiny, tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setattr(os.path, "expanduser", lambda path: path)
    for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, "relative")
    assert tiny.run() == (61, "compiled")
    assert list(Path.cwd().iterdir()) == []


@pytest.mark.parametrize(
    ("owner", "name", "value"),
    [
        (numba, "__version__", "0.1"),
        (llvmlite, "__version__", "0.1"),
        (np, "__version__", "2.0.0rc1"),
        (sys, "version", "3.99.0"),
        (numba.config, "BOUNDSCHECK", 1),
    ],
)
def test_another_compiler_has_its_own_folder(tiny, monkeypatch, owner, name, value):
    tiny.run()
    monkeypatch.setattr(owner, name, value)
    assert tiny.run() == (61, "compiled")
    assert len({file.parent for file in tiny.files()}) == 2


def test_processes_for_different_processors_write_at_once(tiny):
    tiny.run()
    program = "from tiny.kernels.energy import energy; print(energy(3), energy(0.5), len(energy.stats.cache_hits))"
    paths = os.pathsep.join([str(tiny.source.parent), str(Path(openmm_minimal.__file__).parents[1])])
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tiny.cache), "PYTHONPATH": paths}
    processes = [
        subprocess.Popen([sys.executable, "-c", program], env=environment | own, stdout=subprocess.PIPE, text=True)
        for own in ({"NUMBA_CPU_NAME": "generic"}, {"NUMBA_CPU_FEATURES": ""}, {})
    ]
    assert [process.communicate()[0].strip() for process in processes] == ["61 11.0 0", "61 11.0 0", "61 11.0 1"]
    assert len({file.parent for file in tiny.files()}) == 3
    assert len(tiny.files()) == 6


def test_a_process_that_loses_the_race_to_write_keeps_the_winners_file(tiny, monkeypatch, caplog):
    def lose(partial, file):
        shutil.copy(partial, file)
        raise PermissionError(errno.EACCES, "Access is denied")  # as on Windows, while the file is being read

    monkeypatch.setattr(Path, "replace", lose)
    assert [tiny.run(), tiny.run()] == [(61, "compiled"), (61, "loaded")]
    assert len(tiny.files()) == 1
    assert not caplog.text


def test_numba_still_has_the_settings_that_we_watch():
    assert [name for name in cache.CODE_SETTINGS if not hasattr(numba.config, name)] == []


@pytest.mark.parametrize("family", ["torsion", "dynamics", "lattice", "rigid_elements"])
def test_a_familys_digest_covers_what_its_kernels_use_and_no_other_layer(family):
    folder = Path(openmm_minimal.__file__).parent / "engines" / family / "kernels"
    prefix = f"openmm_minimal.engines.{family}.kernels"
    modules = [importlib.import_module(f"{prefix}.{file.stem}") for file in folder.glob("[a-z]*.py")]
    values = [value for module in modules for value in vars(module).values()]
    kept = [value.py_func for value in values if isinstance(getattr(value, "_cache", None), cache.KernelCache)]
    covered = source_files(next(function for function in kept if function.__module__.startswith(prefix)))
    assert set(folder.rglob("*.py")) <= set(covered.values())
    used = {str(getattr(value, "__module__", getattr(value, "__name__", ""))) for value in values}
    assert {name for name in used if name.startswith("openmm_minimal")} <= set(covered)
    assert any(name.startswith("openmm_minimal.terms.") for name in covered)
    assert not {part for name in covered for part in name.split(".")} & {"walker", "analysis", "models", "sampling"}
    assert all(name.startswith((prefix, "openmm_minimal.engines.kernels")) for name in covered if ".kernels" in name)
