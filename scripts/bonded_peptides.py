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


def folded(peptide: omm.Peptide, native: Path, path: Path, arguments: argparse.Namespace) -> omm.Run:
    """The CPU seconds that it has taken are kept beside the run."""
    clock, began = path.with_suffix(".seconds"), time.process_time()
    try:
        if not (path / "run.json").exists():
            bonds = {"disulfides": peptide.disulfides, "cis": peptide.cis}
            common = {"model": arguments.model, "seed": arguments.seed, "threads": arguments.threads}
            omm.fold(peptide.sequence, path, native=native, **bonds, **common)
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


if __name__ == "__main__":
    main()
