#!/usr/bin/env bash
# Installs the checkout that holds this action, apart from the job's own Python.
set -euo pipefail
source "$GITHUB_ACTION_PATH/environment.sh"

"$python" -I -m venv "$venv"
installed pip install --quiet --constraint "$project/constraints.txt" "$project"
