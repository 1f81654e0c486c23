import os
import resource
import shutil
import signal
import subprocess
import sys
import time

import pytest

from site_builder._internal.site import output
from tests.benchmarks.national import generate
from tests.support.commands import TODAY, run
from tests.support.sites import build


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def build_command(catalogue, out):
    return [sys.executable, "-m", "site_builder", "build", "--catalogue", catalogue, "--out", out, "--today", TODAY]


@pytest.fixture
def site(fictional, tmp_path):
    fictional.decision()
    return build(fictional.root, tmp_path / "public" / "site")


def test_an_invalid_catalogue_leaves_the_site_alone(site, fictional):
    before = contents(site)
    fictional.decision(issued="never")
    ran = run("build", *fictional.option, "--out", site)
    assert (ran.status, "error bad-value" in ran.out, contents(site) == before) == (1, True, True)


def test_a_write_that_fails_leaves_the_site_alone(site, fictional):
    def as_if_the_disk_filled():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000))

    before = contents(site)
    done = subprocess.run(
        build_command(fictional.root, site),
        preexec_fn=as_if_the_disk_filled,
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.returncode, "Traceback" in done.stderr, contents(site) == before) == (2, False, True)
    assert list(site.parent.iterdir()) == [site]


def bound_by_permissions():
    """The start of a command that may not write where a folder's mode forbids it, though root runs the tests."""
    if os.geteuid():
        return []
    start = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    if not shutil.which("setpriv") or subprocess.run([*start, "true"], check=False).returncode:
        pytest.skip("root cannot give up its right to write anywhere")
    return start


@pytest.mark.parametrize(
    ("locked", "out"), [("public", "public/site"), ("public", "public/new/deeper"), ("public/site", "public/site")]
)
def test_a_read_only_folder_is_named_as_the_user_gave_it(site, fictional, tmp_path, locked, out):
    before = contents(site)
    (tmp_path / locked).chmod(0o555)
    command = [*bound_by_permissions(), *build_command(fictional.root, tmp_path / out)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    (tmp_path / locked).chmod(0o755)
    assert (done.returncode, ".cenostrop-" in done.stderr, contents(site) == before) == (2, False, True)
    assert f"--out {tmp_path / out}: Permission denied" in done.stderr


def test_a_killed_build_leaves_the_site_whole_and_the_next_cleans_up(site, fictional, tmp_path):
    before = contents(site)
    with subprocess.Popen(build_command(generate(tmp_path / "larger", 8), site)) as process:
        while not list(site.parent.glob(".site.*/site/suppliers/index.html")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(signal.SIGKILL)
    assert (contents(site) == before, len(list(site.parent.iterdir()))) == (True, 2)
    build(fictional.root, site)
    assert list(site.parent.iterdir()) == [site]


def test_without_an_atomic_swap_a_site_left_aside_is_put_back(site, monkeypatch):
    monkeypatch.setattr(output, "_exchange", lambda *_: False)
    before = contents(site)
    aside = site.parent / ".site.cenostrop-x"
    aside.mkdir()
    site.rename(aside / "previous")
    with pytest.raises(ZeroDivisionError), output.replacing(site):
        raise ZeroDivisionError
    assert contents(site) == before
    with output.replacing(site) as (folder, _):
        (folder / "new").touch()
    assert sorted(path.name for path in site.iterdir()) == [output.MARKER, "new"]


def test_removed_data_leaves_no_stale_page(site, fictional):
    assert any("0001-2020-P" in str(name) for name in contents(site))
    (fictional.root / "suppliers/vzor/decisions/0001-2020-P.yaml").unlink()
    assert not any("0001-2020-P" in str(name) for name in contents(build(fictional.root, site)))


def test_replacing_a_site_deletes_nothing_that_it_links_to(site, fictional, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/thesis.txt").write_text("years of work")
    for link in (site / "linked", site.parent / ".site.cenostrop-link"):
        link.symlink_to(tmp_path / "mine")
    assert not (build(fictional.root, site) / "linked").exists()
    assert (tmp_path / "mine/thesis.txt").read_text() == "years of work"


def test_a_folder_that_is_only_named_like_a_leftover_stays(site, fictional):
    backup = site.rename(site.parent / ".site.cenostrop-backup")
    before = contents(backup)
    build(fictional.root, site)
    assert contents(backup) == before != {}


@pytest.mark.parametrize("out", ["mine", "mine/thesis.txt", "catalogue", "catalogue/suppliers/new", ".", "loop"])
def test_a_folder_that_it_did_not_make_is_refused(fictional, tmp_path, out):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/thesis.txt").write_text("years of work")
    (tmp_path / "loop").symlink_to("loop")
    before = contents(tmp_path)
    assert run("build", *fictional.option, "--out", tmp_path / out).status == 2
    assert contents(tmp_path) == before


def test_the_same_catalogue_gives_the_same_bytes_anywhere(tmp_path):
    catalogue = generate(tmp_path / "catalogue", 5)
    places = {
        "here": {"TZ": "UTC", "LC_ALL": "C.UTF-8", "PYTHONHASHSEED": "1"},
        "there/deeper": {
            "TZ": "Pacific/Auckland",
            "LC_ALL": "C",
            "PYTHONHASHSEED": "2",
            "PYTHONUTF8": "0",
            "PYTHONCOERCECLOCALE": "0",
        },
    }
    for name, environment in places.items():
        done = subprocess.run(
            build_command(catalogue, tmp_path / name), env=os.environ | environment, capture_output=True, check=True
        )
        assert (done.stdout, len(done.stderr.splitlines())) == (b"", 1)
    here, there = (contents(tmp_path / name) for name in places)
    assert [name for name in here | there if here.get(name) != there.get(name)] == []
