"""Predictions by direct simulation, with nothing kept from the fit."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from scipy.special import softmax

import openmm_minimal as omm
from openmm_minimal.analysis.statistics.mbar import Mbar
from openmm_minimal.core.units import BOLTZMANN
from openmm_minimal.storage.layout import write_atomically

from . import guests
from .quantities import Measurement
from .samples import label_of
from .simulation import choose_protocol, random_starts, simulate

_BLOCKS = 8


def predict(name: str, effort: float, folder: Path, measurements: Sequence[Measurement]) -> list[list[float]]:
    """A value and its standard error for each measurement on one solution. They are kept in `folder`."""
    return _kept(_of_solution, name, effort, folder, measurements)


def predict_guests(name: str, effort: float, folder: Path, series: Sequence[Measurement]) -> list[list[float]]:
    """Likewise for a host-guest series, less its mean."""
    return _kept(_of_guests, name, effort, folder, series)


def _kept(
    estimate: Callable[[omm.Model, Sequence[Measurement], float, np.random.SeedSequence], np.ndarray],
    name: str,
    effort: float,
    folder: Path,
    measurements: Sequence[Measurement],
) -> list[list[float]]:
    model = measurements[0].solution.model(omm.load_model(name))
    asked = [(own.solution, own.quantity, own.temperature) for own in measurements]
    label = label_of(asked, effort)
    if not (path := folder / f"{model.digest[:8]}-{label}.json").exists():
        values = estimate(model, measurements, effort, np.random.SeedSequence(int(label, 16)))
        results = np.column_stack([values[:, 0], values[:, 1:].std(axis=1) * np.sqrt(_BLOCKS - 1)])
        write_atomically(path, json.dumps(results.tolist()))
    return json.loads(path.read_text(encoding="utf-8"))


def _of_solution(
    model: omm.Model, measurements: Sequence[Measurement], effort: float, seed: np.random.SeedSequence
) -> np.ndarray:
    sequence, protocol = measurements[0].solution.sequence, choose_protocol(measurements)
    starts = random_starts(model, sequence, len(protocol.temperatures), seed)
    frames = simulate(model, model.build(sequence), protocol, effort, starts, 0.25, seed)
    log_weights = Mbar(np.outer(1 / (BOLTZMANN * protocol.temperatures), frames.energies), frames.rungs).log_weights
    times = np.arange(len(log_weights)) / len(log_weights)
    ensemble = guests.Ensemble(frames.trajectory, frames.energies, log_weights, times)
    return np.array([_jackknife(ensemble, own) for own in measurements])


def _of_guests(
    model: omm.Model, series: Sequence[Measurement], effort: float, seed: np.random.SeedSequence
) -> np.ndarray:
    values = np.array(list(map(_jackknife, guests.ensembles(model, series, effort, seed), series)))
    return values - values.mean(axis=0)


def _jackknife(ensemble: guests.Ensemble, measurement: Measurement) -> np.ndarray:
    """The value from all frames, and then those without each block of time."""
    weights = softmax(ensemble.log_weights - ensemble.energies / (BOLTZMANN * measurement.temperature))
    columns, numbers = measurement.quantity.columns(ensemble.trajectory), (ensemble.times * _BLOCKS).astype(int)
    weighted = weights[:, None] * np.column_stack([columns, np.ones(len(weights))])
    sums = np.array([weighted[numbers != left_out].sum(axis=0) for left_out in range(-1, _BLOCKS)])
    ratios = sums[:, 0] / sums[:, 1]
    return ratios if columns.shape[1] == 1 else np.log(ratios)
