"""Runs the workflows' own commands in a copy of the project."""

import os
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
import yaml

from tests.support.catalogues import ENERGY_ONE
from tests.support.paths import BIN, REAL_CATALOGUE, ROOT
from tests.support.repositories import commit_all, copy_of_project


def shell(script, folder, **variables):
    environment = os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}", **variables}
    return subprocess.run(
        ["bash", "-eo", "pipefail", "-c", script],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )


def scripts_of(workflow, job):
    steps = yaml.safe_load((ROOT / ".github/workflows" / workflow).read_text())["jobs"][job]["steps"]
    return {step["name"]: step["run"] for step in steps if "run" in step}


def test_a_pull_request_gets_annotations_and_a_summary(tmp_path):
    project = copy_of_project(tmp_path / "project")
    folder = project / "catalogue/suppliers/energy-one/price-lists"
    folder.mkdir(exist_ok=True)
    (folder / "new.yaml").write_text(ENERGY_ONE.replace("0.0396", "0.0397"))
    commit_all(project)
    scripts = scripts_of("pull-request.yml", "catalogue")
    variables = {"RUNNER_TEMP": str(tmp_path), "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md")}
    validated, described, built = (
        shell(scripts[name], project, **variables) for name in ("Validate", "Say what changes", "Build")
    )
    assert (validated.returncode, described.returncode, built.returncode) == (1, 0, 1)
    assert "::error file=catalogue/suppliers/energy-one/price-lists/new.yaml,line=9" in validated.stdout
    assert "list new: now **over the maximum**" in (tmp_path / "summary.md").read_text()


def test_a_fork_is_published_at_its_own_address(tmp_path, runtime):
    shutil.copytree(runtime, tmp_path / "_runtime")
    variables = {
        "BASE_URL": "https://fork.example/ceny",
        "GITHUB_SERVER_URL": "https://git.example",
        "GITHUB_REPOSITORY": "fork/ceny",
    }
    for step in ("Fetch the runtime", "Build"):
        assert shell(scripts_of("pages.yml", "build")[step], tmp_path, **variables).returncode == 0
    assert list(tmp_path.glob("_site/runtime/python-*/pyodide.asm.wasm"))
    not_found = (tmp_path / "_site/404.html").read_text(encoding="utf-8")
    assert 'href="/ceny/assets/icon.svg"' in not_found
    assert "https://git.example/fork/ceny/issues/new" in not_found


@pytest.mark.parametrize(("price", "status"), [("0.0396", 0), ("0.0397", 1)])
def test_the_gitlab_example(tmp_path, price, status):
    shutil.copytree(REAL_CATALOGUE, tmp_path / "catalogue")
    (tmp_path / "cenniky").mkdir()
    (tmp_path / "cenniky/list.yaml").write_text(ENERGY_ONE.replace("0.0396", price))
    _, *commands = yaml.safe_load((ROOT / "docs/examples/gitlab-ci.yml").read_text())["price-lists"]["script"]
    assert shell("\n".join(commands), tmp_path).returncode == status
    assert len(ElementTree.parse(tmp_path / "report.xml").findall(".//failure")) == status


def test_the_report_link_fills_a_field_that_the_form_has():
    form = yaml.safe_load((ROOT / ".github/ISSUE_TEMPLATE/wrong-price.yml").read_text(encoding="utf-8"))
    assert "page" in [field.get("id") for field in form["body"]]
