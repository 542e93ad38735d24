"""Samplers, which decide each replica's state, and the loop that runs them. They know only walkers."""

import numpy as np

from ..core.errors import InputError
from ..engines.protocol import Engine
from .annealing import SimulatedAnnealing
from .base import ConstantTemperature, Sampler
from .entropy import EntropySampling
from .exchange import ReplicaExchange
from .funnel.sampler import FunnelExchange
from .open_loops import OpenLoopExchange
from .settings import Settings
from .tempering import SimulatedTempering

SAMPLERS: dict[str, type[Sampler]] = {
    sampler.name: sampler
    for sampler in (
        FunnelExchange,
        ReplicaExchange,
        OpenLoopExchange,
        SimulatedTempering,
        EntropySampling,
        SimulatedAnnealing,
        ConstantTemperature,
    )
}


def check_sampler(settings: Settings) -> None:
    if settings.sampler not in SAMPLERS:
        raise InputError(f"Unknown sampler {settings.sampler!r}. Choose from: {', '.join(SAMPLERS)}.")
    if len(settings.temperatures) < SAMPLERS[settings.sampler].least_temperatures:
        raise InputError(f"The sampler {settings.sampler} needs several temperatures. Give a range, such as 273:366:8.")


def replicas_per_repeat(settings: Settings) -> int:
    check_sampler(settings)
    return settings.replicas * (2 if SAMPLERS[settings.sampler].biased else 1) + settings.opening_replicas


def create_sampler(settings: Settings, seed: np.random.SeedSequence, engine: Engine) -> Sampler:
    kind = SAMPLERS[settings.sampler]
    if kind.multicanonical and not engine.multicanonical:
        raise InputError(
            f"The sampler {kind.name} needs Monte Carlo in the compiled engine. Use replica-exchange here."
        )
    if issubclass(kind, OpenLoopExchange):
        if not engine.opens_loops:
            raise InputError(
                f"The sampler {kind.name} needs a ring or a disulfide, and the compiled engine. "
                "Use replica-exchange here."
            )
        return kind(settings, seed, engine.terms)
    if not issubclass(kind, FunnelExchange):
        return kind(settings, seed)
    if engine.landmarks is None:
        raise InputError(
            f"The sampler {kind.name} needs one chain of a torsion model, without a box or a closed loop, in the "
            f"compiled engine. Use {'open-loops' if engine.opens_loops else 'replica-exchange'} here."
        )
    return kind(settings, seed, engine.landmarks)
