"""Predicted circular dichroism, J couplings and scattering, against counts by hand and independent sums."""

import shutil
from functools import partial
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import SYSTEM, TEMPERATURES, as_trajectory, from_pattern, write_run

import openmm_minimal as omm
from openmm_minimal.analysis.results import analyze
from openmm_minimal.analysis.summary.document import summarize
from openmm_minimal.observables import cd_helix_fraction, ellipticity_222, j_hn_ha, j_hn_ha_residues, saxs_intensity
from openmm_minimal.report.text import summary_lines

STORED = Path(__file__).parents[1] / "commands" / "stored" / "version1"


def mirror_image(frames):
    """Under residue names that nothing knows."""
    image = mdtraj.Trajectory(-frames.xyz, frames.topology.copy())
    for residue in image.topology.residues:
        residue.name = residue.name if residue.name in ("ACE", "NH2") else "D" + residue.name[:2]
    return image


def test_each_helix_loses_three_peptide_units():
    """Ten capped residues have 11 units, and j helical residues span j + 1."""
    frames = from_pattern("Ac-AAAAAAAAAA-NH2", "hhhhhhhhhh", "hhhhchhhhh", "cchhhccccc", "hhchhchhch")
    assert cd_helix_fraction(frames) == pytest.approx(np.array([11 - 3, (5 - 3) + (6 - 3), 4 - 3, 0]) / (11 - 3))
    assert cd_helix_fraction(from_pattern("AAAAAAAAAA", "hhhhhccccc")) == pytest.approx((5 - 3) / (9 - 3))


@pytest.mark.parametrize(("sequence", "units"), [("AAAAAAAAAA", 9), ("Suc-AAAAAAAAAA-NME", 11)])
def test_helix_and_coil_lie_on_the_published_baselines(sequence, units):
    frames = as_trajectory(sequence, "helix", "extended")
    assert ellipticity_222(frames, 293.15) == pytest.approx([-39_000 * (1 - 3 / units), 1160])


def test_a_mirror_image_has_the_opposite_ellipticity_and_the_same_couplings():
    frames = from_pattern("Ac-AAGAAAKAAA-NH2", "hhhhhhhhhh", "cchhhhhccc")
    image = mirror_image(frames)
    assert not cd_helix_fraction(image).any()
    assert ellipticity_222(image, 280) == pytest.approx(-ellipticity_222(frames, 280))
    assert j_hn_ha(image) == pytest.approx(j_hn_ha(frames), abs=1e-3)


def test_couplings_agree_with_mdtraj_with_and_without_alpha_hydrogens():
    frames = from_pattern("AKVLAE", "chchch", "hchchc")
    expected = mdtraj.compute_J3_HN_HA(frames, model="Bax2007")[1]
    bare = frames.atom_slice(frames.topology.select("not name HA"))
    coupling = partial(j_hn_ha, karplus=(8.4, -1.36, 0.33))
    assert coupling(bare) == pytest.approx(expected, abs=1e-3)
    assert coupling(mirror_image(bare)) == pytest.approx(expected, abs=1e-3)
    assert coupling(frames) == pytest.approx(expected, abs=0.4)  # the real θ is within 3° of φ - 60°


def test_only_amides_with_an_alpha_hydrogen_have_a_coupling():
    frames = as_trajectory("AGPVA", "extended")
    assert j_hn_ha_residues(frames) == ["G2", "V4", "A5"]
    frames.topology.residue(4).atom("HA").name = "CB2"  # as in Aib
    assert j_hn_ha_residues(frames) == ["G2", "V4"] and j_hn_ha(frames).shape == (1, 2)
    frames.xyz[0, frames.topology.residue(4).atom("C").index] = frames.xyz[0, 0] + [0.133, 0, 0]
    assert j_hn_ha_residues(frames) == ["G2", "V4"]  # a clash
    frames = frames.atom_slice(frames.topology.select("not name H2 H3"))  # a ring
    assert j_hn_ha_residues(frames) == ["A1", "G2", "V4"]


def test_scattering_follows_the_debye_sum_over_heavy_atoms():
    frames, q = as_trajectory("GEWTYDDATKTFTVTE", "helix", "extended"), np.array([0, 0.2, 1, 2, 3, 4])
    heavy = frames.atom_slice(frames.topology.select("not element H"))
    distances = np.linalg.norm(heavy.xyz[:, None] - heavy.xyz[:, :, None], axis=-1)
    exact = np.sinc(distances[..., None] * q / np.pi).mean(axis=(1, 2))
    intensity = saxs_intensity(frames, q)
    assert intensity[:, :4] == pytest.approx(exact[:, :4], rel=0.02) and intensity == pytest.approx(exact, rel=0.1)
    assert np.sqrt(-3 * np.log(intensity[:, 1])) / q[1] == pytest.approx(mdtraj.compute_rg(heavy), rel=0.01)
    assert saxs_intensity(frames.stack(frames), q) == pytest.approx(intensity)


def test_the_summary_has_the_ellipticity_of_the_two_state_system(tmp_path):
    run = write_run(tmp_path, times=200, temperatures=TEMPERATURES[::2])
    summary = summarize(analyze(run))
    for index, temperature in enumerate(run.temperatures):
        share, celsius = SYSTEM.folded_share(temperature), temperature - 273.15
        exact = share * (-44_000 + 250 * celsius) * (1 - 3 / 9) + (1 - share) * (2220 - 53 * celsius)
        listed = summary["ellipticity_222"][index], summary["ellipticity_222_error"][index]
        assert abs(listed[0] - exact) < 4 * listed[1]
    assert run.average(partial(ellipticity_222, temperature=temperature), temperature) == pytest.approx(listed)


def test_a_released_run_gets_them_or_says_why_not(tmp_path):
    summary = omm.analyze(shutil.copytree(STORED / "vangiessen2006", tmp_path / "atoms")).summary
    assert summary["ellipticity_222"][0] is not None and len(summary["j_hn_ha"][0]) == len(summary["j_hn_ha_residues"])
    run = omm.analyze(shutil.copytree(STORED / "kolinski1999", tmp_path / "beads"))
    assert run.summary["cd_helix_fraction"] == [None, None] and run.summary["saxs_intensity"][0][0] == pytest.approx(1)
    assert "No CD helix fraction, ellipticity or J couplings" in " ".join(summary_lines(run.summary))
    for function in (cd_helix_fraction, j_hn_ha):
        with pytest.raises(omm.InputError, match="it needs the atoms N"):
            function(run.trajectory())
