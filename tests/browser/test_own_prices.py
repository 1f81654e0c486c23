"""The visitor's own figures in the calculator: dated, labelled truly, and ahead of the catalogue's."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import ICO, OTHER_ICO, one_tariff
from tests.support.sites import build

POWER = "en/calculator/#commodity=electricity&customers=household&tariff=DD2"
IN_2023 = f"{POWER}&from=2023-01-01&through=2023-12-31&kwh=2272"
OVER_NEW_YEAR = f"{POWER}&from=2024-07-01&through=2025-06-30&kwh=3650&own-covers=all"


def total(page):
    return page.locator(".answer .total")


def test_a_period_over_new_year_asks_for_each_stretchs_prices(visit, real_site):
    page = visit(real_site, f"{OVER_NEW_YEAR}&own-fee=5&own-rate=0.15&advance=65")
    expect(page.locator(".settlement")).to_contain_text("on both sides of New Year")
    page.get_by_role("button", name="Add the prices from 1 January").click()
    expect(page.locator("#from-2")).to_be_focused()
    expect(page.locator("#from-2")).to_have_value("2025-01-01")
    page.fill("#own-rate-2", "0,20")
    page.fill("#use-2", "2000")
    # (30 + 1,650 × 0.15) × 1.2 + (30 + 2,000 × 0.20) × 1.19 = 844.70, against 780.
    expect(page.locator(".settlement strong")).to_have_text("You would owe €64.70.")
    page.reload()
    expect(total(page)).to_have_text("€844.70")
    page.fill("#use-2", "4000")
    expect(page.locator("#use-2-error")).to_contain_text("more than the use in the whole period")
    page.get_by_role("button", name="Remove this change").click()
    expect(page.locator(".settlement")).to_contain_text("on both sides of New Year")
    page.get_by_role("button", name="Add a change of prices").click()
    page.fill("#from-2", "2026-01-01")
    expect(page.locator("#from-2-error")).to_contain_text("within the period")


def test_gross_prices_lose_each_stretchs_own_vat(visit, real_site):
    page = visit(real_site, f"{OVER_NEW_YEAR}&own-fee=6&own-rate=0.2&own-vat=gross")
    expect(total(page)).to_have_text("€802.00")  # 12 × 6 + 3,650 × 0.2


def test_what_is_typed_wins_over_the_catalogue_and_the_result_says_so(visit, real_site):
    page = visit(real_site, f"{IN_2023}&network=zsd")
    expect(total(page)).to_have_text("€450.83")
    page.get_by_text("Network charges from my bill").click()
    page.get_by_label("System operation tariff").fill("0,0259")
    page.fill("#losses", "0,021466")
    expect(total(page)).to_have_text("€505.36")  # (375.69 + 2 × 22.72) × 1.2
    expect(page.locator(".answer")).to_contain_text(re.compile("your own figures.*losses.*system operation"))


def test_an_all_in_price_gets_no_levy_again(visit, real_site):
    # The end price published for 2023.
    page = visit(real_site, f"{IN_2023}&own-fee=7.29684&own-rate=0.159886&own-vat=gross&own-covers=supply-and-network")
    expect(total(page)).to_have_text("€459.74")
    page.get_by_role("button", name="Say what my prices cover").click()
    page.get_by_label("Yes, distribution and all levies").check()
    expect(total(page)).to_have_text("€450.83")


def test_an_estimate_stays_one_while_a_figure_of_it_stands(visit, real_site):
    page = visit(real_site, "en/calculator/#commodity=electricity&from=2026-01-01&through=2026-12-31")
    estimated = page.get_by_text("The consumption is an estimate")
    page.get_by_role("button", name="A house with a water heater").click()
    page.fill("#low-kwh", "")
    page.select_option("#mine", "36677281")
    page.reload()
    expect(estimated).to_be_visible()
    expect(page.locator("#low-kwh")).to_have_value("")
    page.fill("#amount", "3000")
    expect(estimated).to_have_count(0)
    page.get_by_role("button", name="A house with a water heater").click()
    page.fill("#amount", "3000")
    expect(estimated).to_be_visible()
    page.fill("#low-kwh", "100")
    expect(estimated).to_have_count(0)


def test_prices_of_electricity_are_not_carried_to_gas(visit, real_site):
    page = visit(real_site, f"{IN_2023}&own-fee=1&own-rate=0.1&network-kwh=0.01&advance=40")
    page.get_by_label("Gas", exact=True).check()
    expect(page).to_have_url(re.compile("commodity=gas"))
    for name in ("own-fee", "own-rate", "network-kwh", "advance"):
        expect(page.locator(f"#{name}")).to_have_value("")


@pytest.mark.parametrize(("typed", "words"), [("0,00833", "is very little"), ("8,33", "in cents, type 0.0833")])
def test_a_price_of_the_wrong_size_is_asked_about(visit, real_site, typed, words):
    page = visit(real_site, f"{IN_2023}&own-fee=1")
    page.fill("#own-rate", typed)
    expect(page.locator("#outcome")).to_contain_text(words)


def test_own_prices_are_not_called_aided(visit, real_site):
    page = visit(real_site, f"{POWER}&from=2026-01-01&through=2026-12-31&kwh=1000&aid=1&own-fee=1&own-rate=0.1")
    expect(page.locator(".answer")).to_contain_text("used as you typed them")
    expect(page.locator(".answer h2")).not_to_contain_text("aid")


def test_a_presumed_area_stays_presumed(visit, real_site):
    page = visit(real_site, "en/calculator/#commodity=electricity&from=2023-01-01&through=2023-12-31")
    page.fill("#amount", "3000")
    expect(page).to_have_url(re.compile("kwh=3000"))
    page.reload()
    expect(page.locator(".answer")).to_contain_text("We guessed your area")


def test_gas_for_part_of_a_year_is_not_scaled_to_a_year(visit, real_site):
    page = visit(real_site, "en/calculator/#commodity=gas&kwh=5000&from=2016-01-01&through=2016-03-31")
    expect(page.locator(".answer")).to_contain_text("more gas is used in winter")
    expect(page.locator(".cost")).not_to_contain_text("a year")


def test_a_supplier_that_has_ceased_is_not_offered(visit, fictional, tmp_path):
    fictional.write("catalogue.yaml", (fictional.root / "catalogue.yaml").read_text().replace("format: 2", "format: 3"))
    fictional.supplier(ceased="2020-06-30")
    fictional.supplier("ina", OTHER_ICO, "Iná")
    fictional.decision(tariffs=one_tariff("0.01", "1"))
    fictional.decision("0002/2020/P", tariffs=one_tariff("0.02", "1"), slug="ina", supplier=OTHER_ICO)
    page = visit(
        build(fictional.root, tmp_path / "site"),
        "en/calculator/#commodity=gas&kwh=1000&from=2020-01-01&through=2020-12-31",
    )
    expect(page.locator(f'[data-supplier="{ICO}"], #mine [value="{ICO}"]')).to_have_count(0)
    page.locator("#left-out summary").click()
    expect(page.locator("#left-out")).to_contain_text("30 Jun 2020")
