import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from tests.support.sites import HOSTILE_NAME

SEARCHES = {
    "domacnost": "suppliers/energy-one/",
    "elektrina": "suppliers/daifel-finance/",
    "5/2015": "decisions/0005-2015-P/",
    "0067/2022/P": "decisions/0067-2022-P/",
    "0017/2017/P": "decisions/0067-2022-P/",
    "IČO: 31 366 937": "suppliers/energy-one/",
    "jadrový fond": "decisions/0066-2017-E/",
    "firmamini": "suppliers/zse-energia/",
    "spp": "suppliers/spp/",
    "DMP2": "decisions/0066-2017-E/",
    "odmontovany": "decisions/0005-2015-P/",
    "pokrytie": "coverage/",
}


@pytest.mark.parametrize("query", SEARCHES)
def test_search_finds_the_page(visit, known_site, query):
    page = visit(known_site, f"search/?q={quote(query)}")
    page.locator(f'.found a[href$="{SEARCHES[query]}"]').click()
    expect(page).to_have_url(re.compile(f"/katalog/{SEARCHES[query]}$"))


def test_search_starts_from_any_page_and_stays_in_its_language(visit, known_site):
    page = visit(known_site, "en/suppliers/ksp/")
    page.get_by_role("searchbox").fill("nuclear levy")
    page.keyboard.press("Enter")
    expect(page.locator(".found li", has_text="Decision 0066/2017/E").locator("mark").first).to_have_text("nuclear")
    page.get_by_role("searchbox").fill("<b>qqqq")
    expect(page.get_by_role("status")).to_contain_text('"<b>qqqq"')


def test_the_words_of_an_address_are_not_searched(visit, known_site):
    page = visit(known_site, "en/search/?q=suppliers")
    expect(page.locator(".found a").first).to_have_attribute("href", re.compile("en/suppliers/$"))
    # Every list stands under suppliers/, and this one's text has no such word.
    while page.locator("#more").is_visible():
        page.locator("#more").click()
    expect(page.locator("#more")).to_be_hidden()
    expect(page.locator('.found a[href*="suppliers/spp/gas-"]')).to_have_count(0)


def test_a_result_stays_text_and_more_can_be_had(visit, crowded_site):
    page = visit(crowded_site, "search/?q=99009994")
    expect(page.get_by_role("link", name=HOSTILE_NAME, exact=True)).to_be_visible()
    page.get_by_role("searchbox").fill("rozhodnutie")
    page.locator("#more").click()
    expect(page.locator(".found li")).to_have_count(30)


@pytest.mark.parametrize(
    ("now", "status", "is_warned"),
    [
        ("2022-12-31T22:59:00Z", "Not yet in force", True),
        ("2023-12-31T22:59:00Z", "In force", False),
        ("2023-12-31T23:00:00Z", "Expired", True),
    ],
)
def test_the_browser_works_out_what_is_in_force_by_bratislavas_clock(visit, known_site, now, status, is_warned):
    page = visit(known_site, "en/suppliers/energy-one/", now=now, timezone_id="America/New_York")
    expect(page.locator("[data-days]").first).to_have_text(status)
    expect(page.get_by_text("not in force today").first).to_be_visible(visible=is_warned)


def test_a_comparison_is_ranked_without_a_script_and_sortable_with_one(visit, crowded_site):
    def column(page, number):
        cells = page.locator(".ranking").first.locator(f"tbody td:nth-child({number})[data-cents]")
        return [int(cell.get_attribute("data-cents")) for cell in cells.all()]

    path = "en/compare/electricity-household/2026/"
    still = visit(crowded_site, path, java_script_enabled=False)
    headings = still.locator("thead").first.locator("small").all_text_contents()
    assert [heading.split()[0] for heading in headings] == ["1,100", "2,272", "5,000", "9,000"]
    assert still.locator("td:nth-child(5)").first.bounding_box()["x"] < 300
    assert column(still, 3) == sorted(column(still, 3))
    assert column(still, 5) != sorted(column(still, 5))
    page = visit(crowded_site, path, viewport={"width": 1280, "height": 800})
    for descending, first_rank in ((False, "1."), (True, "14.")):
        page.get_by_role("button", name="electric heating").first.click()
        assert column(page, 5) == sorted(column(still, 5), reverse=descending)
        expect(page.locator(".rank").first).to_have_text(first_rank)


def test_the_404_page_works_at_any_depth(visit, known_site):
    page = visit(known_site, "a/very/deep/missing/page/")
    page.get_by_role("link", name="Go to the home page").click()
    expect(page).to_have_url(re.compile("/katalog/en/$"))


def test_the_policy_stops_inline_scripts(browser, known_site):
    with browser.new_context() as context:
        page = context.new_page()
        page.set_content(
            (known_site / "index.html")
            .read_text(encoding="utf-8")
            .replace("</body>", "<script>window.ran = 1</script>")
        )
        assert page.evaluate("window.ran") is None
