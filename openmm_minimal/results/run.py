"""A run, as users see it."""

import logging
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from openmm import unit

from ..analysis import diagnostics
from ..analysis.statistics.blocks import Blocks
from ..analysis.statistics.ensemble import Ensemble
from ..analysis.thermodynamics.convergence import Assessor
from ..core.errors import InputError
from ..storage import RunDirectory
from ..storage.run import run_sequence
from .averaging import Observable, checked_temperatures, evaluate, reweightable_ensemble

logger = logging.getLogger(__name__)


class Average(NamedTuple):
    """A reweighted mean and its standard error, which have the same shape."""

    value: Any
    error: Any


class Run(RunDirectory):
    """A run as it stood at its latest checkpoint. Open it again to see what a live run has added since.

    `fold`, `kinetics`, `resume` and `open_run` return one. In a notebook it shows its main results and a picture.

    Parameters
    ----------
    path : str or os.PathLike
        The run directory.

    Attributes
    ----------
    path : pathlib.Path
        The run directory.
    manifest : dict
        The content of run.json: the model, the molecule and all settings.

    Examples
    --------
    >>> omm.Run(run.path).temperatures
    array([280., 320.])
    """

    def __repr__(self) -> str:
        return f"<Run {str(self.path)!r}: {run_sequence(self).with_options()}, {self.model}, {self.steps:,} steps>"

    def _repr_html_(self) -> str:
        from ..report.notebook import run_html  # Matplotlib is slow to import

        return run_html(self)

    def average(
        self, function: Observable, temperature: float | Sequence[float] | unit.Quantity | None = None
    ) -> Average:
        """The equilibrium average of any function of the frames, with its error.

        The samples, their MBAR weights and the errors are those of the report. Frames are read in pieces, so memory
        does not grow with their number. A warning is logged if the run is too short for errors, or for a function
        with one value a frame if it is too short for that function.

        Parameters
        ----------
        function : callable
            From an `mdtraj.Trajectory` to an array of numbers or booleans, with shape (frames, ...). It is called many
            times, on copies, and a frame's value must depend on that frame alone. `omm.observables` has the report's.
        temperature : float, Quantity or a sequence of them, optional
            In kelvin, anywhere from the run's lowest to its highest temperature. By default the lowest.

        Returns
        -------
        Average
            A named tuple of `value` and `error` (one standard error; NaN with under 20 samples of each replica). Both
            have the shape of one frame's value, after an axis for the temperatures if a sequence was given.

        Raises
        ------
        InputError
            For kinetics and annealing, a temperature out of range, and values that are misshapen or not finite.

        Examples
        --------
        >>> from openmm_minimal.observables import radius_of_gyration
        >>> value, error = run.average(radius_of_gyration, 300)
        >>> bool(0.2 < value < 1)
        True
        >>> run.average(lambda frames: frames.xyz[:, -1] - frames.xyz[:, 0], [290, 310]).value.shape
        (2, 3)
        """
        ensemble = self._ensemble
        temperatures = checked_temperatures(temperature, ensemble.samples)
        scalars = np.zeros(len(ensemble.samples))

        def pieces() -> Iterator[tuple[np.ndarray, np.ndarray]]:
            for rows, values in evaluate(function, self, ensemble.samples):
                if values[0].size == 1:
                    scalars[rows] = values.ravel()
                yield rows, values

        estimate = ensemble.average_of_pieces(pieces(), np.atleast_1d(temperatures))
        self._warn_if_too_short(scalars, np.atleast_1d(temperatures))
        estimate = estimate if temperatures.ndim else estimate[0]
        return Average(
            *(float(part) if np.ndim(part) == 0 else part.copy() for part in (estimate.value, estimate.error))
        )

    def weights(self, temperature: float | unit.Quantity | None = None) -> dict[float, np.ndarray]:
        """The MBAR weight of every frame of every trajectory, in the equilibrium at one temperature.

        Parameters
        ----------
        temperature : float or Quantity, optional
            In kelvin, anywhere from the run's lowest to its highest temperature. By default the lowest.

        Returns
        -------
        dict of float to numpy.ndarray, shape (frames,)
            For each of `temperatures`, the weights of the frames of its `trajectory`. Together they sum to 1, and
            frames from before equilibration have 0. Frames of a biased state are in none of those trajectories, so the
            weights are found without them, and `average`, which uses them too, is then a little more precise.

        Examples
        --------
        >>> weights = run.weights(300)
        >>> [len(weights[t]) == len(run.trajectory(t)) for t in run.temperatures]
        [True, True]
        >>> round(float(sum(part.sum() for part in weights.values())), 6)
        1.0
        """
        ensemble = self._unbiased_ensemble
        samples, checked = ensemble.samples, checked_temperatures(temperature, ensemble.samples)
        if checked.ndim:
            raise InputError("Weights are for one temperature. Call run.weights once for each.")
        weights, by_trajectory = ensemble.weights(float(checked)), {}
        for index, simulated in enumerate(self.temperatures.tolist()):
            by_trajectory[simulated], own = np.zeros(self.frame_counts[index]), samples.state == index
            by_trajectory[simulated][samples.frame[own]] = weights[own]
        return by_trajectory

    @cached_property
    def _ensemble(self) -> Ensemble:
        return reweightable_ensemble(self)

    @cached_property
    def _unbiased_ensemble(self) -> Ensemble:
        samples = self._ensemble.samples
        if samples.unbiased.all():
            return self._ensemble
        unbiased = samples.select(samples.unbiased)
        return Ensemble(unbiased, Blocks(0, np.zeros(len(unbiased), int)))

    def _warn_if_too_short(self, values: np.ndarray, temperatures: np.ndarray) -> None:
        ensemble = self._ensemble
        if ensemble.blocks.count:
            convergence = Assessor(ensemble, temperatures).averages({"this average": values})
            problems = list(diagnostics.convergence_problems(convergence))
        else:
            problems = [diagnostics.too_few_samples(ensemble.samples)]
        for problem in problems:
            logger.warning("%s", diagnostics.RunLength.of(self).warning(problem))
