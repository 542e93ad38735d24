"""The two failures that reach a user as a message instead of a traceback."""


class InputError(ValueError):
    """A mistake in what the user gave. The message names the cause and the remedy."""


class SimulationError(RuntimeError):
    """A run that could not go on. The message says where it stopped and what is kept."""
