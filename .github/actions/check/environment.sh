# Sourced by both steps: finds the action's own Python, wherever the job runs.
# shellcheck shell=bash

project="$(cd "$GITHUB_ACTION_PATH/../../.." && pwd)"
venv="$RUNNER_TEMP/cenostrop"
python="${PYTHON:-python3}"

# With `update-environment: false`, setup-python leaves the job's Python alone, but does not set LD_LIBRARY_PATH either.
# Its Python looks for libpython where it was built, and a container job mounts it somewhere else.
libraries="${python%/bin/*}/lib"
if compgen -G "$libraries/libpython*.so*" >/dev/null; then
  export LD_LIBRARY_PATH="$libraries${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
fi

# Runs a program of the virtual environment, which keeps them in Scripts on Windows.
installed() {
  local folder="$venv/bin"
  if [[ -d "$venv/Scripts" ]]; then folder="$venv/Scripts"; fi
  "$folder/$1" "${@:2}"
}
