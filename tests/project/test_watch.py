"""Runs the weekly workflow's scripts between clones on disk, with a page on loopback and a stand-in for `gh`."""

import os
import shutil
import subprocess

import pytest
import yaml
from markdown_it import MarkdownIt

from tests.support.batches import decision
from tests.support.paths import BIN, ROOT
from tests.support.repositories import commit_all
from tests.support.web import Site, page, running

WORKFLOW = yaml.safe_load((ROOT / ".github/workflows/watch.yml").read_text())
BRANCH = WORKFLOW["env"]["BRANCH"]
FIRST = "catalogue/suppliers/cista-ziara/decisions/0903-2024-P.yaml"


def git(folder, *arguments):
    return subprocess.run(["git", *arguments], cwd=folder, capture_output=True, text=True, check=True).stdout


class Week:
    """One run. Each job gets a clone of its own, as on GitHub."""

    def __init__(self, folder, origin, pull_request="", is_draft="true"):
        self.folder, self._origin = folder, origin
        (folder / "bin").mkdir(parents=True)
        (folder / "bin/gh").write_text('#!/bin/sh\necho "$@" >> "$RUNNER_TEMP/gh"\n')
        (folder / "bin/gh").chmod(0o755)
        self._variables = os.environ | {
            "PATH": os.pathsep.join(map(str, (folder / "bin", BIN, os.environ["PATH"]))),
            "RUNNER_TEMP": str(folder),
            "GITHUB_OUTPUT": str(folder / "output"),
            "GITHUB_STEP_SUMMARY": str(folder / "summary"),
            "GITHUB_SERVER_URL": "https://git.example",
            "GITHUB_REPOSITORY": "fork/ceny",
            "GITHUB_RUN_ID": "1",
            "GITHUB_REF_NAME": "main",
            "BRANCH": BRANCH,
            "PULL_REQUEST": pull_request,
            "IS_DRAFT": pull_request and is_draft,
        }

    def job(self, name):
        git(self.folder, "clone", "--quiet", self._origin, name)
        command = ["bash", ROOT / f".github/watch/{name}.sh"]
        return subprocess.run(
            command, cwd=self.folder / name, env=self._variables, capture_output=True, text=True, check=False
        )

    def whole(self):
        for name in ("import", "propose"):
            ran = self.job(name)
            assert ran.returncode == 0, ran.stdout + ran.stderr
            if "drafted=true" not in self.text("output"):
                break
        return self

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8") if (self.folder / name).exists() else ""


@pytest.fixture
def site():
    with running(Site()) as served:
        served.routes = {"/": page('<a href="0903_2024_P.pdf">here</a>'), "/0903_2024_P.pdf": decision()}
        yield served


@pytest.fixture
def origin(tmp_path, fictional, site):
    fictional.write("catalogue.yaml", f"format: 2\ntitle: Ceny\nwatch: [{site.url()}]\n")
    shutil.copytree(fictional.root, tmp_path / "origin/catalogue")
    commit_all(tmp_path / "origin")
    git(tmp_path / "origin", "branch", "--move", "main")
    return tmp_path / "origin"


def test_one_pull_request_is_opened_then_updated_and_keeps_a_reviewers_work(tmp_path, origin, site):
    first = Week(tmp_path / "1", origin).whole()
    assert first.text("gh").startswith(f"pr create --draft --head {BRANCH} --base main")
    assert "    1 written, 0 already held" in first.text("watch/body.md")
    assert "0.0396" in first.text("watch/review.html")

    git(origin, "switch", "--quiet", BRANCH)
    (origin / FIRST).write_text((origin / FIRST).read_text() + "# compared\n")
    commit_all(origin)
    git(origin, "switch", "--quiet", "main")
    assert Week(tmp_path / "2", origin, "7").whole().text("gh") == ""

    site.routes |= {"/": page('<a href="0903_2024_P.pdf">a</a><a href="b.pdf">b</a>'), "/b.pdf": decision(year=2025)}
    assert Week(tmp_path / "ready", origin, "7", is_draft="false").whole().text("gh") == ""
    third = Week(tmp_path / "3", origin, "7").whole()
    assert third.text("gh").startswith("pr edit 7 ")
    assert third.text("watch/body.md").count("### Added") == 2
    assert git(origin, "show", f"{BRANCH}:{FIRST}").endswith("# compared\n")
    assert "0903/2025/P" in git(origin, "show", f"{BRANCH}:{FIRST.replace('2024', '2025')}")
    assert site.fetched.count("/0903_2024_P.pdf") == 1


def test_the_branch_of_a_closed_pull_request_starts_afresh(tmp_path, origin):
    Week(tmp_path / "1", origin).whole()
    (origin / "README.md").write_text("Later\n")
    commit_all(origin)
    assert Week(tmp_path / "2", origin).whole().text("gh").startswith("pr create")
    assert git(origin, "rev-parse", f"{BRANCH}^") == git(origin, "rev-parse", "main")


def test_a_documents_text_stays_text(tmp_path, origin, site):
    site.routes["/0903_2024_P.pdf"] = decision(name="@all <img src=x> [a](b) $(touch made)")
    site.routes["/"] = page('<a href="0903_2024_P.pdf">a</a> <a href="$(touch made)```&#10;::error::@all.pdf">b</a>')
    week = Week(tmp_path / "1", origin).whole()
    body = week.text("watch/body.md")
    shown = MarkdownIt().render(body)
    assert ("touch made" in shown, "Refused: " in shown) == (True, True)
    assert ("<img" in shown, shown.count("<a "), list(week.folder.rglob("made"))) == (False, 1, [])
    assert all(line.startswith("    ") for line in body.splitlines() if "@all" in line)


def test_the_job_that_can_write_only_adds_suppliers_files(tmp_path, origin):
    week = Week(tmp_path / "1", origin)
    week.job("import")
    patch = week.folder / "watch/drafts.patch"
    patch.write_text(patch.read_text().replace(FIRST, "conftest.py"))
    assert "does more than add" in week.job("propose").stdout
    assert BRANCH not in git(origin, "branch")


def test_a_page_that_is_gone_fails_the_run_and_an_empty_watch_does_not(tmp_path, origin, site):
    site.routes.clear()
    gone = Week(tmp_path / "1", origin)
    assert (gone.job("import").returncode, "404" in gone.text("summary")) == (2, True)
    (origin / "catalogue/catalogue.yaml").write_text("format: 2\ntitle: Ceny\nwatch: []\n")
    commit_all(origin)
    assert Week(tmp_path / "2", origin).whole().text("output") == ""


def test_a_page_with_no_decision_fails_the_run_and_the_others_drafts_are_still_proposed(tmp_path, origin, site):
    site.routes["/moved"] = page("Presunuté")
    (origin / "catalogue/catalogue.yaml").write_text(f"format: 2\ntitle: Ceny\nwatch: [{site.url('/moved')}]\n")
    commit_all(origin)
    alone = Week(tmp_path / "1", origin)
    assert (alone.job("import").returncode, "/moved: no link" in alone.text("summary")) == (1, True)
    pages = f"{site.url('/moved')}, {site.url()}"
    (origin / "catalogue/catalogue.yaml").write_text(f"format: 2\ntitle: Ceny\nwatch: [{pages}]\n")
    commit_all(origin)
    beside = Week(tmp_path / "2", origin)
    assert (beside.job("import").returncode, beside.text("output")) == (1, "drafted=true\n")
    assert "!cancelled()" in WORKFLOW["jobs"]["propose"]["if"]
    assert (beside.job("propose").returncode, beside.text("gh").startswith("pr create")) == (0, True)


def test_the_job_that_reads_documents_cannot_write_and_no_expression_reaches_a_shell():
    assert (WORKFLOW["permissions"], set(WORKFLOW["jobs"]["import"]["permissions"].values())) == ({}, {"read"})
    assert not any("${{" in step.get("run", "") for job in WORKFLOW["jobs"].values() for step in job["steps"])
