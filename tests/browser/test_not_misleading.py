"""Answers that would be true sums and still mislead, as a visitor on a phone meets them."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import OTHER_ICO, one_tariff
from tests.support.sites import build


def test_the_first_screen_has_both_prices_and_the_way_to_the_calculator(visit, real_site):
    page = visit(real_site, "")
    for figure in page.locator(".figure strong, .headline .button").all():
        expect(figure).to_be_in_viewport(ratio=1)
    expect(page.locator(".headline")).to_have_count(2)
    page.locator(".headline .button").first.click()
    expect(page.locator("#outcome")).to_contain_text("363,63")


def test_the_home_page_stops_calling_a_price_current_when_it_ends(visit, real_site):
    electricity = visit(real_site, "en/", now="2026-12-31T23:00:00Z").locator(".headline").first
    expect(electricity.locator("[data-days]")).to_have_text("Expired")
    expect(electricity.get_by_role("link", name="Where to find today's")).to_be_visible()


@pytest.mark.parametrize(
    ("path", "place", "paid"),
    [
        ("en/", ".headline:has-text('Gas') .figure", "€363.84"),
        ("en/compare/gas-household/2023/", "td:visible", "€363.84"),
        ("en/trends/gas-household/", ".figure", "€303.20"),
        ("en/suppliers/energy-one/", "table", "0.02852"),
        ("en/decisions/0022-2023-P/", "table", "0.02852"),
    ],
)
def test_what_was_paid_leads_and_not_the_maximum_that_nobody_paid(visit, known_site, path, place, paid):
    # (18 + 10,000 × 0.0248 × 1.15) × 1.2
    expect(visit(known_site, path).locator(place).first).to_contain_text(paid)


@pytest.mark.parametrize(
    ("path", "place", "mark"),
    [
        ("en/", ".headline:has-text('Gas')", "Second-hand"),
        ("en/", ".basis:has-text('ENERGY ONE')", "only indirectly"),
        ("en/compare/gas-household/2023/", ".ranking", "only indirectly"),
        ("en/trends/gas-household/", ".figure.paid", "Second-hand"),
        ("en/trends/gas-household/", ".citation", "second-hand"),
    ],
)
def test_a_cap_worked_out_from_a_reported_price_says_so(visit, known_site, path, place, mark):
    page = visit(known_site, path)
    expect(page.locator(place)).to_contain_text(mark)
    expect(page.locator(".figure.maximum .badge")).to_have_count(0)


def test_a_cited_change_is_not_taken_for_that_of_the_aided_price(visit, real_site):
    page = visit(real_site, "en/trends/electricity-household/")
    # 298.14 against 207.26. With aid it would be under 10%.
    expect(page.locator(".citation")).to_contain_text(re.compile(r"without energy aid.*43\.8.*With energy aid"))
    expect(page.locator(".figure.paid")).to_contain_text(re.compile(r"Without energy aid.*43\.8", re.S))


def test_a_trend_marks_an_aided_price_that_alone_is_second_hand(visit, fictional, tmp_path):
    year, tariffs = ("2026-01-01", "2026-12-31"), one_tariff("0.12", "1", "DD2")
    fictional.decision("0001/2026/E", *year, tariffs=tariffs)
    fictional.price_list("plna", tariffs, *year, commodity="electricity")
    page = visit(build(fictional.root, tmp_path / "site"), "en/trends/electricity-household/")
    expect(page.locator(".figure:has(.badge)")).to_contain_text(["With energy aid"])
    expect(page.locator(".citation")).to_contain_text("The figure with aid is second-hand.")


def test_a_suppliers_chart_draws_what_was_paid(visit, known_site):
    page = visit(known_site, "en/suppliers/energy-one/")
    page.get_by_text("Price history").first.click()
    # 0.02852 and 0.1059, from the top of an axis that ends at 0.15.
    expect(page.locator(".plot line.capped").first).to_have_attribute("y1", "81.0%")
    expect(page.locator(".plot line.approved-maximum").first).to_have_attribute("y1", "29.4%")


def two_suppliers(fictional):
    fictional.supplier("iny", OTHER_ICO, "Iná energia, a.s.")
    return {"slug": "iny", "supplier": OTHER_ICO}


def test_a_tariff_that_the_household_cannot_have_wins_nothing(visit, fictional, tmp_path):
    other = two_suppliers(fictional)
    fictional.decision("0001/2020/E", tariffs=one_tariff("0.12", "1", "DD2") | one_tariff("0.01", "1", "DD8"))
    fictional.decision("0002/2020/E", tariffs=one_tariff("0.10", "1", "DD2") | one_tariff("0.09", "1", "DD8"), **other)
    page = visit(build(fictional.root, tmp_path / "site"), "en/compare/")
    # (12 + 227.20 + 7.43) × 1.2, and (12 + 272.64 + 7.43) × 1.2.
    expect(page.locator("tbody tr")).to_have_text(
        [re.compile(r"1\. Iná.*€295.96\s*cheapest", re.S), re.compile(r"2\. Vzorová.*€350.48\s*$", re.S)]
    )
    expect(page.locator("tbody tr").first).to_be_in_viewport()


def test_a_capped_total_is_not_ranked_against_one_whose_cap_is_unknown(visit, fictional, tmp_path):
    other = two_suppliers(fictional)
    fictional.decision("0001/2022/P", "2022-01-01", "2022-12-31", tariffs=one_tariff("0.02"))
    fictional.decision("0001/2023/P", "2023-01-01", "2023-12-31", tariffs=one_tariff("0.11"))
    fictional.decision("0002/2023/P", "2023-01-01", "2023-12-31", tariffs=one_tariff("0.10"), **other)
    page = visit(build(fictional.root, tmp_path / "site"), "en/compare/gas-household/2023/")
    capped, unknown = page.locator(".ranking").all()
    # (18 + 10,000 × 0.02 × 1.15) × 1.2
    expect(capped.locator("td:visible")).to_contain_text(["€297.60"])
    expect(unknown).to_contain_text(re.compile("cannot work it out.*Iná energia", re.S))
    expect(page.locator("td.best")).to_have_count(0)


def test_aided_prices_have_a_ranking_of_their_own(visit, real_site):
    page = visit(real_site, "en/compare/")
    expect(page.locator(".ranking h2")).to_have_text(
        ["Without energy aid: supply only", "With energy aid: supply only"]
    )
    expect(page.locator("td:visible")).to_have_text(["€363.63", "€279.27"])


def test_a_sources_doubt_stands_where_its_price_wins(visit, known_site):
    page = visit(known_site, "en/compare/electricity-household/2020/")
    page.get_by_role("button", name="1,100 kWh · DD1").click()
    winner = page.locator("tbody tr").first
    expect(winner).to_contain_text(re.compile(r"1\. Daifel.*cheapest", re.S))
    expect(winner.get_by_text("amended")).to_be_visible()


def test_fast_typing_does_not_run_into_safaris_limit_on_addresses(visit, known_site):
    page = visit(known_site, "en/search/")
    page.evaluate("""() => {
        const replace = history.replaceState.bind(history);
        let calls = 0;
        history.replaceState = (...state) => {
            if (++calls > 100) throw new DOMException("Too many", "SecurityError");
            replace(...state);
        };
        const box = document.querySelector("[name=q]");
        for (const text of [...Array(120).fill(""), "magna"]) {
            box.value = text;
            box.dispatchEvent(new Event("input"));
        }
    }""")
    expect(page.get_by_role("status")).to_contain_text('results for "magna"')
    expect(page).to_have_url(re.compile(r"q=magna$"))


def test_the_skip_link_leaves_a_calculation_in_the_address(visit, known_site):
    page = visit(known_site, "calculator/#commodity=gas&kwh=12345")
    page.locator(".skip").press("Enter")
    expect(page.locator("main")).to_be_focused()
    page.get_by_role("link", name="English").click()
    expect(page).to_have_url(re.compile("/en/calculator/#.*kwh=12345"))


def test_only_a_catalogue_that_says_so_is_credited_to_a_language_model(visit, real_site, fictional, tmp_path):
    expect(visit(real_site, "en/").locator("footer")).to_contain_text("A language model entered")
    fictional.write("catalogue.yaml", "format: 2\n")
    page = visit(build(fictional.root, tmp_path / "site"), "en/method/")
    expect(page.locator("body")).not_to_contain_text("language model")


def test_no_period_of_the_coverage_table_is_cut_off_on_a_phone(visit, real_site):
    page = visit(real_site, "coverage/")
    page.locator(".timeline summary").first.click()
    assert page.locator(".scroll").first.evaluate("box => box.scrollWidth - box.clientWidth") == 0


def test_a_sum_before_an_unknown_cap_is_never_given_bare(visit, fictional, tmp_path):
    fictional.decision("0001/2023/P", "2023-01-01", "2023-12-31", tariffs=one_tariff("0.10"))
    site = build(fictional.root, tmp_path / "site")
    trends = visit(site, "en/trends/gas-household/")
    for place in (".headline", ".citation"):
        expect(trends.locator(place)).to_contain_text("customers may have paid much less")
    # (48 + 1,000) × 1.2
    expect(visit(site, "en/calculator/").locator("#preview")).to_have_text("Supply only, 2023: at most €1,257.60")
