"""The engines: one folder for each compiled family, with its walker and its kernels, and one for OpenMM.

This file imports nothing, because models use the engines' forces and kernels, and walkers use models.
"""
