"""`fold`: from a sequence to an analysed run directory."""

import os
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..models import DEFAULT_MODEL, Model, as_model
from ..molecule.conformation import Conformation
from ..results import Batch, Run
from .batch import fold_batch
from .inputs import Source, several_records
from .launch import start_job
from .plan import Plan
from .system import Solution


def fold(
    sequence: Source,
    out: str | os.PathLike[str],
    *,
    model: str | Model = DEFAULT_MODEL,
    steps: float | str | None = None,
    temperatures: Any = None,
    sampler: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    engine: str | None = None,
    integrator: str | None = None,
    platform: str | None = None,
    native: str | os.PathLike[str] | None = None,
    residues: str | None = None,
    chains: str | None = None,
    frame: int | None = None,
    start: Conformation | None = None,
    sample_interval: float | str | None = None,
    copies: int | None = None,
    box: Any = None,
    concentration: Any = None,
    max_time: float | str | None = None,
    progress: bool = True,
) -> Run | Batch:
    """Simulate a peptide over a range of temperatures, analyse the result, and return the run.

    `sequence` is a sequence, the path of a FASTA, PDB or mmCIF file, or a Peptide. `out` must be new or empty.
    The keywords are the options of `openmm-minimal fold`, and those left at None take the model's defaults.
    `temperatures` is a number, a list or a text such as "273:366:8"; `steps` counts for each replica.
    `residues`, `chains` and `frame` select within a structure, given as `sequence` or as `native`.
    Several chains, or `copies` of the input, share a periodic box of the side `box` (nm) or the `concentration` (mM).
    After `max_time` (seconds, or a text such as "12h") the run stops at a checkpoint, for `resume` to go on from.

    A FASTA input with several records gives a batch, whose `runs` and `errors` say what became of each.
    """
    path, selection = Path(out), {"residues": residues, "chains": chains, "frame": frame}
    with start_job(threads, max_time, progress) as job:
        job.require_unused(path)
        settings = {"steps": steps, "temperatures": temperatures, "sampler": sampler, "seed": seed}
        solution = Solution.checked(copies, box, concentration)
        plan = Plan.checked(
            as_model(model), engine, integrator, platform, start, solution, sample_interval=sample_interval, **settings
        )
        if not (records := several_records(sequence)):
            return plan.run(sequence, path, job, native, **selection)
        if native is not None or any(value is not None for value in selection.values()):
            raise InputError("Several sequences cannot share a native structure or a selection. Fold them one by one.")
        return fold_batch(records, path, plan, job)
