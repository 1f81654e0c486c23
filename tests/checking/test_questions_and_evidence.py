"""Every format of report shows the questions, what was set aside, the guide's entries and the hashes."""

import html
import json
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
import yaml
from markdown_it import MarkdownIt

from site_builder._internal.base.findings import Answer, Finding, Place, Question, Rule
from site_builder._internal.checking.lists.outcome import Outcome
from site_builder._internal.checking.reports import rendered
from site_builder._internal.checking.reports.report import Report
from site_builder._internal.reading.document import Explained, SetAside
from site_builder._internal.reading.guides.guide_file import guide_from_text

FORMATS = ["text", "github", "summary", "json", "junit", "html"]
HOSTILE = "x\n::error::50% ##[group] <b>```\n``` \x1b[0m"
SURCHARGE = {"read_as": [{"text": "Zelená 2,50 €/MWh", "as": "surcharge"}]}
ADVANCE = {"set_aside": [{"text": "Zelená 2,50 €/MWh", "why": "an advance"}]}
NOTE = Question("What is this note?", (Answer("A surcharge", SURCHARGE), Answer("An advance", ADVANCE)))
WHOSE = Question("Whose list is it?", fact="supplier")


@pytest.fixture
def shown(tmp_path, monkeypatch):
    """A report as its reader gets it."""

    def show(report, form):
        monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(tmp_path / "summary.md"))
        out = rendered(report, "github" if form == "summary" else form)
        if form == "summary":
            return html.unescape(MarkdownIt().render((tmp_path / "summary.md").read_text(encoding="utf-8")))
        if form == "junit":
            return "".join(ElementTree.fromstring(out).itertext())
        return {"github": unquote, "html": html.unescape}.get(form, str)(out)

    return show


def asking(*questions, part=None):
    findings = [
        Finding(Rule.UNEXPLAINED_AMOUNT, "a.csv", Place(line, 2), "unexplained", question=question)
        for line, question in enumerate(questions, start=6)
    ]
    return Outcome("a.csv", "invalid", findings, part=part)


def test_a_files_first_entry_has_each_question_of_its_lists_once():
    report = Report([asking(NOTE, NOTE, part="gas"), asking(NOTE, WHOSE, part="electricity")], "catalogue")
    first, second = json.loads(rendered(report, "json"))["files"]
    answers = [{"label": "A surcharge", "guide": SURCHARGE}, {"label": "An advance", "guide": ADVANCE}]
    assert first["questions"] == [
        {"text": "What is this note?", "line": 6, "column": 2, "answers": answers},
        {"text": "Whose list is it?", "line": 7, "column": 2, "answers": [], "fact": "supplier"},
    ]
    assert "questions" not in second


@pytest.mark.parametrize("form", [form for form in FORMATS if form != "json"])
def test_a_question_comes_with_the_lines_to_paste_and_their_file(shown, form):
    out = shown(Report([asking(NOTE, NOTE, WHOSE)], "catalogue"), form)
    # JUnit has it in the failure and in the output.
    assert out.count("What is this note?") == (2 if form == "junit" else 1)
    assert 'read_as:\n  - {text: "Zelená 2,50 €/MWh", as: surcharge}\n' in out
    assert 'facts:\n  supplier: "..."\n' in out
    assert "a.csv.guide.yaml" in out


def test_the_printed_lines_are_the_answers():
    out = rendered(Report([asking(NOTE)], "catalogue"), "text")
    pasted = out.partition("What is this note?")[2].partition("\n\n")[0]
    assert yaml.safe_load(pasted) == SURCHARGE | ADVANCE


def vouching(text="Záloha"):
    """A report with one of each thing that was not checked."""
    entries = {"facts": {"unit": "EUR/MWh"}, "read_as": [{"text": f"{text} deň", "as": {"energy": "VT"}}]}
    entries["set_aside"] = [{"picture": "9f2c41d07a6b", "why": f"{text} logo"}]
    file = guide_from_text(json.dumps(entries), "ours.yaml")._replace(sha256="b" * 64)
    cell = Place(3, 2, "B3", "Plyn")
    kinds = ("sheet", "table", "column", "row", "overruled", "hidden")
    outcome = asking(Question(text, (Answer(text, {"set_aside": [{"text": text, "why": text}]}),)))._replace(
        set_aside=(*(SetAside(kind, f"{text}-{kind}", cell) for kind in kinds), SetAside("picture", "", cell)),
        explained=(Explained(f"{text} 50 EUR", cell, "paid back"),),
        guided=tuple((entry, cell) for entry in file.guide.entries),
    )
    report = Report([outcome], "catalogue")
    report.guides, report.sha256 = {"a.csv": file}, {"a.csv": "a" * 64, "ours.yaml": "b" * 64}
    return report


@pytest.mark.parametrize("form", FORMATS)
def test_every_report_has_all_that_was_set_aside_each_entry_used_and_the_hashes(shown, form):
    out = shown(vouching("T"), form)
    expected = [f"T-{kind}" for kind in ("sheet", "table", "column", "row", "overruled", "hidden")]
    expected += ["T 50 EUR", "paid back", "EUR/MWh", "VT", "9f2c41d07a6b", "T logo", "ours.yaml", "a" * 64, "b" * 64]
    assert [words for words in expected if words not in out] == []
    assert "None" not in out


@pytest.mark.parametrize("form", ["text", "github", "json", "junit", "html"])
def test_a_users_text_stays_text(form):
    out = rendered(vouching(HOSTILE), form)
    assert len([line for line in out.splitlines() if line.lstrip().startswith("::")]) == (form == "github")
    assert ("##[" in out, "\x1b" in out, "<b>" in out and form in ("junit", "html")) == (False, False, False)


def test_a_users_text_stays_text_in_the_summary(tmp_path, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(tmp_path / "summary.md"))
    rendered(vouching(HOSTILE), "github")
    page = MarkdownIt().render((tmp_path / "summary.md").read_text(encoding="utf-8"))
    assert (page.count("<pre>"), "<b>" in page) == (1, False)


def test_the_text_report_stays_short_and_the_others_hold_everything(shown):
    explained = tuple(Explained(f"Fee {n} EUR", Place(n, 1), "a one-off fee") for n in range(1, 16))
    report = Report([Outcome("a.csv", "within", [])._replace(explained=explained)], "catalogue")
    lines = [line for line in rendered(report, "text").splitlines() if "Not checked" in line]
    assert (len(lines), "12 more" in lines[-1], "15:1" in lines[-1]) == (4, True, True)
    assert [shown(report, form).count("a one-off fee") for form in ("json", "junit", "html", "summary")] == [15] * 4
