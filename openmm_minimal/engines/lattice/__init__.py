"""Kernels of the side-chain lattice chain. Beads are numbered from the first dummy, so residues count from 1."""
