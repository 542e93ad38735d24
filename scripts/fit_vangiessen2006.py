"""Derives the numbers that van Giessen and Straub (2006) do not print.

    python scripts/fit_vangiessen2006.py ranges FOLDER      from the protein chains (*.pdb.gz) in FOLDER
    python scripts/fit_vangiessen2006.py strengths FOLDER   from runs of sequences A and E, made in FOLDER if absent

Each prints values for forcefields/minimal/vangiessen2006.xml. Enter the ranges first. `strengths` reweights runs that
were made with the file's present values, so enter its result and repeat in a new FOLDER until little changes.
"""

import argparse
from pathlib import Path

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.optimize import least_squares
from scipy.spatial.distance import cdist, pdist, squareform
from scipy.special import softmax

import openmm_minimal as omm
from openmm_minimal.analysis.observables.overlap import Overlap
from openmm_minimal.analysis.statistics.mbar import Mbar
from openmm_minimal.analysis.statistics.peak import peak_position
from openmm_minimal.analysis.structures.references import run_references
from openmm_minimal.core.units import ANGSTROM, BOLTZMANN
from openmm_minimal.models import Model
from openmm_minimal.molecule.structure.records import text_records
from openmm_minimal.molecule.text import read_text
from openmm_minimal.results import Run

# Table 1: the only results of the paper that enter the fit.
TARGETS = {"PPPPPPPPPP": 411.3, "HHHHHHHHHH": 323.8}
ATOMS = ("N", "CA", "C", "O", "CB")
LONGEST_N_O = 3.3  # in a hydrogen bond; this script's lengths are in ångströms
CORE_PERCENTILE = 90
DISCARDED = 0.2  # of each run

Chain = dict[str, np.ndarray]


def read_chain(path: Path, cb_length: float) -> Chain:
    """The positions of each kind of atom, NaN where absent. CB moves out to where the model has its side chain."""
    residues: dict[str, dict[str, np.ndarray]] = {}
    for record in text_records(read_text(path), str(path), None):
        if not record.hetero:
            residues.setdefault(record.number, {}).setdefault(record.name, np.array(record.position) / ANGSTROM)
    chain = {name: np.array([atoms.get(name, [np.nan] * 3) for atoms in residues.values()]) for name in ATOMS}
    bonds = chain["CB"] - chain["CA"]
    return chain | {"CB": chain["CA"] + cb_length * bonds / np.linalg.norm(bonds, axis=1, keepdims=True)}


def separations(chain: Chain) -> np.ndarray:
    return np.abs(np.subtract.outer(*[np.arange(len(chain["CA"]))] * 2))


def bond_lengths(chains: list[Chain]) -> np.ndarray:
    """The median C-N and O-N distances of hydrogen bonds between residues four or more apart."""
    found = []
    for chain in chains:
        to_c, to_o = cdist(chain["C"], chain["N"]), cdist(chain["O"], chain["N"])
        bonded = (to_o < LONGEST_N_O) & (separations(chain) >= 4)
        found.append([to_c[bonded], to_o[bonded]])
    return np.nanmedian(np.hstack(found), axis=1)


def switching_range(chains: list[Chain]) -> tuple[float, float]:
    """A contact counts fully up to the first peak of the side chains' g(r), and half at the trough that follows."""
    edges = np.arange(3.95, 8.5, 0.1)
    r = edges[:-1] + 0.05
    counts = sum(np.histogram(cdist(chain["CB"], chain["CB"])[separations(chain) >= 3], edges)[0] for chain in chains)
    g = gaussian_filter1d(counts / r**2, 2, mode="nearest")
    peak = g.argmax()
    return r[peak], 2 * r[peak + g[peak:].argmin()] - r[peak]


def densities(points: np.ndarray, inner: float, outer: float) -> np.ndarray:
    """Eq. 19, summed over the other points."""
    r = pdist(points[~np.isnan(points[:, 0])])
    return squareform((1 + np.cos(np.pi * np.clip((r - inner) / (outer - inner), 0, 1))) / 2).sum(axis=1)


def ranges(model: Model, folder: Path) -> dict[str, float]:
    """Without a hydrogen, r_HB stands for the C-O and N-H bonds, and sigma for the distance from H to O."""
    side_chain = model.geometry.template("ALA").sites["CB"].length / ANGSTROM
    chains = [read_chain(path, side_chain) for path in sorted(folder.glob("*.pdb.gz"))]
    if not chains:
        raise SystemExit(f"{folder} has no *.pdb.gz files. Give a folder with one protein chain in each.")
    to_c, to_o = bond_lengths(chains)
    sigma = to_o - float(model.file.geometry.findall("Rebuilt/Atom[@name='H']")[0].attrib["length"])
    inner, outer = switching_range(chains)
    core = {
        name: np.percentile(np.hstack([densities(chain[name], inner, outer) for chain in chains]), CORE_PERCENTILE)
        for name in ("CA", "CB")
    }
    extended, helix = (
        densities(built.xyz[0, built.topology.select("name CA")] / ANGSTROM, inner, outer)
        for built in (model.build("P" * 10, shape).to_mdtraj() for shape in ("extended", "helix"))
    )
    return {
        "Density inner": inner,
        "Density outer": outer,
        "Range offset": to_c - sigma,
        "Range sigma": sigma,
        "Scaling low": extended.mean(),
        "Scaling high": helix.mean(),
        "Burial low": helix.max(),
        "Burial high": core["CA"],
        "Saturation CA": core["CA"],
        "Saturation CB": core["CB"],
    }


class Reweighted:
    """A run's samples. The energy is linear in both strengths, so they serve for other strengths too."""

    def __init__(self, run: Run) -> None:
        table, fold = run.observables(), run_references(run).fold
        assert fold is not None
        table["overlap"] = np.empty(len(table["step"]))
        for temperature in np.unique(table["temperature"]):
            frames = run.trajectory(temperature)
            table["overlap"][table["temperature"] == temperature] = Overlap(run.topology, fold).of(frames)
        table = {name: column[table["step"] > DISCARDED * run.steps] for name, column in table.items()}
        self.energy, self.overlap = np.sum([table[term] for term in run.manifest["terms"]], axis=0), table["overlap"]
        self.parts = np.array([table["hydrogen_bond"], table["hydrophobic"]])
        self.grid = np.linspace(run.temperatures[0], run.temperatures[-1], 200)
        rungs = np.abs(table["temperature"][:, None] - run.temperatures).argmin(axis=1)
        betas = 1 / (BOLTZMANN * run.temperatures)
        self.log_weights = Mbar(np.outer(betas, self.energy), rungs).log_weights

    def folding_temperature(self, factors: np.ndarray) -> float:
        """The peak of the overlap's variance (Eq. 31), with the two strengths multiplied by `factors`."""
        energy = self.energy + (factors - 1) @ self.parts
        weights = softmax(self.log_weights - energy / (BOLTZMANN * self.grid[:, None]), axis=1)
        return peak_position(self.grid, weights @ self.overlap**2 - (weights @ self.overlap) ** 2)


def strengths(model: Model, folder: Path, steps: str, seed: int) -> dict[str, float]:
    samples = []
    for sequence, target in TARGETS.items():
        path, ladder = folder / sequence, f"{0.85 * target:.0f}:{1.35 * target:.0f}:16"
        if not path.exists():
            omm.fold(sequence, path, model=model, temperatures=ladder, steps=steps, seed=seed)
        run = Run(path)
        if run.manifest["parameter_digest"] != model.digest:
            raise SystemExit(f"{path} was made with other parameters. Give a new folder.")
        samples.append(Reweighted(run))

    def misses(factors: np.ndarray) -> np.ndarray:
        return np.array([run.folding_temperature(factors) for run in samples]) - list(TARGETS.values())

    fit = least_squares(misses, np.ones(2), diff_step=0.01, bounds=(0.5, 1.5))
    print(f"A and E miss by {misses(np.ones(2)).round(1)} K as run, and by {fit.fun.round(1)} K with:")
    names = ("HydrogenBond", "Hydrophobic")
    present = [(model.file.parameters / name / "Strength").number("epsilon") for name in names]
    return {f"{name} epsilon": value for name, value in zip(names, fit.x * present, strict=True)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("stage", choices=("ranges", "strengths"))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", default="2e6", help="for each replica")
    parser.add_argument("--seed", type=int, default=1)
    given, model = parser.parse_args(), omm.load_model("vangiessen2006", alphabet="PH")
    if given.stage == "ranges":
        values = ranges(model, given.folder)
    else:
        values = strengths(model, given.folder, given.steps, given.seed)
    for name, value in values.items():
        print(f"{name:22}{value:.3f}")


if __name__ == "__main__":
    main()
