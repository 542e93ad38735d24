"""Energy minimisation in torsion space.

Forces come from the model's own OpenMM terms, so every model that has a System can be minimised. The derivative by a
torsion is minus the torque about its axis on the atoms that it moves.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import openmm
from openmm import unit
from scipy.optimize import minimize

from ..core.errors import InputError
from ..engines.openmm.forces import add_term
from ..engines.openmm.forces.hydrogen_bonds import exclude_skipped_pairs
from ..engines.openmm.platforms import create_context
from ..engines.torsion.kernels.building import place_atoms
from ..molecule.fitting.closure import Closure, with_closed_rings
from ..molecule.fitting.pose import Freedoms
from ..molecule.superposition import superposed
from ..molecule.tree import TorsionTree
from ..terms.hydrogen_bonds import HydrogenBonds
from ..terms.interactions import Interaction
from ..terms.repulsion import Repulsion

# L-BFGS stops when no derivative exceeds gtol kJ/mol/rad, or a step gains less than ftol of the energy.
_OPTIONS = {"gtol": 0.01, "ftol": 1e-9, "maxiter": 5000, "maxcor": 50}
# Its first step has length 1. In these units that is too short to turn a chain through itself.
_UNIT = 0.02
_RING_TENSIONS = (3e4, 1e6)  # kJ/mol/nm^2


class Minimizer:
    """Minimises one chain's energy, the sum of `interactions`. Only one thread at a time may use it."""

    def __init__(self, interactions: Mapping[str, Interaction], tree: TorsionTree) -> None:
        if len(tree.sequence.chains) > 1:
            raise InputError("Minimisation takes one chain. Select one.")
        self._tree = tree
        self._points = tree.points(np.zeros(len(tree.torsions)))
        self._freedoms, self._rings = Freedoms(tree), Closure(tree)
        system = openmm.System()
        for _ in range(tree.n_atoms):
            system.addParticle(1)
        for name, interaction in interactions.items():
            add_term(system, name, 0, _continuous(interaction))
            if isinstance(interaction, HydrogenBonds):
                exclude_skipped_pairs(system.getForces()[-1], interaction)
        self._context = create_context(system, openmm.VerletIntegrator(1), "Reference")

    def minimize(self, torsions: np.ndarray, tether: "Tether | None" = None) -> np.ndarray:
        """The torsions of the nearest minimum. Ever stiffer springs hold a ring, which is closed exactly at the end."""
        for tension in _RING_TENSIONS if self._rings.joints else [0.0]:
            torsions = self._descend(torsions, tether, tension)
        return with_closed_rings(self._tree, torsions)

    def _descend(self, torsions: np.ndarray, tether: "Tether | None", tension: float) -> np.ndarray:
        def scaled(values: np.ndarray) -> tuple[float, np.ndarray]:
            energy, gradient = self.energy_and_gradient(values * _UNIT, tether)
            if tension:
                gaps = self._rings.gaps(positions := self._points[: self._tree.n_atoms])
                energy += tension / 2 * gaps.values @ gaps.values
                gradient += tension * gaps.values @ gaps.jacobian(self._freedoms, positions)[:, -len(values) :]
            return energy, gradient * _UNIT

        options = _OPTIONS | {"gtol": _OPTIONS["gtol"] * _UNIT}
        return minimize(scaled, torsions / _UNIT, jac=True, method="L-BFGS-B", options=options).x * _UNIT

    def energy_and_gradient(self, torsions: np.ndarray, tether: "Tether | None" = None) -> tuple[float, np.ndarray]:
        place_atoms(self._tree.zmatrix, torsions, self._points)
        positions = self._points[: self._tree.n_atoms]
        self._context.setPositions(positions)
        state = self._context.getState(energy=True, forces=True)
        energy = state.getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole)
        forces = state.getForces(asNumpy=True).value_in_unit(unit.kilojoule_per_mole / unit.nanometer)
        if tether is not None:
            pull, pulling_forces = tether.energy_and_forces(positions)
            energy, forces = energy + pull, forces + pulling_forces
        return energy, -self._torques(positions, forces)

    def _torques(self, positions: np.ndarray, forces: np.ndarray) -> np.ndarray:
        wrenches = self._freedoms.totals(np.hstack([np.cross(positions, forces), forces]))
        return (self._freedoms.screws(positions) * wrenches).sum(axis=1)[-len(self._tree.torsions) :]


class Tether(NamedTuple):
    """kappa times the summed squared distances to `anchors`, after the best superposition."""

    anchors: np.ndarray
    kappa: float

    def energy_and_forces(self, positions: np.ndarray) -> tuple[float, np.ndarray]:
        """The superposition is at its optimum, so its own change adds nothing to the forces."""
        offsets = positions - superposed(self.anchors, positions)
        return self.kappa * float(np.square(offsets).sum()), -2 * self.kappa * offsets


def _continuous(interaction: Interaction) -> Interaction:
    """A line search stalls at the small steps of unshifted cut-offs, so it gets the same terms without them."""
    if isinstance(interaction, Repulsion):
        return replace(interaction, shifted=True)
    return replace(interaction, smooth=True) if isinstance(interaction, HydrogenBonds) else interaction
