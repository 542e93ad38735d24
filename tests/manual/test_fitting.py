"""The scripts that fit minimal2026 and test it against experiment."""

from dataclasses import replace

import fit_minimal2026
import numpy as np
import pytest
from fitting import direct, guests, published
from fitting.least_squares import improved, predictions
from fitting.parameters import PARAMETERS, model_of, read_values, with_values
from fitting.pool import Pool
from fitting.quantities import Coupling, HelixContent, LeftHandedHelix, Measurement, Melting, Preference, Size, Solution
from fitting.samples import SolutionStore, energy_derivatives
from fitting.simulation import Protocol, random_starts, simulate
from fitting.tables import read_table
from statistics_tools import LIMIT

import openmm_minimal as omm
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.torsion.walker import scorer

TEXT = omm.load_model("minimal2026").file.path.read_text(encoding="utf-8")
VALUES = read_values(TEXT)
NAMES = [str(parameter.places[0]) for parameter in PARAMETERS]
SOLUTION = Solution("GAG", ph=2.0)


def coupling(value=6.0, error=0.01):
    return Measurement("test", SOLUTION, 300.0, Coupling(2), value, error)


def changed(name, by):
    return VALUES + by * (np.array(NAMES) == name)


@pytest.fixture(scope="module")
def pool(tmp_path_factory):
    """Of two simulations, with different parameters."""
    store = SolutionStore(tmp_path_factory.mktemp("samples"), [coupling()])
    for values in (VALUES, changed("Backbone ALA beta", -0.2)):
        store.add(with_values(TEXT, values), 0.5, 1)
    return store.pools()[SOLUTION]


def test_every_parameter_has_a_place_of_its_own():
    values = 1 + np.arange(len(PARAMETERS)) / 1000
    assert read_values(with_values(TEXT, values)) == pytest.approx(values)
    assert model_of(with_values(TEXT, VALUES)).digest == omm.load_model("minimal2026").digest


def test_the_derivatives_give_the_energy_under_other_parameters():
    solution, model, seed = Solution("DSKWGTE[Nle]RNLF", 4.0, 0.05), model_of(TEXT), np.random.SeedSequence(1)
    peptide, starts = model.build(solution.sequence), random_starts(model, solution.sequence, 1, seed)
    frames = simulate(solution.model(model), peptide, Protocol(np.array([280.0]), 20, 2), 1, starts, 0.5, seed)
    used, derivatives = energy_derivatives(TEXT, solution, peptide, frames.trajectory)
    step = np.random.default_rng(1).uniform(0, 0.3, len(VALUES)).round(3)
    exact = scorer(solution.model(model_of(with_values(TEXT, VALUES + step))), peptide)(frames.trajectory.xyz).sum(
        axis=1
    )
    assert np.std(exact - frames.energies) > 0.5
    assert frames.energies + derivatives @ step[used] == pytest.approx(exact, abs=0.02)


def test_reweighting_agrees_with_a_simulation_of_the_other_parameters(pool, tmp_path):
    values = changed("Backbone ALA beta", -0.8)
    (tmp_path / "other.xml").write_text(with_values(TEXT, values), encoding="utf-8")
    ((value, error),) = direct.predict(str(tmp_path / "other.xml"), 0.5, tmp_path, [coupling()])
    error = np.hypot(error, pool.sampling_error(values, coupling()))
    assert abs(pool.predict(values, coupling())[0] - value) < LIMIT * error
    assert abs(pool.predict(VALUES, coupling())[0] - value) > LIMIT * error


@pytest.mark.slow
@pytest.mark.parametrize("broken", [False, True])
def test_a_left_handed_helix_melts_unless_its_well_is_too_deep(broken):
    """Salt bridges hold a helix of either hand, and the left-handed one takes up to a million moves to melt."""
    model = model_of(with_values(TEXT, changed("Backbone left energy", -1.5 * broken)))
    peptide = model.build("Ac-EEEEKKKKEEEEKKKK-NH2", "helix")
    mirrored = -np.asarray(peptide.torsions)
    frames = simulate(model, peptide, Protocol(np.array([300.0]), 40, 10), 1, [mirrored], 4, np.random.SeedSequence(1))
    share = LeftHandedHelix().columns(frames.trajectory).mean()
    assert share > 0.5 if broken else share < 0.02


@pytest.fixture(scope="module")
def dipeptides():
    """A series, with its values from integrals over uniformly random torsions."""
    model, rng, series = model_of(TEXT), np.random.default_rng(1), []
    for name in ("Ala", "Gly", "Val", "Ser"):
        row = Measurement("test", Solution(f"Ac-{name}-NH2"), 300.0, Preference("helix"), 0, 0)
        guest = guests.Guest(model, row)
        torsions = rng.uniform(-np.pi, np.pi, (40000, len(guest.free)))
        positions, energies = guest.build(torsions[:, ~guest.free], torsions[:, guest.free])
        weights = np.exp((energies.min() - energies) / (BOLTZMANN * row.temperature))
        terms = weights[:, None] * row.quantity.columns(guest.trajectory(positions))
        shares = terms / terms.sum(axis=0)
        value, error = np.log(terms[:, 0].sum() / terms[:, 1].sum()), np.linalg.norm(shares[:, 0] - shares[:, 1])
        series.append(replace(row, value=value, error=error))
    return series


@pytest.mark.slow
@pytest.mark.parametrize("broken", [False, True])
def test_guests_in_shared_frames_meet_the_integrals_only_with_their_weights(dipeptides, broken, tmp_path, monkeypatch):
    monkeypatch.setattr(guests, "FRAMES", 15000)
    if broken:
        grown = guests.Guest.grown
        monkeypatch.setattr(guests.Guest, "grown", lambda *given: (grown(*given)[0], 0.0, 0.0))
    values, errors = np.transpose(direct.predict_guests("minimal2026", 0.08, tmp_path, dipeptides))
    exact, exact_errors = np.transpose([(row.value, row.error) for row in dipeptides])
    assert (np.max(abs(values - exact + exact.mean()) / np.hypot(errors, exact_errors)) > LIMIT) == broken


def test_the_gradients_are_those_of_the_reweighted_values(pool):
    step = np.random.default_rng(1).normal(0, 1e-5, len(VALUES))
    melting = replace(coupling(), quantity=Melting())
    for function, argument in ((pool.predict, coupling()), (pool.predict, melting), (pool.log_effective_samples, 300)):
        difference = function(VALUES + step, argument)[0] - function(VALUES - step, argument)[0]
        assert difference == pytest.approx(2 * step @ function(VALUES, argument)[1], rel=1e-4)


@pytest.mark.parametrize("midpoint", [300.0, 340.0])
def test_melting_changes_its_sign_at_the_peak_of_a_two_state_heat_capacity(midpoint):
    """With x = H / kT, that is proportional to x² p (1 - p). It peaks well below the midpoint."""
    enthalpy, temperatures = 40.0, np.arange(250, 400, 0.1)
    x = enthalpy / (BOLTZMANN * temperatures)
    unfolded = 1 / (1 + np.exp(x - (entropy := enthalpy / (BOLTZMANN * midpoint))))
    peak = temperatures[np.argmax(x**2 * unfolded * (1 - unfolded))]
    pool = Pool(np.zeros(0, int), np.zeros((2, 0)), np.array([0, enthalpy]), np.array([0, entropy]), np.arange(2), {})
    below, above = (pool.predict(VALUES, Measurement("", SOLUTION, peak + by, Melting(), 0, 1))[0] for by in (-2, 2))
    assert midpoint - peak > 4 and below > 0 > above


def test_a_fit_meets_a_precise_measurement_and_the_prior_holds_against_a_vague_one(pool):
    start, pools = pool.predict(VALUES, coupling())[0], {SOLUTION: pool}
    precise, vague = (improved(VALUES, VALUES, [coupling(start + 0.5, error)], pools) for error in (0.01, 5.0))
    assert pool.predict(precise, coupling())[0] == pytest.approx(start + 0.5, abs=0.05)
    assert pool.predict(vague, coupling())[0] == pytest.approx(start, abs=0.05)
    assert precise[NAMES.index("Backbone TRP helix")] == VALUES[NAMES.index("Backbone TRP helix")]


def test_a_relative_series_has_no_zero(pool):
    rows = [Measurement("test", SOLUTION, t, Coupling(2), value, 0.1, True) for t, value in ((300, 50), (310, 52))]
    predicted, gradients = predictions(VALUES, rows, np.ones(2), {SOLUTION: pool})
    assert predicted.mean() == pytest.approx(51)
    assert gradients.sum(axis=0) == pytest.approx(0)


def test_a_user_fits_a_table_and_goes_on(tmp_path, capsys):
    (tmp_path / "own.csv").write_text("sequence,T_K,pH,residue,J_Hz,error\nGAG,300,2,2,7.5,0.1\n")
    command = [str(tmp_path / "own.csv"), "--out", str(tmp_path / "fit"), "--effort", "0.1", "--threads", "1"]
    fit_minimal2026.main([*command, "--rounds", "1"])
    first = {path: path.read_bytes() for path in (tmp_path / "fit").rglob("*.npz")}
    assert omm.load_model(tmp_path / "fit" / "minimal2026.xml").digest != omm.load_model("minimal2026").digest
    fit_minimal2026.main([*command, "--rounds", "9"])
    assert "The samples suffice" in capsys.readouterr().out
    assert len(first) == 1 and all(path.read_bytes() == content for path, content in first.items())
    assert read_values((tmp_path / "fit" / "start.xml").read_text(encoding="utf-8")) == pytest.approx(VALUES)
    assert float((tmp_path / "fit" / "predictions.tsv").read_text().split()[-2]) == pytest.approx(7.5, abs=0.2)


def test_a_fit_of_one_residue_changes_and_simulates_nothing_else(tmp_path):
    rows = ["GAG,300,2,7.5,one", "GVG,300,2,6.5,one", "AAG,300,2,4.0,other"]
    (tmp_path / "own.csv").write_text("\n".join(["sequence,T_K,residue,J_Hz,set", *rows]))
    options = ["--residues", "ala", "--without", "other", "--effort", "0.1", "--rounds", "1", "--threads", "1"]
    fit_minimal2026.main([str(tmp_path / "own.csv"), "--out", str(tmp_path), *options])
    fitted = read_values((tmp_path / "minimal2026.xml").read_text(encoding="utf-8"))
    assert {name.rpartition(" ")[0] for name in np.array(NAMES)[fitted != VALUES]} == {"Backbone ALA"}
    assert [line.split()[1] for line in (tmp_path / "predictions.tsv").read_text().splitlines()[1:]] == ["GAG"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--residues", "THR"], "No peptide has THR"),
        (["--without", "folds"], "There is no set 'folds'. The sets are: own"),
        (["--without", "own"], "leaves no measurement"),
    ],
)
def test_a_fit_with_nothing_to_fit_is_refused(tmp_path, capsys, options, message):
    (tmp_path / "own.csv").write_text("sequence,T_K,residue,J_Hz\nGAG,300,2,7.5\n")
    with pytest.raises(SystemExit, match="2"):
        fit_minimal2026.main([str(tmp_path / "own.csv"), "--out", str(tmp_path / "fit"), *options])
    assert message in capsys.readouterr().err


def test_a_table_from_a_spreadsheet(tmp_path, caplog):
    text = "sep=;\r\nMy helices;;;\r\nSequence;t_k;Helix_fraction;salt_M\r\nAc-AAKAA-NH2; 278 ;0,25;\r\n;;;\r\n"
    (tmp_path / "own.csv").write_text(text, encoding="utf-8-sig")
    expected = Measurement("own", Solution("Ac-AAKAA-NH2", 7, 0.1), 278, HelixContent(), 0.25, 0.06)
    assert read_table(tmp_path / "own.csv") == [expected]
    assert "My helices" in caplog.text


def test_a_radius_of_gyration_is_in_angstroms(tmp_path):
    (tmp_path / "own.csv").write_text("sequence,T_K,Rg_A\nGSGSGSGS,298,8\n")
    assert read_table(tmp_path / "own.csv") == [Measurement("own", Solution("GSGSGSGS"), 298, Size(), 8, 0.8)]
    rod = model_of(TEXT).build("A" * 20, "extended").to_mdtraj()
    assert Size().columns(rod)[0, 0] == pytest.approx(20 * 3.5 / 12**0.5, rel=0.05)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sequence,T_K,helix_fraction\n", "at least one measurement"),
        ("sequence,T_K,helix_fraction\nAAAAAA,5,0.3", "row 1 .* T_K must be a number from 250"),
        ("sequence,T_K,helix_fraction\nAAAAAA,278,30", "helix_fraction must be a number"),
        ("sequence,T_K,helix_fraction\nAAAAAA,278,0,3", "more cells"),
        ("sequence,T_K,helix_fraction\nAAAAAA,278,0.3\nAAAAAA,278,", "row 2 .* needs one of"),
        ("sequence,T_K,helix_fraction\nAAOAAA,278,0.3", "row 1"),
        ("sequence,T_K,helix_fraction,salt\nAAAAAA,278,0.3,1", "unknown column 'salt'"),
        ("sequence,T_K,Rg_A\nAAAAAA,298,1.2", "Rg_A must be a number from 3"),
        ("sequence,Tm_K\nAAAAAA,300", "needs the column structure"),
        ("sequence,T_K,residue,J_Hz\nAPA,300,2,6", "no J coupling"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    (tmp_path / "own.csv").write_text(text)
    with pytest.raises(omm.InputError, match=message):
        read_table(tmp_path / "own.csv")


def test_nothing_that_is_set_aside_is_fitted(data, tmp_path, monkeypatch):
    monkeypatch.setattr(published, "_loop_preferences", lambda *_: [])
    fitted = {own.solution.sequence for own in published.for_fitting(data, tmp_path / "loops.json")}
    aside = {own.solution.sequence for own in published.helix_contents(data, set_aside=True)}
    aside |= {fold.sequence for fold in published.FOLDS if fold.set_aside}
    assert len(fitted) > 100 and len(aside) > 30 and not fitted & aside
