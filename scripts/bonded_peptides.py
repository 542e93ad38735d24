"""Folds peptides with rings and disulfides from sequence and bonds alone, and compares them with their structures.

Each is a default run of `fold` in --out. Run it again to finish them. It prints the table of docs/bonded-peptides.md.
"""

import argparse
import time
from pathlib import Path

import mdtraj
import numpy as np

import openmm_minimal as omm
from openmm_minimal.core.units import ANGSTROM
from openmm_minimal.molecule.topology import disulfide_bonds, ring_bonds

PEPTIDES = {
    "1MA2": "Tachyplesin I",
    "2IGU": "α-Conotoxin ImI, ribbon isomer",
    "1JBL": "SFTI-1",
    "2NS4": "A cyclic hairpin on D-Pro-Pro",
    "2LL5": "Cyclic Trp-cage",
    "1HVZ": "θ-Defensin RTD-1",
    "7OFG": "Oxytocin",
    "2KM9": "ω-Conotoxin with a cystine knot",
}
# The length in nm of each kind of closing bond, and its two angles.
DISULFIDE, PEPTIDE_BOND = (0.203, [104.0, 104.0]), (0.133, [116.6, 121.7])
LASTING = 20  # a threading counts once a replica has it in so many samples in a row


def folded(peptide: omm.Peptide, native: Path, path: Path, arguments: argparse.Namespace) -> omm.Run:
    """The CPU seconds that it has taken are kept beside the run."""
    clock, began = path.with_suffix(".seconds"), time.process_time()
    try:
        if not (path / "run.json").exists():
            common = {"model": arguments.model, "seed": arguments.seed, "threads": arguments.threads}
            omm.fold(peptide.sequence, path, native=native, disulfides=peptide.disulfides, cis=peptide.cis, **common)
        elif not (path / "summary.json").exists() or omm.Run(path).steps < omm.Run(path).summary["planned_steps"]:
            omm.resume(path, threads=arguments.threads)
    finally:
        clock.write_text(f"{time.process_time() - began + (float(clock.read_text()) if clock.exists() else 0):.0f}")
    return omm.Run(path)


def closing_deviations(peptide: omm.Peptide, run: omm.Run) -> tuple[float, float]:
    """The root mean square over all temperatures, of the worst length in Å and of the worst angle in degrees."""
    frames = mdtraj.join([run.trajectory(kelvin)[::10] for kelvin in run.temperatures], check_topology=False)
    lengths, angles = [], []
    for bonds, carrier, (length, ideal) in (
        (disulfide_bonds(peptide.topology), "CB", DISULFIDE),
        (ring_bonds(peptide.topology), "CA", PEPTIDE_BOND),
    ):
        for one, other in bonds:
            first, last = (next(a.index for a in end.residue.atoms() if a.name == carrier) for end in (one, other))
            path = [first, one.index, other.index, last]
            lengths.append(mdtraj.compute_distances(frames, [path[1:3]]) - length)
            angles.append(np.degrees(mdtraj.compute_angles(frames, [path[:3], path[1:]])) - ideal)
    worst = (np.sqrt(np.square(np.hstack(own)).mean(axis=0)).max() for own in (lengths, angles))
    return next(worst) / ANGSTROM, next(worst)


def report_knot(run: omm.Run) -> None:
    """For 2KM9: how often the bond 15-25 passes through the loop that 1-16 and 8-20 close."""

    def atoms(*names: str) -> list[int]:
        return [run.topology.residue(int(name[2:]) - 1).atom(name[:2]).index for name in names]

    alphas = [f"CA{number}" for number in range(26)]
    loop = atoms(*alphas[1:9], "SG8", "SG20", *alphas[20:15:-1], "SG16", "SG1")
    bond, table = atoms("CA15", "SG15", "SG25", "CA25"), run.observables()
    knotted = np.zeros(len(table["step"]), bool)
    for kelvin in run.temperatures:
        xyz = run.trajectory(kelvin).xyz
        knotted[np.isclose(table["temperature"], kelvin)] = crossings(xyz[:, bond], xyz[:, loop]) % 2
    paths = [knotted[table["replica"] == replica] for replica in np.unique(table["replica"])]
    lasting = [np.convolve(path, np.ones(LASTING), "valid") for path in paths if len(path) > LASTING]
    changes = sum(np.count_nonzero(np.diff(sums[sums % LASTING == 0])) for sums in lasting)
    cold = knotted[np.isclose(table["temperature"], run.temperatures[0])].mean()
    print(f"2KM9 is knotted in {cold:.1%} of the coldest frames. Its replicas change threading {changes} times.")


def crossings(path: np.ndarray, loop: np.ndarray) -> np.ndarray:
    """For each frame, how often a path crosses the triangles from a loop's centre to its sides."""
    centre, count = loop.mean(axis=1, keepdims=True), np.zeros(len(path), int)
    corners = np.broadcast_to(centre, loop.shape), loop, np.roll(loop, 1, axis=1)

    def side(a: np.ndarray, b: np.ndarray, c: np.ndarray, d: np.ndarray) -> np.ndarray:
        return np.sign((np.cross(b - a, c - a) * (d - a)).sum(axis=2))

    for start, end in ((path[:, [k]], path[:, [k + 1]]) for k in range(path.shape[1] - 1)):
        within = abs(sum(side(start, end, corners[k - 1], corners[k]) for k in range(3))) == 3
        count += (within & (side(*corners, start) != side(*corners, end))).sum(axis=1)
    return count


def row(entry: str, peptide: omm.Peptide, run: omm.Run) -> list[str]:
    def statement(basin: dict) -> str:
        share, error = 100 * basin["population"][0], 100 * basin["population_error"][0]
        return f"{basin['native_backbone_rmsd'] / ANGSTROM:.1f} Å, {share:.0f} ± {error:.0f}%"

    basins, (length, angle) = run.summary["basins"], closing_deviations(peptide, run)
    return [
        f"{PEPTIDES[entry]} ({entry})",
        statement(basins[0]) if basins else "none",
        statement(min(basins, key=lambda basin: basin["native_backbone_rmsd"])) if basins else "none",
        f"{length:.2f} Å, {angle:.1f}°",
        f"{run.summary['round_trips']}",
        "yes" if run.summary["convergence"]["steps_needed"] else "no",
        f"{float(run.path.with_suffix('.seconds').read_text()) / 60:.0f}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("entries", nargs="*", help=f"of {', '.join(PEPTIDES)}; by default all")
    parser.add_argument("--structures", type=Path, required=True, help="a folder with these wwPDB entries")
    parser.add_argument("--out", type=Path, required=True, help="the folder for the runs")
    parser.add_argument("--model", default="irback2009")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int)
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    print("| Peptide | Largest basin | Nearest basin | Closing bonds | Round trips | Too short? | Core-minutes |")
    print("|---" * 7 + "|")
    for entry in arguments.entries or PEPTIDES:
        native = arguments.structures / f"{entry}.pdb"
        peptide = omm.load_model(arguments.model).read(native)
        run = folded(peptide, native, arguments.out / f"{entry}-{arguments.seed}", arguments)
        print(f"| {' | '.join(row(entry, peptide, run))} |", flush=True)
        if entry == "2KM9":
            report_knot(run)


if __name__ == "__main__":
    main()
