"""A measurement, and the averages over frames that predict it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import mdtraj
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

import openmm_minimal as omm
from openmm_minimal import observables
from openmm_minimal.analysis.observables.helix import HELIX_WINDOW, in_window
from openmm_minimal.core.units import ANGSTROM
from openmm_minimal.models.minimal2026 import Minimal2026
from openmm_minimal.molecule.sequence import as_sequence
from openmm_minimal.terms.ramachandran import Ramachandran


class Solution(NamedTuple):
    """What one simulation is of."""

    sequence: str
    ph: float = 7.0
    ionic_strength: float = 0.1

    @property
    def length(self) -> int:
        return len(as_sequence(self.sequence).places())

    def model(self, model: omm.Model) -> omm.Model:
        """Under these conditions, if the model knows of any."""
        return model.with_options(ph=self.ph, ionic_strength=self.ionic_strength) if "ph" in model.options else model


@dataclass(frozen=True)
class Quantity:
    """The mean of one column of values, or the logarithm of the ratio of the means of two."""

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        raise NotImplementedError


@dataclass(frozen=True)
class HelixContent(Quantity):
    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        return observables.cd_helix_fraction(frames)[:, None]


@dataclass(frozen=True)
class LeftHandedHelix(Quantity):
    """The share of all stretches of four residues in which every phi is positive."""

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        positive = mdtraj.compute_phi(frames)[1] > 0
        return sliding_window_view(positive, 4, axis=1).all(axis=2).mean(axis=1, keepdims=True)


@dataclass(frozen=True)
class Coupling(Quantity):
    """³J(HN, HA) of a residue, counted from 1 without caps."""

    residue: int

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        numbers = [int("".join(filter(str.isdigit, label))) for label in observables.j_hn_ha_residues(frames)]
        if self.residue not in numbers:
            raise omm.InputError(f"Residue {self.residue} has no J coupling. These have one: {numbers}.")
        return observables.j_hn_ha(frames)[:, [numbers.index(self.residue)]]


@dataclass(frozen=True)
class Size(Quantity):
    """The radius of gyration in Å."""

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        return observables.radius_of_gyration(frames)[:, None] / ANGSTROM


@dataclass(frozen=True, repr=False)
class Stability(Quantity):
    """ln (folded / unfolded). N residues are folded within a backbone RMSD of 0.65 Å times the root of N."""

    structure: Path
    residues: str | None = None

    def __repr__(self) -> str:
        return f"Stability({self.structure.stem}, {self.residues})"

    def native(self, model: omm.Model) -> omm.Peptide:
        return model.read(self.structure, residues=self.residues, relax=True)

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        native = omm.load_model(Minimal2026.name).read(self.structure, residues=self.residues)
        size = sum(atom.name == "CA" for atom in frames.topology.atoms)
        folded = observables.backbone_rmsd(frames, native) < 0.065 * math.sqrt(size)
        return np.column_stack([folded, ~folded])


@dataclass(frozen=True)
class Melting(Quantity):
    """ln (heat taken up in the `span` above a temperature / in that below), which is 0 at the heat capacity's peak.

    It needs only the frames' energies, so it has no columns.
    """

    span: float = 25.0  # K

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        return np.empty((len(frames), 0))


@dataclass(frozen=True)
class Propensity(Quantity):
    """ln (helix / coil) for the guest in the middle of a capped host.

    In a helix the guest and four residues on either side are helical, and in a coil no three in a row are.
    """

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        helical = in_window(np.degrees(capped_angles(frames)), HELIX_WINDOW)
        middle = helical.shape[1] // 2
        triples = helical[:, :-2] & helical[:, 1:-1] & helical[:, 2:]
        return np.column_stack([helical[:, middle - 4 : middle + 5].all(axis=1), ~triples.any(axis=1)])


@dataclass(frozen=True)
class Preference(Quantity):
    """ln (well / polyproline) for the guest in the middle of a capped host."""

    well: str

    def columns(self, frames: mdtraj.Trajectory) -> np.ndarray:
        angles = capped_angles(frames)
        return self.of_angles(angles[:, :, angles.shape[2] // 2].T)

    def of_angles(self, angles: np.ndarray) -> np.ndarray:
        """From (conformations, 2) in radians."""
        section = omm.load_model(Minimal2026.name).file.parameters / "Backbone"
        centres = {row.text("name"): [row.number("phi"), row.number("psi")] for row in section.all("Well")}
        return nearness(angles, np.radians([centres[self.well], centres["polyproline"]]), section.integer("power"))


@dataclass(frozen=True)
class Measurement:
    """In a `relative` series only differences count, so its values may have any zero."""

    series: str
    solution: Solution
    temperature: float
    quantity: Quantity
    value: float
    error: float
    relative: bool = False


def by_solution(measurements: Iterable[Measurement]) -> list[list[Measurement]]:
    """The longest peptides come first, so that no core waits long for the last."""
    groups: dict[Solution, list[Measurement]] = {}
    for measurement in measurements:
        groups.setdefault(measurement.solution, []).append(measurement)
    return sorted(groups.values(), key=lambda own: -own[0].solution.length * (1 + 7 * is_fold(own)))


def is_fold(measurements: Iterable[Measurement]) -> bool:
    return any(isinstance(own.quantity, Stability) for own in measurements)


def capped_angles(frames: mdtraj.Trajectory) -> np.ndarray:
    """phi and psi in radians, as (2, frames, residues), of a chain with both caps."""
    return np.array([mdtraj.compute_phi(frames)[1], mdtraj.compute_psi(frames)[1]])


def nearness(angles: np.ndarray, centres: np.ndarray, power: int) -> np.ndarray:
    """The shape of each well, as (..., wells), at (..., 2) angles."""
    return np.prod((1 + np.cos(angles[..., None, :] - centres)) / 2, axis=-1) ** power


def well_occupancies(wells: Ramachandran, frames: mdtraj.Trajectory) -> np.ndarray:
    """The derivatives of that term by its `energies`, as (frames, residues, wells)."""
    angles = [mdtraj.compute_dihedrals(frames, wells.atoms[:, first : first + 4]) for first in (0, 1)]
    return nearness(np.stack(angles, axis=-1), wells.centres, wells.power)
