"""The runs of several sequences, as users see them."""

import os
from pathlib import Path

from ..storage import BatchDirectory, layout
from .run import Run


class Batch(BatchDirectory):
    """The runs of several sequences, in the order of their file. `path`, `runs` and `errors` are public."""

    def __repr__(self) -> str:
        return f"<Batch {str(self.path)!r}: {len(self.records)} sequences, {self.manifest['model']}>"

    @property
    def runs(self) -> dict[str, Run]:
        """Those that have started, by the name of their folder."""
        return {folder.name: Run(folder) for folder in self.started()}


def open_run(path: str | os.PathLike[str]) -> Run | Batch:
    """Open a run directory, or a folder of the runs of several sequences, for reading."""
    return Batch(path) if (Path(path) / layout.BATCH).is_file() else Run(path)
