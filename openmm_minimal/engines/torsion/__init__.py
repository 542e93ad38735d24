"""Monte Carlo in torsion space, for the models of rigid geometry."""
