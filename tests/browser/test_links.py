"""A link from one page to another keeps the supplier, the tariff and the area, and arrives at the same sum."""

import pytest
from playwright.sync_api import expect

from tests.support.catalogues import OTHER_ICO, one_tariff
from tests.support.sites import build

WIDE = {"viewport": {"width": 1280, "height": 900}}


def assert_arrives(page, address, supplier, total):
    page.goto(address)
    expect(page.locator(".answer .total")).to_have_text(total)
    expect(page.locator(".answer .who strong")).to_have_text(supplier)


@pytest.mark.parametrize(
    ("site", "path"),
    [
        ("demo_site", "electricity-household/2026/"),
        ("demo_site", "electricity-household/2026/vzor-vychod/"),
        ("demo_site", "electricity-small-business/2026/vzor-zapad/"),
        ("demo_site", "electricity-social-services/2026/vzor-stred/"),
        ("demo_site", "gas-household/2026/vzor-plyn/"),
        ("demo_site", "gas-household/2023/"),
        ("real_site", "electricity-household/2026/"),
        ("real_site", "electricity-household/2023/zsd/"),
        ("real_site", "electricity-household/2020/"),
        ("real_site", "gas-small-business/2015/"),
    ],
)
def test_a_rankings_sums_are_the_calculators(visit, request, site, path):
    page = visit(request.getfixturevalue(site), f"en/compare/{path}", **WIDE)
    sums = page.locator(".ranking tr:last-child > td > a").evaluate_all(
        "links => links.map((link) => [link.href, link.closest('tr').querySelector('th a').text, link.text])"
    )
    assert sums
    for address, supplier, total in sums:
        page.goto("about:blank")
        assert_arrives(page, address, supplier, total)


def test_the_way_to_the_calculator_keeps_the_chosen_area_and_consumption(visit, demo_site):
    page = visit(demo_site, "en/compare/")
    page.get_by_text("Whole bill by area").click()
    page.get_by_role("link", name="an invented east").click()
    ranking = page.locator(".ranking").last
    ranking.get_by_role("button", name="5,000 kWh · DD4").first.click()
    total = ranking.locator("td:visible > a").first.inner_text()
    ranking.get_by_role("link", name="Work it out for my consumption").click()
    expect(page.locator("#tariff")).to_have_value("DD4")
    expect(page.locator("#network")).to_have_value("vzor-vychod")
    expect(page.locator(f'#results .total:text-is("{total}")').first).to_be_visible()


def test_an_earlier_years_area_opens_in_the_calculator(visit, demo_site):
    page = visit(demo_site, "en/compare/electricity-household/2022/")
    page.get_by_text("Whole bill by area").click()
    page.get_by_role("link", name="an invented west").click()
    expect(page.locator(".answer h2")).to_have_text("Whole bill, 2022")
    expect(page.locator("#network")).to_have_value("vzor-zapad")


def test_every_suppliers_link_gives_an_answer_for_that_supplier(visit, real_site):
    page = visit(real_site, "en/suppliers/")
    suppliers = page.locator(".rows a").evaluate_all("links => links.map((link) => [link.href, link.text])")
    assert len(suppliers) >= 7
    for address, name in suppliers:
        page.goto(address)
        links = page.locator('main a[href*="calculator/#"]').evaluate_all("links => links.map((link) => link.href)")
        assert links
        for link in links:
            page.goto("about:blank")
            page.goto(link)
            expect(page.locator(".answer .who strong")).to_have_text(name)


def test_a_list_opens_on_its_own_prices_among_its_suppliers_others(visit, fictional, tmp_path):
    fictional.supplier("iny", OTHER_ICO, "Iná energia, a.s.")
    fictional.price_list("a", one_tariff("0.01"), "2020-01-01", "2021-12-31", slug="iny", supplier=OTHER_ICO)
    fictional.price_list("cheap", one_tariff("0.02"), name="Lacný")
    fictional.price_list("dear", one_tariff("0.05"), name="Drahý")
    page = visit(build(fictional.root, tmp_path / "site"), "en/suppliers/vzor/dear/")
    page.locator("main").get_by_role("link", name="Calculator").click()
    # (48 + 500) × 1.2
    expect(page.locator(".answer .total")).to_have_text("€657.60")


@pytest.mark.parametrize(
    ("path", "typed", "found"),
    [
        ("decisions/", "2019", ["0066/2017/E"]),
        ("decisions/", "2014", ["0005/2015/P"]),
        ("decisions/", "energy one s. r. o. households 2023", ["0022/2023/P"]),
        ("suppliers/", "SPP", ["Slovenský plynárenský priemysel, a.s."]),
        ("suppliers/", "2014", ["Energie2, a.s."]),
        ("suppliers/", "domov klasik", ["ZSE Energia, a.s."]),
        ("networks/", "36361518", ["Západoslovenská distribučná, a.s."]),
        ("coverage/", "spp 2017", ["Slovenský plynárenský priemysel, a.s."]),
    ],
)
def test_an_index_is_filtered_by_any_year_or_name_that_is_held(visit, real_site, path, typed, found):
    page = visit(real_site, f"en/{path}")
    page.fill("#filter", typed)
    expect(page.locator(".rows:not(.lacks) > li:visible > a")).to_have_text(found)
