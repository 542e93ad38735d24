"""`quench`: from a run's cold frames to ranked energy minima."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor

import mdtraj
import numpy as np
from threadpoolctl import threadpool_limits

from ..analysis.structures.minima import describe_minima
from ..core.errors import InputError
from ..engines.scoring import energy_terms
from ..engines.selection import create_engine
from ..models import Model
from ..molecule.peptide import coordinates
from ..molecule.sequence import Sequence
from ..report import write_report
from ..results import Run
from ..sampling.annealing import cool
from ..sampling.settings import parse_count
from ..storage import minima
from ..storage.run import run_sequence
from ..storage.stored_model import stored_model
from .inputs import announce
from .launch import choose_threads, progress_bar

# The early part of a run still remembers its start.
_SKIPPED_SHARE = 0.2


def quench(
    run: Run | str | os.PathLike[str],
    *,
    frames: int = 100,
    steps: float | str = 100_000,
    seed: int = 0,
    threads: int | None = None,
    model: Model | None = None,
    force: bool = False,
    progress: bool = True,
) -> Run:
    """Anneal and minimise frames of a run's lowest temperature, cluster the minima, and add them to the run.

    Parameters
    ----------
    run : Run, str or path
        A run of one chain.
    frames : int
        How many evenly spaced frames to take.
    steps : int or str
        Local moves for cooling each. With 0 the frames are only minimised.
    seed : int
        For the cooling.
    model : Model, optional
        As for `resume`.
    force : bool
        Whether to replace an earlier quench.
    threads, progress : optional
        As for `fold`.

    Returns
    -------
    Run
        With the result in `Run.minima`, and in the folder ``quench``.

    Examples
    --------
    >>> omm.quench("gb1", frames=20).minima.table["energy"][0]  # doctest: +SKIP
    """
    run = run if isinstance(run, Run) else Run(run)
    count, steps = parse_count(frames, "number of frames"), parse_count(steps, "number of steps", least=0)
    seed, threads = parse_count(seed, "seed", least=0), choose_threads(threads)
    if not force:
        minima.require_none(run.path)
    model = stored_model(run.manifest, run.path, model)
    announce(run_sequence(run))
    if run.box is not None:
        raise InputError(f"Quenching takes one chain without a box, and {run.path} has a box.")
    chosen = _cold_frames(run, count)

    quencher = _Quencher(model, run_sequence(run), float(run.temperatures[0]), steps)
    seeds = np.random.SeedSequence(seed).spawn(len(chosen))
    pool, results = ThreadPoolExecutor(threads), []
    try:
        # The minimiser's matrices are small, and BLAS threads that wait for them would take the cores from the frames.
        with threadpool_limits(1, "blas"), progress_bar(len(chosen), "frames", progress) as bar:
            for result in pool.map(quencher, chosen.xyz, seeds):
                results.append(result)
                bar.update()
    finally:
        pool.shutdown(cancel_futures=True)

    positions, energies = map(np.array, zip(*results, strict=True))
    found = mdtraj.Trajectory(positions, run.topology, chosen.time)
    order, table = describe_minima(found, dict(zip(quencher.terms, energies.T, strict=True)), run.native)
    settings = {"temperature": quencher.temperature, "frames": len(chosen), "steps": steps, "seed": seed}
    minima.write_minima(run.path, settings, table, quencher.recording.topology, positions[order])
    write_report(run)
    return run


def _cold_frames(run: Run, count: int) -> mdtraj.Trajectory:
    available = run.frame_counts[0]
    if available == 0:
        raise InputError(f"{run.path} has no frames at {run.temperatures[0]:.1f} K yet. Let it run longer.")
    wanted = np.unique(np.linspace(available - 1, int(_SKIPPED_SHARE * available), count).round().astype(int))
    xyz = np.concatenate([chunk.xyz[np.isin(chunk.time, wanted)] for chunk in run.chunks(0, wanted[0])])
    return mdtraj.Trajectory(xyz, run.topology, wanted)


class _Quencher:
    """Takes one frame to a minimum, and returns its positions and energy terms. Threads may share it."""

    def __init__(self, model: Model, sequence: Sequence, temperature: float, steps: int) -> None:
        model.require_dynamics()
        self._model, self._molecule, self._steps = model, model.build(sequence), steps
        self.terms = model.terms_of(self._molecule.topology)
        self.temperature, self.recording = temperature, model.recording(self._molecule)
        # Local moves keep a frame in its basin.
        self._engine = create_engine(
            "compiled", model, self._molecule, model.kinetics_defaults()["integrator"], local=True
        )
        self._own = threading.local()

    def __call__(self, xyz: np.ndarray, seed: np.random.SeedSequence) -> tuple[np.ndarray, np.ndarray]:
        model, molecule = self._model, self._molecule
        if not hasattr(self._own, "minimize"):
            self._own.minimize = model.minimizer(molecule)
        walker = self._engine.walker(model.from_frame(molecule, xyz), seed)
        cool(walker, self.temperature, self._steps)
        minimum = self._own.minimize(model.from_frame(molecule, self._frame(walker.positions())))
        terms = energy_terms(model, minimum)
        return self._frame(coordinates(minimum)), np.array([terms[t] for t in self.terms])

    def _frame(self, positions: np.ndarray) -> np.ndarray:
        return self.recording.expand(positions[None])[0]
