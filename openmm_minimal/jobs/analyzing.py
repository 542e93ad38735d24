"""`analyze`: the summary and the report of a run as it stands."""

import os
from pathlib import Path

from ..core.errors import InputError
from ..report import write_report
from ..report.comparison import write_comparison
from ..results import Batch, Run, open_run


def analyze(run: Run | Batch | str | os.PathLike[str]) -> Run | Batch:
    """Write summary.json and report.html anew, for a run that is finished or still going, and return the run.

    In a batch, a damaged run does not stop the others. It is refused once they and the comparison are written.
    """
    opened = open_run(run.path if isinstance(run, Run | Batch) else Path(run))
    if isinstance(opened, Run):
        write_report(opened)
        return opened
    failures = []
    for folder in opened.started():
        try:
            write_report(Run(folder))
        except InputError as error:
            failures.append(str(error))
    write_comparison(opened)
    if failures:
        raise InputError("\n".join(failures))
    return opened
