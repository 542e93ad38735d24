"""The runs of several sequences, as users see them."""

import os

from ..core.paths import as_path
from ..storage import BatchDirectory, layout
from .run import Run


class Batch(BatchDirectory):
    """The runs of several sequences, in the order of their file.

    `fold` returns one for a file with several records. In a notebook it shows a table that compares them.

    Parameters
    ----------
    path : str or os.PathLike
        The folder that holds the runs.

    Attributes
    ----------
    path : pathlib.Path
        That folder.
    errors : dict of str to str
        Why records failed, by the name of their folder.

    Examples
    --------
    >>> batch = omm.fold("designs.fasta", out="designs")  # doctest: +SKIP
    >>> omm.Batch("designs").errors  # doctest: +SKIP
    {}
    """

    def __repr__(self) -> str:
        return f"<Batch {str(self.path)!r}: {len(self.records)} sequences, {self.manifest['model']}>"

    def _repr_html_(self) -> str:
        from ..report.notebook import batch_html  # Matplotlib is slow to import

        return batch_html(self)

    @property
    def runs(self) -> dict[str, Run]:
        """The runs that have started, by the name of their folder.

        Returns
        -------
        dict of str to Run

        Examples
        --------
        >>> {name: run.summary["melting_temperature"] for name, run in batch.runs.items()}  # doctest: +SKIP
        """
        return {folder.name: Run(folder) for folder in self.started()}


def open_run(path: str | os.PathLike[str]) -> Run | Batch:
    """Open a run for reading, whether it is finished or still going. Nothing in it is changed or executed.

    Parameters
    ----------
    path : str or os.PathLike
        The `out` folder of `fold` or `kinetics`.

    Returns
    -------
    Run or Batch
        A `Batch` if the folder holds the runs of several sequences.

    Examples
    --------
    >>> omm.open_run(run.path).steps == run.steps
    True
    """
    return Batch(path) if (as_path(path) / layout.BATCH).is_file() else Run(path)
