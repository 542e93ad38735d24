"""The builder's placement of atoms, compiled, for callers that build a chain thousands of times."""

from ....molecule import placement
from ...kernels.compilation import entry_point

place_atoms = entry_point(placement.place_atoms)
