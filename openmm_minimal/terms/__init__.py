"""The functional forms of the energy, as plain arrays that both engines read."""
