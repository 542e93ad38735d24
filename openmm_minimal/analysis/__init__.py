"""Observables, estimates and fits; `results.analyze` applies them all to a run.

This file imports nothing, because a running simulation needs `observables` and should not pay for pymbar.
"""
