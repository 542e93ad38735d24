"""Prints the numbers of forcefields/geometry/nonstandard.xml that come from crystal structures.

These are the mean geometry of disulfides and of cis bonds before proline, and the torsion potentials of a disulfide.
Each potential is the even Fourier series whose Boltzmann distribution at 300 K makes the observed angles most likely.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import logsumexp

from openmm_minimal.core.units import ANGSTROM, BOLTZMANN
from openmm_minimal.molecule.dihedrals import dihedrals
from openmm_minimal.molecule.structure import features
from openmm_minimal.molecule.structure.records import text_records
from openmm_minimal.molecule.structure.residues import Residue, gather_residues
from openmm_minimal.molecule.text import read_text

KT = BOLTZMANN * 300
ORDERS = np.arange(1, 4)
ATOMS = ("N", "CA", "C", "CB", "SG")


def residues_of(path: Path) -> list[Residue]:
    lines = [line for line in read_text(path).splitlines() if line.startswith("ATOM") and line[12:16].strip() in ATOMS]
    return gather_residues(text_records("\n".join(lines), path.name, None), path.name)


def paths(pairs: list[tuple[Residue, Residue]], first: tuple[str, ...], second: tuple[str, ...]) -> Iterator[list]:
    """The positions of some atoms of both residues of each pair, where they are all there."""
    for one, other in pairs:
        points = [*map(one.heavy.get, first), *map(other.heavy.get, second)]
        if None not in points:
            yield points


def angles(points: np.ndarray, middle: int) -> np.ndarray:
    one, other = points[:, middle - 1] - points[:, middle], points[:, middle + 1] - points[:, middle]
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(one, other), axis=1), (one * other).sum(axis=1)))


def torsions(points: np.ndarray, first: int) -> np.ndarray:
    return dihedrals(points[:, first : first + 4].reshape(-1, 3), np.arange(4 * len(points)).reshape(-1, 4))


def amplitudes(observed: np.ndarray) -> np.ndarray:
    """In kJ/mol."""
    means, circle = np.cos(np.outer(observed, ORDERS)).mean(axis=0), np.cos(np.outer(np.radians(range(360)), ORDERS))
    return KT * minimize(lambda own: means @ own + logsumexp(-circle @ own), np.zeros(len(ORDERS))).x


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of PDB files")
    bridges: list[list] = []
    cis: list[list] = []
    for path in sorted(parser.parse_args().folder.iterdir()):
        chain = residues_of(path)
        bridges += paths(features.disulfides([chain]), ("CA", "CB", "SG"), ("SG", "CB", "CA"))
        cis += paths([pair for pair in features.cis_bonds([chain]) if pair[1].name == "PRO"], ("CA", "C"), ("N", "CA"))
    bonds, units = np.array(bridges), np.array(cis)
    print(f"{len(bonds)} disulfides and {len(units)} cis bonds before proline")
    for name, values in {
        "SG-SG (Å)": np.linalg.norm(bonds[:, 3] - bonds[:, 2], axis=1) / ANGSTROM,
        "CB-SG-SG": np.append(angles(bonds, 2), angles(bonds, 3)),
        "|chi3|": np.degrees(np.abs(torsions(bonds, 1))),
        "cis CA-C-N": angles(units, 1),
        "cis C-N-CA": angles(units, 2),
    }.items():
        print(f"{name:12} mean {values.mean():7.2f}, standard deviation {values.std():5.2f}")
    print("chi2", amplitudes(np.append(torsions(bonds, 0), torsions(bonds, 2))).round(2))
    print("chi3", amplitudes(torsions(bonds, 1)).round(2))


if __name__ == "__main__":
    main()
