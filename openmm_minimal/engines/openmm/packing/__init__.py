"""Many replicas of one System in one Context."""

from .replicas import PackedReplicas
from .system import pack_system

__all__ = ["PackedReplicas", "pack_system"]
