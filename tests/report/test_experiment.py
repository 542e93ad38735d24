"""A user's melting curve: reading its table, and setting it beside a run."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from analysis.synthetic_runs import SYSTEM, TEMPERATURES, write_run

import openmm_minimal as omm
from openmm_minimal.storage.experiment import experiment_files, read_experiment

STORED = Path(__file__).parents[1] / "commands" / "stored" / "version1"


def table(folder, text, encoding="utf-8"):
    (folder / "curve.csv").write_text(text, encoding=encoding)
    return folder / "curve.csv"


@pytest.mark.parametrize(
    ("text", "quantity", "value", "error"),
    [
        ("T (K),helix fraction\n298.15,0.4", "cd_helix_fraction", 0.4, np.nan),
        ("Run 3\n\nTemp [°C];Helix (%);Helix SD\n25,0;40,0 %;2,5\n30;n/a;", "cd_helix_fraction", 0.4, 0.025),
        ("# T_C fraction_folded err\n25 .4 1e-2", "folded_fraction", 0.4, 0.01),
        ("MRE\tT/K\tHT (V)\n−12000\t298.15\t300", "ellipticity_222", -12_000, np.nan),
        ('T (K),MRE,SD\n298.15,"-12,000.5",1 300', "ellipticity_222", -12_000.5, 1300),
        ("t (ºC),-[θ]222 (10³ deg cm² dmol⁻¹),±\n25,12.345,0.2", "ellipticity_222", -12_345, 200),
    ],
)
def test_tables_are_read_in_their_units(tmp_path, text, quantity, value, error):
    experiment = read_experiment(table(tmp_path, text, "utf-16"))
    for read in (experiment, read_experiment(table(tmp_path, *experiment_files(experiment).values()))):
        assert read.quantity == quantity
        assert np.concatenate(read[1:]) == pytest.approx([298.15, value, error], nan_ok=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("298,0.4", "No header"),
        ("temperature,helix\n298,0.4", "needs its unit"),
        ("T (K),helix\n25,0.4", "Line 2 has a temperature outside"),
        ("T (C),helix\n298,0.4", "temperature outside"),
        ("T (K),fraction unfolded\n298,0.4", "needs a column named 'helix fraction'"),
        ("T (K),helix,folded\n298,0.4,0.5", "Keep only one"),
        ("T (K),helix\n298,40", "in percent"),
        ("T (K),helix,error (%)\n298,0.4,2", "one unit"),
        ("T (K),helix,error\n298,0.4,-1", "negative"),
        ("T (K),helix\n298,0,4", "Line 2 has 3 cells"),
        ("T (K),helix\n298,0.4±0.1", "where a number belongs"),
        ("T (K),helix", "No line"),
        ("T (K),ellipticity (mdeg)\n298,-20", "From mdeg"),
        ("T (K),MRE 208 nm\n298,-20000", "at 222 nm"),
        ("T (K),MRE\n298,-20", "in thousands"),
        ("T (K);MRE;SD\n298;-12 345;1,300", "mark between its thousands"),
        ("T (K);MRE\n298;-12.345\n330;-950", "mark between its thousands"),
    ],
)
def test_nothing_is_guessed(tmp_path, text, message):
    with pytest.raises(omm.InputError, match=message):
        read_experiment(table(tmp_path, text))


def test_the_exact_curve_is_met_within_errors_and_stays_with_the_run(tmp_path):
    run, kelvin = write_run(tmp_path / "run", times=200, temperatures=TEMPERATURES[::2]), [260, 290, 305, 320]
    rows = "".join(f"{t - 273.15},{100 * SYSTEM.folded_share(t)}\n" for t in kelvin)
    entry = omm.analyze(run, experiment=table(tmp_path, f"T (C),helix (%)\n{rows}")).summary["experiment"]
    assert entry["temperatures"] == pytest.approx(kelvin) and entry["predicted"][0] is None
    differences = np.subtract(entry["predicted"][1:], entry["measured"][1:])
    assert (np.abs(differences) < 4 * np.array(entry["predicted_error"][1:])).all()
    assert entry["rms_difference"] == pytest.approx(np.sqrt(np.mean(differences**2)))
    assert "3 of 4 points" in (run.path / "report.html").read_text(encoding="utf-8")
    assert read_experiment(run.path / "measured_curve.csv").values == pytest.approx(entry["measured"])


def test_what_cannot_be_compared_is_refused_before_any_work(tmp_path):
    file = table(tmp_path, "T (K),helix\n298,0.4")
    with pytest.raises(omm.InputError, match="predicts no circular dichroism"):
        omm.fold("AVKGLE", tmp_path / "new", model="kolinski1999", experiment=file)
    assert not (tmp_path / "new").exists()
    for name, message in (("kinetics", "no melting curve"), ("batch", "one sequence")):
        with pytest.raises(omm.InputError, match=message):
            omm.analyze(shutil.copytree(STORED / name, tmp_path / name), experiment=file)
