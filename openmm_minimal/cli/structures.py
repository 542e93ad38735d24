"""Commands that work on one molecule."""

import json
import logging
import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..core.errors import InputError
from .options import bond_options, engine_options, fitting_options, model_options, restraint_option, selection_options

if TYPE_CHECKING:
    from ..models import Model
    from ..molecule.peptide import Peptide

logger = logging.getLogger(__name__)


@click.command()
@click.argument("file")
@bond_options
@model_options
@restraint_option
@selection_options
@engine_options
@fitting_options
@click.option("--box", type=float, metavar="NM", help="Score in a periodic cube of this side, as `fold` does.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table.")
def energy(
    file: str,
    model: "Model",
    engine: str | None,
    platform: str | None,
    box: float | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """Print the energy of a structure file, term by term.

    If the file has all of the model's atoms, its coordinates are used as they are. Otherwise the rest are built and
    the model's geometry is fitted. The OpenMM engine adds the restraints of dynamics as the term `geometry`.
    """
    from ..core.streams import stdout_to_stderr
    from ..engines.scoring import energy_terms
    from ..jobs.inputs import announce
    from ..models.options import model_statement
    from ..models.restraints import announce_restraints
    from ..molecule.peptide import full_sequence

    peptide = model.read(file, fit=False, **reading)
    sequence = full_sequence(peptide)
    announce(sequence, Path(file).name)
    announce_restraints(model.restraints, peptide.topology)
    if box is not None:
        if not model.several_chains or not 0 < box < math.inf:
            raise InputError("--box is for the torsion models, and takes a positive number of nm.")
        peptide.topology.setUnitCellDimensions([box] * 3)
        _warn_of_clash_with_image(peptide, box)
    with stdout_to_stderr():  # OpenMM's OpenCL platform prints its warnings there
        terms = energy_terms(model, peptide, engine, platform)
    total = sum(terms.values())
    if not math.isfinite(total):
        raise InputError(f"The energy of {file} is not finite, because atoms coincide. Try --relax.")
    if as_json:
        result = {"model": model.name, "sequence": peptide.sequence, "unit": "kJ/mol", "total": total, "terms": terms}
        bonds = {"disulfides": peptide.disulfides, "cis": peptide.cis}
        click.echo(json.dumps(result | {key: text for key, text in bonds.items() if text}))
        return
    click.echo(f"{sequence.with_options()} in {model_statement(model.name, model.options)}")
    for name, value in (*terms.items(), ("total", total)):
        click.echo(f"  {name:<20}{value:14.4f} kJ/mol")


def _warn_of_clash_with_image(peptide: "Peptide", side: float) -> None:
    from ..core.units import ANGSTROM
    from ..models.matching import describe
    from ..molecule.overlaps import closest_overlap
    from ..molecule.peptide import coordinates

    if overlap := closest_overlap(peptide.topology, coordinates(peptide), across_cube=side):
        one, other = (f"{atom.name} of {describe(atom.residue)}" for atom in (overlap.one, overlap.other))
        logger.warning(
            "Atoms overlap across the box. With chains counted from A and residues from 1, the worst clash is between "
            "%s and %s, %.2f Å apart. Give a larger --box.",
            one, other, overlap.distance / ANGSTROM,
        )  # fmt: skip


@click.command()
@click.argument("words", metavar="INPUT", nargs=-1, required=True)
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="FILE", help=".pdb, .cif, .psf or .xml")
@bond_options
@model_options
@restraint_option
@click.option("--torsions", metavar="NAME|FILE", help="extended (the default), or any start of `fold`.")
@click.option("--seed", type=click.IntRange(min=0), metavar="N", help="For random torsions.")
@selection_options
@fitting_options
@click.option("--minimize", is_flag=True, help="Go to the nearest energy minimum.")
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
def build(
    words: tuple[str, ...],
    out: Path,
    model: "Model",
    torsions: str | None,
    seed: int | None,
    minimize: bool,
    force: bool,
    **reading: Any,
) -> None:
    """Write a peptide as a structure, or as an OpenMM System (.xml).

    INPUT is a sequence, a sequence file or a structure file. A structure gets the model's atoms and geometry.
    """
    from openmm import XmlSerializer

    from ..jobs.inputs import read_input
    from ..models.restraints import announce_restraints
    from ..molecule.sequence import Bonds
    from ..molecule.writing import STRUCTURE_SUFFIXES

    if out.suffix.lower() not in (*STRUCTURE_SUFFIXES, ".xml"):
        raise InputError(f"Cannot tell the format of {out}. End its name with {', '.join(STRUCTURE_SUFFIXES)} or .xml.")
    if out.exists() and not force:
        raise InputError(f"{out} exists. Choose another name, or add --force to replace it.")
    if not out.parent.is_dir():
        raise InputError(f"There is no directory {out.parent}. Create it first.")
    bonds = Bonds(*map(reading.pop, Bonds._fields))
    sequence, peptide = read_input(model, " ".join(words), bonds, **reading)
    if peptide is None and any(reading.values()):
        raise InputError("--residues, --chains, --frame, --relax and --refine need a structure file as INPUT.")
    if peptide is None or torsions is not None:
        peptide = model.build(sequence, torsions or "extended", seed)
    announce_restraints(model.restraints, peptide.topology)
    if model.restraints and not (minimize or reading["refine"] or out.suffix.lower() == ".xml"):
        logger.warning("Restraints act on a structure only with --minimize, and on a System (.xml).")
    if minimize:
        peptide = model.minimize(peptide)
    if out.suffix.lower() == ".xml":
        out.write_text(XmlSerializer.serialize(model.create_system(peptide.topology)), encoding="utf-8")
    else:
        peptide.save(out)
    click.echo(f"Wrote {out}: {sequence.with_options()}, {peptide.topology.getNumAtoms()} atoms.")


@click.command()
@click.argument("words", metavar="INPUT", nargs=-1, required=True)
@click.option("--keep", default="", metavar="LIST", help="Letters and positions that stay in place, such as P,1-3.")
@click.option("--count", type=click.IntRange(min=1), default=1, show_default=True, metavar="N")
@click.option("--seed", type=click.IntRange(min=0), metavar="N")
@selection_options
def shuffle(words: tuple[str, ...], keep: str, count: int, seed: int | None, **selection: Any) -> None:
    """Print control sequences with the composition of INPUT, one to a line."""
    import numpy as np

    from ..jobs.inputs import read_input
    from ..models import load_model
    from ..molecule.shuffling import shuffle_sequence

    sequence, random = read_input(load_model(), " ".join(words), **selection).sequence, np.random.default_rng(seed)
    for _ in range(count):
        click.echo(shuffle_sequence(str(sequence), keep=keep, seed=random))
