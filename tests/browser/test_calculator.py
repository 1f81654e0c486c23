import json
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.support.paths import ROOT

CASES = json.loads((ROOT / "tests/billing/cases.json").read_text())
IN_2015 = "calculator/#commodity=gas&customers=household&kwh=14000&from=2015-01-01&through=2015-12-31"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_shared_case(visit, known_site, case):
    offer = visit(known_site, f"en/calculator/#{urlencode(case['ask'])}").locator(
        f'[data-supplier="{case["supplier"]}"]'
    )
    offer.get_by_text("Full arithmetic").click()
    expect(offer.locator("td")).to_have_text(
        [f"€{amount}" for amount in (*case["lines"], case["net"], case["vat"], case["total"])]
    )


def test_typed_numbers_in_an_english_browser(visit, known_site):
    page = visit(known_site, "en/" + IN_2015, locale="en-US")
    amount, status = page.locator("#amount"), page.get_by_role("status")
    expect(amount).to_have_attribute("inputmode", "decimal")
    amount.fill("2 500,5")
    expect(page).to_have_url(re.compile(r"kwh=2500\.5&"))
    expect(page.locator(".total")).to_have_text("€178.58")
    for typed, message in (
        ("2.500", "Do you mean 2500 or 2.5?"),
        ("abc", "Type a number"),
        ("", "Type your consumption"),
    ):
        amount.fill(typed)
        expect(status).to_contain_text(message)
        expect(amount).to_have_attribute("aria-invalid", "true")
        expect(page.locator(".offer")).to_have_count(0)
    amount.fill("68575.01")
    expect(page.locator("#left-out")).to_contain_text("Above 68,575 kWh a rate from the supplier")


@pytest.mark.parametrize(("unit", "typed", "total"), [("mwh", "14", "€725.04"), ("m3", "1000", "€561.10")])
def test_other_units_survive_a_reload(visit, known_site, unit, typed, total):
    # 1,000 m³ at 10.55: (49.80 + 417.78) × 1.2
    page = visit(known_site, "en/" + IN_2015)
    page.select_option("#unit", unit)
    page.fill("#amount", typed)
    expect(page).to_have_url(re.compile(f"amount={typed}$"))
    page.reload()
    expect(page.locator(".total")).to_have_text(total)
    expect(page.locator("#amount")).to_have_value(typed)


@pytest.mark.parametrize("zone", ["America/New_York", "Pacific/Auckland"])
def test_dates_are_the_same_in_any_zone(visit, known_site, zone):
    page = visit(
        known_site, "en/calculator/#commodity=gas&kwh=1500&from=2016-02-10&through=2016-03-31", timezone_id=zone
    )
    expect(page.locator(".total")).to_have_text("€79.69")
    expect(page.locator("#results")).to_contain_text("10 Feb 2016 – 31 Mar 2016")


def test_it_says_from_what_consumption_another_tariff_is_cheaper(visit, known_site):
    # 12 × (6.46 − 4.15) ÷ (0.0396 − 0.0380)
    page = visit(known_site, "en/" + IN_2015)
    expect(page.locator(".advice")).to_have_text("Tariff D3 is cheaper above 17,325 kWh a year.")
    page.fill("#amount", "17500")
    expect(page.locator(".advice")).to_contain_text("That includes yours")


def test_differences_from_the_cheapest_and_from_ones_own_supplier(visit, known_site):
    # MAGNA: (9.00 + 149.77 + 8.18) × 1.2 = 200.34, against Daifel's 134.39.
    page = visit(
        known_site,
        "en/calculator/#commodity=electricity&customers=household&kwh=2500&from=2020-01-01&through=2020-12-31",
    )
    expect(page.locator(".difference")).to_have_text(["€65.95 more than the cheapest"])
    expect(page.locator(".offer").last).to_contain_text("Unverified list")
    page.select_option("#mine", "35743565")
    expect(page.locator(".difference")).to_have_text(["€65.95 less than yours"])
    expect(page.locator(".answer .total")).to_have_text("€200.34")


def test_a_period_with_no_prices_leads_to_one_that_has_some(visit, known_site):
    page = visit(known_site, "en/calculator/#commodity=gas&from=2026-01-01&through=2026-12-31")
    expect(page.locator("#left-out")).to_contain_text("We hold no price for 1 Jan 2026")
    page.get_by_role("button", name="Show 1 Jan 2023").click()
    expect(page.locator(".total")).to_have_text("€363.84")  # (18 + 10000 × 1.15 × 0.0248) × 1.2


def test_a_preset_a_new_address_and_the_other_language(visit, known_site):
    page = visit(known_site, "en/calculator/")
    page.locator(".offer").wait_for()
    page.evaluate("hash => { location.hash = hash }", IN_2015.partition("#")[2])
    expect(page.locator(".total")).to_have_text("€725.04")
    page.get_by_role("button", name="Cooking", exact=True).click()
    expect(page.locator(".total")).to_have_text("€61.16")  # (12 × 1.76 + 560 × 0.0533) × 1.2
    page.get_by_role("link", name="Slovensky").click()
    expect(page.locator(".total")).to_have_text("61,16 €")


def test_print_keeps_the_question_and_drops_the_form(visit, known_site):
    page = visit(known_site, "en/" + IN_2015)
    page.emulate_media(media="print")
    expect(page.get_by_text("Gas for households · 14,000 kWh")).to_be_visible()
    expect(page.locator("#form")).to_be_hidden()


def test_a_crowded_market_loads_its_own_year_and_shows_all_on_request(visit, crowded_site):
    page = visit(crowded_site, "en/calculator/#commodity=electricity&kwh=2000")
    page.get_by_role("button", name="Show all").click()
    assert len([each for each in page.requests() if re.search(r"household-\d{4}", each.url)]) == 1
    totals = [int(re.sub(r"\D", "", text)) for text in page.locator(".offers .total").all_text_contents()]
    assert (len(totals) > 10, totals) == (True, sorted(totals))
    expect(page.locator("#results")).not_to_contain_text("not today's prices")


def test_an_estimate_follows_the_period_and_the_unit_and_stays_one_after_a_reload(visit, known_site):
    page = visit(known_site, "en/calculator/#commodity=gas&from=2015-01-01&through=2015-12-31")
    expect(page).to_have_url(re.compile("kwh=10000&"))
    page.reload()
    page.select_option("#year", "exact")
    page.fill("#through", "2015-01-31")
    expect(page.locator("#amount")).to_have_value("849")  # 10000 × 31 ÷ 365
    page.select_option("#unit", "m3")
    expect(page.locator("#amount")).to_have_value("81")
    expect(page.locator(".answer")).to_contain_text("an estimate, not a reading")


def test_an_address_gives_both_bands_together_and_the_form_each_apart(visit, known_site):
    asked = "commodity=electricity&unit=mwh&amount=5&low-amount=3&tariff=DD4&from=2014-01-01&through=2014-12-31"
    page = visit(known_site, f"en/calculator/#{asked}")
    expect(page.get_by_label("Use in the high band (VT)")).to_have_value("2")
    page.fill("#low-kwh", "4")
    expect(page).to_have_url(re.compile("kwh=6000&low-kwh=4000&.*unit=mwh&amount=6&low-amount=4$"))
