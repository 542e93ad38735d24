"""Compares ladders, move mixes and exchange intervals by their round trips in a minute of one core.

    python scripts/round_trips.py irback2003 GEWTYDDATKTFTVTE "" interval=500 "ladder=273:366:6 a=100"

Each further argument is one trial, and says how it differs from the model's defaults: `ladder`, `interval`, and for a
torsion model `a` and `b` of the semi-local move or a move's weight at the two ends of the ladder, as in pivot=5:25.
A trip in temperature only shows that exchanges work. A trip in energy, across the middle half of the range between the
mean energies at the two ends of the default ladder and back, needs the chain to fold and unfold, and so decides.
"""

import argparse
import time
from dataclasses import replace
from typing import Any

import numpy as np

import openmm_minimal as omm
from openmm_minimal.core.units import ANGSTROM
from openmm_minimal.engines.protocol import Engine
from openmm_minimal.engines.selection import create_engine
from openmm_minimal.engines.torsion.walker import TorsionEngine
from openmm_minimal.sampling.exchange import ReplicaExchange
from openmm_minimal.sampling.settings import Settings, parse_temperatures

# Energies are averaged over so many steps, so that a trip is no mere flicker.
SMOOTHING = 40_000


class Trial:
    def __init__(self, model: Any, sequence: str, changes: str) -> None:
        given = dict(change.split("=") for change in changes.split())
        defaults = model.run_defaults("compiled", None)
        self.temperatures = parse_temperatures(given.pop("ladder", defaults["temperatures"]))
        self.interval = int(given.pop("interval", defaults["exchange_interval"]))
        self.engine: Engine = create_engine("compiled", model, model.build(sequence), defaults["integrator"])
        if given:
            self.engine = TorsionEngine(model, model.tree(sequence), self._moves(model.moves(), given))
        seeds = np.random.SeedSequence(1).spawn(len(self.temperatures))
        self.walkers = [self.engine.walker(model.build(sequence, "random", seed), seed) for seed in seeds]
        settings = Settings(1, self.temperatures, len(seeds), ReplicaExchange.name, 1, self.interval, 1)
        self.sampler = ReplicaExchange(settings, np.random.SeedSequence(0))

    def _moves(self, moves: Any, given: dict[str, str]) -> Any:
        a, b = float(given.pop("a", moves.a)), float(given.pop("b", moves.b * ANGSTROM**2)) / ANGSTROM**2
        mixes = {
            temperature: {move: moves.weight(move, temperature) for move in self.engine.moves}
            | {move: float(weights.split(":")[end]) for move, weights in given.items()}
            for end, temperature in ((0, self.temperatures[0]), (-1, self.temperatures[-1]))
        }
        return replace(moves, a=a, b=b, mixes=mixes)

    def run(self, seconds: float) -> tuple[np.ndarray, np.ndarray]:
        """The energies and the rungs, as (exchanges, replicas)."""
        self.sampler.reset_counters()
        energies, rungs, lanes, end = [], [], self.engine.lanes, time.process_time() + seconds
        while time.process_time() < end:
            conditions = self.sampler.conditions()
            for first in range(0, len(self.walkers), lanes):
                self.engine.advance(self.walkers[first:][:lanes], self.interval, conditions[first:][:lanes])
            energies.append(np.array([walker.energies().sum() for walker in self.walkers]))
            rungs.append(self.sampler.rungs.copy())
            self.sampler.update(0, energies[-1])
        return np.array(energies), np.array(rungs)


def energy_trips(energies: np.ndarray, window: int, low: float, high: float) -> float:
    smooth = energies[: len(energies) // window * window].reshape(-1, window, energies.shape[1]).mean(axis=1)
    sides = (smooth > high).astype(int) - (smooth < low)
    return sum(np.count_nonzero(np.diff(side[side != 0])) for side in sides.T) / 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("model")
    parser.add_argument("sequence")
    parser.add_argument("trials", nargs="+")
    parser.add_argument("--seconds", type=float, default=60, help="for each trial, after a fifth of that to settle")
    parser.add_argument("--set", action="append", default=[], metavar="OPTION=VALUE")
    arguments = parser.parse_args()
    model = omm.load_model(arguments.model, **dict(option.split("=") for option in arguments.set))

    reference = Trial(model, arguments.sequence, "")
    reference.run(arguments.seconds / 4)
    energies, rungs = reference.run(arguments.seconds / 4)
    low, high = np.quantile([energies[rungs == end].mean() for end in (0, rungs.max())], [0.25, 0.75])
    print(f"Trips in a minute of one core, with Poisson errors. Energies from {high:.0f} to {low:.0f} kJ/mol.")
    for changes in arguments.trials:
        trial, minutes = Trial(model, arguments.sequence, changes), arguments.seconds / 60
        trial.run(arguments.seconds / 5)
        energies, _ = trial.run(arguments.seconds)
        trips = energy_trips(energies, max(1, SMOOTHING // trial.interval), low, high)
        print(
            f"{changes or 'defaults':<60} {energies.size * trial.interval / arguments.seconds:10,.0f} steps/s, "
            f"temperature {trial.sampler.round_trips / minutes:5.0f}, "
            f"energy {trips / minutes:5.1f} +/- {np.sqrt(trips) / minutes:.1f}",
            flush=True,
        )


if __name__ == "__main__":
    main()
