"""`fold`: from a sequence to an analysed run directory."""

import os
from typing import Any

from ..core.errors import InputError
from ..core.paths import as_path
from ..models import DEFAULT_MODEL, as_model
from ..models.registry import GivenModel
from ..models.restraints import GivenRestraints
from ..molecule.conformation import Conformation
from ..molecule.sequence import Bonds, GivenBonds
from ..results import Batch, Run
from ..storage.experiment import read_experiment
from ..storage.stored_model import warn_if_unregistered
from .analyzing import ONE_EXPERIMENT
from .batch import fold_batch
from .converging import converged, require_equilibrium
from .inputs import Source, several_records
from .launch import start_job
from .plan import Plan
from .system import Solution


def fold(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    disulfides: GivenBonds = None,
    cis: GivenBonds = None,
    linear: bool = False,
    model: GivenModel = DEFAULT_MODEL,
    restraints: GivenRestraints = None,
    steps: float | str | None = None,
    temperatures: Any = None,
    sampler: str | None = None,
    repeats: int | None = None,
    seed: int | None = None,
    threads: int | None = None,
    engine: str | None = None,
    integrator: str | None = None,
    platform: str | None = None,
    packed: bool | None = None,
    native: str | os.PathLike[str] | None = None,
    experiment: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    start: Conformation | None = None,
    sample_interval: float | str | None = None,
    copies: int | None = None,
    box: Any = None,
    concentration: Any = None,
    until_converged: bool = False,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Run | Batch:
    """Simulate a peptide over a range of temperatures, and analyse the result.

    The keywords are the options of ``openmm-minimal fold``. Those left at None take the model's defaults.

    Parameters
    ----------
    sequence : str, path or Peptide
        A sequence, a file of sequences, a structure file, or a peptide to start from.
    out : str or path
        The run directory, which must be new or empty.
    disulfides : str or list of pairs, optional
        Such as ``"3-16,7-12"``, as for `Model.build`. They replace a structure's own.
    cis : int, str or list, optional
        The residues that follow a cis peptide bond, likewise.
    linear : bool
        Ignore the disulfides, rings, cis bonds and inverted residues of a structure given as `sequence`.
    model : str, path or Model
        A model's name, an edited parameter file, or a model from `load_model`.
    restraints : restraint, str, path or a list of them, optional
        As for `Model.with_restraints`. They are added to any that the model has.
    steps : int or str, optional
        Moves or time steps for each replica, such as ``1e7``.
    temperatures : float, list or str, optional
        In kelvin: a number, a list, or ``"LOW:HIGH:COUNT"``.
    sampler : str, optional
        ``"funnel"``, ``"replica-exchange"``, ``"open-loops"``, ``"tempering"``,
        ``"entropy"``, ``"annealing"`` or ``"constant"``. By default it is chosen to suit the molecule and the steps.
    repeats : int, optional
        Independent ladders, whose samples are pooled and checked against each other. They fill more cores.
    seed : int, optional
        The same seed gives the same run. Without one, a seed is drawn and recorded.
    threads : int, optional
        By default one for each core. The number changes no result.
    engine : str, optional
        ``"compiled"``, or ``"openmm"``, which is the default if a platform is named.
    integrator : str, optional
        One of those that ``openmm-minimal models`` lists, such as ``"mc"`` or ``"langevin"``.
    platform : str, optional
        The OpenMM platform, such as ``"CUDA"``.
    packed : bool, optional
        Whether dynamics in OpenMM has all replicas in one Context. By default it does on CUDA, HIP and OpenCL.
    native : str or path, optional
        A structure to compare with. It enters neither the energy nor the sampling.
    experiment : str or path, optional
        A table of a measured melting curve, which the report draws over the simulated one.
    residues, chains : str, optional
        The part of a structure to take, given as `sequence` or as `native`: ``"41-56"``, ``"A,B"``.
    frame : int, optional
        Which model of that structure, counted from 1.
    start : str, path, mapping or list, optional
        The first conformation, as `torsions` of `Model.build`.
    sample_interval : int or str, optional
        Steps between saved frames.
    copies : int, optional
        Copies of the input in one periodic box.
    box : float or Quantity, optional
        The side of the periodic box, in nm.
    concentration : float or Quantity, optional
        Instead of `box`, the concentration of chains in mM. The default for several chains is 10.
    until_converged : bool
        Go on beyond `steps` until no warning asks for more, or until `max_time`.
    max_time : float or str, optional
        Seconds, or a text such as ``"12h"``, after which the run stops at a checkpoint for `resume`.
    progress : bool
        Whether to show a progress bar.

    Returns
    -------
    Run or Batch
        A batch if the input is a file with several records.

    Examples
    --------
    >>> hairpin = omm.fold("GEWTYDDATKTFTVTE", out="gb1")  # doctest: +SKIP
    >>> hairpin.summary["melting_temperature"]  # doctest: +SKIP
    """
    path, selection = as_path(out), {"residues": residues, "chains": chains, "frame": frame}
    with start_job(threads, max_time, progress, until_converged) as job:
        job.require_unused(path)
        settings = {"steps": steps, "temperatures": temperatures, "sampler": sampler, "repeats": repeats, "seed": seed}
        solution = Solution.checked(copies, box, concentration)
        plan = Plan.checked(
            as_model(model, restraints),
            engine,
            integrator,
            platform,
            start,
            solution,
            packed,
            Bonds(disulfides, cis, linear),
            sample_interval=sample_interval,
            **settings,
        )
        if until_converged:
            require_equilibrium("fold", plan.settings.sampler)
        warn_if_unregistered(plan.model)
        if not (records := several_records(sequence)):
            measured = None if experiment is None else read_experiment(experiment)
            return converged(plan.run(sequence, path, job, native, measured, **selection), job, plan.model)
        if experiment is not None:
            raise InputError(ONE_EXPERIMENT)
        if native is not None or any(value is not None for value in selection.values()):
            raise InputError("Several sequences cannot share a native structure or a selection. Fold them one by one.")
        return fold_batch(records, path, plan, job)
