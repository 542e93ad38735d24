"""Interactions as OpenMM custom forces, one module for each functional form."""

from collections.abc import Iterable
from importlib import import_module

import openmm

from ....terms.forms import form_of
from ....terms.interactions import Interaction


def add_term(system: openmm.System, name: str, group: int, interaction: Interaction, periodic: bool = False) -> None:
    """Add the forces of one energy term, under its name and in its force group.

    With `periodic`, the terms that reach from one chain to another take the nearest image. Chains must be whole.
    Beside a nonbonded force, a term's bonded forces hold only neighbours within a chain.
    """
    form = form_of(interaction)
    forces = getattr(import_module(f".{form.module}", __name__), f"{form.stem}_forces")(interaction)
    if periodic and interaction.reach > 0:
        nonbonded = [force for force in forces if hasattr(force, "setNonbondedMethod")]
        for force in nonbonded:
            force.setNonbondedMethod(force.CutoffPeriodic)
        for force in [] if nonbonded else forces:
            force.setUsesPeriodicBoundaryConditions(True)
    add_named(system, name, group, forces)


def add_named(system: openmm.System, name: str, group: int, forces: Iterable[openmm.Force]) -> None:
    """The same for forces that are already made."""
    for force in forces:
        force.setName(name)
        force.setForceGroup(group)
        system.addForce(force)
