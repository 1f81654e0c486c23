"""Runs the weekly workflow's steps that keep the issue, with a stand-in for `gh`."""

import json
import os
import shutil

import pytest

from tests.support.paths import REAL_CATALOGUE, ROOT
from tests.support.workflows import scripts_of, shell

# Notes its arguments and any text that it is given, and answers from files.
GH = """#!/bin/bash
cd "$RUNNER_TEMP"
case "$1 $2" in
  "api --paginate") jq --raw-output "${@: -1}" issues.json ;;
  "issue view") cat body.md ;;
  "issue comment") echo "$@" >> calls; cat > comment.md ;;
  *) echo "$@" >> calls ;;
esac
"""
TITLE = "What the catalogue lacks"
OURS = {"number": 7, "title": TITLE, "user": {"login": "github-actions[bot]"}}
OTHERS = [OURS | {"number": 8, "user": {"login": "someone"}}, OURS | {"number": 9, "title": "New decisions"}]

pytestmark = pytest.mark.skipif(not shutil.which("jq"), reason="the stand-in for gh needs jq")


def keep_issue(folder, issues, body=""):
    (folder / "gh").write_text(GH)
    (folder / "gh").chmod(0o755)
    (folder / "issues.json").write_text(json.dumps(issues))
    (folder / "body.md").write_bytes(body.encode())
    (folder / "calls").write_text("")
    variables = {"RUNNER_TEMP": str(folder), "GITHUB_REPOSITORY": "fork/ceny", "PATH": f"{folder}:{os.environ['PATH']}"}
    done = shell(scripts_of("watch.yml", "issue")["Keep the issue"], ROOT, **variables)
    assert done.returncode == 0, done.stderr
    return [" ".join(line.split()[1:3]) for line in (folder / "calls").read_text().splitlines()]


def test_one_issue_is_opened_and_edited_and_only_new_rows_get_a_comment(tmp_path):
    shutil.copytree(REAL_CATALOGUE, tmp_path / "catalogue")
    variables = {"RUNNER_TEMP": str(tmp_path), "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md")}
    assert shell(scripts_of("watch.yml", "status")["List"], tmp_path, **variables).returncode == 0
    listed = (tmp_path / "status.md").read_text(encoding="utf-8")
    assert listed == (tmp_path / "summary.md").read_text(encoding="utf-8")
    assert keep_issue(tmp_path, OTHERS) == ["create --title"]
    assert keep_issue(tmp_path, [*OTHERS, OURS], listed.replace("\n", "\r\n")) == ["edit 7"]
    row = next(line for line in listed.splitlines() if line.startswith("- **KSP"))
    assert keep_issue(tmp_path, [OURS], listed.replace(row, "")) == ["edit 7", "comment 7"]
    assert (tmp_path / "comment.md").read_text(encoding="utf-8") == f"New this week:\n\n{row}\n"


def test_an_empty_list_closes_the_issue_and_opens_none(tmp_path):
    (tmp_path / "status.md").write_text("Missing: 0; ending: 0; doubtful: 0.\n")
    assert (keep_issue(tmp_path, [OURS]), keep_issue(tmp_path, OTHERS)) == (["close 7"], [])
