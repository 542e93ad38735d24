"""Commands for the user to copy, quoted as their shell needs them."""

import os
import re
import shlex
import sys
from pathlib import PurePath


def command_line(*arguments: str | PurePath) -> str:
    """One of our commands, as in `command_line("resume", path)`."""
    return " ".join(["openmm-minimal", *map(_quoted, arguments)])


def _quoted(argument: str | PurePath) -> str:
    text = str(argument)
    if isinstance(argument, PurePath) and text.startswith(("-", "~")):  # or else it is an option, or the home folder
        text = f"./{text}"
    return _for_windows(text) if sys.platform == "win32" else shlex.quote(text)


def _for_windows(text: str) -> str:
    """The Command Prompt knows only double quotes. PowerShell takes them too, but expands $ and ` within them."""
    if re.fullmatch(r"[\w.:/\\-]+", text):
        return text
    if re.search("[$`]", text) and "PROMPT" not in os.environ:  # only the Command Prompt sets that variable
        return "'" + text.replace("'", "''") + "'"
    # A program's own parser takes backslashes before a quote as escapes.
    return '"' + re.sub(r'(\\*)("|$)', lambda match: 2 * match[1] + 2 * match[2], text) + '"'
