"""What a run records of its model, and the model rebuilt from that. Only installed code is ever run."""

import logging
from pathlib import Path

from ..core.errors import InputError
from ..models import Model, model_names
from ..models.options import choose_options
from ..models.parameters import ParameterFile
from ..models.registry import is_registered, model_class
from ..models.restraints.reading import parse_restraint
from . import layout
from .manifest import ModelRecord

logger = logging.getLogger(__name__)


def model_record(model: Model) -> ModelRecord:
    kind = type(model)
    return {
        "model": model.name,
        "model_options": model.options,
        "parameter_digest": model.digest,
        "edited_from": kind.name if model.is_edited else None,
        "unregistered_class": None if is_registered(model) else f"{kind.__module__}.{kind.__qualname__}",
        "restraints": list(map(str, model.restraints)),
    }


def model_files(model: Model) -> dict[str, str]:
    """The files that go with the record, by name."""
    return {layout.MODEL: model.file.standalone_text()} if model.is_edited else {}


def warn_if_unregistered(model: Model) -> None:
    if not is_registered(model):
        logger.warning(
            "The model's code (%s) is not that of a registered model, so the commands resume and quench cannot "
            "rebuild it. Register it by an entry point, or go on in Python with resume(run, model=...).",
            type(model).__qualname__,
        )


def stored_model(record: ModelRecord, path: Path, given: Model | None = None) -> Model:
    """The model that the run or batch in `path` was made with, restraints included. `given` stands in for its class."""
    model = (given or _rebuilt(record, path)).with_restraints(list(map(parse_restraint, record.get("restraints", []))))
    if given is not None:
        _require_same(model, given, record, path)
    if model.digest == record["parameter_digest"]:
        return model
    if record.get("edited_from") and given is None:
        raise InputError(f"{path / layout.MODEL} has been changed. Put it back, or start a new run with it.")
    raise InputError(
        f"The parameters of {model.name} have changed since {path} was made. "
        f"Use the release that made it, {record.get('package_version')}; `analyze` works with any."
    )


def _rebuilt(record: ModelRecord, path: Path) -> Model:
    if unregistered := record.get("unregistered_class"):
        raise InputError(
            f"{path} was made with the model class {unregistered}, which is not registered and cannot be rebuilt. "
            "In Python, give the same model again: resume(run, model=...). `analyze` works without it."
        )
    name = record.get("edited_from") or record["model"]
    if name not in model_names():
        raise InputError(
            f"{path} was made with the model {name!r}, which is not installed. Install the package that registers it; "
            "`analyze` works without it."
        )
    if not record.get("edited_from"):
        return model_class(name)(**record["model_options"])
    model = model_class(name).from_file(ParameterFile.read(path / layout.MODEL), **record["model_options"])
    model.name = record["model"]
    return model


def _require_same(model: Model, given: Model, record: ModelRecord, path: Path) -> None:
    """An option that was added after the run was made had its default there."""
    own, defaults = model_record(model), choose_options(model.name, model.file.options, {})
    pairs = {
        "name": (own["model"], record["model"]),
        "options": (own["model_options"], own["model_options"] | defaults | record["model_options"]),
        "class": (_class_name(own), _class_name(record)),
        "restraints": (list(map(str, given.restraints or model.restraints)), own["restraints"]),
    }
    for what, (now, then) in pairs.items():
        if now != then:
            raise InputError(f"The given model is not that of {path}: it has the {what} {now}, and not {then}.")


def _class_name(record: ModelRecord) -> str:
    """Without its module, which is __main__ in a script and another when that script is imported."""
    return (record.get("unregistered_class") or "of a registered model").rpartition(".")[2]
