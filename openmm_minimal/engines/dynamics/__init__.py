"""Langevin dynamics of a four-site chain. Each vector lane holds one replica, and no lane affects another."""
