"""Runs the workflows' own commands in a copy of the project."""

import shutil
import tarfile
from xml.etree import ElementTree

import pytest
import yaml

from site_builder import __version__
from tests.support.catalogues import ENERGY_ONE
from tests.support.paths import REAL_CATALOGUE, ROOT
from tests.support.repositories import commit_all, copy_of_project
from tests.support.workflows import scripts_of, shell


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


@pytest.mark.parametrize(("tag", "status"), [(f"v{__version__}", 0), (f"v{__version__}.1", 1), (__version__, 1)])
def test_a_release_needs_the_tag_of_the_packages_version(tmp_path, tag, status):
    script = scripts_of("release.yml", "build")["Hold the tag to the version"]
    assert shell(script, tmp_path, GITHUB_REF_NAME=tag).returncode == status


def test_a_release_holds_the_site_with_its_runtime_and_the_hashes_of_its_files(tmp_path, runtime):
    (tmp_path / "runtime").symlink_to(runtime)
    (tmp_path / "dist").mkdir()
    (tmp_path / "dist/cenostrop-1.2.3-py3-none-any.whl").write_text("A wheel")
    folders = dict.fromkeys(("RUNNER_TEMP", "GITHUB_WORKSPACE"), str(tmp_path))
    names = {"GITHUB_REF_NAME": "v1.2.3", "GITHUB_SERVER_URL": "https://git.example", "GITHUB_REPOSITORY": "fork/ceny"}
    done = shell(scripts_of("release.yml", "build")["Build the site"], tmp_path, **folders, **names)
    assert done.returncode == 0, done.stderr
    with tarfile.open(tmp_path / "dist/cenostrop-1.2.3-site.tar.gz") as archive:
        packed = archive.getnames()
    assert ("site/en/index.html" in packed, any(name.endswith(".wasm") for name in packed)) == (True, True)
    assert shell("sha256sum --check SHA256SUMS", tmp_path / "dist").stdout.count(": OK") == 2
