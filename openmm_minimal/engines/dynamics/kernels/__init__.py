"""Numba kernels, and the tables that they read."""
