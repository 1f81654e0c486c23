#!/usr/bin/env bash
# Turns the action's inputs into arguments. None is ever read as code. macOS has bash 3.2, so this keeps to it.
set -euo pipefail
source "$GITHUB_ACTION_PATH/environment.sh"

# Always named, so that a ./catalogue in the supplier's repository cannot take its place unasked.
arguments=(--format github --catalogue "${INPUT_CATALOGUE:-$project/catalogue}")

switch() {
  case "$2" in
    true) arguments+=("--$1") ;;
    false | "") ;;
    *) echo "::error::$1 must be true or false" && exit 2 ;;
  esac
}
option() {
  if [[ -n "$2" ]]; then arguments+=("--$1=$2"); fi
}
for_each_line() {
  local line
  while IFS=$' \t\r' read -r line; do
    if [[ -n "$line" ]]; then "$2" "$line"; fi
  done <<<"$1"
}
list() { arguments+=("$1"); }
sheet() { option sheet "$1"; }

# A file, the decisions in a folder, or the matches of a glob. What names nothing is passed on, for `check` to refuse.
decision() {
  local IFS="" found=() path
  shopt -s nullglob nocaseglob
  shopt -s globstar 2>/dev/null || true
  if [[ -d "$1" ]]; then
    found=("${1%/}"/*.{pdf,txt,yaml,yml})
  elif [[ ! -e "$1" ]]; then
    # shellcheck disable=SC2206 # with IFS empty, this only expands the glob
    found=($1)
  fi
  for path in "${found[@]-$1}"; do option decision "$path"; done
}

switch strict "${INPUT_STRICT:-}"
switch allow-unverified "${INPUT_ALLOW_UNVERIFIED:-}"
option guide "${INPUT_GUIDE:-}"
option lang "${INPUT_LANG:-}"
option supplier "${INPUT_SUPPLIER:-}"
option commodity "${INPUT_COMMODITY:-}"
option customers "${INPUT_CUSTOMERS:-}"
option valid-from "${INPUT_VALID_FROM:-}"
option valid-through "${INPUT_VALID_THROUGH:-}"
option unit "${INPUT_UNIT:-}"
option covers "${INPUT_COVERS:-}"
for_each_line "${INPUT_SHEET:-}" sheet
for_each_line "${INPUT_DECISIONS:-}" decision
arguments+=(--)
for_each_line "${INPUT_FILES:-}" list

installed cenostrop check "${arguments[@]}"
