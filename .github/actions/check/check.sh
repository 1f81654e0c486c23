#!/usr/bin/env bash
# Turns the action's inputs into arguments. Cenostrop expands the globs; the shell never does.
set -euo pipefail

# Named outright, so that a ./catalogue in the supplier's repository cannot take its place.
options=(--format github --catalogue "$(cd "$GITHUB_ACTION_PATH/../../../catalogue" && pwd)")

switch() {
  case "$2" in
    true) options+=("--$1") ;;
    false | "") ;;
    *) echo "::error::$1 must be true or false" && exit 2 ;;
  esac
}
fact() {
  if [[ -n "$2" ]]; then options+=("--$1=$2"); fi
}

switch strict "${INPUT_STRICT:-}"
switch allow-unverified "${INPUT_ALLOW_UNVERIFIED:-}"
fact supplier "${INPUT_SUPPLIER:-}"
fact commodity "${INPUT_COMMODITY:-}"
fact customers "${INPUT_CUSTOMERS:-}"
fact valid-from "${INPUT_VALID_FROM:-}"
fact valid-through "${INPUT_VALID_THROUGH:-}"
fact unit "${INPUT_UNIT:-}"
fact covers "${INPUT_COVERS:-}"

files=()
while IFS=$' \t\r' read -r line; do
  if [[ -n "$line" ]]; then files+=("$line"); fi
done <<<"${INPUT_FILES:-}"

exec "$RUNNER_TEMP/cenostrop/bin/cenostrop" check "${options[@]}" -- "${files[@]}"
