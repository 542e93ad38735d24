"""CITATION.cff, the models' pages and their parameter files cite the same papers."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import openmm_minimal as omm

ROOT = Path(__file__).resolve().parents[2]
CITATION = (ROOT / "CITATION.cff").read_text(encoding="utf-8")


def test_the_citation_is_of_this_version():
    assert f"\nversion: {omm.__version__}\n" in CITATION


@pytest.mark.parametrize("file", sorted((ROOT / "forcefields" / "minimal").glob("*.xml")), ids=lambda file: file.stem)
def test_a_models_paper_is_cited_alike_everywhere(file):
    reference = ElementTree.parse(file).findtext("Info/Reference")
    assert reference in " ".join((ROOT / "docs" / "models" / f"{file.stem}.md").read_text(encoding="utf-8").split())
    (title,) = re.findall('".*"', reference)
    assert f"title: {title}\n" in CITATION
