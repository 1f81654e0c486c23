#!/usr/bin/env bash
# Installs the checkout that holds this action, apart from the job's own Python.
set -euo pipefail

project="$GITHUB_ACTION_PATH/../../.."
"${PYTHON:-python3}" -I -m venv "$RUNNER_TEMP/cenostrop"
"$RUNNER_TEMP/cenostrop/bin/pip" install --quiet --constraint "$project/constraints.txt" "$project"
