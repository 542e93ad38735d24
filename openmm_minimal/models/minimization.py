"""Energy minimisation in torsion space.

Forces come from the model's own OpenMM terms, so every model that has a System can be minimised. The derivative by a
torsion is minus the torque about its axis on the atoms that it moves.
"""

from dataclasses import replace

import numpy as np
import openmm
from openmm import unit
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

from ..errors import InputError
from ..forces import add_term
from ..interactions import HydrogenBonds, Interaction, Repulsion
from ..kernels.torsion.building import place_atoms
from ..molecule.bonds import BondGraph
from ..molecule.tree import TorsionTree
from ..platforms import create_context
from ..units import ANGSTROM
from .base import Model
from .torsion import TorsionModel

# L-BFGS stops when no derivative exceeds gtol kJ/mol/rad, or a step gains less than ftol of the energy.
_OPTIONS = {"gtol": 0.01, "ftol": 1e-9, "maxiter": 5000, "maxcor": 50}
# Its first step has length 1. In these units that is too short to turn a chain through itself.
_UNIT = 0.02


class Minimizer:
    """Minimises one chain's energy, less the terms in `without`. Only one thread at a time may use it."""

    def __init__(self, model: TorsionModel, tree: TorsionTree, without: tuple[str, ...] = ()) -> None:
        if len(tree.sequence.chains) > 1:
            raise InputError("Minimisation takes one chain. Select one.")
        self._tree = tree
        self._points = tree.points(np.zeros(len(tree.torsions)))
        self._axes = np.array([torsion.axis for torsion in tree.torsions])
        self._moved = np.array([(torsion.moved.start, torsion.moved.stop) for torsion in tree.torsions])
        system = openmm.System()
        for _ in range(tree.n_atoms):
            system.addParticle(1)
        for name, interaction in model.interactions(BondGraph(tree.topology)).items():
            if name not in without:
                add_term(system, name, 0, _continuous(interaction))
        self._context = create_context(system, openmm.VerletIntegrator(1), "Reference")

    def minimize(self, torsions: np.ndarray, tether: "Tether | None" = None) -> np.ndarray:
        """The torsions of the nearest minimum."""

        def scaled(values: np.ndarray) -> tuple[float, np.ndarray]:
            energy, gradient = self.energy_and_gradient(values * _UNIT, tether)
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
        running = np.zeros((len(positions) + 1, 6))
        running[1:] = np.hstack([forces, np.cross(positions, forces)]).cumsum(axis=0)
        sums = running[self._moved[:, 1]] - running[self._moved[:, 0]]
        pivots = positions[self._axes[:, 1]]
        axes = pivots - positions[self._axes[:, 0]]
        return ((sums[:, 3:] - np.cross(pivots, sums[:, :3])) * axes).sum(axis=1) / np.linalg.norm(axes, axis=1)


class Tether:
    """kappa times the summed squared distances to `anchors`, after the best superposition."""

    def __init__(self, anchors: np.ndarray, kappa: float) -> None:
        self._centre = anchors.mean(axis=0)
        self._anchors, self._kappa = anchors - self._centre, kappa

    def superposed(self, positions: np.ndarray) -> np.ndarray:
        centred = positions - positions.mean(axis=0)
        return Rotation.align_vectors(self._anchors, centred)[0].apply(centred) + self._centre

    def energy_and_forces(self, positions: np.ndarray) -> tuple[float, np.ndarray]:
        """The superposition is at its optimum, so its own change adds nothing to the forces."""
        centred = positions - positions.mean(axis=0)
        offsets = centred - Rotation.align_vectors(centred, self._anchors)[0].apply(self._anchors)
        return self._kappa * float(np.square(offsets).sum()), -2 * self._kappa * offsets


def refine_fit(
    model: Model, tree: TorsionTree, torsions: np.ndarray, positions: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Eq. 6 of Favrin et al.: the minimum with the atoms held to where they are, and without the collapse energy."""
    if not isinstance(model, TorsionModel):
        raise InputError(f"Refinement is for the torsion models. Fit {model.name} without it, and then minimise.")
    section = model.file.sampling / "Refinement"
    tether = Tether(positions, section.energy("kappa") / ANGSTROM**2)
    torsions = Minimizer(model, tree, tuple(section.words("without"))).minimize(torsions, tether)
    return torsions, tether.superposed(tree.positions(torsions))


def _continuous(interaction: Interaction) -> Interaction:
    """A line search stalls at the small steps of unshifted cut-offs, so it gets the same terms without them."""
    if isinstance(interaction, Repulsion):
        return replace(interaction, shifted=True)
    return replace(interaction, smooth=True) if isinstance(interaction, HydrogenBonds) else interaction
