"""What follows from equilibrium averages: melting, free energies and fits."""
