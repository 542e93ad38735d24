"""Reasons to end a run early, at the next point where it can write a checkpoint."""

import math
import re
import signal
import threading
import time
from typing import Any, Self

from openmm import unit

from ..core.errors import InputError
from ..core.units import bare

OUT_OF_TIME = -1
_SECONDS = {"": 1, "s": 1, "m": 60, "min": 60, "h": 3600, "d": 86400}


class Stopper:
    """As a context, it takes SIGINT and SIGTERM for requests to stop. A second SIGINT interrupts at once."""

    def __init__(self, max_time: Any = None) -> None:
        self._deadline = time.monotonic() + (math.inf if max_time is None else parse_duration(max_time))
        self._signal = 0
        self._replaced: dict[int, Any] = {}

    def reason(self) -> int:
        """The signal's number, OUT_OF_TIME, or 0 to go on."""
        return self._signal or (OUT_OF_TIME if time.monotonic() > self._deadline else 0)

    def __enter__(self) -> Self:
        if threading.current_thread() is threading.main_thread():
            self._replaced = {number: signal.signal(number, self._note) for number in (signal.SIGINT, signal.SIGTERM)}
        return self

    def __exit__(self, failure: Any, *_: Any) -> None:
        for number, handler in self._replaced.items():
            signal.signal(number, signal.SIG_DFL if handler is None else handler)
        if self._signal and failure is None:  # it came after the last step, and still means what it says
            signal.raise_signal(self._signal)

    def _note(self, number: int, _: Any) -> None:
        if self._signal == number == signal.SIGINT:
            raise KeyboardInterrupt
        self._signal = number


def parse_duration(value: Any) -> float:
    """Seconds, from a number of them, a number with s, m, h or d, or HH:MM:SS."""
    text, seconds = str(bare(value, unit.second)).strip().lower(), math.nan
    if clock := re.fullmatch(r"([0-9]{1,6}):([0-5][0-9]):([0-5][0-9])", text):
        seconds = 3600 * int(clock[1]) + 60 * int(clock[2]) + int(clock[3])
    elif plain := re.fullmatch(r"((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?) *(|s|m|min|h|d)", text):
        seconds = float(plain[1]) * _SECONDS[plain[2]]
    if not 0 < seconds < math.inf:
        raise InputError(f"Cannot read the time {value!r}. Give seconds, or write it as 90m, 12h or 23:30:00.")
    return seconds
