"""Prints the numbers of forcefields/geometry/nonstandard.xml that come from crystal structures.

These are the mean geometry of disulfides and of cis bonds before proline, and the torsion potentials of a disulfide.
The potentials are the Fourier series that make the observed angles most likely in a free cystine at 300 K. That cystine
already has the other terms of irback2009, so that no steric preference counts twice. Sampling it takes three minutes.
"""

import argparse
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import logsumexp

from openmm_minimal.core.units import ANGSTROM, BOLTZMANN
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.models.irback2009 import Irback2009
from openmm_minimal.molecule.bonds import BondGraph
from openmm_minimal.molecule.dihedrals import dihedrals
from openmm_minimal.molecule.structure import features
from openmm_minimal.molecule.structure.records import text_records
from openmm_minimal.molecule.structure.residues import Residue, gather_residues
from openmm_minimal.molecule.text import read_text
from openmm_minimal.terms.disulfides import DISULFIDE, ORDERS, TORSIONS, Disulfides
from openmm_minimal.terms.hydrogen_bonds import HydrogenBonds
from openmm_minimal.terms.interactions import Interaction

TEMPERATURE = 300.0
ARM = ("N", "CA", "CB", "SG")
ATOMS = (*ARM, "C")
NAMES = tuple(dict.fromkeys(TORSIONS))
FRAMES, SPACING = 100_000, 500


class FreeCystine(Irback2009):
    """Without hydrogen bonds, which would tie its halves together. The potentials to be found have a weight."""

    torsion_weight = 0.0

    def potential(self, graph: BondGraph, periodic: bool = False) -> dict[str, Interaction]:
        terms = super().potential(graph, periodic)
        hydrogen_bonds, disulfides = terms["hydrogen_bond"], terms[DISULFIDE]
        assert isinstance(hydrogen_bonds, HydrogenBonds) and isinstance(disulfides, Disulfides)
        return terms | {
            "hydrogen_bond": replace(hydrogen_bonds, backbone_epsilon=0.0),
            DISULFIDE: replace(disulfides, amplitudes=self.torsion_weight * disulfides.amplitudes),
        }


def cystine_paths(model: Irback2009, frames: int) -> np.ndarray:
    """The positions of the eight atoms along its disulfide, as (frames, 8, 3)."""
    peptide = model.build("Ac-C-NME/Ac-C-NME", disulfides="A:1-B:1", box=5.0, seed=1)
    disulfides = model.potential(BondGraph(peptide.topology))[DISULFIDE]
    assert isinstance(disulfides, Disulfides)
    walker, rows = create_engine("compiled", model, peptide, "mc").walker(peptide, np.random.SeedSequence(1)), []
    for _ in range(frames):
        walker.advance(SPACING, TEMPERATURE)
        rows.append(walker.positions()[disulfides.atoms[0]])
    return np.array(rows)


def residues_of(path: Path) -> list[Residue]:
    lines = [line for line in read_text(path).splitlines() if line.startswith("ATOM") and line[12:16].strip() in ATOMS]
    return gather_residues(text_records("\n".join(lines), path.name, None), path.name)


def paths(pairs: list[tuple[Residue, Residue]], first: tuple[str, ...], second: tuple[str, ...]) -> Iterator[list]:
    """The positions of some atoms of both residues of each pair, where they are all there."""
    for one, other in pairs:
        points = [*map(one.heavy.get, first), *map(other.heavy.get, second)]
        if None not in points:
            yield points


def crystal_paths(folder: Path) -> tuple[np.ndarray, np.ndarray]:
    """The positions of the eight atoms along each disulfide, and of CA, C, N and CA in each cis bond before proline."""
    bridges: list[list] = []
    cis: list[list] = []
    for path in sorted(folder.iterdir()):
        chain = residues_of(path)
        bridges += paths(features.disulfides([chain]), ARM, ARM[::-1])
        cis += paths([pair for pair in features.cis_bonds([chain]) if pair[1].name == "PRO"], ("CA", "C"), ("N", "CA"))
    return np.array(bridges), np.array(cis)


def angles(points: np.ndarray, middle: int) -> np.ndarray:
    one, other = points[:, middle - 1] - points[:, middle], points[:, middle + 1] - points[:, middle]
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(one, other), axis=1), (one * other).sum(axis=1)))


def torsions(points: np.ndarray, first: int) -> np.ndarray:
    return dihedrals(points[:, first : first + 4].reshape(-1, 3), np.arange(4 * len(points)).reshape(-1, 4))


def waves(points: np.ndarray) -> np.ndarray:
    """What the amplitudes multiply in each bond, as (bonds, names of torsions, cosines and sines, orders)."""
    sums = np.zeros((len(points), len(NAMES), 2, ORDERS))
    for first, name in enumerate(TORSIONS):
        multiples = np.outer(torsions(points, first), np.arange(1, ORDERS + 1))
        sums[:, NAMES.index(name)] += np.stack([np.cos(multiples), np.sin(multiples)], axis=1)
    return sums


def amplitudes(observed: np.ndarray, free: np.ndarray) -> np.ndarray:
    """In kJ/mol, from the `waves` of the observed bonds and of the free cystine."""
    means, rows = observed.mean(axis=0).ravel(), free.reshape(len(free), -1)
    best = minimize(lambda own: means @ own + logsumexp(-rows @ own), np.zeros(len(means))).x
    return BOLTZMANN * TEMPERATURE * best.reshape(observed.shape[1:])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of PDB files")
    bonds, units = crystal_paths(parser.parse_args().folder)
    print(f"{len(bonds)} disulfides and {len(units)} cis bonds before proline")
    for name, values in {
        "SG-SG (Å)": np.linalg.norm(bonds[:, 4] - bonds[:, 3], axis=1) / ANGSTROM,
        "CB-SG-SG": np.append(angles(bonds, 3), angles(bonds, 4)),
        "|chi3|": np.degrees(np.abs(torsions(bonds, 2))),
        "cis CA-C-N": angles(units, 1),
        "cis C-N-CA": angles(units, 2),
    }.items():
        print(f"{name:12} mean {values.mean():7.2f}, standard deviation {values.std():5.2f}")
    fitted = amplitudes(waves(bonds), waves(cystine_paths(FreeCystine(), FRAMES)))
    for name, series in zip(NAMES, fitted, strict=True):
        cosines, sines = (" ".join(f"{amplitude:.2f}" for amplitude in own) for own in series)
        print(f'<Torsion name="{name}" cosines="{cosines}" sines="{sines}"/>')


if __name__ == "__main__":
    main()
