"""A peptide's excluded-volume energy according to OpenMM, as a check that is independent of the fit."""

import openmm
from openmm import unit


def excluded_volume(model, peptide):
    platform = openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(model.create_system(peptide.topology), openmm.VerletIntegrator(0.001), platform)
    context.setPositions(peptide.positions)
    state = context.getState(getEnergy=True, groups={model.terms.index("excluded_volume")})
    return state.getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)
