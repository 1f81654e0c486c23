import json
import resource
import subprocess
import sys
from pathlib import Path

import pagefind_bin
import pytest

from site_builder._compat.search_files import indexing, search_record
from site_builder._internal.base.findings import CommandError
from site_builder._internal.site.output import write_files
from site_builder._internal.site.render.renderer import Page
from site_builder._internal.site.search.pagefind import search_index
from site_builder._internal.site.search.records import record_of


@pytest.fixture
def records(tmp_path):
    pages = [Page(f"{number}/", "", f"Strana {number}", "Popis", keywords="plyn") for number in range(300)]
    write_files(tmp_path / "records", [search_record(page, "sk") for page in pages])
    return tmp_path / "records"


def index(records, out):
    with indexing(records, out):
        pass
    return {path.relative_to(out).as_posix(): path.read_bytes() for path in out.rglob("*") if path.is_file()}


def test_a_record_has_each_keyword_once():
    page = Page("a/", "", "Vzor, s.r.o.", "Plyn pre domácnosti", keywords="Vzor, s.r.o. domácnosť domácnosti D2")
    record = search_record(page, "sk")[1].decode()
    assert [record.count(word) for word in page.keywords.split()] == [1, 1, 1, 1, 1]


def test_a_record_loses_markup_but_no_sign_of_a_figure():
    page = Page("a/", "", "Vzor", "Popis", keywords="plyn", body="- **Istič 1**. *Do* 3*25 A\n- - 5 % zľava")
    assert record_of(page).content == "Istič 1. Do 3*25 A - 5 % zľava"
    assert record_of(page).url == "/a/"


def test_a_file_that_cannot_be_created_is_an_error(records, tmp_path):
    (tmp_path / "out/pagefind.js").mkdir(parents=True)
    with pytest.raises(OSError, match=r"pagefind\.js"):
        index(records, tmp_path / "out")


@pytest.mark.parametrize("most", [12, 16, 24])
def test_a_build_short_of_open_files_ends(fictional, tmp_path, most):
    done = subprocess.run(
        [sys.executable, "-m", "site_builder", "build", *fictional.option, "--out", tmp_path / "site"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (most, most)),
        capture_output=True,
        timeout=120,
        check=False,
    )
    assert done.returncode == (0 if any(tmp_path.glob("site/build/*/pagefind/pagefind.js")) else 2)


def test_the_users_settings_for_pagefind_change_nothing(records, tmp_path, monkeypatch):
    plain = index(records, tmp_path / "plain")
    settings = {"FORCE_LANGUAGE": "de", "GLOB": "none", "SERVE": "true", "MAX_FRAGMENTS": "many", "BINARY_PATH": "none"}
    for name, value in settings.items():
        monkeypatch.setenv(f"PAGEFIND_{name}", value)
    (tmp_path / "pagefind.yml").write_text("force_language: [broken")
    monkeypatch.chdir(tmp_path)
    assert index(records, tmp_path / "set") == plain
    assert b'"sk"' in plain["pagefind-entry.json"]
    assert not [name for name in plain if "-ui" in name]


def test_what_a_failing_pagefind_says_is_reported(records, tmp_path, monkeypatch):
    # Python knows no --service, and says so.
    monkeypatch.setattr(pagefind_bin, "get_executable", lambda: Path(sys.executable))
    with pytest.raises(CommandError, match=r"could not build the search index.*--service"):
        index(records, tmp_path / "out")


@pytest.mark.parametrize("counts", [{}, {"sk": 3, "en": 2}])
def test_the_entry_file_counts_every_record_with_prose(counts):
    with search_index() as search:
        for language, count in counts.items():
            pages = [Page(f"{number}/", "", "Strana", "Popis", body="Strana") for number in range(count)]
            pages.append(Page("bare/", "", "Strana", "Popis", keywords="Strana"))
            search.add(map(record_of, pages), language)
        search.start_building()
        entry = json.loads(dict(search.files())["pagefind-entry.json"])
    assert {language: each["page_count"] for language, each in entry["languages"].items()} == counts
