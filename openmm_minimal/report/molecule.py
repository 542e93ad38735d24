"""A picture of one conformation: a smooth trace with side chains, beside the backbone and its hydrogen bonds."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import mdtraj
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from scipy.interpolate import CubicSpline

from ..analysis.observables import residues
from ..analysis.observables.contacts import MAIN_CHAIN, SideChains
from ..analysis.observables.dssp import has_dssp_atoms, secondary_structure
from ..analysis.observables.similarity import BACKBONE
from ..molecule.sequence import CAPS
from .canvas import PAGE_WIDTH, THIRD_WIDTH
from .style import BLUE, GREEN, GREY, INK, ORANGE, PALE, PURPLE, RED

_LEGEND = (
    "Left: the chain's trace (helix purple, strand orange, otherwise grey) with hydrophobic side chains in green. "
    "Right: the backbone from the same side, with its hydrogen bonds dashed."
)
_BEAD_LEGEND = (
    "Left: the chain's trace, with hydrophobic side chains in green. "
    "Right: the side chains from the same side, joined in sequence, with their contacts dashed."
)

_LEAST_HEIGHT, _GREATEST_HEIGHT = 0.5, 4.2
_MARGIN = 0.15
_TRACE_COLOURS = {"H": PURPLE, "E": ORANGE, "C": GREY}
_ELEMENT_COLOURS = {"N": BLUE, "O": RED, "S": "#c9a800"}
_HYDROPHOBIC = frozenset("AVLIMFYW")
_HYDROGEN_BOND_KCAL = -0.5
_PIECES_PER_RESIDUE = 10
_MOST_LABELS = 30


class Stick(NamedTuple):
    """A straight piece; all lengths are in nm."""

    start: np.ndarray
    end: np.ndarray
    colour: str
    width: float


class View(NamedTuple):
    sticks: list[Stick]
    label_positions: np.ndarray


def legend(topology: mdtraj.Topology) -> str:
    return _BEAD_LEGEND if _is_beads(topology) else _LEGEND


def draw_molecule(structure: mdtraj.Trajectory, side_chains: SideChains | None = None) -> Figure:
    """Both views, across the page. `side_chains` has the rule for the contacts of a chain of beads."""
    views, (width, height) = _views(structure, side_chains)
    inches_per_nm = min(PAGE_WIDTH / 2 / width, _GREATEST_HEIGHT / height)
    size = PAGE_WIDTH, max(height * inches_per_nm, _LEAST_HEIGHT)
    return _figure(structure.topology, views, size, inches_per_nm)


def draw_trace(structure: mdtraj.Trajectory, side_chains: SideChains) -> Figure:
    """The first view alone, on a third of the page."""
    views, extent = _views(structure, side_chains)
    return _figure(structure.topology, views[:1], THIRD_WIDTH, np.min(THIRD_WIDTH / extent))


def _views(structure: mdtraj.Trajectory, side_chains: SideChains | None) -> tuple[list[View], np.ndarray]:
    """With the width and height of either, in nm."""
    topology = structure.topology
    heavy = residues.heavy_atoms(topology)
    xyz = _face_on(structure.xyz[0].astype(float), heavy)
    anchors = xyz[[_anchor(residue) for residue in residues.amino_acids(topology)]]
    if _is_beads(topology):
        rule = side_chains or SideChains(topology)
        left, right = _bead_views(structure, xyz, rule)
        views = [View(left, anchors), View(right, rule.centres(xyz[None])[0])]
    else:
        views = [
            View([*_trace(structure, xyz), *_side_chains(topology, xyz)], anchors),
            View([*_backbone(topology, xyz), *_hydrogen_bonds(structure, xyz)], anchors),
        ]
    return views, np.ptp(xyz[heavy, :2], axis=0) + 2 * _MARGIN


def _figure(topology: mdtraj.Topology, views: list[View], size: tuple[float, float], inches_per_nm: float) -> Figure:
    figure, count = Figure(figsize=size), len(views)
    half_width, half_height = size[0] / count / 2 / inches_per_nm, size[1] / 2 / inches_per_nm
    for i, view in enumerate(views):
        place = i / count, 0, 1 / count, 1
        axes = figure.add_axes(place, xlim=(-half_width, half_width), ylim=(-half_height, half_height))
        axes.set_axis_off()
        _paint(axes, view.sticks, points_per_nm=72 * inches_per_nm)
        _label(axes, topology, view.label_positions)
    return figure


def _is_beads(topology: mdtraj.Topology) -> bool:
    return not residues.have_atoms(residues.amino_acids(topology), BACKBONE)


def _bead_views(structure: mdtraj.Trajectory, xyz: np.ndarray, rule: SideChains) -> tuple[list[Stick], list[Stick]]:
    chain, beads = residues.amino_acids(structure.topology), rule.centres(xyz[None])[0]
    left, right = list(_trace(structure, xyz)), []
    for residue, bead in zip(chain, beads, strict=True):
        colour = GREEN if residue.code in _HYDROPHOBIC else PALE
        ball = Stick(bead, bead + [0.01, 0, 0], colour, 0.2)
        left += [Stick(xyz[_anchor(residue)], bead, colour, 0.032), ball._replace(width=0.12)]
        right.append(ball)
    for i in np.flatnonzero(np.diff(residues.chain_numbers(structure.topology)) == 0):
        right.append(Stick(beads[i], beads[i + 1], GREY, 0.03))
    for one, other in rule.frequent_pairs(structure.xyz):
        right += _dashes(beads[one], beads[other])
    return left, right


def _face_on(xyz: np.ndarray, atoms: np.ndarray) -> np.ndarray:
    """Centred, with the longest axis across the page and the shortest towards the viewer, and never mirrored."""
    centred = xyz - xyz[atoms].mean(axis=0)
    _, vectors = np.linalg.eigh(centred[atoms].T @ centred[atoms])
    across = vectors[:, 2] * (-1 if centred[0] @ vectors[:, 2] > 0 else 1)
    turned = centred @ np.column_stack([across, vectors[:, 1], np.cross(across, vectors[:, 1])])
    return turned - (turned[atoms].min(axis=0) + turned[atoms].max(axis=0)) / 2


def _anchor(residue: mdtraj.core.topology.Residue) -> int:
    return residues.atom_indices(residue).get("CA", residue.atom(0).index)


def _trace(structure: mdtraj.Trajectory, xyz: np.ndarray) -> Iterator[Stick]:
    codes = secondary_structure(structure)
    code_of = {} if codes is None else dict(zip(residues.amino_acids(structure.topology), codes[0], strict=True))
    for chain in residues.chains(structure.topology):
        if len(chain) < 2:
            continue
        chain, ends = ([*chain, chain[0]], "periodic") if residues.is_ring(chain) else (chain, "natural")
        spline = CubicSpline(range(len(chain)), xyz[[_anchor(residue) for residue in chain]], bc_type=ends)
        for start, end in pairwise(np.linspace(0, len(chain) - 1, _PIECES_PER_RESIDUE * (len(chain) - 1) + 1)):
            code = code_of.get(chain[round((start + end) / 2)], "C")
            yield Stick(spline(start), spline(end), _TRACE_COLOURS[code], 0.085)


def _heavy_bonds(topology: mdtraj.Topology, backbone: bool) -> Iterator[mdtraj.core.topology.Bond]:
    heavy = set(residues.heavy_atoms(topology).tolist())
    for bond in topology.bonds:
        in_backbone = all(atom.name in MAIN_CHAIN or atom.residue.name in CAPS for atom in bond)
        if in_backbone == backbone and all(atom.index in heavy for atom in bond):
            yield bond


def _half_bonds(bond: mdtraj.core.topology.Bond, xyz: np.ndarray, carbon: str, width: float) -> Iterator[Stick]:
    middle = xyz[[atom.index for atom in bond]].mean(axis=0)
    for atom in bond:
        yield Stick(xyz[atom.index], middle, _ELEMENT_COLOURS.get(atom.element.symbol, carbon), width)


def _side_chains(topology: mdtraj.Topology, xyz: np.ndarray) -> Iterator[Stick]:
    for bond in _heavy_bonds(topology, backbone=False):
        yield from _half_bonds(bond, xyz, GREEN if bond[0].residue.code in _HYDROPHOBIC else PALE, 0.032)


def _backbone(topology: mdtraj.Topology, xyz: np.ndarray) -> Iterator[Stick]:
    for bond in _heavy_bonds(topology, backbone=True):
        yield from _half_bonds(bond, xyz, GREY, 0.04)


def _hydrogen_bonds(structure: mdtraj.Trajectory, xyz: np.ndarray) -> Iterator[Stick]:
    """Dashes from O to N for the bonds that DSSP counts."""
    if not has_dssp_atoms(structure.topology):
        return
    atoms = [residues.atom_indices(residue) for residue in structure.topology.residues]
    for acceptor, donor in np.argwhere(mdtraj.kabsch_sander(structure)[0].toarray() < _HYDROGEN_BOND_KCAL):
        yield from _dashes(xyz[atoms[acceptor]["O"]], xyz[atoms[donor]["N"]])


def _dashes(one: np.ndarray, other: np.ndarray) -> Iterator[Stick]:
    marks = np.linspace(one, other, 12)[1:-1]
    yield from (Stick(start, end, INK, 0.01) for start, end in zip(marks[::2], marks[1::2], strict=True))


def _paint(axes: Axes, sticks: list[Stick], points_per_nm: float) -> None:
    """From back to front, fading with distance. A white rim, set a little behind its stick, shows what crosses what."""
    if not sticks:
        return
    ends = np.array([(stick.start, stick.end) for stick in sticks])
    depth = ends[:, :, 2].mean(axis=1)
    fade = 0.5 * (depth.max() - depth)[:, None] / max(np.ptp(depth), 0.5)
    colours = np.array([to_rgb(stick.colour) for stick in sticks]) * (1 - fade) + fade
    widths = points_per_nm * np.array([stick.width for stick in sticks])
    order = np.argsort(np.concatenate([depth - 0.13, depth]), kind="stable")
    lines = LineCollection(
        list(np.concatenate([ends, ends])[order, :, :2]),
        colors=np.concatenate([np.ones_like(colours), colours])[order],
        linewidths=np.concatenate([1.45 * widths, widths])[order],
        capstyle="round",
    )
    axes.add_collection(lines, autolim=False)


def _label(axes: Axes, topology: mdtraj.Topology, places: np.ndarray) -> None:
    named = list(zip(places, residues.labels(topology), strict=True))
    halo = [withStroke(linewidth=2.2, foreground="white")]
    if residues.several_chains(topology):
        named = [named[first] for first in np.unique(residues.chain_numbers(topology), return_index=True)[1]]
    for (x, y, _), label in named[:: 1 + (len(named) - 1) // _MOST_LABELS]:
        axes.text(x, y, label, fontsize=8, ha="center", va="center", path_effects=halo)
