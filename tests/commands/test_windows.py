"""Windows' rules as its documentation gives them, imitated here. None of this has run on Windows."""

import errno
import os
import shlex
import sys
import time
from pathlib import Path, PureWindowsPath
from unittest.mock import Mock

import pytest

from openmm_minimal import InputError
from openmm_minimal.core.shell import command_line
from openmm_minimal.storage import layout, lock


@pytest.fixture
def held_open(monkeypatch):
    """Makes renaming to or from a name fail so many times. Returns the list of the pauses that were taken."""
    pauses, rename = [], os.replace
    monkeypatch.setattr(time, "sleep", pauses.append)

    def hold(name, times):
        def replace(source, target):
            if name in (Path(source).name, Path(target).name) and len(pauses) < times:
                raise PermissionError(errno.EACCES, "Access is denied")
            rename(source, target)

        monkeypatch.setattr(os, "replace", replace)
        return pauses

    return hold


def test_a_file_is_replaced_once_its_reader_lets_go(tmp_path, held_open):
    file = tmp_path / "summary.json"
    file.write_text("old")
    pauses = held_open(file.name, times=3)
    layout.write_atomically(file, "new")
    assert file.read_text() == "new" and len(pauses) == 3 and list(tmp_path.iterdir()) == [file]


def test_a_file_that_stays_open_is_named_and_kept(tmp_path, held_open):
    file = tmp_path / "comparison.csv"
    file.write_text("old")
    pauses = held_open(file.name, times=1000)
    with pytest.raises(PermissionError, match="comparison.csv is read-only, or another program has it open"):
        layout.write_atomically(file, "new")
    assert file.read_text() == "old" and 10 <= sum(pauses) < 11 and list(tmp_path.iterdir()) == [file]


def test_a_locked_directory_is_refused(tmp_path, monkeypatch):
    msvcrt = Mock(**{"locking.side_effect": [None, PermissionError(errno.EACCES, "Permission denied")]})
    monkeypatch.setitem(sys.modules, "msvcrt", msvcrt)
    monkeypatch.setattr(sys, "platform", "win32")
    with lock.lock(tmp_path), pytest.raises(InputError, match="in use by another process"):
        lock.lock(tmp_path)


@pytest.mark.parametrize(
    ("path", "in_command_prompt", "in_powershell"),
    [
        (r"C:\runs\gb1", r"C:\runs\gb1", None),
        (r"C:\Users\A B\gb1", r'"C:\Users\A B\gb1"', None),
        ("R&D", '"R&D"', None),
        ("hairpin(2);a,b", '"hairpin(2);a,b"', None),
        ("Sung's", '"Sung\'s"', None),
        ("Aβ", "Aβ", None),
        (r"\\server\my share", r'"\\server\my share\\"', None),
        ("it's $5", '"it\'s $5"', "'it''s $5'"),
    ],
)
def test_a_printed_command_has_the_quotes_of_windows(monkeypatch, path, in_command_prompt, in_powershell):
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setenv("PROMPT", "$P$G")
    assert lock.resume_command(PureWindowsPath(path)) == f"openmm-minimal resume {in_command_prompt}"
    monkeypatch.delenv("PROMPT")
    assert lock.resume_command(PureWindowsPath(path)) == f"openmm-minimal resume {in_powershell or in_command_prompt}"


@pytest.mark.parametrize("name", ["gb1", "my run", "Sung's $HOME", "-run", "~run"])
def test_elsewhere_it_has_those_of_posix(monkeypatch, name):
    monkeypatch.setattr(sys, "platform", "linux")
    program, command, path = shlex.split(command_line("analyze", Path(name)))
    assert (program, command, Path(path)) == ("openmm-minimal", "analyze", Path(name)) and path[0] not in "-~"
