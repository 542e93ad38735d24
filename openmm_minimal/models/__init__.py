"""The models, one for each paper: a parameter file and a molecule in, plain arrays out."""

from typing import Any

from ..errors import InputError
from .base import Model
from .favrin2002 import Favrin2002
from .irback2003 import Irback2003

MODELS: dict[str, type[Model]] = {model.name: model for model in (Irback2003, Favrin2002)}
DEFAULT_MODEL = Irback2003.name


def load_model(name: str = DEFAULT_MODEL, /, **options: Any) -> Model:
    """The model of that name. Keywords set its options, if it has any."""
    if name not in MODELS:
        raise InputError(f"Unknown model {name!r}. Choose from: {', '.join(MODELS)}.")
    return MODELS[name](**options)


def as_model(model: str | Model) -> Model:
    return model if isinstance(model, Model) else load_model(model)
