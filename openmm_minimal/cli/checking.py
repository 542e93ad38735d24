"""What `check` does and prints."""

import math
from typing import NamedTuple

import click
import numpy as np

from ..engines.openmm.check import SEQUENCE, PlatformCheck, check_box, check_packed, check_platform
from ..engines.openmm.platforms import DEVICE_PLATFORMS, available_platforms, choose_platform
from ..engines.selection import create_engine
from ..engines.timing import engine_rate
from ..jobs.launch import choose_threads
from ..models import DEFAULT_MODEL, Model, model_names
from ..sampling.settings import parse_temperatures

_PACKED_REPLICAS = 64
_UNITS = {"Monte Carlo": "moves", "dynamics": "steps"}


class Choice(NamedTuple):
    """A way to run `fold`, with its steps a second summed over the replicas."""

    method: str  # a key of _UNITS
    rate: float
    options: str


def check_machine(model: Model, platform: str | None, seconds: float) -> bool:
    """Of one platform or all. Returns whether they passed."""
    model.require_dynamics()
    names = available_platforms() if platform is None else [choose_platform(platform)[0].getName()]
    click.echo(f"{model.name} on {SEQUENCE}. The default platform here is {choose_platform()[0].getName()}.")
    ladder = len(parse_temperatures(model.run_defaults("compiled", None)["temperatures"]))
    repeats = max(1, _PACKED_REPLICAS // ladder)
    outcomes = [_check_platform(model, name, seconds, ladder, repeats) for name in names]
    choices = [choice for outcome in outcomes for choice in outcome or []]
    _recommend(model, [_time_compiled(model, seconds, ladder * repeats), *choices])
    return None not in outcomes


def _check_platform(model: Model, name: str, seconds: float, ladder: int, repeats: int) -> list[Choice] | None:
    """None if it failed. Only a device gains by packing, so the others pack just two replicas."""
    on_device = name in DEVICE_PLATFORMS
    single = check_platform(model, name, seconds)
    packed = check_packed(model, name, *((seconds, ladder * repeats) if on_device else (0, 2)))
    cases = {"one chain": single} | ({"a box": check_box(model, name)} if model.several_chains else {})
    cases["packed replicas"] = packed
    failed = any(case.problems for case in cases.values())
    click.echo(f"\n{name}: {'FAILED' if failed else 'ok'}")
    if single.device:
        _row("device", single.device)
    _print_errors(cases)
    _row("Monte Carlo moves a second", single.moves_per_second)
    _row("Langevin steps a second", single.steps_per_second)
    if on_device:
        _row(f"the same, sum of {ladder * repeats} packed", packed.steps_per_second)
    for case, result in cases.items():
        for problem in result.problems:
            click.echo(f"  With {case}: {problem}")
    if failed:
        return None
    dynamics, threads = f"--platform {name} --integrator langevin", min(choose_threads(None), ladder * repeats)
    choices = []
    if any(run.text("integrator") == "mc" for run in model.file.sampling.all("Run")):
        choices.append(Choice("Monte Carlo", single.moves_per_second or 0, f"--platform {name} --integrator mc"))
    if on_device:
        return [*choices, Choice("dynamics", packed.steps_per_second or 0, f"{dynamics} --repeats {repeats}")]
    return [*choices, Choice("dynamics", (single.steps_per_second or 0) * (threads if name == "CPU" else 1), dynamics)]


def _print_errors(cases: dict[str, PlatformCheck]) -> None:
    if compared := {name: case for name, case in cases.items() if case.force_error is not None}:
        _row("", "".join(f"{name:12}" for name in compared))
        _row("largest error of a term", "".join(f"{max(c.energy_errors.values()):<12.1e}" for c in compared.values()))
        _row("median error of the forces", "".join(f"{case.force_error:<12.1e}" for case in compared.values()))


def _time_compiled(model: Model, seconds: float, replicas: int) -> Choice:
    click.echo("\nThe compiled engine")
    defaults, helix = model.run_defaults("compiled", None), model.build(SEQUENCE, "helix")
    engine = create_engine("compiled", model, helix, defaults["integrator"])
    walkers = [engine.walker(helix, seed) for seed in np.random.SeedSequence(1).spawn(engine.lanes)]
    rate = engine_rate(engine, walkers, 300.0, int(defaults["exchange_interval"]), seconds)
    method = "Monte Carlo" if engine.moves else "dynamics"
    _row(f"{_UNITS[method]} a second, one core", rate)
    return Choice(method, rate * min(choose_threads(None), math.ceil(replicas / engine.lanes)), "")


def _recommend(model: Model, choices: list[Choice]) -> None:
    named = model.name if model.name in model_names() else "FILE"
    command = "openmm-minimal fold SEQUENCE --out DIR" + ("" if named == DEFAULT_MODEL else f" --model {named}")
    click.echo("\nFastest here, with enough replicas for all cores, if each core is as fast as one alone:")
    for method in dict.fromkeys(choice.method for choice in choices):
        best = max((choice for choice in choices if choice.method == method), key=lambda choice: choice.rate)
        click.echo(f"  {method}, {best.rate:,.0f} {_UNITS[method]} a second:\n    {command} {best.options}".rstrip())
    if model.family == "torsion":
        click.echo("Only Monte Carlo has the rigid geometry that this model was fitted with.")


def _row(label: str, value: str | float | None) -> None:
    if value is not None:
        click.echo(f"  {label:29}{value if isinstance(value, str) else f'{value:,.0f}'}".rstrip())
