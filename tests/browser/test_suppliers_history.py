"""A supplier that was renamed is still reached, and one that has ceased is not offered."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.paths import ROOT
from tests.support.sites import build


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build(ROOT / "tests/project/format-3/catalogue", tmp_path_factory.mktemp("history") / "site")


@pytest.mark.parametrize(
    ("old", "new", "has_scripts"),
    [
        ("suppliers/pokusna-ziara/#electricity-household", "suppliers/vzor/#electricity-household", True),
        ("en/suppliers/pokusna-ziara/eko/", "en/suppliers/vzor/eko/", False),
    ],
)
def test_an_old_address_leads_on(visit, site, old, new, has_scripts):
    page = visit(site, "suppliers/", java_script_enabled=has_scripts)
    page.goto(page.url.removesuffix("suppliers/") + old, wait_until="commit")
    expect(page).to_have_url(re.compile(f"/katalog/{new}$"))


@pytest.mark.parametrize("query", ["Pokusná žiara", "pokusnej ziary", "Budúci prúd"])
def test_search_finds_a_supplier_by_a_former_name_and_by_its_successor(visit, site, query):
    page = visit(site, f"search/?q={query}")
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile("/suppliers/vzor/$"))


def test_the_index_is_filtered_by_a_former_name(visit, site):
    page = visit(site, "suppliers/")
    page.locator("#filter").fill("pokusna ziara")
    expect(page.locator(".rows > li:visible > a")).to_have_text(["Vzorová energia, s.r.o."])


@pytest.mark.parametrize(("last", "is_offered"), [("2026-03-31", True), ("2026-04-01", False)])
def test_the_calculator_offers_a_supplier_for_no_day_after_its_last(visit, site, last, is_offered):
    asked = f"commodity=electricity&customers=household&kwh=500&from=2026-01-01&through={last}"
    result = visit(site, f"en/calculator/#{asked}").locator("#results")
    expect(result).to_contain_text("Vzorová energia")
    assert ("This supplier's last day of supply: 31 Mar 2026" in result.text_content()) == is_offered
    # Three months at 1.50 and 500 kWh at 0.09, with 20 % VAT.
    assert ("€59.40" in result.text_content(), "Bývalý prúd" in result.text_content()) == (is_offered, is_offered)
