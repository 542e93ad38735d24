"""Commands that tell what is on offer."""

from typing import TYPE_CHECKING

import click

from .options import model_options

if TYPE_CHECKING:
    from ..models import Model
    from ..models.parameters import Section


@click.command()
def models() -> None:
    """List the force fields."""
    from ..models import DEFAULT_MODEL, MODELS, load_model

    for model in map(load_model, MODELS):
        defaults = model.run_defaults("compiled", None)
        click.echo(model.name + (" (default)" if model.name == DEFAULT_MODEL else ""))
        for line in (
            model.file.summary,
            f"Terms: {', '.join(model.terms)}",
            f"Chains: {'several, in a periodic box' if model.several_chains else 'one'}",
            f"Defaults: --temperatures {defaults['temperatures']} --steps {defaults['steps']}",
            f"Integrators: {_integrators(model)}",
            *(f"--set {o.text('name')}={o.text('default')}: {_explained(o)}" for o in model.file.options),
            f'In OpenMM: ForceField("minimal/{model.name}.xml")',
            f"Cite: {model.file.reference}",
        ):
            click.echo(click.wrap_text(line, width=100, initial_indent="  ", subsequent_indent="    "))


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
    """Compare this machine's OpenMM platforms with Reference, and time them.

    The exit status is 1 if a platform fails.
    """
    from ..engines.openmm.check import SEQUENCE, check_platform
    from ..engines.openmm.platforms import available_platforms, choose_platform

    names = available_platforms() if platform is None else [choose_platform(platform)[0].getName()]
    click.echo(f"{model.name} on {SEQUENCE}. The default platform here is {choose_platform()[0].getName()}.")
    failed = False
    for name in names:
        result = check_platform(model, name, seconds)
        failed |= bool(result.problems)
        click.echo(f"\n{name}: {'FAILED' if result.problems else 'ok'}")
        if result.force_error is not None:
            click.echo(f"  device                       {result.device}")
            click.echo(f"  largest error of a term      {max(result.energy_errors.values()):.1e}")
            click.echo(f"  median error of the forces   {result.force_error:.1e}")
            click.echo(f"  Monte Carlo moves a second   {result.moves_per_second:,.0f}")
            click.echo(f"  Langevin steps a second      {result.steps_per_second:,.0f}")
        for problem in result.problems:
            click.echo(f"  {problem}")
    if failed:
        raise SystemExit(1)
