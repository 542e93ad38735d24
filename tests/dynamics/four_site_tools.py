"""Conformations, Contexts and walkers of vangiessen2006."""

from dataclasses import replace

import numpy as np
import openmm
from openmm import unit

import openmm_minimal as omm
from openmm_minimal.engines.dynamics.walker import DynamicsEngine
from openmm_minimal.engines.openmm.platforms import create_context


def load(**options):
    return omm.load_model("vangiessen2006", **options)


def coordinates(peptide):
    return np.array(peptide.positions.value_in_unit(unit.nanometer))


def moved(peptide, xyz):
    return replace(peptide, positions=unit.Quantity(xyz, unit.nanometer))


def context_of(model, peptide, integrator=None, platform="Reference"):
    system = model.create_system(peptide.topology, removeCMMotion=False)
    context = create_context(system, integrator or openmm.VerletIntegrator(0.001), platform)
    context.setPositions(peptide.positions)
    return context


def read(context, name):
    state = context.getState(positions=True, velocities=True, forces=name == "Forces")
    return getattr(state, f"get{name}")(asNumpy=True).value_in_unit_system(unit.md_unit_system)


def replicas(peptide, viscosity, scheme="langevin", count=16, seed=0, **options):
    engine = DynamicsEngine(load(**options), peptide, scheme, viscosity)
    return engine, [engine.walker(peptide, child) for child in np.random.SeedSequence(seed).spawn(count)]


def bonds_of(peptide):
    return np.array([(one.index, other.index) for one, other in peptide.topology.bonds()])


def bond_lengths(xyz, bonds):
    return np.linalg.norm(xyz[bonds[:, 0]] - xyz[bonds[:, 1]], axis=1)


def kinetic_energy(xyz, velocities, masses, bonds):
    """Of the part of the velocities that stretches no bond. The rest is taken up by the next step's constraints."""
    gradients = np.zeros((len(bonds), *xyz.shape))
    for row, (one, other) in zip(gradients, bonds, strict=True):
        row[one], row[other] = xyz[one] - xyz[other], xyz[other] - xyz[one]
    root = np.sqrt(masses)[:, None]
    normals = np.linalg.qr((gradients / root).reshape(len(bonds), -1).T)[0]
    scaled = (root * velocities).ravel()
    return (scaled @ scaled - np.square(scaled @ normals).sum()) / 2


def mean_and_error(values):
    """Over the first axis, whose items are independent."""
    return np.mean(values, axis=0), np.std(values, axis=0, ddof=1) / np.sqrt(len(values))
