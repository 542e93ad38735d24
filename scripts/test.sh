#!/bin/sh
# Installs the project into .venv and runs its tests. Arguments go to pytest: "-m slow" runs the long checks.
set -eu
cd "$(dirname "$0")/.."
[ -x .venv/bin/pip ] || python3 -m venv .venv
.venv/bin/pip install --quiet --editable ".[test]"
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 POCL_MAX_PTHREAD_COUNT=1 # the workers already fill the cores
exec .venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadfile "$@"
