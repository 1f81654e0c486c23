#!/usr/bin/env bash
# Imports from the watched pages. Leaves the new files as a patch, the pull request's text and the review page.
set -euo pipefail

out="$RUNNER_TEMP/watch"
mkdir -p "$out"

watched=$(python -c 'import sys, yaml; print(len(yaml.safe_load(sys.stdin).get("watch") or []))' < catalogue/catalogue.yaml)
if [[ $watched == 0 ]]; then
  echo "::notice::watch in catalogue/catalogue.yaml names no page, so there is nothing to import."
  exit 0
fi
if [[ $IS_DRAFT == false ]]; then
  echo "::notice::Pull request $PULL_REQUEST is ready for review. Nothing unread is added to it."
  exit 0
fi

base=$(git rev-parse HEAD)
if [[ -n $PULL_REQUEST ]]; then
  # What waits in the pull request counts as held. This merge is never pushed.
  git -c user.name=watch -c user.email=watch@example.invalid merge --quiet --no-edit -X theirs "origin/$BRANCH"
fi

status=0
cenostrop import --links --write --review "$out/review.html" > "$out/import.txt" || status=$?
cat "$out/import.txt"

# Indented, it is a block of plain text whatever a document made it say. A pull request's text holds 65,536 characters.
{
  echo "## This run"
  echo
  tail -n 1 "$out/import.txt" | sed 's/^/    /'
  echo
  sed -e '$d' -e '/^Already held/d' -e 's/^/    /' "$out/import.txt" > "$out/lines.txt"
  python -c 'import sys; print(sys.stdin.read()[:20_000])' < "$out/lines.txt"
} > "$out/summary.md"
cat "$out/summary.md" >> "$GITHUB_STEP_SUMMARY"

# Status 1 is for marks and for documents that were refused.
if (( status > 1 )); then
  exit "$status"
fi
if ! tail -n 1 "$out/import.txt" | grep --quiet ' marked, [0-9]* refused'; then
  echo "::error::The import ended before its summary."
  exit 1
fi
if grep --quiet '^Refused' "$out/import.txt"; then
  echo "::warning::Some documents could not be imported. The job's summary names them."
fi

# Only a failed run reaches the maintainers. It fails last, so that the other pages' drafts are still proposed.
ending=0
if grep --quiet '^Refused: .*: no link to a decision was found' "$out/import.txt"; then
  echo "::error::A watched page leads to no decision. The job's summary names it."
  ending=1
fi

git add catalogue/suppliers
if git diff --cached --quiet; then
  exit "$ending"
fi
git diff --cached --no-renames > "$out/drafts.patch"
cenostrop diff "$base" > "$out/diff.md"
{
  echo "Drafts from the watched pages, which nobody has read yet. The \`review\` artifact of"
  echo "[this run]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID) sets each figure beside its source."
  echo "Settle the marks on this branch. The checks do not start by themselves: approve them, or push a commit."
  echo
  cat "$out/summary.md"
  python -c 'import sys; from site_builder._internal.writing.markdown_text import fitted; print(fitted(sys.stdin.read().split("\n"), 40_000))' < "$out/diff.md"
} > "$out/body.md"
echo "drafted=true" >> "$GITHUB_OUTPUT"
exit "$ending"
