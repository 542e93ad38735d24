"""A model's options, as its file declares them.

<Option name="dielectric" default="2" least="1" most="80" help="..."/> is a number, one with choices="a b" is one of
those words, and one with neither is a text that the model checks itself.
"""

from collections.abc import Mapping
from typing import Any

from ..core.errors import InputError
from .parameters import Section


def choose_options(model: str, declared: list[Section], given: Mapping[str, Any]) -> dict[str, Any]:
    """Every option's value: the given one, which may be a text from the command line, or else its default."""
    options = {option.text("name"): option for option in declared}
    for name in given:
        if name not in options:
            known = f"Its options: {', '.join(options)}." if options else "It has none."
            raise InputError(f"The model {model} has no such option, so {name!r} cannot be set. {known}")
    return {name: _value(option, given.get(name, option.text("default"))) for name, option in options.items()}


def _value(option: Section, value: Any) -> float | str:
    name = option.text("name")
    if "choices" in option.names():
        spelled = {choice.lower(): choice for choice in option.words("choices")}
        if str(value).lower() not in spelled:
            raise InputError(f"The option {name} cannot be {value!r}. Choose from: {', '.join(spelled.values())}.")
        return spelled[str(value).lower()]
    if "least" in option.names():
        least, most = option.number("least"), option.number("most")
        try:
            if least <= float(value) <= most:
                return float(value)
        except (TypeError, ValueError):
            pass
        raise InputError(f"The option {name} must be a number from {least:g} to {most:g}, not {value!r}.")
    if not isinstance(value, str):
        raise InputError(f"The option {name} must be a text, not {value!r}.")
    return value


def model_statement(name: str, options: Mapping[str, Any]) -> str:
    """A model with all its options, since they are part of any result."""
    values = {option: f"{value:.10g}" if isinstance(value, float) else value for option, value in options.items()}
    listed = ", ".join(f"{option}={value or 'none'}" for option, value in values.items())
    return f"{name} ({listed})" if options else name
