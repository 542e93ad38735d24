"""Reweighting, correlation times and errors."""
