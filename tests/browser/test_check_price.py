from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import ENERGY_ONE, ICO, TWO_BANDS
from tests.support.sites import build

D2 = {"supplier": "31366937", "date": "2015-05-01", "tariff": "D2", "fee": "4,15"}


def opened(visit, site, **state):
    return visit(site, f"en/check-price/#{urlencode(state)}")


def test_it_agrees_with_check(visit, known_site, check):
    page = opened(visit, known_site, **D2)
    for unit, rate in (
        ("kWh", "0.0396"),
        ("kWh", "0.03960000000000000001"),
        ("kWh", "0.01"),
        ("MWh", "39.6001"),
        ("MWh", "39.6"),
    ):
        page.select_option("#unit", f"EUR/{unit}")
        page.fill("#rate", rate)
        verdict = check(ENERGY_ONE.replace("kWh", unit).replace("0.0396", rate)).verdict
        expect(page.get_by_role("status")).to_have_class(f"summary {verdict}")
    expect(page.get_by_role("link", name="Decision 0005/2015/P")).to_be_visible()


def test_a_gross_price_is_allowed_its_rounding(visit, known_site):
    # D1's maximum of 0.0533 is 0.06396 with VAT, printed as 0.0640; its fee of 1.76 is 2.112.
    page = opened(visit, known_site, **D2 | {"tariff": "D1", "vat": "gross", "fee": "2,11"})
    for rate, verdict in (
        ("0,0640", "within"),
        ("0,06400", "over"),
        ("0,064", "within"),
        ("0,1", "over"),
        ("0,06396", "within"),
        ("0,0641", "over"),
    ):
        page.fill("#rate", rate)
        expect(page.get_by_role("status")).to_have_class(f"summary {verdict}")
    expect(page.locator(".badge.over")).to_have_text("0.0001 €/kWh above the maximum")


@pytest.mark.parametrize(
    ("state", "words"),
    [
        ({"date": "2019-05-01"}, "we hold no decision"),
        ({"supplier": "35815256", "date": "2017-05-01"}, "we hold no decision"),
        ({"tariff": "D4"}, "sets no maximum"),
        ({"rate": ""}, "Type the monthly fee and the energy price"),
        ({"unit": "EUR/MWh"}, "another unit"),
        ({"rate": "39.6"}, "another unit"),
        ({"date": "2023-05-01", "tariff": "TO2", "fee": "1", "rate": "0.09"}, "above the government's cap"),
    ],
)
def test_what_cannot_be_told_is_never_called_within(visit, known_site, state, words):
    expect(opened(visit, known_site, **D2 | {"rate": "0.01"} | state).get_by_role("status")).to_contain_text(words)


def test_from_an_empty_form_to_a_warning_about_network_charges(visit, known_site):
    page = opened(visit, known_site)
    page.get_by_label("Supplier").select_option("31366937")
    page.get_by_role("button", name="1 Jan 2023 – 31 Dec 2023").click()
    page.get_by_label("Tariff").select_option("2")
    page.get_by_label("Energy price").fill("0,12")
    expect(page.locator("#results .warn").last).to_contain_text("supply alone")
    expect(page.locator("#results")).to_contain_text("Regulation 19/2023")


def test_each_band_has_its_field(visit, fictional, tmp_path):
    fictional.decision("0001/2020/E", tariffs=TWO_BANDS)
    page = opened(
        visit,
        build(fictional.root, tmp_path / "site"),
        commodity="electricity",
        supplier=ICO,
        date="2020-03-01",
        tariff="DD3",
    )
    page.get_by_label("band VT").fill("0,1371")
    page.get_by_label("band NT").fill("0,0886")
    expect(page.locator("#results .badge")).to_have_text(["exactly at the maximum", "0.0001 €/kWh above the maximum"])
    page.reload()
    expect(page.get_by_label("band NT")).to_have_value("0,0886")
