#!/bin/sh
# Installs the project into .venv and runs its tests. Arguments go to pytest: "-m slow" runs the long checks.
set -eu
cd "$(dirname "$0")/.."
[ -x .venv/bin/pip ] || python3 -m venv .venv
.venv/bin/pip install --quiet --editable ".[test]"
exec .venv/bin/pytest "$@"
