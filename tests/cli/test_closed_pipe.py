"""A reader that leaves early, as `head -1` does, changes neither what a command does nor its status."""

import os
import subprocess
import sys

import pytest

from tests.support.batches import decision, filed
from tests.support.catalogues import list_yaml, one_tariff


def unread(*arguments, errors_too=False):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        command = [sys.executable, "-m", "site_builder", *arguments]
        errors = closed if errors_too else subprocess.PIPE
        return subprocess.run(command, stdout=closed, stderr=errors, text=True, timeout=60, check=False)


@pytest.mark.parametrize("errors_too", [False, True])
def test_import_writes_every_draft_and_its_sheet(fictional, tmp_path, errors_too):
    (inbox := tmp_path / "inbox").mkdir()
    for year in range(2021, 2025):
        (inbox / f"{year}.txt").write_text(decision(year=year), encoding="utf-8")
    sheet = tmp_path / "review.html"
    ran = unread("import", inbox, "--write", "--review", sheet, *fictional.option, errors_too=errors_too)
    assert (len(filed(fictional)), sheet.exists(), ran.returncode in (0, 1)) == (4, True, True)


@pytest.mark.parametrize(("price", "status"), [("0.0400", 0), ("0.0401", 1)])
def test_check_keeps_its_verdict(fictional, tmp_path, price, status):
    fictional.decision()
    (tmp_path / "list.yaml").write_text(list_yaml(one_tariff(price)))
    ran = unread("check", tmp_path / "list.yaml", *fictional.option)
    assert (ran.returncode, ran.stderr) == (status, "")


@pytest.mark.parametrize("command", ["validate", "schema 0001/2020/P", "check --help"])
def test_other_commands_end_quietly(fictional, command):
    fictional.decision()
    ran = unread(*command.split(), *fictional.option)
    assert (ran.returncode, ran.stderr) == (0, "")
