"""The product as others get it: through the action's own steps, pip and pre-commit. These fetch packages."""

import os
import re
import shutil
import subprocess

import openpyxl
import pytest
import yaml

from tests.support.action import Runner
from tests.support.catalogues import ENERGY_ONE, FictionalCatalogue, list_yaml, one_tariff
from tests.support.paths import BIN, ROOT
from tests.support.repositories import commit_all, copy_of_project
from tests.support.tables import FACTS, HEADER, delimited

OVER = ENERGY_ONE.replace("0.0396", "0.0397")


def documented(word):
    """The example in docs/ci.md that holds the word."""
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/ci.md").read_text(encoding="utf-8"), re.DOTALL)
    (block,) = (block for block in blocks if word in block)
    return block


@pytest.fixture(scope="module")
def runner(tmp_path_factory):
    folder = tmp_path_factory.mktemp("runner")
    runner = Runner(folder, copy_of_project(folder / "project"))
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


def test_the_action_takes_a_catalogue_of_the_suppliers_own(runner):
    own = FictionalCatalogue(runner.workspace / "náš katalóg")
    own.decision(tariffs=one_tariff("0.0399"))
    assert [runner.check(files="unknown.yaml", catalogue=name).returncode for name in (own.root.name, "none")] == [1, 2]


def test_the_documented_workflow_holds_lists_to_the_suppliers_own_decision(runner, fictional):
    (job,) = yaml.safe_load(documented("jobs:"))["jobs"].values()
    inputs = job["steps"][-1]["with"]
    lists, decisions = (runner.workspace / inputs[name] for name in ("files", "decisions"))
    for folder in (lists, decisions):
        folder.mkdir()
        (folder / "README.md").write_text("Nie cenník.", encoding="utf-8")
    shutil.copy(fictional.decision(), decisions)
    for price, status in (("0.0400", 0), ("0.0401", 1)):
        (lists / "plyn.yaml").write_text(list_yaml(one_tariff(price)))
        done = runner.check(**inputs)
        assert done.returncode == status, done.stdout + done.stderr
    assert "0,0401" in done.stdout


def test_the_action_checks_only_the_sheets_that_it_is_given(runner):
    good, over = ([*FACTS, HEADER, ["D2", "4,15", price]] for price in ("0,0396", "0,0397"))
    book = openpyxl.Workbook()
    for name, rows in (("Plyn 2015", good), ("Návrh", over)):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(runner.workspace / "two.xlsx")
    assert [runner.check(files="two.xlsx", sheet=name).returncode for name in ("Plyn 2015", "")] == [0, 1]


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
    assert list(tools.parent.glob("lib/*/site-packages/site_builder/_internal/base/sk.po"))
    assert (tmp_path / "_site/en/decisions/0005-2015-P/index.html").is_file()
    assert any(tmp_path.glob("_site/build/*/assets/calculator/main.js"))


def test_an_installed_package_gives_the_browser_the_same_wheel_as_a_clone(runner, runtime, runtime_site, tmp_path):
    subprocess.run([runner.temp / "cenostrop/bin/cenostrop", "build", "--runtime", runtime], cwd=tmp_path, check=True)
    (ours,), (theirs,) = (site.glob("runtime/*/*.whl") for site in (runtime_site, tmp_path / "_site"))
    assert theirs.read_bytes() == ours.read_bytes()


def test_the_documented_pre_commit_configuration(tmp_path):
    project, supplier = copy_of_project(tmp_path / "project"), tmp_path / "supplier"
    (supplier / "cenniky").mkdir(parents=True)
    files = {"good.yaml": ENERGY_ONE, "over.YAML": OVER, "../settings.yaml": "a: b"}
    files |= dict.fromkeys(("README.md", "zmluva.pdf", "index.html", "~$cennik.xlsx", ".draft.yaml"), "Nie cenník.")
    for name, text in files.items():
        (supplier / "cenniky" / name).write_text(text, encoding="utf-8")

    def run_hook(configuration):
        configuration = configuration.replace("https://github.com/OWNER/cenostrop", str(project))
        (supplier / ".pre-commit-config.yaml").write_text(configuration, encoding="utf-8")
        commit_all(supplier)
        environment = os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "cache")}
        command = [BIN / "pre-commit", "run", "--all-files", "--verbose"]
        return subprocess.run(command, cwd=supplier, env=environment, capture_output=True, text=True, check=False)

    configuration = documented("repos:")
    red = run_hook(configuration)
    assert (red.returncode, "Checked 2 files: 1 within, 1 over" in red.stdout) == (1, True), red.stdout
    (supplier / "cenniky/over.YAML").write_text(ENERGY_ONE)
    for text in (configuration, re.sub(r" *files: .*", "", configuration)):
        green = run_hook(text)
        assert (green.returncode, "Checked 2 files: 2 within" in green.stdout) == (0, True), green.stdout
    widened = run_hook(configuration + "        exclude: README\n")
    assert ("cenniky/index.html" in widened.stdout, "README" in widened.stdout) == (True, False), widened.stdout
