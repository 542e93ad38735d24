"""The funnel sampler with all its stages cut short, so that a test passes through them in seconds.

As a script, it is the command line with that sampler.
"""

import sys

from openmm_minimal.cli import main
from openmm_minimal.models.parameters import stock_path
from openmm_minimal.sampling.funnel import learning

SEQUENCE = "AAAAAAAAAA"
PERIOD = 1000  # steps
HASTE = {
    "_WATCHING_PERIODS": 60,
    "_SEARCHING_PERIODS": 80,
    "_EXPLORING_PERIODS": 25,
    "_TUNINGS": 3,
    "_FIRST_FUNNELS": 2,
    "slow_population": lambda *_: 1.0,
    "newcomers": lambda found, *_: found[:1],
}
FROZEN_AT = (60 + 80 + 2 * 52 + 3 * 25) * PERIOD  # with a second scouting, for one late basin


def model_file(folder):
    """irback2003 with a tenth of its exchange interval."""
    text = (
        stock_path("irback2003")
        .read_text(encoding="utf-8")
        .replace('exchange_interval="2000"', 'exchange_interval="200"')
    )
    (folder / "hasty.xml").write_text(text, encoding="utf-8")
    return folder / "hasty.xml"


if __name__ == "__main__":
    vars(learning).update(HASTE)
    main(sys.argv[1:])
