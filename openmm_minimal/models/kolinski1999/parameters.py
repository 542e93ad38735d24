"""The model's file and its tables as the arrays of one sequence."""

import math
from collections.abc import Iterator
from itertools import permutations, product

import numpy as np

from ...core.units import ANGSTROM
from ...molecule.lattice.grid import Lattice
from ...molecule.lattice.neighbours import cover_table
from ...terms.lattice import Packing, Potential, StructureBias
from ..parameters import Section
from .tables import Tables, kinds_of, within_strand

# A stiffness term and a structure bias each span this many bonds.
_WINDOW = 4


def read_lattice(parameters: Section) -> Lattice:
    section = parameters / "Lattice"
    bond, span = ((round(low), round(high)) for low, high in map(section.numbers, ("bond", "span")))
    return Lattice(section.length("spacing"), bond, span, section.integer("closest"))


def residue_values(section: Section, names: tuple[str, ...]) -> np.ndarray:
    return np.array([section.number(name) for name in names])


def short_range_edges(parameters: Section) -> list[np.ndarray]:
    """For each separation from 1, in nm."""
    return [np.array(bins.numbers("edges")) * ANGSTROM for bins in (parameters / "ShortRange").all("Bins")]


def surface_points(parameters: Section) -> np.ndarray:
    signed = np.array((parameters / "Surface").numbers("point")) * list(product((1, -1), repeat=3))
    return np.unique([order for point in signed for order in permutations(point)], axis=0).astype(int)


def empty_tables(parameters: Section) -> Tables:
    bins = [len(edges) + 1 for edges in short_range_edges(parameters)]
    return Tables.zeros(bins, len(surface_points(parameters)), (parameters / "Multibody").integer("most_contacts"))


def cutoffs(parameters: Section, name: str, ones: tuple[str, ...], others: tuple[str, ...]) -> np.ndarray:
    """The "contact" or the "repulsion" distance of each pair of residues, in nm."""
    default, *classes = (parameters / "Pair").all("Cutoffs")
    result = np.full((len(ones), len(others)), default.length(name))
    for size in classes:
        result[np.ix_(*(np.isin(names, size.words("both")) for names in (ones, others)))] = size.length(name)
    return result


def far_enough(parameters: Section, count: int) -> np.ndarray:
    """Which pairs of residues can be in contact."""
    return _separations(count) >= (parameters / "Pair").integer("least_separation")


def read_packing(parameters: Section, names: tuple[str, ...]) -> Packing:
    spacing, surface = read_lattice(parameters).spacing, parameters / "Surface"
    reach = cutoffs(parameters, "contact", names, names) / spacing
    alpha_reach = cutoffs(parameters, "contact", names, ("GLY",))[:, 0] / spacing
    glycine, averages = np.array(names) == "GLY", (surface.number("covered"), surface.number("covered_with_glycine"))
    return Packing(
        reach2=reach**2 * far_enough(parameters, len(names)),
        alpha_distances=residue_values(parameters / "AlphaCarbon", names),
        alpha_reach2=alpha_reach**2,
        narrow=(glycine | glycine[:, None]).astype(int),
        cover=cover_table(surface_points(parameters), averages, math.floor(max(reach.max(), alpha_reach.max()))),
    )


def read_potential(
    parameters: Section, tables: Tables, names: tuple[str, ...], secondary: str, strand_rule: bool
) -> Potential:
    """`secondary` has one of H, E and C for each residue, or is empty."""
    lattice, kinds, weight = read_lattice(parameters), kinds_of(names), (parameters / "Weights").energy
    generic, bias = parameters / "Generic", parameters / "StructureBias"
    pair, hydrogen, epsilon = parameters / "Pair", parameters / "HydrogenBond", generic.number("epsilon")
    core = cutoffs(parameters, "repulsion", names, names) / lattice.spacing
    return Potential(
        lattice=lattice,
        packing=read_packing(parameters, names),
        # Rounded, or else a cut-off of exactly three lattice units could fall on either side of that distance.
        core2=np.round(core**2, 6),
        repulsion=weight("pair") * pair.number("repulsion"),
        pair=weight("pair") * np.array([_pair_table(pair / side, names) for side in ("Antiparallel", "Parallel")]),
        stiffness=-weight("stiffness") * epsilon * _stiff_states(secondary, len(names)),
        packing_map=-weight("packing_map") * epsilon,
        structure_bias=StructureBias(-weight("structure_bias") * epsilon, *map(bias.number, StructureBias._fields[1:])),
        hydrogen_bond=-weight("hydrogen_bond") * hydrogen.number("epsilon"),
        hydrogen_length=hydrogen.number("length"),
        hydrogen_reach2=(hydrogen.number("cluster") + 0.5) * _may_bond(hydrogen, secondary, len(names), strand_rule),
        short_edges=tuple(edges / lattice.spacing for edges in short_range_edges(parameters)),
        short_range=tuple(weight("short_range") * rows for rows in _short_range(tables, kinds, secondary)),
        surface=weight("surface") * tables.surface[kinds],
        multibody=weight("multibody") * tables.multibody[kinds],
    )


def _separations(count: int) -> np.ndarray:
    return np.abs(np.arange(count) - np.arange(count)[:, None])


def _pair_table(section: Section, names: tuple[str, ...]) -> np.ndarray:
    """Each row of the file runs up to its own residue."""
    rows = {row.text("residue"): row.numbers("energies") for row in section.all("Row")}
    table = np.zeros((len(rows), len(rows)))
    table[np.tril_indices(len(rows))] = np.concatenate(list(rows.values()))
    places = [list(rows).index(name) for name in names]
    return (table + np.tril(table, -1).T)[np.ix_(places, places)]


def _short_range(tables: Tables, kinds: np.ndarray, secondary: str) -> Iterator[np.ndarray]:
    """For each separation, the row of each pair of residues."""
    is_strand = np.array(list(secondary or "C" * len(kinds))) == "E"
    both = zip(tables.short_range, tables.strand or tables.short_range, strict=True)
    for separation, (general, strand) in enumerate(both, 1):
        pairs = kinds[:-separation], kinds[separation:]
        yield np.where(within_strand(is_strand, separation)[:, None], strand[pairs], general[pairs])


def _stiff_states(secondary: str, count: int) -> np.ndarray:
    """Whether the five residues from each one on are stiff when compact, and when expanded.

    That is when their state is the one given for the middle residue. Without a secondary structure either will do.
    """
    states, windows = np.zeros((count, 2), bool), max(0, count - _WINDOW)
    middles = np.array(list(secondary[_WINDOW // 2 :][:windows]), str)
    states[:windows] = middles[:, None] == ["H", "E"] if secondary else True
    return states


def _may_bond(section: Section, secondary: str, count: int, strand_rule: bool) -> np.ndarray:
    """A helical residue has no long-range hydrogen bond with a helix or a strand. A strand may have no other kind."""
    letters = np.array(list(secondary or "C" * count))
    long_range = _separations(count) > section.integer("helical_range")
    barred = np.where(long_range, np.outer(letters == "H", letters != "C"), strand_rule & (letters == "E"))
    return ~(barred | barred.T)
