"""Small helpers that the tests of the OpenMM side share."""

import numpy as np
import openmm
from openmm import app, unit

from openmm_minimal.engines.openmm.platforms import create_context
from openmm_minimal.engines.scoring import term_energies
from openmm_minimal.molecule.bonds import BondGraph

EVERY_RESIDUE = "ACDEFGHIKLMNPQRSTVWY"
REFERENCE = openmm.Platform.getPlatformByName("Reference")


def context_at(system, positions, integrator=None, platform="Reference"):
    context = create_context(system, integrator or openmm.VerletIntegrator(0.001), platform)
    context.setPositions(positions)
    return context


def coordinates(context):
    return context.getState(positions=True).getPositions(asNumpy=True).value_in_unit(unit.nanometer)


def bare_positions(source):
    return np.array(source.positions.value_in_unit(unit.nanometer))


def energy(context):
    return context.getState(energy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)


def forces(context, groups=-1):
    found = context.getState(forces=True, groups=groups).getForces(asNumpy=True)
    return found.value_in_unit(unit.kilojoule_per_mole / unit.nanometer)


def energies(model, topology, positions):
    return term_energies(model, context_at(model.create_system(topology), positions))


def index_of(topology, residue, name):
    (index,) = [atom.index for atom in topology.atoms() if (atom.residue.index, atom.name) == (residue, name)]
    return index


def distortion(topology, before, after):
    """The largest change, in nm, of a distance that no torsion can change."""
    one, other = np.array(sorted(BondGraph(topology).fixed_pairs())).T
    old, new = (np.linalg.norm(points[one] - points[other], axis=1) for points in (before, after))
    return np.abs(new - old).max()


def shuffled(topology, positions, seed):
    """The same molecule with each residue's atoms, and the bonds, in a random order."""
    rng, copy, atoms = np.random.default_rng(seed), app.Topology(), {}
    for chain in topology.chains():
        new_chain = copy.addChain(chain.id)
        for residue in chain.residues():
            new_residue, members = copy.addResidue(residue.name, new_chain, residue.id), list(residue.atoms())
            for atom in (members[k] for k in rng.permutation(len(members))):
                atoms[atom.index] = copy.addAtom(atom.name, atom.element, new_residue)
    bonds = list(topology.bonds())
    for other, one in (bonds[k] for k in rng.permutation(len(bonds))):
        copy.addBond(atoms[one.index], atoms[other.index])
    return copy, positions[list(atoms)]


def has_all_atoms(model):
    return any(atom.name == "HB2" for atom in model.tree("ASA").topology.atoms())


def dihedral_angles(points):
    """From an array (..., 4, 3), by projecting the outer bonds on the plane across the middle one."""
    a, b, c, d = np.moveaxis(points, -2, 0)
    axis = (c - b) / np.linalg.norm(c - b, axis=-1, keepdims=True)
    u, v = (arm - axis * np.vecdot(arm, axis)[..., None] for arm in (a - b, d - c))
    return np.arctan2(np.vecdot(np.cross(axis, u), v), np.vecdot(u, v))
