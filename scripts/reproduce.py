"""Regenerates a paper's results and figures, and sets them beside the paper's numbers.

    python scripts/reproduce.py irback2003 --data FOLDER

It writes results.md and figures.png beside the runs. Stop it at any time, and give the same command again to go on.
Only the package's public interface is used. docs/validation.md has the results of the full setting.
"""

import argparse
import signal
import sys
from importlib import import_module
from pathlib import Path

from reproduction.study import Study

import openmm_minimal as omm

PAPERS = ("irback2003", "favrin2002", "vangiessen2006", "sung1999", "kolinski1999", "irback2009")
QUICK = 0.01


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("name", choices=PAPERS)
    parser.add_argument("--data", type=Path, help="a folder that holds the wwPDB entries, such as 1GB1.pdb")
    parser.add_argument("--out", type=Path, help="default: reproduction/NAME, or reproduction/NAME-quick")
    parser.add_argument("--quick", action="store_true", help="a hundredth of the steps: a trial, not a result")
    parser.add_argument("--threads", type=int, help="default: one for each core")
    arguments = parser.parse_args()
    if arguments.threads is not None and arguments.threads < 1:
        parser.error("--threads must be at least 1")
    out = arguments.out or Path("reproduction", arguments.name + "-quick" * arguments.quick)
    study = Study(arguments.name, out, arguments.data, QUICK if arguments.quick else 1.0, arguments.threads)
    for stop in (signal.SIGINT, signal.SIGTERM):  # a shell's background job starts with SIGINT ignored
        signal.signal(stop, signal.default_int_handler)
    try:
        import_module(f"reproduction.{arguments.name}").reproduce(study)
    except (omm.InputError, omm.SimulationError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, omm.InputError) else 1)
    except KeyboardInterrupt:
        print("Stopped. Give the same command again to go on.", file=sys.stderr)
        sys.exit(130)
    print(study.write())
    print(f"Figures: {out / 'figures.png'}")


if __name__ == "__main__":
    main()
