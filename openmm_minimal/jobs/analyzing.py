"""`analyze`: the summary and the report of a run as it stands."""

import os

from ..analysis.experiment import require_comparable
from ..core.errors import InputError
from ..core.paths import as_path
from ..report.files import replace_files, write_comparison, write_report
from ..results import Batch, Run, open_run
from ..storage import layout
from ..storage.experiment import experiment_files, read_experiment
from ..storage.run import run_sequence
from .inputs import announce

ONE_EXPERIMENT = "An experiment belongs to one sequence. Give it to `analyze` with the folder of that sequence's run."


def analyze(
    run: Run | Batch | str | os.PathLike[str], *, experiment: str | os.PathLike[str] | None = None
) -> Run | Batch:
    """Write summary.json and report.html anew, for a run that is finished or still going.

    In a batch, a damaged run does not stop the others. It is refused once they and the comparison are written.

    Parameters
    ----------
    run : Run, Batch, str or os.PathLike
        A run or a batch, or its folder. It is read afresh, up to its latest checkpoint.
    experiment : str or os.PathLike, optional
        A table of a measured melting curve, which the report draws over the simulated one. The run keeps a copy, in
        place of any earlier one.

    Returns
    -------
    Run or Batch
        Opened anew, with the results in `Run.summary`.

    Examples
    --------
    >>> omm.analyze(run).summary["temperatures"]
    [280.0, 320.0]
    """
    opened = open_run(run.path if isinstance(run, Run | Batch) else run)
    if experiment is not None:
        _keep_experiment(opened, experiment)
    if isinstance(opened, Run):
        _analyze_run(opened)
        return opened
    failures = []
    for folder in opened.started():
        try:
            _analyze_run(Run(folder))
        except InputError as error:
            failures.append(str(error))
    write_comparison(opened)
    if failures:
        raise InputError("\n".join(failures))
    return opened


def _keep_experiment(run: Run | Batch, file: str | os.PathLike[str]) -> None:
    if isinstance(run, Batch):
        raise InputError(ONE_EXPERIMENT)
    if run.manifest["kind"] == "kinetics":
        raise InputError(f"{run.path} is a run of kinetics, which has no melting curve. Give a run of `fold`.")
    experiment = read_experiment(file)
    require_comparable(experiment, run.topology, run.model)
    copy = run.path / layout.EXPERIMENT
    if not (copy.is_file() and copy.samefile(as_path(file))):  # the user's own table may lie there
        replace_files(run.path, experiment_files(experiment))


def _analyze_run(run: Run) -> None:
    announce(run_sequence(run))
    write_report(run)
