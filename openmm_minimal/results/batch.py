"""The runs of several sequences, as users see them."""

import os
from typing import Any

from ..core.errors import InputError
from ..core.paths import as_path
from ..storage import BatchDirectory, layout
from ..storage.run import read_summary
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


class Scan(Batch):
    """A mutation scan: a `Batch` of a parent and its variants, with the changes between them.

    `scan` returns one. In a notebook it shows the table of changes.

    Parameters
    ----------
    path : str or os.PathLike
        The `out` folder of `scan`.

    Examples
    --------
    >>> omm.Scan("gb1-scan").runs["W3A"].summary["melting_temperature"]  # doctest: +SKIP
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        super().__init__(path)
        if "scan" not in self.manifest:
            raise InputError(f"{self.path} holds the runs of several sequences, but no scan. Open it with open_run.")

    def __repr__(self) -> str:
        count = len(self.records) - 1
        return f"<Scan {str(self.path)!r}: {count} variant{'s' * (count != 1)}, {self.manifest['model']}>"

    def _repr_html_(self) -> str:
        from ..report.notebook import scan_html  # Matplotlib is slow to import

        return scan_html(self)

    @property
    def summary(self) -> dict[str, Any]:
        """The content of the scan's summary.json, with the `parent`, and the `variants` by name.

        Returns
        -------
        dict

        Examples
        --------
        >>> scan.summary["variants"]["W3A"]["melting_temperature_change"]  # doctest: +SKIP
        """
        return read_summary(self.path)


def open_batch(path: str | os.PathLike[str]) -> Batch:
    batch = Batch(path)
    return Scan(path) if "scan" in batch.manifest else batch


def open_run(path: str | os.PathLike[str]) -> Run | Batch:
    """Open a run for reading, whether it is finished or still going. Nothing in it is changed or executed.

    Parameters
    ----------
    path : str or os.PathLike
        The `out` folder of `fold`, `scan` or `kinetics`.

    Returns
    -------
    Run or Batch
        A `Batch` if the folder holds the runs of several sequences, and a `Scan` if those are a mutation scan.

    Examples
    --------
    >>> omm.open_run(run.path).steps == run.steps
    True
    """
    return open_batch(path) if (as_path(path) / layout.BATCH).is_file() else Run(path)
