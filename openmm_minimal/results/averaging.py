"""Checks and evaluates a user's observable on the frames of a run."""

from collections.abc import Callable, Iterator
from typing import Any

import mdtraj
import numpy as np
from openmm import unit

from ..analysis.reading import equilibrium_ensemble, read_samples, sampling_method
from ..analysis.statistics.ensemble import Ensemble
from ..analysis.statistics.samples import Samples
from ..analysis.structures.frames import sample_frames, select_frames
from ..core.errors import InputError
from ..core.units import positive
from ..storage import RunDirectory

Observable = Callable[[mdtraj.Trajectory], Any]

_VALUES_AT_ONCE = 2_000_000
_PRINTED_TO = 0.051  # K; temperatures are printed with one decimal
_NOT_IN_EQUILIBRIUM = {
    "kinetics": 'Its averages against time are in run.summary["kinetics"], and run.trajectory() has its frames.',
    "annealing": "Average over the frames of run.trajectory(temperature), or fold with replica exchange.",
}


def reweightable_ensemble(run: RunDirectory) -> Ensemble:
    if (method := sampling_method(run)) != "equilibrium":
        raise InputError(
            f"{run.path} is a run of {method}, whose frames are not in equilibrium and cannot be reweighted. "
            f"{_NOT_IN_EQUILIBRIUM[method]}"
        )
    history = read_samples(run)
    if not len(history):
        raise InputError(f"{run.path} has no samples yet. Run more steps, and open it again.")
    return equilibrium_ensemble(run, history)


def checked_temperatures(temperature: Any, samples: Samples) -> np.ndarray:
    """In kelvin, as one number or a row of them. None is the lowest."""
    low, high = samples.temperatures[samples.visited[[0, -1]]]
    if temperature is None:
        return np.array(low)
    given = temperature.value_in_unit(temperature.unit) if unit.is_quantity(temperature) else temperature
    several = isinstance(given, list | tuple | range) or np.ndim(given) > 0
    values = np.array(
        [positive(one, unit.kelvin, "temperature") for one in (temperature if several else [temperature])]
    )
    if not len(values):
        raise InputError("The list of temperatures is empty. Give at least one, in kelvin.")
    if len(outside := values[(values < low - _PRINTED_TO) | (values > high + _PRINTED_TO)]):
        covered = f"from {low:.1f} to {high:.1f} K" if high > low else f"at {low:.1f} K only"
        raise InputError(
            f"The run has samples {covered}, so it cannot be reweighted to {outside[0]:g} K. "
            "Choose a temperature that it covers, or fold over a wider range."
        )
    return values if several else values.reshape(())


def evaluate(function: Observable, run: RunDirectory, samples: Samples) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Rows of the samples with their values, in pieces that are bounded in both frames and values."""
    if not callable(function):
        raise InputError(
            f"run.average needs a function of an MDTraj trajectory, not this {type(function).__name__}. "
            "Pass the function itself, such as mdtraj.compute_rg, without calling it."
        )
    shape = _probe(function, run, samples)
    most = max(2, _VALUES_AT_ONCE // int(np.prod(shape)))
    for rows, frames in sample_frames(run, samples, np.arange(len(samples))):
        for first in range(0, len(rows), most):
            places = np.arange(first, min(first + most, len(rows)))
            # A single frame is doubled, since a function that squeezes its result would lose the frames' axis.
            values = _call(function, frames, np.resize(places, max(2, len(places))), shape)[: len(places)]
            if not (finite := np.isfinite(values).reshape(len(places), -1).all(axis=1)).all():
                raise InputError(
                    f"The function gave NaN or infinity for {_locate(samples, rows[places[finite.argmin()]])}. "
                    "An average needs a finite value for every frame."
                )
            yield rows[places], values


def _probe(function: Observable, run: RunDirectory, samples: Samples) -> tuple[int, ...]:
    """The shape of one frame's value, which must not depend on the frames that it is handed over with."""
    rows = np.flatnonzero(samples.state == samples.visited[0])
    frames = [piece for row in rows[[0, len(rows) // 2, -1]] for _, piece in sample_frames(run, samples, row[None])]
    joined = mdtraj.join(frames, check_topology=False)
    three = _call(function, joined, np.array([0, 1, 2]), None)
    two = _call(function, joined, np.array([2, 1]), three.shape[1:])
    scale = np.abs(three[np.isfinite(three)]).max(initial=0)
    if not np.allclose(two, three[[2, 1]], rtol=0, atol=1e-3 * scale, equal_nan=True):
        raise InputError(
            "The function's value for a frame depends on the other frames in the trajectory, but run.average hands "
            "them over in pieces. Choose any reference frame beforehand, outside the function."
        )
    return three.shape[1:]


def _call(
    function: Observable, frames: mdtraj.Trajectory, places: np.ndarray, shape: tuple[int, ...] | None
) -> np.ndarray:
    """On copies, so that the function is free to change them."""
    copy = select_frames(frames, places)
    copy.topology = frames.topology.copy()
    result = function(copy)
    if unit.is_quantity(result):
        raise InputError("The function returned a Quantity. Return plain numbers, with .value_in_unit(...).")
    try:
        values = np.asarray(result)
    except (TypeError, ValueError):
        values = np.array(None)
    if values.dtype.kind not in "biuf":
        content = f"an array of {result.dtype}" if isinstance(result, np.ndarray) else f"a {type(result).__name__}"
        raise InputError(
            f"The function must return one array of real numbers or booleans, but returned {content}. "
            'Turn labels into booleans, as in compute_dssp(frames) == "H", and of a tuple return one part.'
        )
    if values.shape[:1] != (len(places),) or shape not in (None, values.shape[1:]) or not values.size:
        wanted = f"({len(places)}, ...)" if shape is None else (len(places), *shape)
        raise InputError(
            f"The function must return one value or one array of values for each frame. For {len(places)} frames it "
            f"returned the shape {values.shape}, and not {wanted}."
        )
    return values.astype(float)


def _locate(samples: Samples, row: int) -> str:
    if not samples.unbiased[row]:
        return f"a frame of the biased state at step {samples.step[row]:,}"
    return f"frame {samples.frame[row]} of run.trajectory({samples.temperatures[samples.state[row]]:.1f})"
