#!/usr/bin/env bash
# Commits the drafts that import.sh left, and opens or updates the one draft pull request.
set -euo pipefail

out="$RUNNER_TEMP/watch"

# Reviewers' commits stay on the branch of an open pull request. With none open, the branch starts afresh.
if [[ -n $PULL_REQUEST ]]; then
  git switch --quiet --detach "origin/$BRANCH"
  target="HEAD:refs/heads/$BRANCH"
else
  target="+HEAD:refs/heads/$BRANCH"
fi

git apply --index "$out/drafts.patch"
# The patch comes from a job that read strangers' documents, so it may only add suppliers' data.
changes=$(git diff --cached --raw --no-renames)
if grep --quiet --invert-match --extended-regexp \
  '^:000000 100644 [0-9a-f]+ [0-9a-f]+ A[[:space:]]catalogue/suppliers/[A-Za-z0-9/-]+\.yaml$' <<< "$changes"; then
  echo "::error::The patch does more than add files of suppliers."
  exit 1
fi

git -c "user.name=github-actions[bot]" -c "user.email=41898282+github-actions[bot]@users.noreply.github.com" \
  commit --quiet --message "Draft decisions from the watched pages"
git push --quiet origin "$target"

if [[ -n $PULL_REQUEST ]]; then
  gh pr edit "$PULL_REQUEST" --body-file "$out/body.md"
else
  gh pr create --draft --head "$BRANCH" --base "$GITHUB_REF_NAME" --title "New decisions" --body-file "$out/body.md"
fi
