"""Finds a model: among the package's own, among those that other packages register, or in a user's file.

The file forcefields/minimal/name1999.xml makes the model name1999, whose class is Name1999 in the module of its name.
"""

import logging
import os
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from ..core.errors import InputError
from ..core.paths import as_path
from .base import Model
from .parameters import ParameterFile, stock_path
from .restraints import GivenRestraints

logger = logging.getLogger(__name__)

ENTRY_POINTS = "openmm_minimal.models"
DEFAULT_MODEL = "irback2003"
MODELS = tuple(
    sorted((file.stem for file in stock_path("").parent.glob("*.xml")), key=lambda name: (name != DEFAULT_MODEL, name))
)

GivenModel = str | os.PathLike[str] | Model


def load_model(name: str | os.PathLike[str] = DEFAULT_MODEL, /, **options: Any) -> Model:
    """Load a model by its name, or from an edited copy of its parameter file.

    Parameters
    ----------
    name : str or path
        A name that ``openmm-minimal models`` lists, or the path of an XML file. Nothing in that file is executed.
    **options
        The model's options, in the units that ``openmm-minimal models`` gives for each.

    Returns
    -------
    Model

    Examples
    --------
    >>> omm.load_model("favrin2002", hydrophobic_shift="quadratic").terms
    ('torsion', 'excluded_volume', 'hydrogen_bond', 'hydrophobic')
    """
    if isinstance(name, str) and (name in MODELS or name in model_names()):
        return model_class(name)(**options)
    path = as_path(name) if isinstance(name, str | os.PathLike) else Path()
    if not os.path.isfile(path) and path.suffix.lower() != ".xml":  # noqa: PTH113 (this never raises)
        raise InputError(f"Unknown model {name!r}. Choose from: {', '.join(model_names())}; or give a parameter file.")
    file = ParameterFile.read(path)
    base = _base_of(file)
    logger.info("The model is %s with the numbers of %s.", base.name, file.label)
    return base.from_file(file, **options)


def as_model(model: GivenModel, restraints: GivenRestraints = None) -> Model:
    """The restraints are added to any that the model has."""
    model = model if isinstance(model, Model) else load_model(model)
    return model if restraints is None else model.with_restraints([*model.restraints, restraints])  # type: ignore[list-item]


def model_names() -> list[str]:
    """The package's own, and then those that other packages register."""
    return list(dict.fromkeys([*MODELS, *sorted(entry_points(group=ENTRY_POINTS).names)]))


def model_class(name: str) -> type[Model]:
    if name in MODELS:
        return getattr(import_module(f".{name}", __package__), name.capitalize())
    points = entry_points(group=ENTRY_POINTS, name=name)
    if len(targets := sorted({point.value for point in points})) != 1:
        problem = f"Several packages register it ({', '.join(targets)}). Remove all but one"
        raise InputError(
            f"Cannot load the model {name!r}. {problem if targets else 'Install the package that has it'}."
        )
    try:
        loaded = points[name].load()
    except Exception as error:  # another package's code can fail in any way
        raise InputError(f"Cannot load the model {name} from {targets[0]} ({error!r}). Mend that package.") from error
    if not (isinstance(loaded, type) and issubclass(loaded, Model) and getattr(loaded, "name", None) == name):
        raise InputError(f"The entry point {targets[0]} must be a subclass of Model whose attribute name is {name!r}.")
    return loaded


def is_registered(model: Model) -> bool:
    """Whether a name alone gives the model's code. A method that is replaced on the object counts as other code."""
    name = getattr(type(model), "name", None)
    patched = any(callable(getattr(type(model), attribute, None)) for attribute in vars(model))
    return name in model_names() and model_class(name) is type(model) and not patched


def _base_of(file: ParameterFile) -> type[Model]:
    """The class that a file names or, if the user renamed it, the one whose parameters have the same elements."""
    if file.name in model_names():
        return model_class(file.name)
    classes = [model_class(name) for name in MODELS]
    alike = [base for base in classes if _elements(base.original_file()) == _elements(file)]
    if len(alike) != 1:
        raise InputError(
            f"Cannot tell which model {file.label} is a copy of. Set the name of its <MinimalModel> to one of: "
            f"{', '.join(model_names())}."
        )
    return alike[0]


def _elements(file: ParameterFile) -> set[str]:
    return {element.tag for element in file.root.findall("MinimalModel/Parameters/*")}
