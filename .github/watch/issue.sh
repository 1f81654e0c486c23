#!/usr/bin/env bash
# Keeps one issue with the list of `cenostrop status`. It is closed when the list is empty.
set -euo pipefail

title="What the catalogue lacks"
list="$RUNNER_TEMP/status.md"

# Anyone may open an issue of this title, so the author counts too.
numbers=$(gh api --paginate "repos/$GITHUB_REPOSITORY/issues?state=open&per_page=100" \
  --jq ".[] | select(.user.login == \"github-actions[bot]\" and .title == \"$title\") | .number")
number=$(head -n 1 <<< "$numbers")

if ! grep --quiet '^- ' "$list"; then
  if [[ -n $number ]]; then
    gh issue close "$number" --comment "Nothing is missing, ending or in doubt."
  fi
elif [[ -z $number ]]; then
  gh issue create --title "$title" --body-file "$list"
else
  gh issue view "$number" --json body --jq .body | tr -d '\r' > "$RUNNER_TEMP/before.md"
  gh issue edit "$number" --body-file "$list"
  # An edit notifies nobody, so rows that are new get a comment.
  if grep '^- ' "$list" | grep --invert-match --line-regexp --fixed-strings --file "$RUNNER_TEMP/before.md" \
    > "$RUNNER_TEMP/new.md"; then
    { printf 'New this week:\n\n'; cat "$RUNNER_TEMP/new.md"; } | gh issue comment "$number" --body-file -
  fi
fi
