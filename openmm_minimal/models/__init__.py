"""The models, one for each paper: a parameter file and a molecule in, plain arrays out."""

from .base import Model
from .registry import DEFAULT_MODEL, MODELS, as_model, load_model, model_names

__all__ = ["DEFAULT_MODEL", "MODELS", "Model", "as_model", "load_model", "model_names"]
