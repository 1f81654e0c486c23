"""Fetching the browser's Python and PDF reader, and serving them."""

import os
import shutil
import urllib.request
from threading import Thread

import pytest
from packaging.version import Version

from site_builder._internal.site.runtime import folder
from site_builder._internal.site.runtime.pins import pins
from site_builder._internal.site.serving.preview import Preview
from tests.lowest_versions import lower_bounds
from tests.support.commands import run
from tests.support.known_catalogue import known_catalogue
from tests.support.sites import build, own_files


def files_in(root):
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in root.rglob("*") if path.is_file()}


def test_a_machine_without_npm_fetches_the_same_files(runtime, tmp_path, monkeypatch):
    folders = os.environ["PATH"].split(os.pathsep)
    monkeypatch.setenv("PATH", os.pathsep.join(each for each in folders if not shutil.which("npm", path=each)))
    ran = run("runtime", "--out", tmp_path / "runtime")
    assert (ran.status, ran.err) == (0, f"Fetched the runtime into {tmp_path / 'runtime'}.\n")
    assert files_in(tmp_path / "runtime").keys() == files_in(runtime).keys()
    assert files_in(tmp_path / "runtime/pdfjs") == files_in(runtime / "pdfjs")
    assert "up to date" in run("runtime", "--out", tmp_path / "runtime").err


def test_an_archive_with_another_hash_is_refused_and_nothing_is_written(tmp_path, monkeypatch):
    pinned = pins()
    small = next(pin for pin in pinned.wheels if pin.name == "mdurl")
    wrong = pinned._replace(npm=pinned.npm[1:2], wheels=[small._replace(sha256="0" * 64)])
    monkeypatch.setattr(folder, "pins", lambda: wrong)
    ran = run("runtime", "--out", tmp_path / "runtime")
    assert ran.status == 2
    assert f"is not the pinned file: its SHA-256 is {small.sha256}" in ran.err
    assert not (tmp_path / "runtime").exists()


def test_another_folder_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    ran = run("runtime", "--out", tmp_path)
    assert (ran.status, files_in(tmp_path)) == (2, {"notes.txt": b"mine"})


@pytest.mark.parametrize("fault", ["absent", "changed", "other pins"])
@pytest.mark.parametrize("command", ["build", "serve"])
def test_a_folder_that_is_not_this_runtime_is_refused(runtime, tmp_path, monkeypatch, command, fault):
    monkeypatch.chdir(tmp_path)
    if fault != "absent":
        shutil.copytree(runtime, "copy")
    if fault == "changed":
        (tmp_path / "copy/pdfjs/pdf.js").write_text("")
    if fault == "other pins":
        monkeypatch.setattr(folder, "pins", lambda: pins()._replace(python="3.99"))
    ran = run(command, "--runtime", "copy")
    assert ran.status == 2
    assert "`cenostrop runtime --out copy` fetches it" in ran.err


def test_its_addresses_outlast_the_days_build(runtime, runtime_site, tmp_path):
    later = build(known_catalogue(), tmp_path / "site", "--runtime", runtime, "--today", "2026-06-16")
    assert own_files(later).name != own_files(runtime_site).name
    assert files_in(later / "runtime").keys() == files_in(runtime_site / "runtime").keys()


def test_licences_are_served_beside_what_they_cover(runtime_site):
    (python,), (pdfjs,) = (runtime_site.glob(f"runtime/{part}-*/LICENCES.txt") for part in ("python", "pdfjs"))
    text = python.read_text(encoding="utf-8")
    wanted = [f"{pin.name} {pin.version}" for pin in pins().wheels]
    wanted += ["Mozilla Public License Version 2.0", "PYTHON SOFTWARE FOUNDATION LICENSE"]
    assert [each for each in wanted if each not in text] == []
    assert "Apache License" in pdfjs.read_text(encoding="utf-8")


def test_the_browsers_libraries_are_versions_that_the_package_allows():
    bounds = lower_bounds()
    shared = [pin for pin in pins().wheels if pin.name in bounds]
    assert shared
    assert [pin.name for pin in shared if Version(pin.version) < Version(bounds[pin.name])] == []


def test_the_preview_lets_a_browser_keep_the_runtime_and_nothing_else(runtime_site):
    (wasm,) = runtime_site.glob("runtime/*/*.wasm")
    with Preview(runtime_site, 0) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        with urllib.request.urlopen(server.address + wasm.relative_to(runtime_site).as_posix()) as reply:
            assert reply.headers["Content-Type"] == "application/wasm"
            assert "immutable" in reply.headers["Cache-Control"]
        with urllib.request.urlopen(server.address) as reply:
            assert reply.headers["Cache-Control"] == "no-store"
        server.shutdown()


def test_a_site_without_it_has_no_such_folder(known_site):
    assert not (known_site / "runtime").exists()
