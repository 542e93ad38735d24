"""Which Monte Carlo moves a model uses, and how often."""

from dataclasses import dataclass

import numpy as np

from ..units import ANGSTROM
from .parameters import Section


@dataclass(frozen=True)
class MoveSet:
    """`mixes` gives the moves' weights at ascending temperatures. `a` and `b` (per nm^2) shape the semi-local move."""

    mixes: dict[float, dict[str, float]]
    a: float
    b: float

    @classmethod
    def read(cls, section: Section) -> "MoveSet":
        mixes = [{name: mix.number(name) for name in mix.names()} for mix in section.all("Moves")]
        gaussian = section / "BiasedGaussian"
        by_temperature = {mix.pop("temperature", 0.0): mix for mix in mixes}
        return cls(by_temperature, gaussian.number("a"), gaussian.number("b") / ANGSTROM**2)

    def weight(self, move: str, temperature: float) -> float:
        """Linear between the given temperatures, and constant beyond them."""
        return float(np.interp(temperature, list(self.mixes), [mix.get(move, 0.0) for mix in self.mixes.values()]))
