"""The product as others get it: through the action's own steps, pip and pre-commit. These fetch packages."""

import os
import re
import subprocess
import sys

import pytest
import yaml

from tests.support.catalogues import ENERGY_ONE, list_yaml
from tests.support.paths import BIN, ROOT
from tests.support.repositories import commit_all, copy_of_project
from tests.support.tables import HEADER, delimited

ACTION = yaml.safe_load((ROOT / ".github/actions/check/action.yml").read_text())
OVER = ENERGY_ONE.replace("0.0396", "0.0397")


class Runner:
    """Runs the action's `run` steps as GitHub would."""

    def __init__(self, folder):
        self.project = copy_of_project(folder / "project")
        self.temp = folder / "temp"
        self.workspace = folder / "workspace"
        self.workspace.mkdir()
        self.summary = folder / "summary.md"

    def step(self, name, **inputs):
        (step,) = (step for step in ACTION["runs"]["steps"] if step.get("name") == name)
        values = {
            f"inputs.{key}": inputs.get(key.replace("-", "_"), each.get("default", ""))
            for key, each in ACTION["inputs"].items()
        }
        values["steps.python.outputs.python-path"] = sys.executable
        environment = {
            key: re.sub(r"\${{ (.+?) }}", lambda match: values[match[1]], text) for key, text in step["env"].items()
        }
        environment |= {
            "GITHUB_ACTION_PATH": str(self.project / ".github/actions/check"),
            "RUNNER_TEMP": str(self.temp),
            "GITHUB_STEP_SUMMARY": str(self.summary),
        }
        command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]]
        return subprocess.run(
            command, cwd=self.workspace, env=os.environ | environment, capture_output=True, text=True, check=False
        )

    def check(self, **inputs):
        return self.step("Check the price lists", **inputs)


@pytest.fixture(scope="module")
def runner(tmp_path_factory):
    runner = Runner(tmp_path_factory.mktemp("runner"))
    installed = runner.step("Install Cenostrop")
    assert installed.returncode == 0, installed.stderr
    files = {
        "cenníky 2015/good.yaml": ENERGY_ONE.encode(),
        "other/deep/over.yaml": OVER.encode(),
        "unknown.yaml": list_yaml().encode(),
        "bare.csv": delimited([HEADER, ["D2", "4,15", "0,0396"]]),
        "catalogue/catalogue.yaml": b"format: 1\n",
    }
    for name, content in files.items():
        (runner.workspace / name).parent.mkdir(parents=True, exist_ok=True)
        (runner.workspace / name).write_bytes(content)
    return runner


def test_the_action(runner):
    assert runner.check(files="cenníky 2015/*.yaml").returncode == 0
    red = runner.check(files="cenníky 2015\n\n  other/**/*.yaml\n")
    assert (red.returncode, "::error file=other/deep/over.yaml,line=9" in red.stdout) == (1, True)
    assert "| other/deep/over.yaml | 9:13 | over-maximum |" in runner.summary.read_text()
    assert [
        runner.check(files="unknown.yaml", allow_unverified=allow).returncode for allow in ("false", "true", "maybe")
    ] == [3, 0, 2]
    facts = {"supplier": "31 366 937", "commodity": "gas", "customers": "household", "valid_from": "1. 1. 2015"}
    assert runner.check(files="bare.csv", **facts).returncode == 0


def test_no_input_of_the_action_becomes_code_or_an_option(runner):
    for text in ("", "$(touch made)", "`touch made`", '"; touch made; "', "--help", "*.none"):
        assert runner.check(files=text).returncode == 2
        assert runner.check(files="unknown.yaml", supplier=text or "x").returncode == 2
    assert not (runner.workspace / "made").exists()


def test_installed_from_a_git_address_it_works_in_an_empty_folder(runner, tmp_path):
    tools = runner.temp / "cenostrop/bin"
    subprocess.run(
        [tools / "pip", "install", "--quiet", "--no-deps", "--force-reinstall", f"git+file://{runner.project}"],
        check=True,
    )
    for command in (["build"], ["template", "0005/2015/P", "--out", "list.xlsx"], ["check", "list.xlsx"]):
        done = subprocess.run([tools / "cenostrop", *command], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "site-packages" in done.stdout
    assert (tmp_path / "_site/en/decisions/0005-2015-P/index.html").is_file()
    assert (tmp_path / "_site/assets/calculator/main.js").is_file()


def test_the_pre_commit_hook(tmp_path):
    project, supplier = copy_of_project(tmp_path / "project"), tmp_path / "supplier"
    (supplier / "cenniky").mkdir(parents=True)
    for name, text in {"cenniky/good.yaml": ENERGY_ONE, "cenniky/over.yaml": OVER, "settings.yaml": "a: b"}.items():
        (supplier / name).write_text(text)
    commit_all(supplier)
    environment = os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "cache")}
    command = [BIN / "pre-commit", "try-repo", project, "cenostrop", "--all-files"]
    done = subprocess.run(command, cwd=supplier, env=environment, capture_output=True, text=True, check=False)
    assert (done.returncode, "Checked 2 files: 1 within, 1 over" in done.stdout) == (1, True), done.stdout
