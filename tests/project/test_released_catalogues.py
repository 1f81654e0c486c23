"""Each release's real catalogue gives today what it gave under that release's own code."""

import json
import subprocess
import sys

import pytest

from tests.project.released_names import RELEASES, history_is_here
from tests.support.commands import TODAY, run
from tests.support.paths import ROOT
from tests.support.sites import build

pytestmark = pytest.mark.skipif(not history_is_here(), reason="this clone lacks the released commits")

QUOTES = [
    f"quote --commodity {commodity} --customers {group} --kwh 2500 --from {year}-01-01 --through {year}-12-31".split()
    for commodity, group, years in (
        ("gas", "household", (2015, 2017, 2023)),
        ("gas", "small-business", (2015, 2022, 2023)),
        ("electricity", "household", (2014, 2020, 2023, 2026)),
        ("electricity", "small-business", (2018, 2020)),
    )
    for year in years
]
# Prints the result of each command that it is given, as one JSON list.
RELEASED_PROGRAM = """
import contextlib, io, json, os, sys
from site_builder.cli import main
assert sys.modules["site_builder"].__file__.startswith(os.getcwd())
results = []
for command in json.load(sys.stdin):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        main(command)
    results.append(json.loads(out.getvalue()))
print(json.dumps(results))
"""


def bills(quoted):
    keys = ("supplier", "tariff", "basis", "verified", "net", "total", "capped_total")
    return [[offer[key] for key in keys] for offer in quoted["offers"]]


def verdicts(report):
    return {file["path"]: (file["verdict"], [each["rule"] for each in file["findings"]]) for file in report["files"]}


@pytest.mark.parametrize("commit", RELEASES)
def test_it_opens_whole_with_the_same_verdicts_and_bills(commit, tmp_path):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True)
    subprocess.run(["tar", "-x", "-C", tmp_path], input=archive.stdout, check=True)
    options = ["--catalogue", str(tmp_path / "catalogue"), "--today", TODAY, "--format", "json"]
    commands = [[*command, *options] for command in (["validate"], *QUOTES)]
    released = subprocess.run(
        [sys.executable, "-c", RELEASED_PROGRAM],
        cwd=tmp_path,
        input=json.dumps(commands),
        capture_output=True,
        text=True,
        check=False,
    )
    assert released.returncode == 0, released.stderr
    then, now = json.loads(released.stdout), [run(*command).json for command in commands]
    assert verdicts(now[0]) == verdicts(then[0])
    assert list(map(bills, now[1:])) == list(map(bills, then[1:]))
    assert sum(len(each["offers"]) for each in now[1:]) >= len(QUOTES)
    assert run("status", *options).json["missing"]
    site = build(tmp_path / "catalogue", tmp_path / "site")
    held = tmp_path.glob("catalogue/suppliers/*/decisions/*.yaml")
    assert {path.parent.name for path in site.glob("decisions/*/index.html")} == {path.stem for path in held}
