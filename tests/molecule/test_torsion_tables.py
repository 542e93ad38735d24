"""Torsions as programs save them and as Python holds them. MDTraj measures what was built."""

import logging
from types import SimpleNamespace

import mdtraj
import numpy as np
import pytest
from openmm import unit

import openmm_minimal as omm

MODEL = omm.load_model()
ANGLES = np.array([[-60.5, -40], [60, 40], [-120, 130]])
EXTENDED_ENDS = np.array([[-135, -40], [60, 40], [-120, 135]])


def backbone(torsions, sequence="Ac-AGV-NH2"):
    frame = MODEL.build(sequence, torsions).to_mdtraj()
    return np.degrees([f(frame)[1][0] for f in (mdtraj.compute_phi, mdtraj.compute_psi)]).T


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(text.encode(encoding))
        return tmp_path / "t.csv"

    return write


SAME_ANGLES = {
    "spaces": "Name phi psi\nALA -60.5 -40\n\ngly 60 40 # a turn\nV -120 130\n",
    "European": "sep=;\r\nphi;psi\r\n−60,5;-40\r\n;\r\n60;40\r\n-120;130\r\n",
    "quoted decimal commas": 'phi,psi\n"-60,5",-40\n60,40\n-120,130\n',
    "pandas": ",phi,psi\n0,-60.5,-40.0\n1,60.0,40.0\n2,-120.0,130.0\n",
    "pandas twice": ",Unnamed: 0,phi,psi\n0,0,-60.5,-40\n1,1,60,40\n2,2,-120,130\n",
    "pandas printed": "     phi    psi\n0  -60.5  -40.0\n1   60.0   40.0\n2 -120.0  130.0\n",
    "Markdown": "|    | phi | psi |\n|---:|---:|---:|\n| 0 | -60.5 | -40 |\n| 1 | 60 | 40 |\n| 2 | -120 | 130 |\n",
    "write.csv": '"","name","phi..deg.","psi..deg."\n"1","ALA",-60.5,-40\n"2","GLY",60,40\n"3","VAL",-120,130\n',
    "write.table": '"name" "phi" "psi"\n"1" "ALA" -60.5 -40\n"2" "GLY" 60 40\n"3" "VAL" -120 130\n',
    "savetxt": "# phi psi\n-6.05e+01 -4.0e+01\n6.0e+01 4.0e+01\n-1.2e+02 1.3e+02\n",
    "a paper's": "Table 2. φ and ψ, by residue\nResidue\tϕ (°)\tΨ (°)\n"
    "Ala1\t–60.5°\t−\u200940\nGly2\t60\t+40\nVal3\t-120\t130\n",
    "a row of units": "name,phi,psi\n,deg,deg\nALA,-60.5,-40\nGLY,60,40\nVAL,-120,130\n",
    "fenced, in wide digits": "```csv\nphi,psi\n－６０．５,-40\n60,40\n-120,130\n```\n",
    "radians by name": "phi (rad),psi_rad\n-1.055924,-0.698132\n1.047198,0.698132\n-2.094395,2.268928\n",
    "out of order": "residue,phi,psi\n3,-120,130\n1,-60.5,-40\n2,60,40\n",
    "sorted as text": "resSeq,resName,phi,psi\n10.0,GLY,60,40\n11.0,VAL,-120,130\n9.0,ALA,-60.5,-40\n",
    "labels out of order": "residue,phi,psi\nGLY42,60,40\nVAL43,-120,130\nALA41,-60.5,-40\n",
    "names and numbers": "residue,resid,phi,psi\nVAL,2,-120,130\nALA,0,-60.5,-40\nGLY,1,60,40\n",
    "rows for the caps": "name,phi,psi\nACE,,\nALA,-60.5,-40\nGLY,60,40\nVAL,-120,130\nNH2,NA,NA\n",
    "empty side chains": "phi,psi,chi1,omega\n-60.5,-40,180,180\n60,40,NaN,-180\n-120,130,-,\n",
}


@pytest.mark.parametrize("text", SAME_ANGLES.values(), ids=SAME_ANGLES)
def test_tables_as_programs_save_them(table, text, caplog):
    assert backbone(table(text)) == pytest.approx(ANGLES, abs=0.01)
    assert not caplog.text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(table, encoding):
    file = table("phi (°)\tpsi (°)\r–60.5\t-40\r60\t40\r-120\t130", encoding)
    assert backbone(file) == pytest.approx(ANGLES, abs=0.01)


@pytest.mark.parametrize("empty", ["NaN", "nan", "NA", "#N/A", "<NA>", "None", "—", ""])
def test_what_is_missing_is_left_extended(table, empty):
    assert backbone(table(f"phi,psi\n{empty},-40\n60,40\n-120,{empty}\n")) == pytest.approx(EXTENDED_ENDS, abs=0.01)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ('phi,psi,remarks\n-60.5,-40,"two\nlines, here"\n60,40,\n-120,130,\n', "passing over the column 'remarks'"),
        ("phi psi note\n-60.5 -40 in a helix\n60 40\n-120 130\n", "passing over the column 'note'"),
        ("phi,psi,Δφ,\n-60.5,-40,1,2\n60,40\n-120,130\n", "the columns 'Δφ', number 4"),
        ("-60.5,-40\n60,40\n-120,130\n", "read as phi and psi"),
        (",phi,psi\n2,-60.5,-40\n0,60,40\n1,-120,130\n", "index is out of order"),
        ("residue,phi,psi\n1,-60.5,-40\n2,60,40\n7,-120,130\n", "from residue 2 to 7"),
        ("residue,phi,psi\n1,-60.5,-40\n1,60,40\n2,-120,130\n", "in the order of the rows"),
        (
            "residue,phi,psi\nALA,-60.5,-40\nSER,60,40\nVAL,-120,130\n",
            "(GLY) gets the torsions of a row for SER",
        ),
    ],
)
def test_doubtful_tables_get_a_warning(table, text, warning, caplog):
    assert backbone(table(text)) == pytest.approx(ANGLES, abs=0.01)
    assert warning in caplog.text


def test_an_index_is_passed_over_with_a_notice(table, caplog):
    caplog.set_level(logging.INFO)
    backbone(table(SAME_ANGLES["pandas"]))
    assert "passing over the first column" in caplog.text


def test_small_angles_look_like_radians(table, caplog):
    for torsions in (table("phi,psi\n" + "-1.05,-0.82\n" * 3), np.radians(ANGLES), {"phi": -1.05, "psi": -0.82}):
        caplog.clear()
        assert np.abs(backbone(torsions)).max() < 3 and "look like radians" in caplog.text


@pytest.mark.parametrize(
    "text",
    [
        "residue,phi\n2,20\n1,10\n1,30\n2,40\n",
        "residue,phi\n3,30\n4,40\n1,10\n2,20\n",
        "residue,phi\n41,10\n42,20\n1,30\n2,40\n",
        "chain,residue,phi\nB,2,40\nA,1,10\nB,1,30\nA,2,20\n",
    ],
)
def test_chains_are_numbered_apart_or_throughout(table, text):
    assert backbone(table(text), "Ac-AA-NH2/Ac-AA-NH2")[:, 0] == pytest.approx([10, 20, 30, 40], abs=0.01)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,b\n1,2\n", "must name the columns"),
        ("0,1\n60,40\n60,40\n", "must name the columns"),
        ("phi,Phi (deg)\n1,2\n", "two columns named 'phi'"),
        ("phi,psi\n-60,5,-40\n60,0,40\n-120,0,130\n", "Line 2 .* decimal commas"),
        ("phi,psi\n60,40\n", "1 residues, but the sequence has 3"),
        ("phi,psi\n60,40\n60,4O\n60,40\n", "'4O' for psi of residue 2"),
        ("phi,psi\n60,40\n60,inf\n60,40\n", "not an angle"),
        ("phi,psi\n60,40\n60,4 0\n60,40\n", "not an angle"),
        ("residue,phi\n2,60\n1,60\n2,60\n", "stands in several rows"),
        ("residue,name,phi\n2,ALA,60\n1,GLY,60\n3,VAL,60\n", r"residue 1 \(ALA\) are those of a GLY"),
    ],
)
def test_faulty_tables_are_refused(table, text, message):
    with pytest.raises(omm.InputError, match=message):
        backbone(table(text))


def test_a_missing_table_is_no_unknown_name():
    with pytest.raises(omm.InputError, match="No such file"):
        backbone("missing.csv")


class Index(list):
    name = "residue"


IN_MEMORY = {
    "array": ANGLES,
    "single precision": ANGLES.astype(np.float32),
    "pairs": [tuple(row) for row in ANGLES.tolist()],
    "with omega": np.column_stack([ANGLES, [180, 180, np.nan]]),
    "quantity": unit.Quantity(np.radians(ANGLES), unit.radian),
    "columns": {"phi": ANGLES[:, 0], "psi": unit.Quantity(np.radians(ANGLES[:, 1]), unit.radian)},
    "records": np.rec.fromarrays(ANGLES.T, names="phi,psi"),
    "numbered rows": [{"residue": k, "phi": ANGLES[k, 0], "psi": ANGLES[k, 1], "chi2": np.nan} for k in (2, 0, 1)],
    "like a DataFrame": SimpleNamespace(columns=["phi", "psi"], index=Index([3, 2, 1]), to_numpy=lambda: ANGLES[::-1]),
}


@pytest.mark.parametrize("torsions", IN_MEMORY.values(), ids=IN_MEMORY)
def test_torsions_in_memory(torsions, caplog):
    assert backbone(torsions) == pytest.approx(ANGLES, abs=0.01)
    assert not caplog.text


def test_one_pair_holds_for_all_residues():
    assert backbone((-57, -47)) == pytest.approx(np.tile([-57, -47], (3, 1)), abs=0.01)


@pytest.mark.parametrize(
    ("torsions", "message"),
    [
        (ANGLES.T, "2 residues, but the sequence has 3"),
        (ANGLES.ravel(), r"shape \(residues, 2\)"),
        (ANGLES[None], "shape|1 residues"),
        (None, "shape"),
        (60, "shape"),
        ({"phi": [1, 2, 3], "psi": 4}, "each a list"),
        (unit.Quantity(ANGLES, unit.nanometer), "degree"),
    ],
)
def test_other_shapes_are_refused(torsions, message):
    with pytest.raises(omm.InputError, match=message):
        backbone(torsions)
