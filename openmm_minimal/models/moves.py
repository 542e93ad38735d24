"""Which Monte Carlo moves a model uses, and how often."""

import math
from dataclasses import dataclass

import numpy as np

from ..core.units import ANGSTROM
from .parameters import Section


@dataclass(frozen=True)
class MoveSet:
    """`mixes` gives the moves' weights at ascending temperatures. `a` and `b` (per nm^2) shape the semi-local move.

    `shifts` (nm) and `turns` (radians) are the least and the greatest width of the steps of a whole chain, and
    `concerted` those of the move that keeps loops closed. `flips` is the share of peptide flips in a loop's moves.
    """

    mixes: dict[float, dict[str, float]]
    a: float
    b: float
    shifts: tuple[float, ...]
    turns: tuple[float, ...]
    concerted: tuple[float, ...] = (1.0, 1.0)
    flips: float = 0.0

    @classmethod
    def read(cls, section: Section) -> "MoveSet":
        mixes = [{name: mix.number(name) for name in mix.names()} for mix in section.all("Moves")]
        gaussian, chains = section / "BiasedGaussian", section / "ChainMoves"
        rigid = {name: chains.number(name) for name in ("translation", "rotation")}
        by_temperature = {mix.pop("temperature", 0.0): mix for mix in mixes}
        return cls(
            mixes={temperature: mix | rigid for temperature, mix in by_temperature.items()},
            a=gaussian.number("a"),
            b=gaussian.number("b") / ANGSTROM**2,
            shifts=tuple(ANGSTROM * shift for shift in chains.numbers("shift")),
            turns=tuple(map(math.radians, chains.numbers("turn"))),
        )

    def weight(self, move: str, temperature: float) -> float:
        """Linear between the given temperatures, and constant beyond them."""
        return float(np.interp(temperature, list(self.mixes), [mix.get(move, 0.0) for mix in self.mixes.values()]))
