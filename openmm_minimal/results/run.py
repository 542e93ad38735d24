"""A run, as users see it."""

from ..storage import RunDirectory


class Run(RunDirectory):
    """A run as it stood at its latest checkpoint. Open it again to see what a live run has added since."""

    def __repr__(self) -> str:
        return f"<Run {str(self.path)!r}: {self.sequence}, {self.model}, {self.steps:,} steps>"
