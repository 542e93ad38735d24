import json
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import TEMPERATURES, as_trajectory, write_run

from openmm_minimal import observables, open_run
from openmm_minimal.report import write_report
from openmm_minimal.report.canvas import Plot, embed
from openmm_minimal.report.molecule import _face_on, draw_molecule
from openmm_minimal.report.quantities import with_error
from openmm_minimal.report.text import summary_lines

HOSTILE = '</title><script>alert("x")</script> $\\frac{$ & <img src=x>'


class Page(HTMLParser):
    def __init__(self, run):
        super().__init__()
        self.tags, self.links, self.texts = [], [], []
        self.feed((run.path / "report.html").read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, text):
        self.texts.append(text)


def report(path, **options):
    """The summary, having checked that the file holds the same in strict JSON and that the page has its warnings."""
    run = write_run(path, **options)
    summary = write_report(run)
    assert json.loads((path / "summary.json").read_text(), parse_constant=pytest.fail) == summary
    assert set(summary["warnings"]) <= set(Page(run).texts)
    assert all(line.isascii() for line in summary_lines(summary))
    return run, summary


@pytest.fixture(scope="module")
def doubtful(tmp_path_factory):
    options = {"title": HOSTILE, "native_source": HOSTILE, "native": True, "statistics": {"round_trips": 2}}
    return report(tmp_path_factory.mktemp("run"), terms=["bonding", "a$\\b$"], **options)


def test_the_page_is_self_contained_and_user_text_stays_text(doubtful):
    page = Page(doubtful[0])
    assert not {"script", "link", "iframe"} & set(page.tags)
    assert len(page.links) == page.tags.count("figure") > 10
    assert all(link.startswith("data:image/png;base64,") for link in page.links)
    assert page.texts.count(HOSTILE) == 3


def test_an_unreliable_number_is_marked_in_the_headline_and_the_terminal(doubtful):
    run, summary = doubtful
    headline = next(text for text in Page(run).texts if text.startswith("Melting temperature"))
    for line in (headline, summary_lines(summary)[0]):
        assert "unreliable" in line
        assert float(line.split()[2]) == pytest.approx(summary["melting_temperature"], abs=0.5)
    assert "unreliable" not in summary_lines(summary | {"melting_temperature_reliable": True})[0]


def test_the_terminal_leads_with_the_answer_and_leaves_acceptance_to_the_page(doubtful):
    run, summary = doubtful
    lines = summary_lines(summary)
    assert lines[2].split()[0] == "Basin" and lines[3].split()[0] == "1" and "?" in lines[3]
    assert lines[-1].endswith("Round trips: 2.")
    assert not any("12.5%" in line or "75.0%" in line for line in lines)
    assert {"12.5%", "273.0-284.7", "75.0%", "Effective samples"} <= set(Page(run).texts)


def test_a_basin_has_its_file_and_its_picture(doubtful):
    run, summary = doubtful
    (basin,) = summary["basins"]
    structure = mdtraj.load_pdb(str(run.path / basin["file"]), standard_names=False)
    assert observables.rmsd(structure, run.native)[0] == pytest.approx(basin["native_rmsd"], abs=1e-3)
    assert "Basin 1, saved as basins/basin_1.pdb." in Page(run).texts


def test_a_new_analysis_removes_the_files_of_former_basins_only(tmp_path):
    run = write_run(tmp_path, times=1)
    (tmp_path / "basins").mkdir()
    for name in ("basin_2.pdb", "mine.pdb"):
        (tmp_path / "basins" / name).touch()
    write_report(run)
    assert [file.name for file in (tmp_path / "basins").iterdir()] == ["mine.pdb"]


def test_a_notebook_shows_the_results_and_a_picture(doubtful):
    run, summary = doubtful
    html = run._repr_html_()
    assert summary_lines(summary)[0].replace("+/-", "±") in html and summary["warnings"][0] in html
    assert html.count("data:image/png") == 1 and "basins/basin_1.pdb" in html and "<style" not in html


def test_a_notebook_shows_stored_runs_and_runs_without_an_analysis(tmp_path):
    stored = Path(__file__).parents[1] / "commands" / "stored" / "version1"
    assert "Melting temperature" in open_run(stored / "irback2003")._repr_html_()
    assert "first-passage" in open_run(stored / "kinetics")._repr_html_()
    assert all(f">{sequence}</td>" in open_run(stored / "batch")._repr_html_() for sequence in ("AKG", "GAG"))
    assert "Not analysed yet" in write_run(tmp_path, times=1)._repr_html_()


def test_a_long_straight_chain_can_be_pictured():
    beads = as_trajectory("AAAA", "extended")
    beads = beads.atom_slice(beads.topology.select("name CA"))
    beads.xyz[0] = np.outer([0, 400, 800, 1200], [1, 0, 0])
    assert "data:image/png" in embed(Plot(draw_molecule(beads), ""))


def test_folded_pdb_is_the_frame_that_the_summary_names(doubtful):
    run, summary = doubtful
    folded = mdtraj.load_pdb(str(run.path / "folded.pdb"), standard_names=False)
    assert folded.xyz[0] == pytest.approx(run.trajectory().xyz[summary["representative"]["frame"]], abs=1e-4)
    assert list(map(str, folded.topology.atoms)) == list(map(str, run.topology.atoms))


@pytest.mark.parametrize("times", [0, 1])
def test_a_run_with_hardly_any_samples_gives_nulls_and_a_warning(tmp_path, times):
    _, summary = report(tmp_path, times=times)
    assert summary["melting_temperature"] is None
    assert summary["heat_capacity"] == summary["energy_error"] == [None] * 8
    assert "samples" in summary["warnings"][0]
    assert (tmp_path / "folded.pdb").exists() == (summary["energy"][0] is not None) == (times > 0)


@pytest.mark.parametrize("sequence", ["G", "Ac-GA-NH2", "GAP", "GAGA"])
def test_very_short_chains_at_one_temperature(tmp_path, sequence):
    shapes = as_trajectory(sequence, "extended", "helix")
    statistics = {"moves": {}, "exchanges": None, "round_trips": None}
    run, summary = report(tmp_path, shapes=shapes, temperatures=[300], statistics=statistics)
    assert summary["energy"] == pytest.approx([run.observables()["energy"][-summary["samples"][0] :].mean()])
    assert summary["melting_temperature"] is None
    assert summary["helix_content"] == [None]
    assert (summary["helix_fraction"] == [None]) == (summary["strand_fraction"] == [None]) == (sequence[-1] in "G2")


def test_a_model_of_beads_has_no_secondary_structure(tmp_path):
    shapes = as_trajectory("AAAAAAAA", "extended", "helix")
    beads = shapes.atom_slice(shapes.topology.select("name CA"))
    run, summary = report(tmp_path, shapes=beads, temperatures=TEMPERATURES[::2], helix_window=None)
    assert summary["helix_fraction"] == summary["strand_fraction"] == [None] * 4
    assert summary["melting_temperature_reliable"]
    assert "RMSD to representative (Å)" in Page(run).texts


def test_a_fresh_process_reports_without_log_noise_and_without_pyplot(tmp_path):
    write_run(tmp_path, times=30, temperatures=[300])
    code = (
        "import sys; from openmm_minimal import open_run; from openmm_minimal.report import write_report;"
        "write_report(open_run(sys.argv[1])); assert 'matplotlib.pyplot' not in sys.modules"
    )
    result = subprocess.run([sys.executable, "-c", code, tmp_path], capture_output=True, text=True)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_the_picture_never_mirrors_the_molecule():
    for points in np.random.default_rng(0).normal(size=(20, 4, 3)):
        turned = _face_on(points, np.arange(4))
        assert np.linalg.det(turned[1:] - turned[0]) == pytest.approx(np.linalg.det(points[1:] - points[0]))


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [(297.46, 5.2, "297 ± 5"), (297.46, 1.24, "297.5 ± 1.2"), (-0.001, 0.4, "0.0 ± 0.4"), (2.5, None, "2.5")],
)
def test_numbers_are_rounded_to_their_errors(value, error, text):
    assert with_error(value, error) == text
