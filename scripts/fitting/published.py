"""The published measurements in a data folder, and which of them are set aside.

The division was made by series and sequence, before the fit and without regard to the values.
"""

import json
import math
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import mdtraj
import numpy as np

from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.molecule.sequence.residues import AMINO_ACIDS

from .quantities import HelixContent, LeftHandedHelix, Measurement, Preference, Propensity, Solution
from .tables import Row, measurements, read_rows

SERIES_SET_ASIDE = ("munoz1995_nsb", "lacroix1998_KR", "myers1997")
NATURAL = "zavrtanik2024_natural"  # its peptides share no host; every third is set aside
_LONGEST_REPEATS = 28  # residues; the longer peptides of baker2015 repeat the shorter, at three times the cost
_PROPENSITY_TEMPERATURE = 273.15
PROPENSITY_KT = BOLTZMANN * _PROPENSITY_TEMPERATURE / 4.184  # kcal/mol


class Fold(NamedTuple):
    name: str
    sequence: str
    entry: str
    melting: float | None
    set_aside: bool = False
    residues: str | None = None


# Melting: Honda et al. (2004, 2008), Cochran et al. (2001), Muñoz et al. (1997), Barua et al. (2008), Bi et al. (2007).
FOLDS = (
    Fold("Chignolin", "GYDPETGTWG", "1UAO", 312),
    Fold("CLN025", "YYDPETGTWY", "5AWL", 343),
    Fold("Trpzip2", "SWTWENGKWTWK-NH2", "1LE1", 345),
    Fold("Trpzip4", "GEWTWDDATKTWTWTE-NH2", "1LE3", 343),
    Fold("GB1 hairpin", "GEWTYDDATKTFTVTE", "1GB1", 297, residues="41-56"),
    Fold("Trp-cage", "NLYIQWLKDGGPSSGRPPPS", "1L2Y", 315),
    Fold("Trpzip1", "SWTWEGNKWTWK-NH2", "1LE0", 323, set_aside=True),
    Fold("FSD-EY", "EQYTAKYKGRTFRNEKELRDFIEKFKGR", "1FME", None, set_aside=True),
    Fold("Villin headpiece", "MLSDEDFKAVFGMTRSAFANLPLWKQQNLKKEKGLF", "1VII", 346, set_aside=True),
)


def helix_contents(data: Path, set_aside: bool) -> list[Measurement]:
    """Without the rows that their table doubts. The fit also leaves out those beyond pH 5 to 8."""
    rows = read_rows(data / "experiment" / "helix_content.csv")
    natural = [row for row in rows if row["set"] == NATURAL][2::3]

    def wanted(row: Row) -> bool:
        if row["set"] in SERIES_SET_ASIDE or row in natural:
            return set_aside and "SUSPECT" not in row.get("note", "")
        length = Solution(row["input"]).length
        return not set_aside and row["core"] == "1" and (row["set"] != "baker2015" or length <= _LONGEST_REPEATS)

    return [measurement for row in rows if wanted(row) for measurement in measurements(row, data)]


def propensities(data: Path) -> list[Measurement]:
    """Pace and Scholtz's scale, in units of -kT. Proline is left out, as it all but never lies within a helix."""
    found = []
    for row in read_rows(data / "experiment" / "helix_propensity.csv"):
        if row["residue"] != "P":
            host, value = (
                Solution(f"Ac-AAAAAAA{row['residue']}AAAAAAA-NH2"),
                -float(row["ddg_kcal_mol"]) / PROPENSITY_KT,
            )
            found.append(Measurement("propensities", host, _PROPENSITY_TEMPERATURE, Propensity(), value, 0.1, True))
    return found


def for_fitting(data: Path, cache: Path) -> list[Measurement]:
    """`cache` is a file for what is counted in the crystal structures."""
    helices = helix_contents(data, set_aside=False)
    found = [*helices, *map(_no_left_handed_helix, helices), *propensities(data)]
    found += _loop_preferences(data / "training", cache)
    for row in read_rows(data / "experiment" / "curves.csv"):
        if row["id"] == "AAQAA3" and float(row["t_k"]) in (273, 293, 313, 333):
            point = float(row["t_k"]), HelixContent(), float(row["fraction"]), 0.04
            found.append(Measurement("AAQAA3", Solution(row["input"]), *point))
    for row in read_rows(data / "experiment" / "j_couplings.csv"):
        if row["sequence"] not in ("A" * 4, "A" * 6, "A" * 7):  # they repeat the other two chains of alanine
            found += measurements(row | {"set": "couplings"}, data)
    for fold in FOLDS:
        if not fold.set_aside:
            row = {
                "set": "folds",
                "sequence": fold.sequence,
                "tm_k": str(fold.melting),
                "structure": f"{fold.entry}.pdb",
            }
            found += measurements(row | ({"residues": fold.residues} if fold.residues else {}), data / "structures")
    return found


def _no_left_handed_helix(helix: Measurement) -> Measurement:
    """L-residues do not form one. Without this demand, the fit uses one to lower a helix content."""
    return Measurement("left-handed helix", helix.solution, helix.temperature, LeftHandedHelix(), 0.0, 0.02)


def _loop_preferences(folder: Path, cache: Path) -> Iterator[Measurement]:
    """How residues differ in the loops of proteins. Glycine's are less telling, since turns select it for its shape.

    Only differences count. Turns make the left-handed well so common that, taken absolutely, it would fill helices.
    """
    if not cache.exists():
        cache.write_text(json.dumps(_loop_angles(folder)), encoding="utf-8")
    loops = json.loads(cache.read_text(encoding="utf-8"))
    for letter, name in AMINO_ACIDS.items():
        angles = np.array(loops[name])
        angles = np.vstack([angles, -angles]) if letter == "G" else angles
        for well in {"P": (), "G": ("bridge", "beta")}.get(letter, ("bridge", "beta", "left")):
            counts = Preference(well).of_angles(angles).sum(axis=0)
            error = math.hypot(0.6 if letter == "G" else 0.25, counts[0] ** -0.5)
            host, value = Solution(f"Ac-Ala-{name.title()}-Ala-NH2"), math.log(counts[0] / counts[1])
            yield Measurement(f"loops, {well}", host, 300.0, Preference(well), value, error, relative=True)


def _loop_angles(folder: Path) -> dict[str, list[list[float]]]:
    """By residue, phi and psi outside DSSP's helices and strands, and not before proline or beside a gap."""
    loops: dict[str, list[list[float]]] = {}
    for path in sorted(folder.iterdir()):
        with warnings.catch_warnings(action="ignore"):  # of repeated residue numbers and unlikely cells
            chain = mdtraj.load(path)
        atoms = [{atom.name: atom.index for atom in residue.atoms} for residue in chain.topology.residues]
        names, rows = [residue.name for residue in chain.topology.residues], {}
        for k in np.flatnonzero(mdtraj.compute_dssp(chain)[0, 1:-1] == "C") + 1:
            if names[k + 1] != "PRO" and "C" in atoms[k - 1] and "N" in atoms[k + 1]:
                rows[k] = [atoms[k - 1]["C"], *(atoms[k][name] for name in ("N", "CA", "C")), atoms[k + 1]["N"]]
        for k, row in rows.items():
            if np.linalg.norm(np.diff(chain.xyz[0, row], axis=0), axis=1).max() < 0.2:
                angles = mdtraj.compute_dihedrals(chain, [row[:4], row[1:]], periodic=False)[0]
                loops.setdefault(names[k], []).append([round(float(angle), 3) for angle in angles])
    return loops
