"""Scripts can set a group of radio buttons to any of its choices, the one with an empty value too."""

from playwright.sync_api import expect

from tests.browser.price_check import FAMILY


def test_the_price_check_goes_on_without_aid(price_check, capped_site):
    shown = price_check(capped_site, FAMILY | {"aid": "1", "rate": "0,1371", "rate-NT": "0,0885"}, language="")
    shown.asks("energopomoc")
    shown.press("Overiť bez energopomoci")
    expect(shown.page.locator('[name="aid"][value=""]')).to_be_checked()
    shown.says("within")
    assert "aid=" not in shown.page.url


def test_the_calculator_follows_an_address_without_aid(visit, capped_site):
    address = "en/calculator/#commodity=gas&customers=household&kwh=1000&from=2026-01-01&through=2026-12-31"
    page = visit(capped_site, address + "&aid=1")
    expect(page.locator('[name="aid"][value="1"]')).to_be_checked()
    page.goto(address)
    expect(page.locator('[name="aid"][value=""]')).to_be_checked()
