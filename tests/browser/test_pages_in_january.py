"""On 2 January, a site built in December says what one built that day says."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import FictionalCatalogue, one_tariff
from tests.support.sites import build

JANUARY = {"now": "2027-01-02T09:00:00Z"}
OF_2026 = ("2026-01-01", "2026-12-31")


@pytest.fixture(scope="module", params=["2026-12-25", "2027-01-02"])
def built_on(request):
    return request.param


@pytest.fixture(scope="module")
def ended(built_on, tmp_path_factory):
    """Every price ends with 2026."""
    folder = tmp_path_factory.mktemp("ended")
    catalogue = FictionalCatalogue(folder / "catalogue")
    catalogue.decision("0001/2026/P", *OF_2026)
    catalogue.price_list("old", one_tariff("0.03"), *OF_2026)
    return build(catalogue.root, folder / "site", "--today", built_on)


@pytest.fixture(scope="module")
def renewed(built_on, tmp_path_factory):
    """A list for 2027 is held, and its aid is not."""
    folder = tmp_path_factory.mktemp("renewed")
    catalogue = FictionalCatalogue(folder / "catalogue")
    catalogue.price_list("old", one_tariff("0.03"), *OF_2026)
    catalogue.price_list("new", one_tariff("0.05"), "2027-01-01", "2027-12-31")
    return build(catalogue.root, folder / "site", "--today", built_on)


@pytest.mark.parametrize(
    "path",
    [
        "",
        "compare/",
        "compare/gas-household/2026/",
        "trends/",
        "suppliers/",
        "suppliers/vzor/",
        "suppliers/vzor/old/",
        "decisions/",
        "decisions/0001-2026-P/",
        "calculator/",
    ],
)
def test_a_page_of_expired_prices_calls_nothing_current_and_leads_on(visit, ended, path):
    page = visit(ended, f"en/{path}", **JANUARY)
    expect(page.get_by_role("link", name="Where to find today's prices").first).to_be_visible()
    assert not re.search("In force|With prices in force", page.locator("main").inner_text())


def test_headings_and_titles_speak_of_the_past(visit, ended):
    home = visit(ended, "en/", **JANUARY)
    expect(home.locator("h1")).to_have_text("What did power and gas cost?")
    expect(home).to_have_title(re.compile("^What did power"))
    expect(home.get_by_text("We know neither who gets energy aid today")).to_be_visible()
    expect(visit(ended, "en/compare/", **JANUARY).locator("h1")).to_have_text("Who was cheapest in 2026?")


def test_a_network_says_that_todays_charges_are_unknown(visit, ended):
    page = visit(ended, "en/networks/zsd/", **JANUARY)
    expect(page.get_by_text("We do not know this network's charges for today")).to_be_visible()


def test_pages_lead_to_the_prices_that_have_begun(visit, renewed):
    ranking = visit(renewed, "en/compare/gas-household/2026/", **JANUARY)
    ranking.get_by_role("link", name="Go to the prices of 2027").click()
    expect(ranking.get_by_text("we do not know by how much")).to_be_visible()
    expect(ranking.locator(".ranking h2")).to_have_text(["Without energy aid: supply only"])
    supplier = visit(renewed, "en/suppliers/vzor/", **JANUARY)
    expect(supplier.locator('main a[href$="/new/"]').first).to_be_in_viewport()
    assert "announced" not in visit(renewed, "en/trends/", **JANUARY).locator("main").inner_text()


def test_the_calculator_opens_on_the_new_year_and_calls_its_aid_unknown(visit, renewed):
    page = visit(renewed, "en/calculator/", **JANUARY)
    page.locator("#aid-field").get_by_label("Yes").check()
    expect(page.locator(".answer h2")).to_contain_text("2027")
    expect(page.locator(".answer .cost")).to_contain_text("at most")
    expect(page.locator(".answer")).to_contain_text("which we do not know for these days")
