"""A visitor types on while the page's files are still on their way."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import ICO, FictionalCatalogue, one_tariff
from tests.support.sites import build

GAS_2022 = "calculator/#commodity=gas&customers=household&from=2022-01-01&through=2022-12-31"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The calculator opens on electricity in 2026. Gas ends in 2023."""
    fictional = FictionalCatalogue(tmp_path_factory.mktemp("slow") / "catalogue")
    fictional.decision("0001/2026/E", "2026-01-01", "2026-12-31", tariffs=one_tariff("0.12", "1", "DD2"))
    for year in (2022, 2023):
        fictional.decision(f"0001/{year}/P", f"{year}-01-01", f"{year}-12-31", tariffs=one_tariff("0.02", "1"))
    return build(fictional.root, fictional.root.parent / "site")


class Delayed:
    """A file that reaches the page only when the test lets it."""

    def __init__(self, page, name):
        self._page, self._routes = page, []
        page.route(f"**/{name}", lambda route: self._routes.append(route))

    def wait_until_asked(self):
        for _ in range(2000):
            if self._routes:
                return
            self._page.wait_for_timeout(10)
        pytest.fail("The page did not ask for the file")

    def arrive(self):
        self.wait_until_asked()
        self._routes.pop().continue_()


@pytest.fixture
def switching_to_gas(visit, site):
    """The calculator just after a click on Gas, and the file that it waits for."""
    page = visit(site, "en/calculator/")
    gas = Delayed(page, "gas-household.json")
    page.get_by_label("Gas", exact=True).check()
    return page, gas


@pytest.mark.parametrize(
    ("address", "field"),
    [(GAS_2022, "#amount"), (f"check-price/#date=2022-05-01&supplier={ICO}", "#date")],
    ids=["bill", "check"],
)
def test_a_form_waits_for_its_first_answer(visit, site, address, field):
    page = visit(site, "en/")
    prices = Delayed(page, "gas-household-2022.json")
    page.goto(page.url + address)
    prices.wait_until_asked()
    expect(page.locator("#form")).to_be_hidden()
    expect(page.get_by_role("status")).to_have_text("Loading prices…")
    prices.arrive()
    expect(page.locator(field)).to_be_visible()
    assert page.input_value(field)
    assert "Loading" not in page.get_by_role("status").inner_text()


def test_an_estimate_that_arrives_under_the_cursor_is_typed_over(switching_to_gas):
    page, gas = switching_to_gas
    page.locator("#amount").select_text()
    gas.arrive()
    expect(page).to_have_url(re.compile("commodity=gas"))
    page.keyboard.type("500")
    expect(page.locator("#amount")).to_have_value("500")


def test_the_result_is_for_the_year_that_the_form_shows(switching_to_gas):
    page, gas = switching_to_gas
    page.fill("#amount", "500")
    gas.arrive()
    expect(page.locator("#year")).to_have_value("2023")
    expect(page).to_have_url(re.compile("commodity=gas.*kwh=500&from=2023-01-01"))


def test_a_year_chosen_meanwhile_is_kept(switching_to_gas):
    page, gas = switching_to_gas
    page.select_option("#year", "2025")
    gas.arrive()
    expect(page).to_have_url(re.compile("commodity=gas.*from=2025-01-01"))
    expect(page.locator("#year")).to_have_value("2025")


def test_search_keeps_what_was_typed_before_its_script_came(visit, site):
    page = visit(site, "en/")
    script = Delayed(page, "search.js")
    page.goto(page.url + "search/?q=electricity", wait_until="commit")
    page.get_by_role("searchbox").fill("0001/2022/P")
    script.arrive()
    expect(page.get_by_role("status")).to_contain_text("0001/2022/P")
    expect(page).to_have_url(re.compile("q=0001%2F2022%2FP$"))
