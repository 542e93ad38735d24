"""What there is to say about a reading, gathered so that nothing is said of a text that is refused in the end."""

import logging
from dataclasses import dataclass, field

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Remarks:
    """`doubts` become warnings, and `notices` information. `chain` is how a message names the present chain."""

    doubts: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    chain: str = ""

    def at(self, position: int) -> str:
        return f"position {position}{self.chain}"

    def log(self, prefix: str = "") -> None:
        for level, messages in ((logging.INFO, self.notices), (logging.WARNING, self.doubts)):
            for message in dict.fromkeys(messages):
                logger.log(level, "%s%s", prefix, message)


def shortened(text: str, most: int = 60) -> str:
    return text if len(text) <= most else f"{text[: most - 15]}...{text[-12:]}"
