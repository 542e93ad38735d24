"""docs/api.md is what the docstrings say, the docstrings are complete, and their examples run."""

import doctest
import re
import shutil
from pathlib import Path

import api_reference
import numpy as np
import pytest
from api_reference import Entry, gaps, render

import openmm_minimal as omm

ROOT = Path(__file__).resolve().parents[2]
PUBLIC = list(api_reference.entries())


def test_the_page_is_current():
    current = api_reference.PAGE.read_text(encoding="utf-8") == render(PUBLIC)
    assert current, "Run: python scripts/api_reference.py"


def test_every_docstring_is_complete():
    assert {entry.name: gaps(entry) for entry in PUBLIC if gaps(entry)} == {}


@pytest.mark.parametrize("entry", [entry for entry in PUBLIC if ">>>" in entry.docstring], ids=lambda entry: entry.name)
def test_the_examples_run(entry, tmp_path, monkeypatch):
    stored = shutil.copytree(ROOT / "tests" / "commands" / "stored" / "version1" / "quench", tmp_path / "stored")
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    names = {"omm": omm, "np": np, "run": omm.open_run(stored)}
    examples, output = doctest.DocTestParser().get_doctest(entry.docstring, names, entry.name, None, 0), []
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert not runner.run(examples, out=output.append).failed, "".join(output)


def test_the_members_that_the_manual_calls_public_are_on_the_page():
    manual = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    on_page = {entry.name for entry in PUBLIC}
    for owner, listed in api_reference.PUBLIC_MEMBERS.items():
        row = " ".join(re.findall(rf"^\| `{owner}` \|(.*)", manual, re.MULTILINE))
        named = {name for name in re.findall(r"`([a-z_]+)[`(]", row) if hasattr(getattr(omm, owner), name)}
        assert {name for name in named - set(listed.split()) if f"{owner}.{name}" not in on_page} == set()
    assert "Run.trajectory" in on_page and "Model.tree" not in on_page and "Run.checkpoint" not in on_page


def stretch(length, force=1.0, *, cap=None) -> float:
    """The length <x> under a force.

    Parameters
    ----------
    length, force : float
        In nm and
        in `kJ/mol/nm`.
    limit : float
        Not there.
    """


def test_gaps_are_found():
    assert gaps(Entry("stretch", stretch)) == ["no entry for cap", "limit is no parameter", "no Returns", "no example"]
    assert gaps(Entry("bare", lambda: None)) == ["no docstring"]


def test_an_entry_is_rendered_with_its_call_and_its_parameters():
    page = render([Entry("stretch", stretch)])
    assert "| [`stretch`](#stretch) | The length \\<x> under a force. |" in page
    assert "```text\nstretch(length, force=1.0, *, cap=None)\n```" in page
    assert "**Parameters**\n\n- `length, force` (float): In nm and\n  in `kJ/mol/nm`.\n- `limit`" in page
