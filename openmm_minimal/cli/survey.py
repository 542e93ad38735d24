"""Commands that tell what is on offer."""

from typing import TYPE_CHECKING

import click

from ..core.errors import InputError
from .options import model_options

if TYPE_CHECKING:
    from ..models import Model
    from ..models.parameters import Section


@click.command()
def models() -> None:
    """List the force fields."""
    from ..models import DEFAULT_MODEL, load_model, model_names
    from ..models.parameters import stock_path

    for name in model_names():
        try:
            lines = _description(load_model(name))
        except InputError as error:  # another package's model must not hide the rest
            lines = [str(error)]
        click.echo(name + (" (default)" if name == DEFAULT_MODEL else ""))
        for line in lines:
            click.echo(click.wrap_text(line, width=100, initial_indent="  ", subsequent_indent="    "))
    click.echo(f"\nThe parameter files are in {stock_path('').parent}. --model FILE takes an edited copy.", err=True)


def _description(model: "Model") -> list[str]:
    from ..models import MODELS

    defaults = model.run_defaults("compiled", None)
    return [
        model.file.summary,
        f"Terms: {', '.join(model.terms)}",
        f"Chains: {'several, in a periodic box' if model.several_chains else 'one'}",
        *(["Also takes: [dP], [Aib], [Nle], cyclo(...), --disulfides and --cis"] if model.nonstandard else []),
        f"Defaults: --temperatures {defaults['temperatures']} --steps {defaults['steps']}",
        f"Integrators: {_integrators(model)}",
        *(f"--set {o.text('name')}={o.text('default')}: {_explained(o)}" for o in model.file.options),
        *([f'In OpenMM: ForceField("minimal/{model.name}.xml")'] if model.name in MODELS else []),
        f"Cite: {model.file.reference}",
    ]


def _integrators(model: "Model") -> str:
    names: dict[str, list[str]] = {}
    for run in model.file.sampling.all("Run"):
        names.setdefault(run.text("engine"), []).append(run.text("integrator"))
    return "; ".join(f"{', '.join(found)} ({engine})" for engine, found in names.items())


def _explained(option: "Section") -> str:
    attributes = option.attributes()
    choices = f" [{', '.join(option.words('choices'))}]" if "choices" in attributes else ""
    return attributes.get("help", "") + choices


@click.command()
@model_options
@click.option("--platform", metavar="NAME", help="Check only this one [all that are here].")
@click.option("--seconds", type=click.FloatRange(0, 3600), default=2.0, show_default=True, help="For each timing.")
def check(model: "Model", platform: str | None, seconds: float) -> None:
    """Compare this machine's OpenMM platforms with Reference, time them, and name the fastest command.

    The exit status is 1 if a platform fails.
    """
    from .checking import check_machine

    if not check_machine(model, platform, seconds):
        raise SystemExit(1)
