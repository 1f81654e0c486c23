"""A supplier's way through the page check-list/."""

import json
import shlex
from contextlib import chdir

import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.list_check import DECISION, DECISION_TEXT, own_list
from tests.browser.test_accessibility import WCAG_22_AA, tab_to
from tests.support.catalogues import ENERGY_ONE
from tests.support.commands import run
from tests.support.documents import as_scan
from tests.support.sites import source_of, words_of
from tests.support.tables import FACTS, HEADER, delimited, named_sheets, pdf, xlsx

HOSTILE = '<img src=x onerror=alert(1)></td><script>alert(2)</script>"'


def rows_of(table):
    return [" ".join(row.split()) for row in table.locator("tbody tr").all_inner_texts()]


def test_the_verdict_comes_first_and_each_price_stands_beside_its_maximum(list_check):
    page = list_check.choose(DECISION, own_list("0,0412")).page
    assert list_check.roles == {"cenník.xlsx": "list", "úrso.pdf": "decision"}
    assert list_check.verdicts == ["over"]
    expect(list_check.status).to_contain_text("The list is over a maximum price.")
    expect(list_check.status).to_be_in_viewport()
    assert rows_of(list_check.lists.locator("table")) == [
        "D1 monthly fee, EUR/month 1.90 2.00 0.10 below",
        "D1 energy, EUR/kWh 0.0500 0.0500 at the maximum",
        "D2 monthly fee, EUR/month 4.00 4.00 at the maximum",
        "D2 energy, EUR/kWh 0.0412 0.0400 0.0012 above",
    ]
    page.get_by_role("button", name='Show in the table (cell C4 of sheet "Plyn")').click()
    expect(page.locator(".as-read :focus")).to_contain_text("0.0012 above the maximum")
    expect(page.locator(".as-read :focus")).to_be_in_viewport()
    expect(page.locator(".as-read tr:has(mark.error) :is(th, mark.error)")).to_have_text(["4", "0,0412"])


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", delimited([*FACTS, HEADER, ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0397"]])),
        ("a.pdf", pdf([*FACTS, HEADER, ["D1", "1,76", "0,0533"], ["D2", "4,15", "0,0397"]])),
        ("a.yaml", ENERGY_ONE.replace("0.0396", "0.0397")),
    ],
    ids=["csv", "pdf", "yaml"],
)
def test_a_finding_stands_under_its_row_in_any_format(list_check, name, content):
    page = list_check.choose((name, content)).page
    expect(page.locator(".as-read tr:has(+ .remark.error)")).to_contain_text("0397")


def test_the_decision_is_shown_to_be_confirmed(list_check):
    page = list_check.choose(DECISION, own_list()).page
    card = page.locator("[data-decision='0903/2024/P']")
    expect(page.locator("#remedy")).to_contain_text("only if we read your decision rightly")
    page.get_by_role("button", name="Compare with the original").click()
    expect(card).to_be_focused()
    expect(card).to_contain_text("IČO 99000016")
    assert rows_of(card)[2:] == ["D2 monthly fee, EUR/month 4.00 page 1", "D2 energy, EUR/kWh 0.0400 page 1"]
    list_check.press("No, something differs")
    expect(list_check.status).to_contain_text("Do not rely on this result.")
    expect(page.locator(".verdict .badge")).to_be_hidden()
    list_check.press("Yes, it matches")
    expect(list_check.status).to_contain_text("within the maximum prices")
    expect(page.locator("#remedy")).to_contain_text("You have confirmed")


def test_a_pass_with_warnings_says_so(list_check):
    """The list is within its decision, and above the government's cap for 2024."""
    list_check.choose(DECISION, own_list())
    expect(list_check.status).to_contain_text("within the maximum prices. But there are warnings below.")
    expect(list_check.lists.locator("[data-rule=government-cap]").first).to_be_attached()


def test_files_may_come_one_by_one_and_a_corrected_list_replaces_the_old(list_check):
    expect(list_check.choose(DECISION).status).to_contain_text("Now add your price list.")
    assert list_check.choose(own_list("0,0401")).verdicts == ["over"]
    assert list_check.choose(own_list("0,0400", "opravený.xlsx")).verdicts == ["within"]
    assert list_check.roles == {"opravený.xlsx": "list", "úrso.pdf": "decision"}
    assert list_check.press("Remove: úrso.pdf").verdicts == ["invalid"]
    list_check.start_again()
    assert (list_check.roles, list_check.verdicts, list_check.status.inner_text()) == ({}, [], "")


def test_files_dropped_on_the_page_are_all_checked_even_if_they_share_a_name(list_check):
    drop = """texts => {
        const dataTransfer = new DataTransfer();
        for (const text of texts) dataTransfer.items.add(new File([text], "list.yaml"));
        document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    list_check.page.evaluate(drop, [ENERGY_ONE.replace("0.0396", "0.0397"), ENERGY_ONE])
    assert list_check.answered().verdicts == ["over", "within"]
    expect(list_check.status).to_contain_text("At least one list is over")


def test_a_file_that_could_be_either_is_asked_about(list_check):
    untitled = DECISION_TEXT.replace("ROZHODNUTIE\n", "")
    list_check.choose(own_list(), ("prepis.txt", untitled))
    expect(list_check.status).to_contain_text("What is the file “prepis.txt”?")
    assert list_check.verdicts == []
    list_check.page.get_by_role("group", name="prepis.txt").get_by_role("button", name="Decision").click()
    assert list_check.answered().verdicts == ["within"]


def test_another_suppliers_decision_gives_no_verdict(list_check):
    list_check.choose(DECISION, ("list.yaml", ENERGY_ONE))
    expect(list_check.status).to_contain_text("Nothing was checked. úrso.pdf is another supplier's decision")
    assert list_check.verdicts == []


def test_a_scan_is_refused_with_the_advice_to_use_the_command(list_check):
    list_check.choose(("sken.pdf", as_scan(DECISION[1])))
    expect(list_check.status).to_contain_text("A scan cannot be read here.")
    expect(list_check.status).to_contain_text("cenostrop import")
    assert list_check.verdicts == ["invalid"]
    expect(list_check.page.locator("#remedy a")).to_have_attribute("href", "../../en/for-suppliers/#command")


@pytest.mark.parametrize("today", ["2026-06-15", "2027-01-02"])
def test_the_example_is_fictional_and_of_this_year(list_check, today):
    list_check.set_day(today)
    page = list_check.press("fictional example").page
    assert list_check.verdicts == ["over"]
    expect(page.locator("#remedy")).to_contain_text("do not exist")
    expect(list_check.lists).to_contain_text(f"0.0012 above the maximum of 0.0500 in decision 9903/{today[:4]}/P")
    list_check.choose(("list.yaml", ENERGY_ONE))
    assert (list_check.roles, list_check.verdicts) == ({"list.yaml": "list"}, ["within"])


def test_the_lines_for_ci_run_the_same_check(list_check, tmp_path):
    files = dict([own_list("0,0401", "-môj $(cenník) '27.xlsx"), DECISION, ("g.yaml", b"facts: {covers: supply}")])
    page = list_check.choose(*files.items()).page
    page.get_by_text("The same check automatically").click()
    name, workflow = list_check.download("Download cenniky.yml")
    (job,) = yaml.safe_load(workflow)["jobs"].values()
    inputs = {"files": "./-môj $(cenník) '27.xlsx", "decisions": "úrso.pdf", "guide": "g.yaml", "lang": "en"}
    assert (name, job["steps"][-1]["with"]) == ("cenniky.yml", inputs)
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    with chdir(tmp_path):
        _, *words = shlex.split(page.locator("#keeping pre").last.inner_text())
        assert json.loads(run(*words, "--format", "json").out)["files"][0]["verdict"] == "over"


def test_a_suppliers_text_stays_text(list_check):
    rows = [*FACTS, [*HEADER, HOSTILE], ["D2", "4,15", HOSTILE], [f"{HOSTILE} 0,9 €/kWh"]]
    page = list_check.choose(("<img src=x onerror=alert(3)>.xlsx", named_sheets(**{"<b>": rows}))).page
    expect(page.locator(".as-read")).to_contain_text(HOSTILE)
    expect(list_check.lists.locator("h2")).to_contain_text("<img src=x onerror=alert(3)>.xlsx")
    expect(page.locator("main :is(img, script, b)")).to_have_count(0)
    assert b"<img" not in list_check.download("Download the report")[1]


def test_a_dropped_file_is_never_run_as_a_module(list_check):
    list_check.open().choose(("xlrd.py", "raise SystemExit"), ("a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"))
    assert list_check.verdicts == ["invalid", "invalid"]


def test_by_keyboard_alone(list_check, tmp_path):
    page = list_check.page
    page.locator("main").focus()
    tab_to(page, "input[type=file]")
    assert page.locator("label[for=files]").evaluate("label => getComputedStyle(label).outlineStyle") == "solid"
    with page.expect_file_chooser() as choosing:
        page.keyboard.press("Space")
    (tmp_path / "a.xlsx").write_bytes(xlsx([*FACTS, HEADER, ["D2", "4,16", "0,0396"]]))
    choosing.value.set_files(tmp_path / "a.xlsx")
    list_check.answered()
    expect(page.locator("#outcome")).to_be_focused()
    tab_to(page, ".findings button")
    page.keyboard.press("Enter")
    expect(page.locator(".remark :focus")).to_contain_text("4.16")
    tab_to(page, "#keeping button")
    with page.expect_download() as started:
        page.keyboard.press("Enter")
    assert started.value.suggested_filename == "price-list-check-2026-06-15.html"


@pytest.mark.parametrize(("scheme", "language"), [("light", ""), ("dark", "en/")])
def test_no_violation_and_no_sideways_scrolling(list_check, scheme, language):
    page = list_check.open(language).page
    page.emulate_media(color_scheme=scheme)
    long_name = "Mimoriadnedlhýnázovbezmedzierktorýsanezalomíanivtelefóne.xlsx"
    bare = ("holý.csv", delimited([HEADER, ["D2", "4,15", "0,0396"], ["Za program Zelená platíte 0,002 €/kWh."]]))
    for files in ([], [DECISION, own_list("0,0412", long_name), own_list()], [bare], [("čo.yaml", "a: 1")]):
        list_check.start_again()
        if files:
            list_check.choose(*files)
        page.evaluate("document.querySelectorAll('details').forEach(details => { details.open = true })")
        violations = Axe().run(page, options=WCAG_22_AA).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"][:200]) for each in violations] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize("language", ["", "en/"])
def test_the_page_is_reached_from_home_and_from_the_page_for_suppliers(runtime_site, language):
    for path in (language, f"{language}for-suppliers"):
        assert 'check-list/"' in source_of(runtime_site, path).partition("<main")[2].partition("</main>")[0]
    assert f"/{language}check-list/<" in "".join(path.read_text() for path in runtime_site.glob("sitemap*"))


def test_without_the_runtime_the_page_says_that_it_is_off(known_site):
    assert "checking a list in the browser is turned off" in words_of(known_site, "en/check-list")
    assert 'type="file"' not in source_of(known_site, "en/check-list")
