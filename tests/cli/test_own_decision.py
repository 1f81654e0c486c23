"""A supplier that the catalogue has never heard of gets a verdict from its own decision."""

import hashlib
import re
from xml.etree.ElementTree import fromstring

import pytest

from tests.support import documents
from tests.support.catalogues import ENERGY_ONE, OTHER_ICO, one_tariff, partial
from tests.support.commands import run
from tests.support.paths import REAL_CATALOGUE, ROOT
from tests.support.tables import HEADER, delimited, named_sheets
from tests.system_tools import has_slovak_ocr

MAXIMUMS = one_tariff("0.0600", "1.50", "D1") | one_tariff("0.0500", "1.50")
DECISION = documents.gas_decision(MAXIMUMS)
HELD = REAL_CATALOGUE / "suppliers/energy-one/decisions/0005-2015-P.yaml"


def rows(energy):
    return [["Cenník od 1. 2. 2024 do 31. 12. 2024"], HEADER, ["D1", 1.5, 0.06], ["D2", 1.5, energy]]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rozhodnutie.pdf").write_bytes(documents.as_pdf(DECISION))
    (tmp_path / "rozhodnutie.txt").write_text(DECISION, encoding="utf-8")
    (tmp_path / "cennik.xlsx").write_bytes(named_sheets(Cenník=rows(0.0512)))
    (tmp_path / "within.csv").write_bytes(delimited(rows(0.05)))
    return tmp_path


def test_the_guide_shows_the_true_report(folder):
    (shown,) = re.findall(r"```text\n(.*?)```", (ROOT / "docs/suppliers.md").read_text(encoding="utf-8"), re.DOTALL)
    ran = run("check", "cennik.xlsx", "--decision", "rozhodnutie.pdf")
    assert (ran.status, ran.out[: len(shown)]) == (1, shown)
    assert "cenostrop import" in ran.out.splitlines()[-1]


def test_the_report_has_the_decisions_hash(folder):
    digest = hashlib.sha256((folder / "rozhodnutie.txt").read_bytes()).hexdigest()
    arguments = ("check", "within.csv", "--decision", "./rozhodnutie.txt", "--format")
    assert run(*arguments, "json").json["decisions"][0]["sha256"] == digest
    assert digest in run(*arguments, "html").out


@pytest.mark.parametrize("decision", ["rozhodnutie.pdf", "rozhodnutie.txt"])
def test_json_says_whose_copy_it_is(folder, decision):
    ran = run("check", "within.csv", "--decision", decision, "--format", "json")
    assert (ran.status, ran.json["files"][0]["held_to"]) == (
        0,
        [{"from": "2024-02-01", "through": "2024-12-31", "decision": "0903/2024/P", "own": True}],
    )
    last = ran.json["decisions"][0]["maximums"][-1]
    assert (last["tariff"], last["maximum"], last.get("page")) == ("D2", "0.0500", 1 if "pdf" in decision else None)


@pytest.mark.parametrize("form", ["github", "junit", "html"])
def test_every_format_says_that_it_is_unreviewed(folder, monkeypatch, form):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    said = run("check", "within.csv", "--decision", "rozhodnutie.pdf", "--format", form).out
    said = (folder / "summary.md").read_text(encoding="utf-8") if form == "github" else said
    said = "".join(fromstring(said).itertext()) if form == "junit" else said
    assert [words for words in ("unreviewed", "0.0500", "page 1", "To contribute") if words not in said] == []


def test_an_amendment_applies_in_either_order(folder, fictional):
    schedules = [partial({"D2": {"energy": "0.0490"}})]
    amendment = fictional.decision(
        "0950/2024/P",
        "2024-07-01",
        "2024-12-31",
        schedules=schedules,
        supplier=OTHER_ICO,
        amends="0903/2024/P",
        issued="2024-06-01",
    )
    for order in ([amendment, "rozhodnutie.pdf"], ["rozhodnutie.pdf", amendment]):
        ran = run("check", "within.csv", "--decision", order[0], "--decision", order[1], "--format", "json")
        (finding,) = ran.json["files"][0]["findings"]
        assert (ran.status, finding["excess"], finding["decision"]) == (1, "0.001", "0950/2024/P")


@pytest.mark.parametrize(
    ("old", "new"),
    [("0,0500", "0,O5OO"), ("IČO 99 000 016", ""), ("od 1. februára 2024 do 31. decembra 2024", "")],
    ids=["a price", "the IČO", "the days"],
)
def test_a_doubt_that_bears_on_the_verdict_stops_it(folder, old, new):
    (folder / "doubted.txt").write_text(DECISION.replace(old, new), encoding="utf-8")
    ran = run("check", "within.csv", "--decision", "doubted.txt")
    assert (ran.status, ran.out) == (2, "")
    assert ("cenostrop import doubted.txt > doubted.yaml" in ran.err, "--decision doubted.yaml" in ran.err) == (
        True,
        True,
    )


def test_the_two_steps_lead_to_a_verdict(folder):
    (folder / "doubted.txt").write_text(DECISION.replace("0,0500", "0,O500"), encoding="utf-8")
    draft = run("import", "doubted.txt").out
    (folder / "doubted.yaml").write_text(draft, encoding="utf-8")
    assert "unresolved-mark" in run("check", "within.csv", "--decision", "doubted.yaml").err
    (folder / "doubted.yaml").write_text(re.sub("# REVIEW.*", "", draft), encoding="utf-8")
    assert run("check", "within.csv", "--decision", "doubted.yaml").status == 0


def test_a_doubt_that_does_not_bear_on_it_does_not(folder):
    (folder / "bare.txt").write_text(re.sub("Za neúplný mesiac.*", "", DECISION), encoding="utf-8")
    assert (run("import", "bare.txt").status, run("check", "within.csv", "--decision", "bare.txt").status) == (1, 0)


@pytest.mark.skipif(not has_slovak_ocr(), reason="tesseract with Slovak is not installed")
def test_a_scan_stops_it(folder):
    (folder / "scan.pdf").write_bytes(documents.as_scan(documents.as_pdf(DECISION)))
    ran = run("check", "within.csv", "--decision", "scan.pdf")
    assert (ran.status, "cenostrop import scan.pdf" in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("list_", "decision", "words"),
    [
        (ENERGY_ONE, DECISION, "another supplier"),
        (None, DECISION.replace("dodávku plynu", "dodávku plynu dodávateľom poslednej inštancie"), "last resort"),
        (None, DECISION.replace("0903/2024/P", "0005/2015/P"), "another supplier"),
        (None, "Dobrý deň", "not a decision"),
    ],
    ids=["another IČO", "last resort", "another supplier's number", "no decision"],
)
def test_refusals(folder, list_, decision, words):
    (folder / "list.yaml").write_text(list_ or "", encoding="utf-8")
    (folder / "other.txt").write_text(decision, encoding="utf-8")
    ran = run("check", "list.yaml" if list_ else "within.csv", "--decision", "other.txt")
    assert (ran.status, ran.out, words in ran.err) == (2, "", True)


@pytest.mark.parametrize(
    ("change", "status", "rules"),
    [
        (("0.0396", "0.0500"), 1, ["over-maximum", "decision-differs"]),
        (("0005/2015/P", "0006/2015/P"), 2, None),
        (("0.0396", "39.6"), 2, None),
    ],
    ids=["the same number", "a rival for the same days", "a maximum in the wrong unit"],
)
def test_a_copy_cannot_lift_the_catalogues_maximum(folder, change, status, rules):
    (folder / "list.yaml").write_text(ENERGY_ONE.replace("0.0396", "0.0450"), encoding="utf-8")
    (folder / "copy.yaml").write_text(HELD.read_text(encoding="utf-8").replace(*change), encoding="utf-8")
    ran = run("check", "list.yaml", "--decision", "copy.yaml", "--format", "json")
    assert ran.status == status
    if rules:
        (file,) = ran.json["files"]
        assert ([finding["rule"] for finding in file["findings"]], "own" in file["held_to"][0]) == (rules, False)
        assert "0.0500 EUR/kWh in your copy, 0.0396 EUR/kWh in the catalogue" in file["findings"][1]["message"]


def test_schema_and_template_take_it_too(folder):
    assert '"maximum": 0.0500' in run("schema", "--decision", "rozhodnutie.pdf").out
    assert run("template", "--decision", "rozhodnutie.pdf", "--out", "new.xlsx").status == 0
    assert run("check", "new.xlsx", "--decision", "rozhodnutie.txt").status == 0
    assert run("schema").status == 2
