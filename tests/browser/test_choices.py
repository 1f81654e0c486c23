"""Scripts can set a group of radio buttons to any of its choices, the one with an empty value too."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.browser.price_check import FAMILY


def test_the_price_check_follows_an_address_without_aid(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"aid": "1"})
    expect(shown.results).to_contain_text("Limit with energy aid")
    shown.page.evaluate("hash => { location.hash = hash }", urlencode(FAMILY))
    expect(shown.page.locator('[name="aid"][value=""]')).to_be_checked()
    expect(shown.results).not_to_contain_text("Limit with energy aid")


def test_the_calculator_follows_an_address_without_aid(visit, capped_site):
    address = "en/calculator/#commodity=gas&customers=household&kwh=1000&from=2026-01-01&through=2026-12-31"
    page = visit(capped_site, address + "&aid=1")
    expect(page.locator('[name="aid"][value="1"]')).to_be_checked()
    page.goto(address)
    expect(page.locator('[name="aid"][value=""]')).to_be_checked()
