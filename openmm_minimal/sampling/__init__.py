"""Samplers, which decide each replica's temperature, and the loop that runs them. They know only walkers."""

import numpy as np

from ..core.errors import InputError
from .annealing import SimulatedAnnealing
from .base import ConstantTemperature, Sampler
from .entropy import EntropySampling
from .exchange import ReplicaExchange
from .settings import Settings
from .tempering import SimulatedTempering

SAMPLERS: dict[str, type[Sampler]] = {
    sampler.name: sampler
    for sampler in (ReplicaExchange, SimulatedTempering, EntropySampling, SimulatedAnnealing, ConstantTemperature)
}


def create_sampler(settings: Settings, seed: np.random.SeedSequence) -> Sampler:
    if settings.sampler not in SAMPLERS:
        raise InputError(f"Unknown sampler {settings.sampler!r}. Choose from: {', '.join(SAMPLERS)}.")
    if len(settings.temperatures) < SAMPLERS[settings.sampler].least_temperatures:
        raise InputError(f"The sampler {settings.sampler} needs several temperatures. Give a range, such as 273:366:8.")
    return SAMPLERS[settings.sampler](settings, seed)
