from xml.etree import ElementTree

import pytest

from tests.support.catalogues import ENERGY_ONE, list_yaml
from tests.support.commands import run

OVER = ENERGY_ONE.replace("0.0396", "0.0397")
HOSTILE = ENERGY_ONE + '"x\\n::error::50% ##[group] <b>|[a](b) \\e[0m": 1\n'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {
        "good.yaml": ENERGY_ONE,
        "sub/over.yaml": OVER,
        "sub/unknown.yml": list_yaml(),
        "sub/notes.md": "x",
        "sub/~$open.xlsx": "x",
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path


def test_text_shows_the_finding_what_was_read_and_the_catalogue(folder):
    out = run("check", "sub/over.yaml").out
    assert out.startswith("sub/over.yaml:9:13: error over-maximum: D2 energy is 0.0397 EUR/kWh, 0.0001 above")
    for expected in ("ENERGY ONE, s.r.o.", "decision 0005/2015/P", "monthly fee 4.15, energy 0.0397", "Catalogue: "):
        assert expected in out


@pytest.mark.parametrize(
    ("names", "status", "files"),
    [(["."], 1, 3), (["**/*.yaml"], 1, 2), (["good.yaml", "sub/*.yml"], 3, 2), (["good.yaml", "./good.yaml"], 0, 1)],
)
def test_folders_and_globs(folder, names, status, files):
    ran = run("check", *names, "--format", "json")
    assert (ran.status, len(ran.json["files"])) == (status, files)


@pytest.mark.parametrize("name", ["missing.yaml", "empty", "*.csv"])
def test_nothing_checked_is_not_a_pass(folder, name):
    (folder / "empty").mkdir()
    ran = run("check", "good.yaml", name)
    assert (ran.status, ran.out, name in ran.err) == (2, "", True)


def test_links_that_loop_do_not_repeat_a_list(folder):
    (folder / "other").mkdir()
    (folder / "other/there").symlink_to(folder / "sub")
    (folder / "sub/back").symlink_to(folder / "other")
    assert len(run("check", "sub", "--format", "json").json["files"]) == 2


def test_many_lists_are_reported_in_order(tmp_path):
    for number in range(120):
        (tmp_path / f"{number:03}.yaml").write_text(OVER if number == 77 else ENERGY_ONE)
    files = run("check", tmp_path, "--format", "json").json["files"]
    assert [file["verdict"] for file in files] == ["within"] * 77 + ["over"] + ["within"] * 42


def test_junit_fails_the_files_that_fail_the_command(folder):
    (folder / "hostile.yaml").write_text(HOSTILE)

    def failed(*options):
        suite = ElementTree.fromstring(run("check", ".", "--format", "junit", *options).out).find("testsuite")
        names = [case.get("name") for case in suite.findall("testcase[failure]")]
        assert (suite.get("tests"), suite.get("failures")) == ("4", str(len(names)))
        return names

    assert failed() == ["hostile.yaml", "sub/over.yaml", "sub/unknown.yml"]
    assert failed("--allow-unverified") == ["hostile.yaml", "sub/over.yaml"]


def test_github_annotations_are_escaped(folder):
    (folder / "a,b:100%.yaml").write_text(OVER)
    first = run("check", "a,b:100%.yaml", "--format", "github").out.splitlines()[0]
    assert first.startswith("::error file=a%2Cb%3A100%25.yaml,line=9,col=13,title=over-maximum::D2 energy")


@pytest.mark.parametrize("format_name", ["text", "github", "json", "junit"])
def test_a_suppliers_text_never_becomes_a_command(folder, format_name):
    name = "::stop-commands::x\n::warning::y.yaml"
    (folder / name).write_text(HOSTILE)
    out = run("check", name, "--format", format_name).out
    commands = [line for line in out.splitlines() if line.lstrip().startswith("::")]
    assert len(commands) == (format_name == "github")
    assert "##[" not in out
    assert "\x1b" not in out


def test_the_summary_holds_every_finding_as_text(folder, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(folder / "summary.md"))
    (folder / "many.yaml").write_text(HOSTILE + "".join(f"key{n}: 1\n" for n in range(24)))
    assert "25 errors" in run("check", "many.yaml", "--format", "github").out
    summary = (folder / "summary.md").read_text()
    assert summary.count("| unknown-key |") == 25
    assert r"&lt;b&gt;\|\[a\](b)" in summary


def test_the_summary_stays_within_githubs_limit(folder, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(folder / "summary.md"))
    (folder / "many.yaml").write_text(ENERGY_ONE + "".join(f"{'_' * 50}{n}: 1\n" for n in range(4000)))
    run("check", "many.yaml", "--format", "github")
    summary = (folder / "summary.md").read_bytes()
    assert 1_000_000 < len(summary) <= 1024 * 1024
    assert b"does not fit" in summary


@pytest.mark.parametrize("format_name", ["text", "json", "github", "junit", "html"])
def test_every_report_names_the_files_that_a_folder_did_not_give(folder, format_name):
    (folder / "sub/cennik.docx").write_text("x")
    out = run("check", "sub", "--format", format_name).out
    assert ("sub/notes.md" in out, "sub/cennik.docx" in out, "open.xlsx" in out) == (True, True, False)


def test_a_file_that_has_a_part_in_the_run_is_not_called_unread(folder):
    assert run("check", "sub", "--format", "json").json["not_read"] == ["sub/notes.md"]
    assert "not_read" not in run("check", "sub", "sub/notes.md", "--format", "json").json


def test_a_folder_with_only_a_pdf_says_how_to_check_it(tmp_path):
    (tmp_path / "cennik.pdf").write_text("x")
    ran = run("check", tmp_path)
    assert (ran.status, "cennik.pdf itself" in ran.err) == (2, True)


def test_out_writes_utf_8_and_is_no_list_the_next_time(folder):
    for _ in range(2):
        ran = run("check", "sub", "--lang", "sk", "--format", "json", "--out", "sub/report.json")
        assert (ran.status, ran.out, "report.json" in ran.err) == (1, "", True)
        assert (folder / "sub/report.json").read_text(encoding="utf-8").count('"verdict"') == 2
    run("check", "good.yaml", "--lang", "sk", "--format", "html", "--out", "sub/report.json")
    assert "neprekračuje maximálne ceny".encode() in (folder / "sub/report.json").read_bytes()


@pytest.mark.parametrize("out", ["good.yaml", "sub/over.yaml"])
def test_out_never_replaces_a_list(folder, out):
    before = (folder / out).read_text()
    assert run("check", "good.yaml", "sub", "--out", out).status == 2
    assert (folder / out).read_text() == before
