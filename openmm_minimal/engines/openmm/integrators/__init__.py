"""Torsion Monte Carlo and Langevin integrators for OpenMM."""

from .langevin import LangevinIntegrator
from .stokes import StokesIntegrator
from .torsion_mc import TorsionMCIntegrator

__all__ = ["LangevinIntegrator", "StokesIntegrator", "TorsionMCIntegrator"]
