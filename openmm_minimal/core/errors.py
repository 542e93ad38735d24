"""What reaches a user as a message instead of a traceback."""


class InputError(ValueError):
    """A mistake in what the user gave. The message names the cause and the remedy."""


class SimulationError(RuntimeError):
    """A run that could not go on. The message says where it stopped and what is kept."""


class Stopped(KeyboardInterrupt):
    """A run that SIGINT or SIGTERM ended, after its checkpoint. The message says how to resume."""

    def __init__(self, message: str, signal: int) -> None:
        super().__init__(message)
        self.signal = signal

    def __reduce__(self) -> tuple[type, tuple[str, int]]:
        """A process pool breaks on an exception that it cannot rebuild."""
        return type(self), (str(self), self.signal)
