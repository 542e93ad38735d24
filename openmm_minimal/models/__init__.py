"""The models, one for each paper: a parameter file and a molecule in, plain arrays out.

The file forcefields/minimal/name1999.xml makes the model name1999, whose class is Name1999 in the module of its name.
"""

from importlib import import_module
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.resources import forcefield_directory
from .base import Model

DEFAULT_MODEL = "irback2003"
MODELS = tuple(
    sorted(
        (file.stem for file in Path(forcefield_directory(), "minimal").glob("*.xml")),
        key=lambda name: (name != DEFAULT_MODEL, name),
    )
)


def load_model(name: str = DEFAULT_MODEL, /, **options: Any) -> Model:
    """The model of that name. Keywords set its options, if it has any."""
    if name not in MODELS:
        raise InputError(f"Unknown model {name!r}. Choose from: {', '.join(MODELS)}.")
    return getattr(import_module(f".{name}", __name__), name.capitalize())(**options)


def as_model(model: str | Model) -> Model:
    return model if isinstance(model, Model) else load_model(model)
