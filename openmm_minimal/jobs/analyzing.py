"""`analyze`: the summary and the report of a run as it stands."""

import os

from ..core.errors import InputError
from ..report import write_report
from ..report.comparison import write_comparison
from ..results import Batch, Run, open_run
from .inputs import announce


def analyze(run: Run | Batch | str | os.PathLike[str]) -> Run | Batch:
    """Write summary.json and report.html anew, for a run that is finished or still going.

    In a batch, a damaged run does not stop the others. It is refused once they and the comparison are written.

    Parameters
    ----------
    run : Run, Batch, str or os.PathLike
        A run or a batch, or its folder. It is read afresh, up to its latest checkpoint.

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


def _analyze_run(run: Run) -> None:
    announce(run.sequence, run.manifest.get("title"))
    write_report(run)
