"""Whether a run can stop."""

from typing import NamedTuple

from ..storage import RunDirectory
from .results import analyze


class Verdict(NamedTuple):
    """`steps_needed` is about how many steps in all the results need, which is more than the run has done.

    It is None if more steps would not help: the results are sound, or the `warnings` need another remedy, such as a
    wider range of temperatures.
    """

    steps_needed: int | None
    warnings: list[str]

    @property
    def sound(self) -> bool:
        return not self.warnings


def judge(run: RunDirectory) -> Verdict:
    """Analyse a run as its summary does, without writing anything."""
    analysis = analyze(run)
    return Verdict(analysis.steps_needed, analysis.warnings)
