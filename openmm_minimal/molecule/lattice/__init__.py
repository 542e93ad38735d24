"""Chains of side-chain beads on a cubic lattice.

A conformation is `beads`: integer lattice points, shape (residues + 2, 3). The first and the last are dummy beads,
which have no volume and only give the end residues their second bond.
"""
