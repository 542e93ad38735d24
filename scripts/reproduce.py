"""Regenerates a paper's results and figures, and sets them beside the paper's numbers.

    python scripts/reproduce.py irback2003 --data FOLDER
    python scripts/reproduce.py sung1999 --part helix --page docs/validation.md
    python scripts/reproduce.py overview --page docs/validation.md

It writes results.md and figures.png beside the runs, or results-PART.md and figures-PART.png. Stop it at any time, and
give the same command again to go on. Only the package's public interface is used. `overview` runs nothing, and counts
the page's rows for its opening table.
"""

import argparse
import signal
import sys
from importlib import import_module
from pathlib import Path

from reproduction import page
from reproduction.study import Study

import openmm_minimal as omm

PAPERS = ("irback2003", "favrin2002", "vangiessen2006", "sung1999", "kolinski1999", "irback2009")
OVERVIEW = "overview"
QUICK = 0.01


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("name", choices=(*PAPERS, OVERVIEW))
    parser.add_argument("--data", type=Path, help="a folder that holds the wwPDB entries, such as 1GB1.pdb")
    parser.add_argument("--out", type=Path, help="default: reproduction/NAME, or reproduction/NAME-quick")
    parser.add_argument("--part", help="only one of the paper's tables; the parts share their runs")
    parser.add_argument("--page", type=Path, help="also put the tables and figures into this page")
    parser.add_argument("--quick", action="store_true", help="a hundredth of the steps: a trial, not a result")
    parser.add_argument("--threads", type=int, help="default: one for each core")
    arguments = parser.parse_args()
    if arguments.threads is not None and arguments.threads < 1:
        parser.error("--threads must be at least 1")
    if arguments.quick and arguments.page:
        parser.error("the results of --quick do not count, so they cannot go into a --page")
    if arguments.name == OVERVIEW and not arguments.page:
        parser.error("overview needs the --page whose rows it is to count")
    return arguments


def reproduce(arguments: argparse.Namespace) -> None:
    name, parts = arguments.name, import_module(f"reproduction.{arguments.name}").PARTS
    if arguments.part not in (None, *parts):
        raise omm.InputError(f"{name} has no part {arguments.part!r}. Choose from: {', '.join(parts)}.")
    # Each table has the ending of its files' names, and the parts that fill it.
    tables = {"": list(parts)}
    if len(parts) > 1 and (arguments.part or arguments.page):
        tables = {f"-{part}": [part] for part in parts if arguments.part in (None, part)}
    for ending in tables if arguments.page else ():
        page.require_block(arguments.page, name + ending)

    out = arguments.out or Path("reproduction", name + "-quick" * arguments.quick)
    for ending, chosen in tables.items():
        study = Study(name, out, arguments.data, QUICK if arguments.quick else 1.0, arguments.threads)
        for part in chosen:
            parts[part](study)
        figure = out / f"figures{ending}.png"
        table = study.write(out / f"results{ending}.md", figure)
        print(table, *([f"Figures: {figure}"] if figure.exists() else []), sep="\n")
        if arguments.page:
            page.publish(arguments.page, name + ending, table, figure)


def main() -> None:
    arguments = parse_arguments()
    for stop in (signal.SIGINT, signal.SIGTERM):  # a shell's background job starts with SIGINT ignored
        signal.signal(stop, signal.default_int_handler)
    try:
        if arguments.name == OVERVIEW:
            page.require_block(arguments.page, OVERVIEW)
            arguments.page.write_text(page.with_overview(arguments.page.read_text(encoding="utf-8")), encoding="utf-8")
        else:
            reproduce(arguments)
    except (omm.InputError, omm.SimulationError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, omm.InputError) else 1)
    except KeyboardInterrupt:
        print("Stopped. Give the same command again to go on.", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
