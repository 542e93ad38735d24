"""Walkers: single replicas behind one protocol, so that samplers need not know the model or the engine."""

from .protocol import Engine, Walker

__all__ = ["Engine", "Walker"]
