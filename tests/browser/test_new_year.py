"""The price check, the calculator and help on 2 January 2027, in sites built that day and in December."""

from datetime import date

import pytest
from playwright.sync_api import expect

from tests.browser.price_check import invoice_text
from tests.invented.demo import generate_demo
from tests.invented.suppliers import fictional_ico
from tests.support.catalogues import ICO, FictionalCatalogue, one_tariff
from tests.support.known_catalogue import known_catalogue
from tests.support.sites import build, words_of

NOW = "2027-01-02T10:00:00Z"
built_on = pytest.mark.parametrize("day", ["2026-12-25", "2027-01-02"])


@built_on
def test_unknown_aid_is_called_unknown_and_expired_prices_judge_nothing(price_check, tmp_path, day):
    catalogue = FictionalCatalogue(tmp_path / "catalogue")
    catalogue.decision("0001/2026/E", "2026-01-01", "2027-12-31", tariffs=one_tariff("0.1200", "1.50", "DD1"))
    catalogue.decision("0001/2026/P", "2026-01-01", "2026-12-31")
    site = build(catalogue.root, tmp_path / "site", "--today", day)
    lines = [("Silová elektrina", "1000 kWh", "0,1200"), ("Distribúcia", "1000 kWh", "0,01")]
    aided = price_check(site, now=NOW).paste(
        invoice_text("Vzorová energia, s.r.o.", "DD1", "1.1.2027 – 30.6.2027", lines, 19)
    )
    expect(aided.line("supply-energy")).to_have_attribute("data-status", "within")
    aided.press("I do get it")
    expect(aided.line("supply-energy")).to_contain_text("by an amount that we do not know")
    expect(aided.page.locator("main")).not_to_contain_text("2199")
    expect(aided.results.get_by_role("link", name="About energy aid")).to_be_visible()
    calculator = aided.page
    calculator.goto("en/calculator/#commodity=electricity&from=2027-01-01&through=2027-12-31&kwh=1000&aid=1")
    expect(calculator.locator("#announcement, #spoken").filter(has_text="at most").first).to_be_attached()
    expect(calculator.locator("#results")).not_to_contain_text("2199")
    gas = price_check(site, {"supplier": ICO, "tariff": "D2", "rate": "0,04"}, now=NOW)
    gas.says("incomplete", "no limit for this supplier and tariff on 2 Jan 2027")


@built_on
def test_the_demo_still_has_prices_and_aid(price_check, tmp_path, day):
    site = build(generate_demo(tmp_path / "catalogue", date.fromisoformat(day)), tmp_path / "site", "--today", day)
    state = {"commodity": "electricity", "supplier": fictional_ico(0), "tariff": "DD2", "aid": "1"}
    expect(price_check(site, state, now=NOW).results).to_contain_text("Limit with energy aid")


def test_help_gives_the_aid_no_end_and_each_group_its_route(tmp_path):
    site = build(known_catalogue(), tmp_path / "site", "--today", "2027-01-02")
    for words in ("The act has no last year", "three months", "€20 or less", "within 45 days"):
        assert words in words_of(site, "en/help")
    assert "which we do not know for these days" in words_of(site, "en/method")
