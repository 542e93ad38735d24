"""Commands that tell what is on offer."""

import click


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
            f"Defaults: --temperatures {defaults['temperatures']} --steps {defaults['steps']}",
            f'In OpenMM: ForceField("minimal/{model.name}.xml")',
            f"Cite: {model.file.reference}",
        ):
            click.echo(click.wrap_text(line, width=100, initial_indent="  ", subsequent_indent="    "))
