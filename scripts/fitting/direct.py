"""Predictions by direct simulation: from random conformations, with nothing kept from the fit."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

import openmm_minimal as omm
from openmm_minimal.analysis.statistics.mbar import Mbar
from openmm_minimal.core.units import BOLTZMANN

from .quantities import Measurement
from .simulation import choose_protocol, random_starts, simulate

_BLOCKS = 8


def predict(name: str, effort: float, folder: Path, measurements: Sequence[Measurement]) -> list[list[float]]:
    """A value and its standard error for each measurement on one solution. They are kept in `folder`."""
    solution = measurements[0].solution
    model = solution.model(omm.load_model(name))
    asked = [(own.quantity, own.temperature) for own in measurements]
    label = hashlib.sha256(repr((solution, asked, effort)).encode()).hexdigest()[:12]
    if (path := folder / f"{model.digest[:8]}-{label}.json").exists():
        return json.loads(path.read_text(encoding="utf-8"))
    protocol, seed = choose_protocol(measurements), np.random.SeedSequence(int(label, 16))
    starts = random_starts(model, solution.sequence, len(protocol.temperatures), seed)
    frames = simulate(model, model.build(solution.sequence), protocol, effort, starts, 0.25, seed)
    log_weights = Mbar(np.outer(1 / (BOLTZMANN * protocol.temperatures), frames.energies), frames.rungs).log_weights
    results = []
    for quantity, temperature in asked:
        exponents = log_weights - frames.energies / (BOLTZMANN * temperature)
        results.append(_jackknife(np.exp(exponents - exponents.max()), quantity.columns(frames.trajectory)))
    path.with_suffix(".unfinished").write_text(json.dumps(results), encoding="utf-8")
    path.with_suffix(".unfinished").rename(path)
    return results


def _jackknife(weights: np.ndarray, columns: np.ndarray) -> list[float]:
    """Over blocks of time."""
    weighted = weights[:, None] * np.column_stack([columns, np.ones(len(weights))])
    blocks = np.array([block.sum(axis=0) for block in np.array_split(weighted, _BLOCKS)])
    sums = blocks.sum(axis=0) - np.vstack([0 * blocks[0], blocks])
    ratios = sums[:, 0] / sums[:, 1]
    values = ratios if columns.shape[1] == 1 else np.log(ratios)
    return [float(values[0]), float(values[1:].std() * np.sqrt(_BLOCKS - 1))]
