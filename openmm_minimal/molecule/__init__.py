"""Sequences, structure files, topologies, internal coordinates and the torsion tree."""
