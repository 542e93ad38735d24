import csv
import json
from pathlib import Path

import pytest
from commands.run_files import outputs

import openmm_minimal as omm
from openmm_minimal.storage.batch import name_records

SHORT = {"steps": 4000, "sample_interval": 1000, "temperatures": "280,330", "seed": 7, "progress": False}
FASTA = """>=cmd|' /C calc'!A0;@SUM(1) <script>alert(1)</script>
AAAAAA
>../../outside
AXA
>empty
>β-turn
GG
AG
"""


def test_each_record_gets_its_run_and_a_bad_one_stops_no_other(command):
    Path("p.fasta").write_text(FASTA, encoding="utf-8")
    outcome = command("fold p.fasta --out a/many --steps 4000 --sample-interval 1000 --temperatures 280,330 --seed 7")
    assert (
        outcome.status == 2 and "2 of 4 records failed" in outcome.err and "outside: Unknown letter 'X'" in outcome.err
    )
    assert "turn" in outcome.out and [entry.name for entry in Path("a").iterdir()] == ["many"]
    batch = omm.open_run("a/many")
    assert list(batch.runs) == ["cmd", "turn"] and list(batch.errors) == ["outside", "empty"]

    with Path("a/many/comparison.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["status"] for row in rows] == ["done", "failed", "failed", "done"]
    assert rows[0]["name"].startswith("'=cmd") and ";'@SUM" in rows[0]["name"] and "β-turn" in rows[3]["name"]
    summary = batch.runs["cmd"].summary
    assert float(rows[0]["radius_of_gyration"]) == pytest.approx(summary["radius_of_gyration"][0], rel=1e-5)
    assert summary["warnings"][0] in rows[0]["warnings"]
    page = Path("a/many/comparison.html").read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page and 'href="turn/report.html"' in page

    Path("a/many/comparison.html").unlink()
    assert command("analyze a/many").out == outcome.out
    assert Path("a/many/comparison.html").read_text(encoding="utf-8") == page


def test_a_stopped_batch_resumes_to_what_each_sequence_gets_alone(tmp_path, no_reports, caplog):
    batch = omm.fold(">a\nAAG\n>b\nGGA", tmp_path / "many", max_time=1e-9, **SHORT | {"steps": 2500})
    assert not batch.runs and f"resume {batch.path}" in caplog.text
    assert omm.resume(batch, progress=False).runs["b"].steps == 2500
    runs = omm.resume(batch, steps=4000, progress=False).runs
    assert outputs(runs["b"].path) == outputs(omm.fold("GGA", tmp_path / "alone", **SHORT).path)
    with pytest.raises(omm.InputError, match="planned for 4,000"):
        omm.resume(batch, steps=100)

    batch.manifest["records"][0]["folder"] = "../alone"
    (batch.path / "batch.json").write_text(json.dumps(batch.manifest))
    with pytest.raises(omm.InputError, match="damaged"):
        omm.resume(batch.path)


def test_a_damaged_run_does_not_stop_the_analysis_of_the_others(tmp_path, no_reports):
    batch = omm.fold(">a\nAAG\n>b\nGGA", tmp_path / "many", **SHORT)
    (batch.path / "a" / "observables.csv").unlink()
    with pytest.raises(omm.InputError, match="observables.csv is missing"):
        omm.analyze(batch)
    with (batch.path / "comparison.csv").open(encoding="utf-8-sig") as file:
        assert [row["status"] for row in csv.DictReader(file)] == ["failed", "done"]


def test_folder_names_are_safe_and_distinct():
    titles = ["sp|P06654|SPG1 protein G", "a", "A", "a_3", "..", "CON", None, "名前", "batch.json", "x" * 300, "-rf"]
    assert [record.folder for record in name_records((title, "") for title in titles)] == [
        *("sp_P06654_SPG1", "a", "A_3", "a_3_4", "record_5", "record_6", "record_7", "record_8"),
        *("batch_json", "x" * 40, "rf"),
    ]


@pytest.mark.parametrize(
    ("options", "message"), [("--native p.fasta", "cannot share"), ("--sampler magic", "Unknown sampler")]
)
def test_a_mistake_in_the_options_leaves_nothing(command, options, message):
    Path("p.fasta").write_text(">a\nAAG\n>b\nGGA\n")
    outcome = command(f"fold p.fasta --out many {options}")
    assert outcome.status == 2 and message in outcome.err and not Path("many").exists()
