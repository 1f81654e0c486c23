import re

import pytest

from site_builder import limits
from site_builder.cli.arguments import make_parser
from site_builder.findings import Rule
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


def test_every_limit_is_stated():
    stated = text_of("limits.md")
    for name, value in vars(limits).items():
        if name.isupper() and name != "MIB":
            shown = f"{value // limits.MIB} MiB" if name.endswith("BYTES") else f"{value:,}"
            shown = {"YEAR": str(value), "SECONDS": f" {value} s "}.get(name.rpartition("_")[2], shown)
            assert shown in stated, name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_hold(page):
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


@pytest.mark.parametrize(("name", "language"), [("catalogue.md", "yaml"), ("tables.md", "csv")])
def test_the_example_lists_pass(tmp_path, name, language):
    (example,) = (
        block
        for block in re.findall(rf"```{language}\n(.*?)```", text_of(name), re.DOTALL)
        if not re.search("schedules|amends|repeals|serves", block)
    )
    (tmp_path / f"list.{language}").write_text(example, encoding="utf-8")
    assert check_file(tmp_path / f"list.{language}").verdict == "within"
