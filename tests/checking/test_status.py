"""`cenostrop status`, and the coverage page that shows the same list."""

import html
import re
import shlex

import pytest
from markdown_it import MarkdownIt

from site_builder._internal.cli.arguments import make_parser
from tests.support.catalogues import ICO, OTHER_ICO, network_tariffs, one_tariff, partial, schedule
from tests.support.commands import run
from tests.support.paths import REAL_CATALOGUE
from tests.support.sites import HOSTILE_NAME, source_of


def status(root, day):
    ran = run("status", "--catalogue", root, "--on", day, "--format", "json")
    assert ran.status == 0, ran.err
    return ran.json


def of_suppliers(rows):
    return [(row["kind"], row["supplier"], row.get("customers")) for row in rows if "supplier" in row]


def test_new_years_day_in_the_real_catalogue():
    missing = status(REAL_CATALOGUE, "2027-01-01")["missing"]
    assert [(row["kind"], row.get("network") or row.get("commodity")) for row in missing[:9]] == [
        ("decision", "electricity"),
        ("aid", "electricity"),
        ("aid", "gas"),
        ("national-tariff", None),
        ("national-tariff", None),
        *(("network", slug) for slug in ("zsd", "spp-distribucia", "ssd", "vsd")),
    ]
    assert [row["kind"] for row in missing[9:]] == ["cap"] * 4 + ["decision"] * 10
    assert (missing[0]["supplier"], "Energetika Slovensko, a.s." in missing[0]["fetch"]) == ("36677281", True)
    assert "may hold through 2027-12-31" in missing[13]["message"]


def test_every_row_says_what_to_fetch_and_has_a_command_that_parses():
    listed = status(REAL_CATALOGUE, "2027-12-01")
    for row in (*listed["missing"], *listed["ending"], *listed["doubtful"]):
        program, *arguments = shlex.split(row["command"].replace("LINE", "1"))
        assert (program, make_parser().parse_args(arguments).catalogue) == ("cenostrop", REAL_CATALOGUE)
        assert re.match("Fetch|Find|Look", row["fetch"])
    assert [row["kind"] for row in listed["ending"]] == ["regulatory-period"]


@pytest.mark.parametrize(
    ("day", "section"),
    [
        ("2019-12-31", "missing"),
        ("2020-01-01", None),
        ("2020-10-31", None),
        ("2020-11-01", "ending"),
        ("2020-12-31", "ending"),
        ("2021-01-01", "missing"),
    ],
)
def test_the_edges_of_a_decision_and_of_the_sixty_days(fictional, day, section):
    fictional.decision()
    listed = status(fictional.root, day)
    found = {key: rows for key in ("missing", "ending") if (rows := of_suppliers(listed[key]))}
    assert found == ({section: [("decision", ICO, "household")]} if section else {})


def test_what_has_a_successor_is_not_ending_and_each_group_counts_on_its_own(fictional):
    fictional.decision(schedules=[schedule(customers=["small-business", "household", "social-services"])])
    fictional.decision("0001/2021/P", "2021-01-01", "2021-12-31", schedules=[schedule(customers=["small-business"])])
    fictional.price_list("stary")
    ending = status(fictional.root, "2020-12-01")["ending"]
    assert of_suppliers(ending) == [
        ("decision", ICO, "household"),
        ("decision", ICO, "social-services"),
        ("list", ICO, "household"),
    ]
    assert (ending[0]["decision"], ending[0]["last_held"], ending[0]["from"]) == (
        "0001/2020/P",
        "2020-12-31",
        "2021-01-01",
    )


def test_a_repeal_leaves_a_gap_and_a_bare_amendment_asks_for_what_it_amends(fictional):
    fictional.decision()
    fictional.decision("0002/2020/P", "2020-07-01", None, issued="2020-06-01", repeals=["0001/2020/P"], schedules=None)
    changed = [partial(one_tariff("0.1", code="DD1"), covers="supply", unit="EUR/kWh")]
    fictional.decision("0003/2020/E", amends="0009/2019/E", schedules=changed)
    rows = [row for row in status(fictional.root, "2020-07-01")["missing"] if "supplier" in row]
    assert {row["kind"]: row["decision"] for row in rows} == {
        "decision": "0001/2020/P",
        "amended-decision": "0009/2019/E",
    }


@pytest.mark.parametrize(("ceased", "is_asked"), [("2020-12-31", False), ("2021-01-01", True)])
def test_nothing_is_asked_for_the_days_after_a_supplier_has_ceased(fictional, ceased, is_asked):
    fictional.supplier(ceased=ceased)
    fictional.decision()
    fictional.price_list()
    assert bool(of_suppliers(status(fictional.root, "2020-12-01")["ending"])) == is_asked
    assert bool(of_suppliers(status(fictional.root, "2021-01-01")["missing"])) == is_asked
    assert ("decision-ending" in fictional.validate("--today", "2020-12-01").rules) == is_asked


def test_a_network_may_lack_only_some_tariffs(fictional):
    tariffs = (
        one_tariff("0.1", code="DD1") | one_tariff("0.1", code="DD2") | one_tariff("0.1", code="DD9", dynamic=True)
    )
    fictional.decision("0001/2023/E", "2023-01-01", "2023-12-31", tariffs=tariffs)

    def lacking(section):
        return [
            row.get("tariffs") for row in status(fictional.root, "2023-06-01")[section] if row.get("network") == "zsd"
        ]

    assert (lacking("missing"), lacking("ending")) == ([["DD1"]], [])
    d1 = {"D1": {"serves": ["DD1"], "monthly_fee": "1", "distribution": "0.04"}}
    fictional.write("networks/zsd/tariffs/d1.yaml", network_tariffs(d1, last="2023-06-30"))
    assert (lacking("missing"), lacking("ending")) == ([], [["DD1"]])


def test_a_day_with_no_tax_comes_first():
    missing = status(REAL_CATALOGUE, "2010-06-01")["missing"]
    assert [row["subject"] for row in missing[:3]] == ["VAT: gas", "VAT: electricity", "Nuclear fund levy"]


@pytest.mark.parametrize(
    ("keys", "reasons"),
    [
        ({}, ["unchecked"]),
        ({"checked": {"on": "2020-02-01", "by": "a"}}, None),
        ({"checked": {"on": "2020-02-01", "by": "a"}, "corrections": [{"on": "2020-02-01", "note": "a"}]}, None),
        (
            {"checked": {"on": "2020-02-01", "by": "a"}, "corrections": [{"on": "2020-02-02", "note": "a"}]},
            ["corrected-since-check"],
        ),
        ({"source": {"title": "a", "second_hand": True}, "doubt": "a"}, ["second-hand", "in-doubt", "unchecked"]),
    ],
)
def test_what_is_doubtful(fictional, keys, reasons):
    fictional.decision(**keys)
    doubts = [row["reasons"] for row in status(fictional.root, "2020-06-01")["doubtful"] if "supplier" in row]
    assert doubts == ([reasons] if reasons else [])


def test_an_open_draft_does_not_stop_it_and_is_named_first(fictional):
    draft = fictional.decision()
    draft.write_text(draft.read_text() + "# REVIEW: a doubt\n")
    listed = status(fictional.root, "2020-06-01")
    assert (listed["doubtful"][0]["file"], listed["doubtful"][0]["reasons"]) == (draft.as_posix(), ["faulty"])
    assert of_suppliers(listed["missing"]) == [("supplier", ICO, None)]


def test_the_command_the_issue_and_the_page_show_one_list(real_site):
    option = ("--catalogue", REAL_CATALOGUE)
    listed = run("status", *option, "--format", "json").json
    subjects = [row["subject"] for key in ("missing", "ending", "doubtful") for row in listed[key]]
    assert re.findall(r"^  - (.*)", run("status", *option).out, re.MULTILINE) == subjects
    assert (
        re.findall(r"^- \*\*(.*?)\.\*\* ", run("status", *option, "--format", "markdown").out, re.MULTILINE) == subjects
    )
    page = source_of(real_site, "en/coverage").partition("What we hold</h2>")[0]
    shown = [html.unescape(each) for each in re.findall(r"<li[^>]*><(?:a [^>]*|strong)>(.*?)<", page)]
    # The page writes its days in words.
    assert [re.sub(r", (from )?\d+\s\w{3}\s\d{4}.*", "", each) for each in shown] == [
        re.sub(r", (from )?\d{4}-\d\d-\d\d.*", "", each) for each in subjects
    ]


def test_text_says_how_many_doubts_it_leaves_out(fictional):
    for year in range(2000, 2030):
        fictional.price_list(str(year), None, f"{year}-01-01", f"{year}-12-31")
    count = len(status(fictional.root, "2020-01-01")["doubtful"])
    doubts = run("status", *fictional.option).out.partition(f"unchecked ({count})")[2]
    assert (doubts.count("\n  - "), f"Not shown here: {count - 30}." in doubts) == (30, True)


def test_a_name_stays_text(fictional):
    fictional.supplier("iny", OTHER_ICO, f"##[error] @all {HOSTILE_NAME}")
    fictional.price_list("a `b` $(c)", first="2026-01-01", last="2026-12-31")
    printed = {each: run("status", *fictional.option, "--format", each).out for each in ("text", "json", "markdown")}
    shown = MarkdownIt().render(printed["markdown"])
    assert ("<script" in shown, "@all" in printed["markdown"], "##[" in "".join(printed.values())) == (
        False,
        False,
        False,
    )
    assert "price-lists/a `b` $(c).yaml' --source" in html.unescape(shown)
