"""Options that several commands share."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from ..core.errors import InputError

Decorator = Callable[[Any], Any]


def _together(*decorators: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def model_options(command: Callable[..., None]) -> Any:
    """Adds --model, --set and --stiffness, and gives the command that `model`, with any --restraint."""

    @click.option(
        "--model",
        "model_name",
        metavar="NAME|FILE",
        help="One that `models` lists, or an edited parameter file [irback2003].",
    )
    @click.option("--set", "assignments", metavar="OPTION=VALUE", multiple=True, help="Set an option of the model.")
    @click.option("--stiffness", type=float, metavar="FACTOR", help="For the springs of a rigid model's dynamics [1].")
    @wraps(command)
    def with_model(
        model_name: str | None, assignments: tuple[str, ...], stiffness: float | None, **others: Any
    ) -> None:
        from ..models import DEFAULT_MODEL, load_model

        model = load_model(DEFAULT_MODEL if model_name is None else model_name, **dict(map(_assignment, assignments)))
        model = model if stiffness is None else model.with_stiffness(stiffness)
        command(model=model.with_restraints(others.pop("restraints", None)), **others)

    return with_model


def _assignment(text: str) -> tuple[str, str]:
    option, equals, value = text.partition("=")
    if not equals:
        raise InputError(f"Cannot read --set {text}. Write it as OPTION=VALUE.")
    return option.strip(), value.strip()


restraint_option = click.option(
    "--restraint",
    "restraints",
    metavar="TEXT|FILE",
    multiple=True,
    help="Such as 'distance 3:CA 14:CA upper=0.6 k=1000', 'dihedral 4:phi angle=-60 k=100' or "
    "'pull 1:CA 16:CA force=20pN'; in nm, degrees and kJ/mol. May be repeated.",
)

bond_options = _together(
    click.option("--disulfides", metavar="3-16,7-12", help="Counted from 1 without caps; between chains, A:7-B:7."),
    click.option("--cis", metavar="8", help="The residues whose peptide bond to the one before is cis."),
    click.option(
        "--linear", is_flag=True, help="Ignore a structure's disulfides, rings, cis bonds and inverted residues."
    ),
)

selection_options = _together(
    click.option("--residues", metavar="A-B", help="Residues of a structure file, in its own numbering."),
    click.option("--chains", metavar="A,B", help="Chains or segments of a structure file."),
    click.option("--frame", type=int, metavar="N", help="Which model of a structure file, counting from 1."),
)


experiment_option = click.option(
    "--experiment",
    metavar="FILE",
    help="A measured melting curve to draw over the simulated one: a table with a header such as "
    "'temperature (C), helix fraction, error'.",
)

converging_option = click.option(
    "--until-converged", is_flag=True, help="Go on beyond --steps until the results are sound, or until --max-time."
)

sampling_options = _together(
    click.option("--temperatures", metavar="LOW:HIGH:COUNT | T1,T2,...", help="In kelvin, with one replica for each."),
    click.option(
        "--sampler",
        metavar="NAME",
        help="funnel, replica-exchange, open-loops, tempering, entropy, annealing or constant [chosen to suit].",
    ),
    click.option("--repeats", metavar="N", help="Independent ladders, pooled and checked against each other [1]."),
    converging_option,
)

job_options = _together(
    click.option("--threads", type=int, metavar="N", help="[one for each core]"),
    click.option(
        "--max-time", metavar="TIME", help="Stop with a checkpoint after so long: 3600, 90m, 12h or 23:30:00."
    ),
)

simulation_options = _together(
    click.argument("words", metavar="INPUT", nargs=-1, required=True),
    click.option("--out", required=True, metavar="DIR", help="The run directory; it must be new or empty."),
    bond_options,
    model_options,
    restraint_option,
    click.option("--steps", metavar="N", help="Moves or time steps for each replica, such as 1e7."),
    click.option("--sample-interval", metavar="N", help="Steps between saved frames."),
    click.option("--seed", type=int, metavar="N", help="The same seed gives the same run [drawn and recorded]."),
    job_options,
)

run_options = _together(
    simulation_options,
    click.option("--copies", metavar="N", help="Of the input, in one periodic box."),
    click.option("--box", metavar="NM", help="The side of the periodic box."),
    click.option("--concentration", metavar="MM", help="Of chains in mM, instead of --box [10, for several chains]."),
    click.option("--native", metavar="FILE", help="A structure to measure RMSD against. It does not enter the energy."),
    selection_options,
)

fitting_options = _together(
    click.option("--relax", is_flag=True, help="Fit the model's geometry to a structure file, and relieve clashes."),
    click.option("--refine", is_flag=True, help="Fit it, and minimise its energy with the atoms tethered to the fit."),
)

packing_option = click.option(
    "--packed/--no-packed", default=None, help="All replicas in one Context [for dynamics on CUDA, HIP and OpenCL]."
)

engine_options = _together(
    click.option("--engine", type=click.Choice(["compiled", "openmm"]), help="[compiled, unless a platform is named]"),
    click.option("--platform", metavar="NAME", help="For OpenMM: Reference, CPU, OpenCL, CUDA or HIP."),
)
