"""Hairpins, turns and oligomers, on deposited structures whose sheets are known."""

from functools import reduce

import mdtraj
import numpy as np
import pytest
from analysis.synthetic_runs import as_trajectory

from openmm_minimal.analysis.observables.contacts import SideChains
from openmm_minimal.analysis.observables.distances import image_chains
from openmm_minimal.analysis.observables.hairpins import Hairpins, middle_labels
from openmm_minimal.analysis.observables.oligomers import Assembly, oligomer_sizes
from openmm_minimal.analysis.observables.turns import TYPES, turn_labels, turn_types
from openmm_minimal.analysis.structures.frames import observers
from openmm_minimal.analysis.structures.references import make_references

# Protein G's sheet has the order 2 1 4 3, in which only 1 and 4 are parallel.
STRANDS = {1: "1 to 9", 2: "12 to 20", 3: "41 to 47", 4: "50 to 56"}
BOX = 6.0


def deposited(data, name):
    structure = mdtraj.load_pdb(str(data / "structures" / f"{name}.pdb"), frame=0, no_boxchk=True)
    structure.unitcell_vectors = None
    return structure.atom_slice(structure.topology.select("protein"))


def observed(frames):
    references, frames = make_references(frames.topology, None, None, None), image_chains(frames)
    found = {name: values for observe in observers(references) for name, values in observe(frames).items()}
    return {name: values for name, values in found.items() if values is not None}


def strands(data, *numbers):
    protein = deposited(data, "1PGB")
    pieces = [protein.atom_slice(protein.topology.select(f"resSeq {STRANDS[number]}")) for number in numbers]
    return reduce(mdtraj.Trajectory.stack, pieces)


def scattered(structure, count=6):
    """The same system in a box, with each chain in a random image."""
    images = np.random.default_rng(0).integers(-2, 3, (count, structure.n_chains, 3))
    xyz = structure.xyz + BOX * images[:, [atom.residue.chain.index for atom in structure.topology.atoms]]
    return mdtraj.Trajectory(xyz, structure.topology, None, np.full((count, 3), BOX), np.full((count, 3), 90))


@pytest.mark.parametrize(("name", "middles"), [("1PGB", ["K10-T11", "A48-T49"]), ("1LE1", ["N6-G7"]), ("1BDD", [])])
def test_hairpins_are_found_with_their_middles(data, name, middles):
    structure = deposited(data, name)
    hairpins = Hairpins(structure.topology)
    found = hairpins.middles(structure)
    assert np.array(middle_labels(structure.topology))[found[0]].tolist() == middles
    assert hairpins.fraction(found).tolist() == [bool(middles)]


def test_trpzip2_has_its_type_i_prime_turn(data):
    structure = deposited(data, "1LE1")
    ((place, kind),) = np.argwhere(observed(structure)["turn_types"][0])
    assert (turn_labels(structure.topology)[place], TYPES[kind]) == ("N6-G7", "I'")


@pytest.mark.parametrize(
    ("angles", "kind"),
    [
        ((-60, -30, -90, 0), "I"),
        ((60, 30, 90, 0), "I'"),
        ((-60, 120, 80, 0), "II"),
        ((60, -120, -80, 0), "II'"),
        ((-60, -30, -90, 40), "I"),
        ((-60, -30, -90, 50), "other"),
        ((-60, -30, -55, -35), "other"),
        ((-120, 130, -120, 130), None),
    ],
)
def test_turn_types_follow_the_torsions(angles, kind):
    second, third = ({"phi": phi, "psi": psi} for phi, psi in (angles[:2], angles[2:]))
    frames = as_trajectory("Ac-AGGA-NH2", [{}, second, third, {}])
    assert np.array(TYPES)[turn_types(frames, np.zeros((1, 4), bool))[0, 0]].tolist() == ([kind] if kind else [])
    assert not turn_types(frames, np.array([[False, True, False, False]])).any()


@pytest.mark.parametrize(("pair", "kind"), [((1, 2), "antiparallel"), ((1, 4), "parallel"), ((3, 4), "antiparallel")])
def test_bonds_between_strands_are_counted_by_direction(data, pair, kind):
    structure = strands(data, *pair)
    found, residues = observed(scattered(structure)), list(structure.topology.residues)
    bonds = [(residues[co], residues[nh]) for co, nh in np.argwhere(mdtraj.kabsch_sander(structure)[0] < -0.5)]
    between = sum(co.chain is not nh.chain and nh is not nh.chain.residue(0) for co, nh in bonds)
    assert between >= 4 and (found[f"{kind}_bonds"] == between).all()
    assert (found["parallel_bonds"] + found["antiparallel_bonds"] == between).all()
    assert not np.any(found.get("hairpin_fraction", 0))


def test_nothing_depends_on_the_image_that_a_chain_is_in(data):
    sheet = strands(data, 2, 3, 1, 4)
    whole, across = observed(sheet), observed(scattered(sheet))
    assert whole["largest_oligomer"] == 4 and whole["strand_fraction"] > 0.8 and "rmsd" not in across
    for name, values in whole.items():
        assert across[name] == pytest.approx(np.repeat(values, 6, axis=0), abs=1e-4), name


def test_strands_that_do_not_touch_are_separate_oligomers(data):
    frames = scattered(strands(data, 2, 3, 4), 1)
    found = Assembly(frames.topology, SideChains(frames.topology)).observe(frames)
    assert found["oligomer_sizes"][0] == pytest.approx([1 / 3, 2 / 3, 0])


def test_an_oligomer_reaches_along_a_row_of_chains():
    joined = np.eye(9, k=1, dtype=bool)
    joined[6, 7] = False
    assert oligomer_sizes((joined | joined.T)[None]).tolist() == [[7] * 7 + [2] * 2]
