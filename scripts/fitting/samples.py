"""The samples of one solution: kept on disk, pooled over the fit's rounds, and reweighted to any parameters.

The energy is linear in the parameters, but for the rare bond between a cap and another cap or a side chain. So a frame
is kept as its energy, its derivatives and its quantities.
"""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import mdtraj
import numpy as np

import openmm_minimal as omm
from openmm_minimal.analysis.statistics.mbar import Mbar
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.engines.torsion.walker import scorer
from openmm_minimal.models.all_atom import labelled_residues
from openmm_minimal.models.nonstandard import load_nonstandard
from openmm_minimal.molecule.bonds import BondGraph

from .parameters import PARAMETERS, model_of, read_values, with_value
from .quantities import Measurement, Quantity, Solution, Stability, well_occupancies
from .simulation import choose_protocol, random_starts, simulate

_POOLED = 5  # simulations; older ones are far away, and may not have been in equilibrium
_BLOCKS = 6  # in each simulation
_STEP = 0.05  # of the differences that give derivatives
_RARE = 1e-4  # added to both means of a ratio, in case a state has no sample


@dataclass(frozen=True)
class Pool:
    """A frame's energy is `rest` + `derivatives` @ values[`used`], in kJ/mol."""

    used: np.ndarray
    derivatives: np.ndarray
    rest: np.ndarray
    log_weights: np.ndarray
    blocks: np.ndarray  # of time, to which the frames belong
    columns: dict[Quantity, np.ndarray]

    def weights(self, values: np.ndarray, temperature: float) -> np.ndarray:
        exponents = self.log_weights - (self.rest + self.derivatives @ values[self.used]) / (BOLTZMANN * temperature)
        weights = np.exp(exponents - exponents.max())
        return weights / weights.sum()

    def predict(self, values: np.ndarray, measurement: Measurement) -> tuple[float, np.ndarray]:
        """The value and its gradient."""
        value, changes = self._average(values, measurement)
        return value, self._gradient(changes, measurement.temperature)

    def sampling_error(self, values: np.ndarray, measurement: Measurement) -> float:
        """From blocks of time. A ratio is also uncertain by as much as one of its states has too few samples."""
        variance = np.square(np.bincount(self.blocks, self._average(values, measurement)[1])).sum()
        weights, columns = self.weights(values, measurement.temperature), self.columns[measurement.quantity]
        if columns.shape[1] == 2:
            variance += weights @ weights / ((weights @ columns).min() + _RARE)
        return float(np.sqrt(variance))

    def _average(self, values: np.ndarray, measurement: Measurement) -> tuple[float, np.ndarray]:
        """And its derivatives by each frame's log weight."""
        weights, columns = self.weights(values, measurement.temperature), self.columns[measurement.quantity]
        means = weights @ columns
        changes = weights[:, None] * (columns - means)
        if len(means) == 1:
            return means[0], changes[:, 0]
        means = means + _RARE
        return np.log(means[0] / means[1]), changes @ ([1, -1] / means)

    def log_effective_samples(self, values: np.ndarray, temperature: float) -> tuple[float, np.ndarray]:
        """The logarithm of Kish's number, and its gradient."""
        weights = self.weights(values, temperature)
        squares = weights @ weights
        return -np.log(squares), self._gradient(2 * (weights - weights**2 / squares), temperature)

    def _gradient(self, changes: np.ndarray, temperature: float) -> np.ndarray:
        """From the derivatives by each frame's log weight."""
        gradient = np.zeros(len(PARAMETERS))
        gradient[self.used] = -(changes @ self.derivatives) / (BOLTZMANN * temperature)
        return gradient


class Store:
    """A folder with a file for each simulation of one solution."""

    def __init__(self, root: Path, measurements: Sequence[Measurement]) -> None:
        self.measurements, self.solution = measurements, measurements[0].solution
        self.quantities = sorted({own.quantity for own in measurements}, key=repr)
        self.protocol = choose_protocol(measurements)
        identity = repr((self.solution, self.quantities, self.protocol.temperatures.round(2).tolist()))
        self.folder = root / hashlib.sha256(identity.encode()).hexdigest()[:12]

    def files(self) -> list[Path]:
        return sorted(self.folder.glob("*.npz"))

    def add(self, text: str, effort: float, seed: int) -> None:
        """Simulate the model of this text. Each simulation goes on from the last."""
        model, earlier = self.solution.model(model_of(text)), self.files()
        peptide = model.build(self.solution.sequence)
        seeds = np.random.SeedSequence([seed, int(self.folder.name, 16), len(earlier)])
        starts = np.load(earlier[-1])["last"] if earlier else self._first_starts(model, seeds)
        frames = simulate(model, peptide, self.protocol, effort, starts, 0.1 if earlier else 0.4, seeds)
        used, derivatives = energy_derivatives(text, self.solution, peptide, frames.trajectory)
        self.folder.mkdir(parents=True, exist_ok=True)
        with (unfinished := self.folder / "unfinished").open("wb") as file:
            np.savez(
                file,
                values=read_values(text)[used],
                used=used,
                derivatives=derivatives,
                energies=frames.energies,
                rungs=frames.rungs,
                last=frames.last,
                columns=np.stack([_two(own.columns(frames.trajectory)) for own in self.quantities]),
            )
        unfinished.rename(self.folder / f"{len(earlier):04d}.npz")

    def pool(self) -> Pool | None:
        """By MBAR, in which each temperature of each simulation is a state."""
        if not (runs := [dict(np.load(path)) for path in self.files()[-_POOLED:]]):
            return None
        derivatives, betas = (
            np.vstack([run["derivatives"] for run in runs]),
            1 / (BOLTZMANN * self.protocol.temperatures),
        )
        rest = np.concatenate([run["energies"] - run["derivatives"] @ run["values"] for run in runs])
        potentials = np.array([beta * (rest + derivatives @ run["values"]) for run in runs for beta in betas])
        states = np.concatenate([number * len(betas) + run["rungs"] for number, run in enumerate(runs)])
        stored = np.concatenate([run["columns"] for run in runs], axis=1)
        columns = {q: own[:, ~np.isnan(own[0])] for q, own in zip(self.quantities, stored, strict=True)}
        sizes = [len(run["rungs"]) for run in runs]
        blocks = np.concatenate([k * _BLOCKS + np.arange(size) * _BLOCKS // size for k, size in enumerate(sizes)])
        return Pool(runs[0]["used"], derivatives, rest, Mbar(potentials, states).log_weights, blocks, columns)

    def _first_starts(self, model: omm.Model, seeds: np.random.SeedSequence) -> list[np.ndarray]:
        """Random, but a fold is given to every other replica: a state without samples has no gradient."""
        starts = random_starts(model, self.solution.sequence, len(self.protocol.temperatures), seeds)
        for quantity in self.quantities:
            if isinstance(quantity, Stability):
                starts[::2] = [np.asarray(quantity.native(model).torsions)] * len(starts[::2])
        return starts


def energy_derivatives(
    text: str, solution: Solution, peptide: omm.Peptide, frames: mdtraj.Trajectory
) -> tuple[np.ndarray, np.ndarray]:
    """The parameters that matter for a molecule, and each frame's derivatives by them in kJ/mol."""
    graph, values, model = BondGraph(peptide.topology), read_values(text), model_of(text)
    names = {label for label, _ in labelled_residues(graph)}
    names |= {analogue.text("of") for name in names if (analogue := load_nonstandard().analogue(name))}
    used = [number for number, parameter in enumerate(PARAMETERS) if parameter.matters_for(names)]

    def energies(model: omm.Model) -> np.ndarray:
        return scorer(solution.model(model), peptide)(frames.xyz).sum(axis=1)  # type: ignore[arg-type]

    wells, unchanged, differences = model.backbone(graph), energies(model), []
    occupancies = well_occupancies(wells, frames)
    for number in used:
        changed = model_of(with_value(text, PARAMETERS[number], values[number] + _STEP))
        if PARAMETERS[number].places[0].section == "Backbone":  # most are, and this is much faster
            differences.append(np.tensordot(occupancies, changed.backbone(graph).energies - wells.energies))
        else:
            differences.append(energies(changed) - unchanged)
    return np.array(used), np.column_stack(differences) / _STEP


def _two(columns: np.ndarray) -> np.ndarray:
    return np.pad(columns.astype(float), ((0, 0), (0, 2 - columns.shape[1])), constant_values=np.nan)
