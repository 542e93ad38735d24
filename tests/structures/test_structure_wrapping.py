"""Molecules that a simulation wrapped across its periodic box."""

from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from structures.pdb_edits import find, lines_of, moved, name_of, nanometres, points_of, put, without

from openmm_minimal import InputError, load_model
from openmm_minimal.molecule.periodic import Cell, close_pairs
from openmm_minimal.molecule.structure import load_structure

BOXES = {
    "rectangular": np.diag([3.0, 3.4, 2.8]),
    "dodecahedron": 3.6 * np.array([[1, 0, 0], [0, 1, 0], [0.5, 0.5, 0.5**0.5]]),
    "octahedron": 3.6 * np.array([[1, 0, 0], [1 / 3, 8**0.5 / 3, 0], [-1 / 3, 2**0.5 / 3, 6**0.5 / 3]]),
}
CUBE = "CRYST1   40.000   40.000   40.000  90.00  90.00  90.00 P 1           1"


def stacked(sequence, copies):
    """Chains that touch, as one frame."""
    model = load_model()
    frame, chain = model.build("/".join([sequence] * copies)).to_mdtraj(), nanometres(model.build(sequence))
    frame.xyz[0] = np.concatenate([chain + [0, 0.55 * k, -0.55 * k] for k in range(copies)])
    return frame


def wrapped(frame, box, seed):
    """The frame about a corner of the box, and the same with every atom put into the box."""
    whole = frame[0]
    whole.xyz[0] = Rotation.random(random_state=seed).apply(frame.xyz[0] - frame.xyz[0].mean(axis=0))
    cut = whole[0]
    cut.xyz[0] = whole.xyz[0] @ np.linalg.inv(box) % 1 @ box
    cut.unitcell_vectors = box[None]
    assert np.ptp(cut.xyz[0] - whole.xyz[0], axis=0).min() > 1  # cut along every axis
    return whole, cut


def assert_same_shape(structure, expected):
    assert str(structure.sequence) == str(expected.sequence)
    assert np.ptp(points_of(structure) - points_of(expected), axis=0).max() < 0.003


@pytest.mark.parametrize("suffix", [".pdb", ".cif", ".gro"])
@pytest.mark.parametrize("box", BOXES)
@pytest.mark.parametrize(("sequence", "copies"), [("Ac-RWKAPEFGLMYS-NH2", 1), ("KLVF", 3)])
def test_wrapped_files_are_the_whole_molecules(tmp_path, notices, sequence, copies, box, suffix):
    whole, cut = wrapped(stacked(sequence, copies), BOXES[box], seed=len(box))
    cut.save(tmp_path / f"cut{suffix}")
    assert_same_shape(load_structure(tmp_path / f"cut{suffix}"), load_structure(whole))
    assert "Made whole" in notices("INFO")
    assert not notices("WARNING")


def test_wrapped_objects_are_made_whole(parmed):
    whole, cut = wrapped(stacked("KLVF", 2), BOXES["rectangular"], seed=1)
    topology = cut.topology.to_openmm()
    topology.setPeriodicBoxVectors(cut.openmm_boxes(0))
    in_openmm = SimpleNamespace(topology=topology, positions=cut.xyz[0])
    for source in (cut, in_openmm, parmed.openmm.load_topology(topology, xyz=10 * cut.xyz[0])):
        assert_same_shape(load_structure(source), load_structure(whole))


def test_a_wrapped_trace_is_made_whole():
    frame = stacked("AAKAAGAA", 1)
    whole, cut = wrapped(frame.atom_slice(frame.topology.select("name CA")), BOXES["octahedron"], seed=3)
    assert_same_shape(load_structure(cut), load_structure(whole))


def test_each_frame_has_its_own_box(write):
    lines = lines_of("AKA")[:-1]
    frames = [
        [CUBE.replace("40.", f"{side}."), *(moved(a, [side * (name_of(a) == "NZ"), 0, 0]) for a in lines), "END"]
        for side in (40, 43)
    ]
    second = load_structure(write(frames[0] + frames[1]), frame=2)
    np.testing.assert_allclose(points_of(second), points_of(load_structure(write(lines))), atol=1e-9)


@pytest.mark.parametrize(("space_group", "gathered"), [("P 1       ", True), ("P 21 21 21", False)])
def test_a_whole_chain_joins_the_one_that_it_touches_across_the_box(write, notices, space_group, gathered):
    first = lines_of("KLVF")[:-1]
    touching, apart = ([*first, *(put(moved(a, [x, 5.5, -5.5]), 21, "B") for a in first)] for x in (0, 40))
    structure = load_structure(write([put(CUBE, 55, space_group), *apart]))
    assert ("Moved chain B" in notices("WARNING")) == gathered
    assert_same_shape(structure, load_structure(write(touching if gathered else apart)))


def test_whole_chains_that_touch_nowhere_stay(write, notices):
    first = lines_of("KLVF")[:-1]
    lines = [*first, *(put(moved(line, [0, 0, 60]), 21, "B") for line in first)]
    assert np.array_equal(points_of(load_structure(write([CUBE, *lines]))), points_of(load_structure(write(lines))))
    assert not notices("WARNING") + notices("INFO")


@pytest.mark.parametrize(
    "edges", ["    1.000    1.000    1.000", "   21.153    4.870   23.130", "   11.000   12.000   13.000"]
)
def test_a_cell_smaller_than_the_molecule_changes_nothing(write, edges):
    lines = lines_of("RNNQQWY")
    assert np.array_equal(*(points_of(load_structure(write(a))) for a in ([put(CUBE, 6, edges), *lines], lines)))


def test_a_box_does_not_hide_a_gap(write):
    with pytest.raises(InputError, match="between ALA A:2 and ALA A:4.*missing residues"):
        load_structure(write([CUBE, *without(lines_of("AAKAA"), 3)]))


@pytest.mark.parametrize("head", [[], [CUBE]], ids=["no box", "another box"])
def test_what_no_box_makes_whole_is_named(write, notices, head):
    lines = lines_of("AAKAA")[:-1]
    strays = [find(lines, 3, "NZ"), find(lines, 3, "HZ1"), find(lines, 4, "HA")]
    load_structure(write(head + [moved(line, [30 * (line in strays), 0, 0]) for line in lines]))
    assert "far from the rest of their residue: LYS A:3 (NZ HZ1), ALA A:4 (HA)." in notices("WARNING")
    with pytest.raises(InputError, match="between ALA A:4 and ALA A:5.*periodic box"):
        load_structure(write(head + [moved(line, [30 * (line[25] == "5"), 0, 0]) for line in lines]))


@pytest.mark.parametrize("box", BOXES)
def test_pairs_across_the_box_agree_with_a_search_of_all_images(box):
    points = np.random.default_rng(1).uniform(-4, 4, (80, 3))
    shifts = np.array(list(product(range(-5, 6), repeat=3))) @ BOXES[box]
    nearest = {
        (i, j): np.linalg.norm(points[j] + shifts - points[i], axis=1).min() for j in range(80) for i in range(j)
    }
    one, other, distances, images = close_pairs(points, 0.6, Cell(BOXES[box]))
    assert dict(zip(zip(one, other, strict=True), distances, strict=True)) == pytest.approx(
        {pair: distance for pair, distance in nearest.items() if distance < 0.6}
    )
    np.testing.assert_allclose(np.linalg.norm(points[other] + images @ BOXES[box] - points[one], axis=1), distances)
    assert images.any()
