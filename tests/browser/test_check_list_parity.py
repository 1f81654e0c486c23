"""The page and the command give the same verdicts, findings and report for the same files."""

import re
from contextlib import chdir
from pathlib import Path

import pytest

from tests.browser.list_check import DECISION, own_list
from tests.support import seen, tables, word
from tests.support.catalogues import ENERGY_ONE
from tests.support.commands import TODAY, run
from tests.support.paths import ROOT

CASES = ROOT.parent / "shared" / "cases"
FOLDERS = ("guessed", "unseen", "over", "ordinary")
COLLECTED = sorted(path for name in FOLDERS for path in CASES.glob(f"{name}/*") if path.name != "cases.json")
FACTS = b'facts: {supplier: "31366937", commodity: gas, customers: household, valid_from: 2015-01-01}\n'


def by_the_command(folder, files, options, today, language):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    with chdir(folder):
        arguments = [next(iter(files)), *options, "--today", today, "--lang", language, "--format"]
        return run("check", *arguments, "json").json["files"], run("check", *arguments, "html").out


def without_catalogue(report):
    """The command names a folder, and the page its site."""
    return re.sub(r"(Catalogue|Katalóg): .*\(Cenostrop", "", report)


def agreed_verdicts(list_check, folder, files, *options, today=TODAY, language="en"):
    """The first of the files is the list."""
    entries, report = by_the_command(folder, files, options, today, language)
    list_check.set_day(today)
    list_check.choose(*files.items())
    assert list_check.verdicts == [entry["verdict"] for entry in entries]
    assert list_check.findings == [sorted((f["rule"], f["message"]) for f in entry["findings"]) for entry in entries]
    _, downloaded = list_check.download(re.compile("the report|správu"))
    assert without_catalogue(downloaded.decode()) == without_catalogue(report)
    return list_check.verdicts


@pytest.mark.skipif(not COLLECTED, reason="the collected cases are not beside the project")
@pytest.mark.parametrize("case", COLLECTED or [Path()], ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_collected_case(list_check, tmp_path, case):
    files = {case.name: case.read_bytes(), "facts.yaml": FACTS}
    agreed_verdicts(list_check, tmp_path, files, "--guide", "facts.yaml", today="2015-06-01")


# Decision 0005/2015/P allows D2 4.15 a month and 0.0396 for a kWh.
@pytest.mark.parametrize(("price", "verdict"), [("0,0396", "within"), ("0,0397", "over")])
@pytest.mark.parametrize("kind", tables.WRITERS)
def test_each_format(list_check, tmp_path, kind, price, verdict):
    content = tables.WRITERS[kind]([*tables.FACTS, tables.HEADER, ["D2", "4,15", price]])
    assert agreed_verdicts(list_check, tmp_path, {f"cennik.{kind}": content}) == [verdict]


@pytest.mark.parametrize("form", ["PNG", "JPEG"])
@pytest.mark.parametrize("name", ["table", "soft photograph"])
def test_a_picture_is_looked_at(list_check, tmp_path, name, form):
    file, *size = seen.picture(name, form)
    rows = word.table(tables.HEADER, ["D2", "4,15", "0,0396"])
    content = word.docx(rows + word.paragraph(word.drawing('<a:blip r:embed="image"/>', *size)), image=file)
    files = {"cennik.docx": content, "facts.yaml": FACTS}
    verdicts = agreed_verdicts(list_check, tmp_path, files, "--guide", "facts.yaml", today="2015-06-01")
    assert (verdicts == ["within"]) == (name != "table")


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("0.0396", "0.03960000000000000001", "over"),
        ("D2", "D9", "invalid"),
        ("0.0396", "{VT: 0.04, NT: 0.02}", "over"),
        ("2015-01-01", "2030-01-01\nvalid_through: 2030-12-31\ncovers: supply", "unverified"),
    ],
)
def test_the_schema_runs_as_it_does_in_the_command(list_check, tmp_path, old, new, verdict):
    text = ENERGY_ONE.replace(old, new)
    assert agreed_verdicts(list_check, tmp_path, {"list.yaml": text.encode()})[0] == verdict


def test_a_file_with_two_lists_and_a_guide_beside_it(list_check, tmp_path):
    sheets = {
        year: [[f"Cenník plynu pre domácnosti na rok {year}"], tables.HEADER, ["D2", "4,15", price]]
        for year, price in (("2015", "0,0396"), ("2016", "0,0397"))
    }
    files = {"plyn.xlsx": tables.named_sheets(**sheets), "plyn.xlsx.guide.yaml": b'facts: {supplier: "31366937"}'}
    assert agreed_verdicts(list_check, tmp_path, files) == ["within", "over"]


def test_a_faulty_guide(list_check, tmp_path):
    files = {"list.yaml": ENERGY_ONE.encode(), "notes.yaml": b"read_as:\n  - {text: a, as: nonsense}\n"}
    assert agreed_verdicts(list_check, tmp_path, files, "--guide", "notes.yaml") == ["invalid"]


def test_in_slovak_with_the_suppliers_own_decision(list_check, tmp_path):
    files = dict([own_list("0,0401"), DECISION])
    verdicts = agreed_verdicts(list_check.open(""), tmp_path, files, "--decision", "úrso.pdf", language="sk")
    assert verdicts == ["over"]
