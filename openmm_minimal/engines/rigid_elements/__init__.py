"""Monte Carlo of a chain of rigid elements that flexible bonds and angles join."""
