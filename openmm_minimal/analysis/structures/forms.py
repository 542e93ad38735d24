"""The functional forms of a run's model, for the observables that are parts of its energy."""

from typing import NamedTuple

from ...core.errors import InputError
from ...models import MODELS, Model, load_model
from ...storage import RunDirectory
from ...terms.hydrogen_bonds import HydrogenBonds
from ...terms.lennard_jones import LennardJones


class Forms(NamedTuple):
    """None stands for a form that the model lacks. `hydrogen_bond_term` is the name of that form's energy term."""

    hydrogen_bonds: HydrogenBonds | None = None
    hydrogen_bond_term: str | None = None
    lennard_jones: LennardJones | None = None


def installed_model(run: RunDirectory) -> Model | None:
    """None if this release lacks the run's model, or one of its options."""
    try:
        return load_model(run.model, **run.manifest["model_options"]) if run.model in MODELS else None
    except InputError:
        return None


def model_forms(run: RunDirectory) -> Forms:
    """There are none unless this release has the run's model, with the parameters that the run used."""
    model = installed_model(run)
    if model is None or model.file.digest != run.manifest["parameter_digest"]:
        return Forms()
    forms = Forms()
    for term, form in model.functional_forms(run.sequence).items():
        if isinstance(form, HydrogenBonds):
            forms = forms._replace(hydrogen_bonds=form, hydrogen_bond_term=term)
        elif isinstance(form, LennardJones):
            forms = forms._replace(lennard_jones=form)
    return forms
