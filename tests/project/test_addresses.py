"""Anyone could register an address that we name and do not own, and serve what they like from it."""

import re
import subprocess
from pathlib import Path

import pytest

from tests.support.commands import run
from tests.support.paths import ROOT, SHIPPED_CATALOGUE

# An account, a host or a domain of the project's name: "github.com/cenostrop", "cenostrop.github.io", "cenostrop.sk".
UNOWNED = re.compile(
    rb"(?i)git(hub|lab)\.com[/:]cenostrop\b|cenostrop/cenostrop|cenostrop\.(git(hub|lab)\.io|(sk|eu|org|com|io|dev)\b)"
)
# Nor is the name ours on PyPI.
FROM_AN_INDEX = re.compile(rb"(pipx?|uv tool) install( -\S+)* cenostrop\b|uvx cenostrop")


def naming_one(paths):
    texts = ((path, path.read_bytes()) for path in paths if path.is_file())
    return [path for path, text in texts if UNOWNED.search(text) or FROM_AN_INDEX.search(text)]


def test_no_file_names_an_address_that_nobody_owns():
    listed = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, capture_output=True, text=True, check=False)
    if listed.returncode:
        pytest.skip("this is not a clone")
    assert naming_one(ROOT / name for name in listed.stdout.split("\0")) == [Path(__file__).resolve()]


def test_nor_does_a_site_that_is_given_no_address(tmp_path):
    assert run("build", "--catalogue", SHIPPED_CATALOGUE, "--out", tmp_path / "site").status == 0
    assert naming_one(tmp_path.rglob("*")) == []
