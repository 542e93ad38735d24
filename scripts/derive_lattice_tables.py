"""Derive the short-range, strand, surface and multibody tables of kolinski1999 from protein structures.

    python scripts/derive_lattice_tables.py FOLDER_OR_FILES --out tables.xml
    openmm-minimal fold SEQUENCE --model kolinski1999 --set tables=tables.xml --out run

Prints how the result correlates with the samples that the paper prints. It takes some hundreds of chains to fill them.
"""

import logging
import sys
from pathlib import Path

import click
import numpy as np
from tqdm import tqdm

from openmm_minimal.core.errors import InputError
from openmm_minimal.core.units import ANGSTROM
from openmm_minimal.models.kolinski1999.derivation import Census
from openmm_minimal.models.kolinski1999.tables import STRAND, Tables
from openmm_minimal.models.parameters import ParameterFile, Section, stock_path

SUFFIXES = (".pdb", ".ent", ".cif", ".mmcif")
# Fewer observations than this leave most bins of a row at the cap by chance.
FEW = 20


def structure_files(sources: tuple[Path, ...]) -> list[Path]:
    files = []
    for source in sources:
        if source.is_dir():
            files += sorted(
                file for file in source.iterdir() if file.name.lower().removesuffix(".gz").endswith(SUFFIXES)
            )
        else:
            files.append(source)
    return list({file.resolve(): file for file in files}.values())


def comparison(tables: Tables, samples: Section) -> list[tuple[str, float, float]]:
    """The name, correlation and RMS difference of each printed sample, and of each table's samples together."""
    rows = {(tag, name): row for tag, name, row in tables.rows()}
    results = []
    for table in samples.all("Table"):
        tag, groups = table.text("name"), dict[str, list[np.ndarray]]()
        for row in table.all("Row"):
            name = row.text("of")
            groups.setdefault(name.rstrip("0123456789 "), []).append(
                np.array([row.numbers("energies"), rows[tag, name]])
            )
        groups["all"] = [part for group in groups.values() for part in group]
        for name, parts in groups.items():
            printed, derived = np.hstack(parts)
            correlation = np.corrcoef(printed, derived)[0, 1] if np.ptp(derived) else np.nan
            results.append((f"{tag} {name}", correlation, np.sqrt(np.mean((printed - derived) ** 2))))
    return results


@click.command(help=__doc__.replace("\n\n    ", "\n\n\b\n    "))
@click.argument("sources", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--out", required=True, type=click.Path(dir_okay=False, path_type=Path), metavar="FILE")
@click.option("--credit", default="", metavar="TEXT", help="Where the structures come from, to be written in the file.")
@click.option("--strands-only", is_flag=True, help="Write only the strand tables, as in the package's file of them.")
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
def main(sources: tuple[Path, ...], out: Path, credit: str, strands_only: bool, force: bool) -> None:
    if out.exists() and not force:
        raise click.UsageError(f"{out} exists. Choose another name, or add --force to replace it.")
    if not out.parent.is_dir():
        raise click.UsageError(f"There is no directory {out.parent}. Create it first.")
    model = ParameterFile.read(stock_path("kolinski1999"))
    census = Census(model.parameters)
    for file in tqdm(structure_files(sources), unit="file", disable=None):
        try:
            census.add_file(file)
        except InputError as error:
            tqdm.write(f"Skipped {file}: {error}", sys.stderr)
    if not census.chains:
        raise click.UsageError("Found no protein with side chains. Give PDB or mmCIF files, or folders of them.")

    tables, size = census.tables(), f"{census.chains} chains with {census.residues} residues"
    size += f", {census.strand_residues} of them in strands"
    origin = f"ours: derived from {size}. {credit}".strip()
    out.write_text(tables.to_xml(origin, STRAND if strands_only else ""), encoding="utf-8")
    click.echo(f"Wrote {out} from {size}. They fit the lattice to {np.mean(census.rmsds) / ANGSTROM:.2f} Å.")
    for kind, counts in (("short-range", census.counts.short_range), ("strand", census.counts.strand)):
        observations = np.array([table.sum(axis=-1) for table in counts])
        if sparse := (observations < FEW).sum():
            warning = f"{sparse} of {observations.size} {kind} rows rest on fewer than {FEW} distances"
            click.echo(f"Warning: {warning}. More structures would make them less noisy.", err=True)
    click.echo(f"{'Printed sample':<24}{'correlation':>12}{'RMS difference':>16}")
    for name, correlation, difference in comparison(tables, model.sampling / "PrintedSamples"):
        click.echo(f"{name:<24}{correlation:12.2f}{difference:16.2f}")


if __name__ == "__main__":
    logging.disable(logging.WARNING)  # every file has water to drop
    main()
