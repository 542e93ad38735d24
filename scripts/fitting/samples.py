"""The fit's simulations, which are kept on disk and pooled over its rounds."""

import hashlib
from collections.abc import Sequence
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

from . import guests
from .parameters import PARAMETERS, model_of, read_values, with_value
from .pool import Pool
from .quantities import (
    HelixContent,
    LeftHandedHelix,
    Measurement,
    Melting,
    Propensity,
    Solution,
    Stability,
    by_solution,
    well_occupancies,
)
from .simulation import choose_protocol, random_starts, simulate

_POOLED = 5  # simulations; older ones are far away, and may not have been in equilibrium
_BLOCKS = 6  # in each simulation
_STEP = 0.05  # of the differences that give derivatives
_ENOUGH = 0.3  # with fewer effective samples than this share of a simulation's frames, it is time for another


class Store:
    """A folder with a file for each simulation."""

    folder: Path
    frames: int  # for an effort of 1
    measurements: Sequence[Measurement]

    def files(self) -> list[Path]:
        return sorted(self.folder.glob("*.npz"))

    def add(self, text: str, effort: float, seed: int) -> None:
        """Simulate the model of this text."""
        count = len(self.files())
        arrays = self._simulated(text, effort, np.random.SeedSequence([seed, int(self.folder.name, 16), count]))
        self.folder.mkdir(parents=True, exist_ok=True)
        with (unfinished := self.folder / "unfinished").open("wb") as file:
            np.savez(file, allow_pickle=False, **arrays)
        unfinished.rename(self.folder / f"{count:04d}.npz")

    def refreshed(self, text: str, effort: float, seed: int) -> tuple[dict[Solution, Pool], bool]:
        """The samples, and whether it took a simulation to make them enough."""
        if self.files():
            pools, values = self.pools(), read_values(text)
            logs = [pools[own.solution].log_effective_samples(values, own.temperature)[0] for own in self.measurements]
            if min(logs) >= np.log(_ENOUGH * effort * self.frames):
                return pools, False
        self.add(text, effort, seed)
        return self.pools(), True

    def pools(self) -> dict[Solution, Pool]:
        raise NotImplementedError

    def _simulated(self, text: str, effort: float, seeds: np.random.SeedSequence) -> dict[str, np.ndarray]:
        raise NotImplementedError


def stores_for(root: Path, measurements: Sequence[Measurement]) -> list[Store]:
    """The longest work comes first."""
    series = [own for own in measurements if isinstance(own.quantity, Propensity)]
    groups = by_solution(own for own in measurements if own not in series)
    return [*([GuestStore(root, series)] if series else []), *(SolutionStore(root, group) for group in groups)]


class SolutionStore(Store):
    """Replica exchange of one solution. Each simulation goes on from the last."""

    def __init__(self, root: Path, measurements: Sequence[Measurement]) -> None:
        self.measurements, self.solution = measurements, measurements[0].solution
        self.quantities = sorted({own.quantity for own in measurements} - {Melting()}, key=repr)
        self.protocol = choose_protocol(measurements)
        self.frames = self.protocol.frames
        self.folder = root / label_of(self.solution, self.quantities, self.protocol.temperatures.round(2).tolist())

    def _simulated(self, text: str, effort: float, seeds: np.random.SeedSequence) -> dict[str, np.ndarray]:
        model, earlier = self.solution.model(model_of(text)), self.files()
        peptide = model.build(self.solution.sequence)
        starts = np.load(earlier[-1])["last"] if earlier else self._first_starts(model, seeds)
        if LeftHandedHelix() in self.quantities:  # it forms too slowly to be found, even where it is stable
            starts[-1] = -np.asarray(model.build(self.solution.sequence, "helix").torsions)
        frames = simulate(model, peptide, self.protocol, effort, starts, 0.1 if earlier else 0.4, seeds)
        used, derivatives = energy_derivatives(text, self.solution, peptide, frames.trajectory)
        return {
            "values": read_values(text)[used],
            "used": used,
            "derivatives": derivatives,
            "energies": frames.energies,
            "rungs": frames.rungs,
            "last": frames.last,
            "columns": np.stack([_two(own.columns(frames.trajectory)) for own in self.quantities]),
        }

    def pools(self) -> dict[Solution, Pool]:
        """By MBAR, in which each temperature of each simulation is a state."""
        files = self.files()
        files = files[1:] if len(files) > 2 else files  # the first began in a helix or fold, and remembers it
        runs = [dict(np.load(path)) for path in files[-_POOLED:]]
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
        log_weights = Mbar(potentials, states).log_weights
        return {self.solution: Pool(runs[0]["used"], derivatives, rest, log_weights, blocks, columns)}

    def _first_starts(self, model: omm.Model, seeds: np.random.SeedSequence) -> list[np.ndarray]:
        """Random, but every other replica gets the fold or a helix: a state without samples has no gradient."""
        starts = random_starts(model, self.solution.sequence, len(self.protocol.temperatures), seeds)
        for quantity in self.quantities:
            if isinstance(quantity, Stability):
                starts[::2] = [np.asarray(quantity.native(model).torsions)] * len(starts[::2])
            elif isinstance(quantity, HelixContent):
                starts[::2] = [np.asarray(model.build(self.solution.sequence, "helix").torsions)] * len(starts[::2])
        return starts


class GuestStore(Store):
    """A host-guest series. Only its last simulation counts, since the guests must share their frames."""

    frames = guests.FRAMES // 4  # the side chains' weights cost the rest

    def __init__(self, root: Path, measurements: Sequence[Measurement]) -> None:
        self.measurements = measurements
        self.folder = root / label_of(*((own.solution, own.quantity, own.temperature) for own in measurements))

    def _simulated(self, text: str, effort: float, seeds: np.random.SeedSequence) -> dict[str, np.ndarray]:
        model = self.measurements[0].solution.model(model_of(text))
        arrays: dict[str, np.ndarray] = {}
        for number, ensemble in enumerate(guests.ensembles(model, self.measurements, effort, seeds)):
            own = self.measurements[number]
            peptide = model.build(own.solution.sequence)
            used, derivatives = energy_derivatives(text, own.solution, peptide, ensemble.trajectory)
            arrays |= {
                f"used{number}": used,
                f"derivatives{number}": derivatives,
                f"rest{number}": ensemble.energies - derivatives @ read_values(text)[used],
                f"log_weights{number}": ensemble.log_weights,
                f"columns{number}": own.quantity.columns(ensemble.trajectory).astype(float),
            }
        return arrays

    def pools(self) -> dict[Solution, Pool]:
        """Each frame is a block, which leaves out the error that all guests share."""
        arrays, pools = np.load(self.files()[-1]), {}
        for number, own in enumerate(self.measurements):
            names = ("used", "derivatives", "rest", "log_weights", "columns")
            used, derivatives, rest, log_weights, columns = (arrays[f"{name}{number}"] for name in names)
            blocks = np.arange(len(rest))
            pools[own.solution] = Pool(used, derivatives, rest, log_weights, blocks, {own.quantity: columns})
        return pools


def label_of(*identity: object) -> str:
    """A name for a file of results, which also serves as their seed."""
    return hashlib.sha256(repr(identity).encode()).hexdigest()[:12]


def parameters_of(graph: BondGraph) -> list[int]:
    """The numbers of those that matter for a molecule."""
    names = {label for label, _ in labelled_residues(graph)}
    names |= {analogue.text("of") for name in names if (analogue := load_nonstandard().analogue(name))}
    return [number for number, parameter in enumerate(PARAMETERS) if parameter.matters_for(names)]


def energy_derivatives(
    text: str, solution: Solution, peptide: omm.Peptide, frames: mdtraj.Trajectory
) -> tuple[np.ndarray, np.ndarray]:
    """The parameters that matter for a molecule, and each frame's derivatives by them in kJ/mol."""
    graph, values, model = BondGraph(peptide.topology), read_values(text), model_of(text)
    used = parameters_of(graph)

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
