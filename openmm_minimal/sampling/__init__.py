"""Samplers, which decide each replica's temperature, and the loop that runs them. They know only walkers."""

from .base import ConstantTemperature, Sampler
from .exchange import ReplicaExchange
from .tempering import SimulatedTempering

SAMPLERS: dict[str, type[Sampler]] = {
    sampler.name: sampler for sampler in (ReplicaExchange, SimulatedTempering, ConstantTemperature)
}
