"""Models from outside: an edited parameter file, a class of another package, and a class that nobody registered."""

import json
import sys
from dataclasses import replace
from pathlib import Path

import openmm
import pytest
from commands.run_files import outputs
from openmm import app

import openmm_minimal as omm
from openmm_minimal.engines.scoring import energy_terms
from openmm_minimal.models import MODELS
from openmm_minimal.models.irback2003 import Irback2003
from openmm_minimal.models.parameters import stock_path

SHORT = {"temperatures": "300,340", "seed": 1, "sample_interval": 2000, "progress": False}
SEQUENCE, BATCH = "AVLGFA", ">one\nAVLGFA\n>two\nLLGGLL\n"
WEAKER = ('<Hydrophobic epsilon="1.5"', '<Hydrophobic epsilon="0.75"')

PLUGIN = """
from dataclasses import replace
from openmm_minimal.models.irback2003 import Irback2003

class Sticky(Irback2003):
    name = "sticky"
    terms = (*Irback2003.terms, "sticking")

    def interactions(self, graph):
        own = super().interactions(graph)
        return own | {"sticking": replace(own["hydrophobic"], strengths=own["hydrophobic"].strengths / 2)}
"""


def edited(folder, *changes, name="irback2003"):
    text = stock_path(name).read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    (folder / "mine.xml").write_text(text, encoding="utf-8")
    return folder / "mine.xml"


@pytest.mark.parametrize("engine", ["compiled", "openmm"])
@pytest.mark.parametrize("renamed", [False, True])
def test_an_edit_changes_its_term_alone(tmp_path, engine, renamed):
    model = omm.load_model(edited(tmp_path, WEAKER, *[('name="irback2003"', 'name="weak"')] * renamed))
    peptide = model.build("FLFFLLFF", "helix")
    stock = energy_terms(omm.load_model(), peptide, engine)
    assert stock["hydrophobic"] < -1 and model.name == ("weak" if renamed else "mine.xml")
    assert energy_terms(model, peptide, engine) == pytest.approx(stock | {"hydrophobic": stock["hydrophobic"] / 2})


@pytest.mark.parametrize("name", MODELS)
def test_every_models_file_can_be_copied_and_stored(tmp_path, name):
    copied = omm.load_model(edited(tmp_path, name=name))
    (tmp_path / "stored.xml").write_text(copied.file.standalone_text(), encoding="utf-8")
    assert omm.load_model(tmp_path / "stored.xml").digest == copied.digest == omm.load_model(name).digest


def test_force_field_takes_the_numbers_of_an_edited_copy(tmp_path):
    file, topology = edited(tmp_path, WEAKER), omm.load_model().build("LAALLA").topology
    systems = app.ForceField(str(file)).createSystem(topology), omm.load_model(file).create_system(topology)
    through_openmm, direct = map(openmm.XmlSerializer.serialize, systems)
    assert through_openmm == direct != openmm.XmlSerializer.serialize(omm.load_model().create_system(topology))


def test_a_geometry_file_beside_the_copy_counts(tmp_path):
    geometry = (stock_path("irback2003").parents[1] / "geometry" / "all-atom.xml").read_text(encoding="utf-8")
    (tmp_path / "all-atom.xml").write_text(geometry.replace('length="1.46"', 'length="1.50"', 1), encoding="utf-8")
    model = omm.load_model(edited(tmp_path)).with_restraints("pull 2:N 2:CA force=1")
    assert energy_terms(model, model.build("AAA"))["restraint"] == pytest.approx(-0.150)


@pytest.mark.parametrize("sequence", [SEQUENCE, BATCH], ids=["run", "batch"])
def test_a_run_keeps_the_numbers_and_executes_nothing(tmp_path, no_reports, sequence):
    script = ("<InitializationScript>", f"<InitializationScript>open({str(tmp_path / 'ran')!r}, 'w')")
    file = edited(tmp_path, WEAKER, script)
    omm.fold(sequence, tmp_path / "stock", steps=8000, **SHORT)
    omm.fold(sequence, tmp_path / "whole", model=file, steps=8000, **SHORT)
    omm.fold(sequence, tmp_path / "cut", model=file, steps=4000, **SHORT)
    assert "Script" not in (tmp_path / "cut" / "model.xml").read_text(encoding="utf-8")
    file.replace(tmp_path / "cut" / "model.xml")  # the same numbers, with a script
    omm.resume(tmp_path / "cut", steps=8000, progress=False)
    assert outputs(tmp_path / "cut") == outputs(tmp_path / "whole") != outputs(tmp_path / "stock")
    assert not (tmp_path / "ran").exists()


def test_the_command_line_names_the_file_and_notices_a_changed_copy(command, tmp_path):
    edited(tmp_path, WEAKER)
    outcome = command(f"fold {SEQUENCE} --model mine.xml --out run --steps 2000 --temperatures 300")
    assert outcome.status == 0 and "irback2003 with the numbers of mine.xml" in outcome.err
    assert omm.open_run("run").summary["model"] == "mine.xml"
    copy = Path("run", "model.xml")
    copy.write_text(copy.read_text(encoding="utf-8").replace('"0.75" full', '"0.8" full'), encoding="utf-8")
    outcome = command("resume run --steps 4000")
    assert outcome.status == 2 and "model.xml has been changed" in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('epsilon="1.5"', 'epsilon="1,5"', "epsilon='1,5' of <Hydrophobic> must be a number"),
        ('epsilon="1.5"', 'epsilon="nan"', "must be a number"),
        ('epsilon="1.5"', 'epsilom="1.5"', "<Hydrophobic> has no attribute 'epsilom'"),
        ('epsilon="1.5"', "", "<Hydrophobic> lacks the attribute epsilon"),
        ('epsilon="0.10"', 'epsilon="-1"', "needs an epsilon of at least 0"),
        ("<HelixWindow", "<Coulomb/><HelixWindow", "<Parameters> cannot hold <Coulomb>"),
        ("<Info>", "<NonbondedForce/><Info>", "lies outside <MinimalModel>"),
        ('row="1.86"', 'row="1.86 2"', "needs 1 numbers in its row"),
        ('atoms="CB CG1 CG2"', 'atoms="CB CG1 CX"', "does not make a working model .*CX"),
        ("</Parameters>", "", "not well-formed XML .*line"),
        ('geometry="all-atom.xml"', 'geometry="other.xml"', "other.xml', which is not there"),
    ],
)
def test_a_faulty_edit_is_named(tmp_path, old, new, message):
    with pytest.raises(omm.InputError, match=message):
        model = omm.load_model(edited(tmp_path, (old, new)))
        energy_terms(model, model.build(SEQUENCE))


@pytest.fixture
def plugin(tmp_path, monkeypatch):
    """A package as pip would install it, with a sound entry point and a broken one."""
    info = tmp_path / "site" / "sticky_model-1.0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: sticky-model\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(
        "[openmm_minimal.models]\nsticky = sticky_model:Sticky\nlost = nowhere:Lost\n"
    )
    (info.parent / "sticky_model.py").write_text(PLUGIN)
    monkeypatch.syspath_prepend(info.parent)
    yield info
    sys.modules.pop("sticky_model", None)


def test_another_package_registers_a_model(command, plugin):
    line = f"fold {SEQUENCE} --model sticky --temperatures 300 --seed 1 --sample-interval 2000"
    assert "rebuild" not in command(f"{line} --out whole --steps 8000").err
    assert command(f"{line} --out cut --steps 4000").status == command("resume cut --steps 8000").status == 0
    assert outputs(Path("cut")) == outputs(Path("whole"))
    table = omm.open_run("cut").observables()
    assert table["sticking"] == pytest.approx(table["hydrophobic"] / 2, abs=1e-3) and table["sticking"].min() < 0
    assert "Cannot load the model lost from nowhere:Lost" in command("build AA --model lost --out a.pdb").err

    (plugin / "entry_points.txt").write_text("")
    assert "'sticky', which is not installed" in command("resume cut --steps 1e4").err
    assert command("analyze cut").status == 0


class Private(Irback2003):
    """It has the stock model's name, terms and file."""

    def interactions(self, graph):
        own = super().interactions(graph)
        return own | {"hydrophobic": replace(own["hydrophobic"], strengths=0 * own["hydrophobic"].strengths)}


def patched():
    model = omm.load_model()
    model.interactions = Private().interactions
    return model


@pytest.mark.parametrize(("sequence", "make"), [(SEQUENCE, Private), (BATCH, Private), (SEQUENCE, patched)])
def test_an_unregistered_model_is_never_swapped_for_the_stock_one(tmp_path, no_reports, caplog, sequence, make):
    omm.fold(sequence, tmp_path / "whole", model=make(), steps=8000, **SHORT)
    assert "cannot rebuild it" in caplog.text
    omm.fold(sequence, tmp_path / "cut", model=make(), steps=4000, **SHORT)
    before = outputs(tmp_path / "cut")
    for model, message in ((None, "cannot be rebuilt"), (omm.load_model(), "is not that of")):
        with pytest.raises(omm.InputError, match=message):
            omm.resume(tmp_path / "cut", steps=8000, model=model)
    assert outputs(tmp_path / "cut") == before
    omm.resume(tmp_path / "cut", steps=8000, model=make(), progress=False)
    assert outputs(tmp_path / "cut") == outputs(tmp_path / "whole")
    for manifest in (tmp_path / "cut").rglob("run.json"):
        table = omm.open_run(manifest.parent).observables()
        assert not table["hydrophobic"].any()
        assert json.loads(manifest.read_text())["unregistered_class"]
