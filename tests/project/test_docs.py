import re

import pytest

from site_builder._internal.base import limits
from site_builder._internal.base.findings import Rule
from site_builder._internal.cli.arguments import make_parser
from tests.support.commands import check_file
from tests.support.paths import ROOT

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_every_rule_is_listed_under_its_severity_with_an_example_and_a_remedy():
    errors, _, warnings = text_of("rules.md").partition("## Warnings")
    for severity, section in (("error", errors), ("warning", warnings)):
        listed = re.findall(r"^\| `([a-z-]+)` \| [^|]+ \| [^|]+ \| [^|]+ \|$", section, re.MULTILINE)
        assert sorted(listed) == sorted(rule.code for rule in Rule if rule.severity == severity)


def test_every_command_and_option_is_in_the_reference():
    reference = "".join(map(text_of, ("commands.md", "importing.md", "billing.md")))
    (commands,) = (action.choices for action in make_parser()._actions if action.choices)
    for name, parser in commands.items():
        options = {option for action in parser._actions for option in action.option_strings} - {"-h", "--help"}
        assert [word for word in (f"## {name}", *options) if word not in reference] == []


# Each limit in the words that state it, with its name where its figure stands.
STATED_LIMITS = """
the text of a PDF | {TEXT_FILE_BYTES} |
Levels of nesting | {NESTING_DEPTH} |
filled cells in a table | {VALUES_PER_FILE} |
its exponent written out | {NUMBER_DIGITS} |
DOCX or ODT | {WORKBOOK_BYTES}; its XML unpacked, {UNPACKED_WORKBOOK_BYTES} and {WORKBOOK_TAGS} tags; {SHEETS} sheets
{STYLE_BYTES} of styles, and {STYLE_STEPS} steps
a text document or a web page | {PICTURES} |
first {PICTURES_LOOKED_AT} or its first {UNPACKED_PICTURE_BYTES}, those of more than {PIXELS_LOOKED_AT} pixels
amounts in a sheet's notes | {LISTS_PER_FILE}; {AMOUNTS_IN_NOTES} |
cells and paragraphs | {CHARACTERS_PER_FILE} and {SENTENCES_PER_FILE} |
on a PDF's page | {PAGE_WORDS} |
filled columns in a row | {TABLE_ROWS} and {TABLE_COLUMNS} |
a line of CSV or Markdown | {LINE_CHARACTERS} |
Tariffs in a table or an imported document | {TARIFFS} |
A PDF | {PDF_BYTES} and {PDF_PAGES} pages; to unpack it, {UNPACKED_PDF_BYTES}, and {PDF_PAGE_SECONDS} s of
images | {SCAN_PIXELS} pixels
filled lines in an imported document | {DOCUMENT_LINES} |
Amounts in a decision, or in a source for `verify` | {AMOUNTS_IN_A_DOCUMENT} |
repeals in an imported decision | {CHANGES} |
drawing a page may take {SCAN_PAGE_SECONDS} s and {UNPACKED_SCAN_BYTES} before
Dates run from {FIRST_YEAR} to {LAST_YEAR}.
a name of at most {FOLDER_NAME_CHARACTERS} characters
connecting or reading | {WEB_SILENCE_SECONDS} s |
however it drips | {WEB_REPLY_SECONDS} s |
503 or 504 | {WEB_TRIES} |
asks for | {WEB_PAUSE_SECONDS} s |
Redirects | {WEB_REDIRECTS} |
each unpacked | {PDF_BYTES}, {WEB_PAGE_BYTES} and {TEXT_FILE_BYTES} |
to find a page's links | {WEB_PAGE_SECONDS} s |
the newest numbers first | {WEB_LINKS} |
All that a run fetches | {WEB_RUN_BYTES} |
"""
LIMITS = {name: value for name, value in vars(limits).items() if name.isupper() and name != "MIB"}


def as_written(name, value):
    if name.endswith("BYTES"):
        return f"{value / limits.MIB:g} MiB"
    return str(value) if name.endswith("YEAR") else f"{value:,}"


def unstated(values):
    page = " ".join(text_of("limits.md").split())
    figures = {name: as_written(name, value) for name, value in values.items()}
    unnamed = [name for name in values if f"{{{name}}}" not in STATED_LIMITS]
    return unnamed + [words for words in STATED_LIMITS.format_map(figures).splitlines() if words not in page]


def test_every_limit_is_stated():
    assert unstated(LIMITS) == []


def test_a_limit_that_is_new_or_has_changed_is_not_taken_for_stated():
    assert unstated(LIMITS | {"SOMETHING_NEW": 5}) == ["SOMETHING_NEW"]
    for name in LIMITS:
        others = {value for value in LIMITS.values() if value != LIMITS[name]}
        assert all(unstated(LIMITS | {name: other}) for other in others), name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_hold(page):
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


@pytest.mark.parametrize(("name", "language"), [("catalogue.md", "yaml"), ("tables.md", "csv")])
def test_the_example_lists_pass(tmp_path, name, language):
    (example,) = (
        block
        for block in re.findall(rf"```{language}\n(.*?)```", text_of(name), re.DOTALL)
        if not re.search("schedules|amends|repeals|serves|sha256", block)
    )
    (tmp_path / f"list.{language}").write_text(example, encoding="utf-8")
    assert check_file(tmp_path / f"list.{language}").verdict == "within"


def test_every_module_that_a_page_names_exists():
    folders = [ROOT / name for name in ("site_builder", "templates", "tests")]
    sources = [path.as_posix() for folder in folders for path in folder.rglob("*.*")]
    manual = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    named = set(re.findall(r"`([\w/-]+\.(?:py|js|po))`", manual))
    assert len(named) > 20
    assert [name for name in named if not any(path.endswith(f"/{name}") for path in sources)] == []
